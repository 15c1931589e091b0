import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { vi } from 'vitest';
import { runCommand } from '../../src/cli/commands.ts';
import { temporaryFolder } from './convert.ts';

interface Outcome {
  code: number;
  stdout: string;
  stderr: string;
}

/**
 * Runs the command line. Starting a process costs more than most commands do, so a command gets one only if it needs
 * options of Node or typed input, or takes over the process's signals, as `watch` does.
 */
export function ufpor(args: string[], env: Record<string, string> = {}, typed?: string): Promise<Outcome> {
  const needsProcess =
    'NODE_OPTIONS' in env || typed !== undefined || (args[0] === 'watch' && !args.includes('--help'));
  if (needsProcess) return ufporProcess(args, env, typed);
  // Commands share this process's environment, output and exit code, so they take turns.
  const outcome = lastTurn.then(() => runHere(args, env));
  lastTurn = outcome.catch(() => {});
  return outcome;
}

let lastTurn: Promise<unknown> = Promise.resolve();

export async function ufporProcess(args: string[], env: Record<string, string> = {}, typed?: string): Promise<Outcome> {
  const child = spawn(process.execPath, ['src/cli/main.ts', ...args], { env: { ...process.env, ...env } });
  if (typed) child.stdin.end(typed);
  const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')]);
  return { code, stdout, stderr };
}

async function runHere(args: string[], env: Record<string, string>): Promise<Outcome> {
  const printed = { stdout: '', stderr: '' };
  const keep = (stream: keyof typeof printed, ending: string) => (chunk: unknown) => {
    printed[stream] += `${chunk}${ending}`;
    return true;
  };
  const spies = [
    vi.spyOn(process.stdout, 'write').mockImplementation(keep('stdout', '')),
    vi.spyOn(process.stderr, 'write').mockImplementation(keep('stderr', '')),
    vi.spyOn(console, 'log').mockImplementation(keep('stdout', '\n')),
    vi.spyOn(console, 'error').mockImplementation(keep('stderr', '\n')),
  ];
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  try {
    await runCommand(args);
    return { code: Number(process.exitCode ?? 0), ...printed };
  } finally {
    process.exitCode = undefined;
    vi.unstubAllEnvs();
    for (const spy of spies) spy.mockRestore();
  }
}

export function folderWith(files: Record<string, string>) {
  const folder = temporaryFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return (...names: string[]) => join(folder, ...names);
}
