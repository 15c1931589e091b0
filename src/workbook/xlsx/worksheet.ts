import { refuse } from '../../findings/refusal.ts';
import { columnIndex, GRID, type Position, parseRange } from '../../support/address.ts';
import type { WorkbookBuilder } from '../builder.ts';
import { numberCell } from '../display.ts';
import { shiftFormula } from '../formula.ts';
import type { Cell, RowState, Sheet } from '../workbook.ts';
import { type Attributes, isTrue, parseXml, type XmlHandlers } from '../xml.ts';
import { cellOfText, RichText, type StoredText, unescapeOffice } from './strings.ts';
import type { CellFormat } from './styles.ts';

interface Context {
  builder: WorkbookBuilder;
  strings: StoredText[];
  formats: CellFormat[];
  from1904: boolean;
}

// Cells and rows that have nothing but a format, where what follows does not count on them for its position.
const EMPTY_CELLS = /(?:<c r="\w+"(?: s="\d+")?\/>){1,64}(?=<c r=|<\/row>)/g;
const EMPTY_ROW = /<row r="\d+"(?: [\w:]+="[^"]*"){0,16}(?:\/>|><\/row>)(?=<row r=)/g;

/** A cell as nearly all are written: a value, and perhaps a style and a type. */
const PLAIN_CELL = /<c r="([A-Z]+)\d+"(?: s="(\d+)")?(?: t="(\w+)")?><v>([\w.+-]+)<\/v><\/c>/;
/** The step from one row to the next, where that is neither hidden nor in an outline. */
const PLAIN_ROW = /<\/row><row r="(\d+)"(?: (?!hidden="[1t]|outlineLevel="[^0]|ht="[0.]+")[\w:]+="[^"]*"){0,16}>/;
const PLAIN_MARKUP = new RegExp(`${PLAIN_CELL.source}|${PLAIN_ROW.source}`, 'g');

const isZero = (size: string | undefined): boolean => Number.parseFloat(size ?? '') === 0;

export const readWorksheet = (chunks: AsyncIterable<Uint8Array>, sheet: Sheet, context: Context): Promise<void> =>
  parseXml(chunks, new WorksheetHandlers(sheet, context));

class WorksheetHandlers implements XmlHandlers {
  readonly skip = [EMPTY_CELLS, EMPTY_ROW];
  readonly shortcut = {
    pattern: PLAIN_MARKUP,
    read: (match: RegExpExecArray): void => {
      if (!this.#inData) return;
      if (match[5] === undefined) this.#readPlainCell(match);
      else this.#openRow({ r: match[5] });
    },
  };
  readonly #sheet: Sheet;
  readonly #context: Context;
  readonly #rich = new RichText();
  readonly #sharedFormulas = new Map<string, Position & { formula: string }>();
  #inData = false;
  #rowState: RowState | undefined;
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
    if (name === 'sheetData') this.#inData = true;
    else if (name === 'col') this.#hideColumns(attributes());
    else if (name === 'mergeCell') this.#merge(attributes());
    // The anchor of a check box has a `row` too.
    else if (!this.#inData) return;
    else if (name === 'c') this.#openCell(attributes());
    else if (name === 'row') this.#openRow(attributes());
    else if (!this.#cell) return;
    else if (name === 'v') this.#stored = '';
    else if (name === 'f') [this.#formula, this.#sharedId] = ['', attributes().si];
    else this.#rich.open(name, attributes);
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
    if (name === 'sheetData') this.#inData = false;
    if (name === 'c' && this.#cell) this.#closeCell(this.#cell);
  }

  #openRow({ r, hidden, ht, outlineLevel }: Attributes): void {
    this.#row = r ? Number(r) - 1 : this.#row + 1;
    this.#column = -1;
    if (!(this.#row >= 0 && this.#row < GRID.rows)) this.#damaged('a row outside the sheet');
    const state = { hidden: isTrue(hidden) || isZero(ht), outlineLevel: Number(outlineLevel) || undefined };
    this.#rowState = state.hidden || state.outlineLevel ? state : undefined;
  }

  #readPlainCell(match: RegExpExecArray): void {
    this.#moveTo(match[1]);
    this.#put(this.#cellOf(match[3] ?? 'n', match[4] ?? '', this.#formatOf(match[2])));
  }

  #openCell(attributes: Attributes): void {
    this.#moveTo(attributes.r);
    this.#cell = attributes;
    this.#stored = this.#formula = this.#sharedId = undefined;
  }

  #closeCell({ t: type = 'n', s: style }: Attributes): void {
    this.#cell = undefined;
    const [inline, stored] = [this.#rich.take(), this.#stored];
    if (!inline && !stored && this.#formula === undefined) return;
    const [formula, format] = [this.#resolveFormula(), this.#formatOf(style)];
    let cell: Cell;
    if (inline) cell = cellOfText(inline, format);
    // An empty text result is a result; an empty number is not.
    else if (stored || (stored === '' && type === 'str')) cell = this.#cellOf(type, stored, format);
    else cell = { value: { formula: formula ?? '' }, style: format?.style };
    if (formula) cell.formula = formula;
    this.#put(cell);
  }

  #moveTo(reference: string | undefined): void {
    this.#column = reference ? columnIndex(reference) : this.#column + 1;
    if (!(this.#column >= 0 && this.#column < GRID.columns && this.#row >= 0))
      this.#damaged('a cell outside the sheet');
  }

  #formatOf(index: string | undefined): CellFormat | undefined {
    return this.#context.formats[index === undefined ? 0 : Number(index)];
  }

  /** A row's state is kept with its first cell, since a sheet may hide a million empty rows. */
  #put(cell: Cell): void {
    this.#context.builder.put(this.#sheet, this.#row, this.#column, cell);
    if (this.#rowState) this.#sheet.rowStates.set(this.#row, this.#rowState);
    this.#rowState = undefined;
  }

  #cellOf(type: string, stored: string, format: CellFormat | undefined): Cell {
    if (type === 's')
      return cellOfText(this.#context.strings[Number(stored)] ?? this.#damaged('a missing text'), format);
    const style = format?.style;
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

  #hideColumns({ min, max, hidden, width }: Attributes): void {
    const last = isTrue(hidden) || isZero(width) ? Math.min(Number(max), GRID.columns) : 0;
    for (let column = Math.max(1, Number(min)); column <= last; column++) this.#sheet.hiddenColumns.add(column - 1);
  }

  #merge({ ref = '' }: Attributes): void {
    const range = parseRange(ref);
    if (range.bottom < GRID.rows && range.right < GRID.columns) this.#sheet.merges.push(range);
  }

  #damaged(what: string): never {
    return refuse('file-damaged', { reason: `the sheet "${this.#sheet.name}" has ${what}` });
  }
}
