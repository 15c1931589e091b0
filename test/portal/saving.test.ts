import { expect, test } from 'vitest';
import { Session } from '../../web/engine/session.ts';
import { MODIFIED } from '../support/convert.ts';
import { MemoryStore } from '../support/memory-store.ts';
import { pipelineOver } from '../support/pipeline.ts';
import { PROGRAM } from '../support/portal.ts';

const KEY = 'inbox/acme/tower/rooms.csv';

async function opened(mappings = [], answers = {}) {
  const input = { name: KEY, bytes: Buffer.from(PROGRAM), modified: MODIFIED };
  const session = new Session(input, { ifcSchema: 'IFC4', tolerance: 5 }, []);
  await session.show({ mappings, answers });
  return session;
}

/** How a bucket with these mappings reads the file, and another on its template. */
async function readingsWith(mappings) {
  const { put, json } = pipelineOver(new MemoryStore());
  for (const { name, text } of mappings) await put(`mappings/acme/${name}`, text);
  const readings = [];
  for (const path of ['tower/rooms.csv', 'rooms.csv']) {
    await put(`inbox/acme/${path}`, PROGRAM);
    const { status, totals } = await json(`outputs/acme/${path}/latest/report.json`);
    const { project } = await json(`outputs/acme/${path}/latest/program.ufpor.json`);
    readings.push([status === 'converted' ? totals.areaUnit : status, project.name?.value].filter(Boolean).join(' '));
  }
  return readings;
}

test('a mapping for one file reads no other, not even one of its name', async () => {
  const saved = await (await opened([], { unit: 'ft2' })).bucketMappings([]);
  expect(await readingsWith(saved)).toEqual(['ft2', 'needs-review']);
});

test('a mapping for the template reads both, and its name is made fit for a file', async () => {
  const saved = await (await opened([], { unit: 'ft2' })).bucketMappings([], '../A/B');
  expect(saved.map(({ name }) => name)).toEqual(['-.-A-B.yaml']);
  expect(await readingsWith(saved)).toEqual(['ft2', 'ft2']);
});

test("a project's name stays with its own file", async () => {
  const session = await opened([], { unit: 'ft2' });
  await session.correct({ kind: 'project', name: 'Tower', number: '' });
  expect(await readingsWith(await session.bucketMappings([], 'office'))).toEqual(['ft2 Tower', 'ft2']);
});

test('a mapping that is tied to the file does not outlast a save for the template', async () => {
  const [tied] = await (await opened([], { unit: 'ft2' })).bucketMappings([]);
  const session = await opened([{ ...tied, name: 'own.yaml' }]);
  await session.rewrite('', tied.text.replaceAll('ft2', 'm2'));
  const saved = await session.bucketMappings([{ ...tied, name: 'own.yaml' }], 'office');
  expect(saved.map(({ name }) => name)).toEqual(['office.yaml', 'own.yaml']);
  expect(await readingsWith(saved)).toEqual(['m2', 'm2']);
});

test('a second mapping for one template is refused, and the first can be replaced', async () => {
  const [first] = await (await opened([], { unit: 'ft2' })).bucketMappings([], 'office');
  const inForce = [{ ...first, name: 'ours.yml' }];
  const session = await opened(inForce);
  await expect(session.bucketMappings(inForce, 'second')).rejects.toThrow('"office" fits this template too');
  expect(await session.bucketMappings(inForce, 'office')).toMatchObject([{ name: 'ours.yml' }]);
});
