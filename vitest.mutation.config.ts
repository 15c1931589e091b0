import { defineConfig } from 'vitest/config';
import type { Reporter, Vitest } from 'vitest/node';
import { TESTS_OF_FOLDER } from './scripts/mutation/folders.ts';
import usual from './vitest.config.ts';

/** Stryker looks only for failed tests, so a mutant that stops a test file from loading would seem to survive. */
function failOnLoadErrors(): Reporter {
  let vitest: Vitest;
  return {
    onInit(started) {
      vitest = started;
    },
    onTestModuleEnd(file) {
      for (const { message } of file.errors()) vitest.state.catchError(new Error(message), 'Load error');
    },
  };
}

// The tests are chosen here. With Stryker's own `testFiles`, a mutant is switched on too late to change a constant.
export default defineConfig({
  test: {
    ...usual.test,
    include: TESTS_OF_FOLDER[process.env.MUTATED_FOLDER ?? ''],
    // The files of one run share the loaded engine. Each mutant still gets a fresh one.
    isolate: false,
    // Stryker needs Vite's loader, to load the engine afresh.
    experimental: {},
    reporters: [failOnLoadErrors()],
  },
});
