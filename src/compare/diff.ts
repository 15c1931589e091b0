import { convertUnits } from '../program/convert-units.ts';
import { describeNeed } from '../program/describe-need.ts';
import { Model } from '../program/model.ts';
import { quantityOf } from '../program/rooms.ts';
import type { Environment, Need, Program, Sourced } from '../program/schema.ts';
import { withValue } from '../program/sourced.ts';
import { figuresOf, isFunctional } from '../program/tree.ts';
import { groupBy, sumBy, unique } from '../support/collections.ts';
import { fold } from '../support/text.ts';
import { type AreaUnit, tidy } from '../support/units.ts';
import { matchRevisions } from './match-revisions.ts';

export interface Line {
  name: string;
  department: string;
  quantity: number;
  unitArea: number | null;
  cell: string;
}

export interface Change {
  /** `name` is a rename; `department` and `place` are moves. */
  field: string;
  /** Which requirement, item or neighbour. */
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
  added: Line[];
  removed: Line[];
  changed: { name: string; department: string; changes: Change[] }[];
  departments: { name: string; from: number; to: number; change: number }[];
  netAreaChange: number;
}

export const differs = ({ added, removed, changed }: Changes): boolean =>
  added.length + removed.length + changed.length > 0;

type Fact = { field: string; about?: string } & Sourced<string | number>;

const departmentName = (model: Model, entry: Environment): string =>
  model
    .ancestorsOf(entry)
    .map(({ name }) => name.value)
    .join(' / ');

const FIELDS: Record<Need['kind'], string> = {
  statement: 'requirement',
  property: 'requirement',
  document: 'requirement',
  quantity: 'item',
  adjacency: 'adjacency',
};

/** What is compared, by a key that is the same in both revisions. `idOf` gives an environment's id in the old one. */
function factsOf(
  model: Model,
  entry: Environment | undefined,
  idOf: (id: string) => string,
  needs: Need[],
): Map<string, Fact> {
  const { scenario, areaUnit } = model.program;
  const facts = new Map<string, Fact>();
  const add = (field: string, given: Sourced<string | number> | undefined, about?: string, key = about): void => {
    if (given) facts.set(`${field} ${fold(key ?? '')}`, { field, about, ...given });
  };
  const figures = figuresOf(entry ?? model.program.project, scenario);
  if (entry && model.isLine(entry)) {
    const place = model.inherited(entry, 'place');
    const { name, number, description, width, length, height } = entry;
    const own = {
      name,
      number,
      description,
      width,
      length,
      height,
      unitArea: figures?.unitArea,
      headCount: figures?.headCount,
      cost: figures?.cost,
      type: model.get('types', entry.type)?.name,
    };
    for (const [field, given] of Object.entries(own)) add(field, given);
    add('department', withValue(departmentName(model, entry), model.entry(entry.parent)?.name ?? name));
    add('place', place && withValue(model.pathOf(place).join(' / '), place.name));
    add('quantity', figures?.quantity && withValue(quantityOf(model, entry), figures.quantity));
  }
  for (const [index, step] of (figures?.grossing ?? []).entries())
    add('grossing', step, step.kind, `${index} ${step.kind}`);

  for (const need of needs) {
    const isBack = need.kind === 'adjacency' && need.subject !== entry?.id;
    const other = need.kind === 'adjacency' ? (isBack ? need.subject : need.target) : undefined;
    const about = other
      ? `${'relation' in need ? need.relation : ''} ${model.entry(other)?.name.value}`
      : need.name.value;
    const key = other
      ? `${'relation' in need && need.relation} ${idOf(other)}`
      : 'type' in need
        ? need.type
        : 'property' in need
          ? need.property
          : about;
    const strength = !other && need.strength === 'required' ? '' : need.strength;
    const value = [describeNeed(need, areaUnit), strength].filter(Boolean).join(', ') || 'yes';
    const earlier = need.kind === 'quantity' ? facts.get(`item ${fold(key)}`)?.value : undefined;
    add(FIELDS[need.kind], withValue(earlier ? [earlier, value].sort().join(' + ') : value, need.name), about, key);
  }
  return facts;
}

/** What changed from one revision to the next, in their exported scenarios. Columns that the mapping does not name are not compared. */
export function diffPrograms(old: Program, program: Program): Changes {
  const [before, after] = [new Model(convertUnits(old, program.areaUnit)), new Model(program)];
  // A sheet that was retyped in the other unit was rounded too.
  const slack = old.areaUnit === program.areaUnit ? 1e-9 : 2.5e-3;
  const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= slack * Math.max(Math.abs(a), Math.abs(b));
  const numbersIn = (value: string | number): number[] =>
    typeof value === 'number' ? [value] : (value.replaceAll(',', '').match(/\d+(\.\d+)?/g) ?? []).map(Number);
  const isSame = (a?: Fact, b?: Fact): boolean => {
    if (!a || !b) return false;
    if (fold(String(a.value)) === fold(String(b.value))) return true;
    const words = ({ value }: Fact): string => String(value).replace(/[\d.,]+/g, '#');
    const isMeasured = ['unitArea', 'width', 'length', 'height', 'requirement', 'adjacency', 'grossing'].includes(
      a.field,
    );
    return (
      isMeasured &&
      words(a) === words(b) &&
      numbersIn(a.value).every((number, index) => isNear(number, numbersIn(b.value)[index] ?? Number.NaN))
    );
  };

  const matches = matchRevisions(before, after);
  const oldIds = new Map([...matches].map(([entry, match]) => [entry.id, match.id]));
  const [needsBefore, needsAfter] = [before, after].map((model) => {
    // An adjacency is a fact of the end whose old id sorts first, whichever end states it.
    const idOf = (id: string): string => (model === after ? (oldIds.get(id) ?? id) : id);
    const isFirst = (a: string, b: string): boolean =>
      model === after && oldIds.has(a) !== oldIds.has(b) ? oldIds.has(a) : idOf(a) < idOf(b);
    const pairs = groupBy(
      model.program.needs.filter((need) => need.kind === 'adjacency'),
      ({ subject, target }) => (isFirst(subject, target) ? subject : target),
    );
    const general = model.program.needs.filter(
      ({ subject }) => !model.get('environments', subject) && !model.get('types', subject),
    );
    return (entry?: Environment) =>
      factsOf(
        model,
        entry,
        idOf,
        entry
          ? [...model.needsOf(entry).filter(({ kind }) => kind !== 'adjacency'), ...(pairs.get(entry.id) ?? [])]
          : general,
      );
  });

  const changed = [...[...matches].filter(([entry]) => isFunctional(entry)), [undefined, undefined] as const].flatMap(
    ([entry, match]) => {
      const [was, is] = [
        needsBefore?.(match) ?? new Map<string, Fact>(),
        needsAfter?.(entry) ?? new Map<string, Fact>(),
      ];
      const changes = unique([...was.keys(), ...is.keys()]).flatMap((key): Change[] => {
        const [a, b] = [was.get(key), is.get(key)];
        const { field = '', about } = b ?? a ?? {};
        return isSame(a, b)
          ? []
          : [{ field, about, from: a?.value ?? null, to: b?.value ?? null, oldCell: cellOf(a), newCell: cellOf(b) }];
      });
      return changes.length === 0
        ? []
        : { name: entry?.name.value ?? after.name, department: entry ? departmentName(after, entry) : '', changes };
    },
  );

  const kept = new Set(matches.values());
  const difference = (from: number, to: number): number =>
    isNear(from, to) && slack < 1e-6 ? 0 : tidy(Math.round((to - from) * 1e4) / 1e4);
  const [areasBefore, areasAfter] = [areasByDepartment(before), areasByDepartment(after)];
  const result = {
    added: after
      .lines()
      .filter((line) => !matches.has(line))
      .map((line) => lineOf(after, line)),
    removed: before
      .lines()
      .filter((line) => !kept.has(line))
      .map((line) => lineOf(before, line)),
    changed,
  };
  const isUnchanged = Object.values(result).every(({ length }) => length === 0);
  const departments = unique([...areasAfter.keys(), ...areasBefore.keys()]).map((key) => {
    const [from = 0, to = 0] = [areasBefore.get(key)?.area, areasAfter.get(key)?.area];
    return {
      name: (areasAfter.get(key) ?? areasBefore.get(key))?.name ?? '',
      from,
      to,
      change: isUnchanged ? 0 : difference(from, to),
    };
  });
  const netOf = (model: Model): number => model.sum('netArea', model.program.scenario);
  return {
    formatVersion: 1,
    areaUnit: program.areaUnit,
    ...result,
    departments,
    netAreaChange: isUnchanged ? 0 : difference(netOf(before), netOf(after)),
  };
}

const cellOf = (fact: Fact | undefined): string | undefined => fact?.inputs?.[0] ?? fact?.source;

function lineOf(model: Model, line: Environment): Line {
  const unitArea = figuresOf(line, model.program.scenario)?.unitArea?.value ?? null;
  return {
    name: line.name.value,
    department: departmentName(model, line),
    quantity: quantityOf(model, line),
    unitArea,
    cell: line.name.source,
  };
}

function areasByDepartment(model: Model): Map<string, { name: string; area: number }> {
  const nameOf = (line: Environment): string =>
    [...model.ancestorsOf(line), line].find(({ kind }) => kind === 'department')?.name.value ?? 'No department';
  const groups = groupBy(model.rooms, ({ line }) => fold(nameOf(line)));
  return new Map(
    [...groups].map(([key, rooms]) => [
      key,
      { name: rooms[0] ? nameOf(rooms[0].line) : key, area: tidy(sumBy(rooms, ({ area }) => area)) },
    ]),
  );
}
