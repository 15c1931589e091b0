import type { Role } from '../../../mapping/cells/row.ts';
import { LARGEST_FACTOR } from '../../../program/grossing.ts';
import { isDerivedFigure } from '../../../values/rates.ts';
import { mentions } from '../../../values/vocabulary.ts';
import { strangeWordsIn } from '../../evidence/meaning.ts';
import { addsUpTo, type RowFacts } from '../../evidence/row.ts';
import { SUM, THRESHOLDS, weigh } from '../../weights.ts';
import { grossingOf, percentagesFrom, ratiosIn } from './grossing-steps.ts';
import type { Parse } from './parse.ts';
import type { RunningSums } from './running-sums.ts';

/** What is known on the way down a table. */
export interface Descent {
  parse: Parse;
  sums: RunningSums;
  /** Where the lines start that the row above speaks about, if it is a total or a factor. */
  scope?: number;
  /** The number of lines above the last total that lines have followed. */
  closed: number;
}

/** What a row is taken for, if not for a line, and what follows from that. */
export interface Recognition {
  role: Role;
  evidence?: number;
  /** The rows that get the role, if it is more than the one. */
  rows?: RowFacts[];
  /** The lines that it is the right sum of. */
  confirms?: RowFacts[];
  /** The area that it adds: to the net area if it is a repeat, and else to the gross. */
  adds?: number;
  /** Where the lines start that it speaks about, if that changes. */
  scope?: number;
  isWrongTotal?: boolean;
}

/** `look` is how much the row looks like a sum. A recognizer changes nothing. */
type Recognizer = (row: RowFacts, descent: Readonly<Descent>, look: number) => Recognition | undefined;

/** A row that looks at least this much like a sum has something that sets it off from the lines. */
const SET_OFF = SUM.always + 2;

/** What one grossing step that works out proves. */
const EVIDENCE_OF_STEP = 3;

/** The lines above add up to the row. Its evidence says how unlikely that is to be chance. */
export function asSum(
  row: RowFacts,
  { sums, parse, scope }: Descent,
  look: number,
): (Recognition & { evidence: number }) | undefined {
  if (!row.stated) return undefined;
  const net = sums.startOf(row, 'net');
  const start = net ?? sums.startOf(row, 'gross');
  if (start === undefined) return undefined;
  const lines = sums.lines.slice(start);
  const areas = lines.flatMap(({ area }) => area || []);
  const sum = sums.since(start, net === undefined ? 'gross' : 'net');
  const next = parse.rows[row.at + 1];
  const isMidBlock = look < SET_OFF && !!next?.area && !next.afterGap;
  const place = weigh(SUM, { followsSum: scope !== undefined, midBlock: isMidBlock });
  const evidence = look + place + parse.looks.evidenceOf(row, sum, areas.length, new Set(areas).size);
  return { role: net === undefined ? 'gross' : 'total', evidence, confirms: lines, scope: start };
}

/** "× 3 wards" under the total of one. */
const asRepeat: Recognizer = (row, { sums, scope }) => {
  const { quantity = 0, each } = row;
  if (scope === undefined || quantity <= 1 || !Number.isInteger(quantity)) return undefined;
  const block = sums.since(scope, 'net');
  if ((each ?? block) !== block || !addsUpTo(quantity * block, row) || row.isProduct) return undefined;
  return { role: 'repeat', evidence: EVIDENCE_OF_STEP, adds: (quantity - 1) * block };
};

const asPercentages: Recognizer = (row, { parse, sums, scope }) => {
  const found = scope === undefined ? undefined : percentagesFrom(row, parse.rows, sums.since(scope, 'gross'));
  return found && { role: found.kind, evidence: EVIDENCE_OF_STEP, rows: found.run, adds: found.added };
};

const asGrossingStep: Recognizer = (row, { parse, sums, scope, closed }, look) => {
  if (row.isProduct && !mentions(row.label, 'grossing')) return undefined;
  const isSetOff = look >= SET_OFF || scope !== undefined;
  const step = grossingOf(row, parse.rows[row.at + 1], sums, [scope ?? closed, 0], isSetOff);
  return step && { role: step.kind, evidence: EVIDENCE_OF_STEP, adds: step.added, scope: step.from };
};

/** "Net area per bed" under a total. */
const asDerivedFigure: Recognizer = (row, { scope }) => {
  if (scope === undefined || isLikeRoom(row)) return undefined;
  return isDerivedFigure(row.label) && !mentions(row.label, 'grossing') ? { role: 'ignore' } : undefined;
};

/** A row called "gross" that is larger than the lines above need only look this much like a sum. */
const LOOKS_LIKE_GROSS = -1;

const asGrossByName: Recognizer = (row, { parse, sums, scope, closed }, look) => {
  const from = scope ?? closed;
  const isLarger = (row.stated ?? 0) > sums.since(from, 'net') && sums.lines.length > 0;
  const isNamed = !row.isProduct && mentions(row.label, 'gross') && parse.roleOf(parse.rows[row.at - 1]) !== 'gross';
  if (!isNamed || look < (isLarger ? LOOKS_LIKE_GROSS : THRESHOLDS.wrongTotal)) return undefined;
  return { role: 'gross', scope: from };
};

/** What it adds to the odds of a total that its figure is more than half of the lines above. */
const EVIDENCE_OF_SIZE = 1.5;

/** A row that looks like a total, although the lines above do not add up to it. */
const asWrongTotal: Recognizer = (row, { parse, sums, scope, closed }, look) => {
  const isLarge = (row.stated ?? 0) > sums.since(closed, 'net') / 2;
  const odds = look + (isLarge ? EVIDENCE_OF_SIZE : 0);
  const isUnlabelled = !row.isNamed && row.label === '';
  const isCalledSo = row.sums === 'above' || isUnlabelled || mentions(row.label, 'total') || mentions(row.label, 'net');
  if (!isCalledSo || odds < THRESHOLDS.wrongTotal || (isUnlabelled && !row.stated)) return undefined;
  if (!parse.strategy.wrongTotals && strangeWordsIn(row.label) > 0) return undefined;
  return { role: 'total', isWrongTotal: !!row.stated, scope: scope ?? closed };
};

const isLikeRoom = ({ isProduct, quantity = 0, number, label }: RowFacts): boolean =>
  isProduct || (!/%/.test(label) && (quantity >= 1 || number !== '' || mentions(label, 'indoor')));

/** The net total and the gross one are looked for within this many rows of an allowance. */
const MOST_ALLOWANCES = 12;

/** Bare figures between a net total and a gross one are what makes the difference, whatever they are called. */
const asAllowance: Recognizer = (row, { parse, scope }) => {
  if (scope === undefined || !row.stated) return undefined;
  if (row.quantity || row.number || ratiosIn(row).length > 0) return undefined;
  const above = parse.rows.slice(Math.max(0, row.at - MOST_ALLOWANCES), row.at);
  const below = parse.rows.slice(row.at, row.at + MOST_ALLOWANCES);
  const total = above.findLast((each) => ['total', 'line'].includes(parse.roleOf(each) ?? ''));
  const next = below.find(
    ({ label, isProduct }) => isProduct || (['total', 'net', 'gross'] as const).some((word) => mentions(label, word)),
  );
  const leadsToGross =
    !!next && next !== row && !next.isProduct && mentions(next.label, 'gross') && !mentions(next.label, 'net');
  if (parse.roleOf(total) !== 'total' || !leadsToGross) return undefined;
  const isWorded = mentions(total?.label ?? '', 'net') || mentions(row.label, 'grossing');
  return isWorded ? { role: 'allowance', adds: row.stated } : undefined;
};

/** Named as circulation or the like, but no arithmetic bears it out. It is an allowance if it is an area under a total. */
const asGrossingByName: Recognizer = (row, { parse, scope }, look) => {
  if (isLikeRoom(row) || !mentions(row.label, 'grossing')) return undefined;
  const isSetOff = look >= SET_OFF || scope !== undefined;
  const hasRatio = /%/.test(row.label) || (isSetOff && ratiosIn(row).length > 0);
  const isPlainlyUnderTotal = scope !== undefined && (parse.looks.hasProducts || strangeWordsIn(row.label) === 0);
  if (!hasRatio && !isPlainlyUnderTotal) return undefined;
  return (row.stated ?? 0) > LARGEST_FACTOR ? { role: 'allowance', adds: row.stated } : { role: 'ignore' };
};

/** What a row may be if it is no sum, from what arithmetic proves to what only a name suggests. */
export const RECOGNIZERS: Recognizer[] = [
  asRepeat,
  asPercentages,
  asGrossingStep,
  asDerivedFigure,
  asGrossByName,
  asWrongTotal,
  asAllowance,
  asGrossingByName,
];
