import { describe, expect, test } from 'vitest';
import { readIfcProgram } from '../../src/ifc/read-program.ts';
import { entryOfVersion1 } from '../../src/ifc/read-record.ts';
import { parseOrigin } from '../../src/ifc/record.ts';
import { IFC_SCHEMAS, type IfcSchema, isIfc } from '../../src/ifc/schemas.ts';
import { standardNamesOf } from '../../src/ifc/standard-sets.ts';
import { real, text } from '../../src/ifc/step.ts';
import {
  adjacency,
  type Brief,
  bounded,
  type Draft,
  department,
  item,
  programOf,
  room,
  statement,
} from '../support/programs.ts';
import { SCHOOL } from './school.ts';
import { ifcOf } from './step.ts';

const standard = (sets: Record<string, string[]>) =>
  Object.entries(sets)
    .filter(([name]) => !name.startsWith('UFPOR_'))
    .flatMap(([name, values]) => values.map((value) => `${name}.${value}`));

describe('the school', () => {
  const { setsOf, all } = ifcOf(SCHOOL);
  const legacy = ifcOf(SCHOOL, 'IFC2X3');
  const planned = (area: number) => `Pset_SpaceCommon.NetPlannedArea=AREAMEASURE(${area}.)`;
  const floor = (area: number) => `Qto_SpaceBaseQuantities.NetFloorArea=${area}.`;
  const classroom = [
    planned(50),
    'Pset_SpaceOccupancyRequirements.OccupancyNumber=COUNTMEASURE(30)',
    'Pset_SpaceOccupancyRequirements.MinimumHeadroom=LENGTHMEASURE(3.2)',
    floor(50),
    'Qto_SpaceBaseQuantities.Height=3.2',
  ];

  test.each([
    ['101', classroom],
    ['101-2', classroom],
    [
      '201',
      [
        planned(80),
        'Pset_SpaceCommon.GrossPlannedArea=AREAMEASURE(100.)',
        'Pset_SpaceOccupancyRequirements.MinimumHeadroom=LENGTHMEASURE(3.5)',
        floor(80),
        'Qto_SpaceBaseQuantities.Height=3.5',
      ],
    ],
    ['202', [planned(8), floor(8)]],
    ['202-2', [planned(4), floor(4)]],
    ['103', []],
  ])('has the figures of space %s in the standard sets', (number, expected) => {
    expect(standard(setsOf(`SPACE ${number}`))).toEqual(expected);
  });

  test('has quantities of the right kinds, and none that are empty', () => {
    expect(all('ELEMENTQUANTITY')).toHaveLength(5);
    expect(all('ELEMENTQUANTITY')[0]).toBe(
      "'Qto_SpaceBaseQuantities',$,'BaseQuantities',(QUANTITYAREA('NetFloorArea',$,$,50.,$),QUANTITYLENGTH('Height',$,$,3.2,$))",
    );
    expect(legacy.all('ELEMENTQUANTITY')[2]).toBe(
      "'BaseQuantities',$,'BaseQuantities',(QUANTITYAREA('NetFloorArea',$,$,16.))",
    );
  });

  test.each([
    ['Teaching', 'T', 180, 300],
    ['Science', 'SC', 80, 100],
    ['Admin', 'Admin', 28, 35],
  ])('has the net and gross area of %s', (name, reference, net, gross) => {
    expect(setsOf(`ZONE ${name}`).Pset_ZoneCommon).toEqual([
      `Reference=IDENTIFIER('${reference}')`,
      `NetPlannedArea=AREAMEASURE(${net}.)`,
      `GrossPlannedArea=AREAMEASURE(${gross}.)`,
    ]);
    expect(legacy.setsOf(`ZONE ${name}`).Pset_ZoneCommon.slice(1)).toEqual([
      `NetAreaPlanned=AREAMEASURE(${net}.)`,
      `GrossAreaPlanned=AREAMEASURE(${gross}.)`,
    ]);
  });

  test('has the sets that an architect schedules, and each value with its source', () => {
    expect(setsOf('SPACE 201')).toMatchObject({
      UFPOR_Department: ["Department=LABEL('Teaching')", "Group=LABEL('Science')", "Path=LABEL('Teaching / Science')"],
      UFPOR_Items: ["Sink=LABEL('required')"],
      UFPOR_Requirements: [
        'Area, minimum=AREAMEASURE(75.)',
        'Area, maximum=AREAMEASURE(90.)',
        'Height, minimum=LENGTHMEASURE(3.5)',
      ],
    });
    expect(setsOf('SPACE 201').UFPOR_Environment.toSorted()).toEqual([
      "Category=LABEL('Wet') @Lab.category",
      'Grossing 1 factor=REAL(1.25) @Lab.factor',
      "Id=LABEL('Lab')",
      "Kind=LABEL('space')",
      "Name=LABEL('Lab') @Lab.name",
      "Number=LABEL('201') @Lab.number",
      "Parent=LABEL('Science')",
      "Place=LABEL('First')",
      'Quantity=REAL(1.) @Lab.quantity',
      'Unit area=AREAMEASURE(80.) @Lab.unitArea',
    ]);
    expect(setsOf('SPACE 101-2').UFPOR_Items).toEqual(['D1 Desk=REAL(2.)']);
    expect(setsOf('ZONE Admin').UFPOR_Environment).toContain('Grossing 1 allowance=AREAMEASURE(7.) @Admin.allowance');
    expect(setsOf('ACTIONREQUEST Class Desk').UFPOR_Need).toContain('Required quantity=REAL(2.) @Class Desk.quantity');
    expect(Object.keys(setsOf('SPACE 103'))).toEqual(['UFPOR_Department', 'UFPOR_Environment']);
    expect(Object.keys(setsOf('PROJECT P-7'))).toEqual(['UFPOR_Project', 'UFPOR_Contact']);
  });

  test.each(IFC_SCHEMAS)('comes back from %s with its seven spaces and their 208 m²', async (schema) => {
    const program = programOf(SCHOOL);
    expect(await readIfcProgram(ifcOf(SCHOOL, schema).bytes, program.source)).toEqual({
      program,
      spaces: { count: 7, area: 208 },
    });
  });
});

test('people are shared among the rooms of a line, in each copy of its group', () => {
  const { setsOf } = ifcOf({
    environments: [
      department('Ward', { quantity: 2 }),
      room('Bay', undefined, { parent: 'Ward', quantity: 1.25, headCount: 10 }),
      department('Shop'),
      room('Till', 5, { parent: 'Shop' }),
      room('Rack', undefined, { parent: 'Shop' }),
    ],
  });
  expect(['Bay', 'Bay-2', 'Bay-3'].flatMap((number) => standard(setsOf(`SPACE ${number}`)))).toEqual(
    [8, 8, 4].map((count) => `Pset_SpaceOccupancyRequirements.OccupancyNumber=COUNTMEASURE(${count})`),
  );
  expect(['Ward', 'Shop'].map((name) => setsOf(`ZONE ${name}`).Pset_ZoneCommon.slice(1))).toEqual([
    [],
    ['NetPlannedArea=AREAMEASURE(5.)'],
  ]);
});

describe('a need in the standard sets', () => {
  const [YES, NO] = [{ exactly: true }, { exactly: false }];
  const [OCCUPANCY, THERMAL, HVAC] = ['OccupancyRequirements', 'ThermalRequirements', 'HVACDesign'];
  const degrees = (value: number) => `THERMODYNAMICTEMPERATUREMEASURE(${value}.)`;
  const covering = (property: string, name: string): Case => [
    property,
    { exactly: 'Oak' },
    [`CoveringRequirements.${name}=LABEL('Oak')`],
    { IFC2X3: [`Common.${name}=LABEL('Oak')`] },
  ];
  const switched = (property: string, set: string, name: string, newSet = set): Case => [
    property,
    YES,
    [`${set}.${name}=BOOLEAN(.T.)`],
    { IFC4X3: [`${newSet}.${name}=BOOLEAN(.T.)`] },
  ];
  /** The values in IFC4 without `Pset_Space`, and those of the schemas that differ. */
  type Case = [property: string, asked: Draft, values: string[], others?: Partial<Record<IfcSchema, string[]>>];

  test.each<Case>([
    ['areaPerOccupant', { minimum: 2, maximum: 3 }, [`${OCCUPANCY}.AreaPerOccupant=AREAMEASURE(2.)`]],
    ['areaPerOccupant', { exactly: 0 }, [`${OCCUPANCY}.AreaPerOccupant=AREAMEASURE(0.)`]],
    ['occupancyType', { exactly: 'B' }, [`${OCCUPANCY}.OccupancyType=LABEL('B')`]],
    ['peakOccupants', { maximum: 7.5 }, [`${OCCUPANCY}.OccupancyNumberPeak=COUNTMEASURE(8)`]],
    ['external', NO, ['Common.IsExternal=BOOLEAN(.F.)'], { IFC2X3: [] }],
    switched('outlook', OCCUPANCY, 'IsOutlookDesirable'),
    switched('public', 'Common', 'PubliclyAccessible'),
    switched('accessible', 'Common', 'HandicapAccessible'),
    switched('artificialLighting', 'LightingRequirements', 'ArtificialLighting', 'LightingDesign'),
    switched('naturalVentilation', THERMAL, 'NaturalVentilation', HVAC),
    switched('airConditioning', THERMAL, 'AirConditioning', HVAC),
    switched('fireExit', 'FireSafetyRequirements', 'FireExit'),
    switched('sprinklers', 'FireSafetyRequirements', 'SprinklerProtection'),
    switched('flammableStorage', 'FireSafetyRequirements', 'FlammableStorage'),
    ['fireRisk', { exactly: 'Low' }, ["FireSafetyRequirements.FireRiskFactor=LABEL('Low')"]],
    [
      'illuminance',
      { minimum: 500, unit: 'LUX' },
      ['LightingRequirements.Illuminance=ILLUMINANCEMEASURE(500.)'],
      { IFC4X3: ['LightingDesign.Illuminance=ILLUMINANCEMEASURE(500.)'] },
    ],
    [
      'temperature',
      { exactly: 2, minimum: -5, maximum: 8 },
      [`SpaceTemperature=${degrees(2)}`, `SpaceTemperatureMin=${degrees(-5)}`, `SpaceTemperatureMax=${degrees(8)}`].map(
        (each) => `${THERMAL}.${each}`,
      ),
      {
        IFC4X3: [
          `TemperatureSetPoint=${degrees(2)}`,
          `TemperatureMin=${degrees(-5)}`,
          `TemperatureMax=${degrees(8)}`,
        ].map((each) => `${HVAC}.${each}`),
        IFC2X3: [`SpaceTemperatureMin=${degrees(-5)}`, `SpaceTemperatureMax=${degrees(8)}`].map(
          (each) => `${THERMAL}.${each}`,
        ),
      },
    ],
    [
      'humidity',
      { exactly: 50, minimum: 40, maximum: 60 },
      ['=RATIOMEASURE(0.5)', 'Min=RATIOMEASURE(0.4)', 'Max=RATIOMEASURE(0.6)'].map(
        (each) => `${THERMAL}.SpaceHumidity${each}`,
      ),
      {
        IFC4X3: [
          'SetPoint=POSITIVERATIOMEASURE(0.5)',
          'Min=POSITIVERATIOMEASURE(0.4)',
          'Max=POSITIVERATIOMEASURE(0.6)',
        ].map((each) => `${HVAC}.Humidity${each}`),
        IFC2X3: [`${THERMAL}.SpaceHumidity=RATIOMEASURE(0.5)`],
      },
    ],
    ['airChanges', { minimum: 6 }, [`${THERMAL}.MechanicalVentilationRate=COUNTMEASURE(6)`], { IFC4X3: [] }],
    covering('floorCovering', 'FloorCovering'),
    covering('wallCovering', 'WallCovering'),
    covering('ceilingCovering', 'CeilingCovering'),
    covering('skirting', 'SkirtingBoard'),
    [
      'plenumHeight',
      { exactly: 0.4 },
      ['CoveringRequirements.ConcealedCeilingOffset=NONNEGATIVELENGTHMEASURE(0.4)'],
      { IFC2X3: [] },
    ],
    // What a standard property cannot say stays in our own sets.
    ['height', { maximum: 4 }, []],
    ['illuminance', { minimum: 50, unit: 'fc' }, []],
    ['illuminance', { exactly: 'bright' }, []],
    ['illuminance', { minimum: -1 }, []],
    ['humidity', { minimum: 0 }, []],
    ['outlook', { exactly: 'south' }, []],
    ['floorCovering', YES, []],
    ['climateChange', { maximum: 9 }, []],
    ['Gas', YES, []],
  ])('%s %j', (property, asked, values, others = {}) => {
    // The second need of a property is passed over, since a set has one value of a name.
    const needs = [bounded('Lab', property, asked), bounded('Lab', property, { ...asked, id: 'again' })];
    for (const schema of IFC_SCHEMAS) {
      const sets = ifcOf({ environments: [room('Lab')], needs }, schema).setsOf('SPACE Lab');
      expect(standard(sets), schema).toEqual((others[schema] ?? values).map((value) => `Pset_Space${value}`));
    }
  });

  test('of an item is its impact', () => {
    const asked = { climateChange: { maximum: 9 }, waterConsumption: { exactly: 2 }, outlook: YES };
    const brief = {
      types: [
        { id: 'Tap', kind: 'furniture' },
        { id: 'Wet', kind: 'space' },
      ],
      needs: ['Tap', 'Wet'].flatMap((id) => Object.entries(asked).map(([name, rest]) => bounded(id, name, rest))),
    };
    expect(standard(ifcOf(brief).setsOf('FURNITURETYPE Tap'))).toEqual([
      'Pset_EnvironmentalImpactIndicators.ClimateChangePerUnit=MASSMEASURE(9.)',
      'Pset_EnvironmentalImpactIndicators.WaterConsumptionPerUnit=VOLUMEMEASURE(2.),SIUNIT(*,.VOLUMEUNIT.,$,.CUBIC_METRE.)',
    ]);
    expect(standard(ifcOf(brief).setsOf('SPACETYPE Wet'))).toEqual([]);
    expect(standard(ifcOf(brief, 'IFC2X3').setsOf('FURNITURETYPE Tap'))).toEqual([]);
  });

  test('is looked for in a design under the names of every schema', () => {
    expect(['humidity', 'outlook', 'width', 'Gas'].map((name) => standardNamesOf(name).join(' '))).toEqual([
      'SpaceHumidity HumiditySetPoint SpaceHumidityMin HumidityMin SpaceHumidityMax HumidityMax',
      'IsOutlookDesirable',
      '',
      '',
    ]);
  });
});

test('a space lists its needs in words, where they are no measures', () => {
  const { setsOf } = ifcOf({
    environments: [
      room('Lab', 9, { columns: { Finish: 'Tile' } }),
      room('2', 9, { name: 'Hall' }),
      department('Yard', { quantity: 1, unitArea: 9, key: 'Y' }),
    ],
    needs: [
      bounded('Lab', 'width', { exactly: 3 }),
      bounded('Lab', 'width', { id: 'Wider', exactly: 4, minimum: 2 }),
      bounded('Lab', 'length', { id: 'Long', exactly: 'ample' }),
      bounded('Lab', 'Width', { exactly: 'wide' }),
      bounded('Lab', 'Near', { id: 'Odd', exactly: 'all' }),
      bounded('Lab', 'airChanges', { minimum: 6, strength: 'optional' }),
      bounded('Lab', 'pH value', { id: 'Neutral' }),
      statement('Calm', { subject: 'Lab', description: 'No echo' }),
      statement('Bright', { subject: 'Lab' }),
      { id: 'Code', kind: 'document', subject: 'Lab', location: 'code.pdf' },
      adjacency('Lab', 'near', '2', { distance: 5 }),
      adjacency('Yard', 'apart', 'Lab'),
    ],
  });
  expect(setsOf('SPACE Lab').UFPOR_Requirements).toEqual([
    'Width=LENGTHMEASURE(3.)',
    "Other requirements=TEXT('Wider: 4 m, at least 2 m; Long: ample; Odd: all')",
    "Width, as text=TEXT('wide')",
    "Air changes=TEXT('at least 6 (optional)')",
    "pH value=TEXT('Neutral')",
    "Statements=TEXT('Calm: No echo; Bright')",
    "Documents=TEXT('Code: code.pdf')",
    "Near=TEXT('2 Hall (within 5 m)')",
    "Apart from=TEXT('Yard')",
  ]);
  expect([setsOf('SPACE Lab').UFPOR_Columns, setsOf('SPACE Lab').UFPOR_Department]).toEqual([
    ["Finish=LABEL('Tile') @Lab.Finish"],
    undefined,
  ]);
  expect(setsOf('SPACE Y').UFPOR_Department).toEqual(
    ['Department', 'Group', 'Path'].map((name) => `${name}=LABEL('Yard')`),
  );
});

test('the hundred commonest items have a property each, and the others share one', () => {
  const names = ['Other items', ...Array.from({ length: 101 }, (_, at) => `Item ${at}`)];
  const { setsOf } = ifcOf({
    environments: [room('Lab', 9), room('Hall', 9)],
    types: names.map((id) => ({ id, kind: 'furniture' })),
    needs: [...names.map((name) => item('Lab', name, 2)), item('Hall', 'Item 100', 1)],
  });
  expect(setsOf('SPACE Lab').UFPOR_Items.slice(98)).toEqual([
    'Item 98=REAL(2.)',
    'Item 100=REAL(2.)',
    "Other items=TEXT('Other items: 2; Item 99: 2')",
  ]);
});

test('figures of other scenarios are tables, and come back in their order', async () => {
  const figure = (value: number, source: string) => ({ value, source });
  const figures = [
    { scenario: 'Now', unitArea: figure(8, 'B2'), grossing: [{ kind: 'factor', ...figure(2, 'D2') }] },
    { scenario: 'Plan', unitArea: figure(9, 'C2'), quantity: figure(1, 'E2') },
  ];
  const brief: Brief = {
    environments: [
      { id: 'Lab', kind: 'space', number: 'Lab', figures },
      { id: 'Old', kind: 'space', number: 'Old', figures: figures.slice(0, 1) },
      { id: 'Bare', kind: 'space', number: 'Bare', figures: [{ scenario: 'Plan' }] },
    ],
    needs: [bounded('Lab', 'Gas', { oneOf: ['O2', 'N2'] })],
  };
  const { setsOf, all, bytes } = ifcOf(brief);
  expect(setsOf('SPACE Lab').UFPOR_Environment.slice(4, 9)).toEqual([
    'Quantity=REAL(1.) @E2',
    'Unit area=AREAMEASURE(9.) @C2',
    "Has figures for=(TEXT('Now'),TEXT('Plan'))",
    "Unit area in other scenarios=(LABEL('Now')),(AREAMEASURE(8.))",
    "Unit area sources in other scenarios=(LABEL('Now')),(TEXT('B2'))",
  ]);
  expect(all('PROPERTYTABLEVALUE')[2]).toBe(
    "'Grossing 1 factor in other scenarios',$,(LABEL('Now')),(REAL(2.)),$,$,$,$",
  );
  const program = programOf(brief);
  expect((await readIfcProgram(bytes, program.source)).program).toEqual(program);
});

test('in version 1 the name of a figure ends in its scenario', () => {
  const values = [
    { name: 'Name', value: 'Lab', origin: 'A2' },
    { name: 'Unit area [Year [1]]', value: 9, origin: 'B2' },
    { name: 'Grossing 2 share [Year [1]]', value: 0.2, origin: 'D2' },
    { name: 'Grossing 1 factor [Year [1]]', value: 2, origin: 'C2' },
  ];
  const grossing = [
    { kind: 'factor', value: 2, source: 'C2' },
    { kind: 'share', value: 0.2, source: 'D2' },
  ];
  expect(entryOfVersion1(values)).toEqual({
    name: { value: 'Lab', source: 'A2' },
    figures: [{ scenario: 'Year [1]', unitArea: { value: 9, source: 'B2' }, grossing }],
  });
});

test.each([
  ["'Moved from here'!A1", { source: "'Moved from here'!A1" }],
  [
    "derived from 'It''s; a'!AA10; mapping; B!C2",
    { source: 'derived', inputs: ["'It''s; a'!AA10", 'mapping', 'B!C2'] },
  ],
])('the source %s is read back', (written, origin) => {
  expect(parseOrigin(written)).toEqual(origin);
});

test.each<[string, (ifc: string) => string, string]>([
  ['is cut off', (ifc) => ifc.slice(0, -10), 'the IFC model has no end'],
  [
    'has another schema',
    (ifc) => ifc.replace("(('IFC4'))", "(('CAD'))"),
    'it is not a model of IFC2X3, IFC4 or IFC4X3',
  ],
  ['is not ours', (ifc) => ifc.replaceAll('UFPOR_', 'Other_'), 'an IFC model that ufpor did not write'],
  ['is newer', (ifc) => ifc.replace("version',$,IFCREAL(2.)", "version',$,IFCREAL(9.)"), 'The program'],
])('a model that %s is refused, with the reason', async (_, edit, reason) => {
  const edited = Buffer.from(edit(String(ifcOf({}).bytes)));
  await expect(readIfcProgram(edited, programOf({}).source)).rejects.toThrow(reason);
});

test.each([
  ['ISO-10303-21;', true],
  ['\ufeff \n/* An\nexport */\r\n ISO-10303-21;', true],
  ['/**/ISO-10303-21;', true],
  ['Room,ISO-10303-21', false],
  [`${' '.repeat(1024)}ISO-10303-21;`, false],
])('whether a file is IFC: case %#', (start, expected) => {
  expect(isIfc(Buffer.from(start))).toBe(expected);
});

test('texts and reals are written as ISO 10303-21 has them', () => {
  expect([undefined, '', "'", '\\', 'éé', '🧊🧊', '\ud800'].map(text)).toEqual([
    '$',
    "''",
    "''''",
    "'\\\\'",
    "'\\X2\\00E900E9\\X0\\'",
    "'\\X4\\0001F9CA0001F9CA\\X0\\'",
    "'\\X2\\FFFD\\X0\\'",
  ]);
  expect([2, 0.5, 1e-7, 1.5e21].map(real)).toEqual(['2.', '0.5', '1.E-7', '1.5E+21']);
});
