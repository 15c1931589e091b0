import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Conversion, ConvertOptions } from '../../src/index.ts';
import { Model } from '../../src/program/model.ts';
import { program as randomProgram } from '../outputs/random-program.ts';
import { convertBytes, convertFile, fileOf, xlsx } from '../support/convert.ts';
import { cases } from '../support/effort.ts';

/** Converts sheets as a dropped file. Each line is `number department/name quantity×area`. */
async function dropped(sheets: Parameters<typeof xlsx>[0], options: ConvertOptions = {}) {
  const { report, program } = await convertBytes(await xlsx(sheets), { only: [], ...options });
  const model = new Model(program);
  const lines = model.lines().map((line) => {
    const { quantity, unitArea } = line.figures?.[0] ?? {};
    const path = model.pathOf(line).join('/');
    return `${line.number?.value ?? '-'} ${path} ${quantity?.value}×${unitArea?.value ?? '?'}`;
  });
  return {
    status: report.status,
    mapping: report.mapping.name,
    unit: program.areaUnit,
    asked: report.questions.map(({ id }) => id),
    errors: report.findings.filter(({ severity }) => severity === 'error').map(({ code }) => code),
    lines,
    storeys: program.environments.filter(({ kind }) => kind === 'storey').map(({ name }) => name.value),
    model,
  };
}

const converted = (mapping: string, rest: object) => ({ status: 'converted', mapping, asked: [], ...rest });

describe('COBie', () => {
  const book = (unit: string) => ({
    Facility: `Name | LinearUnits | AreaUnits\nDepot | millimeters | ${unit}`,
    Space: `
      Name | Category | FloorName | Description | UsableHeight | GrossArea | NetArea
      G1   | n/a      | Ground    | Hall        | 2700         | 26        | 24
      G2   | Office   | Ground    | n/a         | n/a          | 13        | n/a
      F1   | Office   | First     | Studio      | 0            | 50        | 48`,
    Zone: `
      Name  | Category   | SpaceNames
      Admin | Department | G1, G2
      Fire  | Fire Zone  | G1
      Fire  | Fire Zone  | F1
      Light | Lighting   | G1`,
    Type: 'Name | NominalLength | NominalWidth\nDesk | 5 | 2\nChair | 2 | 2\nShelf | 3 | 1\nTable | 8 | 4',
  });

  test('gives rooms, storeys, departments and zones', async () => {
    const result = await dropped(book('square meters'));
    const lines = ['G1 Admin/Hall 1×24', 'G2 Admin/G2 1×13', 'F1 Studio 1×48'];
    expect(result).toMatchObject(converted('cobie', { unit: 'm2', lines, storeys: ['Ground', 'First'] }));
    const { model } = result;
    const [hall] = model.lines();
    expect(model.lines().map(({ zone }) => model.get('environments', zone)?.name.value)).toEqual([
      'Fire',
      undefined,
      'Fire',
    ]);
    expect([model.name, hall.height.value, hall.category]).toEqual(['Depot', 2.7, undefined]);
    expect(hall.properties).toMatchObject([{ name: 'Other zones', value: 'Light' }]);
  });

  test.each(['squarefeet', 'SQUARE_FOOT'])('takes the unit %s from the sheet Facility', async (unit) => {
    expect(await dropped(book(unit))).toMatchObject(converted('cobie', { unit: 'ft2' }));
  });

  test.each(['n/a', 'squaremillimeters'])('asks where the unit is %s, and takes the answer', async (unit) => {
    expect(await dropped(book(unit))).toMatchObject({ status: 'needs-review', asked: ['unit'] });
    expect(await dropped(book(unit), { answers: { unit: 'ft2' } })).toMatchObject(converted('cobie', { unit: 'ft2' }));
  });

  test('asks where a mapping states another unit than the cell', async () => {
    const mapping = { name: 'ours.yaml', text: 'version: 2\nname: ours\nextends: cobie\nunits: { area: m2 }' };
    expect(await dropped(book('squarefeet'), { mapping })).toMatchObject({ status: 'needs-review', asked: ['unit'] });
  });

  test('the sheet Space alone', async () => {
    const sheet =
      'Name | Category | FloorName | Description | NetArea (m2)\n1 | A | L1 | Lab | 12\n2 | A | L1 | WC | 4\nTotal | | | | 16';
    expect(await dropped(sheet)).toMatchObject(converted('cobie-spaces', { lines: ['1 Lab 1×12', '2 WC 1×4'] }));
  });
});

describe('Revit', () => {
  const schedule = (text: string) => dropped(`Room Schedule\n${text}`);

  test.each(['Room Schedule', 'Brief check'])('Program Area beats Area in "%s"', async (title) => {
    const text =
      'Number | Name | Program Area | Area\n1 | Lab | 30 m² | 31 m²\n2 | WC | 5 m² | Not Placed\nGrand total: 2';
    expect(await dropped(`${title}\n${text}`)).toMatchObject({
      status: 'converted',
      lines: ['1 Lab 1×30', '2 WC 1×5'],
    });
  });

  test('rooms that are not placed, not enclosed or redundant have no area', async () => {
    const result = await schedule(`Number | Name | Level | Area
      1 | Lab | L1 | 30 m²
      2 | Store | Not Placed | Not Placed
      3 | Hall | L1 | Redundant Room
      4 | WC | L1 | Not Enclosed
      Grand total: 4`);
    const lines = ['1 Lab 1×30', '2 Store 1×?', '3 Hall 1×?', '4 WC 1×?'];
    expect(result).toMatchObject(converted('revit-room-schedule', { lines, storeys: ['L1'] }));
  });

  test('a room without a number is no footer, even if it equals the rooms above', async () => {
    const text =
      'Number | Name | Area\n1 | Lab | 12 m²\n2 | WC | 12 m²\n | Meeting | 24 m²\n | Subtotal | 48 m²\nGrand total: 3 | | 48 m²';
    const lines = ['1 Lab 1×12', '2 WC 1×12', '- Meeting 1×24'];
    expect(await schedule(text)).toMatchObject(converted('revit-room-schedule', { lines }));
  });

  test("a footer's title may stand in the column of names", async () => {
    const text = 'Name | Number | Area\nEast\nLab | 1 | 30 m²\nWC | 2 | 5 m²\nEast | | 35 m²';
    const lines = ['1 East/Lab 1×30', '2 East/WC 1×5'];
    expect(await schedule(text)).toMatchObject(converted('revit-room-schedule', { lines }));
  });

  const counted = 'Number | Name | Count | Area\n<varies> | Office | 6 | 72 m²\n100 | Lobby | 1 | 42 m²';

  test('not itemized, the area is that of all rooms of a row', async () => {
    const result = await schedule(`${counted}\nGrand total: 7 | | 7 | 114 m²`);
    expect(result).toMatchObject(converted('revit-room-counts', { lines: ['- Office 6×12', '100 Lobby 1×42'] }));
  });

  test('without a total of the areas, it could be that of one, which is asked', async () => {
    expect(await schedule(counted)).toMatchObject({ status: 'needs-review', asked: ['count-column'] });
  });

  test.each([
    ['Room Schedule\nNumber | Name | Area\n<varies> | Office | 72 m²\n100 | Lobby | 42 m²', 'rooms-uncounted'],
    ['Rooms\nName | Level | Area\nOffice | <varies> | 72 m²\nLobby | L1 | 42 m²', 'rooms-uncounted'],
    ['Room Schedule\nNumber | Name | Area\n | Office | 72 m²\n100 | Lobby | 42 m²\nGrand total: 7', 'count-mismatch'],
    ['Rooms\nName | Area\nOffice | 72 m²\nLobby | 42 m²\nWC | 9 m²\nGrand total: 7 | 123 m²', 'rooms-unlisted'],
  ])('not itemized and without a count, it is never converted: %#', async (text, code) => {
    expect(await dropped(text)).toMatchObject({ status: 'needs-review', errors: expect.arrayContaining([code]) });
  });

  test.each([3, 123])('"Grand total: %i" is the number of rows or their area', async (total) => {
    const { errors } = await dropped(`Name | Area\nOffice | 72 m²\nLobby | 42 m²\nWC | 9 m²\nGrand total: ${total}`);
    expect(errors).toEqual([]);
  });
});

test('Archicad, with stories and categories that are shown once', async () => {
  const result = await dropped(`
    Home Story | Zone Category | Zone Number | Zone Name | Measured Area | Calculated Area
    Ground     | Living        | Z1          | Kitchen   | 20.50 m²      | 20.50 m²
               |               | Z2          | Bedroom   | 12.00 m²      | 12.00 m²
    First      | Service       | Z3          | Attic     | 9.00 m²       | 4.50 m²
               |               |             |           | 41.50 m²      | 37.00 m²`);
  const lines = ['Z1 Living/Kitchen 1×20.5', 'Z2 Living/Bedroom 1×12', 'Z3 Service/Attic 1×9'];
  expect(result).toMatchObject(converted('archicad-zone-list', { lines, storeys: ['Ground', 'First'] }));
});

test('IFC attributes as headers, with a storey among the rows and a sum below them', async () => {
  const result = await dropped(`
    GlobalId | class             | Name | LongName | storey.Name | Qto_SpaceBaseQuantities.NetFloorArea (m2)
    a        | IfcBuildingStorey | L1   | Ground   | -           | -
    b        | IfcSpace          | 101  | Lab      | L1          | 30.4
    c        | IfcSpace          | 102  | -        | L1          | 20.1
             |                   |      |          |             | Sum: 50.5`);
  const lines = ['101 Lab 1×30.4', '102 102 1×20.1'];
  expect(result).toMatchObject(converted('ifc-attributes', { lines, storeys: ['L1'] }));
});

test.each([
  'Name | Area (m2)\nLab | 30\nWC | 4',
  'Number | Name | Count | Program Area | Area\n1 | Lab | 2 | 30 m² | 31 m²\n2 | WC | 1 | 4 m² | 5 m²',
  'Zone Name | Room | Calculated Area (m2)\nEast | Lab | 30\nEast | WC | 4',
  'Name | Floor Name | Description | Category | Net Area (m2)\nLab | L1 | Wet | A | 30\nWC | L1 | Small | B | 4',
  'Name | Long Name | Area (m2)\nLab | Wet laboratory | 30\nWC | Toilet | 4',
])("a firm's own sheet is left to inference: %#", async (sheet) => {
  expect((await dropped(sheet)).mapping).toBe('inferred');
});

describe.each([
  ['cobie.xlsx', 'cobie'],
  ['scie.xlsx', 'scie'],
  ['rooms.xlsx', 'ufpor-rooms'],
])('our own %s, read back', (file, mapping) => {
  const readBack = (first: Conversion) => convertBytes(fileOf(first, file), { only: [] }, file);
  const only = [file] as ConvertOptions['only'];

  test.each(['art-school.xml', 'precinct.xlsx', 'hospital.xlsx', 'law-office.xlsx'])('is %s again', async (sample) => {
    const first = await convertFile(`samples/${sample}`, { only });
    const again = await readBack(first);
    const roomsOf = ({ program }: Conversion) =>
      new Model(program).rooms.map(({ number, line, area }) => `${number} ${line.name.value} ${area}`).toSorted();
    expect(again.report).toMatchObject({ status: 'converted', mapping: { name: mapping }, questions: [] });
    expect([again.program.areaUnit, roomsOf(again)]).toEqual([first.program.areaUnit, roomsOf(first)]);
  });

  test('has the same rooms and areas for any program', () =>
    fc.assert(
      fc.asyncProperty(randomProgram, async (program) => {
        const areasOf = (each: typeof program) => new Model(each).rooms.map(({ area }) => area).toSorted();
        fc.pre(areasOf(program).some(Boolean));
        const again = await readBack(await convertBytes(JSON.stringify(program), { only }));
        expect([again.report.status, again.report.findings.filter(({ severity }) => severity === 'error')]).toEqual([
          'converted',
          [],
        ]);
        expect([again.program.areaUnit, areasOf(again.program)]).toEqual([program.areaUnit, areasOf(program)]);
      }),
      { numRuns: cases({ quick: 5, all: 15 }) },
    ));
});
