import { columnLetters } from '../../../support/address.ts';
import { fold } from '../../../support/text.ts';
import { convertUnit } from '../../../support/units.ts';
import { unitInLabel } from '../../../values/unit-names.ts';
import { conceptsIn, isJust, mentions } from '../../../values/vocabulary.ts';
import type { Column } from '../../evidence/column.ts';
import { isBare, type Row } from '../../evidence/row.ts';
import type { Parse } from './parse.ts';

/**
 * Deals with the rows that have words where the figures stand. One that could head these columns too opens a block. Any
 * other heads another table, and its position is returned.
 */
export function findOtherHeaders(parse: Parse, area: Column | undefined, name: Column): number | undefined {
  for (const row of area ? parse.rows.filter(({ isHeaderLike }) => isHeaderLike) : []) {
    const [text, own] = [area?.textAt(row.at) ?? '', name.textAt(row.at)];
    const concepts = conceptsIn(text);
    const unit = unitInLabel(text, 'area');
    const isArea =
      (concepts.has('area') || concepts.has('total') || concepts.has('net') || !!unit) && !concepts.has('other');
    const isSame =
      text === '' ||
      area?.heads.some((head) => fold(head.text) === fold(text)) ||
      fold(area?.heading ?? '') === fold(text);
    const isOverview = mentions(own, 'department') && !mentions(own, 'name');
    const headsNumbers = parse.rows.slice(row.at + 1, row.at + 4).some(({ spots }) => spots.length > 1);
    const isHeader = concepts.size > 0 || !!unit || mentions(own, 'name') || row.bold || row.afterGap;
    if (!isHeader && !isSame) continue;
    if ((isSame || (isArea && (!unit || !area?.hasAreaUnit || unit === area.unit))) && !isOverview) {
      const isTitle =
        row.label !== '' &&
        !isJust(row.label, 'name') &&
        !name.heads.some(
          (head) => head.row >= 0 && fold(head.text) === fold(row.label) && row.at > 0 && isJust(own, 'name'),
        );
      parse.set(row, isTitle && !row.isNamed ? 'heading' : isTitle && !mentions(own, 'name') ? 'heading' : 'ignore');
    } else if (headsNumbers) return row.at;
  }
  return undefined;
}

const FEET_IN_A_METRE = convertUnit(1, 'm2', 'ft2');

/** Under a merged name, a second row may give the same area in the other unit. */
export function findSecondUnits(parse: Parse, area: Column | undefined): void {
  for (const row of parse.rows.filter(({ continues }) => continues)) {
    const ratio = (row.stated ?? 0) / (parse.rows[row.at - 1]?.stated ?? 0);
    if (![ratio, 1 / ratio].some((each) => Math.abs(each / FEET_IN_A_METRE - 1) < 0.02)) continue;
    const units = area?.unitColumn;
    parse.set(row, 'ignore', { when: units && { [`$${columnLetters(units.index)}`]: units.textAt(row.at) } });
  }
}

/** After its last total, a table may have this many rows of ratios and remarks. */
const LONGEST_TAIL = 6;

/** A table ends at its last total if no further block of lines follows, or else where notes follow after a gap. */
export function findEnd(parse: Parse): void {
  const { rows } = parse;
  const isSum = (row: Row): boolean =>
    !['line', 'part', 'heading', 'ignore', undefined].includes(parse.roleOf(row)) && !parse.verdicts[row.at]?.of;
  const proven = rows.findLastIndex((row) => isSum(row) && parse.verdicts[row.at]?.evidence !== undefined);
  const tail = rows.slice(rows.findLastIndex((row) => isSum(row) && row.at <= proven + LONGEST_TAIL) + 1);
  const lines = tail.filter((row) => parse.roleOf(row) === 'line');
  const [first] = tail;
  const isHeaded = !!first && !first.hasFigures && lines.length > (first.afterGap ? 1 : 0);
  const isBlock =
    lines.some((line) => line.isProduct || parse.confirmed.has(line)) ||
    (isHeaded && !parse.looks.hasProducts) ||
    lines.length > LONGEST_TAIL;
  const isSubtotal = /^(sub|sous|zwischen|del)/i.test(rows[proven]?.label ?? '') && !parse.looks.hasProducts;
  if (proven >= 0 && first && !isBlock && !(isSubtotal && lines.length > 0)) {
    parse.unexplained.push(...lines.filter(({ stated }) => stated));
    endAt(parse, first.at);
    return;
  }
  const lastFigure = rows.findLastIndex((row) => row.area !== undefined || row.quantity !== undefined || isSum(row));
  const notes = rows.find(
    (row) =>
      lastFigure >= 0 && row.at > lastFigure && row.index > (rows[row.at - 1]?.index ?? 0) + (isBare(row) ? 1 : 2),
  );
  if (notes) endAt(parse, notes.at);
}

export function endAt(parse: Parse, at: number): void {
  for (const row of parse.rows.slice(at)) parse.set(row, row.at === at ? 'end' : 'ignore');
}
