import { getOrAdd } from '../support/collections.ts';
import { shorten } from '../support/text.ts';
import { TextBuffer } from '../support/text-buffer.ts';

// The encoding of ISO 10303-21. Every function gives the text of one attribute.

export const UNSET = '$';

const hex = (run: string, digits: number): string =>
  Array.from(run, (character) => (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(digits, '0')).join(
    '',
  );

export function text(value: string | undefined): string {
  if (value === undefined) return UNSET;
  if (/^[ -&(-[\]-~]*$/.test(value)) return `'${value}'`;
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
  const [digits = '', exponent] = String(value).split('e');
  return `${digits.includes('.') ? digits : `${digits}.`}${exponent ? `E${exponent}` : ''}`;
}

export const list = (items: string[]): string => (items.length > 0 ? `(${items.join(',')})` : UNSET);

export const unset = (count: number): string => Array(count).fill(UNSET).join(',');

export const typed = (type: string, value: string): string => `${type}(${value})`;

/** The data section of a file. */
export class StepData {
  readonly #out = new TextBuffer();
  readonly #shared = new Map<string, string>();
  #count = 0;

  /** Returns the reference to the new entity. */
  add(type: string, ...attributes: string[]): string {
    const reference = `#${++this.#count}`;
    this.#out.write(`${reference}=${type}(${attributes.join(',')});\n`);
    return reference;
  }

  /** For an entity without identity, of which one copy is enough. */
  shared(type: string, ...attributes: string[]): string {
    const joined = attributes.join(',');
    return getOrAdd(this.#shared, type + joined, () => this.add(type, joined));
  }

  finish(header: string[]): Buffer {
    const start = ['ISO-10303-21;', 'HEADER;', ...header, 'ENDSEC;', 'DATA;', ''].join('\n');
    this.#out.write('ENDSEC;\nEND-ISO-10303-21;\n');
    return this.#out.bytes(start);
  }
}
