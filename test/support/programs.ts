import { globalId } from '../../src/program/identity.ts';
import { Model } from '../../src/program/model.ts';
import { parseProgram } from '../../src/program/parse-program.ts';

// Programs written in code, with plain values. The source of a value is `id.field`, so a test shows which one is cited.

/** Not taken from `convert.ts`, which loads the whole engine. A mutation run would pay for that with every mutant. */
export const SAVED = new Date('2026-01-31T09:00:00Z');

export type Draft = Record<string, unknown>;

export interface Brief {
  project?: Draft;
  contact?: Draft;
  areaUnit?: 'm2' | 'ft2';
  areaBasis?: 'net' | 'gross';
  environments?: Draft[];
  types?: Draft[];
  people?: Draft[];
  activities?: Draft[];
  needs?: Draft[];
  assessments?: Draft[];
}

/** Links and choices, which have no source. */
const PLAIN =
  /^(id|kind|parent|place|zone|type|role|environments|people|needs|strength|subject|askedBy|property|unit|target|relation|need|scale|verdict|figures)$/;
const FIGURES = ['quantity', 'unitArea', 'headCount', 'cost'];

/** A value that stands in a cell of the sheet Rooms. */
export const inCell = <T>(cell: string, value: T) => ({ value, source: `Rooms!${cell}` });

function entryOf({ grossing, columns, ...fields }: Draft): Draft {
  const sourced = (field: string, value: unknown) =>
    Object(value).source ? (value as Draft) : { value, source: `${fields.id}.${field}` };
  const [entry, figures]: Draft[] = [{}, {}];
  for (const [field, value] of Object.entries(fields)) {
    if (value === undefined) continue;
    const isFigure = FIGURES.includes(field) && fields.kind !== 'quantity';
    (isFigure ? figures : entry)[field] = PLAIN.test(field) ? value : sourced(field, value);
  }
  if (grossing) figures.grossing = Object.entries(grossing).map(([kind, value]) => ({ kind, ...sourced(kind, value) }));
  if (columns) entry.properties = Object.entries(columns).map(([name, value]) => ({ name, ...sourced(name, value) }));
  if (Object.keys(figures).length > 0) entry.figures = [{ scenario: 'Plan', ...figures }];
  return entry;
}

export function programOf({ project, contact = {}, areaUnit = 'm2', areaBasis = 'net', ...classes }: Brief) {
  const entries = (drafts: Draft[] = [], usual: Draft = {}) =>
    drafts.map((draft) => entryOf({ name: draft.id, ...usual, ...draft }));
  return parseProgram({
    formatVersion: 1,
    source: { file: 'brief.xlsx', sha256: '', modified: SAVED.toISOString() },
    project: entryOf({ id: 'project', name: 'Test', ...project }),
    contact: Object.fromEntries(
      Object.entries(contact).flatMap(([field, value]) => (value ? [[field, { value, source: 'mapping' }]] : [])),
    ),
    areaUnit,
    areaBasis,
    scenarios: [{ name: 'Plan', time: 'future' }],
    scenario: 'Plan',
    environments: entries(classes.environments),
    types: entries(classes.types),
    people: entries(classes.people),
    activities: entries(classes.activities),
    needs: entries(classes.needs, { strength: 'required' }),
    assessments: entries(classes.assessments, { scale: 'nominal' }),
  });
}

export const modelFrom = (brief: Brief) => new Model(programOf(brief));

/** The GlobalId that belongs to a key. */
export const idOf = (key: string) => globalId('project', key);

/** A line of one room, whose number is its id unless it is given another. */
export const room = (id: string, unitArea?: number, rest: Draft = {}): Draft => ({
  id,
  kind: 'space',
  number: id,
  quantity: 1,
  unitArea,
  ...rest,
});

const ofKind =
  (kind: string) =>
  (id: string, rest: Draft = {}): Draft => ({ id, kind, ...rest });

export const [department, storey, building, site, zone, statement] = [
  'department',
  'storey',
  'building',
  'site',
  'zone',
  'statement',
].map(ofKind);

export const bounded = (subject: string | undefined, property: string, rest: Draft): Draft => ({
  id: `${subject} ${property}`,
  kind: 'property',
  subject,
  property,
  ...rest,
});

export const item = (subject: string, type: string, quantity?: number, rest: Draft = {}): Draft => ({
  id: `${subject} ${type}`,
  kind: 'quantity',
  subject,
  type,
  quantity,
  ...rest,
});

export const adjacency = (subject: string, relation: string, target: string, rest: Draft = {}): Draft => ({
  id: `${subject} ${relation} ${target}`,
  kind: 'adjacency',
  subject,
  relation,
  target,
  ...rest,
});
