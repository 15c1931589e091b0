import type { DecodedText } from './encoding.ts';
import { isKnownEncoding } from './encoding-names.ts';
import { type IncomingFile, unsupported } from './loading.ts';
import { isMarkup, readMarkup } from './read-markup.ts';
import { asUtf8 } from './utf8.ts';

/** The code pages are large, and load only for text that is not UTF-8. */
export async function decode(bytes: Buffer, stated?: string): Promise<DecodedText> {
  const text = !stated || /^utf-?8$/i.test(stated) ? asUtf8(bytes) : undefined;
  if (text !== undefined) return { text };
  const detect = stated ? undefined : (await import('chardet')).default.analyse;
  return (await import('./encoding.ts')).decodeText(bytes, stated, detect);
}

/** XML and HTML name their encoding within this many bytes. */
const DECLARATION_BYTES = 2048;
/** So many characters tell what kind of text it is. */
const START_LENGTH = 8192;
/** Real text has a stray control character now and then: a few in all, or one in so many characters. */
const CONTROLS = { always: 3, charactersForOne: 100 };

function isBinary(start: string): boolean {
  const controls = start.match(/[\0\cA-\cH\cN-\cY]/g)?.length ?? 0;
  return controls > Math.max(CONTROLS.always, start.length / CONTROLS.charactersForOne);
}

export async function readText({ bytes, stem, builder, options, inArchive }: IncomingFile): Promise<void> {
  const declared = /^\s*<.*?(?:charset|encoding)=["']?([\w-]+)/is.exec(
    bytes.toString('latin1', 0, DECLARATION_BYTES),
  )?.[1];
  const stated = declared && isKnownEncoding(declared) && !/^utf-?16/i.test(declared) ? declared : options.encoding;
  const decoded = await decode(bytes, stated);
  const { text } = decoded;
  builder.workbook.assumedEncoding ??= decoded.assumedEncoding;
  builder.workbook.possibleEncodings ??= decoded.possibleEncodings;

  const start = text.slice(0, START_LENGTH).trimStart();
  if (isBinary(start)) unsupported('of an unknown kind')();
  if (start.startsWith('ISO-10303-21')) unsupported('an IFC model')();
  const single = isMarkup(start)
    ? await readMarkup(text, builder)
    : (await import('./delimited.ts')).readDelimited(text, stem, builder, options.delimiter);
  if (single) Object.assign(single, { name: isMarkup(start) ? stem : single.name, unnamed: !inArchive });
}
