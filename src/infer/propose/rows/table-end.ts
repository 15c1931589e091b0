import { columnLetters } from '../../../support/address.ts';
import { fold } from '../../../support/text.ts';
import { convertUnit } from '../../../support/units.ts';
import { unitInLabel } from '../../../values/unit-names.ts';
import { conceptsIn, isJust, mentions } from '../../../values/vocabulary.ts';
import type { Column } from '../../evidence/column.ts';
import { isBare, type RowFacts } from '../../evidence/row.ts';
import { areaColumnOf, type FigureColumns, figureColumns } from '../figures.ts';
import type { Parse } from './parse.ts';

/** Another table has its first entry within this many rows of its header. */
const ROWS_TO_FIRST_ENTRY = 3;

/**
 * Deals with the rows that have words where the figures stand. One that could head these columns too opens a block. Any
 * other heads another table, and its position is returned.
 */
export function findOtherHeaders(parse: Parse, figures: FigureColumns, name: Column): number | undefined {
  const columns = figureColumns(figures).flatMap((column) => column.derivation?.from ?? column);
  for (const row of areaColumnOf(figures) ? parse.rows.filter(({ isHeaderLike }) => isHeaderLike) : []) {
    const own = name.textAt(row.at);
    const texts = columns.map((column) => column.textAt(row.at)).filter(Boolean);
    const isHeader =
      texts.some((text) => conceptsIn(text).size > 0 || unitInLabel(text, 'area')) ||
      isJust(own, 'name') ||
      row.bold ||
      row.afterGap;
    const fits = columns.every((column) => couldHead(column, column.textAt(row.at), column === figures.quantity));
    const isOverview = isJust(own, 'department') && !name.says('department');
    if (fits && !isOverview) {
      const isOwnHead =
        mentions(row.label, 'name') &&
        row.isNamed &&
        (isJust(own, 'name') || name.heads.some(({ text }) => fold(text) === fold(own)));
      const isTitle = !isOwnHead && columns.every(({ index }) => index > (row.lead?.column ?? Infinity));
      parse.set(row, isTitle ? 'heading' : 'ignore');
    } else if (
      isHeader &&
      parse.rows.slice(row.at + 1, row.at + 1 + ROWS_TO_FIRST_ENTRY).some(({ spots }) => spots.length > 1)
    )
      return row.at;
  }
  return undefined;
}

function couldHead(column: Column, text: string, isQuantity: boolean): boolean {
  const isSame = [column.heading ?? '', ...column.heads.map((head) => head.text)].some(
    (each) => fold(each) === fold(text),
  );
  if (text === '' || isSame) return true;
  const [concepts, unit] = [conceptsIn(text), unitInLabel(text, 'area')];
  if (concepts.has('other') || (unit && column.hasAreaUnit && unit !== column.unit)) return false;
  return isQuantity
    ? concepts.has('quantity') || concepts.has('number')
    : !!unit || (['area', 'total', 'net'] as const).some((each) => concepts.has(each));
}

const FT2_IN_A_M2 = convertUnit(1, 'm2', 'ft2');

/** Both figures are rounded, so their ratio may be off by this share. */
const ROUNDING_OF_CONVERSION = 0.02;

/** Under a merged name, a second row may give the same area in the other unit. */
export function findSecondUnits(parse: Parse, area: Column | undefined): void {
  for (const row of parse.rows.filter(({ continues }) => continues)) {
    const ratio = (row.stated ?? 0) / (parse.rows[row.at - 1]?.stated ?? 0);
    if (![ratio, 1 / ratio].some((each) => Math.abs(each / FT2_IN_A_M2 - 1) < ROUNDING_OF_CONVERSION)) continue;
    const units = area?.unitColumn;
    parse.set(row, 'ignore', { when: units && { [`$${columnLetters(units.index)}`]: units.textAt(row.at) } });
  }
}

/** After its last total, a table may have this many rows of ratios and remarks. */
const LONGEST_TAIL = 6;

/** A table ends at its last total if no further block of lines follows, or else where notes follow after a gap. */
export function findEnd(parse: Parse): void {
  const { rows } = parse;
  const isSum = (row: RowFacts): boolean =>
    !['line', 'part', 'heading', 'ignore', undefined].includes(parse.roleOf(row)) && !parse.verdicts[row.at]?.of;
  const proven = rows.findLastIndex((row) => isSum(row) && parse.verdicts[row.at]?.evidence !== undefined);
  const tail = rows.slice(rows.findLastIndex((row) => isSum(row) && row.at <= proven + LONGEST_TAIL) + 1);
  const lines = tail.filter((row) => parse.roleOf(row) === 'line');
  const [first] = tail;
  const isHeaded = !!first && !first.hasFigures && lines.length > (first.afterGap ? 1 : 0);
  const isSurelyRoom = (line: RowFacts): boolean => line.isProduct || line.number !== '' || parse.confirmed.has(line);
  const isBlock = lines.some(isSurelyRoom) || (isHeaded && !parse.looks.hasProducts) || lines.length > LONGEST_TAIL;
  const isSubtotal = /^(sub|sous|zwischen|del)/i.test(rows[proven]?.label ?? '') && !parse.looks.hasProducts;
  const isOutdoorNote =
    !!first && !first.hasFigures && mentions(first.label, 'outdoor') && lines.every(({ stated }) => !stated);
  const goesOn = (isBlock && !isOutdoorNote) || (isSubtotal && lines.length > 0);
  if (proven >= 0 && first && !goesOn) {
    parse.unexplained.push(...lines.filter(({ stated }) => stated));
    endAt(parse, first.at);
    return;
  }
  const lastFigure = rows.findLastIndex((row) => row.area !== undefined || row.quantity !== undefined || isSum(row));
  // Notes start after one blank row, or after two if they have several cells.
  const isSetApart = (row: RowFacts): boolean => row.index > (rows[row.at - 1]?.index ?? 0) + (isBare(row) ? 1 : 2);
  const notes = rows.find((row) => lastFigure >= 0 && row.at > lastFigure && isSetApart(row));
  if (notes) endAt(parse, notes.at);
}

export function endAt(parse: Parse, at: number): void {
  for (const row of parse.rows.slice(at)) parse.set(row, row.at === at ? 'end' : 'ignore');
}
