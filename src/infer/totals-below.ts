import { isJust, mentions } from '../values/vocabulary.ts';
import type { Region } from './column.ts';
import { grossingOf, percentagesFrom, ratiosIn } from './grossing-steps.ts';
import { addsUpTo, isGrossingStep, type Row, strangeWordsIn } from './rows.ts';
import { RunningSums } from './running-sums.ts';

/** What is known on the way down a table. */
interface Walk {
  rows: Row[];
  region: Region;
  /** Its lines have a quantity and a unit area, so a row without them stands out. */
  hasProducts: boolean;
  sums: RunningSums;
  /** Where the lines start that the row above speaks about, if it is a total or a factor. */
  scope?: number;
  /** The number of lines above the last total that lines have followed. */
  closed: number;
}

interface Clues {
  /** Its label has a word for a total. */
  isWorded: boolean;
  /** It looks unlike a line. */
  isMarked: boolean;
  speaksOf(concept: 'net' | 'gross' | 'grossing'): boolean;
}

/** Gives the row its role if it is of one kind, and says whether it was. */
type Reading = (row: Row, walk: Walk, clues: Clues) => boolean;

/** Goes down the rows, and finds the totals under their lines, the grossing steps and the repeats. */
export function findTotalsBelow(
  rows: Row[],
  region: Region,
  hasProducts: boolean,
  groupAt: (at: number) => string | undefined,
): void {
  const sums = new RunningSums();
  const walk: Walk = { rows, region, hasProducts, sums, scope: undefined, closed: 0 };
  const boldLines = rows.filter((row) => row.bold && row.stated).length * 2 > rows.filter((row) => row.stated).length;
  let group: string | undefined;

  for (const row of rows) {
    if (row.role === 'part' || row.role === 'ignore' || (row.role && isGrossingStep(row))) continue;
    if (row.afterGap || !row.hasFigures || row.role === 'heading') sums.mark();
    if (row.role === 'heading' || (!row.hasFigures && !ratiosIn(row, region).length)) continue;

    const { label, isProduct } = row;
    const isMarked = !row.isNamed || (row.bold && !boldLines) || (hasProducts && !isProduct) || row.sums === 'above';
    const maySpeak = !isProduct && (isMarked || walk.scope !== undefined || !hasProducts);
    const clues: Clues = {
      isWorded: label.length < 80 && mentions(label, 'total'),
      isMarked,
      speaksOf: (concept) => maySpeak && mentions(label, concept),
    };
    if (READINGS.some((read) => read(row, walk, clues)) || !row.hasFigures) continue;

    const next = groupAt(row.at);
    if (walk.scope !== undefined || (next && next !== group)) sums.mark();
    if (walk.scope !== undefined) walk.closed = sums.lines.length;
    row.role = 'line';
    walk.scope = undefined;
    group = next ?? group;
    sums.add(row);
  }
}

const asSum: Reading = (row, walk, { isWorded, isMarked, speaksOf }) => {
  const { sums } = walk;
  const namesBasis = speaksOf('net') || speaksOf('gross');
  if (!row.stated || !(isWorded || isMarked || namesBasis)) return false;
  const net = sums.startOf(row, 'net');
  const start = net ?? sums.startOf(row, 'gross');
  if (start === undefined) return false;

  const isOfSeveral = sums.lines.length - start > 1;
  const standsOut = !row.isNamed || !!row.sums;
  // A row that equals the one line above it needs more to show for itself.
  const isCredible = isWorded
    ? isOfSeveral || !row.isProduct
    : standsOut || (isOfSeveral ? !row.isProduct : namesBasis && strangeWordsIn(row.label) === 0);
  if (!isCredible) return false;
  row.role = net === undefined ? 'gross' : 'total';
  if (isOfSeveral || isWorded || row.sums) for (const line of sums.lines.slice(start)) line.isConfirmed = true;
  row.isConfirmed = true;
  walk.scope = start;
  return true;
};

/** "× 3 wards" under the total of one. */
const asRepeat: Reading = (row, { sums, scope }) => {
  const { quantity = 0, each, isProduct } = row;
  if (scope === undefined || isProduct || quantity <= 1 || !Number.isInteger(quantity)) return false;
  const block = sums.since(scope, 'net');
  if ((each ?? block) !== block || !addsUpTo(quantity * block, row)) return false;
  row.role = 'repeat';
  sums.grow((quantity - 1) * block, true);
  return true;
};

const asPercentages: Reading = (row, { rows, region, sums, scope }) => {
  const found = scope === undefined ? undefined : percentagesFrom(row, rows, region, sums.since(scope, 'gross'));
  if (!found) return false;
  for (const each of found.run) each.role = found.kind;
  sums.grow(found.added, false);
  return true;
};

const asGrossingStep: Reading = (row, walk, { isMarked }) => {
  const { rows, region, sums, scope, closed } = walk;
  if (row.isProduct && !mentions(row.label, 'grossing')) return false;
  const step = grossingOf(row, rows[row.at + 1], region, sums, [scope ?? closed, 0], isMarked || scope !== undefined);
  if (!step) return false;
  row.role = step.kind;
  sums.grow(step.added, false);
  walk.scope = step.from;
  return true;
};

const asGrossByName: Reading = (row, walk, { isWorded, isMarked, speaksOf }) => {
  const from = walk.scope ?? walk.closed;
  if (!speaksOf('gross') || walk.rows[row.at - 1]?.role === 'gross') return false;
  if (!isWorded && !isMarked && (row.stated ?? 0) <= walk.sums.since(from, 'net')) return false;
  row.role = 'gross';
  walk.scope = from;
  return true;
};

const asWrongTotal: Reading = (row, walk, { isWorded }) => {
  const isTotal =
    isTotalByName(row, isWorded, walk.sums.since(walk.closed, 'net'), walk.hasProducts) ||
    (!row.isProduct && (row.sums === 'above' || (!row.isNamed && !row.label && !!row.stated)));
  if (!isTotal) return false;
  row.role = 'total';
  walk.scope ??= walk.closed;
  return true;
};

const asAllowance: Reading = (row, { rows, region, sums, scope }) => {
  if (scope === undefined || !row.stated || ratiosIn(row, region).length > 0 || !isBetweenNetAndGross(rows, row.at))
    return false;
  row.role = 'allowance';
  sums.grow(row.stated, false);
  return true;
};

/** Named as circulation or the like, but no arithmetic bears it out. It is an allowance if it is an area under a total. */
const asGrossingByName: Reading = (row, { region, hasProducts, sums, scope }, { speaksOf }) => {
  if (!speaksOf('grossing')) return false;
  const hasRatio = ratiosIn(row, region).length > 0;
  if (!hasRatio && !(scope !== undefined && (hasProducts || strangeWordsIn(row.label) === 0))) return false;
  const area = (row.stated ?? 0) > 5 ? row.stated : undefined;
  row.role = area && !hasRatio ? 'allowance' : 'ignore';
  if (area) sums.grow(area, false);
  return true;
};

/** From what arithmetic proves to what only a name suggests. A row that is none of these is a line. */
const READINGS = [
  asSum,
  asRepeat,
  asPercentages,
  asGrossingStep,
  asGrossByName,
  asWrongTotal,
  asAllowance,
  asGrossingByName,
];

/** Bare figures between a net total and a gross one are what makes the difference, whatever they are called. */
function isBetweenNetAndGross(rows: Row[], at: number): boolean {
  const above = rows.slice(Math.max(0, at - 12), at).findLast(({ role }) => role === 'total' || role === 'line');
  const below = rows
    .slice(at, at + 12)
    .find(
      ({ label, isProduct }) => isProduct || (['total', 'net', 'gross'] as const).some((word) => mentions(label, word)),
    );
  const says = (row: Row | undefined, word: 'net' | 'gross'): boolean =>
    !!row && !row.isProduct && mentions(row.label, word);
  return (
    above?.role === 'total' && says(above, 'net') && below !== rows[at] && says(below, 'gross') && !says(below, 'net')
  );
}

/** A total that does not add up is still a total if its name leaves no doubt; a room may have the word in its name. */
function isTotalByName(
  { label, stated = 0, isProduct, isNamed, bold }: Row,
  isWorded: boolean,
  run: number,
  hasProducts: boolean,
): boolean {
  if (!isWorded)
    return (
      !isProduct &&
      mentions(label, 'net') &&
      stated > run / 2 &&
      run > 0 &&
      (mentions(label, 'area') || isJust(label, 'net'))
    );
  if (isJust(label, 'total') || !isNamed) return true;
  const isPlain = strangeWordsIn(label) < 2 || bold || isJust(label.split(' ').at(-1) ?? '', 'total');
  return (
    !isProduct &&
    (hasProducts || (isPlain && (stated > run / 2 || strangeWordsIn(label) === 0 || /[計计]$/.test(label))))
  );
}
