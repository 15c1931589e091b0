import * as XLSX from '@e965/xlsx';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { writeCobie } from '../../src/cobie/write-cobie.ts';
import {
  adjacency,
  type Brief,
  bounded,
  building,
  type Draft,
  department,
  idOf,
  inCell,
  item,
  room,
  statement,
  storey,
} from '../support/programs.ts';
import { SCHOOL } from './school.ts';
import { table, workbookOf } from './tables.ts';

const cobieOf = (brief: Brief) => workbookOf(writeCobie, brief, 'cobie.xlsx');

const CREATED = { CreatedBy: 'ann@mail.example.com', CreatedOn: '2026-01-31T09:00:00' };
const OURS = { ...CREATED, ExtSystem: 'ufpor' };
const { contact } = SCHOOL;

describe('the school', async () => {
  const cobie = await cobieOf(SCHOOL);

  test('has its contact', () => {
    expect(cobie.rows('Contact')).toEqual([
      {
        ...CREATED,
        Email: 'ann@mail.example.com',
        Category: 'Architect',
        Company: 'Lee Architects',
        Phone: '555 0100',
        GivenName: 'Ann',
        FamilyName: 'Lee',
        Street: '2 Mill Lane',
        Town: 'Leeds',
        StateRegion: 'Yorkshire',
        PostalCode: 'LS1',
        Country: 'UK',
      },
    ]);
  });

  test('has its facility', () => {
    expect(cobie.rows('Facility')).toEqual([
      {
        ...CREATED,
        Name: 'Hill School',
        Category: 'Education',
        ProjectName: 'P-7',
        SiteName: 'Campus',
        LinearUnits: 'meters',
        AreaUnits: 'squaremeters',
        VolumeUnits: 'cubicmeters',
        CurrencyUnit: 'Euros',
        AreaMeasurement: 'DIN 277',
        ExternalSystem: 'ufpor',
        ExternalProjectObject: 'IfcProject',
        ExternalProjectIdentifier: idOf('\nproject'),
        ExternalSiteObject: 'IfcSite',
        ExternalSiteIdentifier: idOf('Campus'),
        ExternalFacilityObject: 'IfcBuilding',
        ExternalFacilityIdentifier: idOf('Main'),
        Description: 'Hill School',
        ProjectDescription: 'A new school',
        SiteDescription: '1 Hill Road',
        Phase: 'Brief',
      },
    ]);
  });

  test('has its floors', () => {
    const floors = `
      Name   | Description | Elevation | ExtIdentifier
      Ground | Ground      | 0         | #Ground
      First  | First       | 4.5       | #First`;
    expect(cobie.rows('Floor')).toEqual(table(floors, { ...OURS, Category: 'Floor', ExtObject: 'IfcBuildingStorey' }));
  });

  test('has each space on its floor, with a gross area only where its line has a factor', () => {
    const spaces = `
      Name  | Category             | FloorName | Description | ExtIdentifier | RoomTag | UsableHeight | GrossArea | NetArea
      '101' | 13-31: Teaching room | Ground    | Classroom   | #Classroom    | '101'   | 3.2          |           | 50
      101-2 | 13-31: Teaching room | Ground    | Classroom   | #Classroom/2  | '101'   | 3.2          |           | 50
      '102' | 13-55                | Ground    | Office      | #Office       | '102'   |              |           | 16
      '103' | Porch                | Ground    | Porch       | #Porch        | '103'   |              |           |
      '201' | Wet                  | First     | Lab         | #Lab          | '201'   | 3.5          | 100       | 80
      '202' | Store                | First     | Store       | #Store        | '202'   |              |           | 8
      202-2 | Store                | First     | Store       | #Store/2      | '202'   |              |           | 4`;
    expect(cobie.rows('Space')).toEqual(table(spaces, { ...OURS, ExtObject: 'IfcSpace' }));
  });

  test('has a row for each space of each zone', () => {
    const zones = `
      Name     | SpaceNames | ExtObject      | ExtIdentifier  | Description
      Quiet    | '102'      | IfcSpatialZone | #Quiet         | Quiet
      Teaching | '101'      | IfcZone        | #Teaching/zone | All classes
      Teaching | 101-2      | IfcZone        | #Teaching/zone | All classes
      Teaching | '201'      | IfcZone        | #Teaching/zone | All classes
      Science  | '201'      | IfcZone        | #Science/zone  | Teaching / Science
      Admin    | '102'      | IfcZone        | #Admin/zone    | Admin
      Admin    | '202'      | IfcZone        | #Admin/zone    | Admin
      Admin    | 202-2      | IfcZone        | #Admin/zone    | Admin
      Admin    | '103'      | IfcZone        | #Admin/zone    | Admin`;
    expect(cobie.rows('Zone')).toEqual(table(zones, { ...OURS, Category: 'Occupancy Zone' }));
  });

  test('has its types, and a component for each item', () => {
    const types = `
      Name | Category  | Description | AssetType | ExtObject                   | ExtIdentifier | ReplacementCost | NominalLength | NominalWidth | NominalHeight
      D1   | Furniture | Desk        | Moveable  | IfcFurnitureType            | #Desk         | 250             | 1.6           | 0.8          | 0.7
      Sink | Plumbing  | Sink        | Fixed     | IfcBuildingElementProxyType | #Sink`;
    expect(cobie.rows('Type')).toEqual(table(types, OURS));
    expect(cobie.rows('Component')).toEqual(
      [
        ['101 | D1 | 1', 'D1', '101', 'Desk'],
        ['101 | D1 | 2', 'D1', '101', 'Desk'],
        ['101-2 | D1 | 1', 'D1', '101-2', 'Desk'],
        ['101-2 | D1 | 2', 'D1', '101-2', 'Desk'],
        ['201 | Sink | 1', 'Sink', '201', 'Sink'],
      ].map(([Name, TypeName, Space, Description]) => ({ ...CREATED, Name, TypeName, Space, Description })),
    );
  });

  test('has the planned area and the needs of each space as attributes', () => {
    const attributes = `
      RowName | Name           | Category            | Value    | Unit         | ExtObject        | Description
      '101'   | NetPlannedArea | Requirement         | 50       | squaremeters | Pset_SpaceCommon | Classroom.unitArea
      '101'   | Class Desk     | Requirement         | '2'      |              | IfcObjective     | Class Desk.name
      101-2   | NetPlannedArea | Requirement         | 50       | squaremeters | Pset_SpaceCommon | Classroom.unitArea
      101-2   | Class Desk     | Requirement         | '2'      |              | IfcObjective     | Class Desk.name
      '201'   | NetPlannedArea | Requirement         | 80       | squaremeters | Pset_SpaceCommon | Lab.unitArea
      '201'   | Area           | Minimum Requirement | 75       | m²           | IfcObjective     | Lab area.minimum
      '201'   | Height         | Minimum Requirement | 3.5      | m            | IfcObjective     | Lab height.minimum
      '201'   | Area           | Maximum Requirement | 90       | m²           | IfcObjective     | Lab area.maximum
      '201'   | Lab Sink       | Requirement         | required |              | IfcObjective     | Lab Sink.name
      '102'   | NetPlannedArea | Requirement         | 16       | squaremeters | Pset_SpaceCommon | Office.unitArea
      '202'   | NetPlannedArea | Requirement         | 8        | squaremeters | Pset_SpaceCommon | Store.unitArea
      202-2   | NetPlannedArea | Requirement         | 4        | squaremeters | Pset_SpaceCommon | Store.unitArea`;
    expect(cobie.rows('Attribute')).toEqual(table(attributes, { ...OURS, SheetName: 'Space' }));
  });

  test('says what it is, and reports only what it assumed', () => {
    expect(cobie.rows('Instruction').map(Object.values)).toEqual([
      ['Version', 2],
      ['Release', 4],
      ['Status', 'IFC2x3'],
      ['Region', 'en-US'],
      ['Purpose', 'The program of requirements in brief.xlsx, scenario "Plan". Areas are programmed, not measured.'],
      ['Classification', 'OmniClass'],
      ['Sources', "Each attribute's description is the cell that it was read from."],
      ['Yellow columns', 'Required'],
      ['Orange columns', 'Reference to another sheet or a pick list'],
      ['Purple columns', 'External reference'],
      ['Green columns', 'If specified'],
    ]);
    expect([cobie.header('Instruction'), cobie.widths('Instruction')]).toEqual([
      ['Title', 'COBie2'],
      [18, 110],
    ]);
    expect(cobie.findings.map(({ message }) => message)).toEqual([
      'cobie.xlsx needs to know whether "Sink" is fixed or moveable. It assumes "Fixed".',
    ]);
  });

  test('has the columns of COBie 2.4, in its colours, and says n/a where it knows nothing', () => {
    const sizes = cobie.book.SheetNames.slice(1, -1).map((name) => `${name} ${cobie.header(name).length}`);
    expect(sizes.join(', ')).toBe(
      'Contact 19, Facility 22, Floor 10, Space 13, Zone 9, Type 35, Component 15, System 9, Assembly 11, Connection 14, Spare 12, Resource 8, Job 19, Impact 16, Document 15, Attribute 13, Coordinate 15, Issue 17',
    );
    expect(cobie.header('Space').join(' ')).toBe(
      'Name CreatedBy CreatedOn Category FloorName Description ExtSystem ExtObject ExtIdentifier RoomTag UsableHeight GrossArea NetArea',
    );
    const colours = ['A2', 'B2', 'G2', 'M2'].map((cell) => cobie.book.Sheets.Space[cell].s.fgColor.rgb);
    expect(colours).toEqual(['FFFF99', 'FFCC99', 'CC99FF', 'CCFFCC']);
    expect(cobie.widths('Floor')).toEqual([28, 28, 28, 28, 12, 12, 28, 28, 12, 12]);
    expect(cobie.column('Floor', 'Height')).toEqual(['n/a', 'n/a']);
  });

  const sheetsXml = () => {
    const parts = unzipSync(cobie.bytes);
    return cobie.book.SheetNames.map((name, at) => [name, strFromU8(parts[`xl/worksheets/sheet${at + 1}.xml`])]);
  };

  test('marks the tabs of the sheets that a program fills', () => {
    const marked = sheetsXml().filter(([, xml]) => xml.includes('<tabColor rgb="FFFFFF99"/>'));
    expect(marked.map(([name]) => name).join(' ')).toBe(
      'Contact Facility Floor Space Zone Type Component Document Attribute Issue',
    );
  });

  test('offers a list in each column that the template gives one', () => {
    const offered = sheetsXml().map(([name, xml]) => {
      const rules = [...xml.matchAll(/sqref="([A-Z]+)2:\w+"><formula1>(.*?)</g)].map(([, letters, source]) => {
        const title = cobie.header(name)[XLSX.utils.decode_col(letters)];
        return `${title}:${source.replace('!$A$2:$A$1048576', '!')}`;
      });
      return [name, ...rules.filter((rule) => rule !== 'CreatedBy:Contact!').sort()].join(' ');
    });
    expect(offered).toEqual([
      'Instruction',
      'Contact',
      'Facility AreaUnits:AreaUnit CurrencyUnit:CostUnit LinearUnits:LinearUnit VolumeUnits:VolumeUnit',
      'Floor Category:FloorType',
      'Space FloorName:Floor!',
      'Zone Category:ZoneType SpaceNames:Space!',
      'Type AssetType:AssetType DurationUnit:DurationUnit Manufacturer:Contact! WarrantyDurationUnit:DurationUnit WarrantyGuarantorLabor:Contact! WarrantyGuarantorParts:Contact!',
      'Component Space:Space! TypeName:Type!',
      'System ComponentNames:Component!',
      'Assembly AssemblyType:AssemblyType SheetName:SheetType',
      'Connection ConnectionType:ConnectionType SheetName:SheetType',
      'Spare Category:SpareType Suppliers:Contact! TypeName:Type!',
      'Resource Category:ResourceType',
      'Job Category:JobType DurationUnit:DurationUnit FrequencyUnit:DurationUnit ResourceNames:Resource! Status:JobStatusType TaskStartUnit:DurationUnit TypeName:Type!',
      'Impact ImpactStage:ImpactStage ImpactType:ImpactType ImpactUnit:ImpactUnit SheetName:SheetType',
      'Document ApprovalBy:ApprovalBy Category:DocumentType SheetName:SheetType Stage:StageType',
      'Attribute Category:StageType SheetName:SheetType',
      'Coordinate Category:CoordinateType SheetName:SheetType',
      'Issue Chance:IssueChance Impact:IssueImpact Owner:Contact! Risk:IssueRisk SheetName1:SheetType SheetName2:SheetType Type:IssueCategory',
      'PickLists',
    ]);
  });

  test('has pick lists that each offer a choice, under a name that spans it', () => {
    const ranges = new Map(cobie.book.Workbook?.Names?.map(({ Name, Ref }) => [Name, Ref.replaceAll("'", '')]));
    expect(cobie.header('PickLists')).toHaveLength(27);
    for (const [at, title] of cobie.header('PickLists').entries()) {
      const [count, letter] = [cobie.column('PickLists', title).filter(Boolean).length, XLSX.utils.encode_col(at)];
      expect(count).toBeGreaterThan(1);
      expect(ranges.get(title)).toBe(`PickLists!$${letter}$2:$${letter}$${count + 1}`);
    }
    expect(cobie.book.Sheets.PickLists['!ref']).toBe('A1:AA21');
  });
});

test.each<[string, Draft, Draft]>([
  ['says nothing', {}, {}],
  [
    'says n/a',
    { category: 'N/A', currency: 'n/a', areaMeasurement: 'n/a', address: 'n/a' },
    { role: 'n/a', email: 'a@b' },
  ],
])('where the source %s, each placeholder is reported with the key that replaces it', async (_, project, given) => {
  const brief = { project, contact: given, areaUnit: 'ft2', areaBasis: 'gross', environments: [room('Lab', 90)] };
  const { rows, findings } = await cobieOf(brief as Brief);
  const lacks = (what: string, written: string, key: string) =>
    `cobie.xlsx needs ${what}, which the source lacks. It says "${written}". Set ${key} in the mapping.`;
  expect(findings.map(({ message, remedy }) => `${message} ${remedy}`)).toEqual([
    lacks("the contact's e-mail address", 'unknown@example.invalid', 'contact.email'),
    lacks("the contact's role", 'Not stated', 'contact.role'),
    lacks("the contact's company", 'Not stated', 'contact.company'),
    lacks("the contact's phone number", 'Not stated', 'contact.phone'),
    lacks("the facility's category", 'Not stated', 'project.category'),
    lacks('a site', 'Unassigned', 'project.address'),
    lacks('a currency', 'Not stated', 'project.currency'),
    lacks('a floor for every room', 'Unassigned', 'the field `storey`'),
  ]);
  expect(rows('Facility')).toMatchObject([
    {
      ProjectName: 'Test',
      LinearUnits: 'feet',
      AreaUnits: 'squarefeet',
      VolumeUnits: 'cubicfeet',
      AreaMeasurement: 'Programmed gross area',
      Phase: 'Programming',
    },
  ]);
  expect(rows('Space')).toMatchObject([{ GrossArea: 90, NetArea: 90 }]);
  expect(rows('Instruction')[5].COBie2).toBe(
    "None is named. Space categories are the program's own codes or room types.",
  );
});

test('every kind of need and column is an attribute or a document of what it is about', async () => {
  const { rows } = await cobieOf({
    contact,
    environments: [
      storey('Ground', { columns: { Load: 5 } }),
      department('Unit', { columns: { Head: 'Dr Ray' } }),
      department('Yard', { quantity: 1, unitArea: 40, place: 'Ground', number: 'Y', columns: { Paved: true } }),
      room('Lab', undefined, { parent: 'Unit', place: 'Ground', columns: { NetPlannedArea: 7, 'Wet, dry': false } }),
    ],
    types: [{ id: 'Desk', kind: 'furniture', columns: { Colour: 'Red' } }],
    needs: [
      statement('Calm', { description: 'No echo' }),
      statement('Bright', { subject: 'Unit', strength: 'preferred' }),
      bounded('Lab', 'floorCovering', { oneOf: ['Vinyl, grey', 'Resin'] }),
      bounded('Lab', 'accessible', { exactly: true }),
      adjacency('Lab', 'near', 'Yard', { distance: 12 }),
      { id: 'Code', kind: 'document', subject: 'Lab', location: 'code.pdf', description: 'Part B' },
    ],
  });
  const attributes = `
    SheetName | RowName | Name                    | Value       | ExtObject        | Description         | AllowedValues     | Category | Unit
    Facility  | Test    | Calm                    | No echo     | IfcObjective     | Calm.name
    Floor     | Ground  | Load                    | 5           | UFPOR_Columns    | Ground.Load
    Zone      | Unit    | Bright                  | preferred   | IfcObjective     | Bright.name
    Zone      | Unit    | Head                    | Dr Ray      | UFPOR_Columns    | Unit.Head
    Space     | Y       | NetPlannedArea          | 40          | Pset_SpaceCommon | Yard.unitArea       |                   |          | squaremeters
    Space     | Y       | Paved                   | yes         | UFPOR_Columns    | Yard.Paved
    Space     | Lab     | Floor covering          |             | IfcObjective     | Lab floorCovering.name | Vinyl; grey,Resin
    Space     | Lab     | Lab near Yard           | within 12 m | IfcObjective     | Lab near Yard.name
    Space     | Lab     | NetPlannedArea (column) | 7           | UFPOR_Columns    | Lab.NetPlannedArea
    Space     | Lab     | Wet; dry                | no          | UFPOR_Columns    | Lab.Wet, dry
    Space     | Lab     | Accessible              | yes         | IfcObjective     | Lab accessible.exactly |                | Exact Requirement
    Type      | Desk    | Colour                  | Red         | UFPOR_Columns    | Desk.Colour`;
  expect(rows('Attribute')).toEqual(table(attributes, { ...OURS, Category: 'Requirement' }));
  const documents = `
    SheetName | RowName | Name                    | File       | Description | Reference
    Facility  | Test    | Program of requirements | brief.xlsx
    Space     | Lab     | Code                    | code.pdf   | Part B      | Code.name`;
  const kind = { Category: 'Client Requirements', ApprovalBy: 'Information Only', Stage: 'Requirement' };
  expect(rows('Document')).toEqual(table(documents, { ...OURS, ...kind, ExtObject: 'IfcDocumentReference' }));
});

test('errors are issues, with their cells', async () => {
  const errors = [{ sheet: 'Rooms', cell: 'B2' }, {}].map((place, at) => ({
    ...place,
    code: 'total-wrong',
    severity: 'error' as const,
    message: `Fault ${at}.`,
    remedy: 'Mend it.',
  }));
  const write: typeof writeCobie = (model, destination) => {
    for (const error of errors) destination.findings.keep(error);
    return writeCobie(model, destination);
  };
  const { rows } = await workbookOf(write, { contact }, 'cobie.xlsx');
  const shared = { Type: 'Coordination', Risk: 'Unknown', Chance: 'Has Occurred', Impact: 'Unknown' };
  const issues = `
    Name          | Description        | Mitigation | SheetName1 | RowName1
    1 total-wrong | Rooms!B2: Fault 0. | Mend it.   | Facility   | Test
    2 total-wrong | Fault 1.           | Mend it.   | Facility   | Test`;
  expect(rows('Issue')).toEqual(table(issues, { ...OURS, ...shared }));
});

test('names stay keys: without commas, never n/a, and unique', async () => {
  const { column, findings } = await cobieOf({
    environments: [
      ...['East', 'West'].flatMap((name) => [
        building(name),
        storey(`${name} 1`, { name: 'Ground', parent: name }),
        department(`${name} wing`, { place: `${name} 1` }),
        { id: `${name} suite`, name: 'Suite', kind: 'suite', parent: `${name} wing` },
      ]),
      department('Empty'),
      room('a', 9, { number: inCell('A2', '1,2'), name: 'n/a', parent: 'East suite', height: 0 }),
      room('b', 9, { number: 'N/A', name: 'n/a yet', parent: 'West suite' }),
      room('c', 9, { number: 'n/a n/a', name: 'Use n/a', parent: 'West suite', description: 'x' }),
      room('d', 9, { name: 'x'.repeat(256), parent: 'West suite' }),
    ],
    needs: [bounded('b', 'height', { minimum: -1 })],
  });
  const long = `${'x'.repeat(254)}…`;
  expect(column('Space', 'Name')).toEqual(['1;2', '"N/A"', 'n/a n/a', 'd']);
  expect(column('Space', 'Description')).toEqual(['"n/a"', 'n/a yet', 'Use n/a', long]);
  expect(column('Space', 'Category')).toEqual(['Not stated', 'n/a yet', 'Use n/a', long]);
  expect(column('Space', 'UsableHeight')).toEqual(Array(4).fill('n/a'));
  expect(column('Floor', 'Name')).toEqual(['East - Ground', 'West - Ground']);
  expect([...new Set(column('Zone', 'Name'))]).toEqual([
    'East wing',
    'East wing / Suite',
    'West wing',
    'West wing / Suite',
  ]);
  expect(findings[0]).toMatchObject({ cell: 'A2', message: 'cobie.xlsx cannot hold "1,2" as it is, and says "1;2".' });
});

test('an item is fixed or moveable by what the program says, and else by what such things usually are', async () => {
  const cases: [expected: string, name: string, rest?: Draft][] = [
    ['Fixed', 'Builtin shelf'],
    ['Fixed', 'Built-in bench'],
    ['Fixed', 'Wall mounted screen'],
    ['Moveable', 'Movable sink'],
    ['Moveable', 'Mobil sink'],
    ['Moveable', 'Freestanding bath'],
    ['Moveable', 'Free-standing bath'],
    ['Moveable?', 'Fixed or loose screen'],
    ['Fixed', 'Screen A', { category: 'Fixed equipment' }],
    ['Fixed', 'Screen B', { columns: { Fixed: true } }],
    ['Moveable', 'Sink A', { columns: { Fixed: 'no' } }],
    ['Moveable', 'Sink B', { columns: { Mobile: 'yes' } }],
    ['Fixed', 'Screen C', { columns: { Mobile: false } }],
    ['Moveable?', 'Screen D', { columns: { Remark: 'Needs fixed socket', Fixed: 'perhaps', 'Has fixed price': true } }],
    ['Moveable', 'Stool', { kind: 'furniture' }],
    ...[
      'Basin',
      'Bath',
      'Bathtubs',
      'Eyewash',
      'Eye wash',
      'Air handling unit',
      'Handrail',
      'Grab bar',
      'Eyewashes',
    ].map((name): [string, string] => ['Fixed?', name]),
  ];
  const { rows, findings } = await cobieOf({
    types: cases.map(([, id, rest]) => ({ id, kind: 'equipment', ...rest })),
  });
  const isAssumed = (name: unknown) => findings.some(({ message }) => message.includes(`whether "${name}"`));
  expect(rows('Type').map(({ Name, AssetType }) => [AssetType + (isAssumed(Name) ? '?' : ''), Name])).toEqual(
    cases.map(([expected, name]) => [expected, name]),
  );
  expect(rows('Type')[0].Category).toBe('Equipment');
});

test('a part of an item is a whole component, and none is none', async () => {
  const { column } = await cobieOf({
    environments: [room('Lab', 9)],
    types: ['Desk', 'Bin'].map((id) => ({ id, kind: 'furniture', name: `${id}, oak`, key: id, classification: '23' })),
    needs: [item('Lab', 'Desk', 1.5), item('Lab', 'Bin', 0)],
  });
  expect(column('Component', 'Name')).toEqual(['Lab | Desk | 1', 'Lab | Desk | 2']);
  expect([column('Component', 'Description')[0], column('Type', 'Category')[0]]).toEqual(['Desk; oak', '23']);
});

test('components are merged as soon as they and the header no longer fit a sheet', async () => {
  const { column, findings } = await cobieOf({
    environments: [room('Hall', 9, { quantity: 2 })],
    types: [{ id: 'Seat', kind: 'furniture' }],
    needs: [item('Hall', 'Seat', 524_288)],
  });
  expect(column('Component', 'Description')).toEqual(['524288 × Seat', '524288 × Seat']);
  expect(findings.at(-1)?.message).toContain('needs 1,048,576 items');
});
