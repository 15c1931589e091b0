import fc from 'fast-check';
import { expect, test } from 'vitest';
import { schedule } from '../support/reconciled.ts';

// Any outline of wings, each with its own lines, groups of lines, and groups that have only an area.

const area = fc.integer({ min: 1, max: 99 });
const part = fc.record({
  kind: fc.constantFrom('lines', 'group', 'area only'),
  areas: fc.array(area, { minLength: 1, maxLength: 3 }),
});
const wing = fc.record({
  parts: fc.array(part, { minLength: 1, maxLength: 4 }),
  factor: fc.constantFrom(1.25, 1.5, 2),
});
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const netOf = ({ parts }) => sum(parts.flatMap(({ areas }) => areas));

function rowsOf({ parts }, name) {
  const rows = parts.flatMap(({ kind, areas }, at) => {
    if (kind === 'area only') return [`Unit ${name}${at}|||${sum(areas)}`];
    const heading = kind === 'group' ? `Unit ${name}${at}` : `Wing ${name}`;
    return [heading, ...areas.map((each, nth) => `Room ${name}${at}${nth}|1|${each}`)];
  });
  return [`Wing ${name}`, ...rows];
}

test('each wing is summed whole, and its factor counts once for all that is in it', () =>
  fc.assert(
    fc.asyncProperty(fc.array(wing, { minLength: 1, maxLength: 3 }), fc.boolean(), async (wings, hasSubtotals) => {
      const rows = wings.flatMap((each, at) => [
        ...rowsOf(each, 'XYZ'[at]),
        ...(hasSubtotals ? [`Sub|||${netOf(each)}`] : []),
        `Factor|||${each.factor}`,
      ]);
      const { totals, flags } = await schedule(rows.join('; '));
      const gross = sum(wings.map((each) => netOf(each) * each.factor));
      expect([totals.netArea, totals.grossArea, flags]).toEqual([sum(wings.map(netOf)), gross, []]);
    }),
    { numRuns: 200 },
  ));
