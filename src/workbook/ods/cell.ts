import { numberCell } from '../display.ts';
import { numberIn } from '../markup/attributes.ts';
import { cellOfFontRuns } from '../markup/looks.ts';
import { dateCell, showsNumber } from '../markup/numbers.ts';
import type { Cell, Style } from '../workbook.ts';
import { type Attributes, isTrue } from '../xml.ts';
import type { CellText } from './cell-text.ts';
import { excelFormula } from './formula.ts';

type ValueReader = (attributes: Attributes, shown: string, style: Style) => Cell | undefined;

const readNumber: ValueReader = (attributes, shown, style) => {
  const value = numberIn(attributes.value);
  if (value === undefined) return undefined;
  if (style.format) return numberCell(value, style, false);
  if (attributes['value-type'] === 'percentage')
    return { value, style: { ...style, format: /^\d+ ?%$/.test(shown) ? '0%' : '0.00%' } };
  const saysMore = shown.replace(',', '.') !== String(value) && showsNumber(shown, value);
  return saysMore ? { value, style, text: shown } : { value, style };
};

const DURATION = /^P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/;

const readTime: ValueReader = (attributes, _, style) => {
  const match = DURATION.exec(attributes['time-value'] ?? '');
  if (!match) return undefined;
  const [days = 0, hours = 0, minutes = 0, seconds = 0] = match.slice(1).map((part) => numberIn(part));
  const value = days + (hours + (minutes + seconds / 60) / 60) / 24;
  return numberCell(value, { ...style, format: style.format ?? 'hh:mm:ss' }, false);
};

const READERS = new Map<string | undefined, ValueReader>([
  ['float', readNumber],
  ['percentage', readNumber],
  ['currency', readNumber],
  ['time', readTime],
  ['date', (attributes, _, style) => dateCell(attributes['date-value'] ?? '', style)],
  ['boolean', ({ 'boolean-value': value }, _, style) => (value ? { value: isTrue(value), style } : undefined)],
]);

/** OpenOffice stores an error as the number 0, and only its text tells. */
const ERROR_TEXT = /^(#[A-Z/0]+[!?]|#N\/A|Err:\d+)$/;

/** Whether a cell holds anything, which most of those in a file do not. */
export const isFilled = (attributes: Attributes, { runs }: CellText): boolean =>
  runs.some(({ text }) => text.trim() !== '') ||
  READERS.has(attributes['value-type']) ||
  !!(attributes.formula || attributes['string-value']);

export function cellOf(attributes: Attributes, text: CellText, style: Style): Cell {
  const formula = attributes.formula && excelFormula(attributes.formula);
  const cell = resultOf(attributes, text, style) ?? { value: formula ? { formula } : '', style };
  if (formula) cell.formula = formula;
  return cell;
}

function resultOf(attributes: Attributes, { runs, hasParagraph }: CellText, style: Style): Cell | undefined {
  const { 'value-type': type, 'string-value': stored, formula } = attributes;
  const shown = runs.map(({ text }) => text).join('');
  const isError = [type, attributes['calcext:value-type']].includes('error') || (formula && ERROR_TEXT.test(shown));
  if (isError) return { value: { error: shown || stored || '#VALUE!' }, style };

  const { bold, struck } = style;
  const setRuns = runs.map((run) => ({ bold, struck, ...run }));
  const written = shown ? cellOfFontRuns(setRuns, style) : undefined;
  const typed = READERS.get(type)?.(attributes, shown, written?.style ?? style) ?? written;
  if (typed) return typed;
  // An empty text is a result; a number without a value is not.
  const isEmptyText = !READERS.has(type) && hasParagraph;
  return stored !== undefined || isEmptyText ? { value: stored ?? '', style } : undefined;
}
