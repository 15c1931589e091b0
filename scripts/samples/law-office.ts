import type ExcelJS from 'exceljs';
import { formula, SampleSheet, sampleWorkbook, sum } from './workbook.ts';

// The figures of Corporate, the standards and the 35% are those of the first case study in Barekati (2016). The
// seats of the other units are made up to reach the areas that it gives for them.

/** Name, today's area of one, the standard, then the seats today, at move-in and in the plan. */
type Worksite = [string, number, number, number, number, number];

const UNITS: Record<string, Record<string, Worksite[]>> = {
  Corporate: {
    Lawyers: [
      ['Equity partner', 195, 150, 6, 6, 6],
      ['Income partner', 195, 150, 10, 10, 10],
      ['Associate', 195, 150, 4, 1, 1],
      ['Counsel', 195, 150, 1, 1, 1],
      ['Of counsel', 195, 150, 1, 1, 1],
      ['Retired partner', 195, 150, 1, 0, 0],
      ['Paralegal', 140, 80, 2, 2, 2],
    ],
    Files: [
      ['Trusts file room', 300, 300, 1, 1, 1],
      ['Minute book room', 100, 100, 1, 1, 1],
    ],
  },
  International: { Lawyers: [['Equity partner', 195, 150, 2, 2, 2]] },
  'Client Solutions': {
    Staff: [
      ['Director', 195, 150, 3, 3, 3],
      ['Manager', 169, 100, 6, 18, 18],
      ['Analyst', 140, 60, 15, 46, 54],
    ],
  },
};

const CIRCULATION = 0.35;
/** The column of each scenario's area. Its seats stand two columns to the left for today, and one otherwise. */
const AREA_COLUMNS = ['D', 'G', 'I'];

export const lawOffice = (): Promise<Buffer> =>
  sampleWorkbook((book) => {
    for (const [unit, groups] of Object.entries(UNITS)) addUnit(book, unit, groups);
  });

function addUnit(book: ExcelJS.Workbook, unit: string, groups: Record<string, Worksite[]>): void {
  const sheet = new SampleSheet(book, unit, [28, 10, 10, 11, 11, 10, 11, 10, 11]);
  const across = (
    label: string,
    cell: (column: string, scenario: number) => ExcelJS.CellValue,
    standard?: number,
  ): ExcelJS.CellValue[] => {
    const [existing, moveIn, planning] = AREA_COLUMNS.map(cell);
    return [label, null, null, existing, standard, null, moveIn, null, planning];
  };
  sheet.add(['Workplace programming report'], 'title');
  sheet.add(['Project name', 'Law office relocation']);
  sheet.add(['Business unit', unit]);
  sheet.add([]);
  sheet.add(['Worksite', 'Existing', null, null, 'Standard (USF)', 'Move-in', null, 'Planning', null], 'header');
  sheet.add([null, 'Seats', 'Each', 'Area', null, 'Seats', 'Area', 'Seats', 'Area'], 'header');
  sheet.merge('A1:I1', 'A5:A6', 'B5:D5', 'E5:E6', 'F5:G5', 'H5:I5');

  const areasOf = ([, today, standard, ...seats]: Worksite): number[] =>
    seats.map((count, at) => count * (at === 0 ? today : standard));
  const netOf = (worksites: Worksite[], scenario: number): number =>
    sum(worksites.map((each) => areasOf(each)[scenario] ?? 0));
  const subtotals = Object.entries(groups).map(([group, worksites]) => {
    const first =
      sheet.add(
        across(group, () => null),
        'heading',
      ) + 1;
    for (const worksite of worksites) {
      const [name, today, standard, existing, moveIn, planning] = worksite;
      const [row, [a = 0, b = 0, c = 0]] = [sheet.next, areasOf(worksite)];
      sheet.add([
        name,
        existing,
        today,
        formula(`B${row}*C${row}`, a),
        standard,
        moveIn,
        formula(`F${row}*E${row}`, b),
        planning,
        formula(`H${row}*E${row}`, c),
      ]);
    }
    return sheet.add(
      across('Subtotal', (column, at) =>
        formula(`SUM(${column}${first}:${column}${sheet.next - 1})`, netOf(worksites, at)),
      ),
      'total',
    );
  });

  const net = (scenario: number): number => netOf(Object.values(groups).flat(), scenario);
  const gross = (scenario: number): number => net(scenario) / (1 - CIRCULATION);
  const row = sheet.add(
    across('Net area', (column, at) => formula(subtotals.map((each) => column + each).join('+'), net(at))),
    'total',
  );
  sheet.add(
    across(
      'Circulation',
      (column, at) => formula(`${column}${row}/(1-$E${row + 1})-${column}${row}`, gross(at) - net(at)),
      CIRCULATION,
    ),
  );
  sheet.sheet.getCell(`E${row + 1}`).numFmt = '0%';
  sheet.add(
    across('Usable area', (column, at) => formula(`${column}${row}+${column}${row + 1}`, gross(at))),
    'total',
  );
}
