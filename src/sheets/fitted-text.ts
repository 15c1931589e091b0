import type { Findings } from '../findings/findings.ts';
import type { Place } from '../support/address.ts';
import { sha256 } from '../support/hash.ts';
import { fold, shorten } from '../support/text.ts';

/** Fits users' text to a format's limits, and reports each change. */
export class FittedText {
  readonly #file: string;
  readonly #findings: Findings;

  constructor(file: string, findings: Findings) {
    this.#file = file;
    this.#findings = findings;
  }

  #reported(text: string, written: string, place: Place): string {
    if (written !== text) this.#findings.add('text-altered', place, { file: this.#file, text, written });
    return written;
  }

  cut(text: string, length: number, place: Place = {}): string {
    return text.length <= length ? text : this.#reported(text, shorten(text, length), place);
  }

  /** A namer for one column of keys. A name that is taken, or cut, gets a tag from its lasting `id`. */
  keys(
    length: number,
    clean: (text: string) => string = (text) => text,
  ): (text: string, id: string, place?: Place) => string {
    const taken = new Set<string>();
    return (text, id, place = {}) => {
      const plain = clean(text);
      let name = plain;
      for (let digits = 4; name.length > length || taken.has(fold(name)); digits++) {
        const tag = ` ~${sha256(id).slice(0, digits)}`;
        name = shorten(plain, length - tag.length) + tag;
      }
      taken.add(fold(name));
      return this.#reported(text, name, place);
    };
  }

  /** The value, or a visible placeholder where the source has none. */
  required(value: string | undefined, placeholder: string, what: string, key: string): string {
    if (value === undefined)
      this.#findings.add('placeholder-written', {}, { file: this.#file, what, placeholder, key });
    return value ?? placeholder;
  }
}
