import type { Environment } from '../../program/schema.ts';
import { byDefault, withValue } from '../../program/sourced.ts';
import { figuresOf, figuresToFill } from '../../program/tree.ts';
import { sumBy } from '../../support/collections.ts';
import { fold } from '../../support/text.ts';
import { tidy } from '../../support/units.ts';
import { hiddenRounding, roundingOf } from '../cells/read-number.ts';
import type { Row } from '../cells/row.ts';
import type { Context } from '../context.ts';
import { reconcile } from '../totals/reconcile.ts';
import { state } from '../totals/state.ts';
import { reportSuspectColumns, reportTotalsAsRooms } from '../totals/suspects.ts';
import { Tally } from '../totals/tally.ts';
import type { TracedContext } from '../trace.ts';
import { addLinks } from './brief.ts';
import { commonOf, referencesIn, reportConflict } from './common.ts';
import { type Stated, settleLine, statedBy } from './line-figures.ts';
import { type Membership, membershipFinder } from './memberships.ts';
import { Outline } from './outline.ts';
import { boundsOfRange, readRequirements, type StatedBounds } from './requirements.ts';
import { reportShortCount, reportUncounted } from './uncounted.ts';

export function readSpaces(rows: Row[], context: TracedContext): void {
  const { entries, findings } = context;
  const [outline, tally] = [new Outline(entries), new Tally(context)];
  const distinct = new Map<string, Environment>();
  const lines: { row: Row; line: Environment; stated: Stated[] }[] = [];
  const membershipOf = membershipFinder(context, rows[0]?.band.table);
  let holders: { level: number; line: Environment }[] = [];

  for (const row of rows) {
    if (row.role !== 'line' && row.role !== 'part') {
      holders = [];
      tally.state(row, row.role === 'heading' ? openHeading(row, outline) : undefined);
      continue;
    }
    const key = row.band.table.distinct && row.text(row.band.table.distinct)?.value;
    const first = key ? distinct.get(fold(key)) : undefined;
    if (key && first) {
      mergeInto(first, row, key);
      continue;
    }

    const { level = 1 } = row;
    holders = holders.filter((holder) => holder.level < level);
    const holder = holders.at(-1)?.line;
    if (row.role === 'part' && !holder) findings.add('part-alone', row.place, { name: row.label?.value ?? '' });
    const line = addLine(row, outline, holder, membershipOf(row));
    reportUncounted(row);
    const stated = statedBy(row);
    const range = stated.find(({ scenario }) => scenario === context.tree.program.scenario)?.unit;
    addNeedsAndUsers(row, line, range && boundsOfRange(range));
    if (key) distinct.set(fold(key), line);
    if (row.role === 'line') holders.push({ level, line });
    lines.push({ row, line, stated });
    tally.add(row, line, stated);
  }

  context.defer('figures', () => {
    for (const { row, line, stated } of lines) settleLine(row, inherit(context, line, stated), stated);
  });
  context.defer('composition', () => {
    const wholes = lines.filter(({ line }) => context.tree.isGroup(line));
    const depth = ({ line }: { line: Environment }): number => context.tree.ancestorsOf(line).length;
    for (const { line, stated } of wholes.sort((a, b) => depth(b) - depth(a)))
      settleWhole(context, line, stated, tally);
  });
  context.defer('totals', () => {
    reportSuspectColumns(rows);
    reportShortCount(
      lines.map(({ row }) => row),
      context.trace,
    );
    reportTotalsAsRooms(tally);
    reconcile(tally);
  });
}

export function openHeading(row: Row, outline: Outline): Environment | undefined {
  const { name, ...common } = commonOf(row);
  const group = outline.enter(row, name);
  if (group) {
    fillIn(group, { ...common, number: row.text('number') }, name);
    addNeedsAndUsers(row, group);
  }
  return group;
}

/** Gives a group what it lacks so far. The cell that names it is no property or number of it. */
export function fillIn(group: Environment, values: Partial<Environment>, name: Environment['name']): void {
  const properties = values.properties?.filter(({ source }) => source !== name.source);
  for (const [key, value] of Object.entries({ ...values, properties: properties?.length ? properties : undefined })) {
    if (value && Object(value).source !== name.source && !Object(group)[key]) Object.assign(group, { [key]: value });
  }
}

function addLine(row: Row, outline: Outline, holder: Environment | undefined, listed?: Membership): Environment {
  const { entries, defer } = row.context;
  const own = outline.departmentsOf(row);
  const group = entries.path('department', listed && own.length === 0 ? listed.departments : own);
  // Spelled out, since spreading is slow for as many objects as there are lines.
  const { name, key, description, category, classification, properties } = commonOf(row);
  const line: Environment = entries.add('environments', {
    kind: holder ? 'part' : 'space',
    name,
    key,
    description,
    category,
    classification,
    properties: listed?.otherZones ? [...(properties ?? []), listed.otherZones] : properties,
    number: row.text('number'),
    parent: (holder ?? group)?.id,
    place: outline.placeOf(row)?.id,
    zone: (outline.zoneOf(row) ?? (listed?.zone && entries.group('zone', listed.zone)))?.id,
    width: row.size('width')?.number,
    length: row.size('length')?.number,
    height: row.size('height')?.number,
    type: undefined,
    figures: undefined,
  });
  const type = row.text('type');
  if (type) {
    const hasStandards = row.context.mapping.tables.some(({ holds }) => holds === 'types');
    line.type = (hasStandards ? entries.resolve('types', type) : entries.type({ kind: 'space', name: type }))?.id;
  }
  const parent = row.text('parent');
  if (parent) defer('links', () => entries.adopt('environments', line, parent));
  return line;
}

/** The needs of a space or a department, and the people and activities that it is for. */
export function addNeedsAndUsers(row: Row, environment: Environment, area?: StatedBounds): void {
  const { entries, defer, tree } = row.context;
  readRequirements(row, environment, area);
  for (const className of (['people', 'activities'] as const).filter((field) => row.found(field))) {
    defer('links', () => {
      const isListed = row.context.mapping.tables.some(({ holds }) => holds === className);
      for (const name of referencesIn(row, className, className)) {
        const unknown = !isListed && entries.matching(className, name.value).length === 0;
        if (unknown) entries.add(className, className === 'people' ? { name, role: 'user' } : { name });
        const user = tree.entry(entries.resolve(className, name)?.id);
        if (user) addLinks(user, 'environments', [environment.id]);
      }
    });
  }
}

/** A further row of the same room fills in the figures that the first lacks, and is reported where it differs. */
function mergeInto(line: Environment, row: Row, key: string): void {
  reportConflict(row, key, 'name', line.name, row.text('name'));
  row.context.defer('composition', () => {
    for (const scenario of row.context.scenarios) {
      const figures = figuresOf(line, scenario);
      for (const field of ['unitArea', 'quantity'] as const) {
        const other = row.size(field, scenario)?.number;
        if (figures && other && (figures[field]?.source ?? 'default') === 'default') figures[field] = other;
        reportConflict(row, key, field === 'unitArea' ? 'area' : field, figures?.[field], other);
      }
      const total =
        figures?.unitArea && withValue(tidy(figures.unitArea.value * (figures.quantity?.value ?? 1)), figures.unitArea);
      reportConflict(row, key, 'total area', total, row.size('totalArea', scenario)?.number);
    }
  });
}

/** Sizes that a line lacks come from an area typed as `12' x 10'`, or from its type. */
function inherit({ tree }: Context, line: Environment, stated: Stated[]): Environment {
  const typed = stated.find(({ scenario }) => scenario === tree.program.scenario)?.unit;
  const sides = typed?.amount?.sides?.map((side) => withValue(tidy(side * Math.sqrt(typed.scale)), typed.found));
  const type = tree.get('types', line.type);
  line.width ??= sides?.[0] ?? type?.width;
  line.length ??= sides?.[1] ?? type?.length;
  line.height ??= type?.height;
  return line;
}

/** A line made of parts is a group. Its quantity repeats them, unless they already add up to all of it. */
function settleWhole(context: Context, line: Environment, all: Stated[], tally: Tally): void {
  const { tree } = context;
  const parts = [...tree.childrenOf(line.id)];
  line.kind = 'suite';
  for (const { scenario, unit, total } of all) {
    const figures = figuresToFill(line, scenario);
    const [figure, count = 1, each] = [total?.number ? total : unit, figures.quantity?.value, figures.unitArea];
    const sum = sumBy(parts, (part) => tree.sum('netArea', scenario, part));
    figures.unitArea = undefined;
    if (!figure?.number || !each) continue;
    const whole = each.value * count;
    if (count > 1 && Math.abs(whole - sum) <= roundingOf(figure) * count) figures.quantity = byDefault(1);
    const stated = figure === total ? figure : { ...figure, number: withValue(whole, figure.number) };
    state(context, stated, {
      label: `"${line.name.value}"`,
      scenario,
      measure: 'netArea',
      computed: sum * (figures.quantity?.value ?? 1),
      slack: hiddenRounding(figure) + tally.slackOf(parts, scenario),
      basis: () => 'its parts add up to',
    });
  }
}
