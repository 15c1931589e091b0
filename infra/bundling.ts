import type { BuildOptions } from 'esbuild';

/** exceljs and web-ifc are CommonJS, and web-ifc looks for its wasm beside itself. */
const BANNER = `import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
const __dirname = import.meta.dirname;`;

/** For the handlers and the command line. Chunks keep the heavy libraries out of a start that does not need them. */
export const BUNDLING: BuildOptions = {
  bundle: true,
  splitting: true,
  // Names stay, for the stack of a bug.
  minifyWhitespace: true,
  minifySyntax: true,
  format: 'esm',
  platform: 'node',
  banner: { js: BANNER },
  logLevel: 'error',
};
