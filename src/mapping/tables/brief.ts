import { KNOWN_PROPERTIES, measureOfProperty } from '../../program/known-properties.ts';
import { type Class, type Entry, type Need, ROLES, SCALES, STRENGTHS, VERDICTS } from '../../program/schema.ts';
import { keysOf, unique } from '../../support/collections.ts';
import { fold } from '../../support/text.ts';
import type { Row } from '../cells/row.ts';
import type { Context } from '../context.ts';
import { BOUNDS, type Field } from '../language/fields.ts';
import { commonOf, readFigures, readTree, referencesIn } from './common.ts';
import { readBound, readRequirements, type StatedBounds } from './requirements.ts';

// The brief behind the rooms: who uses them, what they do there, what they need, and how that is judged.

export function readPeople(rows: Row[], { entries, defer }: Context): void {
  readTree(rows, 'people', (row) => {
    const people = entries.add('people', { ...commonOf(row), role: row.choice('role', ROLES) ?? 'user' });
    readFigures(row, people, ['headCount', 'cost']);
    readRequirements(row, people);
    defer('links', () => link(row, people, 'environments', 'spaces'));
    return people;
  });
}

export function readActivities(rows: Row[], { entries, defer }: Context): void {
  readTree(rows, 'activities', (row) => {
    const activity = entries.add('activities', commonOf(row));
    readFigures(row, activity, ['cost']);
    defer('links', () => {
      link(row, activity, 'people', 'people');
      link(row, activity, 'environments', 'spaces');
      link(row, activity, 'needs', 'needs');
    });
    return activity;
  });
}

type Listed = 'people' | 'environments' | 'needs';

export function addLinks(entry: Entry, className: Listed, ids: string[] = []): void {
  const lists: Partial<Record<Listed, string[]>> & Pick<Entry, 'id'> = entry;
  if (ids.length > 0) lists[className] = unique([...(lists[className] ?? []), ...ids]);
}

function link(row: Row, entry: Entry, className: Listed, field: Field): void {
  addLinks(entry, className, row.context.entries.resolveAll(className, referencesIn(row, field, className)));
}

/** The fields that can name the subject of a need, in order of preference. */
const SUBJECTS: { field: Field; className: Class }[] = [
  { field: 'space', className: 'environments' },
  { field: 'type', className: 'types' },
  { field: 'activity', className: 'activities' },
  { field: 'people', className: 'people' },
];

export function readNeeds(rows: Row[], context: Context): void {
  const { entries, defer } = context;
  readTree(rows, 'needs', (row) => {
    const need = entries.add('needs', {
      ...commonOf(row),
      strength: row.choice('strength', STRENGTHS) ?? 'required',
      ...kindOf(row),
    }) as Need;
    readFigures(row, need, ['cost']);
    defer('links', () => {
      const named = (field: Field, className: Class): Entry | undefined => {
        const reference = row.text(field);
        return reference && entries.resolve(className, reference);
      };
      const [subject, ...others] = SUBJECTS.flatMap(({ field, className }) => named(field, className) ?? []);
      if (subject) need.subject = subject.id;
      // A need has one subject. An activity named beside it serves the need, and people named beside it ask for it.
      for (const other of others) if (context.tree.get('activities', other.id)) addLinks(other, 'needs', [need.id]);
      need.askedBy = (named('askedBy', 'people') ?? others.find(({ id }) => context.tree.get('people', id)))?.id;
    });
    return need;
  });
}

function kindOf(row: Row) {
  const [property, location] = [row.text('property')?.value, row.text('document')];
  if (property) {
    const key = propertyNamed(property);
    const bounds: StatedBounds = Object.assign(
      {},
      ...BOUNDS.map((bound) => readBound(row.context, key, bound, row.found(bound))),
    );
    const unit = measureOfProperty(key) ? undefined : (row.text('unit')?.value ?? bounds.unit);
    return { kind: 'property' as const, property: key, ...bounds, unit };
  }
  return location ? { kind: 'document' as const, location } : { kind: 'statement' as const };
}

/** `Floor covering` in a cell is the known property `floorCovering`. */
function propertyNamed(name: string): string {
  return keysOf(KNOWN_PROPERTIES).find((known) => known.toLowerCase() === fold(name).replaceAll(' ', '')) ?? name;
}

export function readAssessments(rows: Row[], { entries, defer }: Context): void {
  for (const row of rows.filter(({ role }) => role === 'line')) {
    defer('links', () => {
      const reference = row.text('need');
      const need = reference && entries.resolve('needs', reference);
      if (!need) return;
      entries.add('assessments', {
        ...commonOf(row),
        name: row.text('name') ?? need.name,
        need: need.id,
        scale: row.choice('scale', SCALES) ?? 'nominal',
        attribute: row.text('attribute'),
        criterion: row.text('criterion'),
        assessor: row.text('assessor'),
        result: row.text('result'),
        verdict: row.choice('verdict', VERDICTS),
      });
    });
  }
}
