import { squeeze } from '../../support/text.ts';
import { cellOfFontRuns } from '../markup/looks.ts';
import { isUnseen } from './declarations.ts';
import { childrenOf, type Element, isElement, type Node, type ParsedPage } from './parse-page.ts';
import { type BoxRow, hiddenColsOf, isApart, rowsOf, tablesIn } from './rows.ts';
import { breaksLine, type InheritedLook, ShownText, settingInside, UNSHOWN } from './shown-text.ts';
import { Stylesheet } from './stylesheet.ts';

/** Text outside the tables. */
export interface LooseText {
  text: string;
  /** 1 to 6 for a heading, and one more for a caption. */
  level?: number;
}

export interface PageTable {
  rows: BoxRow[];
  hiddenCols: Set<number>;
  hidden: boolean;
  /** The text since the table before, and its own caption. */
  lines: LooseText[];
}

const LEVELS = new Map(['h1', 'h2', 'h3', 'h4', 'h5', 'h6', 'caption'].map((tag, index) => [tag, index + 1]));

export const filledCells = ({ boxes }: BoxRow): number => boxes.filter(({ cell }) => cell).length;

/** The tables of a page that hold something, in their order, without those that only lay out the page. */
export function findHtmlTables(page: ParsedPage): PageTable[] {
  const finder = new TableFinder(new Stylesheet(page));
  finder.visit(page.root, {}, false);
  return finder.tables;
}

class TableFinder {
  readonly tables: PageTable[] = [];
  readonly #styles: Stylesheet;
  #lines: LooseText[] = [];
  #text: ShownText;
  /** The level of the heading that is being read. */
  #level: number | undefined;

  constructor(styles: Stylesheet) {
    this.#styles = styles;
    this.#text = new ShownText(styles, isApart);
  }

  visit(node: Node, outer: InheritedLook, isInHidden: boolean): void {
    if (!isElement(node)) return void this.#text.add(node, outer);
    if (UNSHOWN.has(node.tagName)) return;
    const look = this.#styles.lookOf(node);
    const hidden = isInHidden || isUnseen(look);
    // A hidden part of the page matters only for its tables, as on a tab that is closed.
    if (hidden && !isInHidden && node.tagName !== 'table' && tablesIn(node).length === 0) return;
    const setting = settingInside(outer, look, this.#styles);
    // A heading of two lines is one heading.
    if (node.tagName === 'br' && this.#level) return void this.#text.add(node, setting);
    const breaks = breaksLine(node, look);
    if (breaks) this.#endLine();
    if (node.tagName === 'table' && this.#readTable(node, setting, hidden)) return;

    const outerLevel = this.#level;
    this.#level = LEVELS.get(node.tagName) ?? outerLevel;
    for (const child of node.childNodes) this.visit(child, setting, hidden);
    if (breaks) this.#endLine();
    this.#level = outerLevel;
  }

  /** Says whether it was a table of data. */
  #readTable(table: Element, setting: InheritedLook, hidden: boolean): boolean {
    const inner = tablesIn(table).filter(isApart);
    const rows = rowsOf(table, setting, this.#styles);
    if (inner.length > 0 && rows.every((row) => filledCells(row) < 2)) return false;
    for (const child of childrenOf(table)) if (child.tagName === 'caption') this.visit(child, setting, hidden);
    if (rows.some(filledCells)) {
      this.tables.push({ rows, hiddenCols: hiddenColsOf(table, this.#styles), hidden, lines: this.#lines });
      this.#lines = [];
    }
    for (const each of inner) this.visit(each, setting, hidden || this.#isHiddenWithin(each, table));
    return true;
  }

  #isHiddenWithin({ parentNode }: Element, table: Element): boolean {
    if (!parentNode || parentNode === table || !isElement(parentNode)) return false;
    return !!this.#styles.lookOf(parentNode).absent || this.#isHiddenWithin(parentNode, table);
  }

  #endLine(): void {
    if (this.#text.runs.length === 0) return;
    const text = squeeze(String(cellOfFontRuns(this.#text.runs, undefined).value));
    if (text) this.#lines.push({ text, level: this.#level });
    this.#text = new ShownText(this.#styles, isApart);
  }
}
