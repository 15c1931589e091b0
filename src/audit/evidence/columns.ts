import type { Band } from '../../mapping/cells/band.ts';
import type { Field } from '../../mapping/language/fields.ts';
import { literalPattern } from '../../mapping/language/pattern.ts';
import { amountOf, placeOfSpot, type Spot, textOf } from '../../mapping/layout/grid.ts';
import { columnLetters, type Place } from '../../support/address.ts';
import { getOrAdd, groupBy, integers, maxBy } from '../../support/collections.ts';
import { fold, squeeze } from '../../support/text.ts';
import type { Unit } from '../../support/units.ts';
import { isAreaUnit } from '../../support/units.ts';
import { type Amount, placeholderIn } from '../../values/amount.ts';
import { markShownBy } from '../../values/decimal-mark.ts';
import { conceptsInHeader } from '../../values/rates.ts';
import { unitInLabel } from '../../values/unit-names.ts';
import type { Concept } from '../../values/vocabulary.ts';
import { called } from '../wording.ts';
import type { AuditedRow } from './rows.ts';

/** A column is judged by this many of its first lines, so that a long table takes no longer than a short one. */
export const SAMPLED_LINES = 300;
const MOST_COLUMNS = 300;

/** A column of a table of rooms. Under another header of the same table, it is the one with the same title. */
export class AuditedColumn {
  readonly title: string;
  /** The heading that spans it and its neighbours. */
  readonly heading: string | undefined;
  readonly index: number;
  readonly band: Band;
  readonly #indexes = new Map<Band, number>();
  readonly #lines: AuditedRow[];
  #says: Set<Concept> | undefined;
  #byText: Map<string, AuditedRow[]> | undefined;
  #sample: { texts: string[]; amounts: Amount[] } | undefined;

  constructor(band: Band, index: number, lines: AuditedRow[]) {
    this.band = band;
    this.index = index;
    this.title = band.header.titles[index] ?? '';
    this.heading = headingOver(band, index);
    this.#lines = lines;
  }

  add(band: Band, index: number): void {
    this.#indexes.set(band, index);
  }

  /** Where it stands under one of the table's headers. */
  indexIn(band: Band): number | undefined {
    return this.#indexes.get(band);
  }

  get letters(): string {
    return columnLetters(this.index);
  }

  /** What a mapping remembers it by. */
  get subject(): string {
    return [this.isTitleUnique ? undefined : this.heading, this.title].filter(Boolean).join(' ') || this.letters;
  }

  /** As it stands in a sentence: `"Area" (column D)`. */
  get called(): string {
    const where = this.band.table.layout === 'rows' ? `column ${this.letters}` : `row ${this.index + 1}`;
    return this.title ? `${called([this.heading, this.title].filter(Boolean).join(' '))} (${where})` : where;
  }

  get place(): Place {
    const { header, sheet } = this.band;
    return placeOfSpot(sheet, header.spots[this.index] ?? this.#lines.map((line) => this.spotIn(line)).find(Boolean));
  }

  get isMapped(): boolean {
    return this.band.isMapped(this.index) || this.#isTestedByRule;
  }

  get #isTestedByRule(): boolean {
    const { block, header } = this.band;
    return block.wanted.some(({ key, path }) => path[0] === 'rows' && header.columns.get(key)?.[0] === this.index);
  }

  get isHidden(): boolean {
    return this.band.table.layout === 'rows' && this.band.sheet.hiddenColumns.has(this.index);
  }

  get isTitleUnique(): boolean {
    return timesAmong(this.band.header.titles, this.title) === 1;
  }

  gives(field: Field): boolean {
    return this.band.columnsOf([field]).includes(this.index);
  }

  /** Whether its title, or the heading over it, speaks of any of these. */
  says(...concepts: Concept[]): boolean {
    return concepts.some((concept) => this.concepts.has(concept));
  }

  get concepts(): Set<Concept> {
    this.#says ??= conceptsInHeader(`${this.heading ?? ''} ${this.title}`);
    return this.#says;
  }

  /** The unit of area in its header or its cells. */
  get unit(): Unit | undefined {
    const inHeader = unitInLabel(`${this.heading ?? ''} ${this.title}`, 'area');
    return inHeader ?? this.amounts.find(({ unit }) => isAreaUnit(unit))?.unit;
  }

  /** The source that finds it in a mapping. */
  get source(): { header: string; under?: string } | { column: string } {
    const own = squeeze(textOf(this.band.header.spots[this.index]));
    const spots = integers(this.band.header.top, this.band.header.bottom).flatMap((row) =>
      this.band.block.grid.row(row),
    );
    const isUnique = spots.filter((spot) => spot && !spot.covered && fold(textOf(spot)) === fold(own)).length === 1;
    if (!/[\p{L}#%]/u.test(own)) return { column: this.letters };
    if (isUnique) return { header: literalPattern(own) };
    return this.heading
      ? { header: literalPattern(own), under: literalPattern(this.heading) }
      : { column: this.letters };
  }

  spotIn({ row }: AuditedRow): Spot | undefined {
    const spot = row.spots[this.#indexes.get(row.band) ?? -1];
    return spot?.covered === 'across' ? undefined : spot;
  }

  textIn(row: AuditedRow): string {
    return squeeze(textOf(this.spotIn(row)));
  }

  /** All the lines, by what it says in them. */
  get linesByText(): Map<string, AuditedRow[]> {
    this.#byText ??= groupBy(this.#lines, (line) => this.textIn(line));
    return this.#byText;
  }

  valueIn(row: AuditedRow): number | undefined {
    return this.#amountOf(this.spotIn(row))?.value;
  }

  /** Finding the decimal mark takes a look at the whole table, which only a typed number with such a sign is worth. */
  #amountOf(spot: Spot | undefined): Amount | undefined {
    const value = spot?.cell.value;
    const isOpen = typeof value === 'string' && markShownBy(value) === 'either';
    return amountOf(spot, isOpen ? this.band.notationOf(this.index).mark() : '.');
  }

  /** Of the sampled lines, what those that are filled say. */
  get texts(): string[] {
    return this.#sampled.texts;
  }

  get amounts(): Amount[] {
    return this.#sampled.amounts;
  }

  get values(): number[] {
    return this.amounts.map(({ value }) => value);
  }

  get isNumeric(): boolean {
    return this.amounts.length > 0 && this.amounts.length * 2 >= this.texts.length;
  }

  /** The share of the sampled lines that have something in it. */
  get filled(): number {
    return this.texts.length / Math.max(1, Math.min(this.#lines.length, SAMPLED_LINES));
  }

  get #sampled(): { texts: string[]; amounts: Amount[] } {
    if (this.#sample) return this.#sample;
    const lines = this.#lines.filter(({ row }) => this.#indexes.has(row.band)).slice(0, SAMPLED_LINES);
    const spots = lines.flatMap((line) => this.spotIn(line) ?? []).filter((spot) => !placeholderIn(textOf(spot)));
    const amounts = spots.flatMap((spot) => this.#amountOf(spot) ?? []);
    this.#sample = { texts: spots.map((spot) => squeeze(textOf(spot))), amounts };
    return this.#sample;
  }
}

/** A mapping finds a header whatever its case, so "Area" and "AREA" are the same title. */
const timesAmong = (titles: (string | undefined)[], title = ''): number =>
  titles.filter((other) => other !== undefined && fold(other) === fold(title)).length;

/** A heading stands in the row above the header, beside at least one more, and spans its merge or the blanks after it. */
function headingOver({ block, header, table }: Band, column: number): string | undefined {
  if (table.layout !== 'rows') return undefined;
  const above = block.grid.row(header.top - 1);
  const isTitle = above.filter((spot) => spot && !spot.covered).length < 2 && !above[column];
  const spot = above[column] ?? above.slice(0, column + 1).findLast(Boolean);
  const spans = !!spot && spot.column > 0 && (above[column] === spot || !spot.covered) && !isTitle;
  const isFact = above.some((each) => /:\s*$/.test(textOf(each)));
  return spans && !isFact ? squeeze(textOf(spot)) : undefined;
}

export function auditedColumnsOf(bands: Band[], lines: AuditedRow[]): AuditedColumn[] {
  const columns = new Map<string, AuditedColumn>();
  for (const band of bands) {
    const { titles } = band.header;
    const widest = maxBy(band.rows.slice(0, SAMPLED_LINES), ({ spots }) => spots.length)?.spots.length ?? 0;
    const last = Math.min(Math.max(titles.length, widest) - 1, band.block.right, MOST_COLUMNS);
    for (const index of integers(band.block.left, last)) {
      const title = titles[index];
      const earlier = timesAmong(titles.slice(0, index), title);
      const key = title ? `${fold(title)}\n${earlier}` : String(index);
      getOrAdd(columns, key, () => new AuditedColumn(band, index, lines)).add(band, index);
    }
  }
  return [...columns.values()];
}
