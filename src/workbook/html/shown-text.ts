import type { FontRun } from '../markup/looks.ts';
import type { Look } from './declarations.ts';
import { attributeOf, childrenOf, type Element, isElement, type Node } from './parse-page.ts';
import type { Stylesheet } from './stylesheet.ts';

/** Elements whose content is not text on the page. */
export const UNSHOWN: ReadonlySet<string> = new Set(
  'head title script style template noscript noframes iframe svg xml rt rp datalist'.split(' '),
);

/** The part of a look that passes on to what is inside an element. */
export type InheritedLook = Pick<Look, 'bold' | 'struck' | 'raised' | 'keepsLines'>;

export function settingInside(outer: InheritedLook, look: Look, { isFromExcel }: Stylesheet): InheritedLook {
  return {
    bold: look.bold ?? outer.bold,
    // In a browser nothing inside can take a line away, but Excel marks the text that is not struck in that way.
    struck: isFromExcel ? (look.struck ?? outer.struck) : look.struck || outer.struck,
    raised: look.raised || outer.raised,
    keepsLines: look.keepsLines ?? outer.keepsLines,
  };
}

export const insetOf = ({ padding = 0, margin = 0, textIndent = 0 }: Look): number => padding + margin + textIndent;

/** Cells break too, so that the figures of a small inner table do not run together. */
export const breaksLine = ({ tagName }: Element, { block }: Look): boolean =>
  block || tagName === 'br' || tagName === 'td' || tagName === 'th';

/** Text as a browser shows it: white space collapsed, blocks on lines of their own, and nothing that is hidden. */
export class ShownText {
  readonly runs: FontRun[] = [];
  /** How far the elements around the first text set it in, in points. */
  inset = 0;
  readonly #styles: Stylesheet;
  readonly #isApart: (table: Element) => boolean;
  /** The space or line break that is due if more text comes. */
  #gap = '';

  /** `isApart` tells the tables that are read on their own, and so are not text. */
  constructor(styles: Stylesheet, isApart: (table: Element) => boolean) {
    this.#styles = styles;
    this.#isApart = isApart;
  }

  add(node: Node, setting: InheritedLook, inset = 0): this {
    if (isElement(node)) this.#addElement(node, setting, inset);
    else if ('value' in node) this.#addText(node.value, setting, inset);
    return this;
  }

  toString(): string {
    return this.runs.map(({ text }) => text).join('');
  }

  #addElement(element: Element, outer: InheritedLook, inset: number): void {
    const { tagName } = element;
    if (UNSHOWN.has(tagName) || (tagName === 'table' && this.#isApart(element))) return;
    const look = this.#styles.lookOf(element);
    // Excel hides the end of a text that is too long for its column.
    const isClipped = this.#styles.isFromExcel && tagName === 'span';
    if ((look.absent && !isClipped) || look.invisible) return;
    const setting = settingInside(outer, look, this.#styles);
    const breaks = breaksLine(element, look);
    if (breaks) this.#gap = '\n';
    if (tagName === 'input') this.#addText(typedValueOf(element), setting, inset);
    const children = tagName === 'select' ? chosenOptionOf(element) : element.childNodes;
    for (const child of children) this.add(child, setting, inset + insetOf(look));
    if (breaks) this.#gap = '\n';
  }

  #addText(written: string, { bold, struck, raised, keepsLines }: InheritedLook, inset: number): void {
    const collapsed = keepsLines ? written : written.replace(/[ \t\n\r\f]+/g, ' ');
    const words = keepsLines ? collapsed : collapsed.replace(/^ | $/g, '');
    if (!keepsLines && collapsed.startsWith(' ')) this.#gap ||= ' ';
    if (words === '') return;
    if (this.runs.length === 0) this.inset = inset;
    else if (this.#gap) this.runs.push({ text: this.#gap });
    this.runs.push({ text: words.replaceAll('\u00a0', ' '), bold, struck, raised });
    this.#gap = !keepsLines && collapsed.endsWith(' ') ? ' ' : '';
  }
}

const typedValueOf = (input: Element): string =>
  /^(text|number)$/i.test(attributeOf(input, 'type') ?? 'text') ? (attributeOf(input, 'value') ?? '') : '';

function chosenOptionOf(select: Element): Element[] {
  const options = childrenOf(select).flatMap((child) => (child.tagName === 'optgroup' ? childrenOf(child) : child));
  const chosen = options.filter((option) => attributeOf(option, 'selected') !== undefined);
  return (chosen.length > 0 ? chosen : options).slice(0, 1);
}
