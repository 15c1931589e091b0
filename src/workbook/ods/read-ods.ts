import type { WorkbookBuilder } from '../builder.ts';
import { localAttributes } from '../markup/attributes.ts';
import { dropPlaceholderResults } from '../xlsx/placeholders.ts';
import { type Attributes, parseXml, type XmlHandlers } from '../xml.ts';
import { CellText } from './cell-text.ts';
import { OdsStyles } from './styles.ts';
import { TableFiller } from './table.ts';

/** Programs whose stored results can be trusted, as they name themselves. */
const CALCULATES = /(Libre|Open|Star|Neo|Microsoft|Collabora_?|ONLY)Office|Gnumeric|Calligra/i;

/** Reads `meta.xml`, `styles.xml` and then `content.xml`, or the one document of a flat `.fods`. */
export async function readOds(parts: Parameters<typeof parseXml>[0][], builder: WorkbookBuilder): Promise<void> {
  const before = builder.workbook.sheets.length;
  const handlers = new DocumentHandlers(builder);
  for (const part of parts) await parseXml(part, handlers);
  if (!CALCULATES.test(handlers.generator)) dropPlaceholderResults(builder.workbook.sheets.slice(before));
}

const STYLE_SECTIONS = new Set(['styles', 'automatic-styles']);

/** The elements that lead to cells. Charts, links and tracked changes have tables and cells too, which are not shown. */
const CONTAINERS =
  /^(document(-content|-styles|-meta)?|meta|body|spreadsheet|table-(header-)?(rows|columns)|table-(row|column)-group)$/;

/** LibreOffice keeps a copy of each sheet of another file that a formula refers to, named `'file:///a.ods'#Rooms`. */
const COPY_OF_LINKED_SHEET = /^'.+'#/;

class DocumentHandlers implements XmlHandlers {
  /** The program that wrote the file. */
  generator = '';
  readonly #styles = new OdsStyles();
  readonly #builder: WorkbookBuilder;
  /** How many elements are open inside one that is passed over, with that one. */
  #skipped = 0;
  #inStyles = false;
  #inGenerator = false;
  #table: TableFiller | undefined;
  #cell: { attributes: Attributes; text: CellText } | undefined;

  constructor(builder: WorkbookBuilder) {
    this.#builder = builder;
  }

  open(name: string, attributes: () => Attributes): void {
    if (this.#skipped > 0 || !this.#enter(name, () => localAttributes(attributes()))) this.#skipped++;
  }

  text(text: string): void {
    if (this.#inStyles) this.#styles.text(text);
    else if (this.#inGenerator) this.generator += text;
    else if (this.#skipped === 0) this.#cell?.text.text(text);
  }

  close(name: string): void {
    if (this.#skipped > 0) this.#skipped--;
    else if (STYLE_SECTIONS.has(name)) this.#inStyles = false;
    else if (this.#inStyles) this.#styles.close(name);
    else if (this.#inGenerator) this.#inGenerator = false;
    else if (this.#table) this.#closeInTable(this.#table, name);
  }

  /** Says whether what is inside the element is to be read. */
  #enter(name: string, attributes: () => Attributes): boolean {
    if (this.#cell) return this.#cell.text.open(name, attributes);
    if (this.#table) return this.#enterInTable(this.#table, name, attributes);
    if (this.#inStyles) this.#styles.open(name, attributes());
    else if (STYLE_SECTIONS.has(name)) this.#inStyles = true;
    else if (name === 'generator') this.#inGenerator = true;
    else if (name !== 'table' || COPY_OF_LINKED_SHEET.test(attributes().name ?? '')) return CONTAINERS.test(name);
    else this.#table = new TableFiller(attributes(), this.#styles, this.#builder);
    return true;
  }

  #enterInTable(table: TableFiller, name: string, attributes: () => Attributes): boolean {
    if (name === 'table-cell') this.#cell = { attributes: attributes(), text: new CellText(this.#styles) };
    else if (name === 'table-row') table.openRows(attributes());
    else if (name === 'table-column') table.addColumns(attributes());
    else if (name === 'table-row-group') table.outlineLevel++;
    else if (name === 'covered-table-cell') table.addCells(attributes());
    else return CONTAINERS.test(name);
    return name !== 'covered-table-cell';
  }

  #closeInTable(table: TableFiller, name: string): void {
    if (this.#cell && name === 'table-cell') {
      table.addCells(this.#cell.attributes, this.#cell.text);
      this.#cell = undefined;
    } else if (this.#cell) this.#cell.text.close();
    else if (name === 'table-row') table.closeRows();
    else if (name === 'table-row-group') table.outlineLevel--;
    else if (name === 'table') this.#table = undefined;
  }
}
