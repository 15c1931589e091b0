import { globSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { COLUMN_ROLE_LABELS, ROW_ROLE_LABELS } from '../../src/correct/correction.ts';
import { convert } from '../../src/index.ts';
import { bundledMappings } from '../../src/mapping/bundled-mappings.ts';
import { Session } from '../../web/engine/session.ts';
import { cases } from '../support/effort.ts';

const FILES = globSync(['samples/*', 'test/infer/batches/*/*.{xlsx,csv}']).sort();

const [row, column] = [fc.nat(16), fc.nat(6)];
const cell = fc.record({ row, column });
const range = fc
  .tuple(row, column, row, column)
  .map(([top, left, down, across]) => ({ top, left, bottom: top + down, right: left + across }));
const of = (kind: string, more: object) => fc.record({ kind: fc.constant(kind), sheet: fc.nat(2), ...more });
const correction = fc.oneof(
  of('header', { row }),
  of('range', { range, isAnother: fc.boolean() }),
  of('column', { cell, role: fc.constantFrom(...Object.keys(COLUMN_ROLE_LABELS)) }),
  of('unit', { cell, unit: fc.constantFrom('m2', 'ft2') }),
  of('rows', {
    range,
    role: fc.constantFrom(...Object.keys(ROW_ROLE_LABELS)),
    like: fc.constantFrom(undefined, 'look', 'word', 'cell'),
  }),
  of('sheet', { isRead: fc.boolean() }),
);

test('whatever is pointed at, the page shows what its mapping gives, or says why nothing changed', async () => {
  const property = fc.asyncProperty(
    fc.constantFrom(...FILES),
    fc.array(correction, { minLength: 1, maxLength: 4 }),
    async (path, corrections) => {
      const input = { name: basename(path), bytes: readFileSync(path), modified: new Date(0) };
      const session = new Session(input, { ifcSchema: 'IFC4', tolerance: 5 }, await bundledMappings());
      let view = await session.show({});
      for (const each of corrections) {
        const sheet = each.sheet % view.sheets.length;
        const taken = await session.correct({ ...each, sheet });
        for (const { message } of taken.problems ?? []) expect(message).not.toMatch(/YAML|is not a key|`/);
        view = taken.view ?? view;
        expect(session.rows(sheet, { top: 0, left: 0, bottom: 20, right: 8 })).toHaveLength(21);
        expect(session.selection(sheet, { top: 5, left: 1, bottom: 5, right: 1 })).toBeDefined();
      }
      const text = Buffer.from(await session.output('mapping.yaml', () => {})).toString();
      if (view.totals)
        expect((await convert(input, { mapping: { name: 'mapping.yaml', text }, only: [] })).report.totals).toEqual(
          view.totals,
        );
    },
  );
  await fc.assert(property, { numRuns: cases({ quick: 8, all: 40 }) });
});
