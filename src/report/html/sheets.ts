import type { Ledger, RowFate } from '../../mapping/ledger.ts';
import { columnLetters } from '../../support/address.ts';
import { ascending, filledIndexes } from '../../support/collections.ts';
import { counted, shorten } from '../../support/text.ts';
import { displayedText } from '../../workbook/display.ts';
import type { Sheet } from '../../workbook/workbook.ts';
import { ROW_LEGEND, SEVERITY_LOOKS } from '../legend.ts';
import { type Marks, marksOf } from '../marks.ts';
import type { Anchors } from './anchors.ts';
import { type Content, html } from './html.ts';
import type { Section } from './page.ts';
import { capNote, scrolling } from './table.ts';

/** Shared between the sheets that were read. Rows and cells with findings come on top of these. */
const MOST_ROWS = 1500;
const MOST_COLUMNS = 40;
const LONGEST_TEXT = 200;
const MOST_UNFOLDED = 3;

interface Grid {
  sheet: Sheet;
  fates: Map<number, RowFate> | undefined;
  marks: Marks;
  anchors: Anchors;
}

/** The sheets as they were read: rows coloured by role, and cells with questions or findings linked to them. */
export function sheetsSection(sheets: Sheet[], ledger: Ledger, anchors: Anchors): Section | undefined {
  const all = sheets.map((sheet) => ({
    sheet,
    fates: ledger.of(sheet),
    marks: marksOf(sheet, anchors.marks),
    anchors,
  }));
  const grids = all.filter(({ fates, marks }) => fates || marks.size > 0);
  if (grids.length === 0) return undefined;
  const others = all.filter((each) => !grids.includes(each)).map(({ sheet }) => sheet.name);
  const legend = Object.entries({ ...ROW_LEGEND, ...SEVERITY_LOOKS }).map(
    ([name, { label }]) => html`<span class="tag is-${name}">${label}</span>`,
  );
  return {
    id: 'sheets',
    title: 'The sheet as it was read',
    body: [
      html`<p>A row's colour is its role. A cell in a stronger colour links to its question or finding.</p><div class="legend">${legend}</div>`,
      grids.map((grid) => sheetView(grid, Math.ceil(MOST_ROWS / grids.length), grids.length <= MOST_UNFOLDED)),
      others.length > 0 && html`<p class="quiet">No rows were read from: ${others.join(', ')}.</p>`,
    ],
  };
}

function sheetView(grid: Grid, mostRows: number, isOpen: boolean): Content {
  const { sheet, marks } = grid;
  const filled = ascending([...filledIndexes(sheet.rows), ...marks.keys()]);
  const rows = filled.filter((row, index) => index < mostRows || marks.has(row));
  const used = ascending(rows.flatMap((row) => filledIndexes(sheet.rows[row])));
  const plain = new Set(used.slice(0, MOST_COLUMNS));
  const columns = ascending([...plain, ...[...marks.values()].flatMap((row) => [...row.keys()])]);
  const ends = new Map(sheet.merges.map(({ top, left, right }) => [`${top} ${left}`, right]));
  const body = rows.map((row) => {
    const fate = grid.fates?.get(row) ?? 'ignored';
    return html`<tr class="is-${fate}"><th scope="row">${row + 1} ${ROW_LEGEND[fate].label}</th>${cellsOf(grid, row, columns, plain, ends)}</tr>\n`;
  });
  const head = columns.map((column) => html`<th scope="col">${columnLetters(column)}</th>`);
  return html`<details${isOpen && html` open`}><summary><b>${sheet.name}</b> (${counted(filled.length, 'row')})</summary>
${capNote(rows.length, filled.length, 'rows, among them all with a listed finding,', 'review.xlsx')}
${capNote(plain.size, used.length, 'columns', 'review.xlsx')}
${scrolling(sheet.name, html`<table class="grid"><thead><tr><th scope="col">Row</th>${head}</tr></thead><tbody>${body}</tbody></table>`)}</details>`;
}

function cellsOf(grid: Grid, row: number, columns: number[], plain: Set<number>, ends: Map<string, number>): Content {
  const { sheet, marks, anchors } = grid;
  const isAlone = filledIndexes(sheet.rows[row]).length === 1;
  const spans: { column: number; span: number; reach: number }[] = [];
  for (const column of columns) {
    const isMarked = marks.get(row)?.has(column);
    const isBlank = !isMarked && !(plain.has(column) && sheet.rows[row]?.[column]);
    const last = spans.at(-1);
    // Merged cells, a cell alone in its row, and blanks run over the blanks after them.
    if (isBlank && last && column <= last.reach) last.span++;
    else {
      const runsOn = isBlank || (isAlone && typeof sheet.rows[row]?.[column]?.value === 'string');
      spans.push({
        column: isBlank ? -1 : column,
        span: 1,
        reach: runsOn ? Infinity : (ends.get(`${row} ${column}`) ?? column),
      });
    }
  }
  return spans.map(({ column, span }) => {
    const cell = sheet.rows[row]?.[column];
    const [found] = marks.get(row)?.get(column) ?? [];
    const text = cell ? shorten(displayedText(cell), LONGEST_TEXT) : '';
    const { bold, struck } = cell?.style ?? {};
    const classes = [
      typeof cell?.value === 'number' && 'number',
      bold && 'bold',
      struck && 'struck',
      found && `is-${found.severity}`,
    ]
      .filter(Boolean)
      .join(' ');
    const attributes = [span > 1 && html` colspan="${span}"`, classes && html` class="${classes}"`];
    if (!found) return html`<td${attributes}>${text}</td>`;
    return html`<td${attributes} id="${anchors.ofCell(sheet.name, { row, column })}" tabindex="-1"><a href="#${anchors.ofMark(found)}" title="${found.message}">${text.trim() || '(blank)'}</a></td>`;
  });
}
