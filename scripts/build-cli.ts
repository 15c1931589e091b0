// Bundles the command line into one script, whose compiled code src/cli/code-cache.ts keeps from one run to the next.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { BUNDLING } from '../infra/bundling.ts';
import { sha256 } from '../src/support/hash.ts';
import { noticesFor } from './notices.ts';

const outdir = 'dist/cli';
const outfile = join(outdir, 'ufpor.js');
const COMMON = { ...BUNDLING, target: 'node20', splitting: false, metafile: true, banner: {} } as const;

rmSync(outdir, { recursive: true, force: true });
const { metafile } = buildSync({
  ...COMMON,
  entryPoints: ['src/cli/start.ts'],
  outfile,
  // Only a plain script can be cached on Node 20, so it is one function, and is handed what a module would have.
  format: 'cjs',
  banner: { js: "(function (require, moduleUrl) { 'use strict';" },
  footer: { js: '})' },
  define: { 'import.meta.url': 'moduleUrl' },
  supported: { 'dynamic-import': false },
  // These are large, and few runs need them.
  external: ['@aws-sdk/*', '@e965/xlsx', 'chardet', 'iconv-lite', 'web-ifc'],
  // exceljs would load a hundred files for a zip writer that is never used.
  alias: { archiver: './scripts/absent.cts' },
});

buildSync({
  ...COMMON,
  entryPoints: { main: 'src/cli/launch.ts', 'deflate-thread': 'src/cli/deflate-thread.ts' },
  outdir,
  define: { BUNDLE_HASH: JSON.stringify(sha256(readFileSync(outfile)).slice(0, 16)) },
});

writeFileSync(join(outdir, 'LICENSES.txt'), noticesFor([metafile]));
