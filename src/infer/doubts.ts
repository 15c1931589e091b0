import { placeOfSpot } from '../mapping/layout/grid.ts';
import type { Place } from '../support/address.ts';
import { groupBy, unique } from '../support/collections.ts';
import { counted, quoted } from '../support/text.ts';
import type { Choice } from './choose-tables.ts';
import type { Row } from './rows.ts';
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
export function doubtsAbout({ tables, standards, summary, isSummarized, passedOver }: Choice): Doubt[] {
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
  const own = tables.flatMap((table) => doubtsAboutTable(table, isSummarized));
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

  const left: [Row[], string] = [table.unexplained, 'has a number that is no line and no total, and was left out.'];
  const aboutRows = [left, ...suspectLines(table, isConfirmed)].flatMap(([[row, ...more], text]): Doubt[] => {
    if (!row) return [];
    const assumption = `"${row.label}"${more.length > 0 ? `, like ${counted(more.length, 'more row')},` : ''} ${text}`;
    return [{ key: 'rows', assumption, table, place: placeOfSpot(grid.sheet, row.lead) }];
  });
  return [...aboutColumns, ...aboutRows];
}
