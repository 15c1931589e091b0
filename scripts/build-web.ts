// Builds the workbench twice: dist/web, whose parts load when they are needed, and dist/ufpor.html, which holds them all.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { bundledMappings } from '../src/bundled-mappings.ts';
import { sha256 } from '../src/support/hash.ts';
import { escapeMarkup } from '../src/support/markup.ts';
import { noticesFor } from './notices.ts';
import { clinic } from './samples/clinic.ts';

const ENTRIES = { page: 'web/page/main.tsx', worker: 'web/engine/worker.ts' };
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
const absent = './web/shims/absent.cts';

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

const ICON = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><path fill="#0f5c5a" d="M0 0h9v16H0zM10 0h6v9h-6zM10 10h6v6h-6z"/></svg>',
)}`;

/** The page may load nothing but itself. `blob:` is for what it makes from its own bytes: the worker and the wasm. */
function page(sources: { script: string; style: string; own: string }, head: string, body = ''): string {
  const policy = `default-src 'none'; script-src ${sources.script} 'wasm-unsafe-eval'; style-src ${sources.style}; worker-src ${sources.own}; connect-src ${sources.own === 'blob:' ? '' : `${sources.own} `}blob:; img-src data:; base-uri 'none'; form-action 'none'`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>ufpor workbench</title>
<link rel="icon" href="${ICON}">
${head}
</head>
<body>
<div id="root"></div>
<noscript>The workbench needs JavaScript. If this is the preview of a mail, save the file and open it in a browser.</noscript>
${body}
</body>
</html>
`;
}

async function buildServed(): Promise<string> {
  const worker = `export const startWorker = async () => new Worker(new URL('worker.js', location.href), { type: 'module' });`;
  // Apart, so that the page and the worker share no chunk that one of them does not need.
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
  const head = '<link rel="stylesheet" href="page.css">\n<script type="module" src="page.js"></script>';
  writeFileSync(`${outdir}/index.html`, page({ script: "'self'", style: "'self'", own: "'self'" }, head));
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
    own: 'blob:',
  };
  const body = `<script>${script}</script>\n<template id="licences">${escapeMarkup(notices)}</template>`;
  writeFileSync('dist/ufpor.html', page(sources, `<style>${style}</style>`, body));
}

rmSync(outdir, { recursive: true, force: true });
mkdirSync(outdir, { recursive: true });
await buildWhole(await buildServed());
