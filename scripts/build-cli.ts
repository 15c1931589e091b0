// Bundles the command line, which then starts in two thirds of the time that loading its 400 modules takes.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { BUNDLING } from '../infra/bundling.ts';
import { noticesFor } from './notices.ts';

const outdir = 'dist/cli';
rmSync(outdir, { recursive: true, force: true });
const { metafile } = buildSync({
  ...BUNDLING,
  entryPoints: ['src/cli/main.ts', 'src/cli/deflate-thread.ts'],
  outdir,
  target: 'node20',
  // V8 then compiles each module whole, and so the compile cache of src/cli/main.ts holds its functions too.
  banner: { js: `//# allFunctionsCalledOnLoad\n${BUNDLING.banner?.js}` },
  // These are large, and load when they are needed. Outside node_modules, exceljs would also print a deprecation warning.
  external: ['@aws-sdk/*', '@e965/xlsx', 'exceljs', 'mdb-reader', 'web-ifc'],
  metafile: true,
});

writeFileSync(join(outdir, 'LICENSES.txt'), noticesFor([metafile]));
