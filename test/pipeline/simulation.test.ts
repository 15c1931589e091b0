import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cases } from '../support/effort.ts';
import { schedule, simulate } from '../support/simulation.ts';

const SCHEDULES = cases({ quick: 100, all: 1000 });

test(`${SCHEDULES} schedules of repeated, late and reordered events, overlapping workers and crashes all converge`, () =>
  fc.assert(
    fc.asyncProperty(schedule, async (each) => {
      expect(await simulate(each)).toEqual([]);
    }),
    { numRuns: SCHEDULES, endOnFailure: true },
  ));

test('without the look after writing, some do not', async () => {
  const { failed, errorInstance } = await fc.check(
    fc.asyncProperty(schedule, async (each) => {
      const faults = await simulate(each, false);
      if (faults.length > 0) throw new Error(faults.join());
    }),
    { numRuns: 1000, endOnFailure: true },
  );
  expect([failed, String(errorInstance)]).toEqual([true, expect.stringContaining('latest')]);
});
