import { columnLetters } from '../support/address.ts';
import { sumBy } from '../support/collections.ts';
import { convertUnit, UNITS } from '../support/units.ts';
import { type Column, isNumeric, medianOf } from './column.ts';
import { areaColumn, isArea } from './figures.ts';
import type { Table } from './table.ts';

/** The key of the mapping that changes it, the column that it is about, and what was assumed, if it was. */
export type Suspicion = [
  key: 'units' | 'fields' | 'rows' | 'scenario',
  column: Column | undefined,
  assumption: string | false | undefined,
];

const called = ({ heading, title, index }: Column): string =>
  `"${heading && !title.includes(heading) ? `${heading} ` : ''}${title}" (column ${columnLetters(index)})`;

/** The columns that may not be what they were read as. */
export function suspectColumns(table: Table, isConfirmed: boolean): Suspicion[] {
  const { figures, labels, unit } = table;
  const { quantity, unitArea, totalArea, proven } = figures;
  const area = areaColumn(figures);
  if (table.netArea === 0)
    return [['fields', labels.name, `No areas were found. The rooms were read from ${called(labels.name)}.`]];
  const unitless: Suspicion = [
    'units',
    area,
    !unit.isStated &&
      `The sheet names no unit of area. From the size of the rooms it was taken as ${UNITS[unit.area].symbol}.`,
  ];
  if (!area)
    return [unitless, ['fields', table.sides?.[0], !isConfirmed && 'Each area was taken as width times length.']];

  const rival = rivalOf(table, area);
  const isCalledArea = isArea(area) || (!!unitArea && isArea(unitArea)) || unit.isStated;
  const saysWhich = totalArea ? area.says.has('total') && !unitArea : area.says.has('each');
  const uncounted =
    quantity || proven ? undefined : table.columns.find((each) => mayCount(each, table, area, isConfirmed));
  const multiplier = isConfirmed
    ? undefined
    : table.columns.find((each) => each !== uncounted && mayMultiply(each, table));
  return [
    unitless,
    [
      'fields',
      area,
      IN_THOUSANDS.test(area.title) && `${called(area)} was read as it stands, although it may be in thousands.`,
    ],
    ['scenario', area, rival && `The areas were read from ${called(area)}, not from ${called(rival)}.`],
    [
      'fields',
      area,
      (area.says.has('bound') || area.context.has('existing') || !isCalledArea) &&
        `${called(area)} was taken for the programmed area.`,
    ],
    [
      'rows',
      area,
      !isConfirmed && !isPlain(table) && 'No stated total confirms that all of these rows, and no others, are rooms.',
    ],
    [
      'fields',
      area,
      quantity &&
        !proven &&
        !isConfirmed &&
        !saysWhich &&
        `${called(unitArea ?? area)} was taken for the area of ${unitArea ? 'one room' : 'all rooms of a line'}, with ${called(quantity)} as their number.`,
    ],
    [
      'fields',
      quantity,
      quantity &&
        proven &&
        !quantity.says.has('quantity') &&
        medianOf(quantity.amounts.map((amount) => amount?.value)) > 3 &&
        `${called(quantity)} was taken for the number of rooms.`,
    ],
    [
      'fields',
      uncounted,
      uncounted && `Each row was counted as one room, although ${called(uncounted)} could be a quantity.`,
    ],
    ['fields', multiplier, multiplier && `The areas were not multiplied by ${called(multiplier)}.`],
  ];
}

const IN_THOUSANDS = /(?<![\d.,])(1[ ,.]?|')?000|thousand/i;

/** Only rooms, headings and rows that are doubted one by one, under a header that says so. */
const isPlain = ({ labels, rows, unexplained, matrix, region }: Table): boolean =>
  labels.name.says.has('name') &&
  rows
    .filter(({ role, inText, stated }) => role && role !== 'line' && !(role === 'heading' && !stated) && !inText)
    .every((row) => unexplained.includes(row)) &&
  !matrix &&
  region.layout === 'rows';

/** Another column that could as well hold the programmed areas. */
const rivalOf = ({ rivals }: Table, area: Column): Column | undefined =>
  rivals
    .map(areaColumn)
    .find(
      (other) =>
        other?.amounts.some((amount) => amount?.value) &&
        !isInOtherUnit(other, area) &&
        !other.says.has('gross') &&
        !other.says.has('bound') &&
        !(other.context.has('existing') && !area.context.has('existing')),
    );

function mayCount(column: Column, { lines, labels, columns }: Table, area: Column, isConfirmed: boolean): boolean {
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
}

/** A number of floors that a line stands on, or the part of it that counts. */
function mayMultiply(column: Column, { lines, figures }: Table): boolean {
  const { says } = column;
  const isNamed = says.has('repeats') || says.has('portion') || says.has('grossing');
  if (!isNamed || !isNumeric(column) || isArea(column) || column === figures.quantity) return false;
  const values = lines.flatMap(({ at }) => column.amounts[at]?.value ?? []);
  if (says.has('repeats')) return values.every(Number.isInteger) && values.some((value) => value > 1);
  const whole = values.some((value) => value > 1) ? 100 : 1;
  // Each line's share of the program adds up to the whole; an efficiency never reaches it.
  const isBreakdown = Math.abs(sumBy(values, (value) => value) / whole - 1) < 0.03 && values.length === lines.length;
  return (
    values.every((value) => value <= whole) &&
    values.some((value) => value > 0 && value < whole) &&
    (says.has('portion') ? !isBreakdown : values.includes(whole))
  );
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
