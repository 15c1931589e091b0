import { columnIndex, columnLetters } from '../../support/address.ts';
import { getOrAdd, isDefined, keysOf } from '../../support/collections.ts';
import { memoized } from '../../support/memo.ts';
import { shorten } from '../../support/text.ts';
import type { DecimalMark } from '../../values/decimal-mark.ts';
import type { Sheet } from '../../workbook/workbook.ts';
import type { Context } from '../context.ts';
import { type Field, NUMBERS } from '../language/fields.ts';
import type { Rule, Table } from '../language/schema.ts';
import { type Source, sourcesIn } from '../language/source.ts';
import type { Block } from '../layout/blocks.ts';
import { firstText, type Spots } from '../layout/grid.ts';
import type { Header } from '../layout/header.ts';
import { isFigure, sourcesOf, wantedKey } from '../layout/wanted.ts';
import { compileSource, type Reader } from './compile-source.ts';
import { type Found, foundAt } from './found.ts';
import { marksAmong, type Notation, notationFrom } from './notation.ts';

const LABELS = ['name', 'department', 'zone', 'building', 'storey'] as const;

/** With the letters of its column, the name of a property must stay within the 255 characters that IFC allows. */
const LONGEST_NAME = 200;

/** The rows under one header, and the readers of the table's fields for its columns. */
export class Band {
  readonly context: Context;
  readonly block: Block;
  readonly header: Header;
  readonly table: Table;
  readonly sheet: Sheet;
  readonly rows: { index: number; spots: Spots }[];
  /** By scenario, and then by source. */
  readonly #readers = memoized((scenario: string | undefined) =>
    memoized((source: Source) => compileSource(this.context, source, this, scenario)),
  );
  readonly #notations = new Map<number, Notation>();
  readonly #fields: Set<Field>;
  #mapped: Set<number> | undefined;

  constructor(context: Context, block: Block, header: Header, rows: number[]) {
    this.context = context;
    this.block = block;
    this.header = header;
    this.table = block.table;
    this.sheet = block.grid.sheet;
    const { fields, scenarios, rows: rules } = block.table;
    this.#fields = new Set(
      [fields, ...Object.values(scenarios), ...rules.map((rule) => rule.fields ?? {})].flatMap(keysOf),
    );
    this.rows = rows.map((index) => ({ index, spots: block.grid.row(index) }));
  }

  readerOf(source: Source, scenario?: string): Reader {
    return this.#readers(scenario)(source);
  }

  columnOf(source: Source, scenario?: string): number | undefined {
    if (source.column) return columnIndex(source.column);
    return source.header && this.header.columns.get(wantedKey(source, scenario))?.[0];
  }

  /** The columns that these fields read, in any scenario. */
  columnsOf(fields: readonly Field[], rule?: Rule): number[] {
    return fields.flatMap((field) =>
      (isFigure(field) ? this.context.scenarios : [undefined]).flatMap((scenario) =>
        [...sourcesIn(sourcesOf(this.table, field, scenario, rule))]
          .map((source) => this.columnOf(source, scenario))
          .filter(isDefined),
      ),
    );
  }

  /** Whether any row or scenario has a source for the field. Most fields have none, so this is asked first. */
  readonly has = (field: Field): boolean => this.#fields.has(field);

  givesLabel(source: Source): boolean {
    return LABELS.some((field) => [...sourcesIn(this.table.fields[field])].includes(source));
  }

  isMapped(column: number): boolean {
    const { fields, scenarios, requires } = this.table;
    this.#mapped ??= new Set([
      ...this.columnsOf([fields, ...Object.values(scenarios)].flatMap((each) => keysOf(each))),
      ...Object.values(requires).flatMap((sources) =>
        [...sourcesIn(Object.values(sources ?? {}))].flatMap((each) => this.columnOf(each) ?? []),
      ),
    ]);
    return this.#mapped.has(column);
  }

  /** What a column is called as a property. Where headers repeat, the letters tell them apart. */
  readonly nameOf: (column: number) => string = memoized((column) => {
    const { titles } = this.header;
    const title = titles[column] && shorten(titles[column].toWellFormed(), LONGEST_NAME);
    const letters = this.table.layout === 'columns' ? `Row ${column + 1}` : `Column ${columnLetters(column)}`;
    const repeated = titles.some(
      (other, at) => at < column && other && shorten(other.toWellFormed(), LONGEST_NAME) === title,
    );
    return !title ? letters : repeated ? `${title} (${letters})` : title;
  });

  /** A column's own numbers settle its decimal mark; failing that the table's, and then the file's habits. */
  notationOf(column: number): Notation {
    const marksIn = (columns: number[]): DecimalMark[] =>
      marksAmong(this.rows.flatMap(({ spots }) => columns.map((each) => spots[each]?.cell)));
    return getOrAdd(this.#notations, column, () =>
      notationFrom(this.header.titles[column] ?? '', [
        () => marksIn([column]),
        () => marksIn(this.columnsOf(keysOf(NUMBERS))),
        () => (this.context.tree.program.areaUnit === 'ft2' ? ['.'] : []),
      ]),
    );
  }

  /** The first text of the nth filled row above the header. */
  title(nth: number): Found | undefined {
    const { grid } = this.block;
    const index = grid.filled.filter((each) => each < this.header.top).at(-nth);
    const spot = index === undefined ? undefined : firstText(grid.row(index));
    return spot && foundAt(this.sheet, spot);
  }
}
