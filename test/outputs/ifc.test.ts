import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { IFCRELDEFINESBYPROPERTIES } from 'web-ifc';
import { attributeText, unwrap, withModel } from '../../src/ifc/open-model.ts';
import { real, text } from '../../src/ifc/step.ts';
import { Model } from '../../src/program/model.ts';
import { convertBytes, convertFile, fileOf, flags, mapping, read, xlsx } from '../support/convert.ts';
import { cases } from '../support/effort.ts';
import { meshSpaces } from '../support/ifc.ts';
import { program as randomProgram } from './random-program.ts';

const FIELDS =
  'number: { header: No, optional: true }, department: { header: Unit, optional: true }, name: Room, quantity: { header: Qty, optional: true }, unitArea: Area';
const PLAIN = `tables: [{ holds: spaces, fields: { ${FIELDS} } }]`;
const ifcOf = async (sheet: Parameters<typeof xlsx>[0], body = PLAIN, options = {}) =>
  fileOf(
    await convertBytes(await xlsx(sheet), { mapping: mapping(body), only: ['program.ifc'], ...options }),
    'program.ifc',
  );
const stored = (program: object) => JSON.parse(JSON.stringify({ ...program, source: null }));

test.each(['IFC4', 'IFC4X3', 'IFC2X3'] as const)('any program comes back identical from %s', (ifcSchema) =>
  fc.assert(
    fc.asyncProperty(randomProgram, async (program) => {
      const written = await convertBytes(JSON.stringify(program), { ifcSchema, only: ['program.ifc'] });
      const ifc = fileOf(written, 'program.ifc');
      const back = await convertBytes(ifc, { only: [] });
      expect(stored(back.program ?? back.report)).toEqual(stored(program));
      expect(flags(back.report)).not.toContain('model-edited');
      const ids = [...ifc.toString().matchAll(/^#\d+=\w+\('([0-3][\w$]{21})',/gm)].map(([, id]) => id);
      expect(new Set(ids).size).toBe(ids.length);
    }),
    { numRuns: cases({ quick: 8, all: 25 }), endOnFailure: true },
  ),
);

test('a space has its number as Name and its name as LongName', async () => {
  expect(await meshSpaces(await ifcOf('No | Room | Area\n101 | Office | 12'))).toMatchObject([
    { number: '101', name: 'Office' },
  ]);
});

test('a box has the stated proportions and height, and the colour of its department', async () => {
  const ifc = await ifcOf(
    `Unit | Room | Area | H\nA | Lab | 8 x 3 m | 4\nA | Store | TBD |\nB | Hall | 9 |`,
    PLAIN.replace('name: Room', 'name: Room, height: H'),
  );
  const spaces = await meshSpaces(ifc);
  expect(spaces.map(({ min, max }) => max.map((end, axis) => Number((end - min[axis]).toFixed(3))))).toEqual([
    [8, 3, 4],
    [1, 1, 3],
    [3, 3, 3],
  ]);
  expect(spaces.map(({ colour }) => colour === spaces[0].colour)).toEqual([true, true, false]);
  expect(ifc.toString().match(/Nominal box/g)).toHaveLength(1);
});

test('rooms taller than their storey do not reach into those above', async () => {
  const body =
    'tables: [{ holds: spaces, fields: { storey: Floor, elevation: Z, name: Room, unitArea: Area, height: H } }]';
  const [hall, office] = await meshSpaces(
    await ifcOf('Floor | Z | Room | Area | H\nG | 0 | Hall | 100 | 8\n1 | 3 | Office | 9 | 3', body),
  );
  expect([office.min[2], office.min[1] > hall.max[1]]).toEqual([expect.closeTo(3), true]);
});

describe('identity', () => {
  const rooms = async (sheet: string, options = {}) => {
    const { model } = await read(`Unit | Room | Qty | Area\n${sheet}`, PLAIN, options);
    return new Map(model.rooms.map(({ key, globalId, number }) => [key, { globalId, number }]));
  };

  test('GlobalIds and made-up numbers survive inserted, deleted and reordered rows, and changed figures', async () => {
    const before = await rooms('A | Lab | 2 | 30\nA | Store | 1 | 5\nB | Store | 1 | 5\nB | Gone | 1 | 1');
    const after = await rooms('B | New | 1 | 9\nB | STORE | 1 | 7\nA | Store | 3 | 5\nA | Lab | 2 | 35', {
      units: 'ft2',
    });
    before.delete('space:b/gone');
    expect(before.size).toBe(4);
    for (const [key, room] of before) expect(after.get(key)).toEqual(room);
  });

  test('so do those of property sets and relationships', async () => {
    const idsIn = async (sheet: string) =>
      [...(await ifcOf(`Unit | Room | Area\n${sheet}`)).toString().matchAll(/\('([0-3][\w$]{21})',/g)].map(
        ([, id]) => id,
      );
    expect(await idsIn('A | New | 9\nA | Store | 6\nA | Lab | 31')).toEqual(
      expect.arrayContaining(await idsIn('A | Lab | 30\nA | Store | 5')),
    );
  });

  test('they are well formed, and differ between projects', async () => {
    const [[one], [other]] = await Promise.all(
      ['a', 'b'].map(async (projectId) => [...(await rooms('A | Lab | 1 | 30', { projectId })).values()]),
    );
    expect(one.globalId).toMatch(/^[0-3][0-9A-Za-z_$]{21}$/);
    expect(one.globalId).not.toBe(other.globalId);
  });

  test('rooms that nothing tells apart get an ordinal', async () => {
    expect([...(await rooms('A | Bay | 1 | 4\nA | Bay | 1 | 5')).keys()]).toEqual(['space:a/bay', 'space:a/bay ~2']);
  });
});

test('reals always have a point, and the header has its seven attributes', async () => {
  expect([12, 0.5, 1e-7, 1.5e-7, 1e21, -3].map(real)).toEqual(['12.', '0.5', '1.E-7', '1.5E-7', '1.E+21', '-3.']);
  expect((await ifcOf('Room | Area\nLab | 30')).toString()).toMatch(
    /^FILE_NAME\('program.ifc','2026-01-31T09:00:00',\(''\),\(''\),'[^']+','ufpor - ufpor - [\d.]+',''\);$/m,
  );
});

test('text is written in ASCII, and reads back', async () => {
  const name = "Director's \\ café 🧊";
  expect(text(`${name}\n`)).toBe("'Director''s \\\\ caf\\X2\\00E9\\X0\\ \\X4\\0001F9CA\\X0\\\\X2\\000A\\X0\\'");
  const ifc = await ifcOf(`Room | Area\n${name} | 9`);
  expect([ifc.every((byte) => byte < 128), (await meshSpaces(ifc))[0].name]).toEqual([true, name]);
});

test('the brief is there as ordinary entities and standard sets', async () => {
  const ifc = fileOf(await convertFile('samples/art-school.xml', { only: ['program.ifc'] }), 'program.ifc').toString();
  const count = (type: string) => ifc.match(new RegExp(`=${type}\\(`, 'g'))?.length;
  expect(
    [
      'IFCZONE',
      'IFCOCCUPANT',
      'IFCACTOR',
      'IFCTASK',
      'IFCAPPROVAL',
      'IFCFURNITURETYPE',
      'IFCBUILDINGELEMENTPROXYTYPE',
    ].map(count),
  ).toEqual([2, 2, 1, 4, 1, 9, 3]);
  expect(ifc).toContain(".GREATERTHANOREQUALTO.,'Needs!H6',IFCREAL(750.)");
  expect(ifc).toContain("IFCPROPERTYSINGLEVALUE('Illuminance',$,IFCILLUMINANCEMEASURE(750.),$)");
  expect(ifc).toContain("IFCPROPERTYSINGLEVALUE('OccupancyNumber',$,IFCCOUNTMEASURE(19),$)");
  expect(ifc).toContain("IFCPROPERTYSINGLEVALUE('Unit area','Environments!F2',IFCAREAMEASURE(600.),$)");
});

describe('in a design tool', () => {
  const sourced = <T>(value: T) => ({ value, source: 'mapping' });

  /** Ten rooms with as many scenarios, and as many needs of each kind, as `count`. Each has a name of its own. */
  function programOf(count: number) {
    const each = <T>(make: (index: number) => T, length = count) => Array.from({ length }, (_, index) => make(index));
    const scenarios = each((index) => ({ name: `Year ${index}`, time: 'future' }), count / 20);
    const figures = scenarios.map(({ name }, index) => ({
      scenario: name,
      quantity: sourced(1),
      unitArea: sourced(10 + index),
    }));
    const need = (kind: string, index: number) => ({
      id: `${kind} ${index}`,
      kind,
      name: sourced(`A ${kind} ${index}`),
      strength: 'required',
      subject: `room ${index % 10}`,
    });
    return {
      formatVersion: 1,
      source: { file: 'a.json', sha256: '', modified: '2026-01-31T09:00:00.000Z' },
      project: { id: 'a' },
      contact: {},
      areaUnit: 'm2',
      areaBasis: 'net',
      scenarios,
      scenario: 'Year 1',
      environments: each((index) => ({ id: `room ${index}`, kind: 'space', name: sourced('Lab'), figures }), 10),
      types: each((index) => ({ id: `item ${index}`, kind: 'equipment', name: sourced(`Item ${index}`) })),
      people: [],
      activities: [],
      needs: [
        ...each((index) => need('statement', index)),
        ...each((index) => ({ ...need('property', index), property: `Gas ${index}`, minimum: sourced(2) })),
        ...each((index) => ({ ...need('quantity', index), type: `item ${index}`, quantity: sourced(3) })),
      ],
      assessments: each((index) => ({
        id: `test ${index}`,
        name: sourced(`Test ${index}`),
        need: `statement ${index}`,
        scale: 'nominal',
      })),
    };
  }
  const written = async (program: object) =>
    fileOf(await convertBytes(JSON.stringify(program), { only: ['program.ifc'] }), 'program.ifc');

  /** Every value as `set.property`, with the objects that its set is attached to. */
  const valuesIn = (ifc: Buffer) =>
    withModel(ifc, ({ all, follow }) =>
      all(IFCRELDEFINESBYPROPERTIES).flatMap(({ RelatedObjects, RelatingPropertyDefinition }) => {
        const [set] = follow(RelatingPropertyDefinition);
        const objects = follow(RelatedObjects).map(({ LongName }) => attributeText(LongName));
        return follow(set.HasProperties ?? set.Quantities).map(({ Name, NominalValue }) => ({
          pair: `${attributeText(set.Name)}.${attributeText(Name)}`,
          value: unwrap(NominalValue),
          objects,
        }));
      }),
    );
  const valuesOf = async (ifc: Buffer, room: string) =>
    Object.fromEntries(
      (await valuesIn(ifc)).filter(({ objects }) => objects.includes(room)).map(({ pair, value }) => [pair, value]),
    );

  test('thousands of needs make no more parameters than hundreds, and all come back', async () => {
    const parameters = async (ifc: Buffer) => new Set((await valuesIn(ifc)).map(({ pair }) => pair)).size;
    const [few, many] = [await written(programOf(120)), await written(programOf(1000))];
    const count = await parameters(many);
    expect(count).toBe(await parameters(few));
    expect(count).toBeLessThan(300);
    expect(stored((await convertBytes(many, { only: [] })).program ?? {})).toEqual(stored(programOf(1000)));
  });

  test('a space has the figures of the exported scenario, and names the needs that have no property', async () => {
    const program = programOf(120);
    program.environments[0].name = sourced('First');
    program.environments[9].name = sourced('Last');
    const ifc = await written(program);
    expect(await valuesOf(ifc, 'First')).toMatchObject({
      'UFPOR_Environment.Unit area': 11,
      'UFPOR_Requirements.Gas 0': 'at least 2',
      'UFPOR_Items.Item 0': 3,
    });
    expect(await valuesOf(ifc, 'Last')).toMatchObject({
      'UFPOR_Requirements.Other requirements': expect.stringContaining('A property 119: at least 2'),
      'UFPOR_Items.Other items': expect.stringContaining('Item 119: 3'),
    });
  });

  test('a space has its department, its bounds, and what it is to be near from either end', async () => {
    const program = programOf(40);
    const room = (id: string, parent: string) => ({ ...program.environments[0], id, name: sourced(id), parent });
    const group = (id: string, parent?: string) => ({ id, kind: 'department', name: sourced(id), parent });
    const need = { name: sourced('Need'), strength: 'required', subject: 'Lab' };
    const ifc = await written({
      ...program,
      environments: [
        group('Science'),
        group('Wet', 'Science'),
        group('Arts'),
        room('Lab', 'Wet'),
        room('Hall', 'Arts'),
      ],
      needs: [
        { ...need, id: 'a', kind: 'property', property: 'area', minimum: sourced(9), maximum: sourced(14) },
        { ...need, id: 'b', kind: 'property', property: 'illuminance', minimum: sourced(500), unit: 'lux' },
        { ...need, id: 'c', kind: 'adjacency', relation: 'near', target: 'Hall', strength: 'preferred' },
      ],
      assessments: [],
    });
    expect(await valuesOf(ifc, 'Lab')).toMatchObject({
      'UFPOR_Department.Department': 'Science',
      'UFPOR_Department.Path': 'Science / Wet',
      'UFPOR_Requirements.Area, minimum': 9,
      'UFPOR_Requirements.Area, maximum': 14,
      'UFPOR_Requirements.Illuminance': 'at least 500 lux',
      'UFPOR_Requirements.Near': 'Hall (preferred)',
    });
    expect(await valuesOf(ifc, 'Hall')).toMatchObject({ 'UFPOR_Requirements.Near': 'Lab (preferred)' });
  });

  test('needs of one name have identifiers of their own, as IFC2X3 demands', async () => {
    const program = programOf(40);
    for (const need of program.needs) need.name = sourced('Need');
    const conversion = await convertBytes(JSON.stringify(program), { only: ['program.ifc'], ifcSchema: 'IFC2X3' });
    const identifiers = String(fileOf(conversion, 'program.ifc')).match(/(?<==IFCACTIONREQUEST.*,)'[^']*'(?=\);)/g);
    expect(new Set(identifiers).size).toBe(120);
  });

  test('the model says that it is of version 2, so that an older ufpor asks to be updated', async () => {
    expect(String(await ifcOf('Room | Area\nLab | 30'))).toContain("'Format version',$,IFCREAL(2.)");
  });
});

test('IFC2X3 says what it cannot hold', async () => {
  const { report } = await convertFile('samples/precinct.xlsx', { only: ['program.ifc'], ifcSchema: 'IFC2X3' });
  expect(new Set(flags(report))).toEqual(new Set(['schema-limited']));
  expect(report.findings.map(({ message }) => message).join()).toContain('spatial zones');
});

describe('a stored program', () => {
  test('whose spaces were edited needs review', async () => {
    const edited = (await ifcOf('Room | Area\nLab | 30'))
      .toString()
      .replace("'NetPlannedArea',$,IFCAREAMEASURE(30.)", "'NetPlannedArea',$,IFCAREAMEASURE(35.)");
    expect(flags((await convertBytes(edited, { only: [] })).report)).toEqual(['model-edited']);
  });

  test('can be exported in another scenario', async () => {
    const json = fileOf(
      await convertFile('samples/law-office.xlsx', { only: ['program.ufpor.json'] }),
      'program.ufpor.json',
    );
    const { program } = await convertBytes(json, { scenario: 'Existing', only: [] });
    expect(new Model(program).rooms).toHaveLength(53);
  });

  test.each<[string, (json: string) => string, string]>([
    ['is of a newer version', (json) => json.replace('"formatVersion": 1', '"formatVersion": 2'), 'version-unknown'],
    [
      'has a link to nowhere',
      (json) => json.replace('"parent":"department:corporate"', '"parent":"x"'),
      'program-invalid',
    ],
    ['has a negative area', (json) => json.replace('"value":195', '"value":-195'), 'program-invalid'],
    ['is cut off', (json) => json.slice(0, 500), 'file-damaged'],
  ])('that %s is refused', async (_, edit, code) => {
    const json = fileOf(
      await convertFile('samples/law-office.xlsx', { only: ['program.ufpor.json'] }),
      'program.ufpor.json',
    );
    expect(flags((await convertBytes(edit(json.toString()))).report)).toEqual([code]);
  });

  test.each<[string, (ifc: string) => string, string]>([
    ['is cut off', (ifc) => ifc.slice(0, 2000), 'file-damaged'],
    ['ufpor did not write', (ifc) => ifc.replaceAll('UFPOR_', 'Other_'), 'file-unsupported'],
  ])('in IFC that %s is refused', async (_, edit, code) => {
    expect(flags((await convertBytes(edit((await ifcOf('Room | Area\nLab | 30')).toString()))).report)).toEqual([code]);
  });
});
