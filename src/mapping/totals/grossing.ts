import { GROSSING, LARGEST_FACTOR } from '../../program/grossing.ts';
import { type Environment, type Figures, GROSSING_KINDS, type Grossing } from '../../program/schema.ts';
import { derived, withValue } from '../../program/sourced.ts';
import { figuresOf, figuresToFill } from '../../program/tree.ts';
import { placeOfFound, textIn } from '../cells/found.ts';
import type { Figure } from '../cells/read-number.ts';
import type { Row } from '../cells/row.ts';
import type { Context } from '../context.ts';
import { state } from './state.ts';

export type GrossingKind = Grossing['kind'];

/**
 * In a column of percentages, 35 means 35%. A small number is left as it is, since it may be a factor in the wrong
 * place.
 */
export function ratioOf(kind: GrossingKind, { number, amount }: Figure): number {
  const value = number?.value ?? Number.NaN;
  const isBarePercentage = kind !== 'factor' && kind !== 'allowance' && amount?.suffix !== '%';
  return isBarePercentage && value >= LARGEST_FACTOR ? value / 100 : value;
}

/** Adds a step from net to gross. Returns false if there is no figure, or if it is implausible, which is reported. */
export function addGrossing(
  context: Context,
  owner: { figures?: Figures[] },
  scenario: string,
  kind: GrossingKind,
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
