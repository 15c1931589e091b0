import fc from 'fast-check';
import { schedule, simulate } from '../test/support/simulation.ts';
import { printHead, printRow } from './measure.ts';

const SCHEDULES = Number(process.env.SCHEDULES ?? 100_000);
const SEED = Number(process.env.SEED ?? 1);

/** The fault simulation of the tests, on many more schedules. It stops at the first that does not converge. */
export async function simulation(): Promise<void> {
  const start = performance.now();
  await fc.assert(
    fc.asyncProperty(schedule, async (each) => {
      const faults = await simulate(each);
      if (faults.length > 0) throw new Error(faults.join('\n'));
    }),
    { numRuns: SCHEDULES, seed: SEED, endOnFailure: true },
  );
  printHead('Schedules that converged', 'Time');
  printRow(SCHEDULES.toLocaleString('en'), `${Math.round((performance.now() - start) / 1000)} s`);
}
