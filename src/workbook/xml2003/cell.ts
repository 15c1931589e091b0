import { numberCell } from '../display.ts';
import { numberIn } from '../markup/attributes.ts';
import { cellOfFontRuns, type FontRun, type InheritedFont } from '../markup/looks.ts';
import { dateCell } from '../markup/numbers.ts';
import type { Cell, Style } from '../workbook.ts';
import { isTrue } from '../xml.ts';

const FONTS = new Map<string, InheritedFont>([
  ['b', { bold: true }],
  ['s', { struck: true }],
  ['sup', { raised: true }],
]);

const READERS = new Map<string | undefined, (text: string, style: Style | undefined) => Cell | undefined>([
  ['Number', readNumber],
  ['DateTime', dateCell],
  ['Boolean', (text, style) => ({ value: isTrue(text.toLowerCase()), style })],
  ['Error', (error, style) => ({ value: { error }, style })],
]);

function readNumber(text: string, style: Style | undefined): Cell | undefined {
  const value = numberIn(text);
  return value === undefined ? undefined : numberCell(value, style, false);
}

/** What a cell's `Data` element holds: a typed value, or text with the tags of HTML. */
export class CellData {
  readonly #type: string | undefined;
  readonly #runs: FontRun[] = [];
  readonly #fonts: InheritedFont[] = [];

  constructor(type: string | undefined) {
    this.#type = type;
  }

  open(name: string): void {
    if (name.toLowerCase() === 'br') this.text('\n');
    this.#fonts.push({ ...this.#fonts.at(-1), ...FONTS.get(name.toLowerCase()) });
  }

  text(text: string): void {
    this.#runs.push({ text: text.replace(/\r\n?/g, '\n'), ...this.#fonts.at(-1) });
  }

  close(): void {
    this.#fonts.pop();
  }

  /** An empty text is a result; an empty number is not. */
  toCell(style: Style | undefined): Cell | undefined {
    const read = READERS.get(this.#type);
    const stored = this.#runs
      .map(({ text }) => text)
      .join('')
      .trim();
    if (!stored) return read ? undefined : { value: '' };
    return read?.(stored, style) ?? cellOfFontRuns(this.#setRuns(style), style);
  }

  /** No tag turns bold or strike-through off, so where some text is tagged, the cell's style is not for the rest. */
  #setRuns(style: Style | undefined): FontRun[] {
    const bold = style?.bold && !this.#runs.some((run) => run.bold);
    const struck = style?.struck && !this.#runs.some((run) => run.struck);
    return this.#runs.map((run) => ({ bold, struck, ...run }));
  }
}
