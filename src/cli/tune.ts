import { setFlagsFromString } from 'node:v8';

/** V8 complains of a flag that it has dropped, so a later Node runs as it is until these have been measured on it. */
const LAST_MEASURED = 24;
/** From this one on, V8 decides by a count of calls what to optimize. */
const FIRST_COUNTING_CALLS = 21;
const OPTIMIZE_LATER = {
  byCalls: '--invocation-count-for-maglev=1500 --invocation-count-for-turbofan=60000',
  byWork: '--interrupt-budget=400000',
};
const SHORT_RUN_MS = 3000;

/** V8's defaults suit a server, not a run of a few seconds on a laptop. */
export function tuneForShortRuns(): void {
  const version = Number.parseInt(process.versions.node, 10);
  if (version > LAST_MEASURED) return;
  // Most functions are done before optimizing them would pay off.
  setFlagsFromString(version >= FIRST_COUNTING_CALLS ? OPTIMIZE_LATER.byCalls : OPTIMIZE_LATER.byWork);
  // With less inlining the optimizing compiler keeps up.
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
  // The heap may grow to four times what is in use before it is collected. That saves a short run a tenth of its time,
  // but costs a long one gigabytes.
  setTimeout(() => setFlagsFromString('--heap-growing-percent=50'), SHORT_RUN_MS).unref();
}
