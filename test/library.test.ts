import { expect, test } from 'vitest';
import { check, convert, diff } from '../src/index.ts';
import { fileOf, MODIFIED } from './support/convert.ts';

const input = (text: string) => ({ name: 'rooms.csv', bytes: Buffer.from(text), modified: MODIFIED });
const [OLD, NEW] = [input('Room,Area (m²)\nOffice,12\nLab,30\n'), input('Room,Area (m²)\nOffice,13\nLab,30\n')];

test('converts, compares and checks', async () => {
  const [old, next] = [await convert(OLD), await convert(NEW)];
  expect(diff(old.program, next.program).netAreaChange).toBe(1);
  const design = fileOf(old, 'program.ifc');
  expect((await check(NEW, design)).status).toBe('violated');
  expect((await check(NEW, design, { tolerance: 0.1 })).status).toBe('satisfied');
});

test.each([
  ['a misspelt option', () => convert(OLD, { unit: 'ft2' }), 'Unrecognized key: "unit"'],
  ['an unknown unit', () => convert(OLD, { units: 'sqft' }), '"m2"|"ft2"'],
  ['a path for an input', () => convert('rooms.xlsx'), 'expected object'],
  ['a tolerance in percent', () => check(OLD, new Uint8Array(), { tolerance: 5 }), 'tolerance'],
  ['a missing program', async () => diff(undefined, undefined), 'A conversion that was rejected has none'],
])('%s is a TypeError', async (_, call, message) => {
  await expect(call()).rejects.toMatchObject({ name: 'TypeError', message: expect.stringContaining(message) });
});
