import { type Environment, GROSSING_KINDS } from '../../program/schema.ts';
import { byDefault } from '../../program/sourced.ts';
import { figuresOf, figuresToFill } from '../../program/tree.ts';
import { causeFinder } from './cause.ts';
import { checkTotal, chooseScope, isGrossed } from './check-total.ts';
import { addGrossingFields, hasGrossingFields } from './grossing.ts';
import { applyGrossingRows, grossingRunFrom } from './grossing-rows.ts';
import { Scopes } from './scopes.ts';
import { type StatedFigure, state, statedFigures } from './state.ts';
import type { Scope, Statement, Tally } from './tally.ts';

/**
 * Goes down the rows of a table that are no lines. It applies the factors and repeats, and recomputes every stated sum.
 */
export function reconcile(tally: Tally): void {
  const figuresBy = new Map(
    tally.statements
      .filter(({ row }) => ['heading', 'total', 'gross'].includes(row.role))
      .map((each) => [each, statedFigures(each.row)]),
  );
  const placeholders = placeholdersAmong(tally, figuresBy);
  tally.addAsLines(placeholders);
  const scopes = new Scopes(tally);
  const explain = causeFinder(tally, [...figuresBy.values()].flat());
  const last: (() => void)[] = [];
  let applied: Statement[] = [];
  const check = (statement: Statement, scope: Scope, figures = figuresBy.get(statement) ?? []): void => {
    for (const stated of figures) checkTotal(tally, statement, scope, stated, explain);
  };

  for (const statement of tally.statements) {
    const { row } = statement;
    const figures = figuresBy.get(statement) ?? [];
    const kind = GROSSING_KINDS.find((each) => each === row.role);
    scopes.reach(statement);
    if (row.role === 'heading' || (row.role === 'total' && row.rule?.of === 'below')) {
      const scope = scopes.below(statement);
      const isPlaceholder = placeholders.has(statement);
      settleHeading(tally, statement, isPlaceholder ? areasAmong(figures) : undefined);
      if (!isPlaceholder) last.push(() => check(statement, scope));
    } else if (kind || row.role === 'repeat') {
      if (applied.includes(statement)) continue;
      applied = grossingRunFrom(tally, statement);
      const scope = scopeOfModifier(tally, scopes, statement);
      if (kind) applyGrossingRows(tally, applied, kind, scope);
      else repeat(tally, statement, scope);
      scopes.close(scope, statement);
    } else if (figures.length > 0) {
      const scope = chooseScope(tally, scopes.candidates(statement), figures);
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

const areasAmong = (figures: StatedFigure[]): StatedFigure[] =>
  figures.filter(({ measure, figure }) => measure === 'netArea' && figure.number?.value);

/** The headings that have an area and no lines, and so count as one room each. Of two for one group, the first counts. */
function placeholdersAmong({ context: { tree } }: Tally, figuresBy: Map<Statement, StatedFigure[]>): Set<Statement> {
  const byGroup = new Map<Environment, Statement>();
  for (const [statement, figures] of figuresBy) {
    const { row, group } = statement;
    if (!group || row.rule?.sets || byGroup.has(group)) continue;
    const isEmpty = !tree.isGroup(group) && !tree.isLine(group);
    if (isEmpty && areasAmong(figures).length > 0) byGroup.set(group, statement);
  }
  return new Set(byGroup.values());
}

/** Applies what a heading states. Only a placeholder has `ownAreas`. */
function settleHeading({ context }: Tally, { row, group }: Statement, ownAreas: StatedFigure[] | undefined): void {
  if (!group || row.rule?.sets) return;
  for (const scenario of context.scenarios) {
    const unitArea = ownAreas?.find((each) => each.scenario === scenario)?.figure.number;
    const quantity = row.size('repeat', scenario)?.number ?? (ownAreas && byDefault(unitArea ? 1 : 0));
    if (quantity) Object.assign(figuresToFill(group, scenario), { quantity, unitArea });
  }
  if (!context.scenarios.some((scenario) => figuresOf(group, scenario)?.grossing)) addGrossingFields(row, group, false);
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
