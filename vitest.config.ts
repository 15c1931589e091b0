import { defineConfig } from 'vitest/config';
import { OFFLINE } from './scripts/offline.ts';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/browser/**', 'test/s3-server/**'],
    env: OFFLINE,
    setupFiles: 'test/support/seed.ts',
    // Generous: these only stop a hang. Speed is measured in bench/.
    testTimeout: 240_000,
    hookTimeout: 240_000,
  },
});
