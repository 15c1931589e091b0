import { globSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';
import config from './vitest.config.ts';

const hasLongTests = (path: string): boolean => readFileSync(path, 'utf8').includes('/support/effort.ts');

export default defineConfig({
  test: {
    ...config.test,
    include: globSync('test/**/*.test.ts').filter(hasLongTests),
    env: { ...config.test?.env, UFPOR_ALL_CASES: 'true' },
    // Only to stop a hang: on a busy machine the longest test takes five minutes.
    testTimeout: 900_000,
  },
});
