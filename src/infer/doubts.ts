import { placeOfSpot } from '../mapping/layout/grid.ts';
import { columnLetters, type Place } from '../support/address.ts';
import { unique } from '../support/collections.ts';
import { counted, quoted } from '../support/text.ts';
import { convertUnit, UNITS } from '../support/units.ts';
import type { Choice } from './choose-tables.ts';
import { type Column, isNumeric, medianOf } from './column.ts';
import { areaColumn, isArea } from './figures.ts';
import type { Row } from './rows.ts';
import { suspectLines } from './suspect-lines.ts';
import type { Table } from './table.ts';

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

  if (/(?<![\d.,])(1[ ,.]?|')?000|thousand/i.test(area.title))
    yield doubt('fields', atColumn(area), `${called(area)} was read as it stands, although it may be in thousands.`);

  const rival = rivals
    .map(areaColumn)
    .find(
      (other) =>
        other?.amounts.some((amount) => amount?.value) &&
        !isInOtherUnit(other, area) &&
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
    const isWhole = values.every((value = 1) => Number.isInteger(value)) && values.some((value = 1) => value > 1);
    const isSmall = medianOf(values) <= 4 && new Set(values).size < values.length;
    // Under a header that says nothing known, larger numbers may count too, unless they only number the rows.
    const isUnexplained =
      column.says.size === 0 &&
      !column.unit &&
      Math.abs(column.index - area.index) === 1 &&
      medianOf(values) <= 50 &&
      !values.every((value = 0, at) => at === 0 || value > (values[at - 1] ?? 0));
    return (
      isNumeric(column) &&
      isWhole &&
      (isSmall || (isUnexplained && !isConfirmed)) &&
      ![labels.number, labels.storey, labels.building].includes(column) &&
      ![...column.says].some((concept) => ['people', 'height', 'other', 'area', 'near', 'item'].includes(concept)) &&
      // A column for each storey counts its rooms.
      (!column.says.has('storey') || columns.filter((each) => each.says.has('storey') && isNumeric(each)).length > 1)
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
  for (const [some, text] of suspectLines(table, isConfirmed)) yield* aboutRows(some, text);
}

/** Whether one column has in square feet what the other has in square metres, give or take their rounding. */
function isInOtherUnit(one: Column, other: Column): boolean {
  const [metric, imperial] = one.unit === 'm2' ? [one, other] : [other, one];
  const agrees = (at: number): boolean => {
    const [a = 0, b = 0] = [metric.amounts[at]?.value, imperial.amounts[at]?.value];
    return Math.abs(a - convertUnit(b, 'ft2', 'm2')) <= 0.5 + a / 100;
  };
  return metric.unit === 'm2' && imperial.unit === 'ft2' && metric.texts.every((_, at) => agrees(at));
}
