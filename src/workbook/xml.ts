import { Parser } from 'saxen';
import { refuse } from '../findings/refusal.ts';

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
const DEEPEST = 256;

export async function parseXml(chunks: AsyncIterable<Buffer> | Buffer[], handlers: XmlHandlers): Promise<void> {
  let run = 0;
  let depth = 0;
  const parser = new Parser()
    .on('openTag', (name, attributes) => {
      run = 0;
      if (++depth > DEEPEST) refuse('file-damaged', { reason: 'its XML is nested without end' });
      handlers.open?.(localName(name), attributes);
    })
    .on('closeTag', (name) => {
      depth--;
      handlers.close?.(localName(name));
    })
    .on('text', (text) => handlers.text?.(decodeXml(text)))
    .on('cdata', (text) => handlers.text?.(text))
    .on('error', ({ message }) => refuse('file-damaged', { reason: `its XML is broken (${message})` }));

  let isPlain = true;
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (const chunk of chunks) {
    decoder ??= new TextDecoder(chunk[0] === 0xff ? 'utf-16le' : chunk[0] === 0xfe ? 'utf-16be' : 'utf-8');
    const xml = (handlers.skip ?? []).reduce(
      (text, markup) => text.replace(markup, ''),
      decoder.decode(chunk, { stream: true }),
    );
    // In a comment or in CDATA, what looks like an element is none.
    isPlain &&= !xml.includes('<!') && !xml.startsWith('!');
    run += xml.length;
    let done = 0;
    if (handlers.shortcut && isPlain) {
      for (const match of xml.matchAll(handlers.shortcut.pattern)) {
        if (match.index > done) parser.write(xml.slice(done, match.index));
        handlers.shortcut.read(match);
        done = match.index + match[0].length;
        run = 0;
      }
    }
    parser.write(xml.slice(done));
    if (run > LONGEST_RUN) refuse('file-damaged', { reason: 'it holds a text of more than 8 MB' });
  }
  parser.end();
}
