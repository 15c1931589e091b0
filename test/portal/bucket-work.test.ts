import { expect, test, vi } from 'vitest';
import { parseMatches } from '../../src/compare/matching/settled.ts';
import { save, saveMatch } from '../../web/portal/state/bucket-work.ts';
import { Conflict } from '../../web/portal/state/client.ts';

const TEMPLATE = { name: 'clinic.yaml', text: 'for the template' };
const TIED = { name: 'answers.yaml', text: 'for the file' };

vi.mock('../../web/portal/state/sign-in.ts', () => ({ signIn: undefined }));
vi.mock('../../web/page/state/hooks.ts', () => ({
  workbench: {
    state: { work: { input: { name: 'inbox/acme/rooms.csv' }, versions: {} }, view: { mapping: { name: 'clinic' } } },
    tasks: { query: async () => [TEMPLATE, TIED] },
    decodeMapping: async (name: string, bytes: Uint8Array) => ({ name, text: Buffer.from(bytes).toString() }),
    markSaved() {},
    amend() {},
  },
}));

/** A firm whose objects are in a map. A write must name the version that it replaces, as in S3. */
function firmInMemory() {
  const objects = new Map<string, { key: string; version: string; text: string }>();
  const [written, failing] = [[] as string[], new Set<string>()];
  const client = {
    mappings: async () =>
      [...objects.values()].map(({ key, version }) => {
        return { key, version, file: key.split('/').at(-1), name: 'clinic', inForce: key };
      }),
    file: async () => ({ matches: objects.get('designs/acme/rooms.csv/matches.json') }),
    read: async (key: string) => new Response(objects.get(key)?.text),
    async write({ key, replaces }, content: Blob) {
      const text = await content.text();
      if (failing.delete(key)) throw new Error('The upload broke off.');
      if (replaces !== (objects.get(key)?.version ?? null)) throw new Conflict();
      objects.set(key, { key, text, version: String(written.push(key)) });
    },
  };
  return { firm: { name: 'acme', client, reconverting: new Map() }, objects, written, failing };
}

test("saving again after a save broke off halfway writes the rest, and takes the first half for no colleague's", async () => {
  const { firm, written, failing } = firmInMemory();
  failing.add('mappings/acme/answers.yaml');
  await expect(save(firm, 'rooms.csv', 'clinic')).rejects.toThrow('broke off');
  expect(await save(firm, 'rooms.csv', 'clinic')).toBe(true);
  expect(written).toEqual(['mappings/acme/clinic.yaml', 'mappings/acme/answers.yaml']);
});

test("saving what is in force writes nothing, since that would convert all of the firm's files again", async () => {
  const { firm, written } = firmInMemory();
  await save(firm, 'rooms.csv', 'clinic');
  firm.reconverting.clear();
  expect(await save(firm, 'rooms.csv', 'clinic')).toBe(true);
  expect([written.length, firm.reconverting.size]).toEqual([2, 0]);
});

test("a colleague's other text is not overwritten", async () => {
  const { firm, objects, written } = firmInMemory();
  objects.set('mappings/acme/answers.yaml', { key: 'mappings/acme/answers.yaml', version: 'v', text: 'theirs' });
  await expect(save(firm, 'rooms.csv', 'clinic')).rejects.toBeInstanceOf(Conflict);
  expect(written).toEqual([]);
});

test('matches that are settled in quick succession are all kept', async () => {
  const { firm, objects } = firmInMemory();
  const matches = ['a', 'b', 'c'].map((id) => ({ room: id, space: { globalId: id, name: id }, same: true }));
  await Promise.all(matches.map((match) => saveMatch(firm, 'rooms.csv', match)));
  expect(parseMatches('', objects.get('designs/acme/rooms.csv/matches.json')?.text ?? '')).toEqual(matches);
});
