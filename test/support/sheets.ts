import { displayedText } from '../../src/workbook/display.ts';
import { readWorkbook } from '../../src/workbook/read-workbook.ts';
import type { Sheet } from '../../src/workbook/workbook.ts';

export const sheetsOf = async (file: string | Uint8Array): Promise<Sheet[]> =>
  (await readWorkbook(Buffer.from(file), 'rooms.dat')).sheets;

/** What a sheet shows, a row to a line with bars between its cells. */
export const shown = ({ rows }: Sheet): string[] =>
  Array.from(rows, (cells) => Array.from(cells ?? [], (cell) => (cell ? displayedText(cell) : '')).join('|'));
