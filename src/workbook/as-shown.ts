import { memoized } from '../support/memo.ts';
import { tidy } from '../support/units.ts';
import type { Cell } from './workbook.ts';

const DITTO = /^\s*(["“”„″〃]|''|,,|[-–] ?["“”„″] ?[-–]|ditto|dito|idem|同上)\s*$/i;

/** Longer texts, which are most, are spared the pattern. */
const LONGEST_DITTO = 7;

/** What a cell means to someone who looks at the sheet. `above` is the cell in the row before. */
export function asShown(cell: Cell, above: Cell | undefined): Cell {
  const { value, style } = cell;
  if (typeof value === 'string')
    return above && value.length <= LONGEST_DITTO && DITTO.test(value) ? { ...above, formula: undefined } : cell;
  const scaling = typeof value === 'number' && style?.format ? scalingOf(style.format) : undefined;
  if (!scaling) return cell;
  return { ...cell, value: tidy(Number(value) / scaling.divisor), style: { ...style, format: scaling.format } };
}

const LITERALS = /"[^"]*"|\\.|\[[^\]]*\]/g;
const SCALING_COMMAS = /(?<=[0#?]),+(?![,0#?])/g;
/** "12k" still says twelve thousand. */
const NAMES_THE_SCALE = /^["\\]? ?(k|M|K|mn|thousand|million|Tsd|Mio)(?![\p{L}²2])/u;

/** Each comma after the digits of a format shows the number a thousand times smaller, as mm² are shown in m². */
const scalingOf = memoized((format: string): { divisor: number; format: string } | undefined => {
  const literals = format.match(LITERALS) ?? [];
  const code = format.replace(LITERALS, '\0');
  const [commas] = code.split(';')[0]?.match(SCALING_COMMAS) ?? [];
  if (!commas || literals.some((literal) => NAMES_THE_SCALE.test(literal))) return undefined;
  const plain = code.replace(SCALING_COMMAS, '').replace(/\0/g, () => literals.shift() ?? '');
  return { divisor: 1000 ** commas.length, format: plain };
});
