import { areVersions } from '../../audit/evidence/sheets.ts';
import { memoizedWeakly } from '../../support/memo.ts';
import { fold } from '../../support/text.ts';
import { mentions } from '../../values/vocabulary.ts';
import { shareOf } from '../evidence/frame.ts';
import type { SummaryTable } from './summaries.ts';
import type { ProposedTable } from './tables.ts';

export const asSheet = memoizedWeakly(({ frame, lines, netArea }: ProposedTable) => ({
  name: frame.grid.sheet.name,
  lines: lines.map(({ label, area = 0 }) => ({ name: label, area })),
  area: netArea,
  isMeant: false,
}));

/** Every table is compared with those that are kept, so no more than these are. */
const MOST_COMPARED = 50;

/** Which of several versions of a list is kept: one that the summary lists, or by its name, or the later revision. */
const VERSION = { listed: 4, proposed: 2, existing: -3, later: 1 / 1000 };

/** Drops the hidden tables, one that stacks the others again, and all but one of those that are versions of one list. */
export function withoutVersions(family: ProposedTable[], summary: SummaryTable | undefined): ProposedTable[] {
  const isListed = (table: ProposedTable): boolean => !!summary?.sources.includes(table);
  const visible = family.filter(({ frame }) => !frame.grid.sheet.hidden);
  const parts = (visible.length > 0 ? visible : family).filter(
    (table) => family.length > MOST_COMPARED || isListed(table) || !stacks(table, family),
  );
  const says = (table: ProposedTable, ...concepts: Parameters<typeof mentions>[1][]): number =>
    Number(concepts.some((concept) => mentions(table.frame.grid.sheet.name, concept)));
  const isRevision = (table: ProposedTable): boolean =>
    /\b(rev|v|version|stand)\b|\bv\d|20\d\d/i.test(table.frame.grid.sheet.name);
  // Of options the first is taken, and of revisions the last.
  const rank = (table: ProposedTable): number =>
    VERSION.listed * Number(isListed(table)) +
    VERSION.proposed * says(table, 'proposed', 'revised') +
    VERSION.existing * says(table, 'existing', 'copy') +
    (isRevision(table) ? parts.indexOf(table) * VERSION.later : 0);
  const kept: ProposedTable[] = [];
  const ranked = parts.toSorted((a, b) => rank(b) - rank(a));
  for (const [at, table] of ranked.entries()) {
    const isVersion = (other: ProposedTable): boolean =>
      other.frame.grid.sheet !== table.frame.grid.sheet && areVersions(asSheet(table), asSheet(other));
    if (isListed(table) || !ranked.slice(0, Math.min(at, MOST_COMPARED)).some(isVersion)) kept.push(table);
  }
  return parts.filter((table) => kept.includes(table));
}

const entriesOf = memoizedWeakly(
  ({ lines }: ProposedTable) => new Set(lines.map(({ label, area }) => `${fold(label)} ${area}`)),
);

const shareIn = (table: ProposedTable, others: ProposedTable[]): number =>
  shareOf([...entriesOf(table)], (entry) => others.some((other) => entriesOf(other).has(entry)));

/** A part has a few lines, is clearly shorter than the whole, and most of its lines come again there. */
const PART = { fewestLines: 3, longest: 0.8, repeated: 0.8 };

/** The parts must make up more than this share of the whole. */
const MOSTLY_PARTS = 0.6;

/** Whether a table lists the lines of several others again, as a sheet "All rooms" does. */
function stacks(table: ProposedTable, family: ProposedTable[]): boolean {
  const isPart = (other: ProposedTable): boolean =>
    other.lines.length < table.lines.length * PART.longest &&
    other.lines.length >= PART.fewestLines &&
    shareIn(other, [table]) > PART.repeated;
  const parts = family.filter(isPart);
  return parts.length > 1 && shareIn(table, parts) > MOSTLY_PARTS;
}
