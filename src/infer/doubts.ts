import { placeOfSpot } from '../mapping/layout/grid.ts';
import { columnLetters, type Place } from '../support/address.ts';
import { unique } from '../support/collections.ts';
import { counted, quoted } from '../support/text.ts';
import { UNITS } from '../support/units.ts';
import { mentions } from '../values/vocabulary.ts';
import type { Choice } from './choose-tables.ts';
import { type Column, isNumeric, medianOf } from './column.ts';
import { areaColumn, isArea } from './figures.ts';
import { addsUpTo, type Row } from './rows.ts';
import type { Table } from './table.ts';
import { unwordedTotals } from './unworded-totals.ts';

/** Something that was assumed, with the key of the mapping that changes it. */
export interface Doubt {
  assumption: string;
  place: Place;
  table: Table;
  key: 'units' | 'sheets' | 'fields' | 'rows' | 'scenario';
}

const called = ({ heading, title, index }: Column): string =>
  `"${heading && !title.includes(heading) ? `${heading} ` : ''}${title}" (column ${columnLetters(index)})`;

/** What keeps a reading from being trusted. There is none only if totals confirm it, or if it is one plain table. */
export function doubtsAbout({ tables, summary, isSummarized, passedOver }: Choice): Doubt[] {
  const [first] = tables as [Table];
  const sheetsOf = (some: Table[]): string =>
    quoted(
      unique(some.map(({ region }) => region.grid.sheet.name + (region.range ? ` ${region.range}` : ''))).slice(0, 8),
    );
  const whole = (assumption: string | false): Doubt[] =>
    assumption ? [{ assumption, place: {}, table: first, key: 'sheets' }] : [];
  const own = tables.flatMap((table) => [...doubtsAboutTable(table, isSummarized)]);
  return [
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
        `${sheetsOf(summary ? [summary] : [])} was taken for a summary and not added, but it does not match ${sheetsOf(tables)} line for line.`,
    ),
    ...whole(
      new Set(tables.map(({ unit }) => unit.isStated && unit.area).filter(Boolean)).size > 1 &&
        'The tables name different units. Each was converted to the first.',
    ),
    ...own.filter(({ key }) => key !== 'units' || ![summary, ...tables].some((table) => table?.unit.isStated)),
  ].filter((doubt, at, all) => all.findIndex(({ assumption }) => assumption === doubt.assumption) === at);
}

function* doubtsAboutTable(table: Table, isSummarized: boolean): Generator<Doubt> {
  const { region, figures, labels, rivals, lines, rows, columns, unit } = table;
  const { sheet } = region.grid;
  const area = areaColumn(figures);
  const atColumn = (column: Column | undefined): Place =>
    placeOfSpot(sheet, column && region.grid.row(column.heads.at(-1)?.row ?? region.top)[column.index]);
  const doubt = (key: Doubt['key'], place: Place, assumption: string): Doubt => ({ key, place, assumption, table });
  function* aboutRows(some: Row[], text: string): Generator<Doubt> {
    const [row] = some;
    if (row)
      yield doubt(
        'rows',
        placeOfSpot(sheet, row.lead),
        `"${row.label}"${some.length > 1 ? `, like ${counted(some.length - 1, 'more row')},` : ''} ${text}`,
      );
  }

  if (table.netArea === 0) {
    yield doubt(
      'fields',
      atColumn(labels.name),
      `No areas were found. The rooms were read from ${called(labels.name)}.`,
    );
    return;
  }
  if (!unit.isStated)
    yield doubt(
      'units',
      atColumn(area),
      `The sheet names no unit of area. From the size of the rooms it was taken as ${UNITS[unit.area].symbol}.`,
    );
  const isConfirmed = table.confirmed > 0.9999 || isSummarized;
  if (!area) {
    if (!isConfirmed) yield doubt('fields', atColumn(table.sides?.[0]), 'Each area was taken as width times length.');
    return;
  }

  const rival = rivals
    .map(areaColumn)
    .find(
      (other) =>
        other?.amounts.some((amount) => amount?.value) &&
        !other.says.has('gross') &&
        !other.says.has('bound') &&
        !(other.context.has('existing') && !area.context.has('existing')),
    );
  if (rival)
    yield doubt('scenario', atColumn(area), `The areas were read from ${called(area)}, not from ${called(rival)}.`);
  if (
    area.says.has('bound') ||
    area.context.has('existing') ||
    !(isArea(area) || (figures.unitArea && isArea(figures.unitArea)) || unit.isStated)
  ) {
    yield doubt('fields', atColumn(area), `${called(area)} was taken for the programmed area.`);
  }

  const { quantity } = figures;
  const isPlain =
    labels.name.says.has('name') &&
    rows.every(({ role, inText }) => !role || role === 'line' || role === 'heading' || inText) &&
    !rows.some(({ role, stated }) => role === 'heading' && stated) &&
    !table.matrix &&
    region.layout === 'rows';
  if (!isConfirmed && !isPlain)
    yield doubt('rows', atColumn(area), 'No stated total confirms that all of these rows, and no others, are rooms.');
  if (
    quantity &&
    !figures.proven &&
    !isConfirmed &&
    !(figures.totalArea ? area.says.has('total') && !figures.unitArea : area.says.has('each'))
  ) {
    yield doubt(
      'fields',
      atColumn(area),
      `${called(figures.unitArea ?? area)} was taken for the area of ${figures.unitArea ? 'one room' : 'all rooms of a line'}, with ${called(quantity)} as their number.`,
    );
  }
  if (
    quantity &&
    figures.proven &&
    !quantity.says.has('quantity') &&
    medianOf(quantity.amounts.map((amount) => amount?.value)) > 3
  ) {
    yield doubt('fields', atColumn(quantity), `${called(quantity)} was taken for the number of rooms.`);
  }
  const mayCount = (column: Column): boolean => {
    const values = lines.map(({ at }) => column.amounts[at]?.value);
    const isSmall =
      medianOf(values) <= 4 &&
      values.every((value = 1) => Number.isInteger(value)) &&
      values.some((value = 1) => value > 1);
    return (
      isNumeric(column) &&
      isSmall &&
      new Set(values).size < values.length &&
      ![labels.number, labels.storey, labels.building].includes(column) &&
      ![...column.says].some((concept) =>
        ['people', 'height', 'other', 'area', 'storey', 'near', 'item'].includes(concept),
      )
    );
  };
  const count = !quantity && !figures.proven && columns.find(mayCount);
  if (count)
    yield doubt(
      'fields',
      atColumn(count),
      `Each row was counted as one room, although ${called(count)} could be a quantity.`,
    );

  yield* aboutRows(table.unexplained, 'has a number that is no line and no total, and was left out.');
  yield* aboutRows(
    lines.filter(({ hasFigures }) => !hasFigures),
    'has no figures, and was counted as a room of unknown area.',
  );
  yield* aboutRows(
    lines.filter(({ isNamed }) => !isNamed),
    'has no name of its own, and was counted as a room.',
  );
  yield* aboutRows(
    quantity && !figures.totalArea && !isConfirmed
      ? lines.filter((line) => line.area && line.quantity === undefined)
      : [],
    'has no quantity, and was counted once.',
  );
  const suspects = lines.filter(
    ({ isProduct, label, area, isConfirmed: isSummed }) =>
      !isProduct &&
      area &&
      ((!isSummed && mentions(label, 'total')) ||
        (quantity && /circulation|allowance|contingency|verkehr/i.test(label))),
  );
  yield* aboutRows(suspects, 'was counted as a room, although its name suggests a total or an allowance.');
  yield* aboutRows(
    lines.filter((line) => isMultipleOf(rows[line.at - 1], line)),
    'was counted as a room, although it is a multiple of the total above it.',
  );
  if (!isConfirmed)
    yield* aboutRows(
      unique([
        ...rows.filter((row, at) => row.role === 'line' && isSumOfNeighbours(row, at, rows)),
        ...unwordedTotals(rows, region).totals,
      ]),
      'was counted as a room, although it is the sum of the rows beside it.',
    );
}

/** Three or more lines in a row that add up to the next are rarely chance, if their areas differ. */
function isSumOfNeighbours({ area }: Row, at: number, rows: Row[]): boolean {
  return [-1, 1].some((step) => {
    const seen = new Set<number>();
    let [sum, next] = [0, at + step];
    for (; area && rows[next]?.role === 'line' && sum < area - 0.001 && Math.abs(next - at) < 200; next += step) {
      sum += rows[next]?.area ?? 0;
      seen.add(rows[next]?.area ?? 0);
    }
    return seen.size >= 3 && Math.abs(sum - (area ?? 0)) < 0.001 && rows[next]?.role !== 'line';
  });
}

/** "Net for 3 wards" under "Net for one ward". */
function isMultipleOf(total: Row | undefined, line: Row): boolean {
  const each = (total?.role === 'total' || total?.role === 'gross') && total.stated;
  const times = each ? Math.round((line.stated ?? 0) / each) : 0;
  return !!each && times > 1 && !line.isProduct && addsUpTo(times * each, line, times);
}
