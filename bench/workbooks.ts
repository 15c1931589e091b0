import ExcelJS from 'exceljs';

const NAMES = ['Office', 'Meeting room', 'Laboratory', 'Store', 'Exam room', 'Workshop', 'Lounge', 'Toilet'];
const FINISHES = ['Carpet', 'Vinyl', 'Tile', 'Concrete'];

/** A program of 12 columns, with one room to a row and a total at the end. */
export async function writeProgram(path: string, rooms: number): Promise<void> {
  const book = new ExcelJS.stream.xlsx.WorkbookWriter({ filename: path, useSharedStrings: true });
  const sheet = book.addWorksheet('Program');
  sheet
    .addRow([
      'Room No',
      'Department',
      'Room Name',
      'Level',
      'Qty',
      'Unit Area (m²)',
      'Total Area (m²)',
      'Occupants',
      'Height (m)',
      'Floor Finish',
      'Daylight',
      'Comments',
    ])
    .commit();
  let total = 0;
  for (let room = 0; room < rooms; room++) {
    const area = 8 + ((room * 37) % 420) / 10;
    total += area;
    const place = [
      `R${room + 1}`,
      `Department ${Math.floor(room / 50) + 1}`,
      `${NAMES[room % 8]} ${room % 23}`,
      `Level ${Math.floor((room * 10) / rooms)}`,
    ];
    sheet
      .addRow([
        ...place,
        1,
        area,
        area,
        1 + (room % 6),
        2.7,
        FINISHES[room % 4],
        room % 3 ? 'Yes' : 'No',
        `Remark ${room % 100}`,
      ])
      .commit();
  }
  sheet.addRow([null, null, 'Total', null, rooms, null, Math.round(total * 10) / 10]).commit();
  await book.commit();
}
