import { formatCell, formatReference, type Place, parseReference } from '../../support/address.ts';
import { displayedText } from '../../workbook/display.ts';
import type { Cell, Sheet } from '../../workbook/workbook.ts';
import type { Source } from '../language/source.ts';
import type { Spot } from '../layout/grid.ts';
import type { Notation } from './notation.ts';

/** What a source gave for one row, before it is read as text or as a number. */
export interface Found {
  cell: Cell;
  source: string;
  inputs?: string[];
  spot?: Spot;
  list?: Found[];
  notation?: Notation;
  /** The source in the mapping, for its `unit`, `pick` and `separator`. */
  by?: Source;
  /** The result of arithmetic, already in the program's units. */
  computed?: boolean;
}

export function foundAt(sheet: Sheet, spot: Spot, notation?: Notation, by?: Source): Found {
  const list = spot.list?.map((each) => foundAt(sheet, each, notation));
  return {
    cell: spot.cell,
    source: formatReference(sheet.name, formatCell(spot.home ?? spot)),
    spot,
    list,
    notation,
    by,
  };
}

export const textIn = ({ cell, list }: Found): string =>
  list && list.length > 1 ? list.map(textIn).join('\n') : displayedText(cell).trim().toWellFormed();

export const placeOfFound = ({ source, inputs }: Found): Place => parseReference(inputs?.[0] ?? source);
