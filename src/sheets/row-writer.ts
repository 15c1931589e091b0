import type ExcelJS from 'exceljs';
import { columnLetters } from '../support/address.ts';
import { escapeMarkup } from '../support/markup.ts';
import { memoized, memoizedWeakly } from '../support/memo.ts';
import { cellText } from './cell-text.ts';

export type OutputValue = string | number | boolean | undefined;

/** What exceljs has, but does not declare. */
interface Internals {
  startedData: boolean;
  _rowZero: number;
  _writeColumns(): void;
  _writeOpenSheetData(): void;
  stream: { write(xml: string): void };
  workbook: Book;
}

interface Book {
  styles: { addStyleModel(style: Partial<ExcelJS.Style>): number };
  sharedStrings: { add(text: string): number };
}

/** A small workbook has all its texts in the table of shared ones, as Excel would. */
const ALWAYS_SHARED = 1000;
/** After those, a text is shared only once it has come this often. Most are cell addresses, which come once. */
const SIGHTINGS_TO_SHARE = 8;
/** The table is held in memory until the end. */
const MOST_SHARED_TEXTS = 20_000;
/** Sightings are counted among so many recent texts. */
const MOST_COUNTED = 2000;
/** A longer text would outlive many collections of V8's young objects, each of which copies its parts. */
const PIECE_LENGTH = 8000;

/** Gives the end of a cell's element for a text. */
const textWriterOf = memoizedWeakly((book: Book) => {
  const shared = new Map<string, string>();
  const recent = new Map<string, number>();
  const share = (text: string): string => {
    const xml = ` t="s"><v>${book.sharedStrings.add(cellText(text))}</v></c>`;
    shared.set(text, xml);
    return xml;
  };
  return (text: string): string => {
    const known = shared.get(text);
    if (known) return known;
    if (shared.size < ALWAYS_SHARED) return share(text);
    const sightings = (recent.get(text) ?? 0) + 1;
    if (sightings >= SIGHTINGS_TO_SHARE && shared.size < MOST_SHARED_TEXTS) return share(text);
    if (sightings === 1 && recent.size >= MOST_COUNTED) recent.clear();
    recent.set(text, sightings);
    return ` t="inlineStr"><is><t xml:space="preserve">${escapeMarkup(cellText(text))}</t></is></c>`;
  };
});

/**
 * Writes plain rows straight into a sheet of exceljs's streaming writer, whose own rows take several objects for each
 * cell and ten times as long.
 */
export class RowWriter {
  readonly #sheet: ExcelJS.Worksheet & Internals;
  readonly #textXml: (text: string) => string;
  readonly #cellStart = memoized((column: number) => `<c r="${columnLetters(column)}`);
  #xml = '';
  #number = '';

  constructor(sheet: ExcelJS.Worksheet) {
    this.#sheet = sheet as ExcelJS.Worksheet & Internals;
    this.#textXml = textWriterOf(this.#sheet.workbook);
    if (this.#sheet.startedData) return;
    this.#sheet._writeColumns();
    this.#sheet._writeOpenSheetData();
    this.#sheet.startedData = true;
  }

  /** The attribute by which cells take this style. */
  styleOf(style: Partial<ExcelJS.Style>): string {
    const id = this.#sheet.workbook.styles.addStyleModel(style);
    return id ? ` s="${id}"` : '';
  }

  startRow(index: number): void {
    this.#number = `${index + 1}"`;
    this.#xml += `<row r="${this.#number}>`;
  }

  addCell(column: number, value: OutputValue, style: string): void {
    const start = this.#cellStart(column) + this.#number + style;
    if (typeof value === 'string') this.#xml += start + this.#textXml(value);
    else if (typeof value === 'boolean') this.#xml += `${start} t="b"><v>${Number(value)}</v></c>`;
    else this.#xml += value === undefined ? `${start}/>` : `${start}><v>${value}</v></c>`;
  }

  endRow(): void {
    this.#xml += '</row>';
    if (this.#xml.length > PIECE_LENGTH) this.flush();
  }

  flush(): void {
    this.#sheet.stream.write(this.#xml);
    this.#xml = '';
  }

  /** A row of exceljs's own, for notes, dates and errors. It is to be committed before the next is started. */
  fullRow(index: number): ExcelJS.Row {
    if (this.#xml) this.flush();
    // exceljs would walk through every row since its last one, in time that grows with their square.
    this.#sheet._rowZero = index + 1;
    return this.#sheet.getRow(index + 1);
  }
}
