import { inputsOf } from '../../program/sourced.ts';
import { isDefined } from '../../support/collections.ts';
import { tidy, UNITS } from '../../support/units.ts';
import { isNoName, parseAmount } from '../../values/amount.ts';
import type { Sheet } from '../../workbook/workbook.ts';
import type { Context } from '../context.ts';
import type { NumberKind } from '../language/fields.ts';
import { extractor } from '../language/pattern.ts';
import { OPERATIONS, type Source } from '../language/source.ts';
import { type Spots, textOf } from '../layout/grid.ts';
import { fixedCell } from './fixed-cell.ts';
import { type Found, foundAt, textIn } from './found.ts';
import { compileLookup, compileValues, type Translate } from './lookup.ts';
import type { Notation } from './notation.ts';
import { demandSingle, readNumber } from './read-number.ts';

export interface Reader {
  /** What the row itself holds, with nothing filled in or swapped. Rules look at this. */
  own(spots: Spots): Found | undefined;
  /** The value of the source. `above` is what a blank takes where it is filled down. */
  read(spots: Spots, above?: Found): Found | undefined;
}

/** What a source needs to know of the band whose rows it reads. */
interface SourceColumns {
  sheet: Sheet;
  columnOf(source: Source, scenario?: string): number | undefined;
  notationOf(column: number): Notation;
  givesLabel(source: Source): boolean;
  title(nth: number): Found | undefined;
}

/** Outside a table there is no band, and the row has no spots. */
export function compileSource(context: Context, source: Source, band?: SourceColumns, scenario?: string): Reader {
  const operation = OPERATIONS.find((each) => source[each]);
  const inner = (each: Source): Reader => compileSource(context, each, band, scenario);
  const operands = (operation && source[operation]?.map(inner)) || [];
  const origin = compileOrigin(context, source, band, scenario);
  const blank = source.blank && inner(source.blank);
  const steps = [
    source.extract === undefined ? undefined : extraction(source.extract),
    source.lookup && compileLookup(context, source.lookup),
    source.values && compileValues(context, source.values),
  ].filter(isDefined);

  return {
    own: operation ? (spots) => operands.find((each) => each.own(spots)?.spot)?.own(spots) : origin,
    read(spots, above) {
      const raw = operation
        ? calculate(
            context,
            operation,
            operands.map((each) => each.read(spots)),
          )
        : (origin(spots) ?? above);
      const found = (steps.length > 0 ? steps.reduce(applyStep, raw) : raw) ?? blank?.read(spots);
      return !found || found.by === source || (found.by && !raw) ? found : { ...found, by: source };
    },
  };
}

const applyStep = (found: Found | undefined, step: Translate): Found | undefined => found && step(found);

function compileOrigin(context: Context, source: Source, band?: SourceColumns, scenario?: string): Reader['own'] {
  const column = band?.columnOf(source, scenario);
  if (band && column !== undefined) {
    const [sheet, notation] = [band.sheet, band.notationOf(column)];
    const isLabel = band.givesLabel(source);
    // Rules and fields ask for one cell several times in a row.
    let last: Found | undefined;
    return (spots) => {
      const spot = spots[column];
      if (!spot) return undefined;
      if (spot === last?.spot) return last;
      if (isLabel && isNoName(textOf(spot))) return undefined;
      last = foundAt(sheet, spot, notation, source);
      return last;
    };
  }
  const found = fixedValue(context, source, band);
  return () => found;
}

function fixedValue(context: Context, source: Source, band?: SourceColumns): Found | undefined {
  const sheet = band?.sheet;
  if (source.value !== undefined) return { cell: { value: source.value }, source: 'mapping' };
  if (source.sheetName)
    return { cell: { value: (sheet ?? context.workbook.sheets[0])?.name ?? '' }, source: 'sheet name' };
  if (source.title) return band?.title(source.title);
  return (source.cell ?? source.beside ?? source.below ?? source.find) ? fixedCell(context, source, sheet) : undefined;
}

function extraction(pattern: string): Translate {
  const extract = extractor(pattern);
  return (found) => {
    if (typeof found.cell.value === 'object' && !('date' in found.cell.value)) return found;
    const value = extract(textIn(found));
    return value === undefined ? undefined : { ...found, list: undefined, cell: { value } };
  };
}

const ARITHMETIC: Record<(typeof OPERATIONS)[number], (a: number, b: number) => number> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
};

/** Operands that name a unit are converted first. A blank operand makes the result blank, never 0. */
function calculate(
  context: Context,
  operation: keyof typeof ARITHMETIC,
  operands: (Found | undefined)[],
): Found | undefined {
  const kindOf = (found: Found): NumberKind => {
    const { area, length } = found.notation?.units ?? {};
    const unit = parseAmount(textIn(found), '.')?.unit ?? found.by?.unit ?? area ?? length;
    return unit ? UNITS[unit].measure : 'number';
  };
  const present = operands.filter(isDefined);
  const numbers = present
    .map((found) => demandSingle(context, readNumber(context, found, kindOf(found)))?.number)
    .filter(isDefined);
  if (numbers.length < operands.length) return undefined;
  const value = numbers.map((each) => each.value).reduce(ARITHMETIC[operation]);
  const computed = present.some((found) => found.computed || kindOf(found) !== 'number');
  const inputs = inputsOf(numbers);
  return {
    cell: { value: Number.isFinite(value) ? tidy(value) : { error: '#DIV/0!' } },
    source: 'derived',
    inputs,
    computed,
  };
}
