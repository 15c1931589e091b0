import fc from 'fast-check';
import { type Rows, xlsx } from '../support/convert.ts';

const NAMES = 'Office Meeting Kitchen Store Lobby Studio Archive Workshop Library Clinic Lounge Laboratory'.split(' ');
const DEPARTMENTS = ['Teaching', 'Research', 'Welfare', 'Catering', 'Estates'];

interface Room {
  name: string;
  quantity: number;
  area: number;
  more?: Record<string, string | number>;
}

export const layout = fc.record({
  grouping: fc.constantFrom('none', 'headings', 'column', 'sheets'),
  figures: fc.constantFrom('product', 'each', 'area'),
  unitIn: fc.constantFrom('header', 'note'),
  hasTotal: fc.boolean(),
});

type Layout = typeof layout extends fc.Arbitrary<infer T> ? T : never;

/** The rooms of each department. Areas end in a digit of their own, so that no sum is met by chance. */
export const project = fc
  .array(
    fc.array(fc.tuple(fc.constantFrom(1, 1, 2, 3, 5), fc.integer({ min: 6, max: 60 })), { minLength: 3, maxLength: 5 }),
    {
      minLength: 2,
      maxLength: 3,
    },
  )
  .map((departments) =>
    departments.map((rooms, index) =>
      rooms.map(
        ([quantity, area], at): Room => ({
          name: `${NAMES[(4 * index + at) % NAMES.length]} ${'ABC'[index]}`,
          quantity: at === 0 ? 2 : quantity,
          area: area + 0.125,
        }),
      ),
    ),
  );

/** A workbook before it is written. A change may edit any part of it. */
export class Book {
  unit = 'm²';
  sheetName = 'Rooms';
  title: Rows = [];
  below: Room[] = [];
  extraSheets: Record<string, Rows> = {};
  isReversed = false;
  headers: Record<string, string> = {};
  readonly layout: Layout;
  readonly departments: Room[][];

  constructor(given: Layout, departments: Room[][]) {
    this.layout = given;
    const isCounted = given.figures !== 'area';
    this.departments = departments.map((rooms) =>
      rooms.map((room) => ({ ...room, quantity: isCounted ? room.quantity : 1 })),
    );
  }

  get totals() {
    const rooms = this.departments.flat();
    return {
      rooms: rooms.reduce((sum, { quantity }) => sum + quantity, 0),
      netArea: netOf(rooms),
      areaUnit: this.unit === 'm²' ? 'm2' : 'ft2',
    };
  }

  sheetOf(departments: Room[][], first = 0, below = this.below): Rows {
    const { grouping, figures, unitIn, hasTotal } = this.layout;
    const unit = unitIn === 'header' ? ` (${this.unit})` : '';
    const more = [...new Set(this.departments.flat().flatMap((room) => Object.keys(room.more ?? {})))];
    const titles = {
      ...(grouping === 'column' && { department: 'Department' }),
      name: 'Room',
      ...(figures !== 'area' && { quantity: 'Qty' }),
      area: `${figures === 'area' ? 'Area' : 'Area each'}${unit}`,
      ...(figures === 'product' && { total: `Total area${unit}` }),
      ...Object.fromEntries(more.map((title) => [title, title])),
      ...this.headers,
    };
    const keys = this.isReversed ? Object.keys(titles).reverse() : Object.keys(titles);
    const row = (cells: object) => keys.map((key) => cells[key] ?? null);
    const line = (room: Room, department?: string) =>
      row({ ...room, ...room.more, department, total: room.quantity * room.area });
    const sum = { name: 'Total', [figures === 'product' ? 'total' : 'area']: netOf(departments.flat()) };
    return [
      ...this.title,
      ...(unitIn === 'note' ? [[`All areas in ${this.unit}`], []] : []),
      row(titles),
      ...departments.flatMap((rooms, index) => [
        ...(grouping === 'headings' ? [row({ name: DEPARTMENTS[first + index] })] : []),
        ...rooms.map((room) => line(room, DEPARTMENTS[first + index])),
      ]),
      ...(hasTotal ? [row(sum)] : []),
      ...below.map((room) =>
        room.quantity
          ? line(room)
          : row({ name: room.name, [figures === 'product' ? 'total' : 'area']: room.area || null }),
      ),
    ];
  }

  write() {
    const own =
      this.layout.grouping === 'sheets'
        ? Object.fromEntries(
            this.departments.map((rooms, at) => [
              DEPARTMENTS[at],
              this.sheetOf([rooms], at, at === 0 ? this.below : []),
            ]),
          )
        : { [this.sheetName]: this.sheetOf(this.departments) };
    return xlsx({ ...own, ...this.extraSheets });
  }
}

const netOf = (rooms: Room[]) => rooms.reduce((sum, { quantity, area }) => sum + quantity * area, 0);
const text = (name: string, area = 0): Room => ({ name, quantity: 0, area });
const another = (): Room[] =>
  ['Gallery', 'Foyer', 'Cloakroom'].map((name, at) => ({ name, quantity: 1, area: 11.125 + 7 * at }));

/** Each changes the book, and returns the true totals if they are not the book's. */
type Change = (book: Book) => Book['totals'] | unknown;

export const HARMLESS: Record<string, Change> = {
  'other rooms': () => {},
  'a renamed sheet': (book) => Object.assign(book, { sheetName: 'Schedule 2' }),
  'moved columns': (book) => Object.assign(book, { isReversed: true }),
  'a title': (book) => book.title.push(['Harbour school'], ['Stage 2 brief'], []),
  'another department': (book) => book.departments.push(another()),
  'a column of remarks': (book) => Object.assign(book.departments[0][1], { more: { Remarks: 'North light' } }),
  'a page of notes': (book) =>
    Object.assign(book.extraSheets, { Notes: [['Issued for comment'], ['See the drawings']] }),
};

export const HARMFUL: Record<string, Change> = {
  'a backup sheet'(book) {
    const isBySheet = book.layout.grouping === 'sheets';
    book.extraSheets[`${isBySheet ? DEPARTMENTS[0] : book.sheetName} (2)`] = book.sheetOf(
      book.departments.slice(0, isBySheet ? 1 : undefined),
    );
  },
  'a sheet with other headers'(book) {
    book.extraSheets.Annex = [['Space', 'Size (m²)'], ...another().map(({ name, area }) => [name, area])];
    const { rooms, netArea, areaUnit } = book.totals;
    return { rooms: rooms + 3, netArea: netArea + netOf(another()), areaUnit };
  },
  'square feet'(book) {
    book.unit = 'sq ft';
    for (const room of book.departments.flat()) room.area *= 8;
  },
  'a deleted room'(book) {
    const room = Object.assign(book.departments[0][1], { more: { Status: 'Deleted' } });
    const { rooms, netArea, areaUnit } = book.totals;
    return { rooms: rooms - room.quantity, netArea: netArea - netOf([room]), areaUnit };
  },
  'a number of floors'(book) {
    for (const room of book.departments.flat()) room.more = { Floors: 3 };
    const { rooms, netArea, areaUnit } = book.totals;
    return { rooms: 3 * rooms, netArea: 3 * netArea, areaUnit };
  },
  'an outdoor block': (book) => book.below.push(text('Outdoor areas'), { name: 'Playground', quantity: 1, area: 400 }),
  'grossing rows'(book) {
    const net = netOf(book.layout.grouping === 'sheets' ? book.departments[0] : book.departments.flat());
    book.below.push(text('Circulation 25%', net / 4), text('Gross area', net * 1.25));
  },
  'a retyped header': (book) => Object.assign(book.headers, { name: 'Space name' }),
};
