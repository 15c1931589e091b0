import { describeNeed } from '../program/describe-need.ts';
import type { Model } from '../program/model.ts';
import { quantityOf } from '../program/rooms.ts';
import type { Environment, Need, NeedOf, Sourced } from '../program/schema.ts';
import { withValue } from '../program/sourced.ts';
import { figuresOf } from '../program/tree.ts';
import { groupBy } from '../support/collections.ts';
import { fold } from '../support/text.ts';
import { columnValuesOf, plainValue } from './columns.ts';

/** One thing that two revisions are compared by. */
export interface Fact extends Sourced<string | number> {
  field: string;
  /** Which requirement, item, neighbour or column. */
  about?: string;
}

/** By a key that is the same in both revisions. */
export type Facts = Map<string, Fact>;

/** An environment's id in the old revision; `undefined` if it is new. */
type OldId = (id: string) => string | undefined;

export const departmentPathOf = (model: Model, entry: Environment): string =>
  model.pathOf(entry).slice(0, -1).join(' / ');

/** Returns a reader of the facts of an environment, or of the project if it is given none. */
export function factReader(model: Model, oldId: OldId, ignoredColumns: Set<string>): (entry?: Environment) => Facts {
  const adjacencies = adjacenciesByEnd(model, oldId);
  return (entry) => {
    const facts: Facts = new Map();
    const add: Add = (field, given, about, key = about) => {
      if (given) facts.set(keyOf(field, key), { field, about, ...given });
    };
    if (entry && model.isLine(entry)) addLine(model, entry, add);
    const steps = figuresOf(entry ?? model.program.project, model.program.scenario)?.grossing ?? [];
    for (const [index, step] of steps.entries()) add('grossing', step, step.kind, `${index} ${step.kind}`);

    for (const need of entry ? model.needsOf(entry) : model.projectNeeds()) {
      if (need.kind === 'adjacency') continue;
      const [about, value] = [need.name.value, describe(model, need)];
      if (need.kind !== 'quantity') {
        add('requirement', withValue(value, need.name), about, need.kind === 'property' ? need.property : about);
        continue;
      }
      // Several rows may ask for one item, in any order.
      const earlier = facts.get(keyOf('item', need.type))?.value;
      add('item', withValue(earlier ? [earlier, value].sort().join(' + ') : value, need.name), about, need.type);
    }
    for (const need of adjacencies.get(entry?.id) ?? []) {
      const other = need.subject === entry?.id ? need.target : need.subject;
      const about = `${need.relation} ${model.entry(other)?.name.value}`;
      // A new room may have the id that another had.
      const key = `${need.relation} ${oldId(other) ?? `new ${other}`}`;
      add('adjacency', withValue(describe(model, need), need.name), about, key);
      for (const cell of need.properties ?? [])
        add('column', withValue(plainValue(cell), cell), `${about}: ${cell.name}`, `${key} ${cell.name}`);
    }
    for (const cells of groupBy(columnValuesOf(model, entry, ignoredColumns), ({ about }) => fold(about)).values()) {
      const [first] = cells;
      // Several rows may ask for one item, in any order.
      const all = cells.map(({ given }) => given.value).sort();
      if (first) add('column', all.length > 1 ? withValue(all.join(' + '), first.given) : first.given, first.about);
    }
    return facts;
  };
}

type Add = (field: string, given: Sourced<string | number> | undefined, about?: string, key?: string) => void;

const keyOf = (field: string, key = ''): string => `${field} ${fold(key)}`;

function addLine(model: Model, line: Environment, add: Add): void {
  const figures = figuresOf(line, model.program.scenario);
  const place = model.inherited(line, 'place');
  for (const field of ['name', 'number', 'description', 'width', 'length', 'height'] as const) add(field, line[field]);
  add('id', line.key);
  for (const field of ['unitArea', 'headCount', 'cost'] as const) add(field, figures?.[field]);
  // A type, a department or a storey keeps only the cell that first named it, so these point at the line.
  const type = model.get('types', line.type);
  add('type', type && withValue(type.name.value, line.name));
  add('department', withValue(departmentPathOf(model, line), line.name));
  add('place', place && withValue(model.pathOf(place).join(' / '), line.name));
  add('quantity', figures?.quantity && withValue(quantityOf(model, line), figures.quantity));
}

function describe({ program }: Model, need: Need): string {
  const isUsual = need.kind !== 'adjacency' && need.strength === 'required';
  return [describeNeed(need, program.areaUnit), isUsual ? '' : need.strength].filter(Boolean).join(', ') || 'yes';
}

/**
 * "A near B" in one revision may be "B near A" in the next. So each adjacency is filed under the same end in both: the
 * one that the old revision has, or else the first by id.
 */
function adjacenciesByEnd({ program }: Model, oldId: OldId): Map<string | undefined, NeedOf<'adjacency'>[]> {
  const rank = (id: string): string => (oldId(id) === undefined ? `2 ${id}` : `1 ${oldId(id)}`);
  return groupBy(
    program.needs.filter((need) => need.kind === 'adjacency'),
    ({ subject, target }) => (rank(subject) < rank(target) ? subject : target),
  );
}

const MEASURED = ['unitArea', 'width', 'length', 'height', 'requirement', 'adjacency', 'grossing'];

/** `slack` is the share by which the numbers of a measure may differ. */
export function isSameFact(a: Fact | undefined, b: Fact | undefined, slack: number): boolean {
  // An id that only one revision has comes from a change of file format, and is no change of the line.
  if (!a || !b) return (a ?? b)?.field === 'id';
  if (a.value === b.value || fold(String(a.value)) === fold(String(b.value))) return true;
  const wordsOf = ({ value }: Fact): string => String(value).replace(/[\d.,]+/g, '#');
  const numbersOf = ({ value }: Fact): number[] =>
    typeof value === 'number' ? [value] : (value.replaceAll(',', '').match(/\d+(\.\d+)?/g) ?? []).map(Number);
  const others = numbersOf(b);
  const isNear = (number: number, other = Number.NaN): boolean =>
    Math.abs(number - other) <= slack * Math.max(Math.abs(number), Math.abs(other));
  return (
    MEASURED.includes(a.field) &&
    wordsOf(a) === wordsOf(b) &&
    numbersOf(a).every((number, at) => isNear(number, others[at]))
  );
}
