import ExcelJS from 'exceljs';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { Findings } from '../../src/findings/findings.ts';
import { Ledger } from '../../src/mapping/ledger.ts';
import { html } from '../../src/report/html/html.ts';
import { squarify } from '../../src/report/html/squarify.ts';
import { writeReport } from '../../src/report/html/write-report.ts';
import { ROW_LEGEND, SEVERITY_LOOKS } from '../../src/report/legend.ts';
import { validSheetNames } from '../../src/report/sheet-names.ts';
import { writeReview } from '../../src/report/write-review.ts';
import type { Sheet } from '../../src/workbook/workbook.ts';
import { convertBytes, convertFile, fileOf, MODIFIED } from '../support/convert.ts';
import { CLINIC, convertRooms, manyRooms } from '../support/reviewed.ts';

const open = (bytes: Buffer) => new ExcelJS.Workbook().xlsx.load(bytes as never);
const fillOf = (cell: ExcelJS.Cell) => (cell.fill as ExcelJS.FillPattern).fgColor?.argb?.slice(2);

async function review(parts: Partial<Sheet>, cells: string[] = []) {
  const blank = { name: 'Rooms', hidden: false, rows: [], rowStates: new Map(), merges: [] };
  const sheet: Sheet = { ...blank, hiddenColumns: new Set(), ...parts };
  const findings = new Findings();
  for (const cell of cells) {
    findings.keep({ code: 'odd', severity: 'error', sheet: sheet.name, cell, message: 'Odd.', remedy: 'Mend it.' });
  }
  return writeReview({ workbook: { sheets: [sheet] }, ledger: new Ledger() }, findings, MODIFIED);
}

describe('review.xlsx', () => {
  test('colours rows by role, and has each finding as a note and as a link', async () => {
    const conversion = await convertRooms(CLINIC);
    const [sheet, list] = (await open(fileOf(conversion, 'review.xlsx'))).worksheets;
    expect(['A1', 'B2'].map((cell) => fillOf(sheet.getCell(cell)))).toEqual([
      ROW_LEGEND.header.colour,
      ROW_LEGEND.line.colour,
    ]);
    expect(fillOf(sheet.getCell('E4'))).toBe(SEVERITY_LOOKS.error.colour);
    for (const [index, { cell, message }] of conversion.report.findings.entries()) {
      expect(list.getCell(index + 2, 4).value).toBe(message);
      if (!cell) continue;
      expect(sheet.getCell(cell).note).toContain(message);
      expect(list.getCell(index + 2, 2).value).toEqual({
        formula: `HYPERLINK("#'rooms'!${cell}","rooms!${cell}")`,
        result: `rooms!${cell}`,
      });
    }
  });

  test('keeps addresses, formats and merges, and writes no formula of the source', async () => {
    const rows: Sheet['rows'] = [];
    rows[2] = [{ value: '=1+1' }, undefined, { value: 1.1, style: { format: '0.00' }, formula: 'A1' }];
    rows[6] = [{ value: { date: '2026-03-01T00:00:00' } }, { value: { error: '#REF!' } }, { value: { formula: 'A1' } }];
    const merge = { top: 2, left: 0, bottom: 2, right: 1 };
    const bytes = await review({ rows, merges: [merge, { ...merge, left: 1, right: 2 }] });
    const [sheet] = (await open(bytes)).worksheets;
    expect(['A3', 'C3', 'A7', 'B7', 'C7'].map((cell) => sheet.getCell(cell).value)).toEqual([
      '=1+1',
      1.1,
      new Date('2026-03-01T00:00:00Z'),
      { error: '#REF!' },
      '=A1',
    ]);
    expect([sheet.getCell('C3').numFmt, sheet.model.merges]).toEqual(['0.00', ['A3:B3']]);
    expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).not.toContain('<f>');
  });

  test('has a note on a cell of a blank row, and links to a renamed sheet', async () => {
    const book = await open(await review({ name: `a"b'c/d` }, ['C9']));
    expect(book.worksheets[0].getCell('C9').note).toBe('Error: Odd.\nMend it.');
    expect(book.worksheets[1].getCell('B2').formula).toBe(`HYPERLINK("#'a""b''c d'!C9","'a""b''c d'!C9")`);
  });

  test('makes sheet names valid and unique', () => {
    const long = 'x'.repeat(40);
    expect(validSheetNames([long, long, 'a[1]:b', 'history', "'q'", '?', 'findings', 'Findings'])).toEqual([
      'x'.repeat(31),
      `${'x'.repeat(27)} (2)`,
      'a 1  b',
      'history (2)',
      'q',
      'Sheet',
      'findings',
      'Findings (2)',
    ]);
  });
});

describe('report.html', () => {
  test('escapes values once, also in nested templates', () => {
    expect(html`<p title="${'"'}">${['<', html`<b>${'&'}</b>`, 0, false, undefined]}</p>`.markup).toBe(
      '<p title="&quot;">&lt;<b>&amp;</b>0</p>',
    );
  });

  test('draws tiles in proportion, inside their box', () => {
    const items = [6, 6, 4, 3, 2, 2, 1].map((area) => ({ area }));
    const tiles = squarify(items, { x: 0, y: 0, width: 6, height: 4 });
    expect(tiles).toHaveLength(items.length);
    for (const [{ area }, { x, y, width, height }] of tiles) {
      expect(width * height).toBeCloseTo(area);
      expect(Math.max(x + width - 6, y + height - 4)).toBeLessThan(1e-9);
    }
  });

  test("shows stated totals in the sheet's unit, those that differ first", async () => {
    const page = fileOf(await convertRooms(CLINIC, { units: 'ft2' }), 'report.html').toString();
    const [totals] = /<section id="totals">.*?<\/section>/s.exec(page) ?? [''];
    expect(totals).toMatch(/<tbody><tr><td>Exam room .*Differs.*>50 m²<.*>48 m²</);
    expect(totals).not.toContain('ft²');
  });

  test('says where an inferred mapping is, and only then', async () => {
    const { report } = await convertRooms(CLINIC, { only: [] });
    expect(writeReport(report).toString()).not.toContain('mapping.yaml');
    expect(writeReport({ ...report, mapping: { name: 'x', inferred: true } }).toString()).toContain('mapping.yaml');
  });

  test('leaves out empty sections', async () => {
    const page = fileOf(await convertRooms(CLINIC), 'report.html').toString();
    const ids = [...page.matchAll(/<section id="(\w+)"/g)].map(([, id]) => id);
    expect(ids).toEqual(['findings', 'areas', 'totals', 'sheets']);
  });

  test('caps a long sheet, but not its rows with findings', async () => {
    const page = fileOf(await convertRooms(manyRooms(5000), { only: ['report.html'] }), 'report.html').toString();
    expect(page).toContain('1,501 of 5,002 rows');
    expect(page).toContain('id="s1-E5002"');
  });
});

test('both files are the same for the same input, and are listed before report.json', async () => {
  const [first, second] = [await convertRooms(CLINIC), await convertRooms(CLINIC)];
  expect(first.report.files).toEqual(second.report.files);
  expect(first.report.files.map(({ name }) => name).slice(-2)).toEqual(['review.xlsx', 'report.html']);
  expect(first.files.at(-1)?.name).toBe('report.json');
});

test('a stored program has no review, a rejected file has only reports, and `only` holds for both', async () => {
  const names = ({ files }: { files: { name: string }[] }) => files.map(({ name }) => name);
  const stored = fileOf(await convertFile('samples/precinct.xlsx'), 'program.ufpor.json');
  const reports = ['report.html', 'report.json'];
  expect(names(await convertBytes(stored, { only: ['review.xlsx', 'report.html'] }))).toEqual(reports);
  expect(names(await convertBytes('%PDF-1.7'))).toEqual(reports);
  expect(names(await convertBytes('%PDF-1.7', { only: [] }))).toEqual(['report.json']);
  expect(names(await convertRooms(CLINIC, { only: [] }))).toEqual(['report.json']);
});
