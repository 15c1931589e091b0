import type { Command } from 'commander';
import { bundledMappings } from '../mapping/bundled-mappings.ts';
import type { ObjectVersion } from '../pipeline/erase.ts';
import { groupBy, sumBy } from '../support/collections.ts';
import { counted, formatNumber } from '../support/text.ts';
import { type BucketFlags, connect, explainAwsError, withBucketFlags } from './bucket.ts';
import { isInteractive, Prompt } from './prompt.ts';
import { print, raiseExitCode } from './terminal.ts';

/** So many lines are listed before the rest is only counted. */
const SHOWN = 50;
/** The exit code where something is left in the bucket. */
const NOT_ERASED = 1;

export function addErase(program: Command): void {
  withBucketFlags(program.command('erase'))
    .summary('erase a file or a firm from the bucket, with every version')
    .description(
      "Shows all that one upload, or without it the whole firm, has in the bucket, and erases that for good once you confirm. It needs an administrator's credentials.",
    )
    .argument('[path]', 'the upload, as its path under inbox/<firm>/')
    .option('--yes', 'erase without asking')
    .action((path: string | undefined, flags: Flags) =>
      run(path, flags).catch((error: unknown) => explainAwsError(error, flags)),
    );
}

interface Flags extends BucketFlags {
  yes?: boolean;
}

/** The results of one upload are many files, and stand as one line. */
const folderOf = ({ key }: ObjectVersion): string =>
  /^outputs\/.*?\/(latest|revisions|checks|versions|sweeps)\//.exec(key)?.[0] ?? key;

function describe(versions: ObjectVersion[]): string {
  const amount = (some: ObjectVersion[]): string =>
    `${counted(some.length, 'version')}, ${formatNumber(Math.ceil(sumBy(some, ({ size }) => size) / 1000))} kB`;
  const lines = [...groupBy(versions, folderOf)].map(([key, some]) => `  ${key} (${amount(some)})`);
  const more = lines.length > SHOWN ? [`  and ${formatNumber(lines.length - SHOWN)} more`] : [];
  return [...lines.slice(0, SHOWN), ...more, `In all: ${amount(versions)}.`].join('\n');
}

async function isConfirmed(name: string): Promise<boolean> {
  if (!isInteractive()) return false;
  const prompt = new Prompt();
  const reply = await prompt.ask(`This cannot be undone. To erase it, type ${name}: `);
  prompt.close();
  return reply === name;
}

async function run(path: string | undefined, { bucket, firm, yes }: Flags): Promise<void> {
  const [client, { erase, versionsOf }, bundled] = await Promise.all([
    connect(),
    import('../pipeline/erase.ts'),
    bundledMappings(),
  ]);
  const find = (): Promise<ObjectVersion[]> => versionsOf(client, bucket, { firm, path }, bundled);
  const versions = await find();
  if (versions.length === 0) return print(`"${bucket}" holds nothing of ${path ?? firm}.`);
  print(describe(versions));
  if (!yes && !(await isConfirmed(path ?? firm))) {
    print('Nothing was erased. To erase it without being asked, add --yes.');
    return raiseExitCode(NOT_ERASED);
  }
  await erase(client, bucket, versions);
  const left = await find();
  print(
    left.length === 0
      ? 'Erased.'
      : `Erased, but more has been written meanwhile. Run the command again.\n${describe(left)}`,
  );
  if (left.length > 0) raiseExitCode(NOT_ERASED);
}
