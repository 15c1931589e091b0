import { enforceLimit } from '../../findings/limits.ts';
import type { WorkbookBuilder } from '../builder.ts';
import { positiveIntegerIn } from '../markup/attributes.ts';
import { addMerge, columnsFrom, enforceGrid } from '../markup/bounds.ts';
import type { Sheet } from '../workbook.ts';
import type { Attributes } from '../xml.ts';
import { cellOf, isFilled } from './cell.ts';
import type { CellText } from './cell-text.ts';
import type { OdsStyles } from './styles.ts';

/** Fills one sheet from its columns, rows and cells. Each can stand for many, and empty ones only move the position. */
export class TableFiller {
  outlineLevel = 0;
  readonly #builder: WorkbookBuilder;
  readonly #styles: OdsStyles;
  readonly #sheet: Sheet;
  readonly #columnStyles: (string | undefined)[] = [];
  #rowAttributes: Attributes = {};
  #row = 0;
  #rowCount = 0;
  #column = 0;
  #cells = 0;

  constructor(attributes: Attributes, styles: OdsStyles, builder: WorkbookBuilder) {
    const name = attributes.name || `Sheet${builder.workbook.sheets.length + 1}`;
    this.#sheet = builder.addSheet(name, styles.hides('table', attributes['style-name']));
    this.#builder = builder;
    this.#styles = styles;
  }

  addColumns(attributes: Attributes): void {
    const isHidden = this.#isHidden('table-column', attributes);
    for (const column of columnsFrom(
      this.#columnStyles.length,
      positiveIntegerIn(attributes['number-columns-repeated'], 1),
    )) {
      this.#columnStyles[column] = attributes['default-cell-style-name'];
      if (isHidden) this.#sheet.hiddenColumns.add(column);
    }
  }

  openRows(attributes: Attributes): void {
    this.#row += this.#rowCount;
    this.#rowCount = positiveIntegerIn(attributes['number-rows-repeated'], 1);
    this.#rowAttributes = attributes;
    this.#column = 0;
  }

  closeRows(): void {
    if (!this.#sheet.rows[this.#row]) return;
    const hidden = this.#isHidden('table-row', this.#rowAttributes);
    if (!hidden && this.outlineLevel === 0) return;
    for (let row = this.#row; row < this.#row + this.#rowCount; row++) {
      this.#sheet.rowStates.set(row, { hidden, outlineLevel: this.outlineLevel || undefined });
    }
  }

  /** A cell under a merged one comes without text: whatever it holds is not shown. */
  addCells(attributes: Attributes, text?: CellText): void {
    const [left, count] = [this.#column, positiveIntegerIn(attributes['number-columns-repeated'], 1)];
    this.#column += count;
    if (!text || !isFilled(attributes, text)) return;
    // A few bytes can repeat a cell a billion times.
    this.#cells += count * this.#rowCount;
    enforceLimit('cells', this.#cells);
    enforceGrid(this.#sheet, this.#row + this.#rowCount - 1, this.#column - 1);

    const styleName = attributes['style-name'] ?? this.#rowAttributes['default-cell-style-name'];
    const height = positiveIntegerIn(attributes['number-rows-spanned'], 1);
    const width = positiveIntegerIn(attributes['number-columns-spanned'], 1);
    for (let column = left; column < this.#column; column++) {
      const cell = cellOf(attributes, text, this.#styles.ofCell(styleName ?? this.#columnStyles[column] ?? 'Default'));
      for (let row = this.#row; row < this.#row + this.#rowCount; row++) {
        this.#builder.put(this.#sheet, row, column, row === this.#row ? cell : { ...cell });
        addMerge(this.#sheet, row, column, height, width);
      }
    }
  }

  #isHidden(family: string, { visibility = 'visible', 'style-name': style }: Attributes): boolean {
    return visibility !== 'visible' || this.#styles.hides(family, style);
  }
}
