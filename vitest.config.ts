import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { OFFLINE } from './scripts/offline.ts';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/browser/**', 'test/s3-server/**'],
    // The cache spares each process that a test starts from compiling the source again.
    env: { ...OFFLINE, NODE_COMPILE_CACHE: resolve('node_modules/.cache/ufpor-tests') },
    setupFiles: 'test/support/seed.ts',
    // Files share a process, since loading and warming up the engine takes longer than most of them do. So a test puts
    // back whatever it changes in a module, a global or the environment.
    isolate: false,
    // Node loads TypeScript by itself, faster than Vite does, and the code then runs as it does for a user.
    experimental: { viteModuleRunner: false },
    // By default one core stays free, which is half of a small machine.
    maxWorkers: '100%',
    // Generous: these only stop a hang. Speed is measured in bench/.
    testTimeout: 240_000,
    hookTimeout: 240_000,
  },
});
