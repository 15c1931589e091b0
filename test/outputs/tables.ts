import * as XLSX from '@e965/xlsx';
import { Findings } from '../../src/findings/findings.ts';
import type { Model } from '../../src/program/model.ts';
import type { Destination } from '../../src/sheets/write-workbook.ts';
import { type Brief, idOf, modelFrom, SAVED } from '../support/programs.ts';

export type Row = Record<string, unknown>;

/**
 * Rows typed with bars between the cells, under their header. A blank cell is left out, a quoted number is text, and
 * `#Lab` is the GlobalId of that key. `shared` holds the cells that every row has.
 */
export function table(text: string, shared: Row = {}): Row[] {
  const [header, ...lines] = text
    .trim()
    .split('\n')
    .map((line) => line.split('|').map((cell) => cell.trim()));
  const typed = (cell: string) => {
    if (cell.startsWith('#')) return idOf(cell.slice(1).replace('/', '\n'));
    return /^-?[\d.]+$/.test(cell) ? Number(cell) : cell.replace(/^'(.*)'$/, '$1');
  };
  return lines.map((cells) => ({
    ...shared,
    ...Object.fromEntries(cells.flatMap((cell, at) => (cell === '' ? [] : [[header[at], typed(cell)]]))),
  }));
}

/** Writes a workbook, and reads it with SheetJS, which shares no code with the writer. */
export async function workbookOf(
  write: (model: Model, to: Destination) => Promise<Buffer>,
  brief: Brief,
  file: string,
) {
  const findings = new Findings();
  const bytes = await write(modelFrom(brief), { file, timestamp: SAVED, findings });
  const book = XLSX.read(bytes, { cellStyles: true });
  const cells = (name: string) => XLSX.utils.sheet_to_json<Row>(book.Sheets[name]);
  return {
    bytes,
    book,
    cells,
    /** Without the cells that say `n/a`. */
    rows: (name: string) =>
      cells(name).map((row) => Object.fromEntries(Object.entries(row).filter(([, value]) => value !== 'n/a'))),
    column: (name: string, title: string) => cells(name).map((row) => row[title]),
    header: (name: string) => XLSX.utils.sheet_to_json<string[]>(book.Sheets[name], { header: 1 })[0],
    widths: (name: string) => book.Sheets[name]['!cols']?.map(({ width }) => width) ?? [],
    findings: findings.list(),
  };
}
