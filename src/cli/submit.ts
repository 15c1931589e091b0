import { basename, join } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import type { Answers } from '../audit/review.ts';
import { Refusal } from '../findings/refusal.ts';
import { bundledMappings } from '../mapping/bundled-mappings.ts';
import { routeOf } from '../pipeline/keys.ts';
import { messageOf } from '../support/text.ts';
import { withAnswerFlag } from './answers.ts';
import { type BucketFlags, connect, explainAwsError, withBucketFlags } from './bucket.ts';
import { readInput } from './inputs.ts';
import { ADD_TO_COMMAND } from './questions.ts';
import { demandDistinctNames, describePrevious, saveResults } from './results.ts';
import { summarize } from './summaries.ts';
import { EXIT, print, printError, progress, raiseExitCode } from './terminal.ts';

interface Flags extends BucketFlags {
  answer?: Answers;
  out: string;
  wait: number;
}

/** Twice the longest that one conversion may take. */
const USUAL_WAIT_SECONDS = 600;

export function addSubmit(program: Command): void {
  withAnswerFlag(withBucketFlags(program.command('submit')))
    .summary('upload to the bucket and download the results')
    .description(
      'Uploads each file to inbox/<firm>/, waits for its results, verifies them and writes them to <out>/<file name>/. It finds AWS credentials and the region as the AWS command line does.',
    )
    .argument('<file...>')
    .option('--out <dir>', 'where the results go', 'ufpor-out')
    .option('--wait <seconds>', 'how long to wait for each result', parseSeconds, USUAL_WAIT_SECONDS)
    .action(run);
}

function parseSeconds(seconds: string): number {
  if (!(Number(seconds) > 0)) throw new InvalidArgumentError('Give a number of seconds.');
  return Number(seconds);
}

async function run(paths: string[], flags: Flags, command: Command): Promise<void> {
  const { bucket, firm, out, wait, answer } = flags;
  demandDistinctNames(paths, command);
  const ignored = paths.find((path) => routeOf(`inbox/${firm}/${basename(path)}`).kind !== 'inbox');
  if (ignored)
    command.error(`${ignored} is named like a hidden or temporary file, which the pipeline ignores. Rename it.`);
  const [client, { S3Store }, { submit }, { storeAnswers }] = await Promise.all([
    connect(),
    import('../pipeline/s3-store.ts'),
    import('../pipeline/submit.ts'),
    import('../pipeline/tied-mapping.ts'),
  ]);
  const store = new S3Store(client, bucket);
  const explain = (error: unknown): never => explainAwsError(error, flags);

  for (const path of paths) {
    try {
      const { name, bytes } = await readInput(path);
      const upload = { firm, path: name, bytes };
      const mapping = answer && (await storeAnswers(store, upload, answer, await bundledMappings()).catch(explain));
      if (mapping) print(`The answers are in ${mapping}, which holds for this file alone.`);
      progress(`${name}: uploading`);
      const onWait = (seconds: number): void => progress(`${name}: waiting for the results (${seconds} s)`);
      const { report, files } = await submit(store, { ...upload, patience: wait * 1000, onWait }).catch(explain);
      const folder = join(out, name);
      const hasMoved = await saveResults(folder, files, { paths: [path] });
      print(summarize(report, folder, ADD_TO_COMMAND));
      if (hasMoved) print(describePrevious(folder));
      raiseExitCode(EXIT[report.status]);
    } catch (error) {
      printError(`${path}: ${messageOf(error)}`);
      raiseExitCode(error instanceof Refusal ? EXIT.rejected : EXIT.failure);
    }
  }
}
