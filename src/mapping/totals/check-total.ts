import type { Environment } from '../../program/schema.ts';
import { maxBy, sumBy } from '../../support/collections.ts';
import { FLOAT_ERROR } from '../../support/units.ts';
import { markShownBy } from '../../values/decimal-mark.ts';
import { placeOfFound, textIn } from '../cells/found.ts';
import { roundingOf } from '../cells/read-number.ts';
import type { CauseFinder } from './cause.ts';
import { figureAgrees, type StatedFigure, state } from './state.ts';
import type { Scope, Statement, Tally } from './tally.ts';

export const isGrossed = (tally: Tally, { lines }: Scope, scenario: string): boolean =>
  Math.abs(tally.sum('grossArea', scenario, lines) - tally.sum('netArea', scenario, lines)) > FLOAT_ERROR;

/** What the lines give for a stated figure. Inside a block that repeats, that may be the sum of one block or of all. */
function computedFor(
  tally: Tally,
  { lines }: Scope,
  { figure, measure, scenario }: StatedFigure,
): { computed: number; slack: number; fits: boolean } {
  const all = tally.sum(measure, scenario, lines);
  if (all === figure.number?.value) return { computed: all, slack: 0, fits: true };
  // A sheet may round each grossing step as it does this figure.
  const steps = measure === 'grossArea' ? tally.grossingStepsOver(lines, scenario) : 0;
  const isArea = measure === 'netArea' || measure === 'grossArea';
  const slack = isArea ? tally.slackOf(lines, scenario) + Math.max(0, steps - 1) * roundingOf(figure) : 0;
  const copies = lines[0] ? tally.context.tree.copiesOf(lines[0], scenario) : 1;
  const fitting = (copies === 1 || copies === 0 ? [all] : [all, all / copies]).find((each) =>
    figureAgrees(figure, each, slack),
  );
  return { computed: fitting ?? all, slack, fits: fitting !== undefined };
}

/** The nearest scopes do not always grow in order, so this many are tried in any case. */
const FEWEST_SCOPES_TRIED = 5;

/** The first scope under which every area agrees; failing that, the one that comes closest. */
export function chooseScope(tally: Tally, candidates: Iterable<Scope>, figures: StatedFigure[]): Scope {
  const areas = figures.filter(({ measure }) => measure === 'netArea' || measure === 'grossArea');
  const deciding = areas.length > 0 ? areas : figures;
  const tried: { scope: Scope; misses: number; gap: number }[] = [];
  for (const scope of candidates) {
    const results = deciding.map((each) => ({
      ...computedFor(tally, scope, each),
      stated: each.figure.number?.value ?? 0,
    }));
    const misses = results.filter(({ fits }) => !fits).length;
    if (misses === 0) return scope;
    const gap = sumBy(results, ({ computed, stated }) => Math.abs(computed - stated));
    if (scope.start !== undefined || tried.length === 0) tried.push({ scope, misses, gap });
    // Wider scopes only add more.
    if (tried.length >= FEWEST_SCOPES_TRIED && results.every(({ computed, stated }) => computed > stated)) break;
  }
  const fewest = Math.min(...tried.map(({ misses }) => misses));
  return (
    maxBy(
      tried.filter(({ misses }) => misses === fewest),
      ({ gap }) => -gap,
    )?.scope ?? { lines: [] }
  );
}

export function checkTotal(
  tally: Tally,
  { row }: Statement,
  scope: Scope,
  stated: StatedFigure,
  explain: CauseFinder,
): void {
  const { figure, measure, scenario } = stated;
  const { context } = tally;
  const { computed, slack, fits } = computedFor(tally, scope, stated);
  // A line of parts, or a block that repeats, can be counted in more than one way.
  const isComposite = (line: Environment): boolean =>
    line.kind === 'suite' || context.tree.copiesOf(line, scenario) !== 1;
  if (measure === 'quantity' && !fits && scope.lines.some(isComposite)) return;
  const isLarger = (figure.number?.value ?? 0) > computed;
  if (measure === 'grossArea' && !fits && isLarger && !isGrossed(tally, scope, scenario)) {
    context.findings.add('gross-unchecked', placeOfFound(figure.found), {});
    return;
  }
  if (fits && computed > 0 && (measure === 'netArea' || measure === 'grossArea'))
    context.trace.confirmations.push({ scenario, lines: scope.lines, by: row });
  if (fits && scope.lines.length > 1 && context.guesses.size > 0) confirmNotation(tally, scope, stated);
  state(context, figure, {
    label: row.label ? `"${row.label.value}"` : 'The total',
    scenario,
    measure,
    computed,
    slack,
    basis: () => (measure === 'grossArea' ? 'the lines and the factors give' : tally.describe(scope.lines)),
    cause: (gap) => explain(scope, stated, gap),
  });
}

/**
 * A sum that comes out right shows that `1,250` was read the right way, unless all its numbers needed the same guess.
 */
function confirmNotation(tally: Tally, { lines }: Scope, { figure, scenario }: StatedFigure): void {
  const cells = figure.number?.value ? [figure.found] : [];
  for (const line of lines) {
    const { unit, total } = tally.statedOf(line, scenario) ?? {};
    if (unit?.number?.value) cells.push(unit.found);
    if (total?.number?.value) cells.push(total.found);
  }
  if (cells.every((found) => markShownBy(textIn(found)) === 'either')) return;
  for (const { notation } of cells) if (notation) tally.context.guesses.delete(notation);
}
