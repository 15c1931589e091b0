import { expect, test } from 'vitest';
import { folderWith, ufpor } from '../support/cli.ts';
import { convertBytes, flags, xlsx, yamlOf } from '../support/convert.ts';

type Sheets = Parameters<typeof xlsx>[0];

async function inferred(sheets: Sheets, options = {}) {
  const conversion = await convertBytes(await xlsx(sheets), {
    infer: true,
    projectId: 'x',
    only: ['mapping.yaml'],
    ...options,
  });
  const groups = conversion.program?.environments.filter(({ kind }) => kind !== 'space').map(({ name }) => name.value);
  const { status, totals } = conversion.report;
  return { conversion, status, rooms: totals?.rooms, netArea: totals?.netArea, groups };
}

const column = (...lines: string[]) => ({ Rooms: lines.map((line) => [line]) });

test.each<[string, Sheets, rooms: number, netArea: number, groups: string[]]>([
  ['no header', 'Office | 12.5 m²\nStore | 8 m²\nKitchen | 14 m²', 3, 34.5, []],
  [
    'a language that is not known',
    'Veshk | Dor | Plaeth m² | Zum m²\nOrla | 2 | 12 | 24\nKesh | 3 | 7 | 21\nTavi | 1 | 30 | 30\nMorn | | | 75',
    6,
    75,
    [],
  ],
  [
    'totals above their storeys',
    '층별 | 명칭 | 면적(㎡)\n계 | | 170\n1층 | 소계 | 125\n | 사무실 | 30\n | 열람실 | 95\n2층 | 소계 | 45\n | 창고 | 20\n | 강의실 | 25',
    4,
    170,
    ['1층', '2층'],
  ],
  [
    'a heading over each header',
    'East\nRoom | Area m²\nLab | 30\nStore | 5\nWest\nRoom | Area m²\nWard | 40\nToilet | 4',
    4,
    79,
    ['East', 'West'],
  ],
  [
    'a heading over each header and its units',
    'East\nVeshk | Plaeth | Drovak\n | m² | €\nLab | 30 | 900\nStore | 5 | 120\nWest\nVeshk | Plaeth | Drovak\n | m² | €\nWard | 40 | 1500\nToilet | 4 | 170',
    4,
    79,
    ['East', 'West'],
  ],
  [
    'a heading over each header of two rows',
    'East\n | Size\nRoom | Area m²\nLab | 30\nStore | 5\n | 35\nWest\n | Size\nRoom | Area m²\nWard | 40\nToilet | 4\n | 44',
    4,
    79,
    ['East', 'West'],
  ],
  [
    'a heading in each header',
    'East | Qty | Each m² | Total m²\nLab | 1 | 30 | 30\nStore | 2 | 5 | 10\nWest | Qty | Each m² | Total m²\nWard | 1 | 40 | 40\nToilet | 3 | 4 | 12',
    7,
    92,
    ['East', 'West'],
  ],
  [
    'a stepped outline',
    'Zone | | Room | Area m²\nPublic\n | Arrival\n | | Lobby | 50\n | | Shop | 20\nStaff\n | Work\n | | Office | 12',
    3,
    82,
    ['Public', 'Arrival', 'Staff', 'Work'],
  ],
  [
    'areas spread over columns',
    'Raum | NUF 1 m² | NUF 2 m² | NUF 3 m²\nBüro | | 24 |\nTeeküche | 8 | |\nLabor | | | 40\nFlur | 11 | |\nWerkstatt | | | 30\nSekretariat | | 18 |',
    6,
    131,
    [],
  ],
  [
    'no quantities but the ratio of two areas',
    'Room | Area each m² | Total m²\nOffice | 12 | 48\nStore | 5 | 10\nHall | 90 | 90',
    7,
    148,
    [],
  ],
  [
    'sides and a count',
    'Space | Length (m) | Width (m) | How many | Area (m²)\nDorm | 6 | 4 | 6 | 144\nKitchen | 6 | 5 | 1 | 30\nShower | 3 | 2 | 2 | 12',
    9,
    186,
    [],
  ],
  [
    'a second table that holds no areas',
    'Room | Area m²\nLab | 30\nHall | 9\n\nSubject | Number of books\nScience | 2100\nFiction | 340',
    2,
    39,
    [],
  ],
  [
    'a ratio under the total',
    'Room | Qty | Each m² | Total\nBedroom | 8 | 20 | 160\nLounge | 1 | 40 | 40\nTotal net | | | 200\nNet area per bed | | | 25',
    9,
    200,
    [],
  ],
  [
    'lists side by side',
    'PUBLIC | SF | | STAFF | SF\nLobby | 400 | | Office | 120\nCafe | 900 | | Lockers | 240',
    4,
    1660,
    ['PUBLIC', 'STAFF'],
  ],
  [
    'storeys under a header that is not known',
    'Xq | Raum | Fläche m²\nEG | Büro | 20\nEG | Lager | 8\nOG | Labor | 31\nOG | WC | 4',
    4,
    63,
    ['EG', 'OG'],
  ],
  [
    'a list with bullets',
    column('Programme', '• Lobby – 45 m²', '• Office 2: 12.5 m²', '• Store (8 m²)', 'Total: 65.5 m²'),
    3,
    65.5,
    [],
  ],
  [
    'a table pasted into one column',
    column('| Space | Qty | Area each (m²) |', '|---|---|---|', '| Lobby | 1 | 50 |', '| Office | 4 | 12 |'),
    5,
    98,
    [],
  ],
  [
    'keys that lead to names',
    {
      Levels: 'ID | Level\n1 | Basement\n2 | Ground',
      Rooms: 'Room | Level | Area m²\nOffice | 2 | 12\nArchive | 1 | 8\nClassroom | 2 | 60',
    },
    3,
    80,
    ['Ground', 'Basement'],
  ],
  [
    'people in place of a quantity',
    'Space | Each m² | Basis | Qty | Total m²\nHall | 3 | per person | 40 | 120\nOffice | 12 | per room | 2 | 24\nStore | 8 | per room | 3 | 24',
    6,
    168,
    [],
  ],
  [
    'sizes that show the unit',
    'Room | Area\nOffice | 12\nToilet | 4\nClassroom | 60\nKitchenette | 6\nMeeting room | 20\nBedroom | 14',
    6,
    116,
    [],
  ],
  [
    'outdoor areas below the total',
    'Room | Area m²\nLab | 30\nHall | 9\nTotal net | 39\nOutdoor spaces\nYard | 400\nParking | 75\nTotal outdoor | 475',
    2,
    39,
    [],
  ],
  [
    'a deleted room that the total leaves out',
    'Room | Status | Area m²\nLab | New | 30\nHall | Deleted | 9\nStore | New | 5\nTotal | | 35',
    2,
    35,
    [],
  ],
])('a sheet with %s is read without a question', async (_, sheets, rooms, netArea, groups) => {
  expect(await inferred(sheets)).toMatchObject({ status: 'converted', rooms, netArea, groups });
});

test('a field of a split cell leads back to that cell', async () => {
  const { conversion } = await inferred(column('Lobby – 45 m²', 'Office – 12 m²'));
  expect(conversion.program.environments[1].figures[0].unitArea.source).toBe('Rooms!A2');
});

test('a rival that no other question offers is a choice, and its answer is kept', async () => {
  const sheet =
    'Room | No. of | Minimum m² each | Preferred m² each\nHall | 1 | 120 | 150\nKitchen | 1 | 16 | 22\nWCs | 2 | 10 | 12\nTotal | | 156 | 196';
  const first = await inferred(sheet);
  const question = first.conversion.report.questions.find(({ id }) => id === 'reading');
  expect(question?.choices.map(({ totals }) => totals.netArea).sort()).toEqual([156, 196]);
  const answered = await inferred(sheet, { answers: { reading: '2' } });
  const again = await convertBytes(await xlsx(sheet), {
    mapping: yamlOf(answered.conversion),
    projectId: 'x',
    only: [],
  });
  expect([answered.netArea, again.report.totals.netArea]).toEqual([
    question.choices[1].totals.netArea,
    answered.netArea,
  ]);
  expect(flags(again.report)).not.toContain('A2 reading-assumed');
});

test('rooms are named from their descriptions, and not from their codes', async () => {
  const { conversion } = await inferred('Space ID | Description | Area m²\nA/0/1 | Reception | 31\nA/0/2 | Office | 9');
  expect(conversion.program.environments.map(({ name, number }) => [number.value, name.value])).toEqual([
    ['A/0/1', 'Reception'],
    ['A/0/2', 'Office'],
  ]);
});

test('a number in brackets after a plural is taken for a count, and asked about', async () => {
  const sheet = 'Room | Area sf\nHall | 900\nClassrooms (5) | 320 each\nOffice (2) | 100';
  expect(await inferred(sheet)).toMatchObject({ status: 'needs-review', rooms: 7, netArea: 2600 });
});

test.each([
  'Raum | Fläche m²\nHalle | 90\nKlassenräume (5) | je 60',
  'Locale | Superficie m²\nAtrio | 90\nAule (5) | 60',
])('a number in brackets is asked about in any language: %j', async (sheet) => {
  expect(await inferred(sheet)).toMatchObject({ status: 'needs-review', rooms: 2, netArea: 150 });
  const answers = { 'count-in-name': 'each' };
  expect(await inferred(sheet, { answers })).toMatchObject({ status: 'converted', rooms: 6, netArea: 390 });
});

test('a draft that comes back with a presumed choice is not trusted until that is answered', async () => {
  const sheet = 'Room | Status | Area m²\nLab | New | 30\nHall | Deleted | 9\nStore | New | 5';
  const again = async ({ conversion }) =>
    (await convertBytes(await xlsx(sheet), { mapping: yamlOf(conversion), projectId: 'x', only: [] })).report;
  const first = await inferred(sheet);
  const unanswered = await again(first);
  expect([unanswered.status, unanswered.totals.netArea]).toEqual(['needs-review', 35]);
  expect(flags(unanswered)).toContain('draft-unanswered');
  const [{ id, choices }] = first.conversion.report.questions;
  expect((await again(await inferred(sheet, { answers: { [id]: choices[0].id } }))).status).toBe('converted');
});

test('an area in place of a quantity is that of one room', async () => {
  const sheet =
    'Room | Qty | Area each m²\nOffice | 4 | 12\nStore | 2 | 5\nLab | 1 | 30\nWard | 3 | 20\nHall | 15 m² |';
  expect(await inferred(sheet)).toMatchObject({ rooms: 11, netArea: 163 });
});

test('a first room with a code for a number is no part of the header', async () => {
  const sheet =
    'Room number | Room name | Level\nBRN5 | BEDROOM | 1st Floor\nCRA01 | CONFERENCE ROOM | 1st Floor\n104 | Hall | 1st Floor\n204 | Office | 2nd Floor';
  expect(await inferred(sheet)).toMatchObject({ rooms: 4 });
});

test('suggest --explain shows the finalists, and what each scored for', async () => {
  const at = folderWith({ 'a.csv': 'Room,Qty,Each m²,Total m²\nLab,2,30,60\nStore,3,5,15\n' });
  const { stdout } = await ufpor(['suggest', at('a.csv'), '--explain']);
  expect(stdout).toMatch(
    /^1\. Score [\d.]+, taken: 2 lines .*"Qty" \(B\) × "Each m²" \(C\)\n[\s\S]*\+3\.0 {2}quantityWord[\s\S]*\n2\. Score/,
  );
});

test('a long run of lines that read like totals is judged in one pass', async () => {
  const lines = Array.from({ length: 200 }, (_, at) => [`Net lettable unit ${at + 1}`, 40 + at]);
  const { rooms } = await inferred({ Rooms: [['Room', 'Area m²'], ['Office', 12], ...lines] });
  expect(rooms).toBe(201);
});

test('a table that only links rooms to something else is not the program', async () => {
  const { conversion, netArea } = await inferred({
    Space_Schedule_Links: 'Space_ID | Schedule_ID\n1 | 4\n2 | 4\n3 | 5',
    SpaceIndex: 'nIndex | Name | Floor area m²\n1 | Office | 12\n2 | Store | 6\n3 | Kitchen | 10',
  });
  expect([netArea, conversion.program.environments[0].name.source]).toEqual([28, 'SpaceIndex!B2']);
});

test("the project's name right above the header is no part of it, and a total says which row it still includes", async () => {
  const sheet = `Project,Elm Street library
Department,No.,Room,Qty,Area m2,Total m2,Status
Public,101,Reading room,1,120,120,
Public,102,Study room,3,10,30,
Public,103,Cafe,1,40,40,Deleted
Staff,201,Office,2,12,24,
,,Total,,,214,`;
  const answers = { 'dropped-status': 'leave-out' };
  const conversion = await convertBytes(Buffer.from(sheet), { infer: true, only: ['mapping.yaml'], answers });
  expect(yamlOf(conversion).text).toContain('department: Department');
  expect(conversion.program.project.name.value).toBe('Elm Street library');
  expect(conversion.report.findings.map(({ message }) => message).join()).toContain(
    'It includes row 5, which the mapping leaves out.',
  );
});
