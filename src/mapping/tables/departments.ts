import type { Environment, Sourced } from '../../program/schema.ts';
import { placeOf } from '../../program/sourced.ts';
import { figuresOf } from '../../program/tree.ts';
import { fold } from '../../support/text.ts';
import type { Row } from '../cells/row.ts';
import type { Context } from '../context.ts';
import { addGrossingFields } from '../totals/grossing.ts';
import { reconcile } from '../totals/reconcile.ts';
import { figureAgrees, state, statedFigures } from '../totals/state.ts';
import { reportTotalsAsRooms } from '../totals/suspects.ts';
import { Tally } from '../totals/tally.ts';
import type { TracedContext } from '../trace.ts';
import { commonOf } from './common.ts';
import { settleLine, statedBy } from './line-figures.ts';
import { Outline } from './outline.ts';
import { addNeedsAndUsers, fillIn, openHeading } from './spaces.ts';

/**
 * A row for each department. One that has lines elsewhere is checked against them and never added. One that has none
 * counts with its own area, except in a summary, where it is reported.
 */
export function readDepartments(rows: Row[], context: TracedContext): void {
  const { entries, tree } = context;
  const isSummary = rows[0]?.band.table.holds === 'summary';
  const [outline, tally] = [new Outline(entries), new Tally(context)];
  const listed: { row: Row; department: Environment }[] = [];

  for (const row of rows) {
    if (row.role !== 'line' && row.role !== 'part') {
      tally.state(row, row.role === 'heading' ? openHeading(row, outline) : undefined);
      continue;
    }
    const { name, ...common } = commonOf(row);
    const around = outline.departmentsOf(row);
    const known = restated(context, name, around);
    if (!known && isSummary) {
      entries.reportUnknown(
        name,
        'department',
        tree.program.environments.filter(({ kind }) => kind === 'department'),
      );
      continue;
    }
    const parent = known?.parent === undefined ? entries.path('department', around) : undefined;
    const department = known ?? entries.add('environments', { kind: 'department', name, parent: parent?.id });
    if (parent && !tree.pathTo(parent).includes(department)) tree.move(department, parent);
    fillIn(
      department,
      { ...common, number: row.text('number'), place: outline.placeOf(row)?.id, zone: outline.zoneOf(row)?.id },
      name,
    );
    addNeedsAndUsers(row, department);
    listed.push({ row, department });
    tally.add(row, department, known ? [] : statedBy(row));
  }

  context.defer('summaries', () => {
    for (const { row, line, stated } of tally.members) {
      if (stated.length > 0) settleLine(row, line, stated);
      else checkAgainstLines(context, row, line);
    }
    if (isSummary)
      reportOmitted(
        context,
        listed.map(({ department }) => department),
      );
    else reportTotalsAsRooms(tally);
    reconcile(tally);
  });
}

/** The department with lines that a row names. Of several, the one under the same headings. */
function restated(
  { entries, tree }: Context,
  name: Sourced<string>,
  around: Sourced<string>[],
): Environment | undefined {
  const named = entries
    .matching('environments', name.value)
    .filter((each) => each.kind === 'department' && tree.isGroup(each));
  const parentName = (each: Environment): string => fold(tree.entry(each.parent)?.name.value ?? '');
  return (
    named.find((each) => parentName(each) === fold(around.at(-1)?.value ?? '')) ??
    named.find(({ parent }) => !parent) ??
    named[0]
  );
}

function checkAgainstLines(context: TracedContext, row: Row, department: Environment): void {
  const { tree, scenarios } = context;
  // A factor here mostly repeats the one on the department's own sheet.
  if (!scenarios.some((scenario) => figuresOf(department, scenario)?.grossing))
    addGrossingFields(row, department, false);
  for (const { figure, scenario, measure } of statedFigures(row)) {
    const computed = tree.total(measure, scenario, department);
    if (measure === 'netArea' && figureAgrees(figure, computed, 0))
      context.trace.confirmations.push({ scenario, lines: [department], by: row });
    state(context, figure, {
      label: `"${department.name.value}"`,
      scenario,
      measure,
      computed,
      slack: 0,
      basis: () => 'its lines give',
    });
  }
}

function reportOmitted({ tree, findings, scenarios }: Context, listed: Environment[]): void {
  const covered = new Set(listed.flatMap((department) => tree.pathTo(department)));
  const siblings = new Set(listed.flatMap(({ parent }) => [...tree.childrenOf(parent), ...tree.childrenOf(undefined)]));
  for (const each of siblings) {
    if (covered.has(each) || each.kind !== 'department') continue;
    if (!scenarios.some((scenario) => tree.sum('netArea', scenario, each) > 0)) continue;
    findings.add('summary-incomplete', placeOf(each.name, [...tree.childrenOf(each.id)][0]?.name), {
      name: each.name.value,
    });
  }
}
