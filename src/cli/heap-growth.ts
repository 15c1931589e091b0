import { getHeapStatistics, setFlagsFromString } from 'node:v8';

/** How far the heap may grow after a full collection, in percent. V8's own 300 would cost a large program gigabytes. */
const GROWTH = {
  /** V8 collects for the first time at some 25 MB. This then leaves room to read 10,000 rooms without another. */
  first: 1000,
  /** Collecting the heap of most programs is cheap. */
  usual: 25,
  /** That of a very large one is not. */
  large: 80,
};
/** With this much in use, the first collection is past. */
const AFTER_FIRST_COLLECTION = 40 << 20;
/** A million cells take more than this. */
const LARGE_WORKBOOK = 80 << 20;

const LOOK_EVERY_MS = 100;
/** Unpacking a workbook pauses often, and the stages after it do not. So a look that comes this late ends the looking. */
const LATE_MS = 1000;

const growBy = (percent: number): void => setFlagsFromString(`--heap-growing-percent=${percent}`);

/** Watches the heap while the workbook is unpacked, and lets it grow as suits a program of that size. */
export function steerHeapGrowth(): void {
  growBy(GROWTH.first);
  let lastLook = performance.now();
  const timer = setInterval(() => {
    const isLate = performance.now() - lastLook > LATE_MS;
    lastLook = performance.now();
    const inUse = getHeapStatistics().used_heap_size;
    const isLarge = !isLate && inUse > LARGE_WORKBOOK;
    if (isLate || inUse > AFTER_FIRST_COLLECTION) growBy(isLarge ? GROWTH.large : GROWTH.usual);
    if (isLate || isLarge) clearInterval(timer);
  }, LOOK_EVERY_MS).unref();
  // The compiled code is stored on exit, and the next run takes it only if its flags are the same as then.
  process.once('exit', () => growBy(GROWTH.first));
}
