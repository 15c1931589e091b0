import { ownSpots, placeOfSpot, textOf } from '../mapping/layout/grid.ts';
import type { Place } from '../support/address.ts';
import { groupBy, unique } from '../support/collections.ts';
import { counted, quoted } from '../support/text.ts';
import { mentions } from '../values/vocabulary.ts';
import type { Choice } from './choose-tables.ts';
import { amountOf } from './column.ts';
import { isGrossingStep, type Row } from './rows.ts';
import { type Suspicion, suspectColumns } from './suspect-columns.ts';
import { suspectLines } from './suspect-lines.ts';
import type { Table } from './table.ts';

/** Something that was assumed, with the key of the mapping that changes it. */
export interface Doubt {
  assumption: string;
  place: Place;
  table: Table;
  key: Suspicion[0] | 'sheets';
}

/** What keeps a reading from being trusted. There is none only if totals confirm it, or if it is one plain table. */
export function doubtsAbout(
  { tables, standards, summary, isSummarized, passedOver }: Choice,
  isSummaryRead: boolean,
): Doubt[] {
  const [first] = tables as [Table];
  if (standards) {
    const assumption = `Each area was looked up in "${standards.table.region.grid.sheet.name}".`;
    return [{ assumption, place: {}, table: first, key: 'fields' }];
  }
  const sheetsOf = (some: Table[]): string =>
    quoted(
      unique(some.map(({ region }) => region.grid.sheet.name + (region.range ? ` ${region.range}` : ''))).slice(0, 8),
    );
  const whole = (assumption: string | false): Doubt[] =>
    assumption ? [{ assumption, place: {}, table: first, key: 'sheets' }] : [];
  const own = [
    ...tables.flatMap((table) => doubtsAboutTable(table, isSummarized)),
    ...(summary && isSummaryRead ? doubtsAboutRows(summary, []) : []),
  ];
  const all = [
    ...whole(
      passedOver.length > 0 &&
        `The program was read from ${sheetsOf(tables)}. The areas in ${sheetsOf(passedOver)} were left out.`,
    ),
    ...whole(
      !summary &&
        tables.length > 1 &&
        `${sheetsOf(tables)} were added up, and no total says that they belong together.`,
    ),
    ...whole(
      !!summary &&
        !isSummarized &&
        `${sheetsOf([summary])} was taken for a summary and not added, but it does not match ${sheetsOf(tables)} line for line.`,
    ),
    ...whole(
      !!summary &&
        !isSummaryRead &&
        (!!summary.grossing || summary.rows.some(isGrossingStep)) &&
        `${sheetsOf([summary])} was taken for a summary, and its grossing was not applied.`,
    ),
    ...whole(
      new Set(tables.map(({ unit }) => unit.isStated && unit.area).filter(Boolean)).size > 1 &&
        'The tables name different units. Each was converted to the first.',
    ),
    ...own.filter(({ key }) => key !== 'units' || ![summary, ...tables].some((table) => table?.unit.isStated)),
  ];
  return [...groupBy(all, ({ assumption }) => assumption).values()].flatMap((alike) => alike.slice(0, 1));
}

function doubtsAboutTable(table: Table, isSummarized: boolean): Doubt[] {
  const { grid, top } = table.region;
  const isConfirmed = table.confirmed > 0.9999 || isSummarized;
  const aboutColumns = suspectColumns(table, isConfirmed).flatMap(([key, column, assumption]): Doubt[] => {
    const header = column && grid.row(column.heads.at(-1)?.row ?? top)[column.index];
    return assumption ? [{ key, assumption, table, place: placeOfSpot(grid.sheet, header) }] : [];
  });
  if (table.netArea === 0 || table.sides) return aboutColumns;
  return [...aboutColumns, ...doubtsAboutRows(table, suspectLines(table, isConfirmed)), ...grossingAbove(table)];
}

/** A summary above the header may gross the table up further than its own rows do. */
function grossingAbove(table: Table): Doubt[] {
  const { grid, top, range } = table.region;
  const above = table.rows.some(isGrossingStep) && !range ? grid.filled.filter((index) => index < top) : [];
  const isStep = (text: string): boolean =>
    /\d ?%/.test(text) && (mentions(text, 'gross') || mentions(text, 'grossing'));
  const [label] =
    above
      .map((index) => ownSpots(grid.row(index)))
      .find(([first, ...others]) => isStep(textOf(first)) && others.some((spot) => amountOf(spot))) ?? [];
  const assumption = `"${textOf(label)}" stands above the table, and was not applied to the gross area.`;
  return label ? [{ key: 'rows', assumption, table, place: placeOfSpot(grid.sheet, label) }] : [];
}

function doubtsAboutRows(table: Table, suspects: [Row[], string][]): Doubt[] {
  const left: [Row[], string] = [table.unexplained, 'has a number that is no line and no total, and was left out.'];
  return [left, ...suspects].flatMap(([[row, ...more], text]): Doubt[] => {
    if (!row) return [];
    const others = more.length > 0 ? `, like ${counted(more.length, 'more row')},` : '';
    const rule = `{ when: { name: ${JSON.stringify(row.label)} }, is: ignore }`;
    const cure = row.role === 'line' && row.isNamed && more.length === 0 ? ` The rule ${rule} leaves it out.` : '';
    const assumption = `"${row.label}"${others} ${text}${cure}`;
    return [{ key: 'rows', assumption, table, place: placeOfSpot(table.region.grid.sheet, row.lead) }];
  });
}
