import type { DecodedText } from './encoding.ts';
import { isKnownEncoding } from './encoding-names.ts';
import { type Loading, other } from './loading.ts';
import { isMarkup, readMarkup } from './read-markup.ts';
import { asUtf8 } from './utf8.ts';

/** The code pages are large, and load only for text that is not UTF-8. */
export async function decode(bytes: Buffer, stated?: string): Promise<DecodedText> {
  const text = !stated || /^utf-?8$/i.test(stated) ? asUtf8(bytes) : undefined;
  if (text !== undefined) return { text };
  const detect = stated ? undefined : (await import('chardet')).default.analyse;
  return (await import('./encoding.ts')).decodeText(bytes, stated, detect);
}

export async function readText({ bytes, stem, builder, options, inArchive }: Loading): Promise<void> {
  const declared = /^\s*<.*?(?:charset|encoding)=["']?([\w-]+)/is.exec(bytes.toString('latin1', 0, 2048))?.[1];
  const stated = declared && isKnownEncoding(declared) && !/^utf-?16/i.test(declared) ? declared : options.encoding;
  const decoded = await decode(bytes, stated);
  const { text } = decoded;
  builder.workbook.assumedEncoding ??= decoded.assumedEncoding;
  builder.workbook.possibleEncodings ??= decoded.possibleEncodings;

  const start = text.slice(0, 8192).trimStart();
  if ((start.match(/[\0\cA-\cH\cN-\cY]/g)?.length ?? 0) > Math.max(3, start.length / 100))
    other('of an unknown kind')();
  if (start.startsWith('ISO-10303-21')) other('an IFC model')();
  const single = isMarkup(start)
    ? await readMarkup(text, builder)
    : (await import('./delimited.ts')).readDelimited(text, stem, builder, options.delimiter);
  if (single) Object.assign(single, { name: isMarkup(start) ? stem : single.name, unnamed: !inArchive });
}
