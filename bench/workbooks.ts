import ExcelJS from 'exceljs';

type Rows = Iterable<ExcelJS.CellValue[]>;

export async function writeWorkbook(filename: string, sheets: [name: string, rows: Rows][]): Promise<void> {
  const book = new ExcelJS.stream.xlsx.WorkbookWriter({ filename, useSharedStrings: true });
  for (const [name, rows] of sheets) {
    const sheet = book.addWorksheet(name);
    for (const row of rows) sheet.addRow(row).commit();
    sheet.commit();
  }
  await book.commit();
}

const NAMES = ['Office', 'Meeting room', 'Laboratory', 'Store', 'Exam room', 'Workshop', 'Lounge', 'Toilet'];
const FINISHES = ['Carpet', 'Vinyl', 'Tile', 'Concrete'];
const COLUMNS =
  'Room No,Department,Room Name,Level,Qty,Unit Area (m²),Total Area (m²),Occupants,Height (m),Floor Finish,Daylight,Comments';

const areaOf = (room: number): number => 8 + ((room * 37) % 420) / 10;
const rounded = (area: number): number => Math.round(area * 10) / 10;

/** A program of 12 columns or more, with one room to a row and a total at the end. A later revision changes every tenth area. */
export function writeProgram(path: string, rooms: number, revision = 0, columns = 12): Promise<void> {
  const more = Array.from({ length: columns - 12 }, (_, at) => at);
  function* rows(): Rows {
    yield [...COLUMNS.split(','), ...more.map((at) => `Attribute ${at + 1}`)];
    let total = 0;
    for (let room = 0; room < rooms; room++) {
      const area = areaOf(room) + (room % 10 === 0 ? revision : 0);
      total += area;
      const names = [`R${room + 1}`, `Department ${Math.floor(room / 50) + 1}`, `${NAMES[room % 8]} ${room % 23}`];
      const figures = [1, area, area, 1 + (room % 6), 2.7];
      const others = [FINISHES[room % 4], room % 3 ? 'Yes' : 'No', `Remark ${room % 100}`];
      yield [
        ...names,
        `Level ${Math.floor((room * 10) / rooms)}`,
        ...figures,
        ...others,
        ...more.map((at) => (at % 2 ? `Class ${(room + at) % 9}` : 100 + ((room * at) % 400))),
      ];
    }
    yield [null, null, 'Total', null, rooms, null, rounded(total)];
  }
  return writeWorkbook(path, [['Program', rows()]]);
}

/** A summary, and sheets of five groups of ten lines. Every total, subtotal and gross area is a formula. */
export function writeDepartments(path: string, sheets: number): Promise<void> {
  const summary: ExcelJS.CellValue[][] = [['Department', 'Net Area (m²)']];
  let whole = 0;
  const departments = Array.from({ length: sheets }, (_, sheet): [string, Rows] => {
    const name = `Unit ${sheet + 1}`;
    const rows: ExcelJS.CellValue[][] = [['Room', 'Qty', 'Unit Area (m²)', 'Total Area (m²)']];
    const add = (cells: ExcelJS.CellValue[], formula: string, result: number): string =>
      `D${rows.push([cells[0], cells[1], cells[2], { formula, result }])}`;
    const subtotals: string[] = [];
    let net = 0;
    for (let group = 0; group < 5; group++) {
      const first = rows.push([`Group ${group + 1}`]) + 1;
      let sum = 0;
      for (let line = 0; line < 10; line++) {
        const [quantity, area, row] = [1 + (line % 2), areaOf(sheet * 53 + group * 10 + line), rows.length + 1];
        add([`${NAMES[line % 8]} ${group}.${line}`, quantity, area], `B${row}*C${row}`, rounded(quantity * area));
        sum += quantity * area;
      }
      subtotals.push(add(['Subtotal'], `SUM(D${first}:D${rows.length})`, rounded(sum)));
      net += sum;
    }
    const total = add(['Total Net Area'], subtotals.join('+'), rounded(net));
    const factor = rows.push(['Grossing Factor', null, null, 1.4]);
    add(['Gross Area'], `${total}*D${factor}`, rounded(net) * 1.4);
    summary.push([name, { formula: `'${name}'!${total}`, result: rounded(net) }]);
    whole += net;
    return [name, rows];
  });
  summary.push(['Total', { formula: `SUM(B2:B${sheets + 1})`, result: rounded(whole) }]);
  return writeWorkbook(path, [['Summary', summary], ...departments]);
}

/** A list of rooms, and their full matrix: a weight for one pair in `every`, on both sides of the diagonal, else 0. */
export function writeMatrix(path: string, rooms: number, every: number): Promise<void> {
  const names = Array.from({ length: rooms }, (_, room) => `${NAMES[room % 8]} ${room + 1}`);
  const weightOf = (a: number, b: number): number => (a !== b && (a + b) % every === 0 ? 1 + ((a * b) % 3) : 0);
  function* matrix(): Rows {
    yield [null, ...names];
    for (const [a, name] of names.entries()) yield [name, ...names.map((_, b) => weightOf(a, b))];
  }
  const list = [['Room', 'Area (m²)'], ...names.map((name, room) => [name, areaOf(room)])];
  return writeWorkbook(path, [
    ['Rooms', list],
    ['Adjacency', matrix()],
  ]);
}

export async function writeWithStrayCell(path: string, address?: string): Promise<void> {
  const book = new ExcelJS.stream.xlsx.WorkbookWriter({ filename: path });
  const sheet = book.addWorksheet('Program');
  for (const row of [
    ['Room', 'Area (m²)'],
    ['Office', 12],
    ['Hall', 30],
    ['Store', 8],
  ])
    sheet.addRow(row);
  if (address) sheet.getCell(address).value = 'x';
  await book.commit();
}
