import { spawn } from 'node:child_process';
import { type Command, InvalidArgumentError } from 'commander';
import { readInput } from './inputs.ts';
import { print, printError } from './terminal.ts';

/** A browser keeps saved mappings for each address, so the port is the same each time. */
const USUAL_PORT = 7470;
const LAST_PORT = 65_535;

export function addOpen(program: Command): void {
  program
    .command('open')
    .summary('open the workbench in a browser')
    .description('Serves the workbench on 127.0.0.1 until Ctrl+C. The file stays on this machine.')
    .argument('[file]', 'the spreadsheet to start with')
    .option('--port <number>', `the port; 0 is any free one (default: ${USUAL_PORT}, if it is free)`, parsePort)
    .option('--no-browser', 'only print the address')
    .action(run);
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > LAST_PORT)
    throw new InvalidArgumentError(`Give a number from 0 to ${LAST_PORT}.`);
  return Number(text);
}

async function run(
  path: string | undefined,
  flags: { port?: number; browser: boolean },
  command: Command,
): Promise<void> {
  const { serveWorkbench } = await import('./serve.ts');
  const read = path === undefined ? undefined : () => readInput(path);
  await read?.();
  const server = await serveWorkbench(flags.port ?? USUAL_PORT, read).catch((error: unknown) => {
    if (!['EADDRINUSE', 'EACCES'].includes(Object(error).code)) throw error;
    if (flags.port !== undefined) command.error(`Port ${flags.port} is not available. Choose another with --port.`);
    printError(`Port ${USUAL_PORT} is in use. The mappings that were saved there do not show on another.`);
    return serveWorkbench(0, read);
  });
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, server.close);
  print(`The workbench is at ${server.address}\nCtrl+C stops it.`);
  if (flags.browser) showInBrowser(server.address);
}

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' };

function showInBrowser(address: string): void {
  spawn(OPENERS[process.platform] ?? 'xdg-open', [address], { stdio: 'ignore', detached: true })
    .on('error', () => printError('No browser could be started. Open that address yourself.'))
    .unref();
}
