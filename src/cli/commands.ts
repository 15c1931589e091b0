import { inspect } from 'node:util';
import { Command, CommanderError } from 'commander';
import { Refusal } from '../findings/refusal.ts';
import { shareDeflating } from '../sheets/shared-deflating.ts';
import { messageOf } from '../support/text.ts';
import { VERSION } from '../support/version.ts';
import { addCheck } from './check.ts';
import { addConvert } from './convert.ts';
import { addDiff } from './diff.ts';
import { addErase } from './erase.ts';
import { addInspect } from './inspect.ts';
import { addOpen } from './open.ts';
import { secondCore } from './second-core.ts';
import { addSubmit } from './submit.ts';
import { addSuggest } from './suggest.ts';
import { EXIT, printError } from './terminal.ts';
import { tuneForShortRuns } from './tune.ts';
import { addWatch } from './watch.ts';

tuneForShortRuns();
shareDeflating(secondCore());

const program = new Command('ufpor')
  .description('Turns a program of requirements in a spreadsheet into IFC, COBie, SCie and a validation report.')
  .version(VERSION)
  .showHelpAfterError('Add --help to see the options.')
  .exitOverride();

for (const add of [addOpen, addConvert, addInspect, addSuggest, addDiff, addCheck, addWatch, addSubmit, addErase])
  add(program);

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? process.exitCode : EXIT.failure),
);

// All is written by then. Node would otherwise take a large heap apart before it ends.
process.once('beforeExit', () => process.exit());

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT.rejected;
  } else if (error instanceof Refusal) {
    printError(error.message);
    process.exitCode = EXIT.rejected;
  } else {
    printError(
      process.env.UFPOR_DEBUG
        ? inspect(error)
        : `ufpor could not finish: ${messageOf(error)}\nSet UFPOR_DEBUG=1 for the details.`,
    );
    process.exitCode = EXIT.failure;
  }
}
