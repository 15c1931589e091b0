import { test } from 'vitest';

// `npm test` tries a few cases of what is slow. `npm run test:slow` tries all, in the test files that import this one.

const triesAll = Boolean(process.env.UFPOR_ALL_CASES);

/** How many cases a long test tries. */
export const cases = ({ quick, all }: { quick: number; all: number }): number => (triesAll ? all : quick);

/** A test that only `npm run test:slow` runs. Its file keeps an ordinary test of the same kind. */
export const slowTest: ReturnType<typeof test.runIf> = test.runIf(triesAll);
