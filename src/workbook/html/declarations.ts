import { positiveIntegerIn } from '../markup/attributes.ts';
import { type InheritedFont, isBoldWeight, pointsIn } from '../markup/looks.ts';
import { formatCodeOf } from '../markup/numbers.ts';

/** What CSS says about an element, as far as it bears on reading a table. */
export interface Look extends InheritedFont {
  /** Not shown, and takes no room. */
  absent?: boolean;
  /** Not shown, but keeps its place. */
  invisible?: boolean;
  block?: boolean;
  keepsLines?: boolean;
  /** Distances from the left, in points. */
  padding?: number;
  margin?: number;
  textIndent?: number;
  /** Excel's own level of indentation. */
  indent?: number;
  format?: string;
  /** Excel spans the empty cells that a long text runs over, without merging them. */
  overflows?: boolean;
}

export const isUnseen = ({ absent, invisible }: Look): boolean => !!(absent || invisible);

/** Of one to four lengths, which go clockwise from the top. */
function leftOf(lengths: string): number | undefined {
  const [top, right = top, , left = right] = lengths.split(/\s+/);
  return pointsIn(left);
}

const PROPERTIES = new Map<string, (value: string) => Look>([
  [
    'display',
    (value) => ({ absent: value === 'none', block: /^(block|flex|grid|list-item|table(-row)?)$/.test(value) }),
  ],
  ['visibility', (value) => ({ invisible: value === 'hidden' || value === 'collapse' })],
  ['font-weight', (value) => (value === 'inherit' ? {} : { bold: isBoldWeight(value) })],
  ['font', (value) => (value === 'inherit' ? {} : { bold: value.split(/\s+/).some(isBoldWeight) })],
  ['text-decoration', (value) => ({ struck: value.includes('line-through') })],
  ['text-decoration-line', (value) => ({ struck: value.includes('line-through') })],
  ['vertical-align', (value) => (value === 'super' ? { raised: true } : {})],
  ['white-space', (value) => ({ keepsLines: value.startsWith('pre') })],
  ['padding', (value) => ({ padding: leftOf(value) })],
  ['padding-left', (value) => ({ padding: pointsIn(value) })],
  ['margin', (value) => ({ margin: leftOf(value) })],
  ['margin-left', (value) => ({ margin: pointsIn(value) })],
  ['text-indent', (value) => ({ textIndent: pointsIn(value) })],
  ['mso-char-indent-count', (value) => ({ indent: positiveIntegerIn(value, 0) })],
  ['mso-ignore', (value) => ({ overflows: value.includes('colspan') })],
]);

/** The value may hold a semicolon in quotes or after a backslash, as number formats do. */
const DECLARATION = /(?<![\w-])([\w-]+)\s*:((?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\\.|[^;])*)/gs;
/** Excel writes a character's code with four digits, and no space after it. */
const ESCAPE = /\\(?:([\da-f]{4})|(.))/gis;

const unescaped = (value: string): string =>
  value
    .replace(/^(["'])(.*)\1$/s, '$2')
    .replace(ESCAPE, (_, code?: string, character = '') =>
      code ? String.fromCharCode(Number(`0x${code}`)) : character,
    );

export function lookOfDeclarations(declarations: string): Look {
  const look: Look = {};
  for (const [, name = '', written = ''] of declarations.matchAll(DECLARATION)) {
    const value = written.replace(/! ?important/i, '').trim();
    if (name === 'mso-number-format') look.format = formatCodeOf(unescaped(value));
    else Object.assign(look, PROPERTIES.get(name.toLowerCase())?.(value.toLowerCase()));
  }
  return look;
}
