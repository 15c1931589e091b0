// Builds dist/web, with the parts of the workbench and the portal, and dist/ufpor.html, which holds the whole workbench.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { bundledMappings } from '../src/mapping/bundled-mappings.ts';
import { entryTags, OWN_SOURCES, webPage } from '../src/portal/page.ts';
import { sha256 } from '../src/support/hash.ts';
import { escapeMarkup } from '../src/support/markup.ts';
import { noticesFor } from './notices.ts';
import { clinic } from './samples/clinic.ts';

const ENTRIES = { page: 'web/page/main.tsx', portal: 'web/portal/main.tsx', worker: 'web/engine/worker.ts' };
const outdir = 'dist/web';

/** Modules that exist only in the build, by their names after `ufpor:`. */
const provide = (modules: Record<string, string>): Plugin => ({
  name: 'provide',
  setup(plugin) {
    plugin.onResolve({ filter: /^ufpor:/ }, ({ path }) => ({ path: path.slice('ufpor:'.length), namespace: 'ufpor' }));
    plugin.onLoad({ filter: /./, namespace: 'ufpor' }, ({ path }) => ({ contents: modules[path], resolveDir: 'web' }));
    const shim = resolve('web/shims/web-ifc.ts');
    plugin.onResolve({ filter: /^web-ifc$/ }, ({ importer }) => (importer === shim ? undefined : { path: shim }));
  },
});

const mappings = `export default ${JSON.stringify(await bundledMappings())};`;
const sample = `export default '${(await clinic()).toString('base64')}';`;
const absent = './scripts/absent.cts';

const COMMON = {
  bundle: true,
  minify: true,
  metafile: true,
  target: 'es2023',
  logLevel: 'error',
  legalComments: 'none',
  tsconfig: 'web/tsconfig.json',
  define: { 'process.env.NODE_ENV': '"production"', global: 'globalThis' },
  loader: { '.wasm': 'binary' },
  inject: ['web/shims/globals.ts'],
  alias: { archiver: absent, fs: absent, crypto: absent, stream: 'stream-browserify' },
} satisfies BuildOptions;

const TITLE = 'ufpor workbench';

async function buildServed(): Promise<string> {
  const worker = `export const startWorker = async () => new Worker(new URL('worker.js', location.href), { type: 'module' });`;
  // Apart, so that a page and the worker share no chunk that one of them does not need.
  const built = await Promise.all(
    Object.entries(ENTRIES).map(([name, path]) =>
      build({
        ...COMMON,
        entryPoints: { [name]: path },
        outdir,
        format: 'esm',
        splitting: true,
        plugins: [provide({ mappings, sample, worker })],
      }),
    ),
  );
  const notices = noticesFor(built.map(({ metafile }) => metafile));
  writeFileSync(`${outdir}/index.html`, webPage(TITLE, OWN_SOURCES, entryTags('page')));
  writeFileSync(`${outdir}/LICENSES.txt`, notices);
  return notices;
}

async function buildWhole(notices: string): Promise<void> {
  const whole = (path: string, modules: Record<string, string>) =>
    build({ ...COMMON, entryPoints: [path], outdir, format: 'iife', write: false, plugins: [provide(modules)] });
  const [engine] = (await whole(ENTRIES.worker, { mappings })).outputFiles;
  const worker = `import { startPacked } from './page/packed-worker.ts';
    export const startWorker = () => startPacked('${gzipSync(engine.contents, { level: 9 }).toString('base64')}');`;
  const { outputFiles } = await whole(ENTRIES.page, { sample, worker });
  const [script, style] = ['.js', '.css'].map(
    (ending) => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '',
  );
  if (/<!--|<\/script/i.test(script)) throw new Error('The script has text that would end its element.');
  const sources = {
    script: `'sha256-${sha256(script, 'base64')}'`,
    style: `'sha256-${sha256(style, 'base64')}'`,
    worker: 'blob:',
    connect: [],
  };
  const body = `<script>${script}</script>\n<template id="licences">${escapeMarkup(notices)}</template>`;
  writeFileSync('dist/ufpor.html', webPage(TITLE, sources, `<style>${style}</style>`, body));
}

rmSync(outdir, { recursive: true, force: true });
mkdirSync(outdir, { recursive: true });
await buildWhole(await buildServed());
