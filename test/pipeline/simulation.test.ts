import fc from 'fast-check';
import { expect, test } from 'vitest';
import { abandonJob, type Job, runJob, type Services } from '../../src/pipeline/pipeline.ts';
import type { Store } from '../../src/pipeline/store.ts';
import { sha256 } from '../../src/support/hash.ts';
import { mapping } from '../support/convert.ts';
import { MemoryStore } from '../support/memory-store.ts';

const [INPUT, MAPPING, RESULTS] = ['inbox/acme/rooms.csv', 'mappings/acme/plain.yaml', 'outputs/acme/rooms.csv/'];
const FILES = ['Room,A,B\nLab,10,11\n', 'Room,A,B\nLab,20,21\n', 'Room,A,B\nLab,30,31\n', '%PDF-1.7'];
const MAPPINGS = ['A', 'B'].map(
  (column) => mapping(`tables: [{ holds: spaces, fields: { name: Room, unitArea: ${column} } }]`).text,
);

const schedule = fc.record({
  /** What the user does, in order: an upload, or a change of mapping. Either may go back to an earlier one. */
  actions: fc.array(
    fc.oneof(
      { weight: 3, arbitrary: fc.record({ file: fc.nat(3) }) },
      { weight: 1, arbitrary: fc.record({ column: fc.nat(1) }) },
    ),
    { minLength: 1, maxLength: 3 },
  ),
  dice: fc.infiniteStream(fc.noBias(fc.nat(9999))),
});

type Schedule = typeof schedule extends fc.Arbitrary<infer T> ? T : never;

/**
 * Runs the real pipeline with several workers, which take turns at every call to the store. The dice decide whose turn
 * it is, when the user acts, which event comes next, which is repeated, and after which write a worker dies.
 * Returns what is wrong at the end.
 */
async function simulate({ actions, dice }: Schedule, recheck = true): Promise<string[]> {
  const roll = (sides: number) => dice.next().value % sides;
  const store = new MemoryStore();
  const queue: { job: Job; dead?: boolean }[] = [];
  const faults: string[] = [];
  const published = new Set<string>();
  let [crashes, repeats] = [2, 2];
  let [file, column] = [0, 0];

  const write = async (key: string, text: string) => {
    await store.put(key, Buffer.from(text));
    queue.push({ job: { key, etag: store.objects.get(key)?.version } });
  };
  await store.put(MAPPING, Buffer.from(MAPPINGS[0]));
  await write(INPUT, FILES[0]);

  function startWorker(message: (typeof queue)[number]) {
    const seen = new Map<string, unknown>();
    let [pause, resume, dead] = [() => {}, () => {}, false];
    const call = (name: keyof Store) => async (key: string, bytes?: Uint8Array) => {
      await new Promise<void>((resolve) => {
        resume = resolve;
        pause();
      });
      if (dead) throw new Error('died');
      // Without the re-check a worker sees its inputs once, as if it never looked again.
      const isLook = !recheck && (name === 'head' || name === 'list') && !key.startsWith('outputs/');
      if (isLook && seen.has(name + key)) return seen.get(name + key);
      const before = store.objects.get(key);
      const result = await store[name](key, bytes);
      seen.set(name + key, result);
      if (key.includes('/revisions/') && before && store.objects.get(key) !== before) faults.push(`${key} was changed`);
      if (name === 'put' && key === `${RESULTS}latest/report.json`)
        published.add(JSON.parse(new TextDecoder().decode(bytes)).upload.revision);
      if (['put', 'create', 'delete'].includes(name) && crashes > 0 && roll(12) === 0)
        [dead, crashes] = [true, crashes - 1];
      return result;
    };
    const services: Services = {
      store: Object.fromEntries(
        (['head', 'get', 'put', 'create', 'delete', 'list'] as const).map((name) => [name, call(name)]),
      ) as unknown as Store,
      bundled: [],
      only: ['program.ufpor.json', 'program.ids'],
      enqueue: async (keys) => void queue.push(...keys.map((key) => ({ job: { key, askedAt: store.now() } }))),
      notify: async () => {},
    };
    const worker = { done: false, step: () => untilPaused(resume) };
    const untilPaused = (go: () => void) =>
      new Promise<void>((resolve) => {
        pause = resolve;
        go();
      });
    const finish = (error?: Error) => {
      if (error && error.message !== 'died') faults.push(String(error.stack));
      if (dead || (repeats > 0 && roll(6) === 0 && repeats--)) queue.push(message);
      // A repeated event may end up as a dead letter while its twin succeeds.
      if (dead && roll(4) === 0 && message.job.key === INPUT) queue.push({ ...message, dead: true });
      worker.done = true;
      pause();
    };
    (message.dead ? abandonJob : runJob)(services, message.job).then(() => finish(), finish);
    return worker;
  }

  let workers: ReturnType<typeof startWorker>[] = [];
  for (
    const todo = [...actions];
    todo.length + queue.length + workers.length > 0;
    workers = workers.filter(({ done }) => !done)
  ) {
    const idle = workers.length === 0;
    if (todo.length > 0 && (roll(8) === 0 || (idle && queue.length === 0))) {
      const action = todo.shift();
      if ('file' in action) file = action.file;
      else column = action.column;
      await ('file' in action ? write(INPUT, FILES[file]) : write(MAPPING, MAPPINGS[column]));
    } else if (queue.length > 0 && workers.length < 3 && (idle || roll(2) === 0)) {
      workers.push(startWorker(queue.splice(roll(queue.length), 1)[0]));
    } else {
      // Turns come in bursts, so that one worker can overtake another.
      const worker = workers[roll(workers.length)];
      for (let steps = 1 + roll(4) ** 3; steps > 0 && !worker.done; steps--) await worker.step();
    }
  }

  const whole = (folder: string) => {
    const report = JSON.parse(
      Buffer.from(store.objects.get(`${RESULTS}${folder}/report.json`)?.bytes ?? 'null').toString(),
    );
    const intact = report?.files.every(
      ({ name, sha256: hash }) => sha256(store.objects.get(`${RESULTS}${folder}/${name}`)?.bytes ?? '') === hash,
    );
    if (!intact) faults.push(`${folder} is not whole`);
    return report;
  };
  const latest = whole('latest');
  for (const revision of published) whole(`revisions/${revision}`);
  const expected = file === 3 ? undefined : 10 * (file + 1) + column;
  if (latest?.totals?.netArea !== expected || latest?.source.sha256 !== sha256(FILES[file]))
    faults.push(`latest shows ${latest?.totals?.netArea ?? latest?.findings[0].code}, not ${expected}`);
  if ((await store.list(`${RESULTS}latest/`)).length !== (latest?.files.length ?? 0) + 1)
    faults.push('latest has files of another result');
  return faults;
}

test('1,000 schedules of repeated, late and reordered events, overlapping workers and crashes all converge', () =>
  fc.assert(
    fc.asyncProperty(schedule, async (each) => {
      expect(await simulate(each)).toEqual([]);
    }),
    { numRuns: 1000, endOnFailure: true },
  ));

test('without the look after writing, some do not', async () => {
  const { failed, errorInstance } = await fc.check(
    fc.asyncProperty(schedule, async (each) => {
      const faults = await simulate(each, false);
      if (faults.length > 0) throw new Error(faults.join());
    }),
    { numRuns: 1000, endOnFailure: true },
  );
  expect([failed, String(errorInstance)]).toEqual([true, expect.stringContaining('latest')]);
});
