import { getOrAdd, integers } from '../support/collections.ts';
import { shorten } from '../support/text.ts';
import { TextBuffer } from '../support/text-buffer.ts';

// The encoding of ISO 10303-21. Every function gives the text of one attribute.

export const UNSET = '$';

const hex = (run: string, digits: number): string =>
  Array.from(run, (character) => (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(digits, '0')).join(
    '',
  );

/** An apostrophe, a backslash, or anything but printable ASCII. */
const NEEDS_ESCAPE = /[^ -&(-[\]-~]/;

export function text(value: string | undefined): string {
  if (value === undefined) return UNSET;
  if (!NEEDS_ESCAPE.test(value)) return `'${value}'`;
  const escaped = value
    .toWellFormed()
    .replace(/['\\]/g, '$&$&')
    .replace(/([\u{10000}-\u{10ffff}]+)|[^ -~\u{10000}-\u{10ffff}]+/gu, (run, astral) =>
      astral ? `\\X4\\${hex(run, 8)}\\X0\\` : `\\X2\\${hex(run, 4)}\\X0\\`,
    );
  return `'${escaped}'`;
}

export const LONGEST_LABEL = 255;

export const label = (value: string | undefined): string => text(value && shorten(value, LONGEST_LABEL));

/** A real always has a point, also before an exponent. */
export function real(value: number): string {
  const digits = String(value);
  if (!digits.includes('e')) return Number.isInteger(value) ? `${digits}.` : digits;
  return digits.replace('e', digits.includes('.') ? 'E' : '.E');
}

/** For a few short strings this is several times faster than `join`. */
function joined(items: string[]): string {
  let all = items[0] ?? '';
  for (let at = 1; at < items.length; at++) all += `,${items[at]}`;
  return all;
}

export const list = (items: string[]): string => (items.length > 0 ? `(${joined(items)})` : UNSET);

export const unset = (count: number): string => `${UNSET},`.repeat(count - 1) + UNSET;

export const typed = (type: string, value: string): string => `${type}(${value})`;

const THOUSAND = 1000;
const LAST_DIGITS = integers(0, THOUSAND - 1).map((number) => String(number).padStart(3, '0'));

/** Put together from parts that repeat, since V8 is slow to turn so many different numbers into text. */
const referenceTo = (number: number): string =>
  number < THOUSAND ? `#${number}` : `#${Math.floor(number / THOUSAND)}${LAST_DIGITS[number % THOUSAND]}`;

export class StepFile {
  readonly #out: TextBuffer;
  readonly #shared = new Map<string, string>();
  #count = 0;

  constructor(header: string[], expectedBytes: number) {
    this.#out = new TextBuffer(expectedBytes, 'ascii');
    this.#out.write(['ISO-10303-21;', 'HEADER;', ...header, 'ENDSEC;', 'DATA;', ''].join('\n'));
  }

  /** Returns the reference to the new entity. */
  add(type: string, ...attributes: string[]): string {
    return this.addText(`=${type}(${joined(attributes)});\n`);
  }

  /** The same from all that follows the reference, for the few kinds of entity that make up most of a file. */
  protected addText(entity: string): string {
    const reference = referenceTo(++this.#count);
    this.#out.write(reference + entity);
    return reference;
  }

  /** For an entity without identity, of which one copy is enough. */
  shared(type: string, ...attributes: string[]): string {
    const all = joined(attributes);
    return getOrAdd(this.#shared, type + all, () => this.add(type, all));
  }

  finish(): Buffer {
    this.#out.write('ENDSEC;\nEND-ISO-10303-21;\n');
    return this.#out.bytes();
  }
}
