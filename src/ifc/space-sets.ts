import { describeNeed } from '../program/describe-need.ts';
import { isKnownProperty, measureOfProperty } from '../program/known-properties.ts';
import type { Model } from '../program/model.ts';
import type { Environment, Need, NeedOf, Type } from '../program/schema.ts';
import { append, groupBy, unique } from '../support/collections.ts';
import { memoized } from '../support/memo.ts';
import { inWords, shorten } from '../support/text.ts';
import { type IfcFile, ifcValue } from './ifc-file.ts';
import { LONGEST_LABEL, text, typed } from './step.ts';

// The sets that an architect schedules. They repeat what the program's own sets hold, and are never read back.

/**
 * How many of a program's own names become properties of one set. A design tool makes a parameter of each, and a
 * schedule of more columns than this is of no use. The rarer names share one text.
 */
const MOST_NAMES = 100;

const OTHER_ITEMS = 'Other items';
const LISTS = {
  near: 'Near',
  apart: 'Apart from',
  document: 'Documents',
  statement: 'Statements',
  property: 'Other requirements',
};

export function writeSpaceSets(file: IfcFile): void {
  const lines = file.model.lines().filter(({ id }) => file.model.roomsOf(id).length > 0);
  nameDepartments(file, lines);
  if (file.model.program.needs.length === 0) return;
  listRequirements(file, lines);
  listItems(file, lines);
}

/** The most frequent of the names, apart from those that the set has for another use. */
function commonest(names: string[], reserved: string[]): Set<string> {
  const uses = [...groupBy(names, (name) => name)].filter(([name]) => !reserved.includes(name));
  uses.sort(([, a], [, b]) => b.length - a.length);
  return new Set(uses.slice(0, MOST_NAMES).map(([name]) => name));
}

const listed = (file: IfcFile, name: string, texts: string[]): string =>
  file.sharedProperty(name, typed('IFCTEXT', text(unique(texts).join('; '))));

/** One set serves all the rooms of a group. */
function nameDepartments(file: IfcFile, lines: Environment[]): void {
  const { model } = file;
  for (const [id, members] of groupBy(lines, (line) => (line.kind === 'department' ? line.id : line.parent))) {
    const group = model.get('environments', id);
    if (!group || !members[0]) continue;
    const names = {
      Department: model.departmentOf(members[0])?.name.value,
      Group: group.name.value,
      Path: model.pathOf(group).join(' / '),
    };
    const properties = Object.entries(names).flatMap(([name, value]) =>
      value === undefined ? [] : file.sharedProperty(name, ifcValue(value)),
    );
    const spaces = members.flatMap((line) => file.objectsOf(line.id));
    file.attach(file.propertySet(group.id, 'UFPOR_Department', properties), spaces);
  }
}

function listItems(file: IfcFile, lines: Environment[]): void {
  const { model } = file;
  const nameOf = memoized(({ key, name }: Type) =>
    shorten([key?.value, name.value].filter(Boolean).join(' '), LONGEST_LABEL),
  );
  const named = commonest(
    lines.flatMap((line) => model.itemsOf(line).map(({ type }) => nameOf(type))),
    [OTHER_ITEMS],
  );
  for (const line of lines) {
    const properties: string[] = [];
    const others: string[] = [];
    for (const [name, [item]] of groupBy(model.itemsOf(line), ({ type }) => nameOf(type))) {
      const quantity = item?.quantity ?? 'required';
      if (named.has(name)) properties.push(file.sharedProperty(name, ifcValue(quantity)));
      else others.push(`${name}: ${quantity}`);
    }
    if (others.length > 0) properties.push(listed(file, OTHER_ITEMS, others));
    file.give(line.id, 'UFPOR_Items', properties);
  }
}

const BOUNDS = [
  ['exactly', ''],
  ['minimum', ', minimum'],
  ['maximum', ', maximum'],
] as const;

/** Each bound of an area or a length is a measure, so that a schedule can compute with it. */
function measuresOf(need: NeedOf<'property'>): [name: string, value: string][] {
  const measure = measureOfProperty(need.property);
  if (!measure) return [];
  return BOUNDS.flatMap(([bound, ending]): [string, string][] => {
    const value = need[bound]?.value;
    return typeof value === 'number' ? [[inWords(need.property) + ending, ifcValue(value, measure)]] : [];
  });
}

const propertyName = ({ property }: NeedOf<'property'>): string =>
  isKnownProperty(property) ? inWords(property) : shorten(property, LONGEST_LABEL);

/** A line's own needs, those of its type, and the adjacencies of which it is the far end. */
function needsReader(model: Model): (line: Environment) => Need[] {
  const aimedAt = groupBy(model.program.needs, (need) => (need.kind === 'adjacency' ? need.target : undefined));
  return (line) => [...model.needsOf(line), ...(aimedAt.get(line.id) ?? [])];
}

/** The list that a need belongs in, and its words there. Items have a set of their own. */
function inList(model: Model, need: Need, line: Environment): [list: string, words: string] | undefined {
  const asked = describeNeed(need, model.program.areaUnit);
  if (need.kind === 'quantity') return undefined;
  if (need.kind !== 'adjacency')
    return [LISTS[need.kind], [need.name.value, asked || need.description?.value].filter(Boolean).join(': ')];
  const other = model.entry(need.target === line.id ? need.subject : need.target);
  const number = other && 'number' in other ? other.number?.value : undefined;
  return [LISTS[need.relation], [number, other?.name.value, asked && `(${asked})`].filter(Boolean).join(' ')];
}

const withStrength = (words: string, { strength }: Need): string =>
  strength === 'required' ? words : `${words} (${strength})`;

function listRequirements(file: IfcFile, lines: Environment[]): void {
  const { model } = file;
  const needsOf = needsReader(model);
  const named = commonest(
    lines.flatMap((line) =>
      model.needsOf(line).flatMap((need) => (need.kind === 'property' ? propertyName(need) : [])),
    ),
    Object.values(LISTS),
  );
  for (const line of lines) {
    const measures = new Map<string, string>();
    const texts = new Map<string, string[]>();
    for (const need of needsOf(line)) {
      const bounds = need.kind === 'property' ? measuresOf(need) : [];
      const isNewMeasure = bounds.length > 0 && bounds.every(([name]) => !measures.has(name));
      if (isNewMeasure) {
        for (const [name, value] of bounds) measures.set(name, value);
        continue;
      }
      const hasOwnName = need.kind === 'property' && !measureOfProperty(need.property) && named.has(propertyName(need));
      const [name, words] = hasOwnName
        ? [propertyName(need), describeNeed(need, model.program.areaUnit) || need.name.value]
        : (inList(model, need, line) ?? []);
      if (name && words) append(texts, name, withStrength(words, need));
    }
    file.give(line.id, 'UFPOR_Requirements', [
      ...[...measures].map(([name, value]) => file.sharedProperty(name, value)),
      // A set cannot have two properties of one name, and a program may call one of its own "Area".
      ...[...texts].map(([name, all]) => listed(file, measures.has(name) ? `${name}, as text` : name, all)),
    ]);
  }
}
