import type ExcelJS from 'exceljs';
import { formula, SampleSheet, sampleWorkbook, sum } from './workbook.ts';

// The surgery's figures, and each department's gross area, are those of the second case study in Barekati (2016).
// The rooms of the other departments are made up to reach them.

/** Name, quantity, area of one, remark. A bare name is a heading, and a name after a dash a part of the line above. */
type Line = [string, number?, number?, string?];

const DEPARTMENTS: { name: string; building: string; floor: string; factor: number; lines: Line[] }[] = [
  {
    name: 'Bed Repair',
    building: 'Patient Tower',
    floor: 'Lower Level',
    factor: 1.1,
    lines: [
      ['Bed store', 1, 560],
      ['Repair bench', 1, 190],
      ['Parts store', 1, 80],
    ],
  },
  {
    name: 'Discharge Lobby',
    building: 'Patient Tower',
    floor: 'Lower Level',
    factor: 1.4,
    lines: [
      ['Waiting', 1, 220],
      ['Wheelchair bay', 1, 50],
      ['Toilet', 1, 60],
    ],
  },
  {
    name: 'Surgery',
    building: 'Patient Tower',
    floor: 'First Floor',
    factor: 1.6,
    lines: [
      ['Theatres:'],
      ['Cardiac and neuro suite', 1, 1550],
      ['- Cardiac and neuro theatre', 2, 650, 'Leave room for a medication cabinet'],
      ['- Perfusion room', 1, 250, 'Between the two theatres'],
      ['Major theatre (shell)', 2, 650, 'Fitted out later'],
      ['Bed bay', 2, 40, 'One outside each theatre'],
      ['Bed bay', 2, 40, 'For the shell theatres'],
      ['Scrub bay', 1, 40, 'Serves two theatres'],
      ['Support:'],
      ['Sub-sterile room', 1, 120],
      ["Managers' office", 1, 160, 'Becomes a sub-sterile room and a scrub bay'],
      ['Clean core', 2, 200, '200 sf for each theatre'],
      ['Clean cart bay', 2, 16],
      ['Soiled cart bay', 2, 16],
      ['Anesthesia workroom', 1, 150, 'Holds six carts'],
      ["Cleaner's room", 1, 50],
    ],
  },
  {
    name: 'Cardiovascular Unit',
    building: 'Patient Tower',
    floor: 'First Floor',
    factor: 1.6,
    lines: [
      ['Patient care:'],
      ['Patient room', 30, 290],
      ['Patient toilet and shower', 30, 55],
      ['Nurse station', 3, 280],
      ['Support:'],
      ['Medication room', 3, 120],
      ['Clean supply', 2, 220],
      ['Soiled holding', 2, 130],
      ['Equipment store', 2, 240],
      ['Family lounge', 1, 562.5],
      ['Staff lounge', 1, 340],
    ],
  },
  {
    name: 'Clean Linen',
    building: 'Support Building',
    floor: 'First Floor',
    factor: 1.25,
    lines: [
      ['Linen store', 1, 520],
      ['Cart bay', 1, 136],
    ],
  },
];

export const hospital = (): Promise<Buffer> =>
  sampleWorkbook((book) => {
    const summary = new SampleSheet(book, 'Summary', [34, 16, 16, 16]);
    summary.add(['Hospital space program'], 'title');
    summary.add(['Project name:', 'Hospital expansion']);
    summary.add(['Project number:', 'H-2010']);
    summary.add(['Revised:', new Date('2010-06-29T00:00:00Z')]);
    summary.add([]);
    summary.add(['Department', 'Area (sf)', null], 'header');
    summary.add([null, 'Net', 'Gross'], 'header');
    summary.merge('A1:D1', 'A6:A7', 'B6:C6');

    const totals = DEPARTMENTS.map((department, index) => {
      const { name, building, floor } = department;
      const before = DEPARTMENTS[index - 1];
      if (building !== before?.building) summary.add([building.toUpperCase(), null, null], 'heading');
      if (building !== before?.building || floor !== before.floor) summary.add([floor], 'heading');
      const { net, gross, row } = addDepartment(book, department);
      summary.add([name, formula(`'${name}'!D${row}`, net), formula(`'${name}'!D${row + 2}`, gross)]);
      return { net, gross };
    });
    const last = summary.next - 1;
    summary.add(
      [
        'Total',
        formula(`SUM(B8:B${last})`, sum(totals.map(({ net }) => net))),
        formula(`SUM(C8:C${last})`, sum(totals.map(({ gross }) => gross))),
      ],
      'total',
    );
  });

function addDepartment(
  book: ExcelJS.Workbook,
  { name, factor, lines }: (typeof DEPARTMENTS)[number],
): { net: number; gross: number; row: number } {
  const sheet = new SampleSheet(book, name, [38, 8, 12, 12, 48]);
  sheet.add(['Hospital space program'], 'title');
  sheet.add(['Department:', name]);
  sheet.add([]);
  sheet.add(['Room or Space', 'Qty', 'Net area (sf)', null, 'Comments'], 'header');
  sheet.add([null, null, 'Unit Area', 'Total', null], 'header');
  sheet.merge('A1:E1', 'A4:A5', 'B4:B5', 'C4:D4', 'E4:E5');

  let net = 0;
  for (const [room, quantity = 0, area, remark] of lines) {
    const total = area === undefined || room.startsWith('-') ? undefined : quantity * area;
    net += total ?? 0;
    if (area === undefined) sheet.add([room, null, null, null, null], 'heading');
    else sheet.add([room, quantity, area, total && formula(`B${sheet.next}*C${sheet.next}`, total), remark]);
  }
  const row = sheet.add(['Total Net Area', null, null, formula(`SUM(D6:D${sheet.next - 1})`, net)], 'total');
  sheet.add(['Net to Gross Factor', null, null, factor], 'plain', '0.00');
  sheet.add(['Departmental Gross Area', null, null, formula(`D${row}*D${row + 1}`, net * factor)], 'total');
  return { net, gross: net * factor, row };
}
