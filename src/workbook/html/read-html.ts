import { groupBy, sumBy } from '../../support/collections.ts';
import { squeeze } from '../../support/text.ts';
import type { WorkbookBuilder } from '../builder.ts';
import type { Sheet } from '../workbook.ts';
import { fillSheet } from './fill-sheet.ts';
import { filledCells, findHtmlTables, type LooseText, type PageTable } from './find-tables.ts';
import { parsePage } from './parse-page.ts';

/** A longer line is a sentence about the table, not its title. */
const LONGEST_TITLE = 60;
/** Of the plain text before a table, this many lines may be about it. More is the page's menu or prose. */
const NEAREST_LINES = 3;

/**
 * Each table is a sheet. Where there are several, each is named after its caption or heading, and the other text before
 * it stands above it. Returns the sheet of a page that has only one table, which starts in A1.
 */
export function readHtml(text: string, builder: WorkbookBuilder): Sheet | undefined {
  const tables = withoutBanners(findHtmlTables(parsePage(text)));
  const names = namesOf(tables);
  const sheets = tables.map((table, index) => {
    const name = names[index];
    const sheet = builder.addSheet(name ?? `Sheet${index + 1}`, table.hidden && tables.length > 1);
    sheet.formerName = `Sheet${index + 1}`;
    const above = tables.length > 1 ? linesAbove(table).filter((line) => line.text !== name) : [];
    above.forEach(({ text: value, level }, row) => {
      builder.put(sheet, row, 0, { value, style: level ? { bold: true } : undefined });
    });
    fillSheet(sheet, above.length > 0 ? above.length + 1 : 0, table, builder);
    return sheet;
  });
  return sheets.length === 1 ? sheets[0] : undefined;
}

/** Reports set a heading in a table of one cell, which then is text before the next table. */
function withoutBanners(tables: PageTable[]): PageTable[] {
  return tables.filter((table, index) => {
    const next = tables[index + 1];
    if (!next || table.hidden || sumBy(table.rows, filledCells) > 1) return true;
    const cell = table.rows.flatMap(({ boxes }) => boxes).find((box) => box.cell)?.cell;
    next.lines = [...table.lines, { text: squeeze(String(cell?.value)) }, ...next.lines];
    return false;
  });
}

const linesAbove = ({ lines }: PageTable): LooseText[] =>
  lines.filter(({ level }, index) => level || index >= lines.length - NEAREST_LINES);

function titleOf({ lines }: PageTable): string | undefined {
  const last = lines.at(-1)?.text;
  const isTitle = last && last.length <= LONGEST_TITLE && !last.endsWith('.');
  return lines.findLast(({ level }) => level)?.text ?? (isTitle ? last : undefined);
}

/** Where two buildings each have a "Ground floor", the headings above tell them apart. Failing that, there is no name. */
function namesOf(tables: PageTable[]): (string | undefined)[] {
  let outline: LooseText[] = [];
  const candidates = tables.map((table) => {
    for (const line of table.lines) {
      const { level } = line;
      if (level) outline = [...outline.filter((outer) => (outer.level ?? 0) < level), line];
    }
    const title = titleOf(table);
    const parent = outline.findLast(({ text }) => text !== title)?.text;
    return { title, full: title && parent && `${parent}, ${title}` };
  });
  const [byTitle, byFull] = [groupBy(candidates, ({ title }) => title), groupBy(candidates, ({ full }) => full)];
  return candidates.map(({ title, full }) => {
    if (byTitle.get(title)?.length === 1) return title;
    return byFull.get(full)?.length === 1 ? full : undefined;
  });
}
