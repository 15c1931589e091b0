import type { Font } from '../xlsx/styles.ts';
import type { FontChange } from './looks.ts';
import type { BinaryRecord } from './records.ts';

// Flags of a text in Excel 97.
const WIDE = 0x01;
const PHONETIC = 0x04;
const RICH = 0x08;

/** The table starts with two counts. */
const FIRST_STRING = 8;

type FontAt = (index: number) => Font | undefined;

/** Reads on through a record and those that continue it. */
class Cursor {
  readonly #records: BinaryRecord[];
  #index = 0;
  #at = 0;

  constructor(records: BinaryRecord[]) {
    this.#records = records;
  }

  /** The bytes left in the current record, which is the next one if none were left. 0 is the end of all. */
  left(): number {
    for (let record = this.#records[this.#index]; record; record = this.#records[++this.#index]) {
      if (this.#at < record.length) return record.length - this.#at;
      this.#at -= record.length;
    }
    return 0;
  }

  skip(bytes: number): void {
    this.#at += bytes;
  }

  number(bytes: number): number {
    let value = 0;
    for (let index = 0; index < bytes && this.left() > 0; index++) {
      value += (this.#records[this.#index]?.byte(this.#at++) ?? 0) * 256 ** index;
    }
    return value;
  }

  /** Where characters go on in the next record, its first byte says anew how wide they are. */
  skipCharacters(count: number, flags: number): void {
    let width = flags & WIDE ? 2 : 1;
    for (let left = count; this.#index < this.#records.length; width = this.number(1) & WIDE ? 2 : 1) {
      const here = Math.min(left, Math.ceil(((this.#records[this.#index]?.length ?? 0) - this.#at) / width));
      this.#at += here * width;
      left -= here;
      if (left === 0) return;
    }
  }

  fontChanges(count: number, fieldBytes: number, fontAt: FontAt): FontChange[] {
    const changes: FontChange[] = [];
    while (changes.length < count && this.left() > 0) {
      changes.push({ at: this.number(fieldBytes), font: fontAt(this.number(fieldBytes)) });
    }
    return changes;
  }
}

/** The changes of font in the shared strings that have any, by their index. */
export function sharedFontChanges(records: BinaryRecord[], fontAt: FontAt): Map<number, FontChange[]> {
  const found = new Map<number, FontChange[]>();
  const cursor = new Cursor(records);
  cursor.skip(FIRST_STRING);
  for (let index = 0; cursor.left() > 0; index++) {
    const [length, flags] = [cursor.number(2), cursor.number(1)];
    const changes = flags & RICH ? cursor.number(2) : 0;
    const phoneticBytes = flags & PHONETIC ? cursor.number(4) : 0;
    cursor.skipCharacters(length, flags);
    if (changes > 0) found.set(index, cursor.fontChanges(changes, 2, fontAt));
    cursor.skip(phoneticBytes);
  }
  return found;
}

/** A cell starts with its row, column and format. */
const CELL_VALUE = 6;

/** The changes of font in a cell that holds its own rich text. In Excel 95, its characters and fields are one byte. */
export function inlineFontChanges(record: BinaryRecord, isExcel97: boolean, fontAt: FontAt): FontChange[] {
  const cursor = new Cursor([record]);
  cursor.skip(CELL_VALUE);
  cursor.skipCharacters(cursor.number(2), isExcel97 ? cursor.number(1) : 0);
  const fieldBytes = isExcel97 ? 2 : 1;
  return cursor.fontChanges(cursor.number(fieldBytes), fieldBytes, fontAt);
}
