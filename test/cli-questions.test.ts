import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith, ufpor } from './support/cli.ts';
import { mapping } from './support/convert.ts';

const FIRMS = `# Ours\n${mapping('tables: [{ holds: spaces, fields: { name: Room, unitArea: Area } }]').text}\n`;
const ROOMS = 'Room,Area,Status\nLab,30,\nHall,9,Deleted\n';
const ANSWER = ['--answer', 'dropped-status=leave-out'];
const AS_TERMINAL = { NODE_OPTIONS: '--import=data:text/javascript,process.stdin.isTTY=process.stdout.isTTY=true' };

function firm() {
  const at = folderWith({ 'rooms.csv': ROOMS, 'firm.yaml': FIRMS });
  const args = ['convert', at('rooms.csv'), '--mapping', at('firm.yaml'), '--out', at('out')];
  const result = (name: string) => readFileSync(at('out', 'rooms.csv', name), 'utf8');
  return { at, args, result };
}

test('convert prints each choice with its flag, and does not wait where there is no terminal', async () => {
  const { code, stdout } = await ufpor(firm().args);
  expect(code).toBe(1);
  expect(stdout).toContain('--answer dropped-status=leave-out  Leave them out (1 room, 30 m²');
});

test("an answer is written to mapping.yaml among the results, and the firm's file stays as it is", async () => {
  const { at, args, result } = firm();
  expect((await ufpor([...args, ...ANSWER])).code).toBe(0);
  expect(readFileSync(at('firm.yaml'), 'utf8')).toBe(FIRMS);
  expect(result('mapping.yaml')).toMatch(/^# Ours\n[\s\S]*# Answer dropped-status=leave-out/);
});

test('a later run without the answer keeps the mapping that holds it', async () => {
  const { at, args } = firm();
  await ufpor([...args, ...ANSWER]);
  const { stderr } = await ufpor(args);
  expect(stderr).toContain('holds answers that this run was not given');
  expect(readdirSync(at('out', 'rooms.csv'))).toContainEqual(expect.stringMatching(/^mapping-answered-\w+\.yaml$/));
});

test('a mistyped answer exits 2, lists the right ones, and leaves the results alone', async () => {
  const { args, result } = firm();
  await ufpor(args);
  const before = result('report.json');
  const { code, stderr } = await ufpor([...args, '--answer', 'dropped=leave-out']);
  expect([code, result('report.json')]).toEqual([2, before]);
  expect(stderr).toContain('"dropped-status=count", "dropped-status=leave-out"');
});

test('on a terminal the questions are asked one by one', async () => {
  const { args, result } = firm();
  const { code, stdout } = await ufpor(args, AS_TERMINAL, 'y\n7\n2\n');
  expect([code, JSON.parse(result('report.json')).totals.netArea]).toEqual([0, 30]);
  expect(stdout).toContain('Type 1 to 2');
});

test('with --json nothing is asked, even on a terminal', async () => {
  const { code, stdout } = await ufpor([...firm().args, '--json'], AS_TERMINAL);
  expect([code, JSON.parse(stdout).questions.length]).toEqual([1, 1]);
});

test('suggest prints the draft with its answers', async () => {
  const { at } = firm();
  const { stdout, stderr } = await ufpor(['suggest', at('rooms.csv'), ...ANSWER]);
  expect(stdout).toContain('is: ignore');
  expect(stderr).toContain('--answer unit=ft2');
});

test('check takes answers', async () => {
  const { at, args } = firm();
  await ufpor([...args, ...ANSWER]);
  const checking = [
    'check',
    at('rooms.csv'),
    at('out', 'rooms.csv', 'program.ifc'),
    '--mapping',
    at('firm.yaml'),
    '--out',
    at('checked'),
  ];
  expect([(await ufpor(checking)).code, (await ufpor([...checking, ...ANSWER])).code]).toEqual([1, 0]);
  expect(existsSync(at('checked', 'rooms.csv', 'checks', 'program', 'mapping.yaml'))).toBe(true);
});

test('diff warns of an open question, and not once the saved mapping answers it', async () => {
  const { at, args } = firm();
  writeFileSync(at('next.csv'), ROOMS.replace('30', '32'));
  await ufpor([...args, ...ANSWER]);
  const diff = (path: string) => ufpor(['diff', at('rooms.csv'), at('next.csv'), '--mapping', path]);
  expect((await diff(at('firm.yaml'))).stderr).toContain('next.csv needs review');
  expect(await diff(at('out', 'rooms.csv', 'mapping.yaml'))).toMatchObject({
    stderr: '',
    stdout: expect.stringContaining('+2 m²'),
  });
});
