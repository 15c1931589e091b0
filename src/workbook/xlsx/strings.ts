import { enforceLimit } from '../../findings/limits.ts';
import { cellOfRuns } from '../rich-text.ts';
import type { Cell } from '../workbook.ts';
import { type Attributes, decodeXml, parseXml, type XmlHandlers } from '../xml.ts';
import { addToFont, type CellFormat, type Font } from './styles.ts';

/** Office writes characters that XML or a name cannot hold as `_x000D_`. */
export function unescapeOffice(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** A run without a font of its own has the font of the cell that shows it. */
export interface StoredRun {
  text: string;
  font?: Font;
}

export type StoredText = string | StoredRun[];

export function cellOfText(stored: StoredText, format: CellFormat | undefined): Cell {
  if (typeof stored === 'string') return { value: stored, style: format?.style };
  const inherited: Font = { struck: format?.style.struck, raised: format?.raised };
  const runs = stored.map(({ text, font = inherited }) => ({ text, struck: font.struck, raised: font.raised }));
  return cellOfRuns(runs, format?.style);
}

const cleaned = (text: string): string => unescapeOffice(text.includes('\r') ? text.replaceAll('\r\n', '\n') : text);

/** Collects the runs of a shared or inline string, without its phonetic guides. */
export class RichText implements XmlHandlers {
  #runs: StoredRun[] = [];
  #text = '';
  #font: Font | undefined;
  #inText = false;
  #inGuide = false;

  open(name: string, attributes: () => Attributes): void {
    if (name === 'r') this.#endRun();
    else if (name === 'rPh') this.#inGuide = true;
    else if (name === 'rPr') this.#font = {};
    else if (this.#font) addToFont(this.#font, name, attributes);
    this.#inText = name === 't' && !this.#inGuide;
  }

  text(text: string): void {
    if (this.#inText) this.#text += text;
  }

  close(name: string): void {
    if (name === 'rPh') this.#inGuide = false;
    this.#inText = false;
  }

  take(): StoredText {
    this.#endRun();
    const runs = this.#runs;
    if (runs.length === 0) return '';
    this.#runs = [];
    return runs.some(({ font }) => font) ? runs : runs.map(({ text }) => text).join('');
  }

  #endRun(): void {
    if (this.#text !== '') this.#runs.push({ text: cleaned(this.#text), font: this.#font });
    this.#text = '';
    this.#font = undefined;
  }
}

const PLAIN_STRING = /<si><t(?: xml:space="preserve")?>([^<]*)<\/t><\/si>/g;

export async function readSharedStrings(chunks: AsyncIterable<Uint8Array>): Promise<StoredText[]> {
  const strings: StoredText[] = [];
  const add = (text: StoredText): void => enforceLimit('cells', strings.push(text));
  const rich = new RichText();
  await parseXml(chunks, {
    shortcut: { pattern: PLAIN_STRING, read: (match) => add(cleaned(decodeXml(match[1] ?? ''))) },
    open: (name, attributes) => rich.open(name, attributes),
    text: (text) => rich.text(text),
    close(name) {
      rich.close(name);
      if (name === 'si') add(rich.take());
    },
  });
  return strings;
}
