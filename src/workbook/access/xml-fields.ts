import type { Cell, Sheet } from '../workbook.ts';

/** What the schema inside an export says of a field. Most exports have none. */
export interface Declaration {
  jetType?: string;
  isRich?: boolean;
}

const NUMBER_TYPES = ['single', 'double', 'currency', 'decimal'];
const NUMBER = /^-?(\d+\.?\d*|\.\d+)(E[+-]?\d+)?$/i;
/** Access writes a number with no zero to spare, so 007 and 1.10 come from a text field. */
const SPARE_ZERO = /^-?0\d|\.\d*0$/;
/** Access puts every line of rich text in a block. */
const RICH_TEXT = /^\s*<(div|ul|ol|blockquote)[\s>].*<\/(div|ul|ol|blockquote)>\s*$/s;

/** Turns the texts of a column into what they stand for: numbers, or rich text without its markup. */
export async function interpretField(sheet: Sheet, column: number, { jetType, isRich }: Declaration): Promise<void> {
  const cells = sheet.rows.slice(1).flatMap((row) => row[column] ?? []);
  const textOf = ({ value }: Cell): string => String(value).trim();
  if (jetType === undefined ? areDecimals(cells.map(textOf)) : NUMBER_TYPES.includes(jetType)) {
    for (const cell of cells) {
      const text = textOf(cell);
      if (NUMBER.test(text) && Number.isFinite(Number(text))) Object.assign(cell, { value: Number(text), text });
    }
    return;
  }
  const rich = cells.filter((cell) => isRich ?? RICH_TEXT.test(textOf(cell)));
  if (rich.length === 0) return;
  const { richMemoCell } = await import('./rich-memo.ts');
  for (const cell of rich) Object.assign(cell, richMemoCell(textOf(cell)));
  // A memo can be nothing but markup, and a blank cell is absent.
  for (const row of sheet.rows) if (row?.[column]?.value === '') delete row[column];
}

/** Whole numbers read the same as text, and may be codes. */
const areDecimals = (texts: string[]): boolean =>
  texts.some((text) => text.includes('.')) && texts.every((text) => NUMBER.test(text) && !SPARE_ZERO.test(text));
