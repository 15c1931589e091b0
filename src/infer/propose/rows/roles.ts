import { sumBy } from '../../../support/collections.ts';
import { mentions } from '../../../values/vocabulary.ts';
import type { Column } from '../../evidence/column.ts';
import type { Frame } from '../../evidence/frame.ts';
import type { RowFacts } from '../../evidence/row.ts';
import { type Features, MOST_COUNTED, SUM } from '../../weights.ts';
import { areaColumnOf, type FigureColumns } from '../figures.ts';
import type { Labels } from '../labels.ts';
import { findTotalsInText, levelHeadings, sortOutBareRows } from './bare-rows.ts';
import { ratiosIn } from './grossing-steps.ts';
import { Looks } from './looks.ts';
import { Parse, type Strategy } from './parse.ts';
import { findParts, findSumsAbove } from './sums-above.ts';
import { findSumsBelow } from './sums-below.ts';
import { endAt, findEnd, findOtherHeaders, findSecondUnits } from './table-end.ts';

interface TableParts {
  frame: Frame;
  labels: Labels;
  figures: FigureColumns;
  /** The column of the lines' gross areas, if it has one. */
  gross?: Column;
}

interface Roles {
  parse: Parse;
  /** The position of the row that heads the next table. */
  nextTable?: number;
  features: Features;
}

const USUAL: Strategy = { sumsAbove: true, isCredulous: false, wrongTotals: true };

/** The roles of the rows by the usual strategy, and by each other one that would decide some row differently. */
export function proposeRoles(rows: RowFacts[], setting: TableParts): Roles[] {
  const groups = [...setting.labels.department, setting.labels.storey].flatMap((column) => column?.texts ?? []);
  const looks = new Looks(rows, groups);
  const by = (strategy: Partial<Strategy>): Roles =>
    assignRoles(new Parse(rows, looks, { ...USUAL, ...strategy }), setting);
  const usual = by({});
  const { verdicts, wrongTotals, hasNearMiss } = usual.parse;
  return [
    usual,
    ...(verdicts.some((verdict) => verdict?.evidence && (verdict.role === 'heading' || verdict.of))
      ? [by({ sumsAbove: false })]
      : []),
    ...(wrongTotals.length > 0 ? [by({ wrongTotals: false })] : []),
    ...(hasNearMiss ? [by({ isCredulous: true })] : []),
  ];
}

function assignRoles(parse: Parse, { frame, labels, figures, gross }: TableParts): Roles {
  const { rows } = parse;
  const area = areaColumnOf(figures);
  const nextTable = findOtherHeaders(parse, figures, labels.name) ?? (frame.isCut ? rows.length - 1 : undefined);
  if (nextTable !== undefined) endAt(parse, nextTable);
  for (const row of rows) if (row.struck && !parse.roleOf(row)) parse.set(row, 'ignore', { when: { struck: true } });

  if (rows.some(({ hasFigures }) => hasFigures)) {
    findSecondUnits(parse, area);
    findEmptyFormulas(parse);
    if (gross) findMarkupsOfGross(parse, gross);
    findParts(parse, !!figures.totalArea);
    if (parse.strategy.sumsAbove) findSumsAbove(parse);
    const group = labels.department.at(-1) ?? labels.storey;
    findSumsBelow(parse, (at) => group?.textAt(at) ?? '');
    if (gross) findGrossTotals(parse, gross);
    findTotalsInText(parse);
    findEnd(parse);
    sortOutBareRows(parse);
    levelHeadings(parse);
  }
  for (const row of rows) if (!parse.roleOf(row) && row.isNamed) parse.set(row, 'line');
  return { parse, nextTable, features: featuresOf(parse) };
}

/** A formula that is filled down shows 0 beside a heading, and in unused rows. */
function findEmptyFormulas(parse: Parse): void {
  for (const row of parse.rows) {
    if (row.stated !== 0 || row.quantity !== undefined || parse.roleOf(row)) continue;
    const next = parse.rows[row.at + 1];
    const isHeading =
      parse.looks.hasProducts && row.each === undefined && next?.isProduct && !mentions(row.label, 'total');
    if (!row.label) parse.set(row, 'ignore');
    else if (isHeading) parse.set(row, 'heading');
  }
}

/** Where lines have a column of gross areas, percentages of its total may follow in that column. */
function findMarkupsOfGross(parse: Parse, gross: Column): void {
  let total = 0;
  for (const row of parse.rows) {
    const amount = gross.amountAt(row.at)?.value ?? 0;
    const isMarkup = !row.stated && amount > 0 && ratiosIn(row).some((ratio) => Math.abs(ratio * total - amount) <= 1);
    if (isMarkup) parse.set(row, 'markup');
    else total = amount || total;
  }
}

/** Where lines have a column of gross areas, a last total may stand in that column alone. */
function findGrossTotals(parse: Parse, gross: Column): void {
  for (const row of parse.rows.filter((each) => !parse.roleOf(each) && gross.amountAt(each.at))) {
    if (mentions(row.label, 'gross') || mentions(row.label, 'total')) parse.set(row, 'gross', { evidence: 0 });
  }
}

/** Sums that confirm more than this share of the area leave no line out. */
const WHOLE = 0.999;

function featuresOf(parse: Parse): Features {
  const sums = parse.verdicts.flatMap((verdict) => (verdict?.evidence === undefined ? [] : verdict));
  const lines = parse.lines.filter(({ area }) => area);
  const share =
    sumBy(lines, (line) => (parse.confirmed.has(line) ? line.area : 0)) / (sumBy(lines, ({ area }) => area) || 1);
  const isPattern = (role: string): boolean => share > WHOLE && sums.filter((each) => each.role === role).length > 1;
  const evidence = sumBy(sums, (sum) => (sum.evidence ?? 0) + (isPattern(sum.role) ? SUM.pattern : 0));
  return {
    sumsHold: Math.sign(evidence) * Math.log2(1 + Math.abs(evidence)) * (evidence > 0 ? (1 + share) / 2 : 1),
    sumsFail: Math.min(MOST_COUNTED.sumsFail, parse.wrongTotals.length),
    numbersUnexplained: Math.min(MOST_COUNTED.numbersUnexplained, parse.unexplained.length),
  };
}
