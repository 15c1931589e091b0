import fc from 'fast-check';
import type { Job, Services } from '../../src/pipeline/jobs.ts';
import { abandonJob, runJob } from '../../src/pipeline/pipeline.ts';
import { jsonIn, type Store } from '../../src/pipeline/store.ts';
import { sha256 } from '../../src/support/hash.ts';
import { MemoryStore } from './memory-store.ts';

const [INPUT, MAPPING, RESULTS] = ['inbox/acme/rooms.csv', 'mappings/acme/plain.yaml', 'outputs/acme/rooms.csv/'];
const TIED = 'mappings/acme/tied.yaml';
const FILES = [...[10, 20, 30].map((area) => `Room,A,B,C\nLab,${area},${area + 1},${area + 2}\n`), '%PDF-1.7'];
const reading = (name: string, column: string) =>
  `version: 2\nname: ${name}\nunits: { area: m2 }\ntables: [{ holds: spaces, fields: { name: Room, unitArea: ${column} } }]\n`;
const MAPPINGS = ['A', 'B'].map((column) => reading('plain', column));
const TIED_COLUMN = 2;

export const schedule = fc.record({
  /** What the user does, in order. An upload or a mapping may go back to an earlier one, or be the same again. */
  actions: fc.array(
    fc.oneof(
      { weight: 3, arbitrary: fc.record({ file: fc.nat(3) }) },
      { weight: 2, arbitrary: fc.record({ column: fc.nat(1) }) },
      { weight: 1, arbitrary: fc.constant({ typo: true }) },
      { weight: 1, arbitrary: fc.record({ tied: fc.boolean() }) },
    ),
    { minLength: 1, maxLength: 4 },
  ),
  dice: fc.infiniteStream(fc.noBias(fc.nat(9999))),
});

type Schedule = typeof schedule extends fc.Arbitrary<infer T> ? T : never;

/**
 * Runs the real pipeline with several workers, which take turns at every call to the store. The dice decide whose turn
 * it is, when the user acts, which event comes next, which is repeated, after which write a worker dies, and
 * which message cannot be sent. Returns what is wrong at the end.
 */
export async function simulate({ actions, dice }: Schedule, recheck = true): Promise<string[]> {
  const roll = (sides: number) => dice.next().value % sides;
  const store = new MemoryStore();
  const queue: { job: Job; dead?: boolean }[] = [];
  const faults: string[] = [];
  const published = new Set<string>();
  let [crashes, repeats] = [2, 2];
  let [file, column, isBroken, isTied] = [0, 0, false, false];
  /** A version that is broken again before any worker has seen it may never come into force. */
  let mayBeInForce = [0];
  const told = new Set<string | undefined>();

  const write = async (key: string, text: string) => {
    await store.put(key, Buffer.from(text));
    queue.push({ job: { key, etag: store.objects.get(key)?.version } });
  };
  const quiet = async () => {};
  const senders = { enqueue: quiet, scheduleSweep: quiet, notify: quiet, notifyCheck: quiet, notifyMapping: quiet };
  await store.put(MAPPING, Buffer.from(MAPPINGS[0]));
  for (const job of [{ key: MAPPING }, { key: 'mappings/acme/', sweep: 'first' }])
    await runJob({ store, bundled: [], ...senders }, job);
  await write(INPUT, FILES[0]);

  function startWorker(message: (typeof queue)[number]) {
    const seen = new Map<string, unknown>();
    let [pause, dead] = [() => {}, false];
    const waiting: (() => void)[] = [];
    const resume = () => {
      for (const go of waiting.splice(0)) go();
    };
    const call = (name: keyof Store) => async (key: string, bytes?: Uint8Array) => {
      await new Promise<void>((resolve) => {
        waiting.push(resolve);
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
    const sending =
      <T>(send: (message: T) => unknown) =>
      async (message: T) => {
        if (crashes > 0 && roll(12) === 0) [dead, crashes] = [true, crashes - 1];
        if (dead) throw new Error('died');
        send(message);
      };
    const services: Services = {
      store: Object.fromEntries(
        (['head', 'get', 'put', 'create', 'delete', 'list'] as const).map((name) => [name, call(name)]),
      ) as unknown as Store,
      bundled: [],
      only: ['program.ufpor.json', 'program.ids'],
      enqueue: sending((keys) => queue.push(...keys.map((key) => ({ job: { key, askedAt: store.now() } })))),
      scheduleSweep: sending((job) => queue.push({ job })),
      notify: sending(({ report }) => told.add(report.upload?.revision)),
      notifyCheck: quiet,
      notifyMapping: sending(({ report }) => told.add(report.upload)),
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

  async function act(action: Schedule['actions'][number]) {
    if ('file' in action) {
      file = action.file;
      await write(INPUT, FILES[file]);
    } else if ('column' in action) {
      [column, isBroken] = [action.column, false];
      mayBeInForce.push(column);
      await write(MAPPING, MAPPINGS[column]);
    } else if ('typo' in action) {
      isBroken = true;
      await write(MAPPING, MAPPINGS[column].replace('unitArea', 'unitAre'));
    } else {
      isTied = action.tied;
      if (isTied) return write(TIED, `${reading('tied', 'C')}file: rooms.csv\n`);
      await store.delete(TIED);
      queue.push({ job: { key: TIED } });
    }
  }

  let workers: ReturnType<typeof startWorker>[] = [];
  for (
    const todo = [...actions];
    todo.length + queue.length + workers.length > 0;
    workers = workers.filter(({ done }) => !done)
  ) {
    const idle = workers.length === 0;
    if (todo.length > 0 && (roll(8) === 0 || (idle && queue.length === 0))) {
      if (idle && queue.length === 0 && !isBroken) mayBeInForce = [column];
      await act(todo.shift());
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
  const columns = isTied ? [TIED_COLUMN] : isBroken ? mayBeInForce : [column];
  const expected = columns.map((each) => (file === 3 ? undefined : 10 * (file + 1) + each));
  if (!expected.includes(latest?.totals?.netArea) || latest?.source.sha256 !== sha256(FILES[file]))
    faults.push(`latest shows ${latest?.totals?.netArea ?? latest?.findings[0].code}, not ${expected}`);
  if ((await store.list(`${RESULTS}latest/`)).length !== (latest?.files.length ?? 0) + 1)
    faults.push('latest has files of another result');
  if (!told.has(latest?.upload.revision)) faults.push('nobody was told of the latest result');
  const onMapping = jsonIn(store.objects.get('outputs/acme/_mappings/plain.yaml/report.json'));
  if (onMapping.status !== (isBroken ? 'rejected' : 'valid')) faults.push(`the mapping is called ${onMapping.status}`);
  if (isBroken && !told.has(onMapping.upload)) faults.push('nobody was told of the broken mapping');
  return faults;
}
