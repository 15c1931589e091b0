import type { Place } from '../support/address.ts';
import { isDefined, unique } from '../support/collections.ts';
import { fold } from '../support/text.ts';
import { AREA_UNITS, type Measure, type Unit } from '../support/units.ts';
import { placeholderIn } from '../values/amount.ts';
import { unitNamed } from '../values/unit-names.ts';
import type { Workbook } from '../workbook/workbook.ts';
import type { Mapping } from './language/parse-mapping.ts';
import { LENGTH_UNITS } from './language/schema.ts';
import { placeOfSpot, textOf } from './layout/grid.ts';
import { sideTables } from './layout/side-table.ts';

interface NamedUnit<U extends Unit> {
  unit: U;
  text: string;
  place: Place;
}

/** Pick lists write `squaremeters` and `SQUARE_METRE`. */
const unitIn = (text: string): Unit | undefined => unitNamed(fold(text).replace(/^square[ _]?/, 'square '));

/** The unit in the column that `units.from` points at. There is none unless all its cells name the same known one. */
export function namedUnit<U extends Unit>(
  { units }: Mapping,
  workbook: Workbook,
  measure: Measure,
  known: readonly U[],
): NamedUnit<U> | undefined {
  const header = units?.from?.[measure];
  if (!header) return undefined;
  const cells = sideTables(workbook, units?.from?.sheet, header).flatMap(({ sheet, rows, column }) =>
    rows
      .map(column(header))
      .filter(isDefined)
      .map((spot) => ({ sheet, spot, text: textOf(spot) })),
  );
  const texts = unique(cells.map(({ text }) => text)).filter((text) => !placeholderIn(text));
  const named = unique(texts.map(unitIn));
  const unit = known.find((each) => named.length === 1 && each === named[0]);
  const first = cells.find(({ text }) => text === texts[0]);
  return unit && first && { unit, text: first.text, place: placeOfSpot(first.sheet, first.spot) };
}

/** The mapping as it holds for this workbook. A unit that it states stays, and the audit asks if the two differ. */
export function withNamedUnits(mapping: Mapping, workbook: Workbook): Mapping {
  const { units } = mapping;
  if (!units?.from) return mapping;
  const area = units.area ?? namedUnit(mapping, workbook, 'area', AREA_UNITS)?.unit;
  // A unit of length alone would be taken to settle that of area.
  if (!area) return mapping;
  const length = units.length ?? namedUnit(mapping, workbook, 'length', LENGTH_UNITS)?.unit;
  return { ...mapping, units: { ...units, area, length } };
}
