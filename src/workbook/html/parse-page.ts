import { type DefaultTreeAdapterTypes, defaultTreeAdapter, parse } from 'parse5';
import { refuse } from '../../findings/refusal.ts';

export type Element = DefaultTreeAdapterTypes.Element;
export type Node = DefaultTreeAdapterTypes.ChildNode;

export const isElement = (node: object): node is Element => 'tagName' in node;
export const childrenOf = (element: Element): Element[] => element.childNodes.filter(isElement);

export const attributeOf = (element: Element, name: string): string | undefined =>
  element.attrs.find((attribute) => attribute.name === name)?.value;

export const rawTextOf = (element: Element): string =>
  element.childNodes.map((node) => ('value' in node ? node.value : '')).join('');

export interface ParsedPage {
  root: Element;
  styleElements: Element[];
  /** Saved by Excel itself, whose markup in places means something else than it does to a browser. */
  isFromExcel: boolean;
}

/** Browsers stop nesting at this depth too. */
const DEEPEST = 512;
/** How much of the end of a page is looked at to tell whether it is whole. */
const TAIL = 4096;

/** Parses as a browser does, but refuses a page that ends inside a table or a tag. */
export function parsePage(text: string): ParsedPage {
  const styleElements: Element[] = [];
  let [depth, openTables, isFromExcel] = [0, 0, false];
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    createElement(...parts) {
      const element = defaultTreeAdapter.createElement(...parts);
      if (element.tagName === 'style') styleElements.push(element);
      if (element.tagName === 'meta') isFromExcel ||= /^Microsoft Excel \d/.test(attributeOf(element, 'content') ?? '');
      return element;
    },
    onItemPush({ tagName }) {
      if (++depth > DEEPEST) refuse('file-damaged', { reason: 'its HTML is nested without end' });
      if (tagName === 'table') openTables++;
    },
    onItemPop(element) {
      depth--;
      if (element.tagName === 'table') openTables--;
      // A list that grew keeps room for many more items, which would be half of the memory of a large table.
      element.childNodes = element.childNodes.slice();
      element.attrs = element.attrs.slice();
    },
  };
  const root = parse(text, { treeAdapter }).childNodes.find(isElement) as Element;

  const tail = text.trimEnd().slice(-TAIL);
  const isEnded = /<\/(body|html)\s*>/i.test(tail);
  if (openTables > 0 && !isEnded) refuse('file-damaged', { reason: 'its last table has no end' });
  if (/<\/?[a-z][^<>]*$/i.test(tail) && !isEnded) refuse('file-damaged', { reason: 'its last tag has no end' });
  return { root, styleElements, isFromExcel };
}
