import { sumBy, unique } from '../support/collections.ts';
import { memoized } from '../support/memo.ts';
import { parseAmount } from '../values/amount.ts';
import { isJust, mentions } from '../values/vocabulary.ts';
import type { Column, Region } from './column.ts';
import type { Figures } from './figures.ts';
import { ratiosIn } from './grossing-steps.ts';
import type { Labels } from './labels.ts';
import { isGrossingStep, isLine, type Row } from './rows.ts';
import { findParts, findTotalsAbove } from './totals-above.ts';
import { findTotalsBelow } from './totals-below.ts';
import { unwordedTotals } from './unworded-totals.ts';

/** Gives every row its role. Returns the rows with numbers that nothing explains, which are left out. */
export function assignRoles(rows: Row[], region: Region, labels: Labels, figures: Figures, gross?: Column): Row[] {
  const hasProducts = rows.filter(({ isProduct }) => isProduct).length * 3 > rows.filter(({ stated }) => stated).length;
  const [department] = labels.department.slice(-1);
  findParts(rows, !!figures.totalArea);
  const thereof = leaveOutThereof(rows);
  findTotalsAbove(rows, hasProducts, (at) => labels.number?.texts[at]);
  const { totals, closeAll } = unwordedTotals(rows, region);
  // One such row may be chance, and is left to the doubts.
  if (closeAll && totals.length > 1) for (const row of totals) row.sums ??= 'above';
  findTotalsBelow(rows, region, hasProducts, (at) => department?.texts[at] ?? labels.storey?.texts[at]);
  if (gross) findGrossTotals(rows, gross);
  const unexplained = [...(hasProducts ? dropLooseFigures(rows) : []), ...endTable(rows)];
  findTotalsInText(rows);
  sortOutBareRows(rows, !!figures.quantity || !!figures.totalArea);
  levelHeadings(rows);
  const isSettled = rows.filter(isLine).every(({ isConfirmed }) => isConfirmed);
  return unique([...unexplained, ...lostGrossing(rows, region), ...(isSettled ? [] : thereof)]);
}

/** "Of which stage" is within the room above it. */
function leaveOutThereof(rows: Row[]): Row[] {
  const isThereof = memoized((word: string) => isJust(word, 'thereof'));
  const startsSo = ({ label }: Row): boolean => isThereof(/^\W*(of which|\p{L}+)/iu.exec(label)?.[1] ?? '');
  const found = rows.filter((row) => !row.role && row.area && rows[row.at - 1]?.area && startsSo(row));
  for (const row of found) row.role = 'ignore';
  return found;
}

/** Where lines have a column of gross areas, a last total may stand in that column alone. */
function findGrossTotals(rows: Row[], gross: Column): void {
  for (const row of rows.filter(({ role, at }) => !role && (gross.amounts[at]?.value ?? 0) > 5)) {
    if (mentions(row.label, 'gross') || mentions(row.label, 'total'))
      Object.assign(row, { role: 'gross', isConfirmed: true });
  }
}

/** Grossing that was left out, beside other grossing that was applied, makes the gross area too small. */
function lostGrossing(rows: Row[], region: Region): Row[] {
  const hasGross = rows.some(({ role }) => role === 'gross');
  const isLost = (row: Row): boolean =>
    (row.role === 'ignore' || row.role === 'end') &&
    (mentions(row.label, 'grossing') || mentions(row.label, 'gross')) &&
    // A ratio under the gross area is only derived from it.
    ((row.stated ?? 0) > 5 || (!hasGross && ratiosIn(row, region).length > 0));
  return rows.some(isGrossingStep) ? rows.filter(isLost) : [];
}

/** Where lines have a quantity and a unit area, a bare number under the last net total is some other figure. */
function dropLooseFigures(rows: Row[]): Row[] {
  const total = rows.findLastIndex(({ role, isConfirmed }) => role === 'total' && isConfirmed);
  const after = total < 0 ? [] : rows.slice(total + 1).filter(isLine);
  const loose = after.some(({ isProduct, isConfirmed }) => isProduct || isConfirmed) ? [] : after;
  for (const row of loose) row.role = 'ignore';
  return loose.filter(({ stated }) => stated);
}

/** A table ends at its last total if no further block of lines follows, or else where notes follow after a gap. */
function endTable(rows: Row[]): Row[] {
  const isSum = ({ role }: Row): boolean => role !== undefined && !['line', 'part', 'heading', 'ignore'].includes(role);
  const last = rows.findLastIndex((row) => isSum(row) && row.isConfirmed);
  const tail = rows.slice(
    Math.max(
      last,
      rows.findLastIndex((row) => isSum(row) && row.at <= (rows[last]?.at ?? -9) + 6),
    ) + 1,
  );
  const lines = tail.filter(isLine);
  const isBlock =
    lines.some(({ isProduct }) => isProduct) ||
    (lines.length > 1 && !tail[0]?.hasFigures && !tail[0]?.afterGap) ||
    lines.length > 6;
  if (last >= 0 && !isBlock && tail[0]) {
    for (const row of tail) row.role = row === tail[0] ? 'end' : 'ignore';
    return lines.filter(({ stated }) => stated);
  }
  const lastArea = rows.findLastIndex((row) => row.area !== undefined || row.quantity !== undefined || isSum(row));
  const notes = rows.findIndex(
    (row, at) => at > lastArea && lastArea >= 0 && row.index > (rows[at - 1]?.index ?? 0) + (row.isBare ? 1 : 2),
  );
  for (const [at, row] of notes < 0 ? [] : [...rows.slice(notes).entries()]) row.role = at === 0 ? 'end' : 'ignore';
  return [];
}

/** "Net area = 1321.6 m²" and "Grand total: 22". */
function findTotalsInText(rows: Row[]): void {
  const lines = rows.filter(isLine);
  const [area, count] = [sumBy(lines, (line) => line.area), sumBy(lines, ({ quantity }) => quantity ?? 1)];
  for (const row of rows.filter(({ role }) => !role)) {
    const [, words = '', figure = ''] = /^(.*?)[:=] ?(\d[^:=]*)$/.exec(row.label.slice(0, 300)) ?? [];
    if (!(['total', 'net', 'gross', 'grossing'] as const).some((concept) => mentions(words, concept))) continue;
    const { value = 0, step = 1 } = parseAmount(figure, '.') ?? {};
    row.inText = Math.abs(area - value) <= step / 2 ? 'area' : count === value ? 'quantity' : undefined;
    row.role = row.inText ? 'total' : 'ignore';
  }
  if (rows.some(({ inText }) => inText === 'area')) for (const line of lines) line.isConfirmed = true;
}

/** A row without figures is a heading, a note, or a room whose area is not known yet. */
function sortOutBareRows(rows: Row[], countsLines: boolean): void {
  const open = rows.filter(({ role, label }) => !role && label);
  const bare = open.filter(({ isBare }) => isBare);
  const isSet = (row: Row): boolean =>
    row.bold ||
    !row.isNamed ||
    row.afterGap ||
    row.at === 0 ||
    /:$/.test(row.label) ||
    !['line', undefined].includes(rows[row.at - 1]?.role);
  const areHeadings = countsLines || bare[0]?.at === 0 || bare.filter(isSet).length * 2 >= bare.length;
  const looksLikeHeading = (row: Row): boolean => {
    if (row.isBare) return areHeadings || (row.bold && isSet(row));
    const followsHeading = areHeadings && bare.length > 0 && rows[row.at - 1]?.role === 'heading' && !row.hasFigures;
    return !row.isNamed || row.bold || countsLines || followsHeading;
  };
  const roleOf = (row: Row): Row['role'] => {
    const isNote = /^[(*[]/.test(row.label) || row.label.length > 80;
    if (isNote && (row.isBare || countsLines)) return 'ignore';
    if (!looksLikeHeading(row)) return 'line';
    const isLast = rows[row.at + 1] === undefined;
    return isLast || (countsLines && !row.isBare && !isSet(row)) ? 'ignore' : 'heading';
  };
  for (const row of open) row.role = roleOf(row);
}

/** Headings that look alike are of one level, and a look that directly follows another lies inside it. */
function levelHeadings(rows: Row[]): void {
  const hasSums = rows.some(({ role, stated }) => role === 'heading' && stated);
  const lookOf = ({ bold, lead, indent, label }: Row): string =>
    [bold, lead?.column, indent, label === label.toUpperCase()].join();
  const levels = new Map<string, number>();
  for (const row of rows.filter(({ role }) => role === 'heading')) {
    const above = rows[row.at - 1];
    const outer = above?.role === 'heading' && lookOf(above) !== lookOf(row) ? (above.level ?? 0) : 0;
    const inside = rows[row.at + 1]?.isConfirmed && hasSums ? Math.max(0, ...levels.values()) : 0;
    row.level ??= levels.get(lookOf(row)) ?? Math.max(outer, inside) + 1;
    if (!levels.has(lookOf(row))) levels.set(lookOf(row), row.level);
  }
}
