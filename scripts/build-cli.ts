// Bundles the command line, which then starts in two thirds of the time that loading its 400 modules takes.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { BUNDLING } from '../infra/bundling.ts';

const outdir = 'dist/cli';
rmSync(outdir, { recursive: true, force: true });
const { metafile } = buildSync({
  ...BUNDLING,
  entryPoints: ['src/cli/main.ts'],
  outdir,
  target: 'node20',
  // These are large, and load when they are needed. Outside node_modules, exceljs would also print a deprecation warning.
  external: ['@aws-sdk/*', '@e965/xlsx', 'exceljs', 'mdb-reader', 'web-ifc'],
  metafile: true,
});

const packages = Object.keys(metafile.inputs).flatMap(
  (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
);
const notices = [...new Set(packages)].sort().map((folder) => {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8') : ''}`;
});
writeFileSync(join(outdir, 'LICENSES.txt'), notices.join('\n\n----\n\n'));
