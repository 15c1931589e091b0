import { spawn } from 'node:child_process';
import { type Command, InvalidArgumentError } from 'commander';
import type { LocalServer } from './local-server.ts';
import { print, printError } from './terminal.ts';

// What the commands that serve a page have in common.

export interface PageFlags {
  port?: number;
  browser: boolean;
}

export interface Page {
  title: string;
  /** A browser keeps saved work for each address, so the port is the same each time. */
  usualPort: number;
}

const LAST_PORT = 65_535;

export const withPageOptions = (command: Command, { usualPort }: Page): Command =>
  command
    .option('--port <number>', `the page's port; 0 is any free one (default: ${usualPort}, if it is free)`, parsePort)
    .option('--no-browser', "only print the page's address");

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > LAST_PORT)
    throw new InvalidArgumentError(`Give a number from 0 to ${LAST_PORT}.`);
  return Number(text);
}

/** Serves a page until Ctrl+C, and shows it. */
export async function showPage(
  { title, usualPort }: Page,
  command: Command,
  serve: (port: number) => Promise<LocalServer>,
): Promise<void> {
  const { port, browser } = command.opts<PageFlags>();
  const server = await serve(port ?? usualPort).catch((error: unknown) => {
    if (!['EADDRINUSE', 'EACCES'].includes(Object(error).code)) throw error;
    if (port !== undefined) command.error(`Port ${port} is not available. Choose another with --port.`);
    printError(`Port ${usualPort} is in use. What the browser has saved there does not show on another.`);
    return serve(0);
  });
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, server.close);
  print(`The ${title} is at ${server.origin}/\nCtrl+C stops it.`);
  if (browser) openInBrowser(`${server.origin}/`);
}

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' };

function openInBrowser(address: string): void {
  spawn(OPENERS[process.platform] ?? 'xdg-open', [address], { stdio: 'ignore', detached: true })
    .on('error', () => printError('No browser could be started. Open that address yourself.'))
    .unref();
}
