import { mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { OFFLINE } from '../scripts/offline.ts';
import { deploy, synthesize } from '../test/support/deployment.ts';
import { startEmulator } from '../test/support/emulator.ts';
import { measure, printHead, printRow, sideBySide } from './measure.ts';
import { writeProgram } from './workbooks.ts';

/** Not through the command line, which tunes V8 as the handlers do not. */
const RUN_ONCE = `
  import { bundledMappings } from './dist/src/mapping/bundled-mappings.js';
  import { watchFolder } from './dist/src/pipeline/watch-folder.js';
  await watchFolder(process.argv[1], {
    bundled: await bundledMappings(),
    once: true,
    quiet: 0,
    onOutcome: ({ report }) => { process.exitCode = report.status === 'converted' ? 0 : 1; },
    onError: (key, error) => { throw error; },
  });`;

/** The bundle that CDK builds, and the largest upload within the function's settings. */
export async function lambda(folder: string): Promise<void> {
  Object.assign(process.env, OFFLINE, { BUCKET: 'bench', QUEUE_URL: 'jobs', TOPIC_ARN: 'results', FIRMS: 'acme' });
  const stack = await synthesize(join(folder, 'cdk.out'), ['acme']);
  const files = readdirSync(stack.bundle, { recursive: true }).map((name) =>
    statSync(join(stack.bundle, String(name))),
  );
  printHead('What', 'Figure');
  printRow('The bundle, unzipped', `${(files.reduce((sum, { size }) => sum + size, 0) / 2 ** 20).toFixed(1)} MB`);

  const handler = pathToFileURL(join(stack.bundle, 'converter.mjs')).href;
  const { start } = sideBySide(9, { start: () => measure(['-e', `import('${handler}')`]) });
  printRow(
    'Cold start: Node and the handler loaded',
    `${start.seconds.toFixed(2)} s, ${Math.round(start.megabytes)} MB`,
  );
  printRow('Cold start and `samples/hospital.xlsx` converted, on the emulator', `${await firstUpload(stack)} s`);

  const [{ MemorySize, Timeout }] = stack.resources('AWS::Lambda::Function');
  const inbox = join(folder, 'bucket/inbox/acme');
  mkdirSync(inbox, { recursive: true });
  const uploads = [
    { name: '100,000 rooms', file: 'rooms.xlsx', rooms: 100_000, revision: 0, columns: 12 },
    {
      name: 'Their second revision, with `changes.json`',
      file: 'rooms.xlsx',
      rooms: 100_000,
      revision: 1,
      columns: 12,
    },
    { name: '99,000 rooms × 20 columns, the most cells', file: 'wide.xlsx', rooms: 99_000, revision: 0, columns: 20 },
  ];
  for (const { name, file, rooms, revision, columns } of uploads) {
    await writeProgram(join(inbox, file), rooms, revision, columns);
    // The emulator takes no object this large, so the same pipeline runs on a folder. Lambda gives the heap 90%.
    const heap = `--max-old-space-size=${Math.floor(0.9 * MemorySize)}`;
    const { seconds, megabytes } = measure([heap, '--input-type=module', '-e', RUN_ONCE, join(folder, 'bucket')]);
    printRow(name, `${Math.round(seconds)} s of ${Timeout}, ${Math.round(megabytes)} MB of ${MemorySize}`);
  }
}

async function firstUpload(stack: Awaited<ReturnType<typeof synthesize>>): Promise<string> {
  const emulator = await startEmulator();
  const { store, startWorker, stop } = await deploy(emulator, stack, 'bench');
  try {
    await store.put('inbox/acme/hospital.xlsx', readFileSync('samples/hospital.xlsx'));
    const start = performance.now();
    await startWorker('converter').drain();
    const seconds = (performance.now() - start) / 1000;
    if (!(await store.head('outputs/acme/hospital.xlsx/latest/program.ifc'))) throw new Error('Nothing was converted.');
    return seconds.toFixed(1);
  } finally {
    stop();
    await emulator.stop();
  }
}
