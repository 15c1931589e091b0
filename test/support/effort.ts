/**
 * How many cases a long test tries: a few in `npm test`, and all in `npm run test:slow`, which runs the test files that
 * import this one.
 */
export const cases = ({ quick, all }: { quick: number; all: number }): number =>
  process.env.UFPOR_ALL_CASES ? all : quick;
