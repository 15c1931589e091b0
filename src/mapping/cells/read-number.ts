import type { Sourced } from '../../program/schema.ts';
import { withValue } from '../../program/sourced.ts';
import type { Place } from '../../support/address.ts';
import { convertUnit, type Measure, tidy, UNITS, type Unit, unitOf } from '../../support/units.ts';
import { type Amount, type Placeholder, parseAmount, placeholderIn } from '../../values/amount.ts';
import { looksLikeDate } from '../../values/date.ts';
import { markShownBy, otherMark } from '../../values/decimal-mark.ts';
import { displayedText, errorIn } from '../../workbook/display.ts';
import { roundingStepOf } from '../../workbook/formula.ts';
import type { Cell } from '../../workbook/workbook.ts';
import type { Context } from '../context.ts';
import type { NumberKind } from '../language/fields.ts';
import { type Found, placeOfFound, textIn } from './found.ts';

/** A cell read as a number in the program's units. Without `number`, `gap` says why there is none. */
export interface Figure {
  found: Found;
  number?: Sourced<number>;
  gap?: Placeholder | 'unreadable';
  amount?: Amount;
  /** What one unit of the cell is in the program's unit. */
  scale: number;
}

const NOUNS: Record<NumberKind, string> = {
  count: 'a quantity',
  area: 'an area',
  length: 'a length',
  ratio: 'a factor',
  number: 'a number',
};

const COUNTED =
  /^(x|×|nos?\.?|nr\.?|rooms?|rms?|units?|ea\.?|each|pcs?\.?|stk?\.?|st\.|un\.?|uds?\.?|pers\.?|persons?|people|ppl|staff|шт\.?|室|間|间|人|名)$/;

export function readNumber(context: Context, found: Found, kind: NumberKind): Figure {
  const { findings } = context;
  const { value } = found.cell;
  const gap = (why: Figure['gap']): Figure => ({ found, gap: why, scale: 1 });
  const place = (): Place => placeOfFound(found);
  if (reportBroken(context, found)) return gap('unreadable');

  const typed = typeof value === 'string' ? typedAmount(context, found) : undefined;
  const amount = typeof value === 'number' ? storedAmount(found.cell, value) : typed;
  if (!amount || !suits(amount, kind)) {
    const text = textIn(found);
    const placeholder = placeholderIn(text);
    if (placeholder) return gap(placeholder);
    const date =
      typeof value === 'object' && 'date' in value
        ? value.date.slice(0, 'YYYY-MM-DD'.length)
        : looksLikeDate(text) && text;
    if (date) findings.add('number-is-date', place(), { date, what: NOUNS[kind] });
    else findings.add('number-unreadable', place(), { text, what: NOUNS[kind] });
    return gap('unreadable');
  }

  const scale = kind === 'area' || kind === 'length' ? scaleOf(context, found, amount, kind) : 1;
  const { value: low, upTo: high = low } = amount;
  const pick = found.by?.pick;
  const picked = pick ? { low, middle: (low + high) / 2, high }[pick] : low;
  const number = withValue(scale === 1 ? picked : tidy(picked * scale), found);
  if (amount.loose) findings.add('number-approximate', place(), { text: textIn(found), value: picked });
  return { found, number, amount, scale };
}

/** For a figure that must be one number. */
export function demandSingle({ findings }: Context, figure: Figure | undefined): Figure | undefined {
  if (figure?.amount?.upTo !== undefined && !figure.found.by?.pick) {
    findings.add('range-assumed', placeOfFound(figure.found), {
      text: textIn(figure.found),
      value: figure.amount.value,
    });
  }
  return figure;
}

/** Reports a cell that shows an error or lacks its formula's result. */
export function reportBroken({ findings }: Context, found: Found): boolean {
  const { value } = found.cell;
  const error = errorIn(found.cell);
  if (error !== undefined) findings.add('cell-error', placeOfFound(found), { error });
  else if (typeof value === 'object' && 'formula' in value)
    findings.add('formula-uncalculated', placeOfFound(found), value);
  else return false;
  return true;
}

/** A number format such as `0 "SF"` or `0%` says as much as typed text. */
function storedAmount(cell: Cell, value: number): Amount {
  const shown =
    cell.style?.format && /["%\\]/.test(cell.style.format) ? parseAmount(displayedText(cell), '.') : undefined;
  return { value, step: 0, unit: shown?.unit, suffix: shown?.suffix === '%' ? '%' : undefined };
}

function typedAmount({ findings, mapping, guesses, defer }: Context, found: Found): Amount | undefined {
  const text = textIn(found);
  const { notation } = found;
  if (markShownBy(text) !== 'either') return parseAmount(text, '.');
  const known = mapping.decimal ?? notation?.mark();
  // Few areas are typed to three decimals, so the sign is guessed to group thousands.
  const mark = known ?? (/\d,\d/.test(text) ? '.' : ',');
  const amount = parseAmount(text, mark);
  if (known || !amount) return amount;
  if (notation) guesses.add(notation);
  defer('closing', () => {
    if (notation && !guesses.delete(notation)) return;
    const other = String(parseAmount(text, otherMark(mark))?.value);
    findings.add('number-ambiguous', placeOfFound(found), { text, read: String(amount.value), other });
  });
  return amount;
}

function suits({ unit, suffix, sides, count }: Amount, kind: NumberKind): boolean {
  if (kind !== 'area' && (sides || count !== undefined)) return false;
  if (kind === 'number') return true;
  if (unit) return UNITS[unit].measure === kind;
  return !suffix || (kind === 'count' && COUNTED.test(suffix)) || (kind === 'ratio' && /^[%x×]$/.test(suffix));
}

/** The cell's own unit comes first, then the field's, the header's and the mapping's. */
function scaleOf({ mapping, tree, findings }: Context, found: Found, amount: Amount, measure: Measure): number {
  const target = unitOf(measure, tree.program.areaUnit);
  if (found.computed) return 1;
  const stated = found.by?.unit && UNITS[found.by.unit].measure === measure ? found.by.unit : undefined;
  const usual: Unit = mapping.units?.[measure] ?? target;
  const headed = found.notation?.units[measure];
  const expected = stated ?? headed ?? usual;
  const symbols = (a: Unit, b: Unit) => ({ found: UNITS[a].symbol, expected: UNITS[b].symbol });

  const headerDiffers = !stated && !!headed && headed !== usual;
  if (measure === 'area' && amount.unit && amount.unit !== expected) {
    findings.add('units-mixed', placeOfFound(found), { text: textIn(found), ...symbols(amount.unit, expected) });
  } else if (measure === 'area' && headerDiffers && found.notation && !found.notation.unitReported) {
    found.notation.unitReported = true;
    if (mapping.units?.area) findings.add('unit-conflict', placeOfFound(found), symbols(headed, usual));
    else findings.add('units-mixed', placeOfFound(found), { text: found.notation.title, ...symbols(headed, usual) });
  }
  if (amount.sides && !amount.unit) {
    const length = unitOf('length', tree.program.areaUnit);
    return convertUnit(1, mapping.units?.length ?? length, length) ** 2;
  }
  return UNITS[amount.unit ?? expected].size / UNITS[target].size;
}

/** Half the last digit that the cell shows, in the program's unit. */
export function roundingOf({ found, amount, scale }: Figure): number {
  const step = roundingStepOf(found.cell.formula) || amount?.step || parseAmount(displayedText(found.cell), '.')?.step;
  return ((step ?? 0) * scale) / 2;
}

/**
 * How far a figure may be from the true one because it was rounded for export. "12.5" or "12 m²" as text probably was,
 * and a stored number or a bare "12" was not.
 */
export function hiddenRounding(figure: Figure | undefined): number {
  const amount = figure?.amount;
  return figure && amount?.step && (amount.step < 1 || amount.unit) ? roundingOf(figure) : 0;
}
