import { medianOf } from '../../support/collections.ts';
import { memoized } from '../../support/memo.ts';
import { fold } from '../../support/text.ts';
import type { Unit } from '../../support/units.ts';
import { isAreaUnit } from '../../support/units.ts';
import { type Amount, placeholderIn } from '../../values/amount.ts';
import { conceptsInHeader } from '../../values/rates.ts';
import { unitInLabel, unitNamed } from '../../values/unit-names.ts';
import { type Concept, conceptsIn } from '../../values/vocabulary.ts';
import { sampledPositions, shareOf } from './frame.ts';

export type DraftSource = Record<string, unknown>;

export interface ColumnCells {
  textAt(at: number): string;
  amountAt(at: number): Amount | undefined;
}

export interface Heads {
  /** Its header's cells, from the top. */
  heads: { text: string; row: number }[];
  /** The heading that spans it and its neighbours. */
  heading?: string;
}

/** A column that the sheet does not have, but a mapping can work out from those that it has. */
export interface Derivation {
  from: Column[];
  source(sources: DraftSource[]): DraftSource;
  /** The sheet that it is looked up in. */
  sheet?: string;
}

/** The facts about one column of a frame. Rows are given by their position in the frame. */
export class Column implements ColumnCells, Heads {
  readonly index: number;
  readonly heads: Heads['heads'];
  readonly heading: string | undefined;
  readonly title: string;
  /** Its title without the heading. */
  readonly ownTitle: string;
  readonly textAt: ColumnCells['textAt'];
  readonly amountAt: ColumnCells['amountAt'];
  /** What the sampled rows have in it. */
  readonly texts: string[];
  readonly values: number[];
  /** How many of the sampled cells hold words, other than a placeholder such as "TBD". */
  readonly words: number;
  readonly isNumeric: boolean;
  unit: Unit | undefined;
  /** The column beside it that names its unit in each row. */
  unitColumn: Column | undefined;
  isHidden = false;
  derivation: Derivation | undefined;
  readonly concepts: Set<Concept>;
  readonly #context: Set<Concept>;

  constructor(index: number, { heads, heading }: Heads, cells: ColumnCells, rowCount: number) {
    this.index = index;
    this.heads = heads;
    this.heading = heading;
    this.textAt = cells.textAt;
    this.amountAt = cells.amountAt;
    const texts = heads.map(({ text }) => text);
    this.title = texts.join(' ');
    const own = texts.filter((text) => text !== heading).join(' ');
    // A column titled only "m²" is called by the heading over it.
    this.ownTitle = unitIn(own.replace(/^in |[()[\]]/g, '')) ? this.title : own;
    this.concepts = conceptsInHeader(this.ownTitle);
    this.#context = conceptsIn(`${heading ?? ''} ${this.title}`);

    const sampled = sampledPositions(rowCount).filter((at) => cells.textAt(at));
    const amounts = sampled.flatMap((at) => cells.amountAt(at) ?? []).filter(isPlain);
    const isWord = memoized((text: string) => text.length > LONGEST_PLACEHOLDER || !placeholderIn(text));
    this.texts = sampled.map(cells.textAt);
    this.values = amounts.map(({ value }) => value);
    this.words = sampled.filter((at) => !isPlain(cells.amountAt(at)) && isWord(cells.textAt(at))).length;
    this.isNumeric = amounts.length > 0 && amounts.length >= this.words;
    const inCells = amounts.filter(({ unit }) => unit);
    this.unit =
      unitInLabel(this.title, 'area') ??
      (inCells.length * 2 > amounts.length ? inCells[0]?.unit : undefined) ??
      unitInLabel(this.ownTitle || this.title, 'length');
  }

  /** Whether its own title has a word for any of these. */
  says(...concepts: Concept[]): boolean {
    return concepts.some((concept) => this.concepts.has(concept));
  }

  /** Like `says`, but the words of the heading over it count too. */
  isAbout(...concepts: Concept[]): boolean {
    return concepts.some((concept) => this.#context.has(concept));
  }

  get hasAreaUnit(): boolean {
    return isAreaUnit(this.unit);
  }

  get median(): number {
    return medianOf(this.values);
  }

  get wholeShare(): number {
    return shareOf(this.values, Number.isInteger);
  }
}

/** A longer text is no placeholder, and need not be looked up. */
const LONGEST_PLACEHOLDER = 24;

/** "9 units" is a number, and "2 staff on duty" is not. */
const isPlain = (amount: Amount | undefined): amount is Amount => !!amount && !/ /.test(amount.suffix ?? '');

/** The names of units are shorter, so a longer text need not be looked up. */
const LONGEST_UNIT = 12;

export const unitIn = (text: string): Unit | undefined =>
  text.length < LONGEST_UNIT ? unitNamed(fold(text)) : undefined;
