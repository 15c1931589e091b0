import { compounded, GROSSING, LONGEST_RATIO_TEXT, RATIO_IN_TEXT, sideBySide } from '../../program/grossing.ts';
import { derived, withValue } from '../../program/sourced.ts';
import { isDefined, sumBy } from '../../support/collections.ts';
import { parseAmount } from '../../values/amount.ts';
import { foundAt, textIn } from '../cells/found.ts';
import { type Figure, readNumber } from '../cells/read-number.ts';
import type { Row } from '../cells/row.ts';
import { ownSpots } from '../layout/grid.ts';
import { addGrossing, type GrossingKind, ratioOf } from './grossing.ts';
import { figureAgrees, state, statedFigures } from './state.ts';
import type { Scope, Statement, Tally } from './tally.ts';

/** A row such as "Net to gross factor 1.60" or "Circulation 35% 1,782", in one scenario. */
interface GrossingRow {
  row: Row;
  figure: Figure;
  /** The area beside the figure: the one that it adds, or the one that it leads to. */
  amount?: Figure;
}

/** A grossing row, with the percentages of its kind that follow it without a line or a total between. */
export function grossingRunFrom({ statements }: Tally, first: Statement): Statement[] {
  const { role, rule } = first.row;
  const continues = (next: Statement | undefined): boolean =>
    next?.at === first.at && next.row.role === role && next.row.rule?.of === rule?.of;
  let end = first.index + 1;
  while ((role === 'markup' || role === 'share') && continues(statements[end])) end++;
  return statements.slice(first.index, end);
}

export function applyGrossingRows(tally: Tally, run: Statement[], kind: GrossingKind, { lines }: Scope): void {
  const { context } = tally;
  const owners = tally.cover(lines).slice(kind === 'allowance' ? -1 : 0);
  const below = tally.statements[(run.at(-1)?.index ?? 0) + 1];
  for (const scenario of context.scenarios) {
    const gross = (): number => tally.sum('grossArea', scenario, lines);
    /** Returns false, at the first owner, for a figure that cannot be used. */
    const apply = (figure: Figure): boolean => {
      for (const owner of owners) {
        const isAdded = addGrossing(context, owner ?? context.tree.program.project, scenario, kind, figure);
        if (!isAdded) return false;
      }
      return true;
    };
    const base = gross();
    if (base === 0) continue;
    const slack = tally.slackOf(lines, scenario);
    const steps = run.flatMap(({ row }) => stepIn(row, kind, scenario) ?? []);
    const check = ({ row, amount }: GrossingRow, before: number, after: number): void => {
      if (!amount) return;
      const computed = meantBy(amount, before, after, slack);
      const basis = (): string => 'the lines and the factor give';
      state(context, amount, {
        label: `"${row.label?.value}"`,
        scenario,
        measure: 'grossArea',
        computed,
        slack,
        basis,
      });
    };

    const total =
      below && below.at === run[0]?.at
        ? statedFigures(below.row).find((each) => each.scenario === scenario)
        : undefined;
    const joint = asOneStep(steps, kind, base, slack, total?.figure);
    if (joint && apply(joint.figure)) {
      for (const [at, step] of steps.entries()) check(step, joint.areas[at - 1] ?? base, joint.areas[at] ?? base);
    }
    for (const step of joint ? [] : steps) {
      const before = gross();
      if (apply(step.figure)) check(step, before, gross());
    }
  }
}

/** The area beside a factor is either what it adds or what it leads to. This gives the one that it is nearer to. */
const meantBy = (amount: Figure, before: number, after: number, slack: number): number =>
  figureAgrees(amount, after, slack) || (amount.number?.value ?? 0) > after - before / 2 ? after : after - before;

/** Percentages in a row are all of one figure, and so one step, unless the sheet's own areas show them to compound. */
function asOneStep(
  steps: GrossingRow[],
  kind: GrossingKind,
  base: number,
  slack: number,
  total: Figure | undefined,
): { figure: Figure; areas: number[] } | undefined {
  const [first, second] = steps;
  if (!first || !second || (kind !== 'markup' && kind !== 'share')) return undefined;
  const ratios = steps.map(({ figure }) => ratioOf(kind, figure));
  const sum = sumBy(ratios, (ratio) => ratio);
  if (![...ratios, sum].every(GROSSING[kind].isPlausible)) return undefined;

  const support = (areas: number[]): number =>
    Number(!!total && figureAgrees(total, areas.at(-1) ?? base, slack)) +
    steps.filter(
      ({ amount }, at) =>
        amount && figureAgrees(amount, meantBy(amount, areas[at - 1] ?? base, areas[at] ?? base, slack), slack),
    ).length;
  const areas = sideBySide(kind, base, ratios);
  if (support(compounded(kind, base, ratios)) > support(areas)) return undefined;
  if (!total && !steps.slice(1).some(({ amount }) => amount))
    second.row.context.findings.add('percentages-added', second.row.place, { percent: 100 * sum });
  return {
    areas,
    figure: { ...first.figure, number: derived(sum, ...steps.flatMap(({ figure }) => figure.number ?? [])) },
  };
}

function stepIn(row: Row, kind: GrossingKind, scenario: string): GrossingRow | undefined {
  const figure = valueIn(row, kind, scenario);
  if (!figure?.number) {
    if (figure?.gap !== 'unreadable')
      row.context.findings.add('factor-missing', row.place, { kind: GROSSING[kind].name });
    return undefined;
  }
  const field = row.maps('totalArea', scenario) ? 'totalArea' : 'unitArea';
  const spot = row.own(field, scenario)?.spot;
  const amount = spot && spot !== figure.found.spot ? row.figure(field, scenario) : undefined;
  return { row, figure, amount: amount?.number && amount };
}

/** The rule's own field; else a percentage in the row; else the first number in its figure columns that can be one. */
function valueIn(row: Row, kind: GrossingKind, scenario: string): Figure | undefined {
  const { context, band } = row;
  if (row.rule?.fields?.[kind] || row.hasCell(kind, scenario)) return row.figure(kind, scenario);
  if (kind === 'allowance') return row.figure('totalArea', scenario) ?? row.figure('unitArea', scenario);

  const own = (['quantity', 'unitArea', 'totalArea', 'grossArea'] as const).map((field) =>
    row.hasCell(field, scenario) ? row.own(field, scenario) : undefined,
  );
  const others = ownSpots(row.spots).map((spot) => foundAt(band.sheet, spot));
  const inText = others.flatMap((found) => {
    const value = /\p{L}/u.test(textIn(found)) && RATIO_IN_TEXT.exec(textIn(found).slice(0, LONGEST_RATIO_TEXT))?.[0];
    return value ? { ...found, cell: { value } } : [];
  });
  const numbers = [...own.filter(isDefined), ...inText, ...others].filter((found) => {
    const amount = parseAmount(textIn(found), '.');
    return amount && !amount.unit && (!amount.suffix || /^[%x×]$/.test(amount.suffix));
  });
  const isPercent = (found: (typeof numbers)[number]): boolean => textIn(found).includes('%');
  const figures = [
    ...numbers.filter(isPercent),
    ...numbers.filter(
      (found) => own.includes(found) || inText.some((each) => each === found) || /[.,]/.test(textIn(found)),
    ),
  ];
  const plausible = figures.find((found) => {
    const amount = parseAmount(textIn(found), '.');
    return (
      amount &&
      GROSSING[kind].isPlausible(ratioOf(kind, { found, amount, scale: 1, number: withValue(amount.value, found) }))
    );
  });
  const chosen = plausible ?? figures[0];
  return chosen && readNumber(context, chosen, 'ratio');
}
