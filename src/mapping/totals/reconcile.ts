import { type Environment, GROSSING_KINDS } from '../../program/schema.ts';
import { byDefault } from '../../program/sourced.ts';
import { figuresOf, figuresToFill } from '../../program/tree.ts';
import { maxBy, sumBy } from '../../support/collections.ts';
import { markShownBy } from '../../values/decimal-mark.ts';
import { placeOfFound, textIn } from '../cells/found.ts';
import { roundingOf } from '../cells/read-number.ts';
import { type CauseFinder, causeFinder } from './cause.ts';
import { addGrossingFields, hasGrossingFields } from './grossing.ts';
import { applyGrossingRows, grossingRunFrom } from './grossing-rows.ts';
import { Scopes } from './scopes.ts';
import { figureAgrees, type StatedFigure, state, statedFigures } from './state.ts';
import type { Scope, Statement, Tally } from './tally.ts';

/** Goes down a table's headings, totals, factors and repeats: applies the last two, and recomputes what each states. */
export function reconcile(tally: Tally): void {
  const scopes = new Scopes(tally);
  const figuresBy = new Map(
    tally.statements
      .filter(({ row }) => ['heading', 'total', 'gross'].includes(row.role))
      .map((each) => [each, statedFigures(each.row)]),
  );
  const explain = causeFinder(tally, [...figuresBy.values()].flat());
  const last: (() => void)[] = [];
  let applied: Statement[] = [];
  const check = (statement: Statement, scope: Scope, figures = figuresBy.get(statement) ?? []): void => {
    for (const stated of figures) compare(tally, statement, scope, stated, explain);
  };

  for (const statement of tally.statements) {
    const { row } = statement;
    const figures = figuresBy.get(statement) ?? [];
    const kind = GROSSING_KINDS.find((each) => each === row.role);
    scopes.reach(statement);
    if (row.role === 'heading' || (row.role === 'total' && row.rule?.of === 'below')) {
      const scope = scopes.below(statement);
      if (!settleHeading(tally, statement, scope, figures)) last.push(() => check(statement, scope));
    } else if (kind || row.role === 'repeat') {
      if (applied.includes(statement)) continue;
      applied = grossingRunFrom(tally, statement);
      const scope = scopeOfModifier(tally, scopes, statement);
      if (kind) applyGrossingRows(tally, applied, kind, scope);
      else repeat(tally, statement, scope);
      scopes.close(scope, statement);
    } else if (figures.length > 0) {
      const scope = choose(tally, scopes.candidates(statement), figures);
      if (row.role === 'total' && hasGrossingFields(row)) {
        for (const each of tally.cover(scope.lines)) addGrossingFields(row, each, false);
      }
      // Some sheets state the gross area first, and derive the factor from it below.
      const waits = figures.filter((each) => each.measure === 'grossArea' && !isGrossed(tally, scope, each.scenario));
      check(
        statement,
        scope,
        figures.filter((each) => !waits.includes(each)),
      );
      last.push(() => check(statement, scope, waits));
      if (statement.at > 0) scopes.close(scope, statement);
    }
  }
  for (const work of last) work();
}

const isGrossed = (tally: Tally, { lines }: Scope, scenario: string): boolean =>
  Math.abs(tally.sum('grossArea', scenario, lines) - tally.sum('netArea', scenario, lines)) > 1e-6;

/** Inside a block that repeats, a total may be of one block or of all. */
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

/** The first scope under which every area agrees; failing that, the one that comes closest. */
function choose(tally: Tally, candidates: Iterable<Scope>, figures: StatedFigure[]): Scope {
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
    if (tried.length > 4 && results.every(({ computed, stated }) => computed > stated)) break;
  }
  const fewest = Math.min(...tried.map(({ misses }) => misses));
  return (
    maxBy(
      tried.filter(({ misses }) => misses === fewest),
      ({ gap }) => -gap,
    )?.scope ?? { lines: [] }
  );
}

function compare(tally: Tally, { row }: Statement, scope: Scope, stated: StatedFigure, explain: CauseFinder): void {
  const { figure, measure, scenario } = stated;
  const { context } = tally;
  const { computed, slack, fits } = computedFor(tally, scope, stated);
  // A line of parts, or a block that repeats, can be counted in more than one way.
  const isComposite = (line: Environment): boolean =>
    line.kind === 'suite' || context.tree.copiesOf(line, scenario) !== 1;
  if (measure === 'quantity' && !fits && scope.lines.some(isComposite)) return;
  if (
    measure === 'grossArea' &&
    !fits &&
    !isGrossed(tally, scope, scenario) &&
    (figure.number?.value ?? 0) > computed
  ) {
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

/** A sum that comes out right shows that `1,250` was read the right way, if it also has numbers that need no guess. */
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

/** Applies what a heading states. Returns true if it has an area and no lines, and so counts as one room. */
function settleHeading(
  { context }: Tally,
  { row, group }: Statement,
  { lines }: Scope,
  figures: StatedFigure[],
): boolean {
  if (!group || row.rule?.sets) return false;
  const areas = figures.filter(({ measure, figure }) => measure === 'netArea' && figure.number?.value);
  const isPlaceholder =
    lines.length === 0 && areas.length > 0 && !context.tree.isGroup(group) && !context.tree.isLine(group);
  for (const scenario of context.scenarios) {
    const unitArea = isPlaceholder ? areas.find((each) => each.scenario === scenario)?.figure.number : undefined;
    const quantity = row.size('repeat', scenario)?.number ?? (isPlaceholder ? byDefault(unitArea ? 1 : 0) : undefined);
    if (quantity) Object.assign(figuresToFill(group, scenario), { quantity, unitArea });
  }
  if (!context.scenarios.some((scenario) => figuresOf(group, scenario)?.grossing)) addGrossingFields(row, group, false);
  return isPlaceholder;
}

/** A factor or a repeat applies to what the total above it covers, or to the lines since the last total. */
function scopeOfModifier(tally: Tally, scopes: Scopes, statement: Statement): Scope {
  const { row, at } = statement;
  const before = tally.statements[statement.index - 1]?.row.role;
  // After the last group has been grossed up like those before it, a further factor is the building's.
  if (!row.rule?.of && before === 'gross' && scopes.isFinal(statement)) return tally.run(0, at);
  const [first = { lines: [] }] = scopes.candidates(statement);
  if (row.role !== 'repeat' || row.rule?.of || scopes.last) return first;
  const heading = tally.statements.findLast((each) => each.group && each.at < at);
  return tally.run(Math.max(heading?.at ?? 0, first.start ?? 0), at);
}

function repeat(tally: Tally, { row }: Statement, { lines }: Scope): void {
  const { context } = tally;
  const { tree, entries } = context;
  const covering = tally.cover(lines).flatMap((each) => each ?? [...tree.childrenOf(undefined)]);
  const [only] = covering.length === 1 ? covering : [];
  const isBlock =
    only?.kind === 'department' && !lines.includes(only) && !only.figures?.some(({ quantity }) => quantity);
  const name = row.label ?? byDefault('Repeated block');
  const block = isBlock ? only : entries.add('environments', { kind: 'suite', name, parent: covering[0]?.parent });
  if (!isBlock) for (const each of covering) tree.move(each, block);

  for (const scenario of context.scenarios) {
    const [times, total] = [
      row.size('repeat', scenario) ?? row.size('quantity', scenario),
      row.size('totalArea', scenario),
    ];
    if (times?.number) figuresToFill(block, scenario).quantity = times.number;
    else if (tally.sum('netArea', scenario, lines) > 0)
      context.findings.add('factor-missing', row.place, { kind: 'number of repeats' });
    const computed = tally.sum('netArea', scenario, lines);
    const comparison = { label: `"${block.name.value}"`, scenario, computed, slack: tally.slackOf(lines, scenario) };
    if (total) state(context, total, { ...comparison, measure: 'netArea', basis: () => 'the repeated lines give' });
  }
}
