import type ExcelJS from 'exceljs';
import type { Finding } from '../findings/findings.ts';
import type { RowFate } from '../mapping/ledger.ts';
import { cellText } from '../sheets/cell-text.ts';
import { type OutputValue, RowWriter } from '../sheets/row-writer.ts';
import { solid } from '../sheets/write-workbook.ts';
import { formatRange, GRID, type Position, type Range } from '../support/address.ts';
import { ascending, filledIndexes, getOrAdd, integers } from '../support/collections.ts';
import { shorten } from '../support/text.ts';
import { displayedText } from '../workbook/display.ts';
import type { Cell, Sheet } from '../workbook/workbook.ts';
import { widthsOf } from './column-widths.ts';
import { ROW_LEGEND, SEVERITY_LOOKS } from './legend.ts';
import type { Marks } from './marks.ts';

/** A row's colour also fills its blank cells, up to this column. */
const BANDED_COLUMNS = 30;
const ERRORS = ['#N/A', '#REF!', '#NAME?', '#DIV/0!', '#NULL!', '#VALUE!', '#NUM!'] as const;

/** The height of a row with one line of text. */
export const LINE_POINTS = 15;
/** Excel's limit. */
const DEEPEST_INDENT = 250;
/** Excel's dates are a day off before March 1900, so earlier ones are written as text. */
const FIRST_SOUND_DAY = Date.UTC(1900, 2, 1);
/** The largest note, which still fits on a screen. The list of findings has every text in full. */
const NOTE = { characters: 4000, columns: 5, rows: 30, charactersPerRow: 45 };

export const fitsExcel = ({ row, column }: Position): boolean => row < GRID.rows && column < GRID.columns;

/** Writes a sheet's cells at their own addresses. Nothing is hidden, so that every note can be reached. */
export function copySheet(
  target: ExcelJS.Worksheet,
  sheet: Sheet,
  fates: Map<number, RowFate> | undefined,
  marks: Marks,
): void {
  const filled = filledIndexes(sheet.rows);
  const widths = widthsOf(sheet, filled);
  if (widths.length > 0) target.columns = widths.map((width) => ({ width }));
  const band = fates ? integers(0, Math.min(widths.length, BANDED_COLUMNS) - 1) : [];
  const writer = new RowWriter(target);
  const lookOf = looksFor(writer);
  for (const index of ascending([...filled, ...marks.keys()]).filter((each) => each < GRID.rows)) {
    const [cells = [], marked] = [sheet.rows[index], marks.get(index)];
    const own = filledIndexes(cells);
    const columns = ascending([...band, ...own, ...(marked?.keys() ?? [])]).filter((column) => column < GRID.columns);
    const { colour } = ROW_LEGEND[fates?.get(index) ?? 'ignored'];
    if (!marked && own.every((column) => isPlain(cells[column]?.value))) {
      writer.startRow(index);
      for (const column of columns)
        writer.addCell(column, cells[column]?.value as OutputValue, lookOf(colour, cells[column]).attribute);
      writer.endRow();
      continue;
    }
    const row = writer.fullRow(index);
    for (const column of columns) {
      const [source, found, cell] = [cells[column], marked?.get(column), row.getCell(column + 1)];
      if (source) cell.value = storedValue(source);
      cell.style = lookOf(found?.[0] ? SEVERITY_LOOKS[found[0].severity].colour : colour, source).style;
      if (found) addNote(cell, found, { row: index, column });
    }
    // exceljs drops a row that has neither a value nor a height, and its notes with it.
    if (!row.hasValues) row.height = LINE_POINTS;
    row.commit();
  }
  writer.flush();
  // mergeCells() would compare every pair, and hold every covered cell in memory.
  Object.assign(target, { _merges: disjoint(sheet.merges).map(formatRange) });
  target.commit();
}

const isPlain = (value: Cell['value'] | undefined): boolean =>
  typeof value === 'number' ? Number.isFinite(value) : typeof value !== 'object';

interface Look {
  style: Partial<ExcelJS.Style>;
  attribute: string;
}

/** Readers share one object between the cells of a style, so most cells find their look by that. */
function looksFor(writer: RowWriter): (colour: string, source: Cell | undefined) => Look {
  const looks = new Map<string, Map<unknown, Look>>();
  return (colour, source) => {
    const known = getOrAdd(looks, colour, () => new Map());
    return getOrAdd(known, typeof source?.value === 'object' ? source : source?.style, () => {
      const { bold, struck, indent } = source?.style ?? {};
      const numFmt = source && formatOf(source);
      return getOrAdd(known, `${bold} ${struck} ${indent} ${numFmt}`, () => {
        const style = {
          fill: solid(colour),
          ...(numFmt && { numFmt }),
          ...((bold || struck) && { font: { name: 'Calibri', size: 11, bold, strike: struck } }),
          ...(indent && { alignment: { horizontal: 'left' as const, indent: Math.min(indent, DEEPEST_INDENT) } }),
        };
        return { style, attribute: writer.styleOf(style) };
      });
    });
  };
}

function storedValue(cell: Cell): ExcelJS.CellValue {
  const { value } = cell;
  if (typeof value === 'boolean' || (typeof value === 'number' && Number.isFinite(value))) return value;
  if (typeof value === 'object' && 'date' in value) {
    const date = new Date(value.date.includes('T') ? `${value.date}Z` : value.date);
    if (date.getTime() >= FIRST_SOUND_DAY) return date;
  }
  const error = typeof value === 'object' && 'error' in value && ERRORS.find((each) => each === value.error);
  return error ? { error } : cellText(displayedText(cell));
}

function formatOf({ value, style }: Cell): string | undefined {
  if (style?.format && /^[ -\ufffd]{1,255}$/.test(style.format)) return style.format;
  return typeof value === 'object' && 'date' in value ? 'yyyy-mm-dd' : undefined;
}

function addNote(cell: ExcelJS.Cell, findings: Finding[], { row, column }: Position): void {
  const texts = findings.map(
    ({ severity, message, remedy }) => `${SEVERITY_LOOKS[severity].label}: ${message}\n${remedy}`,
  );
  const text = shorten(texts.join('\n\n'), NOTE.characters);
  cell.note = cellText(text);
  const lines = Math.min(NOTE.rows, Math.ceil(text.length / NOTE.charactersPerRow) + 2 * findings.length);
  const [left, top] = [Math.min(column + 1, GRID.columns - NOTE.columns - 1), Math.min(row, GRID.rows - NOTE.rows - 1)];
  // exceljs has no option for the size of a note, and its own size cuts off all but a few words.
  const anchor = { left, top, right: left + NOTE.columns, bottom: top + lines };
  Object.assign(cell, { _comment: { model: { ...(cell.model.comment as object), anchor } } });
}

/** Excel refuses merges that overlap. */
function disjoint(merges: Range[]): Range[] {
  const bottoms = new Int32Array(GRID.columns).fill(-1);
  return merges
    .toSorted((a, b) => a.top - b.top)
    .filter(({ top, left, bottom, right }) => {
      const isFree = bottoms.subarray(left, right + 1).every((taken) => taken < top);
      if (!isFree || !fitsExcel({ row: bottom, column: right })) return false;
      bottoms.fill(bottom, left, right + 1);
      return true;
    });
}
