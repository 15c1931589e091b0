import type { DecodedText } from './encoding.ts';
import { isMarkup, readMarkup } from './read-markup.ts';
import { other, type Reading } from './reading.ts';

export async function readText({ bytes, stem, builder, options, inArchive }: Reading): Promise<void> {
  const { asUtf8, decodeText, isKnownEncoding } = await import('./encoding.ts');
  const declared = /^\s*<.*?(?:charset|encoding)=["']?([\w-]+)/is.exec(bytes.toString('latin1', 0, 2048))?.[1];
  const stated = declared && isKnownEncoding(declared) && !/^utf-?16/i.test(declared) ? declared : options.encoding;
  const plain = stated ? undefined : asUtf8(bytes);
  const detect = stated || plain !== undefined ? undefined : (await import('chardet')).default.analyse;
  const decoded: DecodedText = plain === undefined ? decodeText(bytes, stated, detect) : { text: plain };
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
