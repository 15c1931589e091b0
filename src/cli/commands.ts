import { inspect } from 'node:util';
import { Command, CommanderError } from 'commander';
import { Refusal } from '../findings/refusal.ts';
import { messageOf } from '../support/text.ts';
import { VERSION } from '../support/version.ts';
import { addCheck } from './check.ts';
import { addConvert } from './convert.ts';
import { addDiff } from './diff.ts';
import { addErase } from './erase.ts';
import { addInspect } from './inspect.ts';
import { addOpen } from './open.ts';
import { addSubmit } from './submit.ts';
import { addSuggest } from './suggest.ts';
import { EXIT, printError } from './terminal.ts';
import { addWatch } from './watch.ts';

const COMMANDS = [addOpen, addConvert, addInspect, addSuggest, addDiff, addCheck, addWatch, addSubmit, addErase];

/** Does what the arguments after `ufpor` ask for, and leaves the outcome in `process.exitCode`. */
export async function runCommand(args: string[]): Promise<void> {
  const program = new Command('ufpor')
    .description('Turns a program of requirements in a spreadsheet into IFC, COBie, SCie and a validation report.')
    .version(VERSION)
    .showHelpAfterError('Add --help to see the options.')
    .exitOverride();
  for (const add of COMMANDS) add(program);

  try {
    await program.parseAsync(args, { from: 'user' });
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
}
