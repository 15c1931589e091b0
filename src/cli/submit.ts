import { basename, join } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { Refusal } from '../findings/refusal.ts';
import { isFirmName, routeOf } from '../pipeline/keys.ts';
import { messageOf } from '../support/text.ts';
import { readInput } from './inputs.ts';
import { demandDistinctNames, describePrevious, saveResults } from './results.ts';
import { summarize } from './summaries.ts';
import { EXIT, print, printError, progress, raiseExitCode } from './terminal.ts';

interface Flags {
  bucket: string;
  firm: string;
  out: string;
  wait: number;
}

export function addSubmit(program: Command): void {
  program
    .command('submit')
    .summary('upload to the bucket and download the results')
    .description(
      'Uploads each file to inbox/<firm>/, waits for its results, verifies them and writes them to <out>/<file name>/. It finds AWS credentials and the region as the AWS command line does.',
    )
    .argument('<file...>')
    .requiredOption('--bucket <name>', 'the bucket')
    .requiredOption('--firm <name>', "your firm's folder in it", parseFirm)
    .option('--out <dir>', 'where the results go', 'ufpor-out')
    .option('--wait <seconds>', 'how long to wait for each result', parseSeconds, 600)
    .action(run);
}

function parseFirm(firm: string): string {
  if (!isFirmName(firm)) throw new InvalidArgumentError('A firm is named in lower-case letters, digits and hyphens.');
  return firm;
}

function parseSeconds(seconds: string): number {
  if (!(Number(seconds) > 0)) throw new InvalidArgumentError('Give a number of seconds.');
  return Number(seconds);
}

async function run(paths: string[], { bucket, firm, out, wait }: Flags, command: Command): Promise<void> {
  demandDistinctNames(paths, command);
  const ignored = paths.find((path) => routeOf(`inbox/${firm}/${basename(path)}`).kind !== 'inbox');
  if (ignored)
    command.error(`${ignored} is named like a hidden or temporary file, which the pipeline ignores. Rename it.`);
  const [{ S3Client }, { S3Store }, { submit }] = await Promise.all([
    import('@aws-sdk/client-s3'),
    import('../pipeline/s3-store.ts'),
    import('../pipeline/submit.ts'),
  ]);
  const store = new S3Store(new S3Client({ followRegionRedirects: true }), bucket);

  for (const path of paths) {
    try {
      const { name, bytes } = await readInput(path);
      progress(`${name}: uploading`);
      const onWait = (seconds: number): void => progress(`${name}: waiting for the results (${seconds} s)`);
      const { report, files } = await submit(store, { firm, path: name, bytes, patience: wait * 1000, onWait });
      const folder = join(out, name);
      const hasMoved = await saveResults(folder, files, { paths: [path] });
      print(summarize(report, folder));
      if (hasMoved) print(describePrevious(folder));
      raiseExitCode(EXIT[report.status]);
    } catch (error) {
      printError(`${path}: ${messageOf(error)}`);
      raiseExitCode(error instanceof Refusal ? EXIT.rejected : EXIT.failure);
    }
  }
}
