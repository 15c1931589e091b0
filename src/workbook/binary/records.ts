import { viewOf } from '../../support/bytes.ts';

/** One record of a binary workbook. A field past its end is 0, since some writers leave the last ones out. */
export class BinaryRecord {
  readonly type: number;
  /** Where its data starts in the stream. */
  readonly start: number;
  readonly length: number;
  readonly #stream: DataView;

  constructor(stream: DataView, type: number, start: number, length: number) {
    this.#stream = stream;
    this.type = type;
    this.start = start;
    this.length = Math.min(length, stream.byteLength - start);
  }

  byte(at: number): number {
    return at < this.length ? this.#stream.getUint8(this.start + at) : 0;
  }

  short(at: number): number {
    return at + 2 <= this.length ? this.#stream.getUint16(this.start + at, true) : 0;
  }

  long(at: number): number {
    return at + 4 <= this.length ? this.#stream.getUint32(this.start + at, true) : 0;
  }
}

export const BIFF_HEADER = 4;

/** In `.xls`, a record has two bytes of type and two of length. */
export function* biffRecords(stream: Uint8Array): Generator<BinaryRecord> {
  const view = viewOf(stream);
  for (let at = 0; at + BIFF_HEADER <= stream.length; ) {
    const length = view.getUint16(at + 2, true);
    yield new BinaryRecord(view, view.getUint16(at, true), at + BIFF_HEADER, length);
    at += BIFF_HEADER + length;
  }
}

/** In `.xlsb`, type and length have seven bits a byte, and the eighth says that another byte follows. */
export function* xlsbRecords(part: Uint8Array): Generator<BinaryRecord> {
  const view = viewOf(part);
  let at = 0;
  const next = (): number => {
    let value = 0;
    for (let shift = 0; shift < 28; shift += 7) {
      const byte = part[at++] ?? 0;
      value |= (byte & 127) << shift;
      if (byte < 128) break;
    }
    return value;
  };
  while (at < part.length) {
    const [type, length] = [next(), next()];
    yield new BinaryRecord(view, type, at, length);
    at += length;
  }
}
