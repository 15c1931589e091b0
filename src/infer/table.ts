import { ownSpots, textOf } from '../mapping/layout/grid.ts';
import { findMatrix, type Matrix } from '../mapping/layout/matrix.ts';
import { groupBy, maxBy, medianOf, sumBy, unique } from '../support/collections.ts';
import { type AreaUnit, convertUnit } from '../support/units.ts';
import { unitInLabel } from '../values/unit-names.ts';
import { type Column, columnsOf, hasAreaUnit, isNumeric, type Region } from './column.ts';
import { areaColumn, type Figures, findGrossing, type GrossingColumns, isQuantity, proposeFigures } from './figures.ts';
import { findLabels, type Labels } from './labels.ts';
import { assignRoles } from './roles.ts';
import { describeRows, isLine, type Row } from './rows.ts';

/** One reading of one table. */
export interface Table {
  region: Region;
  columns: Column[];
  labels: Labels;
  figures: Figures;
  /** Other columns that the areas could be read from. */
  rivals: Figures[];
  grossing?: GrossingColumns;
  sides?: [Column, Column];
  matrix?: Matrix;
  rows: Row[];
  lines: Row[];
  unexplained: Row[];
  netArea: number;
  /** The share of the area that stated totals confirm. */
  confirmed: number;
  unit: { area: AreaUnit; isStated: boolean };
}

const NO_FIGURES: Figures = { proven: false, score: 0 };

/** Tries the likeliest readings of a region, and keeps the one that its own totals bear out best. */
export function readRegion(region: Region): Table | undefined {
  if (region.rows.length === 0) return undefined;
  const mayBeMatrix =
    region.layout === 'rows' && ownSpots(region.grid.row(region.bottom)).length >= Math.max(3, region.rows.length / 2);
  const matrix = mayBeMatrix ? findMatrix(region.grid, undefined, false) : undefined;
  const columns = columnsOf(region).filter(({ index }) => !matrix?.columns.includes(index));
  const proposals = proposeFigures(columns);
  const [best] = proposals;
  if (!best) return readWith(region, columns, { ...NO_FIGURES, quantity: columns.find(isQuantity) }, [], matrix);

  // Beside a quantity, one column of areas may be that of one room or of all.
  const isOpen = best.quantity && !best.totalArea && !best.unitArea?.says.has('each');
  const readings = [best, ...(isOpen ? [{ ...best, unitArea: undefined, totalArea: best.unitArea }] : [])];
  const tables = readings.flatMap((figures) => readWith(region, columns, figures, proposals.slice(1), matrix) ?? []);
  return (
    tables.find(
      ({ confirmed }) => confirmed > 0.5 && confirmed === Math.max(...tables.map((each) => each.confirmed)),
    ) ?? tables[0]
  );
}

const headerKey = ({ columns }: Table): string =>
  columns
    .flatMap(({ heads, heading }) => (heads.length > 0 ? `${heading} ${heads.map(({ text }) => text)}` : []))
    .join();

/** A sheet too small to prove its columns takes them from one with the same header that does. */
export function alignTables(tables: Table[]): Table[] {
  const proven = groupBy(
    tables.filter(({ figures }) => figures.proven),
    headerKey,
  );
  return tables.map((table) => {
    const model = maxBy(proven.get(headerKey(table)) ?? [], ({ lines }) => lines.length);
    if (!model || model === table) return table;
    const twin = (column: Column | undefined): Column | undefined =>
      table.columns.find(({ title, heading }) => title === column?.title && heading === column.heading);
    const copy = (figures: Figures): Figures => ({
      ...figures,
      quantity: twin(figures.quantity),
      unitArea: twin(figures.unitArea),
      totalArea: twin(figures.totalArea),
    });
    return readWith(table.region, table.columns, copy(model.figures), model.rivals.map(copy), table.matrix) ?? table;
  });
}

function readWith(
  region: Region,
  columns: Column[],
  figures: Figures,
  rivals: Figures[],
  matrix?: Matrix,
): Table | undefined {
  const area = areaColumn(figures);
  const [width, length] = (['width', 'length'] as const).map((side) =>
    columns.find((column) => column.says.has(side) && isNumeric(column)),
  );
  const sides: Table['sides'] = !area && width && length ? [width, length] : undefined;
  const telling = area ?? sides?.[0] ?? figures.quantity;
  const labels = findLabels(
    columns,
    region.rows.map((_, at) => !telling || !!(figures.unitArea ?? telling).amounts[at]),
  );
  if (!labels) return undefined;
  const isList =
    labels.name.says.has('name') &&
    (!!labels.number?.says.has('name') ||
      (!!figures.quantity && /room|space|raum|local|ruimte/i.test(labels.name.title)));
  if (!area && !sides && !matrix && !isList) return undefined;
  // Where a room has a row for each of its items, the quantities count the items.
  const used = labels.repeats && !area ? NO_FIGURES : withoutHabitableRooms(figures, labels);

  const grossing = findGrossing(columns, used);
  const rows = describeRows(region, labels, used, rivals.filter(isScenario), sides);
  const hasFigures = rows.some((row) => row.hasFigures);
  const unexplained = hasFigures ? assignRoles(rows, region, labels, used, grossing?.gross) : [];
  for (const row of rows) row.role ??= row.isNamed ? 'line' : undefined;
  const lines = rows.filter(isLine);
  const netArea = sumBy(lines, (line) => line.area);
  const confirmed = netArea > 0 ? sumBy(lines, (line) => (line.isConfirmed ? line.area : 0)) / netArea : 0;
  if (lines.length === 0) return undefined;
  return {
    region,
    columns,
    labels,
    figures: used,
    rivals,
    grossing,
    sides,
    matrix,
    rows,
    lines,
    unexplained,
    netArea,
    confirmed,
    unit: unitOf(region, used, lines, sides),
  };
}

/** In a list of flats, "Number of rooms" is the size of one flat. */
function withoutHabitableRooms(figures: Figures, { name }: Labels): Figures {
  const isOfFlats = name.says.has('dwelling') && !name.says.has('name');
  const countsRooms = /rooms?\b|zimmer|pi[eè]ces|kamers|habitaci|quartos|vani|\brum\b/i.test(
    figures.quantity?.title ?? '',
  );
  return isOfFlats && countsRooms && !figures.proven ? { ...figures, quantity: undefined, isOnePerRow: true } : figures;
}

export function isScenario(figures: Figures): boolean {
  const column = areaColumn(figures);
  return (
    !!column &&
    !column.says.has('gross') &&
    (column.context.has('existing') ||
      column.context.has('proposed') ||
      /\b20\d\d\b/.test(`${column.heading} ${column.title}`) ||
      (figures.proven && !!column.heading))
  );
}

/** The unit in the header or the cells, else the only one that the sheet's other text names, else a guess from the size of the rooms. */
function unitOf(
  { grid, top, rows }: Region,
  { unitArea, totalArea }: Figures,
  lines: Row[],
  sides?: Column[],
): Table['unit'] {
  const column = [totalArea, unitArea].find((each) => each && hasAreaUnit(each));
  const length = sides?.find(({ unit }) => unit)?.unit;
  if (column) return { area: column.unit === 'ft2' ? 'ft2' : 'm2', isStated: true };
  if (length) return { area: length === 'ft' || length === 'in' ? 'ft2' : 'm2', isStated: true };

  const above = grid.filled
    .filter((index) => index <= (rows[0]?.index ?? top))
    .slice(-30)
    .map((index) => grid.row(index));
  const named = new Set(lines.map(({ at }) => at));
  const others = rows
    .filter((_, at) => !named.has(at))
    .slice(-200)
    .map(({ spots }) => spots);
  const units = unique(
    [...above, ...others].flatMap(ownSpots).map((spot) => unitInLabel(textOf(spot).slice(0, 200), 'area')),
  ).filter((unit) => unit === 'm2' || unit === 'ft2');
  const sizes = lines.map(({ each, area, quantity }) => each ?? (area && area / (quantity || 1)));
  const median = medianOf(sizes);
  // An office is 12 m² or 120 ft², and few programs have a quarter of their rooms above 100 m².
  const guess = medianOf(sizes.filter((size = 0) => size >= median)) >= 100 ? 'ft2' : 'm2';
  const [only] = units.length === 1 ? units : [];
  const isPlausible = only && convertUnit(median, only, 'm2') > 2;
  return { area: isPlausible ? only : guess, isStated: !!isPlausible };
}
