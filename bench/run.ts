import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { OFFLINE } from '../scripts/offline.ts';
import { writeProgram } from './workbooks.ts';

const REPORT_PEAK = `data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS))`;
const LOAD_AND_SAVE = `
  const book = new (require('exceljs').Workbook)();
  book.xlsx.readFile(process.argv[1]).then(() => book.xlsx.writeFile(process.argv[2]));`;

/** Of a whole process. It throws unless that exits 0, so a rejected file cannot pass for a fast one. */
function measure(...args: string[]): { seconds: number; megabytes: number } {
  const start = performance.now();
  const output = execFileSync(process.execPath, ['--import', REPORT_PEAK, ...args], {
    encoding: 'utf8',
    env: { ...process.env, ...OFFLINE },
  });
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(output.trim().split('\n').at(-1)) / 1024 };
}

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [1000, 10_000, 100_000];
const folder = mkdtempSync(join(tmpdir(), 'ufpor-bench-'));
try {
  console.log('| Rooms | Run | Seconds | × baseline | Peak MB |\n|---|---|---|---|---|');
  for (const rooms of sizes) {
    const input = join(folder, `${rooms}.xlsx`);
    await writeProgram(input, rooms);
    const convert = ['dist/src/cli/main.js', 'convert', input, '--out', join(folder, 'out')];
    const baseline = measure('-e', LOAD_AND_SAVE, input, join(folder, 'saved.xlsx'));
    const runs = {
      Baseline: baseline,
      'Every file': measure(...convert),
      '`--only program.ifc`': measure(...convert, '--only', 'program.ifc'),
    };
    for (const [name, { seconds, megabytes }] of Object.entries(runs)) {
      const figures = [seconds.toFixed(1), (seconds / baseline.seconds).toFixed(1), Math.round(megabytes)];
      console.log(`| ${[rooms.toLocaleString('en'), name, ...figures].join(' | ')} |`);
    }
  }
} finally {
  rmSync(folder, { recursive: true });
}
