import { memoizedWeakly } from '../../support/memo.ts';
import { numberCell } from '../display.ts';
import { numberIn, positiveIntegerIn } from '../markup/attributes.ts';
import { columnsFrom } from '../markup/bounds.ts';
import { cellOfFontRuns } from '../markup/looks.ts';
import { showsNumber } from '../markup/numbers.ts';
import type { Cell } from '../workbook.ts';
import { isUnseen, type Look } from './declarations.ts';
import { attributeOf, childrenOf, type Element } from './parse-page.ts';
import { type InheritedLook, insetOf, ShownText, settingInside } from './shown-text.ts';
import type { Stylesheet } from './stylesheet.ts';

/** A `td` or `th`, before it has its place in the grid. */
export interface UnplacedCell {
  cell: Cell | undefined;
  width: number;
  height: number;
  look: Look;
  /** How far its text is set in, in points. */
  inset: number;
}

export interface BoxRow {
  boxes: UnplacedCell[];
  hidden: boolean;
}

/** The most that the HTML standard allows. */
const WIDEST_SPAN = 1000;

const tagged = (parent: Element, ...tags: string[]): Element[] =>
  childrenOf(parent).filter(({ tagName }) => tags.includes(tagName));

/** The footer is shown last, wherever it is written. */
const sectionsOf = (table: Element): Element[] => [...tagged(table, 'thead', 'tbody'), ...tagged(table, 'tfoot')];

/** Whether a table has columns and rows, and is not just a box around some text. */
const isGrid = (table: Element): boolean =>
  sectionsOf(table)
    .flatMap((section) => tagged(section, 'tr'))
    .filter((row) => tagged(row, 'td', 'th').length > 1).length > 1;

/** The outermost tables inside an element. */
export const tablesIn = (element: Element): Element[] =>
  childrenOf(element).flatMap((child) => (child.tagName === 'table' ? child : tablesIn(child)));

/** A table inside a cell is read on its own if it is a grid or holds one. A smaller one is the cell's text. */
export const isApart: (table: Element) => boolean = memoizedWeakly(
  (table: Element) => isGrid(table) || tablesIn(table).some(isApart),
);

export function rowsOf(table: Element, setting: InheritedLook, styles: Stylesheet): BoxRow[] {
  const holdsTables = tablesIn(table).some(isApart);
  const boxOf = (element: Element, outer: InheritedLook, rowsLeft: number): UnplacedCell => {
    const look = styles.lookOf(element);
    const text = new ShownText(styles, isApart);
    const inner = settingInside(outer, look, styles);
    for (const child of element.childNodes) text.add(child, inner);
    const rowSpan = attributeOf(element, 'rowspan');
    return {
      cell: cellOf(element, text, look),
      width: Math.min(positiveIntegerIn(attributeOf(element, 'colspan'), 1), WIDEST_SPAN),
      height: rowSpan === '0' ? rowsLeft : Math.min(positiveIntegerIn(rowSpan, 1), rowsLeft),
      look,
      inset: insetOf(look) + text.inset,
    };
  };

  return sectionsOf(table).flatMap((section) => {
    const sectionLook = styles.lookOf(section);
    const rows = tagged(section, 'tr');
    return rows.map((row, index) => {
      const look = styles.lookOf(row);
      const inner = settingInside(settingInside(setting, sectionLook, styles), look, styles);
      const boxes = tagged(row, 'td', 'th').map((element) => boxOf(element, inner, rows.length - index));
      // The tree of a large page is freed as it is read. A table that holds others is still to be walked.
      if (!holdsTables) row.childNodes = [];
      return { boxes, hidden: isUnseen(sectionLook) || isUnseen(look) };
    });
  });
}

/** The columns that `col` elements hide. */
export function hiddenColsOf(table: Element, styles: Stylesheet): Set<number> {
  const hidden = new Set<number>();
  let next = 0;
  for (const group of tagged(table, 'colgroup')) {
    const cols = tagged(group, 'col');
    for (const col of cols.length > 0 ? cols : [group]) {
      const end = next + Math.min(positiveIntegerIn(attributeOf(col, 'span'), 1), WIDEST_SPAN);
      const isHidden = isUnseen(styles.lookOf(group)) || isUnseen(styles.lookOf(col));
      if (isHidden) for (const column of columnsFrom(next, end - next)) hidden.add(column);
      next = end;
    }
  }
  return hidden;
}

/** Text stays text, so that its numbers are read with everyone else's, unless Excel or LibreOffice stored the value. */
function cellOf(element: Element, text: ShownText, { format }: Look): Cell | undefined {
  const shown = text.toString().trim();
  if (shown === '') return undefined;
  let cell = cellOfFontRuns(text.runs, undefined);
  cell.value = String(cell.value).trimEnd();
  const stored = numberIn(attributeOf(element, 'x:num') ?? attributeOf(element, 'sdval'));
  if (stored !== undefined && format) cell = numberCell(stored, { ...cell.style, format }, false);
  else if (stored !== undefined && showsNumber(shown, stored)) cell = { value: stored, style: cell.style, text: shown };
  const formula = attributeOf(element, 'x:fmla');
  return formula ? { ...cell, formula: formula.replace(/^=/, '') } : cell;
}
