import { positiveIntegerIn } from '../markup/attributes.ts';
import type { FontRun, InheritedFont } from '../markup/looks.ts';
import type { Attributes } from '../xml.ts';
import type { OdsStyles } from './styles.ts';

const PARAGRAPHS = new Set(['p', 'h']);
const LISTS = new Set(['list', 'list-item']);
/** What may be anchored inside a paragraph without being its text. Other drawings hold theirs in paragraphs. */
const ASIDES = new Set(['annotation', 'frame', 'custom-shape', 'g', 'note', 'ruby-text', 'desc', ...PARAGRAPHS]);
/** Deeper indentation means nothing, and a damaged file may ask for millions of spaces. */
const MOST_SPACES = 255;
/** A line end with indentation after it lays out the XML, not the cell. */
const XML_LAYOUT = /\r?\n[ \t]+/g;

/** The text of one cell, from the elements inside it. */
export class CellText {
  readonly runs: FontRun[] = [];
  hasParagraph = false;
  readonly #styles: OdsStyles;
  /** One font for each open element, from the paragraph inwards. */
  readonly #fonts: InheritedFont[] = [];
  #startsParagraph = false;

  constructor(styles: OdsStyles) {
    this.#styles = styles;
  }

  /** Says whether the element belongs to the text. A picture, callout or comment does not. */
  open(name: string, attributes: () => Attributes): boolean {
    const font = this.#fonts.at(-1);
    if (!font) return PARAGRAPHS.has(name) ? this.#openParagraph() : LISTS.has(name);
    if (ASIDES.has(name)) return false;
    this.#fonts.push(name === 'span' ? { ...font, ...this.#styles.ofSpan(attributes()['style-name'] ?? '') } : font);
    if (name === 's') this.#add(' '.repeat(Math.min(positiveIntegerIn(attributes().c, 1), MOST_SPACES)));
    if (name === 'tab') this.#add('\t');
    if (name === 'line-break') this.#add('\n');
    return true;
  }

  text(text: string): void {
    if (this.#fonts.length === 0) return;
    const own = this.#startsParagraph && /^\r?\n/.test(text) ? text.trimStart() : text;
    if (own) this.#add(own.replace(XML_LAYOUT, ' '));
  }

  close(): void {
    this.#fonts.pop();
  }

  #openParagraph(): true {
    this.#fonts.push({});
    if (this.hasParagraph) this.#add('\n');
    this.hasParagraph = this.#startsParagraph = true;
    return true;
  }

  #add(text: string): void {
    this.#startsParagraph = false;
    this.runs.push({ text, ...this.#fonts.at(-1) });
  }
}
