import { literalPattern } from '../../mapping/language/pattern.ts';
import { rowGrid } from '../../mapping/layout/grid.ts';
import { memoizedWeakly } from '../../support/memo.ts';
import { fold, inSeparateWords } from '../../support/text.ts';
import type { Sheet } from '../../workbook/workbook.ts';
import { Column } from '../evidence/column.ts';
import { describeColumns } from '../evidence/describe-columns.ts';
import { type Frame, SAMPLED_ROWS } from '../evidence/frame.ts';
import { isCalledArea, isCalledQuantity } from '../evidence/meaning.ts';
import { proposeFrames } from './frames.ts';

/** A table that others may refer to by the keys in one of its columns. */
interface Register {
  sheet: Sheet;
  key: Column;
  rows: Map<string, number>;
  columns: Column[];
}

/** Keys stand in the first columns. */
const KEY_COLUMNS = 3;
/** Each sheet is compared with all the others, so a larger workbook is not searched. */
const MOST_SHEETS = 60;

const registersOn = memoizedWeakly((sheet: Sheet): Register[] => {
  const grid = rowGrid(sheet);
  const [frame] = grid.filled.length > SAMPLED_ROWS ? [] : proposeFrames(grid, 'rows', grid.filled);
  const top = grid.filled[0] ?? 0;
  // A list of two columns, such as ID and Level, has too few words for its header to be found.
  const plain: Frame = {
    grid,
    layout: 'rows',
    top,
    bottom: top,
    main: top,
    headingsAbove: 0,
    rows: grid.filled.slice(1, SAMPLED_ROWS).map((index) => ({ index, spots: grid.row(index) })),
  };
  const own = frame && frame.bottom === frame.main && frame.top === frame.main ? frame : plain;
  if (grid.filled.length > SAMPLED_ROWS || own.rows.length < 2) return [];
  const columns = describeColumns(own).filter(({ heads }) => heads.length === 1);
  return columns.slice(0, KEY_COLUMNS).flatMap((key) => {
    const rows = new Map(own.rows.flatMap((_, at) => (key.textAt(at) ? [[fold(key.textAt(at)), at] as const] : [])));
    return rows.size === key.texts.length && rows.size > 1 && !isCalledArea(key) ? { sheet, key, rows, columns } : [];
  });
});

/** A longer key is a word. */
const LONGEST_CODE = 8;

/** The columns of other sheets that a column of keys leads to, as if the table had them. */
export function lookedUpColumns(frame: Frame, columns: Column[], sheets: Sheet[]): Column[] {
  const others = sheets.length > MOST_SHEETS ? [] : sheets.filter((sheet) => sheet !== frame.grid.sheet);
  const hasAreas = columns.some((column) => column.isNumeric && isCalledArea(column));
  return columns.flatMap((foreign) => {
    const keys = [...new Set(foreign.texts.map(fold))];
    const mayRefer =
      keys.length > 1 && foreign.heads.length > 0 && !isCalledQuantity(foreign) && !isCalledArea(foreign);
    // Words need no looking up, unless the areas are elsewhere.
    const isCode = foreign.isNumeric || keys.every((key) => key.length <= LONGEST_CODE);
    if (!mayRefer || (hasAreas && !isCode)) return [];
    const register = others
      .filter((sheet) => !foreign.isNumeric || mayBeNamedFor(foreign, sheet))
      .flatMap(registersOn)
      .find((each) => keys.every((key) => each.rows.has(key)) && isMeant(foreign, each));
    if (!register) return [];
    // A list of rooms has quantities of its own, and its items do not take their areas from it.
    const holdsStandards =
      !hasAreas &&
      !isOfLinks(columns, foreign) &&
      !register.columns.some(isCalledQuantity) &&
      !columns.some((column) => column.says('item'));
    const taken = register.columns.filter(
      (column) => column !== register.key && (!column.isNumeric || (holdsStandards && isCalledArea(column))),
    );
    return taken.map((column) => lookedUpColumn(frame, foreign, register, column));
  });
}

/** A table of nothing but keys of other tables only links their entries, and is no list of rooms itself. */
function isOfLinks(columns: Column[], foreign: Column): boolean {
  const isUnique = ({ texts }: Column): boolean => new Set(texts).size === texts.length;
  const hasOwnKey = columns.some((column) => column.index < foreign.index && isUnique(column));
  return columns.every((column) => column.isNumeric && !isCalledQuantity(column)) && (isUnique(foreign) || !hasOwnKey);
}

/** "DeptID" and "tblDepts" have this many letters in common. */
const STEM_LENGTH = 4;

const stemOf = (text: string): string =>
  fold(inSeparateWords(text))
    .replace(/^(tbl|tb|t) | (id|no|nr|code|key)$|^(id|fk) /g, '')
    .replace(/ /g, '')
    .slice(0, STEM_LENGTH);

const mayBeNamedFor = (foreign: Column, sheet: Sheet): boolean =>
  stemOf(foreign.title) === stemOf(sheet.name) || /id$/i.test(foreign.title);

/** Small numbers are among any table's keys by chance, so the column must be named after the table or its key. */
function isMeant(foreign: Column, { sheet, key }: Register): boolean {
  if (!foreign.isNumeric) return true;
  const stem = stemOf(foreign.title);
  return stem !== 'id' && (stem === stemOf(sheet.name) || fold(foreign.title) === fold(key.title));
}

function lookedUpColumn(frame: Frame, foreign: Column, { sheet, key, rows }: Register, taken: Column): Column {
  const rowOf = (at: number): number => rows.get(fold(foreign.textAt(at))) ?? -1;
  const cells = {
    textAt: (at: number) => taken.textAt(rowOf(at)),
    amountAt: (at: number) => taken.amountAt(rowOf(at)),
  };
  // The names behind a key are what the key's own header says, such as departments.
  const isName = !taken.isNumeric && !taken.says('remark', 'number');
  const title = isName ? `${inSeparateWords(foreign.title).replace(/ ?(id|no|nr|code)$/i, '')}` : taken.title;
  const column = new Column(foreign.index, { heads: [{ text: title, row: frame.main }] }, cells, frame.rows.length);
  const lookup = {
    sheet: literalPattern(sheet.name),
    key: literalPattern(key.title),
    take: literalPattern(taken.title),
  };
  column.derivation = { from: [foreign], sheet: sheet.name, source: ([source]) => ({ ...source, lookup }) };
  return column;
}
