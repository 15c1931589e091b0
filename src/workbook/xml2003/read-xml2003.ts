import type { WorkbookBuilder } from '../builder.ts';
import { localAttributes, numberIn, positiveIntegerIn } from '../markup/attributes.ts';
import { addMerge, columnsFrom, enforceGrid } from '../markup/bounds.ts';
import type { Cell, Sheet } from '../workbook.ts';
import { dropPlaceholderResults } from '../xlsx/placeholders.ts';
import { type Attributes, isTrue, parseXml, type XmlHandlers } from '../xml.ts';
import { CellData } from './cell.ts';
import { a1Formula } from './formula.ts';
import { Xml2003Styles } from './styles.ts';

export async function readXml2003(chunks: Uint8Array[], builder: WorkbookBuilder): Promise<void> {
  const before = builder.workbook.sheets.length;
  await parseXml(chunks, new WorkbookHandlers(builder));
  // The format has no way to ask for recalculation: its writers count on it.
  dropPlaceholderResults(builder.workbook.sheets.slice(before));
}

/** Elements are known by their place: a comment has `Data` too, and the options have `Row` and `Column`. */
const TABLE = '/Workbook/Worksheet/Table';
const [COLUMN, ROW, CELL, DATA] = [`${TABLE}/Column`, `${TABLE}/Row`, `${TABLE}/Row/Cell`, `${TABLE}/Row/Cell/Data`];
const VISIBILITY = '/Workbook/Worksheet/WorksheetOptions/Visible';

class WorkbookHandlers implements XmlHandlers {
  readonly #builder: WorkbookBuilder;
  readonly #styles = new Xml2003Styles();
  readonly #paths: string[] = [];
  #table: TableFiller | undefined;
  #cell: Attributes = {};
  #data: CellData | undefined;
  #inData = false;

  constructor(builder: WorkbookBuilder) {
    this.#builder = builder;
  }

  open(name: string, raw: () => Attributes): void {
    const path = `${this.#paths.at(-1) ?? ''}/${name}`;
    this.#paths.push(path);
    const attributes = localAttributes(raw());
    if (this.#inData) this.#data?.open(name);
    else if (path === CELL) [this.#cell, this.#data] = [attributes, undefined];
    else if (path === DATA) [this.#inData, this.#data] = [true, new CellData(attributes.Type)];
    else if (path === ROW) this.#table?.openRow(attributes);
    else if (path === COLUMN) this.#table?.addColumns(attributes);
    else if (path === TABLE) this.#table?.openTable(attributes);
    else if (path === '/Workbook/Worksheet') this.#table = new TableFiller(attributes, this.#styles, this.#builder);
    else if (path.startsWith('/Workbook/Styles/')) this.#styles.open(name, attributes);
  }

  text(text: string): void {
    if (this.#inData) this.#data?.text(text);
    else if (this.#table && this.#paths.at(-1) === VISIBILITY) this.#table.sheet.hidden ||= text.includes('Hidden');
  }

  close(): void {
    const path = this.#paths.pop();
    if (path === DATA) this.#inData = false;
    else if (this.#inData) this.#data?.close();
    else if (path === CELL) this.#table?.addCell(this.#cell, this.#data);
  }
}

const isHidden = ({ Hidden, Height, Width, AutoFitHeight }: Attributes): boolean =>
  isTrue(Hidden) || numberIn(Width) === 0 || (numberIn(Height) === 0 && AutoFitHeight === '0');

/** A row, column or cell follows the one before it, unless its `Index`, which counts from 1, says otherwise. */
const indexOf = ({ Index }: Attributes, next: number): number => positiveIntegerIn(Index, next + 1) - 1;

class TableFiller {
  readonly sheet: Sheet;
  readonly #builder: WorkbookBuilder;
  readonly #styles: Xml2003Styles;
  readonly #columnStyles: (string | undefined)[] = [];
  #tableStyle: string | undefined;
  #rowStyle: string | undefined;
  #row = 0;
  #nextRow = 0;
  #nextColumn = 0;

  constructor({ Name }: Attributes, styles: Xml2003Styles, builder: WorkbookBuilder) {
    this.sheet = builder.addSheet(Name || `Sheet${builder.workbook.sheets.length + 1}`);
    this.#builder = builder;
    this.#styles = styles;
  }

  openTable({ StyleID }: Attributes): void {
    this.#tableStyle = StyleID;
  }

  addColumns(attributes: Attributes): void {
    for (const column of columnsFrom(
      indexOf(attributes, this.#columnStyles.length),
      1 + positiveIntegerIn(attributes.Span, 0),
    )) {
      this.#columnStyles[column] = attributes.StyleID;
      if (isHidden(attributes)) this.sheet.hiddenColumns.add(column);
    }
  }

  openRow(attributes: Attributes): void {
    this.#row = indexOf(attributes, this.#nextRow);
    this.#nextRow = this.#row + 1 + positiveIntegerIn(attributes.Span, 0);
    this.#nextColumn = 0;
    this.#rowStyle = attributes.StyleID;
    if (isHidden(attributes)) this.sheet.rowStates.set(this.#row, { hidden: true });
  }

  addCell(attributes: Attributes, data: CellData | undefined): void {
    const { StyleID, Formula, MergeAcross, MergeDown } = attributes;
    const [row, column] = [this.#row, indexOf(attributes, this.#nextColumn)];
    const width = 1 + positiveIntegerIn(MergeAcross, 0);
    this.#nextColumn = column + width;
    if (!data && !Formula) return;
    enforceGrid(this.sheet, row, column);

    const style = this.#styles.get(StyleID ?? this.#rowStyle ?? this.#columnStyles[column] ?? this.#tableStyle);
    const formula = Formula && a1Formula(Formula, { row, column });
    const cell: Cell = data?.toCell(style) ?? { value: formula ? { formula } : '', style };
    if (formula) cell.formula = formula;
    this.#builder.put(this.sheet, row, column, cell);
    addMerge(this.sheet, row, column, 1 + positiveIntegerIn(MergeDown, 0), width);
  }
}
