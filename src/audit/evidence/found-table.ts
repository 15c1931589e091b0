import type { Written } from '../../mapping/language/parse-mapping.ts';
import type { Place, Range } from '../../support/address.ts';
import type { AreaUnit } from '../../support/units.ts';
import type { Sheet } from '../../workbook/workbook.ts';

/** A table of rooms and areas, as it could be read. */
export interface FoundTable {
  place: Place;
  lines: { name: string; area: number }[];
  /** The unit that it names, if it names one. */
  unit?: AreaUnit;
  /** The table of a mapping that reads it, without `sheets`. */
  written: Written;
}

export type FindTables = (sheet: Sheet, range?: Range) => FoundTable[];
