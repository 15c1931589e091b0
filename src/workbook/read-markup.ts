import { enforceLimit } from '../findings/limits.ts';
import { refuse } from '../findings/refusal.ts';
import { readAccessXml } from './access-xml.ts';
import type { WorkbookBuilder } from './builder.ts';
import { countMarkupCells } from './cell-count.ts';
import { other } from './reading.ts';
import type { Sheet } from './workbook.ts';

export const isMarkup = (start: string): boolean =>
  /^<(\?xml|!|html|head|body|meta|table|div|style|root|dataroot|(ss:)?Workbook)/i.test(start);

/** Returns the sheet of a web page that has only one table. */
export async function readMarkup(text: string, builder: WorkbookBuilder): Promise<Sheet | undefined> {
  if (/<dataroot[\s>]/.test(text)) return void (await readAccessXml(text, builder));
  const isPage = /<table[\s>]/i.test(text) && !/<(\w+:)?Workbook[\s>]/.test(text);
  if (!isPage && !text.includes('urn:schemas-microsoft-com:office:spreadsheet')) other('XML or HTML of another kind')();
  if (!(isPage ? /<\/table\s*>(?![\s\S]*<table[\s>])/i : /<\/(\w+:)?Workbook>\s*$/).test(text)) {
    refuse('file-damaged', { reason: 'its last table has no end' });
  }
  enforceLimit('cells', countMarkupCells(text));
  const sheets = (await import('./sheetjs.ts')).readWithSheetJs(text.trimStart(), builder);
  return isPage && sheets.length === 1 ? sheets[0] : undefined;
}
