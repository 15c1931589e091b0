import { getFormatFromId } from 'numfmt';
import type { Style } from '../workbook.ts';
import { type Attributes, decodeXml, parseXml } from '../xml.ts';

const isRegionalDate = (id: number): boolean => (id >= 27 && id <= 36) || (id >= 50 && id <= 58);

export function builtInFormat(id: number): string | undefined {
  return isRegionalDate(id) ? 'yyyy-mm-dd' : id > 0 && id < 50 ? getFormatFromId(id) : undefined;
}

/** A format code that does more than show the value as it is. */
export const tellingFormat = (code: string | undefined): string | undefined =>
  /^(general|@)$/i.test(code ?? '') ? undefined : code;

/** Being raised is no part of a style: it matters only to the runs of text that take the cell's font. */
export interface CellFormat {
  style: Style;
  raised?: boolean;
}

export interface Font {
  bold?: boolean;
  struck?: boolean;
  raised?: boolean;
}

/** Adds what a child of `font` or `rPr` says. */
export function addToFont(font: Font, name: string, attributes: () => Attributes): void {
  const isOn = (): boolean => !['0', 'false'].includes(attributes().val ?? '1');
  if (name === 'b') font.bold = isOn();
  if (name === 'strike') font.struck = isOn();
  if (name === 'vertAlign') font.raised = attributes().val === 'superscript';
}

/** Excel itself holds at most 65,490. */
export const MOST_STYLES = 1 << 20;

/** The cell formats, in the order in which cells refer to them. */
export async function readStyles(chunks: AsyncIterable<Uint8Array>): Promise<CellFormat[]> {
  const codes = new Map<number, string>();
  const fonts: Font[] = [];
  const formats: CellFormat[] = [];
  let section = '';
  await parseXml(chunks, {
    open(name, attributes) {
      if (['numFmts', 'fonts', 'cellXfs'].includes(name)) section = name;
      if (section === '' || fonts.length + formats.length > MOST_STYLES) return;
      const { numFmtId = '0', formatCode = '', fontId = '0', indent = '0' } = attributes();
      if (name === 'numFmt') codes.set(Number(numFmtId), decodeXml(formatCode));
      if (name === 'font') fonts.push({});
      if (section === 'fonts') addToFont(fonts.at(-1) ?? {}, name, attributes);
      if (name === 'alignment') Object.assign(formats.at(-1)?.style ?? {}, { indent: Number(indent) });
      if (name !== 'xf') return;
      const { raised, ...font } = fonts[Number(fontId)] ?? {};
      const format = tellingFormat(codes.get(Number(numFmtId)) ?? builtInFormat(Number(numFmtId)));
      formats.push({ style: { ...font, format }, raised });
    },
    close(name) {
      if (name === section) section = '';
    },
  });
  return formats;
}
