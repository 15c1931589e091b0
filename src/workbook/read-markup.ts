import { readAccessXml } from './access-xml.ts';
import type { WorkbookBuilder } from './builder.ts';
import { enforceHtmlLimits } from './cell-count.ts';
import { unsupported } from './loading.ts';
import type { Sheet } from './workbook.ts';

const USUAL_START = /^<(\?xml|!|html|head|body|meta|table|div|style|root|dataroot|(\w+:)?Workbook|office:document)/i;
const HAS_TABLE = /<table[\s>]/i;

/** A page may start with any tag, but so may a line of delimited text: `<none>,12`. */
export const isMarkup = (start: string): boolean =>
  USUAL_START.test(start) || (/^<[a-z]/i.test(start) && HAS_TABLE.test(start));

/** The name of the first element, without its prefix. */
function rootOf(text: string): string | undefined {
  for (const [, name] of text.matchAll(/<!--.*?(?:-->|$)|<(?:\w+:)?([a-z][\w.-]*)/gis)) if (name) return name;
  return undefined;
}

/** Returns the sheet of a web page that has only one table. */
export async function readMarkup(text: string, builder: WorkbookBuilder): Promise<Sheet | undefined> {
  const root = rootOf(text);
  const chunks = (): Buffer[] => [Buffer.from(text.trim())];
  if (root === 'Workbook' && text.includes('urn:schemas-microsoft-com:office:spreadsheet')) {
    await (await import('./xml2003/read-xml2003.ts')).readXml2003(chunks(), builder);
  } else if (root === 'document' && text.includes('opendocument.spreadsheet')) {
    await (await import('./ods/read-ods.ts')).readOds([chunks()], builder);
  } else if (/<dataroot[\s>]/.test(text)) {
    await readAccessXml(text, builder);
  } else {
    if (!HAS_TABLE.test(text)) unsupported('XML or HTML of another kind')();
    enforceHtmlLimits(text);
    return (await import('./html/read-html.ts')).readHtml(text, builder);
  }
  return undefined;
}
