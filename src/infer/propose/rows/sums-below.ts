import { isDerivedFigure } from '../../../values/rates.ts';
import { mentions } from '../../../values/vocabulary.ts';
import { strangeWordsIn } from '../../evidence/meaning.ts';
import { addsUpTo, type RowFacts } from '../../evidence/row.ts';
import { SUM, THRESHOLDS, weigh } from '../../weights.ts';
import { grossingOf, percentagesFrom, ratiosIn } from './grossing-steps.ts';
import type { Parse } from './parse.ts';
import { RunningSums } from './running-sums.ts';

/** What is known on the way down a table. */
interface Walk {
  parse: Parse;
  sums: RunningSums;
  /** Where the lines start that the row above speaks about, if it is a total or a factor. */
  scope?: number;
  /** The number of lines above the last total that lines have followed. */
  closed: number;
}

/** Gives the row its role if it is of one kind, and says whether it was. `look` is how much it looks like a sum. */
type RowRecognizer = (row: RowFacts, walk: Walk, look: number) => boolean;

/** A row that looks at least this much like a sum has something that sets it off from the lines. */
const SET_OFF = SUM.always + 2;
/** A number this small beside a word of grossing is a ratio. */
const LARGEST_RATIO = 5;
/** What one grossing step that works out proves. */
const EVIDENCE_OF_STEP = 3;

/** Goes down the rows, and finds the totals under their lines, the grossing steps and the repeats. */
export function findSumsBelow(parse: Parse, groupAt: (at: number) => string): void {
  const sums = new RunningSums();
  const walk: Walk = { parse, sums, closed: 0 };
  let group = '';
  for (const row of parse.rows) {
    const role = parse.roleOf(row);
    if (row.afterGap || !row.hasFigures || role === 'heading' || role === 'total') sums.mark();
    if (role || (!row.hasFigures && ratiosIn(row).length === 0)) continue;

    const isOrdinary = row.isProduct && row.isNamed && !row.sums && walk.scope === undefined && !row.bold;
    const look = isOrdinary ? -Infinity : parse.looks.ofSum(row);
    if ((!isOrdinary && READINGS.some((read) => read(row, walk, look))) || !row.hasFigures) continue;

    const next = groupAt(row.at);
    if (walk.scope !== undefined || (next && next !== group)) sums.mark();
    if (walk.scope !== undefined) walk.closed = sums.lines.length;
    parse.set(row, 'line');
    walk.scope = undefined;
    group = next || group;
    sums.add(row);
  }
}

const asSum: RowRecognizer = (row, walk, look) => {
  const { sums, parse } = walk;
  if (!row.stated) return false;
  const net = sums.startOf(row, 'net');
  const start = net ?? sums.startOf(row, 'gross');
  if (start === undefined) return false;
  const lines = sums.lines.slice(start);
  const areas = lines.flatMap(({ area }) => area || []);
  const sum = sums.since(start, net === undefined ? 'gross' : 'net');
  const next = parse.rows[row.at + 1];
  const isMidBlock = look < SET_OFF && !!next?.area && !next.afterGap;
  const place = weigh(SUM, { followsSum: walk.scope !== undefined, midBlock: isMidBlock });
  const evidence = look + place + parse.looks.evidenceOf(row, sum, areas.length, new Set(areas).size);
  if (evidence <= 0 && evidence > -THRESHOLDS.credulity) parse.hasNearMiss = true;
  if (evidence <= (parse.strategy.isCredulous ? -THRESHOLDS.credulity : 0)) return false;
  parse.set(row, net === undefined ? 'gross' : 'total', { evidence });
  for (const line of lines) parse.confirmed.add(line);
  walk.scope = start;
  return true;
};

/** "× 3 wards" under the total of one. */
const asRepeat: RowRecognizer = (row, { sums, scope, parse }) => {
  const { quantity = 0, each } = row;
  if (scope === undefined || quantity <= 1 || !Number.isInteger(quantity)) return false;
  const block = sums.since(scope, 'net');
  if ((each ?? block) !== block || !addsUpTo(quantity * block, row) || row.isProduct) return false;
  parse.set(row, 'repeat', { evidence: EVIDENCE_OF_STEP });
  sums.grow((quantity - 1) * block, true);
  return true;
};

const asPercentages: RowRecognizer = (row, { parse, sums, scope }) => {
  const found = scope === undefined ? undefined : percentagesFrom(row, parse.rows, sums.since(scope, 'gross'));
  if (!found) return false;
  for (const each of found.run) parse.set(each, found.kind, { evidence: EVIDENCE_OF_STEP });
  sums.grow(found.added, false);
  return true;
};

const asGrossingStep: RowRecognizer = (row, walk, look) => {
  const { parse, sums, scope, closed } = walk;
  if (row.isProduct && !mentions(row.label, 'grossing')) return false;
  const step = grossingOf(
    row,
    parse.rows[row.at + 1],
    sums,
    [scope ?? closed, 0],
    look >= SET_OFF || scope !== undefined,
  );
  if (!step) return false;
  parse.set(row, step.kind, { evidence: EVIDENCE_OF_STEP });
  sums.grow(step.added, false);
  walk.scope = step.from;
  return true;
};

/** "Net area per bed" under a total. */
const asDerivedFigure: RowRecognizer = (row, { parse, scope }) => {
  if (scope === undefined || isLikeRoom(row) || !isDerivedFigure(row.label) || mentions(row.label, 'grossing'))
    return false;
  parse.set(row, 'ignore');
  return true;
};

const asGrossByName: RowRecognizer = (row, walk, look) => {
  const from = walk.scope ?? walk.closed;
  const isLarger = (row.stated ?? 0) > walk.sums.since(from, 'net') && walk.sums.lines.length > 0;
  const isNamed =
    !row.isProduct && mentions(row.label, 'gross') && walk.parse.roleOf(walk.parse.rows[row.at - 1]) !== 'gross';
  if (!isNamed || look < (isLarger ? -1 : THRESHOLDS.wrongTotal)) return false;
  walk.parse.set(row, 'gross');
  walk.scope = from;
  return true;
};

const asWrongTotal: RowRecognizer = (row, walk, look) => {
  const { parse, sums } = walk;
  const isLarge = (row.stated ?? 0) > sums.since(walk.closed, 'net') / 2;
  const odds = look + (isLarge ? 1.5 : 0);
  const isUnlabelled = !row.isNamed && row.label === '';
  const isCalledSo = row.sums === 'above' || isUnlabelled || mentions(row.label, 'total') || mentions(row.label, 'net');
  if (!isCalledSo || odds < THRESHOLDS.wrongTotal || (!parse.strategy.wrongTotals && strangeWordsIn(row.label) > 0))
    return false;
  if (isUnlabelled && !row.stated) return false;
  parse.set(row, 'total');
  if (row.stated) parse.wrongTotals.push(row);
  walk.scope ??= walk.closed;
  return true;
};

const isLikeRoom = ({ isProduct, quantity = 0, number, label }: RowFacts): boolean =>
  isProduct || (!/%/.test(label) && (quantity >= 1 || number !== '' || mentions(label, 'indoor')));

/** Bare figures between a net total and a gross one are what makes the difference, whatever they are called. */
const asAllowance: RowRecognizer = (row, { parse, sums, scope }) => {
  if (scope === undefined || !row.stated || row.quantity || row.number || ratiosIn(row).length > 0) return false;
  const [above, below] = [parse.rows.slice(Math.max(0, row.at - 12), row.at), parse.rows.slice(row.at, row.at + 12)];
  const total = above.findLast((each) => ['total', 'line'].includes(parse.roleOf(each) ?? ''));
  const next = below.find(
    ({ label, isProduct }) => isProduct || (['total', 'net', 'gross'] as const).some((word) => mentions(label, word)),
  );
  const leadsToGross =
    !!next && next !== row && !next.isProduct && mentions(next.label, 'gross') && !mentions(next.label, 'net');
  if (
    parse.roleOf(total) !== 'total' ||
    !leadsToGross ||
    !(mentions(total?.label ?? '', 'net') || mentions(row.label, 'grossing'))
  )
    return false;
  parse.set(row, 'allowance');
  sums.grow(row.stated, false);
  return true;
};

/** Named as circulation or the like, but no arithmetic bears it out. It is an allowance if it is an area under a total. */
const asGrossingByName: RowRecognizer = (row, { parse, sums, scope }, look) => {
  if (isLikeRoom(row) || !mentions(row.label, 'grossing')) return false;
  const isSetOff = look >= SET_OFF || scope !== undefined;
  const hasRatio = /%/.test(row.label) || (isSetOff && ratiosIn(row).length > 0);
  if (!hasRatio && !(scope !== undefined && (parse.looks.hasProducts || strangeWordsIn(row.label) === 0))) return false;
  const area = (row.stated ?? 0) > LARGEST_RATIO ? row.stated : undefined;
  parse.set(row, area ? 'allowance' : 'ignore');
  if (area) sums.grow(area, false);
  return true;
};

/** From what arithmetic proves to what only a name suggests. A row that is none of these is a line. */
const READINGS = [
  asSum,
  asRepeat,
  asPercentages,
  asGrossingStep,
  asDerivedFigure,
  asGrossByName,
  asWrongTotal,
  asAllowance,
  asGrossingByName,
];
