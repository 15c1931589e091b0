import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convertBytes } from '../support/convert.ts';
import { cases } from '../support/effort.ts';
import { render, scrambled } from './scramble.ts';

const RUNS = cases({ quick: 40, all: 300 });

test(`of ${RUNS} scrambled programs, none is silently wrong and nearly all are right`, async () => {
  let [right, trusted] = [0, 0];
  await fc.assert(
    fc.asyncProperty(scrambled, async (plan) => {
      const { name, bytes, totals, names, groups } = await render(plan);
      const { report, program } = await convertBytes(bytes, { infer: true, only: [] }, name);
      const called = (program?.environments ?? []).map((each) => each.name.value);
      const isRight =
        [...names, ...groups].every((each) => called.includes(each)) &&
        Object.entries(totals).every(([key, value]) => report.totals[key] === value);
      expect(isRight || report.status !== 'converted').toBe(true);
      right += Number(isRight);
      trusted += Number(report.status === 'converted');
    }),
    { numRuns: RUNS, endOnFailure: true },
  );
  expect(right / RUNS).toBeGreaterThanOrEqual(0.95);
  expect(trusted / RUNS).toBeGreaterThanOrEqual(0.8);
});
