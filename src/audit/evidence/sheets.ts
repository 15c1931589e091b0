import { namesSheet } from '../../mapping/layout/locate.ts';
import { groupBy, sumBy, unique } from '../../support/collections.ts';
import { memoizedWeakly } from '../../support/memo.ts';
import { fold } from '../../support/text.ts';
import { namesStorey } from '../../values/storeys.ts';
import { mentions } from '../../values/vocabulary.ts';
import type { Sheet } from '../../workbook/workbook.ts';
import type { Evidence } from './evidence.ts';
import { isLeftOutOnPurpose } from './on-purpose.ts';
import type { UnreadTable } from './unread.ts';

/** A sheet that lists rooms, whether it was read or not. */
export interface RoomSheet {
  sheet: Sheet;
  name: string;
  lines: { name: string; area: number }[];
  area: number;
  /** Its table, if it was not read. */
  unread?: UnreadTable;
  /** A person's mapping names it, or a total on another sheet counts it. */
  isMeant: boolean;
}

export function sheetsRead({ tables, totalsOfSheet, isDrafted }: Evidence): RoomSheet[] {
  const rows = groupBy(
    tables.flatMap(({ lines }) => lines),
    ({ sheet }) => sheet,
  );
  return [...rows].map(([sheet, lines]) => ({
    sheet,
    name: sheet.name,
    lines: lines.map(({ label, area }) => ({ name: label, area })),
    area: sumBy(lines, ({ area }) => area),
    isMeant:
      (!isDrafted && tables.some(({ table }) => namesSheet(table, sheet))) || totalsOfSheet.areCountedElsewhere(lines),
  }));
}

/** Those that nobody has decided to leave out. Hiding a sheet is such a decision. */
export function unreadSheets(evidence: Evidence): RoomSheet[] {
  return evidence.unread
    .filter((table) => !table.beside && !table.sheet.hidden && !isLeftOutOnPurpose(evidence, table))
    .map((unread) => ({ ...unread, name: unread.sheet.name, unread, isMeant: false }));
}

/** Each sheet is compared with one of each group before it, and no program has more versions. */
const MOST_COMPARED = 50;

/** The groups of sheets that hold the same part of the program, of which one at least is read. */
export function versionsAmong(evidence: Evidence): RoomSheet[][] {
  const groups: RoomSheet[][] = [];
  for (const sheet of [...sheetsRead(evidence), ...unreadSheets(evidence).filter(({ unread }) => unread?.fits)]) {
    const alike = groups.slice(-MOST_COMPARED).filter(([first]) => first && areVersions(first, sheet));
    const [group = [], ...others] = alike;
    if (alike.length === 0) groups.push(group);
    group.push(...others.flatMap((other) => other.splice(0)), sheet);
  }
  const position = ({ sheet }: RoomSheet): number => evidence.workbook.sheets.indexOf(sheet);
  return groups
    .filter((group) => unique(group.map(position)).length > 1 && group.some(({ unread }) => !unread))
    .map((group) => group.sort((a, b) => position(a) - position(b)));
}

/** The share of room names that two sheets have in common, if their names say that they are versions, and if not. */
const SHARED_BY_VERSIONS = 0.4;
const SHARED_BY_COPIES = 0.7;
/** Small departments share an office, a store and a toilet by chance. */
const FEWEST_TELLING_LINES = 5;

type Compared = Pick<RoomSheet, 'name' | 'lines' | 'area' | 'isMeant'>;

export function areVersions(a: Compared, b: Compared): boolean {
  if (a.isMeant && b.isMeant) return false;
  const shared = Math.max(shareIn(namesOf(a), namesOf(b)), shareIn(namesOf(b), namesOf(a)));
  const isSeries = stemOf(a.name) === stemOf(b.name);
  if (isSeries && [a, b].every(({ name }) => mentions(name, 'alternative'))) return true;
  if ([a, b].some(({ name }) => isCalledVersion(name))) return shared > SHARED_BY_VERSIONS;
  // Storeys, wings and wards repeat one another's rooms, and still add up.
  const areParts = (isSeries && !isDefaultName(a.name)) || [a, b].every(({ name }) => isCalledPlace(name));
  const isTelling = Math.min(a.lines.length, b.lines.length) >= FEWEST_TELLING_LINES || a.area === b.area;
  return !areParts && isTelling && shared > SHARED_BY_COPIES;
}

const DATE_OR_COPY_NUMBER = /\(\d\)$|\b(19|20)\d\d(?!\d)|\d{6}|\d\d[.-]\d\d/;

const isCalledVersion = (name: string): boolean =>
  DATE_OR_COPY_NUMBER.test(name) ||
  (['alternative', 'copy', 'existing'] as const).some((concept) => mentions(name, concept));

const isCalledPlace = (name: string): boolean =>
  namesStorey(name) || mentions(name, 'building') || /^-?\d\d?$/.test(name);

export const isDefaultName = (name: string): boolean =>
  /^(sheet|tabelle|feuil|blad|hoja|foglio|planilha|ark)\w* ?\d+$/i.test(name);

/** "Ward" of "Ward 2", "Ward B" and "Ward North". */
const stemOf = (name: string): string =>
  fold(name)
    .replace(/(\d+|[ _-]\S+)$/, '')
    .trim();

const namesOf = memoizedWeakly(({ lines }: Compared) => new Set(lines.map(({ name }) => fold(name))));

const shareIn = (names: Set<string>, others: Set<string>): number =>
  [...names].filter((name) => others.has(name)).length / Math.max(1, names.size);
