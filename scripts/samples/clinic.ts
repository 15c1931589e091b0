import { formula, SampleSheet, sampleWorkbook, sum } from './workbook.ts';

// A made-up health centre, which the empty workbench offers. No mapping fits it, and it draws one question.

const DEPARTMENTS: Record<string, [name: string, quantity: number, area: number, remark?: string][]> = {
  'Entrance and reception': [
    ['Lobby', 1, 18],
    ['Reception', 1, 14, 'Two desks'],
    ['Waiting area', 1, 48, 'Seen from the reception'],
    ['Accessible WC', 2, 4.5],
  ],
  Consulting: [
    ['Consulting room', 8, 16, 'Daylight'],
    ['Treatment room', 2, 18],
    ['Clean utility', 1, 8],
    ['Dirty utility', 1, 6.5],
  ],
  Therapy: [
    ['Physiotherapy gym', 1, 60],
    ['Therapy room', 3, 12],
    ['Changing room', 2, 7],
  ],
  Staff: [
    ['Office', 3, 11],
    ['Meeting room', 1, 28],
    ['Staff room', 1, 24],
    ['Records store', 1, 15],
  ],
};

export const clinic = (): Promise<Buffer> =>
  sampleWorkbook((book) => {
    const sheet = new SampleSheet(book, 'Room program', [8, 28, 8, 12, 12, 26]);
    sheet.add(['Northgate health centre: schedule of accommodation'], 'title');
    sheet.merge('A1:F1');
    sheet.add(['Project:', 'Northgate health centre']);
    sheet.add([]);
    sheet.add(['No.', 'Room', 'Qty', 'Each (m²)', 'Total (m²)', 'Remarks'], 'header');
    const subtotals = Object.entries(DEPARTMENTS).map(([department, rooms], nth) => {
      const heading = sheet.add([null, department], 'heading');
      for (const [at, [name, quantity, area, remark]] of rooms.entries()) {
        const total = formula(`C${sheet.next}*D${sheet.next}`, quantity * area);
        sheet.add([`${nth + 1}.0${at + 1}`, name, quantity, area, total, remark], 'plain', 'General');
      }
      const area = sum(rooms.map(([, quantity, each]) => quantity * each));
      const cells = [null, 'Subtotal', null, null, formula(`SUM(E${heading + 1}:E${sheet.next - 1})`, area)];
      return { area, row: sheet.add(cells, 'total', '#,##0.0') };
    });
    const net = sum(subtotals.map(({ area }) => area));
    const netRow = sheet.add(
      [null, 'Net area', null, null, formula(subtotals.map(({ row }) => `E${row}`).join('+'), net)],
      'total',
      '#,##0.0',
    );
    sheet.add(
      [null, 'Circulation and plant 40%', null, null, formula(`E${netRow}*0.4`, net * 0.4)],
      'plain',
      '#,##0.0',
    );
    sheet.add([null, 'Gross area', null, null, formula(`E${netRow}+E${netRow + 1}`, net * 1.4)], 'total', '#,##0.0');
    sheet.add([]);
    sheet.add(['5.01', 'Pharmacy', 1, 22, 22, 'Asked for on 3 May'], 'plain', 'General');
  });
