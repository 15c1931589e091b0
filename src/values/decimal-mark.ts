import { withPlainDigits } from './digits.ts';

export type DecimalMark = '.' | ',';

const form = (decimal: string, group: string): RegExp =>
  new RegExp(
    `^(?:[1-9]\\d{0,2}(?:[${group} ']\\d{3})+|[1-9]\\d?(?:[${group}]\\d\\d)+[${group}]\\d{3}|\\d*)(?:[${decimal}]\\d*)?$`,
  );

const FORMS = { '.': form('.', ','), ',': form(',', '.') };

export const otherMark = (mark: DecimalMark): DecimalMark => (mark === '.' ? ',' : '.');

/** Digits with their grouping, by the given mark where they allow both. `step` is the size of the last digit. */
export function parseDigits(digits: string, mark: DecimalMark): { value: number; step: number } | undefined {
  const used = [mark, otherMark(mark)].find((each) => FORMS[each].test(digits));
  if (!used || !/\d/.test(digits)) return undefined;
  const [whole = '', fraction = ''] = digits.split(used);
  return { value: Number(`${whole.replace(/\D/g, '')}.${fraction}0`), step: 10 ** -fraction.length };
}

/** What a text shows about the decimal mark: `12,5` settles it, `1,250` depends on it, and `12` says nothing. */
export function markShownBy(text: string): DecimalMark | 'either' | undefined {
  let shown: 'either' | undefined;
  for (const [digits] of withPlainDigits(text)
    .normalize('NFKC')
    .matchAll(/\d+(?:[.,]\d+)+/g)) {
    const [point, comma] = [FORMS['.'].test(digits), FORMS[','].test(digits)];
    if (point !== comma) return point ? '.' : ',';
    if (point) shown = 'either';
  }
  return shown;
}
