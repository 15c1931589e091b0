import { marksAmong } from '../../mapping/cells/notation.ts';
import { amountOf, type Spot, textOf } from '../../mapping/layout/grid.ts';
import { integers, medianOf } from '../../support/collections.ts';
import { memoized } from '../../support/memo.ts';
import { fold, squeeze } from '../../support/text.ts';
import type { Unit } from '../../support/units.ts';
import { type Amount, placeholderIn } from '../../values/amount.ts';
import type { DecimalMark } from '../../values/decimal-mark.ts';
import { conceptsInHeader } from '../../values/rates.ts';
import { unitInLabel, unitNamed } from '../../values/unit-names.ts';
import { type Concept, conceptsIn } from '../../values/vocabulary.ts';
import { type Frame, hasHeader, SAMPLED_ROWS, shareOf } from './frame.ts';

export type DraftSource = Record<string, unknown>;

interface Cells {
  textAt(at: number): string;
  amountAt(at: number): Amount | undefined;
}

interface Heads {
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
export class Column implements Cells, Heads {
  readonly index: number;
  readonly heads: Heads['heads'];
  readonly heading: string | undefined;
  readonly title: string;
  /** Its title without the heading. */
  readonly ownTitle: string;
  readonly textAt: Cells['textAt'];
  readonly amountAt: Cells['amountAt'];
  /** What the sampled rows have in it. */
  readonly texts: string[];
  readonly values: number[];
  readonly words: number;
  readonly isNumeric: boolean;
  unit: Unit | undefined;
  /** The column beside it that names its unit in each row. */
  unitColumn: Column | undefined;
  isHidden = false;
  derivation: Derivation | undefined;
  readonly concepts: Set<Concept>;
  readonly #context: Set<Concept>;

  constructor(index: number, { heads, heading }: Heads, cells: Cells, rowCount: number) {
    this.index = index;
    this.heads = heads;
    this.heading = heading;
    this.textAt = cells.textAt;
    this.amountAt = cells.amountAt;
    const texts = heads.map(({ text }) => text);
    this.title = texts.join(' ');
    const own = texts.filter((text) => text !== heading).join(' ');
    // Over a bare unit, the heading is what the column is called.
    this.ownTitle = unitIn(own.replace(/^in |[()[\]]/g, '')) ? this.title : own;
    this.concepts = conceptsInHeader(this.ownTitle);
    this.#context = conceptsIn(`${heading ?? ''} ${this.title}`);

    const sampled = integers(0, Math.min(rowCount, SAMPLED_ROWS) - 1).filter((at) => cells.textAt(at));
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

  says(...concepts: Concept[]): boolean {
    return concepts.some((concept) => this.concepts.has(concept));
  }

  /** The same, with the heading over it. */
  isAbout(...concepts: Concept[]): boolean {
    return concepts.some((concept) => this.#context.has(concept));
  }

  get hasAreaUnit(): boolean {
    return this.unit === 'm2' || this.unit === 'ft2';
  }

  get median(): number {
    return medianOf(this.values);
  }

  get wholeShare(): number {
    return shareOf(this.values, Number.isInteger);
  }
}

const LONGEST_PLACEHOLDER = 24;
const MOST_COLUMNS = 300;

/** "9 units" is a number, and "2 staff on duty" is not. */
const isPlain = (amount: Amount | undefined): amount is Amount => !!amount && !/ /.test(amount.suffix ?? '');

export function describeColumns(frame: Frame): Column[] {
  const { grid, layout, top, bottom, rows } = frame;
  const header = hasHeader(frame) ? integers(top, bottom).map((index) => grid.row(index)) : [];
  const sample = rows.slice(0, SAMPLED_ROWS).map(({ spots }) => spots);
  const width = Math.min(MOST_COLUMNS, Math.max(0, ...[...header, ...sample].map(({ length }) => length)));
  const [sheetMark] = marksAmong(sample.flatMap((spots) => spots.slice(0, width).map((spot) => spot?.cell)));

  const columns = integers(0, width - 1).flatMap((index) => {
    const [mark = sheetMark] = marksAmong(sample.map((spots) => spots[index]?.cell));
    const column = new Column(index, headsOf(frame, index), cellsOf(frame, index, mark), rows.length);
    column.isHidden = layout === 'rows' && grid.sheet.hiddenColumns.has(index);
    return column.heads.length + column.texts.length > 0 ? column : [];
  });
  for (const [at, column] of columns.entries()) {
    const next = columns[at + 1];
    const units = next?.index === column.index + 1 && !next.isNumeric ? next.texts.map(unitIn) : [];
    if (!column.isNumeric || column.unit || shareOf(units, Boolean) < 0.8) continue;
    column.unit = units.find((_, nth) => next?.texts[nth] && units[nth]);
    column.unitColumn = next;
  }
  return columns;
}

const unitIn = (text: string): Unit | undefined => (text.length < 12 ? unitNamed(fold(text)) : undefined);

function cellsOf({ rows }: Frame, index: number, mark: DecimalMark | undefined): Cells {
  const spotAt = (at: number): Spot | undefined => {
    const spot = rows[at]?.spots[index];
    return spot?.covered === 'across' ? undefined : spot;
  };
  const typed = new Map<string, Amount | undefined>();
  return {
    textAt: (at) => textOf(spotAt(at)).trim(),
    amountAt(at) {
      const spot = spotAt(at);
      const value = spot?.covered ? undefined : spot?.cell.value;
      if (typeof value !== 'string') return amountOf(spot);
      if (!typed.has(value)) typed.set(value, amountOf(spot, mark));
      return typed.get(value);
    },
  };
}

function headsOf(frame: Frame, index: number): Heads {
  const rows = hasHeader(frame) ? integers(frame.top, frame.bottom) : [];
  const heads = rows.flatMap((row) => {
    const spot = frame.grid.row(row)[index];
    // A row that numbers the columns says nothing about them.
    return spot && !spot.covered && !/^\(?\d{1,2}\)?$/.test(textOf(spot)) ? { text: squeeze(textOf(spot)), row } : [];
  });
  const spanning = rows.slice(0, -1).flatMap((row) => {
    const spots = frame.grid.row(row);
    const spot = spots.slice(0, index + 1).findLast(Boolean);
    const spans = spot && (spots[index] || !spot.covered) && spot.covered !== 'down';
    return spans && heads.some((head) => head.row > row) ? squeeze(textOf(spot)) : [];
  });
  // A text that spans no other column is only the first line of this one's header.
  const [upper, next] = [frame.grid.row(heads[0]?.row ?? -1), index + 1];
  const isOwn = heads[0]?.text === spanning.at(-1) && heads.length > 1 && !!upper[next] && !upper[next]?.covered;
  return { heads, heading: isOwn ? undefined : spanning.at(-1) };
}
