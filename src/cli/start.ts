import { shareDeflating } from '../sheets/shared-deflating.ts';
import { runCommand } from './commands.ts';
import { secondCore } from './second-core.ts';
import { EXIT } from './terminal.ts';

shareDeflating(secondCore());

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? process.exitCode : EXIT.failure),
);

// All is written by then. Node would otherwise take a large heap apart before it ends.
process.once('beforeExit', () => process.exit());

runCommand(process.argv.slice(2));
