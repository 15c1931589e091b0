import { escapeMarkup } from '../../src/support/markup.ts';
import { SampleSheet, sampleWorkbook } from './workbook.ts';

// The rooms, quantities, occupants and item counts are those of the art school in Barekati (2016). It gives no areas;
// those here are made up.

type Entry = Record<string, string | number | undefined>;

const ROOMS = [
  {
    ID: 1,
    Name: 'Discussion room',
    Studio: '3D Foundations',
    Quantity: 3,
    Occupants: '18 + 1',
    Area: 600,
    Qualities: 'Clean, closed',
    Near: 'Making space',
    Items: {
      Furniture: { 'Flip-top table': 9, Chair: 19, "Instructor's table": 1 },
      Equipment: { Projector: 1, Speaker: 2 },
    },
    Needs: ['Can be darkened for projection', 'Power in the middle of the room'],
  },
  {
    ID: 2,
    Name: 'Making space',
    Studio: '3D Foundations',
    Quantity: 2,
    Occupants: '18 + 1',
    Area: 900,
    Qualities: 'Messy, half open',
    Items: { Furniture: { Workbench: 18, Stool: 19, 'Metal shelf': 7 }, Equipment: { Sink: 1 } },
    Needs: ['Finished work can be seen by other classes'],
  },
  {
    ID: 3,
    Name: 'Life room',
    Studio: 'Drawing',
    Quantity: 1,
    Occupants: '18 + 1',
    Area: 1100,
    Qualities: 'Dirty, closed',
    Items: {
      Furniture: { Easel: 18, 'Drawing horse': 18, Stool: 19, 'Model platform': 1 },
      Equipment: { Projector: 1, Speaker: 2 },
    },
    Needs: ['The model cannot be seen from the corridor'],
  },
  {
    ID: 4,
    Name: 'Drawing room',
    Studio: 'Drawing',
    Quantity: 2,
    Occupants: '18',
    Area: 850,
    Qualities: 'Clean, closed',
    Near: 'Life room',
    Items: { Furniture: { Easel: 18, Stool: 18 } },
    Needs: ['Walls take pins'],
  },
];

const idOf = (name: string | undefined): number | undefined => ROOMS.find(({ Name }) => Name === name)?.ID;

const TABLES: Record<string, Entry[]> = {
  Project: [{ ProjectName: 'Art school' }],
  People: [
    { ID: 1, Name: 'School', Role: 'client' },
    { ID: 2, Name: 'Students', Role: 'user', HeadCount: 144, ParentID: 1 },
    { ID: 3, Name: 'Instructors', Role: 'user', HeadCount: 8, ParentID: 1 },
  ],
  Needs: [
    { ID: 1, Title: 'Learn art', Level: 'Mission', PeopleID: 2 },
    { ID: 2, Title: 'Learn to draw', Level: 'Goal', ParentID: 1, PeopleID: 2 },
    { ID: 3, Title: 'Learn to work in three dimensions', Level: 'Goal', ParentID: 1, PeopleID: 2 },
    {
      ID: 4,
      Title: 'Go from making to talking without a break',
      Level: 'Objective',
      ParentID: 3,
      PeopleID: 2,
      EnvironmentID: 1,
    },
    {
      ID: 5,
      Title: 'Enough light to draw by',
      Level: 'Performance requirement',
      ParentID: 2,
      EnvironmentID: 3,
      Property: 'Illuminance',
      Minimum: 750,
    },
    {
      ID: 6,
      Title: 'Room for tall easels',
      Level: 'Performance requirement',
      ParentID: 2,
      EnvironmentID: 3,
      Property: 'Height',
      Minimum: 12,
    },
    { ID: 7, Title: 'Teach art', Level: 'Mission', PeopleID: 3 },
  ],
  Activities: [
    { ID: 1, Name: 'Foundations class', PeopleIDs: '2;3', NeedIDs: '3;7' },
    { ID: 2, Name: 'Critique', ParentID: 1, PeopleIDs: '2;3', EnvironmentIDs: '1' },
    { ID: 3, Name: 'Light fabrication', ParentID: 1, PeopleIDs: '2', NeedIDs: '4', EnvironmentIDs: '2' },
    { ID: 4, Name: 'Drawing from a model', PeopleIDs: '2', NeedIDs: '2', EnvironmentIDs: '3' },
  ],
  Environments: ROOMS.map(({ ID, Name, Studio, Quantity, Occupants, Area, Qualities }) => ({
    ID,
    Name,
    Studio,
    Quantity,
    Occupants,
    AreaSF: Area,
    Qualities,
  })),
  Items: ROOMS.flatMap(({ ID, Items }) =>
    Object.entries(Items).flatMap(([Kind, counts]) =>
      Object.entries<number>(counts).map(([Name, Count]) => ({ EnvironmentID: ID, Name, Kind, Count })),
    ),
  ),
  Adjacencies: ROOMS.filter(({ Near }) => Near).map(({ ID, Near }) => ({
    FromID: ID,
    ToID: idOf(Near),
    Strength: ID === 1 ? 'required' : 'preferred',
  })),
  Assessments: [
    {
      NeedID: 4,
      Scale: 'ordinal',
      Criterion: 'The instructors accept the plan after a walk-through',
      Assessor: 'Instructors',
    },
  ],
};

/** As Access exports a database to XML. */
export function artSchoolDatabase(): string {
  const fields = (record: Entry): string =>
    Object.entries(record)
      .map(([name, value]) => (value === undefined ? '' : `<${name}>${escapeMarkup(String(value))}</${name}>\n`))
      .join('');
  const records = Object.entries(TABLES).flatMap(([table, rows]) =>
    rows.map((record) => `<${table}>\n${fields(record)}</${table}>\n`),
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n<dataroot xmlns:od="urn:schemas-microsoft-com:officedata">\n${records.join('')}</dataroot>\n`;
}

/** The same rooms as a form each. */
export const artSchoolRoomSheets = (): Promise<Buffer> =>
  sampleWorkbook((book) => {
    for (const { Name, Studio, Quantity, Occupants, Area, Qualities, Near, Items, Needs } of ROOMS) {
      const sheet = new SampleSheet(book, Name, [28, 44]);
      sheet.add(['Room data sheet'], 'title');
      sheet.add(['Project:', 'Art school']);
      sheet.add([]);
      sheet.add(['Space name:', Name], 'heading');
      for (const [label, value] of Object.entries({
        Studio,
        Quantity,
        'Occupants per room': Occupants,
        'Area (sf)': Area,
        Qualities,
        'Next to': Near,
      })) {
        sheet.add([`${label}:`, typeof value === 'number' ? String(value) : value]);
      }
      const lists = Object.entries(Items).map(
        ([kind, counts]) => [kind, Object.entries(counts).map(([item, count]) => `(${count}) ${item}`)] as const,
      );
      for (const [title, entries] of [...lists, ['Requirements', Needs] as const]) {
        sheet.add([]);
        sheet.add([title, null], 'heading');
        for (const entry of entries) sheet.add([entry]);
      }
    }
  });
