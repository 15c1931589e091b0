import { GROSSING } from '../../program/grossing.ts';
import { type Environment, type Figures, GROSSING_KINDS, type Grossing } from '../../program/schema.ts';
import { derived, withValue } from '../../program/sourced.ts';
import { figuresOf, figuresToFill } from '../../program/tree.ts';
import { isDefined } from '../../support/collections.ts';
import { parseAmount } from '../../values/amount.ts';
import { foundAt, placeOfFound, textIn } from '../cells/found.ts';
import { type Figure, readNumber } from '../cells/read-number.ts';
import type { Row } from '../cells/row.ts';
import type { Context } from '../context.ts';
import { ownSpots } from '../layout/grid.ts';
import { agrees, state } from './state.ts';
import type { Scope, Tally } from './tally.ts';

type Kind = Grossing['kind'];

/** In a column of percentages, 35 means 35%. Below 5 it could be a multiplier in the wrong place. */
function ratioOf(kind: Kind, { number, amount }: Figure): number {
  const value = number?.value ?? Number.NaN;
  return kind !== 'factor' && kind !== 'allowance' && amount?.suffix !== '%' && value >= 5 ? value / 100 : value;
}

export function addGrossing(
  context: Context,
  owner: { figures?: Figures[] },
  scenario: string,
  kind: Kind,
  figure: Figure,
): boolean {
  if (!figure.number) return false;
  const value = ratioOf(kind, figure);
  if (!GROSSING[kind].isPlausible(value)) {
    context.findings.add('factor-implausible', placeOfFound(figure.found), {
      value: textIn(figure.found),
      kind: GROSSING[kind].name,
    });
    return false;
  }
  const figures = figuresToFill(owner, scenario);
  figures.grossing = [...(figures.grossing ?? []), { kind, ...withValue(value, figure.number) }];
  return true;
}

export const hasGrossingFields = (row: Row): boolean =>
  GROSSING_KINDS.some((kind) => row.context.scenarios.some((scenario) => row.hasCell(kind, scenario)));

/** Factors in a row's own columns. A line's gross area is checked against them, or gives its factor if it has none. */
export function addGrossingFields(row: Row, owner: Environment | undefined, isLine = true): void {
  const { context } = row;
  const { tree } = context;
  if (!GROSSING_KINDS.some(row.band.has) && !row.band.has('grossArea')) return;
  for (const scenario of context.scenarios) {
    for (const kind of GROSSING_KINDS) {
      const figure = row.size(kind, scenario);
      if (figure) addGrossing(context, owner ?? tree.program.project, scenario, kind, figure);
    }
    const gross = isLine ? row.size('grossArea', scenario) : undefined;
    if (!gross?.number || !owner) continue;
    const [net, figures] = [tree.sum('netArea', scenario, owner), figuresOf(owner, scenario)];
    if (figures?.unitArea && !figures.grossing && net > 0 && gross.number.value >= net) {
      figures.grossing = [{ kind: 'factor', ...derived(gross.number.value / net, gross.number, figures.unitArea) }];
    }
    const computed = tree.sum('grossArea', scenario, owner);
    state(context, gross, {
      label: 'The gross area',
      scenario,
      measure: 'grossArea',
      computed,
      slack: 0,
      basis: () => 'the net area and its factors give',
    });
  }
}

/** A row such as "Net to gross factor 1.60" or "Circulation 35% 1,782". */
export function applyGrossingRow(tally: Tally, row: Row, kind: Kind, { lines }: Scope): void {
  const { context } = tally;
  const owners = tally.cover(lines).slice(kind === 'allowance' ? -1 : 0);
  for (const scenario of context.scenarios) {
    const before = tally.sum('grossArea', scenario, lines);
    if (before === 0) continue;
    const figure = valueIn(row, kind, scenario);
    if (!figure?.number && figure?.gap !== 'unreadable')
      context.findings.add('factor-missing', row.place, { kind: GROSSING[kind].name });
    if (
      !figure ||
      !owners.every((owner) => addGrossing(context, owner ?? context.tree.program.project, scenario, kind, figure))
    )
      continue;

    const spot =
      row.own('totalArea', scenario)?.spot ??
      (row.maps('totalArea', scenario) ? undefined : row.own('unitArea', scenario)?.spot);
    const amount =
      spot && spot !== figure.found.spot
        ? (row.figure('totalArea', scenario) ?? row.figure('unitArea', scenario))
        : undefined;
    if (!amount?.number) continue;
    // Beside the factor stands either the area that it adds or the area that it leads to.
    const after = tally.sum('grossArea', scenario, lines);
    const slack = tally.slackOf(lines, scenario);
    const isResult = agrees(amount, after, slack) || amount.number.value > (after + after - before) / 2;
    const computed = isResult ? after : after - before;
    state(context, amount, {
      label: `"${row.label?.value}"`,
      scenario,
      measure: 'grossArea',
      computed,
      slack,
      basis: () => 'the lines and the factor give',
    });
  }
}

/** The rule's own field; else a percentage in the row; else the first number in its figure columns that can be one. */
function valueIn(row: Row, kind: Kind, scenario: string): Figure | undefined {
  const { context, band } = row;
  if (row.rule?.fields?.[kind] || row.hasCell(kind, scenario)) return row.figure(kind, scenario);
  if (kind === 'allowance') return row.figure('totalArea', scenario) ?? row.figure('unitArea', scenario);

  const own = (['quantity', 'unitArea', 'totalArea', 'grossArea'] as const).map((field) =>
    row.hasCell(field, scenario) ? row.own(field, scenario) : undefined,
  );
  const others = ownSpots(row.spots).map((spot) => foundAt(band.sheet, spot));
  const inText = others.flatMap((found) => {
    const value =
      /\p{L}/u.test(textIn(found)) && /\d+(?:[.,]\d+)? ?%|\b[1-4][.,]\d{1,2}\b/.exec(textIn(found).slice(0, 200))?.[0];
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
