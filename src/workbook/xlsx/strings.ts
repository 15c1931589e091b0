import { enforceLimit } from '../../findings/limits.ts';
import { parseXml, type XmlHandlers } from '../xml.ts';

/** Office writes characters that XML or a name cannot hold as `_x000D_`. */
export function unescapeOffice(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** Joins the runs of a shared or inline string, without its phonetic guides. */
export class RichText implements XmlHandlers {
  #text = '';
  #inText = false;
  #inGuide = false;

  open(name: string): void {
    if (name === 'rPh') this.#inGuide = true;
    this.#inText = name === 't' && !this.#inGuide;
  }

  text(text: string): void {
    if (this.#inText) this.#text += text;
  }

  close(name: string): void {
    if (name === 'rPh') this.#inGuide = false;
    this.#inText = false;
  }

  take(): string {
    if (this.#text === '') return '';
    const text = unescapeOffice(this.#text.replaceAll('\r\n', '\n'));
    this.#text = '';
    return text;
  }
}

export async function readSharedStrings(chunks: AsyncIterable<Buffer>): Promise<string[]> {
  const strings: string[] = [];
  const rich = new RichText();
  await parseXml(chunks, {
    open: (name) => rich.open(name),
    text: (text) => rich.text(text),
    close(name) {
      rich.close(name);
      if (name === 'si') enforceLimit('cells', strings.push(rich.take()));
    },
  });
  return strings;
}
