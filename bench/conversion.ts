import { join } from 'node:path';
import { exceljs, printHead, printRow, sideBySide, ufpor } from './measure.ts';
import { writeProgram } from './workbooks.ts';

/** Rooms, and rounds at that size. */
const SIZES = [
  [1000, 15],
  [10_000, 15],
  [100_000, 1],
];

/** A conversion, inference included, against exceljs loading and saving the same workbook. */
export async function conversion(folder: string): Promise<void> {
  printHead('Rooms', 'Run', 'Seconds', '× baseline', 'Peak MB');
  for (const [rooms, rounds] of SIZES) {
    const input = join(folder, `${rooms}.xlsx`);
    await writeProgram(input, rooms);
    // Each run replaces its own earlier results, as the baseline does, and not those of another.
    const convertTo = (out: string): string[] => ['convert', input, '--out', join(folder, out)];
    const runs = sideBySide(rounds, {
      Baseline: () => exceljs(input, join(folder, 'saved.xlsx')),
      'Every file': () => ufpor(convertTo('all')),
      '`--only program.ifc`': () => ufpor([...convertTo('ifc'), '--only', 'program.ifc']),
    });
    for (const [name, { seconds, megabytes }] of Object.entries(runs)) {
      printRow(rooms, name, seconds.toFixed(2), (seconds / runs.Baseline.seconds).toFixed(2), megabytes);
    }
  }
}
