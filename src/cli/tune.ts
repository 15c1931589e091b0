import { setFlagsFromString } from 'node:v8';
import { steerHeapGrowth } from './heap-growth.ts';

/** V8 complains of a flag that it has dropped, so a later Node runs as it is until these have been measured on it. */
const LAST_MEASURED = 24;
/** From this one on, V8 has a quick optimizing compiler beside its thorough one. */
const FIRST_WITH_MAGLEV = 21;

const WITH_MAGLEV = [
  // Most functions are done before optimizing them would pay off.
  '--invocation-count-for-maglev=1500 --invocation-count-for-turbofan=60000',
  // With less inlining the thorough compiler keeps up.
  '--max-inlined-bytecode-size-cumulative=100',
  // A small young generation stays in the cache, and claims fewer fresh pages. One thread collects it soonest.
  '--semi-space-growth-factor=1 --no-parallel-scavenge',
];

/** Each stage of a conversion is over in a moment, so the thorough compiler is made to act like a quick one. */
const WITHOUT_MAGLEV = [
  // It starts sooner,
  '--interrupt-budget=35000 --no-reset-ticks-on-ic-update',
  // leaves out its slowest steps,
  '--max-inlined-bytecode-size-cumulative=0 --no-turbo-loop-peeling --no-turbo-load-elimination --no-turbo-escape',
  // and its code is not thrown away when V8 learns which objects live long.
  '--no-allocation-site-pretenuring',
];

/** V8's defaults suit a server, not a run of a few seconds on a laptop. */
export function tuneForShortRuns(): void {
  const version = Number.parseInt(process.versions.node, 10);
  if (version > LAST_MEASURED) return;
  for (const flags of version >= FIRST_WITH_MAGLEV ? WITH_MAGLEV : WITHOUT_MAGLEV) setFlagsFromString(flags);
  steerHeapGrowth();
}
