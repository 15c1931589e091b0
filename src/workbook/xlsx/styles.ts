import { getFormatFromId } from 'numfmt';
import type { Style } from '../workbook.ts';
import { decodeXml, parseXml } from '../xml.ts';

const isRegionalDate = (id: number): boolean => (id >= 27 && id <= 36) || (id >= 50 && id <= 58);

function builtInFormat(id: number): string | undefined {
  return isRegionalDate(id) ? 'yyyy-mm-dd' : id > 0 && id < 50 ? getFormatFromId(id) : undefined;
}

/** Excel itself holds at most 65,490. */
const MOST_STYLES = 1 << 20;

/** The cell styles, in the order in which cells refer to them. */
export async function readStyles(chunks: AsyncIterable<Buffer>): Promise<Style[]> {
  const formats = new Map<number, string>();
  const fonts: Style[] = [];
  const styles: Style[] = [];
  let section = '';
  await parseXml(chunks, {
    open(name, attributes) {
      if (['numFmts', 'fonts', 'cellXfs'].includes(name)) section = name;
      if (section === '' || fonts.length + styles.length > MOST_STYLES) return;
      const { numFmtId = '0', formatCode = '', fontId = '0', indent = '0', val = '1' } = attributes();
      const on = val !== '0' && val !== 'false';
      if (name === 'numFmt') formats.set(Number(numFmtId), decodeXml(formatCode));
      if (name === 'font') fonts.push({});
      if (name === 'b') Object.assign(fonts.at(-1) ?? {}, { bold: on });
      if (name === 'strike') Object.assign(fonts.at(-1) ?? {}, { struck: on });
      if (name === 'alignment') Object.assign(styles.at(-1) ?? {}, { indent: Number(indent) });
      if (name !== 'xf') return;
      const format = formats.get(Number(numFmtId)) ?? builtInFormat(Number(numFmtId));
      styles.push({ ...fonts[Number(fontId)], format: /^(general|@)$/i.test(format ?? '') ? undefined : format });
    },
    close(name) {
      if (name === section) section = '';
    },
  });
  return styles;
}
