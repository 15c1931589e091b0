import { Parser } from 'saxen';
import { refuse } from '../findings/refusal.ts';
import { Alternatives } from './xml-alternatives.ts';

export type Attributes = Record<string, string | undefined>;

/** Names come without their prefix. Attribute values are raw: pass text through `decodeXml`. */
export interface XmlHandlers {
  open?(name: string, attributes: () => Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
  /** Markup that is dropped before parsing, which is many times faster than parsing and ignoring it. */
  skip?: RegExp[];
  /** Whole elements that are read by a global pattern instead of the parser, at a third of the cost. */
  shortcut?: { pattern: RegExp; read(match: RegExpExecArray): void };
}

const PREDEFINED: Attributes = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Only character references and XML's own five names: a declared entity is never expanded. */
export function decodeXml(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(x[\da-f]{1,6}|\d{1,7})|(amp|lt|gt|quot|apos));/gi, (all, code?: string, name = '') => {
    if (code === undefined) return PREDEFINED[name] ?? all;
    const point = Number(`0${code}`);
    return point <= 0x10ffff ? String.fromCodePoint(point) : all;
  });
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

export function attributeByLocalName(attributes: Attributes, name: string): string | undefined {
  return Object.entries(attributes).find(([key]) => localName(key) === name)?.[1];
}

export const isTrue = (attribute: string | undefined): boolean => attribute === '1' || attribute === 'true';

/** No cell is near this long. The parser rescans what it holds back, so a longer run would take minutes. */
const LONGEST_RUN = 8 << 20;
/** Far deeper than any workbook nests its elements. */
const DEEPEST = 256;

export async function parseXml(chunks: AsyncIterable<Uint8Array> | Uint8Array[], handlers: XmlHandlers): Promise<void> {
  const stream = new XmlStream(handlers);
  for await (const chunk of chunks) stream.write(chunk);
  stream.end();
}

/** For a small part that is already unpacked. */
export function parseWholeXml(bytes: Uint8Array, handlers: XmlHandlers): void {
  const stream = new XmlStream(handlers);
  stream.write(bytes);
  stream.end();
}

class XmlStream {
  readonly #handlers: XmlHandlers;
  readonly #alternatives = new Alternatives();
  readonly #parser: Parser;
  #decoder: InstanceType<typeof TextDecoder> | undefined;
  #run = 0;
  #depth = 0;
  #isPlain = true;

  constructor(handlers: XmlHandlers) {
    this.#handlers = handlers;
    const alternatives = this.#alternatives;
    this.#parser = new Parser()
      .on('openTag', (tag, attributes) => {
        this.#run = 0;
        if (++this.#depth > DEEPEST) refuse('file-damaged', { reason: 'its XML is nested without end' });
        const name = localName(tag);
        if (alternatives.open(name, this.#depth, attributes)) handlers.open?.(name, attributes);
      })
      .on('closeTag', (tag) => {
        if (alternatives.close(this.#depth--)) handlers.close?.(localName(tag));
      })
      .on('text', (text) => alternatives.counts && handlers.text?.(decodeXml(text)))
      .on('cdata', (text) => alternatives.counts && handlers.text?.(text))
      .on('error', ({ message }) => refuse('file-damaged', { reason: `its XML is broken (${message})` }));
  }

  write(chunk: Uint8Array): void {
    const { skip = [], shortcut } = this.#handlers;
    this.#decoder ??= new TextDecoder(chunk[0] === 0xff ? 'utf-16le' : chunk[0] === 0xfe ? 'utf-16be' : 'utf-8');
    const xml = skip.reduce((text, markup) => text.replace(markup, ''), this.#decoder.decode(chunk, { stream: true }));
    // In a comment or in CDATA, what looks like an element is none.
    this.#isPlain &&= !xml.includes('<!') && !xml.startsWith('!');
    this.#run += xml.length;
    const done = shortcut && this.#isPlain ? this.#takeShortcuts(xml, shortcut) : 0;
    this.#parser.write(xml.slice(done));
    if (this.#run > LONGEST_RUN) refuse('file-damaged', { reason: 'it holds a text of more than 8 MB' });
  }

  end(): void {
    this.#parser.end();
  }

  /** Returns where the last match ends. The parser gets what lies between the matches. */
  #takeShortcuts(xml: string, { pattern, read }: NonNullable<XmlHandlers['shortcut']>): number {
    let done = 0;
    pattern.lastIndex = 0;
    for (let match = pattern.exec(xml); match; match = pattern.exec(xml)) {
      if (match.index > done) this.#parser.write(xml.slice(done, match.index));
      if (this.#alternatives.counts) read(match);
      done = pattern.lastIndex;
      this.#run = 0;
    }
    return done;
  }
}
