import { fold } from '../support/text.ts';
import { type Concept, mentions } from '../values/vocabulary.ts';
import type { Table } from './table.ts';

/** Every table is compared with the others, so no more than these are. */
const MOST_COMPARED = 50;

/**
 * Of tables with the same columns, drops one that stacks the others again, and all but one of those that are versions
 * of one another. Those that a summary lists are kept.
 */
export function withoutCopies(family: Table[], listed: Set<Table | undefined>): Table[] {
  if (family.length === 1 || family.every((table) => listed.has(table))) return family;
  const parts = family.filter((table) => family.length > MOST_COMPARED || listed.has(table) || !stacks(table, family));
  const rank = (table: Table): number =>
    4 * Number(listed.has(table)) +
    2 * Number(isCalled(table, 'proposed')) -
    2 * Number(isCalled(table, 'existing')) +
    Number(table.netArea > 0);
  const ranked = parts.toSorted((a, b) => rank(b) - rank(a));
  const isPart = (table: Table): boolean => listed.has(table) || isPlace(table);
  return ranked.filter(
    (table, at) =>
      listed.has(table) ||
      !ranked.slice(0, Math.min(at, MOST_COMPARED)).some((other) => areVersions(table, other, isPart)),
  );
}

function stacks(table: Table, family: Table[]): boolean {
  const inside = family.filter(
    (other) =>
      other.lines.length < table.lines.length * 0.8 &&
      areasOf(other).length > 2 &&
      shareIn(areasOf(other), areasOf(table)) > 0.8,
  );
  return inside.length > 1 && shareIn(areasOf(table), inside.flatMap(areasOf)) > 0.6;
}

/** Storeys and wings share most of their room names too, without being versions. */
function areVersions(a: Table, b: Table, isPart: (table: Table) => boolean): boolean {
  const shared = Math.max(shareIn(namesOf(a), namesOf(b)), shareIn(namesOf(b), namesOf(a)));
  if ([a, b].some((table) => isCalled(table, 'alternative', 'existing') || /\(\d\)$/.test(sheetName(table))))
    return shared > 0.4;
  return !(isPart(a) && isPart(b)) && shared > 0.7 && Math.min(a.lines.length, b.lines.length) > 7;
}

const isPlace = (table: Table): boolean =>
  isCalled(table, 'storey', 'building') ||
  /^\W*(l|b|[eou]g)?-?\d\d?\.? ?(f|[ou]g)?$/i.test(sheetName(table)) ||
  table.region.range !== undefined ||
  table.region.layout === 'forms';

const isCalled = (table: Table, ...concepts: Concept[]): boolean =>
  concepts.some((concept) => mentions(sheetName(table), concept));

const shareIn = <T>(items: T[], others: T[]): number => {
  const known = new Set(others);
  return items.filter((item) => known.has(item)).length / Math.max(1, items.length);
};
const areasOf = ({ lines }: Table): number[] => lines.flatMap(({ area }) => area || []);
const namesOf = ({ lines }: Table): string[] => lines.map(({ label }) => fold(label));
const sheetName = ({ region }: Table): string => region.grid.sheet.name;
