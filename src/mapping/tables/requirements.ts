import { isKnownProperty, KNOWN_PROPERTIES, knownProperty, measureOfProperty } from '../../program/known-properties.ts';
import type { Entry, NeedOf, Scalar, Sourced, Type } from '../../program/schema.ts';
import { placeOf, withValue } from '../../program/sourced.ts';
import { keysOf } from '../../support/collections.ts';
import { memoizedWeakly } from '../../support/memo.ts';
import { inWords, nearest } from '../../support/text.ts';
import { tidy } from '../../support/units.ts';
import { parseAmount, placeholderIn } from '../../values/amount.ts';
import { parseYesNo } from '../../values/yes-no.ts';
import type { Band } from '../cells/band.ts';
import { type Found, placeOfFound, textIn } from '../cells/found.ts';
import { type Figure, readNumber, reportBroken } from '../cells/read-number.ts';
import { type Row, scalarIn } from '../cells/row.ts';
import type { Context } from '../context.ts';
import { BOUNDS, type Bound } from '../language/fields.ts';
import { relate } from './adjacencies.ts';
import { referencesIn } from './common.ts';

export type StatedBounds = Pick<NeedOf<'property'>, Bound | 'unit'>;

/** Both ends of a range such as `14-16`, as bounds. */
export function boundsOfRange({ amount, scale, found }: Figure): StatedBounds | undefined {
  if (amount?.upTo === undefined) return undefined;
  return {
    minimum: withValue(tidy(amount.value * scale), found),
    maximum: withValue(tidy(amount.upTo * scale), found),
  };
}

export function readBound(context: Context, property: string, bound: Bound, found: Found | undefined): StatedBounds {
  if (!found || reportBroken(context, found)) return {};
  const [text, known] = [textIn(found), knownProperty(property)];
  const exactly = (value: Scalar): StatedBounds => ({ exactly: withValue(value, found) });
  if (bound === 'exactly' && known?.kind === 'yes/no') {
    const answer = parseYesNo(text);
    if (answer !== undefined) return exactly(answer);
    if (!placeholderIn(text))
      context.findings.add('value-unlisted', placeOfFound(found), { text, table: 'the list yes, no' });
    return {};
  }
  if (placeholderIn(text)) return {};
  if (bound === 'oneOf') {
    const choices = text
      .split(found.by?.separator ?? /[,;\n]| or /)
      .map((each) => each.trim())
      .filter(Boolean);
    return choices.length > 0 ? { oneOf: withValue(choices, found) } : {};
  }
  if (bound === 'exactly' && known?.kind === 'text') return exactly(text);
  if (bound === 'exactly' && !known && !parseAmount(text, '.')) return exactly(scalarIn(found));

  const measure = measureOfProperty(property);
  const figure = readNumber(context, found, measure ?? 'number');
  if (!figure.number) return {};
  const unit = measure ? undefined : (figure.amount?.suffix ?? figure.amount?.unit ?? found.by?.unit ?? known?.unit);
  const percent = figure.amount?.suffix === '%' ? 100 : 1;
  const range = boundsOfRange({ ...figure, scale: figure.scale * percent });
  const single = withValue(tidy(figure.number.value * percent), found);
  return {
    ...(range && bound === 'exactly' ? range : { [bound]: range?.[bound === 'maximum' ? bound : 'minimum'] ?? single }),
    unit,
  };
}

function requireProperty({ entries }: Context, subject: Entry, property: string, bounds: StatedBounds): void {
  const stated = BOUNDS.map((bound) => bounds[bound]).find(Boolean);
  if (!stated) return;
  const name = withValue(inWords(property), stated);
  entries.add('needs', { kind: 'property', name, strength: 'required', subject: subject.id, property, ...bounds });
}

export function requireType(
  context: Context,
  subject: Entry,
  type: Type,
  need: Partial<NeedOf<'quantity'>> & { name: Sourced<string> },
): void {
  if (!context.entries.contain(subject.id, type.id)) {
    context.findings.add('reference-cycle', placeOf(need.name), { name: type.name.value });
    return;
  }
  context.entries.add('needs', { kind: 'quantity', strength: 'required', ...need, subject: subject.id, type: type.id });
}

/** `(18) Easels`, `18 x Easels`, `18 easels` and `Easels (18)`. */
const COUNTED_ITEMS = [
  /^\((?<count>\d+)\) ?(?<name>.+)$/,
  /^(?<count>\d+) ?[x×] (?<name>\D.*)$/,
  /^(?<count>\d+) (?<name>\p{L}{3}.*)$/u,
  /^(?<name>.+) \((?<count>\d+)\)$/,
];

/** Reports a name such as `heigth`. It would be checked as a property of its own, which no model has. */
export function reportMisspeltProperties({ mapping, findings }: Context): void {
  const names = mapping.tables.flatMap(({ requires }) => BOUNDS.flatMap((bound) => Object.keys(requires[bound] ?? {})));
  for (const property of names.filter((name) => !isKnownProperty(name))) {
    const known = nearest(property, keysOf(KNOWN_PROPERTIES));
    if (known && Math.abs(known.length - property.length) < 2)
      findings.add('property-unknown', {}, { property, known });
  }
}

const statesNeeds = memoizedWeakly(
  (band: Band) =>
    BOUNDS.some((bound) => band.table.requires[bound]) ||
    (['needs', 'documents', 'items', 'near', 'apart'] as const).some(band.has),
);

/**
 * The needs that a row states beside its own fields: bounds, and lists of items, statements, documents and neighbours.
 * `area` is a range that was typed as the row's area.
 */
export function readRequirements(row: Row, subject: Entry, area?: StatedBounds): void {
  const { context } = row;
  const { entries } = context;
  if (!area && !statesNeeds(row.band)) return;
  const properties = new Map<string, StatedBounds>(area && [['area', area]]);
  for (const bound of BOUNDS) {
    for (const [property, source] of Object.entries(row.band.table.requires[bound] ?? {})) {
      properties.set(property, {
        ...properties.get(property),
        ...readBound(context, property, bound, row.read(source)),
      });
    }
  }
  for (const [property, bounds] of properties) requireProperty(context, subject, property, bounds);

  for (const name of row.list('needs', /[;\n]/)) {
    entries.add('needs', { kind: 'statement', name, strength: 'required', subject: subject.id });
  }
  for (const location of row.list('documents', /[;\n]/)) {
    entries.add('needs', { kind: 'document', name: location, location, strength: 'required', subject: subject.id });
  }
  if (!(['items', 'near', 'apart'] as const).some((field) => row.own(field) ?? row.found(field))) return;

  context.defer('links', () => {
    for (const item of row.list('items', /[;\n]/).filter(({ value }) => !placeholderIn(value))) {
      const { name: text = item.value, count } =
        COUNTED_ITEMS.map((form) => form.exec(item.value)).find(Boolean)?.groups ?? {};
      const name = withValue(text, item);
      const quantity = count === undefined ? undefined : withValue(Number(count), item);
      requireType(context, subject, entries.type({ kind: 'furniture', name }), { name, quantity });
    }
    for (const relation of ['near', 'apart'] as const) {
      for (const reference of referencesIn(row, relation, 'environments')) {
        const target = entries.resolve('environments', reference, subject);
        if (target) relate(context, subject, target, reference, { relation });
      }
    }
  });
}
