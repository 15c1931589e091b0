import type { Environment, Property, Scalar, Sourced } from '../../program/schema.ts';
import { withValue } from '../../program/sourced.ts';
import type { Place } from '../../support/address.ts';
import { isDefined } from '../../support/collections.ts';
import { didYouMean, fold, squeeze } from '../../support/text.ts';
import type { Context } from '../context.ts';
import { type Field, NUMBERS, type NumberField, namingField, type ROW_ROLES } from '../language/fields.ts';
import type { Rule } from '../language/schema.ts';
import type { Source } from '../language/source.ts';
import { firstText, ownSpots, placeOfSpot, type Spot, type Spots } from '../layout/grid.ts';
import { sourcesOf } from '../layout/wanted.ts';
import type { RowFate } from '../ledger.ts';
import type { Band } from './band.ts';
import { type Found, foundAt, placeOfFound, textIn } from './found.ts';
import { demandSingle, type Figure, readNumber, reportBroken } from './read-number.ts';

export type Role = (typeof ROW_ROLES)[number];

const NONE: readonly Source[] = [];
const NO_HEADINGS: readonly string[] = [];

/** One row of a table, read by field. */
export class Row {
  readonly band: Band;
  readonly index: number;
  readonly spots: Spots;
  role: Role = 'line';
  rule: Rule | undefined;
  /** What became of it, and the entry that it gave. */
  fate: RowFate | undefined;
  entry: Environment | undefined;
  /** The labels of the headings that it lies under, and its own if it is one. Only rules need these. */
  headings: readonly string[] = NO_HEADINGS;
  /** Its depth in the hierarchy, where the table nests or the row is a heading. */
  level: number | undefined;
  /** For each source that is filled down, the last value at or above this row. */
  carried: Map<Source, Found | undefined> | undefined;

  constructor(band: Band, index: number, spots: Spots) {
    this.band = band;
    this.index = index;
    this.spots = spots;
  }

  get context(): Context {
    return this.band.context;
  }

  get place(): Place {
    const name = this.own(namingField(this.band.table.holds))?.spot;
    return placeOfSpot(
      this.band.sheet,
      name && !name.covered ? name : (firstText(this.spots) ?? ownSpots(this.spots)[0]),
    );
  }

  /** The cell whose formatting speaks for the row. */
  get lead(): Spot | undefined {
    return this.own('name')?.spot ?? firstText(this.spots) ?? ownSpots(this.spots)[0];
  }

  /** The cell of a field, even if it is blank. */
  placeOfField(field: Field, scenario?: string): Place {
    const source = this.sourcesOf(field, scenario)[0];
    const column = source && this.band.table.layout === 'rows' ? this.band.columnOf(source, scenario) : undefined;
    return column === undefined ? this.place : placeOfSpot(this.band.sheet, { row: this.index, column });
  }

  /** What a heading or a total is called: its name, or else its first text. */
  get label(): Sourced<string> | undefined {
    const spot = firstText(this.spots);
    const own = this.own('name');
    const named = this.rule?.fields?.name ? this.found('name') : own?.spot?.covered === 'down' ? undefined : own;
    const found = named ?? (spot && foundAt(this.band.sheet, spot));
    return found && withValue(squeeze(textIn(found)), found);
  }

  sourcesOf(field: Field, scenario?: string): readonly Source[] {
    return (this.band.has(field) && sourcesOf(this.band.table, field, scenario, this.rule)) || NONE;
  }

  /** Whether the field has a source here; an optional column that is not there is none. */
  maps(field: Field, scenario?: string): boolean {
    return this.sourcesOf(field, scenario).some(
      (source) => !source.header || source.blank || this.band.columnOf(source, scenario) !== undefined,
    );
  }

  own(field: Field, scenario?: string): Found | undefined {
    for (const source of this.sourcesOf(field, scenario)) {
      const found = this.band.readerOf(source, scenario).own(this.spots);
      // A label merged across the row is no value of the number columns that it covers.
      if (found && !(found.spot?.covered === 'across' && field in NUMBERS)) return found;
    }
    return undefined;
  }

  hasCell(field: Field, scenario?: string): boolean {
    const spot = this.own(field, scenario)?.spot;
    return !!spot && !spot.covered && this.spots.includes(spot);
  }

  read(source: Source, scenario?: string): Found | undefined {
    return this.band.readerOf(source, scenario).read(this.spots, this.carried?.get(source));
  }

  found(field: Field, scenario?: string): Found | undefined {
    const source = this.sourcesOf(field, scenario)[0];
    return source && this.read(source, scenario);
  }

  text(field: Field): Sourced<string> | undefined {
    return asText(this.context, this.found(field), field === 'description');
  }

  /** One text for each of the field's sources that has one. */
  texts(field: Field): Sourced<string>[] {
    return this.sourcesOf(field)
      .map((source) => asText(this.context, this.read(source)))
      .filter(isDefined);
  }

  /** The entries of a list, split at `separators` unless the source names its own or the whole text is an entry. */
  list(field: Field, separators: RegExp, isEntry?: (text: string) => boolean): Sourced<string>[] {
    return this.sourcesOf(field).flatMap((source) => {
      const found = this.read(source);
      return (found?.list ?? (found ? [found] : [])).flatMap((each) => {
        const text = reportBroken(this.context, each) ? '' : textIn(each);
        const entries = !source.separator && isEntry?.(text) ? [text] : text.split(source.separator ?? separators);
        const tidied = entries.map((entry) => squeeze(entry).replace(/^[-•*·] ?/, ''));
        return tidied.filter(Boolean).map((entry) => withValue(entry, each));
      });
    });
  }

  /** A field that takes one of a few words. */
  choice<Word extends string>(field: Field, words: readonly Word[]): Word | undefined {
    const found = this.found(field);
    if (!found) return undefined;
    const text = textIn(found);
    const word = words.find((each) => each === fold(text));
    const table = `the list ${words.join(', ')}${didYouMean(text, words) && ` (${didYouMean(text, words).trim()})`}`;
    if (!word) this.context.findings.add('value-unlisted', placeOfFound(found), { text, table });
    return word;
  }

  /** Absent where the cell is blank. A range is left for the caller to deal with. */
  figure(field: NumberField, scenario?: string): Figure | undefined {
    const found = this.found(field, scenario);
    if (!found || found.spot?.covered === 'across') return undefined;
    // Defaults and fixed cells speak for lines. A heading or a total states only what it has itself.
    const isLine = this.role === 'line' || this.role === 'part';
    if (!isLine && !this.rule?.fields?.[field] && !this.hasCell(field, scenario)) return undefined;
    return readNumber(this.context, found, NUMBERS[field]);
  }

  /** A figure that cannot be negative. */
  size(field: NumberField, scenario?: string): Figure | undefined {
    const figure = demandSingle(this.context, this.figure(field, scenario));
    if (!figure?.number || figure.number.value >= 0) return figure;
    const details = {
      name: this.label?.value ?? '',
      field: NUMBERS[field] === 'area' ? 'area' : field,
      value: figure.number.value,
    };
    this.context.findings.add('value-negative', placeOfFound(figure.found), details);
    return { ...figure, number: undefined, gap: 'unreadable' };
  }

  /** The cells that no field reads. */
  properties(): Property[] | undefined {
    const { band } = this;
    if (band.table.otherColumns === 'ignore') return undefined;
    const properties: Property[] = [];
    this.spots.forEach((spot, column) => {
      if (!spot || spot.covered === 'across' || band.isMapped(column)) return;
      const found = foundAt(band.sheet, spot);
      properties.push({ name: band.nameOf(column), value: scalarIn(found), source: found.source });
    });
    return properties.length > 0 ? properties : undefined;
  }
}

export function asText(context: Context, found: Found | undefined, keepLines = false): Sourced<string> | undefined {
  if (!found || reportBroken(context, found)) return undefined;
  const text = textIn(found);
  return text === '' ? undefined : withValue(keepLines ? text : squeeze(text), found);
}

/** A number stays one unless its format pads it, as a code such as 007 is. */
export function scalarIn(found: Found): Scalar {
  const { value, style } = found.cell;
  if ((found.list?.length ?? 0) > 1 || /^00/.test(style?.format ?? '')) return textIn(found);
  if (typeof value === 'object' && 'date' in value) return value.date.replace('T00:00:00', '');
  return typeof value === 'number' ? value + 0 : typeof value === 'boolean' ? value : textIn(found);
}
