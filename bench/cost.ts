import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { exceljs, type Measurement, printHead, printRow, sideBySide, ufpor } from './measure.ts';
import { writeProgram, writeWithStrayCell } from './workbooks.ts';

/** A real handover of 20 sheets. It is not part of the project, so its row is left out where it is missing. */
const HANDOVER = '../shared/corpus/wild/cobie-clinic-handover.xlsx';

/** Inputs whose grid is much larger than their program. Each is set against what it should cost. */
export async function cost(folder: string): Promise<void> {
  const convert =
    (path: string, exitCode = 0) =>
    () =>
      ufpor(['convert', path, '--out', join(folder, 'out')], exitCode);
  const file = async (name: string, write: (path: string) => Promise<void>): Promise<string> => {
    await write(join(folder, name));
    return join(folder, name);
  };
  const compare = (
    input: string,
    against: string,
    rounds: number,
    run: () => Measurement,
    base: () => Measurement,
  ): void => {
    const { own, other } = sideBySide(rounds, { own: run, other: base });
    printRow(input, own.seconds.toFixed(2), own.megabytes, against, (own.seconds / other.seconds).toFixed(2));
  };

  printHead('Input', 'Seconds', 'Peak MB', 'Against', '×');
  const plain = await file('plain.xlsx', (path) => writeWithStrayCell(path));
  for (const cell of ['A30000', 'XFD1048576']) {
    const stray = await file(`${cell}.xlsx`, (path) => writeWithStrayCell(path, cell));
    compare(`Three rooms and a stray cell in ${cell}`, 'The same without it', 5, convert(stray), convert(plain));
  }
  if (existsSync(HANDOVER)) {
    compare('A COBie handover', 'exceljs loading and saving it', 3, convert(HANDOVER), () =>
      exceljs(HANDOVER, join(folder, 'saved.xlsx')),
    );
  }
  const narrow = await file('narrow.xlsx', (path) => writeProgram(path, 5000));
  const wide = await file('wide.xlsx', (path) => writeProgram(path, 5000, 0, 100));
  compare('5,000 rooms × 100 columns', '12 columns', 3, convert(wide), convert(narrow));

  const { seconds, megabytes } = convert(await file('large.xlsx', (path) => writeProgram(path, 99_000, 0, 48)), 2)();
  printRow('99,000 rooms × 48 columns, refused', seconds.toFixed(2), megabytes, '', '');
}
