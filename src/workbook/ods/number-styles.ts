import { positiveIntegerIn } from '../markup/attributes.ts';
import type { Attributes } from '../xml.ts';

/** An element such as `number:number-style`, with the elements inside it in their order. */
export interface NumberStyle {
  kind: string;
  parts: { name: string; attributes: Attributes; text: string }[];
}

/** More digits than any number has. A damaged file may ask for millions. */
const MOST_DIGITS = 30;

const digitCount = (attribute: string | undefined): number => Math.min(positiveIntegerIn(attribute, 0), MOST_DIGITS);
const quoted = (text: string): string => (text ? `"${text.replaceAll('"', '"\\""')}"` : '');

function digits(attributes: Attributes): string {
  const { grouping, 'decimal-places': places, 'display-factor': factor } = attributes;
  const zeros = '0'.repeat(digitCount(attributes['min-integer-digits'] ?? '1'));
  // In Excel's codes, each comma after the digits divides by a thousand.
  const scaling = ','.repeat(Math.min(Math.round(Math.log10(positiveIntegerIn(factor, 1)) / 3), MOST_DIGITS));
  if (places === undefined && grouping !== 'true' && !scaling && zeros.length < 2) return 'General';
  const whole = grouping === 'true' ? zeros.padStart(4, '#').replace(/.{3}$/, ',$&') : zeros || '#';
  const decimals = '0'.repeat(digitCount(attributes['min-decimal-places'] ?? places)).padEnd(digitCount(places), '#');
  return `${whole}${decimals && '.'}${decimals}${scaling}`;
}

const shortOrLong =
  (short: string, long: string) =>
  ({ style }: Attributes): string =>
    style === 'long' ? long : short;

const CODES = new Map<string, (attributes: Attributes) => string>([
  ['number', digits],
  ['scientific-number', (attributes) => `${digits({ 'decimal-places': '2', ...attributes })}E+00`],
  ['fraction', () => '# ??/??'],
  ['text-content', () => '@'],
  ['year', shortOrLong('yy', 'yyyy')],
  ['month', (attributes) => (attributes.textual === 'true' ? 'mm' : '') + shortOrLong('m', 'mm')(attributes)],
  ['day', shortOrLong('d', 'dd')],
  ['day-of-week', shortOrLong('ddd', 'dddd')],
  ['hours', shortOrLong('h', 'hh')],
  ['minutes', shortOrLong('m', 'mm')],
  ['seconds', shortOrLong('s', 'ss')],
  ['am-pm', () => 'AM/PM'],
]);

function sectionOf({ kind, parts }: NumberStyle): string {
  let code = '';
  for (const { name, attributes, text } of parts) {
    if (name === 'embedded-text') code = embed(code, digitCount(attributes.position), text);
    else if (name !== 'text' && name !== 'currency-symbol') code += CODES.get(name)?.(attributes) ?? '';
    else code += kind === 'percentage-style' ? text.split('%').map(quoted).join('%') : quoted(text);
  }
  // Two texts in a row are one.
  return code.replace(/(?<!\\)""/g, '');
}

/** Sets a text among the whole digits, `position` from their end, as `0"-"00` shows room 101 as 1-01. */
function embed(code: string, position: number, text: string): string {
  const place = new RegExp(`(?:[0#](?:"[^"]*"|,)*){${position}}(?:\\.[0#]*)?$`);
  return code.replace(place, (rest) => quoted(text) + rest);
}

/** What Excel's sections mean when they state no condition. */
const USUAL_CONDITIONS = ['>=0', '>0;<0', '>0;<0;=0'];

/** The style as a format code of Excel's. Its `map` parts name the styles for other ranges of values. */
export function formatCodeOfStyle(style: NumberStyle, styles: Map<string, NumberStyle>): string | undefined {
  const cases = style.parts.flatMap(({ name, attributes }) => {
    const applied = name === 'map' && styles.get(attributes['apply-style-name'] ?? '');
    const condition = (attributes.condition ?? '').replace(/value\(\)|\s/g, '').replace('!=', '<>');
    return applied ? [{ condition, section: sectionOf(applied) }] : [];
  });
  const isUsual = USUAL_CONDITIONS.includes(cases.map(({ condition }) => condition).join(';'));
  const sections = cases.map(({ condition, section }) => (isUsual ? section : `[${condition}]${section}`));
  const code = [...sections, sectionOf(style)].join(';');
  return /^(General|@|)$/.test(code) ? undefined : code;
}
