#!/usr/bin/env node
// This becomes dist/cli/main.js. It runs the bundle of start.ts, which lies beside it.
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { compileCached, kindOfRun } from './code-cache.ts';
import { EXIT } from './terminal.ts';
import { tuneForShortRuns } from './tune.ts';

/** The build puts the bundle's hash here. */
declare const BUNDLE_HASH: string;

// V8 takes compiled code only under the flags that it was compiled with, so those are set first.
tuneForShortRuns();
const bundle = fileURLToPath(new URL('ufpor.js', import.meta.url));
const { script, keep } = compileCached(bundle, `${BUNDLE_HASH}-${kindOfRun(process.argv.slice(2))}`);
// A run that was refused has seen too little of the code.
process.once('exit', (code) => code < EXIT.rejected && keep());
script.runInThisContext()(createRequire(import.meta.url), import.meta.url);
