import { setFlagsFromString } from 'node:v8';

/** V8 complains of a flag that it has dropped, so a later Node runs as it is until these have been measured on it. */
const LAST_MEASURED = 24;
/** From this one on, V8 has a quick optimizing compiler beside its thorough one. */
const FIRST_WITH_MAGLEV = 21;
const SHORT_RUN_MS = 3000;

/** V8's defaults suit a server, not a run of a few seconds on a laptop. */
export function tuneForShortRuns(): void {
  const version = Number.parseInt(process.versions.node, 10);
  if (version > LAST_MEASURED) return;
  if (version >= FIRST_WITH_MAGLEV) {
    // Most functions are done before optimizing them would pay off.
    setFlagsFromString('--invocation-count-for-maglev=1500 --invocation-count-for-turbofan=60000');
    // A small young generation stays in the cache, and claims fewer fresh pages. Node 20's starts too small for that.
    setFlagsFromString('--semi-space-growth-factor=1');
  }
  // With less inlining the optimizing compiler keeps up.
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
  // The heap may grow to four times what is in use before it is collected. That saves a short run a tenth of its time,
  // but costs a long one gigabytes.
  setTimeout(() => setFlagsFromString('--heap-growing-percent=50'), SHORT_RUN_MS).unref();
}
