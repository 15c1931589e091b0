import { spawnSync } from 'node:child_process';
import { OFFLINE } from '../scripts/offline.ts';

export interface Measurement {
  seconds: number;
  megabytes: number;
}

/** The Node to measure, if not the one that runs this. */
const NODE = process.env.BENCH_NODE ?? process.execPath;
const REPORT_PEAK = `data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))`;

/** Of a whole process. It throws on another exit code, so a rejected file cannot pass for a fast one. */
export function measure(args: string[], exitCode = 0): Measurement {
  const start = performance.now();
  const { status, stderr } = spawnSync(NODE, ['--import', REPORT_PEAK, ...args], {
    encoding: 'utf8',
    env: { ...process.env, ...OFFLINE },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  if (status !== exitCode) throw new Error(`${args.join(' ')} exited with ${status}.\n${stderr}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(stderr.trim().split('\n').at(-1)) / 1024 };
}

export const ufpor = (args: string[], exitCode = 0): Measurement => measure(['dist/cli/main.js', ...args], exitCode);

/** The median time and the highest peak of each run. They take turns, so that a busy moment slows all alike. */
export function sideBySide<Name extends string>(
  rounds: number,
  runs: Record<Name, () => Measurement>,
): Record<Name, Measurement> {
  const entries = Object.entries<() => Measurement>(runs);
  const taken = Array.from({ length: rounds }, () => entries.map(([, run]) => run()));
  const summaries = entries.map(([name], at) => {
    const own = taken.map((round) => round[at]).sort((a, b) => a.seconds - b.seconds);
    return [name, { seconds: own[rounds >> 1].seconds, megabytes: Math.max(...own.map(({ megabytes }) => megabytes)) }];
  });
  return Object.fromEntries(summaries);
}

export function printHead(...titles: string[]): void {
  console.log(`\n| ${titles.join(' | ')} |\n|${'---|'.repeat(titles.length)}`);
}

export function printRow(...cells: (string | number)[]): void {
  console.log(`| ${cells.map((cell) => cell.toLocaleString('en', { maximumFractionDigits: 0 })).join(' | ')} |`);
}

const LOAD_AND_SAVE = `
  const book = new (require('exceljs').Workbook)();
  book.xlsx.readFile(process.argv[1]).then(() => book.xlsx.writeFile(process.argv[2]));`;

export const exceljs = (input: string, output: string): Measurement => measure(['-e', LOAD_AND_SAVE, input, output]);
