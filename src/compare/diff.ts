import { convertUnits } from '../program/convert-units.ts';
import { Model, NO_DEPARTMENT } from '../program/model.ts';
import { quantityOf } from '../program/rooms.ts';
import type { Environment, Program } from '../program/schema.ts';
import { figuresOf, isFunctional } from '../program/tree.ts';
import { groupBy, sumBy, unique } from '../support/collections.ts';
import { fold } from '../support/text.ts';
import { type AreaUnit, roundedTotal, tidy } from '../support/units.ts';
import { countingColumns } from './columns.ts';
import { departmentPathOf, type Fact, type Facts, factReader, isSameFact } from './facts.ts';
import { matchRevisions } from './match-revisions.ts';

export interface ListedLine {
  name: string;
  department: string;
  quantity: number;
  unitArea: number | null;
  cell: string;
}

export interface Change {
  /** `name` is a rename; `department` and `place` are moves. */
  field: string;
  /** Which requirement, item, neighbour or column. */
  about?: string;
  from: string | number | null;
  to: string | number | null;
  oldCell?: string;
  newCell?: string;
}

export interface Changes {
  formatVersion: 1;
  /** That of the new revision. */
  areaUnit: AreaUnit;
  added: ListedLine[];
  removed: ListedLine[];
  changed: { name: string; department: string; changes: Change[] }[];
  departments: { name: string; from: number; to: number; change: number }[];
  netAreaChange: number;
}

export const differs = ({ added, removed, changed }: Pick<Changes, 'added' | 'removed' | 'changed'>): boolean =>
  added.length + removed.length + changed.length > 0;

/** The share by which a measure may differ and count as unchanged. A sheet that was retyped in the other unit was also rounded. */
const SLACK = { sameUnit: 1e-9, otherUnit: 2.5e-3 };

/** What changed from one revision to the next, in their exported scenarios. */
export function diffPrograms(old: Program, program: Program): Changes {
  const [before, after] = [new Model(convertUnits(old, program.areaUnit)), new Model(program)];
  const matches = matchRevisions(before, after);
  const kept = new Set(matches.values());
  const lines = {
    added: after.lines().flatMap((line) => (matches.has(line) ? [] : lineOf(after, line))),
    removed: before.lines().flatMap((line) => (kept.has(line) ? [] : lineOf(before, line))),
    changed: changedEntries(
      before,
      after,
      matches,
      old.areaUnit === program.areaUnit ? SLACK.sameUnit : SLACK.otherUnit,
    ),
  };
  const change = (from: number, to: number): number => (differs(lines) ? roundedTotal(to - from) : 0);

  const [areasBefore, areasAfter] = [areasByDepartment(before), areasByDepartment(after)];
  const departments = unique([...areasAfter.keys(), ...areasBefore.keys()]).map((key) => {
    const [from = 0, to = 0] = [areasBefore.get(key)?.area, areasAfter.get(key)?.area];
    return { name: (areasAfter.get(key) ?? areasBefore.get(key))?.name ?? '', from, to, change: change(from, to) };
  });
  const netOf = (model: Model): number => model.sum('netArea', model.program.scenario);
  const netAreaChange = change(netOf(before), netOf(after));
  return { formatVersion: 1, areaUnit: program.areaUnit, ...lines, departments, netAreaChange };
}

/** The lines and groups that both revisions have, and last the project. */
function changedEntries(
  before: Model,
  after: Model,
  matches: Map<Environment, Environment>,
  slack: number,
): Changes['changed'] {
  const oldIds = new Map([...matches].map(([entry, match]) => [entry.id, match.id]));
  const countedBefore = countingColumns(before);
  const ignored = new Set([...countingColumns(after)].filter((name) => countedBefore.has(name)));
  const factsBefore = factReader(before, (id) => id, ignored);
  const factsAfter = factReader(after, (id) => oldIds.get(id), ignored);
  const entries = after.program.environments.filter((entry) => isFunctional(entry) && matches.has(entry));
  return [...entries, undefined].flatMap((entry) => {
    const changes = changesBetween(factsBefore(entry && matches.get(entry)), factsAfter(entry), slack);
    if (changes.length === 0) return [];
    return { name: entry?.name.value ?? after.name, department: entry ? departmentPathOf(after, entry) : '', changes };
  });
}

function changesBetween(was: Facts, is: Facts, slack: number): Change[] {
  const cellOf = (fact: Fact | undefined): string | undefined => fact?.inputs?.[0] ?? fact?.source;
  return unique([...was.keys(), ...is.keys()])
    .filter((key) => !isSameFact(was.get(key), is.get(key), slack))
    .map((key) => {
      const [a, b] = [was.get(key), is.get(key)];
      const { field = '', about } = b ?? a ?? {};
      return { field, about, from: a?.value ?? null, to: b?.value ?? null, oldCell: cellOf(a), newCell: cellOf(b) };
    });
}

function lineOf(model: Model, line: Environment): ListedLine {
  const unitArea = figuresOf(line, model.program.scenario)?.unitArea?.value ?? null;
  return {
    name: line.name.value,
    department: departmentPathOf(model, line),
    quantity: quantityOf(model, line),
    unitArea,
    cell: line.name.source,
  };
}

function areasByDepartment(model: Model): Map<string, { name: string; area: number }> {
  const nameOf = (line: Environment): string =>
    model.pathTo(line).find(({ kind }) => kind === 'department')?.name.value ?? NO_DEPARTMENT;
  const groups = groupBy(model.rooms, ({ line }) => fold(nameOf(line)));
  return new Map(
    [...groups].map(([key, rooms]) => [
      key,
      { name: rooms[0] ? nameOf(rooms[0].line) : key, area: tidy(sumBy(rooms, ({ area }) => area)) },
    ]),
  );
}
