import { refuse } from '../../findings/refusal.ts';
import { columnIndex, type Position, parseRange } from '../../support/address.ts';
import type { WorkbookBuilder } from '../builder.ts';
import { numberCell } from '../display.ts';
import { shiftFormula } from '../formula.ts';
import type { Cell, Sheet, Style } from '../workbook.ts';
import { type Attributes, isTrue, parseXml, type XmlHandlers } from '../xml.ts';
import { RichText, unescapeOffice } from './strings.ts';

interface Context {
  builder: WorkbookBuilder;
  strings: string[];
  styles: Style[];
  from1904: boolean;
}

const ROWS = 1_048_576;
const COLUMNS = 16_384;

// Cells and rows that have nothing but a format, where what follows does not count on them for its position.
const EMPTY_CELLS = /(?:<c r="\w+"(?: s="\d+")?\/>){1,64}(?=<c r=|<\/row>)/g;
const EMPTY_ROW =
  /<row r="\d+"(?: (?!hidden="[1t]|outlineLevel="[^0])[\w:]+="[^"]*"){0,16}(?:\/>|><\/row>)(?=<row r=)/g;

/** A cell as nearly all are written: a value, and perhaps a style and a type. */
const PLAIN_CELL = /<c r="([A-Z]+\d+)"(?: s="(\d+)")?(?: t="(\w+)")?><v>([\w.+-]+)<\/v><\/c>/g;

export const readWorksheet = (chunks: AsyncIterable<Buffer>, sheet: Sheet, context: Context): Promise<void> =>
  parseXml(chunks, new WorksheetHandlers(sheet, context));

class WorksheetHandlers implements XmlHandlers {
  readonly skip = [EMPTY_CELLS, EMPTY_ROW];
  readonly shortcut = {
    pattern: PLAIN_CELL,
    read: (match: RegExpExecArray): void => {
      const attributes = { r: match[1], s: match[2], t: match[3] };
      this.#openCell(attributes);
      this.#stored = match[4];
      this.#closeCell(attributes);
    },
  };
  readonly #sheet: Sheet;
  readonly #context: Context;
  readonly #rich = new RichText();
  readonly #sharedFormulas = new Map<string, Position & { formula: string }>();
  #row = -1;
  #column = -1;
  #cell: Attributes | undefined;
  #inside = '';
  #stored: string | undefined;
  #formula: string | undefined;
  #sharedId: string | undefined;

  constructor(sheet: Sheet, context: Context) {
    this.#sheet = sheet;
    this.#context = context;
  }

  open(name: string, attributes: () => Attributes): void {
    this.#inside = name;
    if (name === 'c') this.#openCell(attributes());
    else if (name === 'row') this.#openRow(attributes());
    else if (name === 'col') this.#hideColumns(attributes());
    else if (name === 'mergeCell') this.#merge(attributes());
    else if (!this.#cell) return;
    else if (name === 'v') this.#stored = '';
    else if (name === 'f') [this.#formula, this.#sharedId] = ['', attributes().si];
    else this.#rich.open(name);
  }

  text(text: string): void {
    if (!this.#cell) return;
    if (this.#inside === 'v') this.#stored += text;
    else if (this.#inside === 'f') this.#formula += text;
    else this.#rich.text(text);
  }

  close(name: string): void {
    this.#inside = '';
    this.#rich.close(name);
    if (name === 'c' && this.#cell) this.#closeCell(this.#cell);
  }

  #openRow({ r, hidden, outlineLevel }: Attributes): void {
    this.#row = r ? Number(r) - 1 : this.#row + 1;
    this.#column = -1;
    if (!(this.#row >= 0 && this.#row < ROWS)) this.#damaged('a row outside the sheet');
    const level = Number(outlineLevel) || undefined;
    if (!isTrue(hidden) && !level) return;
    this.#sheet.rowStates.set(this.#row, { hidden: isTrue(hidden), outlineLevel: level });
  }

  #openCell(attributes: Attributes): void {
    this.#column = attributes.r ? columnIndex(attributes.r) : this.#column + 1;
    if (!(this.#column >= 0 && this.#column < COLUMNS && this.#row >= 0)) this.#damaged('a cell outside the sheet');
    this.#cell = attributes;
    this.#stored = this.#formula = this.#sharedId = undefined;
  }

  #closeCell({ t: type = 'n', s: style = '0' }: Attributes): void {
    this.#cell = undefined;
    const inline = this.#rich.take();
    if (!inline && !this.#stored && this.#formula === undefined) return;
    const formula = this.#resolveFormula();
    const cell = this.#cellOf(type, inline, formula, this.#context.styles[Number(style)]);
    if (formula) cell.formula = formula;
    this.#context.builder.put(this.#sheet, this.#row, this.#column, cell);
  }

  #cellOf(type: string, inline: string, formula: string | undefined, style: Style | undefined): Cell {
    const stored = this.#stored;
    if (inline) return { value: inline, style };
    // An empty text result is a result; an empty number is not.
    if (stored === undefined || (stored === '' && type !== 'str')) return { value: { formula: formula ?? '' }, style };
    if (type === 's') return { value: this.#context.strings[Number(stored)] ?? this.#damaged('a missing text'), style };
    if (type === 'b') return { value: isTrue(stored), style };
    if (type === 'e') return { value: { error: stored }, style };
    if (type === 'd') return { value: { date: `${stored.replace(/Z$/, '')}T00:00:00`.slice(0, 19) }, style };
    const number = type === 'n' && stored.trim() !== '' ? Number(stored) : Number.NaN;
    if (Number.isFinite(number)) return numberCell(number, style, this.#context.from1904);
    return { value: unescapeOffice(stored), style };
  }

  #resolveFormula(): string | undefined {
    if (this.#sharedId === undefined) return this.#formula;
    const [formula, row, column] = [this.#formula, this.#row, this.#column];
    if (formula) this.#sharedFormulas.set(this.#sharedId, { formula, row, column });
    const first = this.#sharedFormulas.get(this.#sharedId);
    return first && shiftFormula(first.formula, row - first.row, column - first.column);
  }

  #hideColumns({ min, max, hidden }: Attributes): void {
    const last = isTrue(hidden) ? Math.min(Number(max), COLUMNS) : 0;
    for (let column = Math.max(1, Number(min)); column <= last; column++) this.#sheet.hiddenColumns.add(column - 1);
  }

  #merge({ ref = '' }: Attributes): void {
    const range = parseRange(ref);
    if (range.bottom < ROWS && range.right < COLUMNS) this.#sheet.merges.push(range);
  }

  #damaged(what: string): never {
    return refuse('file-damaged', { reason: `the sheet "${this.#sheet.name}" has ${what}` });
  }
}
