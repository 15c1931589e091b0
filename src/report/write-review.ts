import type ExcelJS from 'exceljs';
import type { Reading } from '../audit/reading.ts';
import type { Finding, Findings } from '../findings/findings.ts';
import { cellText } from '../sheets/cell-text.ts';
import { buildWorkbook } from '../sheets/streamed-book.ts';
import { addSheet, solid } from '../sheets/write-workbook.ts';
import { formatCell, formatReference } from '../support/address.ts';
import { keysOf, mapKeys, sumBy } from '../support/collections.ts';
import { formatNumber } from '../support/text.ts';
import { ROW_LEGEND, SEVERITY_LOOKS } from './legend.ts';
import { marksOf, positionOf } from './marks.ts';
import { copySheet, fitsExcel, LINE_POINTS } from './review-sheet.ts';
import { validSheetNames } from './sheet-names.ts';

const COLUMNS = [
  { title: 'Severity', width: 11 },
  { title: 'Cell', width: 24 },
  { title: 'Code', width: 24 },
  { title: 'Finding', width: 60 },
  { title: 'Remedy', width: 50 },
];

/** The characters that those columns hold in a line, less what wrapping at words wastes. */
const PER_LINE = { message: 52, remedy: 43 };
/** In points. Excel allows 409. */
const HIGHEST_ROW = 400;

const TEXT: Partial<ExcelJS.Style> = { alignment: { vertical: 'top', wrapText: true } };
const LINK = { ...TEXT, font: { name: 'Calibri', size: 11, underline: true, color: { argb: 'FF0B5CAD' } } };
const SEVERITY = mapKeys(keysOf(SEVERITY_LOOKS), (each) => ({ ...TEXT, fill: solid(SEVERITY_LOOKS[each].colour) }));

/** The source's sheets, coloured by role and with the findings as notes, and last a list of the findings. */
export function writeReview(
  { workbook: { sheets }, ledger }: Pick<NonNullable<Reading['sheets']>, 'workbook' | 'ledger'>,
  findings: Findings,
  timestamp: Date,
): Promise<Buffer> {
  const listed = findings.list();
  const names = validSheetNames([...sheets.map(({ name }) => name), 'Findings']);
  const renamed = new Map(sheets.map(({ name }, index) => [name, names[index] ?? '']));
  return buildWorkbook(timestamp, (book) => {
    for (const [index, sheet] of sheets.entries()) {
      copySheet(book.addWorksheet(names[index]), sheet, ledger.of(sheet), marksOf(sheet, listed));
    }
    const list = addSheet(book, { columns: COLUMNS, tab: SEVERITY_LOOKS.warning.colour }, names.at(-1) ?? '');
    for (const finding of listed) addFinding(list, finding, renamed.get(finding.sheet ?? ''));
    const unlisted = sumBy(findings.counts.values(), (count) => count) - listed.length;
    if (unlisted > 0) list.addRow([`${formatNumber(unlisted)} more findings of these codes are not listed.`]);
    if (listed.length === 0) list.addRow(['No findings.']);
    list.addRow([]);
    list.addRow(['Row colours']);
    for (const { label, colour } of Object.values(ROW_LEGEND)) list.addRow([label]).getCell(1).fill = solid(colour);
    list.commit();
  });
}

function addFinding(list: ExcelJS.Worksheet, finding: Finding, sheet: string | undefined): void {
  const { severity, code, message, remedy } = finding;
  const at = positionOf(finding);
  const link = sheet && at && fitsExcel(at) ? linkTo(sheet, formatCell(at)) : undefined;
  const place = link ?? cellText([finding.sheet, finding.cell].filter(Boolean).join(' '));
  const row = list.addRow([SEVERITY_LOOKS[severity].label, place, code, cellText(message), cellText(remedy)]);
  row.eachCell((cell, column) => {
    cell.style = column === 1 ? SEVERITY[severity] : column === 2 && link ? LINK : TEXT;
  });
  // Not every application fits a row to its wrapped text.
  const lines = Math.ceil(Math.max(message.length / PER_LINE.message, remedy.length / PER_LINE.remedy, 1));
  row.height = Math.min(HIGHEST_ROW, LINE_POINTS * lines);
  row.commit();
}

/** A formula, since exceljs marks its own links as external. */
function linkTo(sheet: string, cell: string): ExcelJS.CellFormulaValue {
  const literal = (text: string): string => `"${text.replaceAll('"', '""')}"`;
  const result = formatReference(sheet, cell);
  // Always quoted: a name such as A1 would otherwise be read as a cell.
  return { formula: `HYPERLINK(${literal(`#'${sheet.replaceAll("'", "''")}'!${cell}`)},${literal(result)})`, result };
}
