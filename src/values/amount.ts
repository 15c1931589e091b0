import { fold, squeeze } from '../support/text.ts';
import { convertUnit, tidy, UNITS, type Unit } from '../support/units.ts';
import { type DecimalMark, parseDigits } from './decimal-mark.ts';
import { hasArabicSigns, withPlainDigits, withPlainSigns } from './digits.ts';
import { unitNamed } from './unit-names.ts';

/** A number as someone typed it. */
export interface Amount {
  value: number;
  /** The size of the last digit shown. */
  step: number;
  unit?: Unit;
  /** A word or sign after the number that is no area or length: `%`, `lux`, `rooms`, `€`. */
  suffix?: string;
  /** The text was more than a number: `ca. 50`, `18 + 1`. */
  loose?: boolean;
  /** The upper end of a range that starts at `value`. */
  upTo?: number;
  /** The 4 of `4 @ 540 sqft`. */
  count?: number;
  /** The two lengths of `12' x 10'`, in metres where `unit` is m2 and in feet where it is ft2. */
  sides?: [first: number, second: number];
}

/** What a text says that stands where a figure should: "n/a", "tbd" or "incl. above". */
export type Placeholder = 'none' | 'unknown' | 'included';

const PLACEHOLDERS: [Placeholder, RegExp][] = [
  [
    'none',
    /^([-_./ー]+|n[./]? ?a\.?|none|nil|p\.?m\.?|pour memoire|by others|nvt|n\.v\.t\.?|entfallt|not (applicable|required|used)|нет|なし|无)$/,
  ],
  [
    'unknown',
    /^(\?+|t\.?b\.?[acd]\.?|unknown|null|nan|varies|as (req(uired|'?d)?|needed)\b.*|to be \w+|offen|not (placed|enclosed)|redundant room|未定|待定)$/,
  ],
  [
    'included',
    /^\(?((incl?|inkl|included|including|inclus|incluido|enthalten)\b.*|(see|in) (above|below).*|shared)\)?$/,
  ],
];

export function placeholderIn(text: string): Placeholder | undefined {
  const folded = fold(text);
  return PLACEHOLDERS.find(([, form]) => form.test(folded))?.[0];
}

/** Room for "NULL" with some blanks. Longer texts are spared the pattern. */
const LONGEST_NO_NAME = 7;

/** What databases and people put where a name is missing. */
export const isNoName = (text: string): boolean =>
  text.length <= LONGEST_NO_NAME && /^\s*(NULL|null|NaN|nan|[-–—])\s*$/.test(text);

const LOOSE =
  /^(?:je(?:weils)? |[aà] (?=\d)|each |ca\.?|c\.|circa|approx(?:\.|imately)?|about|env\.?|aprox\.?|min(?:imum|d)?\.?|max(?:imum)?\.?|ок\.?|約|约|[~≈±∓≥≤]|\+\/?-|[<>]=?) ?/i;
/** A longer text of several lines is prose. */
const LONGEST_STACK = 200;
/** A longer line is prose too. */
const LONGEST_AMOUNT = 80;
/** "12 m²" over "130 sf" is one area if the two agree within this share, as rounded conversions do. */
const CONVERSION_SLACK = 0.02;
const FRACTIONS: Record<string, string> = { '½': ' 1/2', '¼': ' 1/4', '¾': ' 3/4' };

/** Reads `1,250`, `12 m²`, `9'-6"`, `35%`, `ca. 50`, `14-16`, `18 + 1`, `4 @ 540 sqft` and `12' x 10'`. */
export function parseAmount(typed: string, mark: DecimalMark): Amount | undefined {
  if (/^\d{1,15}$/.test(typed)) return { value: Number(typed), step: 1 };
  if (hasArabicSigns(typed)) return parseAmount(withPlainSigns(typed), '.');
  const text = withPlainDigits(typed);
  if (text.length < LONGEST_STACK && text.includes('\n') && /\d\D*\n\D*\d/.test(text))
    return onSeveralLines(text, mark);
  if (text.length > LONGEST_AMOUNT) return undefined;
  const startsWithWord = /^[a-z]/i.test(text) && !LOOSE.test(text);
  // Folding would turn a circled number, which marks a note, into a plain one.
  if (startsWithWord || /[①-⓿]/.test(text)) return undefined;
  // Folding would glue a footnote or a fraction to the digits before it.
  const marked = text.replace(/[½¼¾]/g, (sign) => FRACTIONS[sign] ?? '').replace(/(?<=\d)[¹²³⁰-⁹]+/g, '*');
  const folded = fold(marked.replace(/[”“″]|''/g, '"').replaceAll('′', "'"));
  // This drops "ca.", a footnote's mark and "each", and of `2 x 12 = 24` keeps the result.
  const bare = folded
    .replace(LOOSE, '')
    .replace(/ ?(\*+|\+|±|\+\/-)$/, '')
    .replace(/^\d[^=]*= ?(?=\d)|,? \(?(each|ea\.?|apiece|chacune?|elk|c\/u|cada una?)\)?$/g, '');
  const amount = /^\p{L}/u.test(bare) ? undefined : (single(bare, mark) ?? compound(bare, mark));
  return amount && bare !== folded ? { ...amount, loose: true } : amount;
}

/** The lines of a text that has one figure on each, all in one unit. */
export function stackedFigures(text: string): string[] | undefined {
  const lines = text.includes('\n') ? text.trim().split(/\s*\n\s*/) : [];
  const amounts = lines.map((line) => parseAmount(line, '.'));
  const units = new Set(amounts.flatMap((amount) => amount?.unit ?? amount?.suffix ?? []));
  return lines.length > 1 && amounts.every(Boolean) && units.size < 2 ? lines : undefined;
}

/** Figures under one another add up, unless the second is the first in another unit. */
function onSeveralLines(text: string, mark: DecimalMark): Amount | undefined {
  const stacked = stackedFigures(text);
  if (stacked) return parseAmount(stacked.join(' + '), mark);
  const [first, second] = text.split('\n').map((line) => parseAmount(line.trim().replace(/^\((.*)\)$/, '$1'), mark));
  if (!first?.unit || !second?.unit)
    return /[-+@x×]\s*\n|\n\s*[+@x×]/.test(text) ? parseAmount(squeeze(text), mark) : undefined;
  const isSame =
    Math.abs(convertUnit(second.value, second.unit, first.unit) - first.value) <=
    first.step + first.value * CONVERSION_SLACK;
  return isSame ? first : undefined;
}

const FEET_AND_INCHES = /^(\d+) ?(?:'|ft) ?-? ?(\d{1,2}(?:\.\d+)?(?: \d+\/\d+)?) ?(?:"|in)?$/;
const FRACTION = /^(?:(\d+) )?(\d)\/([2348]|16)(?: ?("))?$/;
const NUMBER = /^([$€£¥])? ?([-+]?)([\d.,](?:[\d.,]|[ '](?=\d{3}))*)(?:e([-+]?\d{1,2}))? ?(\D.*)?$/;

function single(text: string, mark: DecimalMark): Amount | undefined {
  const [, feet, inches = ''] = FEET_AND_INCHES.exec(text) ?? [];
  if (feet) return { value: tidy(Number(feet) + (single(inches, '.')?.value ?? 0) / 12), step: 1 / 12, unit: 'ft' };

  const [, whole = 0, above, below, inchMark] = FRACTION.exec(text) ?? [];
  if (above && Number(above) < Number(below)) {
    return {
      value: tidy(Number(whole) + Number(above) / Number(below)),
      step: 0.01,
      unit: inchMark ? 'in' : undefined,
    };
  }

  const [, currency, sign, digits = '', exponent = 0, word] = NUMBER.exec(text) ?? [];
  const number = parseDigits(digits, mark);
  if (!number) return undefined;
  const unit = word === undefined ? undefined : unitNamed(word);
  if (word !== undefined && !unit && !/^[\p{L}%°$€£¥][\p{L}%°./()23 ]{0,15}$/u.test(word)) return undefined;
  if (word !== undefined && /^(x|to|bis|a|or) [\d.]| x ?\d+$/.test(word)) return undefined;
  const scale = 10 ** Number(exponent) * (word === '%' ? 0.01 : 1);
  const size = scale === 1 ? number.value : tidy(number.value * scale);
  const amount: Amount = { value: sign === '-' ? 0 - size : size, step: number.step * scale };
  if (unit) amount.unit = unit;
  else if (currency ?? word) amount.suffix = currency ?? word;
  return amount;
}

type Combine = (first: Amount, second: Amount) => Amount | undefined;

const countOf: Combine = (count, each) => (count.unit ? undefined : { ...each, count: count.value });

/** A unit typed once, as in `14-16 m²`, holds for both numbers. */
const inOneUnit =
  (combine: (first: number, second: number) => Partial<Amount> | undefined): Combine =>
  (first, second) => {
    const unit = second.unit ?? first.unit;
    if (first.unit && unit && UNITS[first.unit].measure !== UNITS[unit].measure) return undefined;
    const scale = second.suffix === '%' && !first.suffix ? 0.01 : 1;
    const value = first.unit && unit ? convertUnit(first.value, first.unit, unit) : first.value * scale;
    const combined = second.upTo === undefined ? combine(value, second.value) : undefined;
    return combined && { ...second, ...(unit && { unit }), step: Math.min(first.step, second.step), ...combined };
  };

const times: Combine = (first, second) => {
  if (second.unit && UNITS[second.unit].measure === 'area') return countOf(first, second);
  const isArea = first.upTo !== undefined || (!!first.unit && UNITS[first.unit].measure === 'area');
  if (isArea)
    return second.unit || second.suffix || !Number.isInteger(second.value) ? undefined : countOf(second, first);
  const typed = second.unit ?? first.unit;
  if (second.suffix || second.sides) return undefined;
  const [length, unit] = typed === 'ft' || typed === 'in' ? (['ft', 'ft2'] as const) : (['m', 'm2'] as const);
  const side = (each: Amount): number => (typed ? convertUnit(each.value, each.unit ?? typed, length) : each.value);
  const sides: [number, number] = [side(first), side(second)];
  return { value: tidy(sides[0] * sides[1]), step: 0.01, sides, loose: true, ...(typed && { unit }) };
};

const OPERATORS: [RegExp, Combine][] = [
  [/ ?@ ?| (?:a|at) /g, countOf],
  [/ ?\+ ?/g, inOneUnit((first, second) => ({ value: tidy(first + second), loose: true }))],
  [/ ?[x×*] ?| by /g, times],
  [
    / ?(?:-|~|〜|\.{2,3}) ?| (?:to|bis|tot|till?) /g,
    inOneUnit((value, upTo) => (value < upTo ? { value, upTo } : undefined)),
  ],
];

function compound(text: string, mark: DecimalMark): Amount | undefined {
  for (const [operator, combine] of OPERATORS) {
    for (const { 0: sign, index } of text.matchAll(operator)) {
      const start = text.slice(0, index);
      const first =
        single(start, mark) ??
        (combine === times && /^[\d.,]+ ?- ?[\d.,]+[^-x×*]*$/.test(start) ? compound(start, mark) : undefined);
      // The x that ends a word is no sign: `15 max 20 m²` is not 15 rooms. After a unit it is one, as in `3mx4m`.
      const endsWord = sign.startsWith('x') && /\p{L}$/u.test(first?.suffix ?? '');
      if (endsWord) continue;
      const rest = text.slice(index + sign.length);
      // Only a sum may have more than two terms, since `4 @ 10 + 5` could mean two things.
      const second = first && (single(rest, mark) ?? (sign.includes('+') ? sumOnly(rest, mark) : undefined));
      const amount = first && second && combine(first, second);
      if (amount) return amount;
    }
  }
  return undefined;
}

const sumOnly = (text: string, mark: DecimalMark): Amount | undefined =>
  /[-@x×*]/.test(text) ? undefined : compound(text, mark);
