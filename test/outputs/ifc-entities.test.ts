import { describe, expect, test } from 'vitest';
import { VERSION } from '../../src/support/version.ts';
import {
  adjacency,
  type Brief,
  bounded,
  building,
  department,
  idOf,
  inCell,
  item,
  room,
  site,
  statement,
  storey,
  zone,
} from '../support/programs.ts';
import { SCHOOL } from './school.ts';
import { ifcOf } from './step.ts';

const spaces = (...numbers: string[]) => `(${numbers.map((number) => `<SPACE ${number}>`)})`;

test.each([
  ['IFC4', 'IFC4', 'ReferenceView_V1.2'],
  ['IFC4X3', 'IFC4X3_ADD2', 'ReferenceView'],
  ['IFC2X3', 'IFC2X3', 'CoordinationView_V2.0'],
] as const)('a file of %s names its schema and its view', (schema, name, view) => {
  const lines = String(ifcOf({}, schema).bytes).split('\n');
  expect([...lines.slice(0, 7), ...lines.slice(-3)]).toEqual([
    'ISO-10303-21;',
    'HEADER;',
    `FILE_DESCRIPTION(('ViewDefinition [${view}]'),'2;1');`,
    `FILE_NAME('program.ifc','2026-01-31T09:00:00',(''),(''),'ufpor ${VERSION}','ufpor - ufpor - ${VERSION}','');`,
    `FILE_SCHEMA(('${name}'));`,
    'ENDSEC;',
    'DATA;',
    'ENDSEC;',
    'END-ISO-10303-21;',
    '',
  ]);
});

describe('the school', () => {
  const { all, relations, globalIds, placements, findings } = ifcOf(SCHOOL);
  const legacy = ifcOf(SCHOOL, 'IFC2X3');

  test('is a project with a context for bodies', () => {
    expect(all('PROJECT')).toEqual(["'P-7','A new school',$,'Hill School','Brief',(…),…"]);
    expect(ifcOf({}).all('PROJECT')).toEqual(["'Test',$,$,'Test','Programming',(…),…"]);
    expect([...all('GEOMETRICREPRESENTATIONCONTEXT'), ...all('GEOMETRICREPRESENTATIONSUBCONTEXT')]).toEqual([
      "$,'Model',3,0.00001,AXIS2PLACEMENT3D(CARTESIANPOINT((0.,0.,0.)),$,$),$",
      "'Body','Model',*,*,*,*,…,$,.MODEL_VIEW.,$",
    ]);
    expect(findings).toEqual([]);
  });

  test('has its spaces on their storeys', () => {
    expect(['SITE', 'BUILDING', 'BUILDINGSTOREY'].flatMap(all)).toEqual([
      "'Campus',$,$,…,$,$,.ELEMENT.,$,$,$,$,$",
      "'Main','The old house',$,…,$,$,.ELEMENT.,$,$,$",
      "'Ground',$,$,…,$,$,.ELEMENT.,0.",
      "'First',$,$,…,$,$,.ELEMENT.,4.5",
    ]);
    expect(ifcOf(SCHOOL, 'IFC4X3').all('BUILDINGSTOREY')[1]).toBe("'First',$,$,…,$,$,.ELEMENT.,$");
    expect(relations('AGGREGATES')).toEqual([
      '<PROJECT P-7>,(<SITE Campus>)',
      '<SITE Campus>,(<BUILDING Main>)',
      '<BUILDING Main>,(<BUILDINGSTOREY Ground>,<BUILDINGSTOREY First>)',
      `<BUILDINGSTOREY Ground>,${spaces('101', '101-2', '102', '103')}`,
      `<BUILDINGSTOREY First>,${spaces('201', '202', '202-2')}`,
    ]);
    expect(all('SPACE').slice(2, 4)).toEqual([
      "'102','Office',$,…,…,'Office',.ELEMENT.,$,$",
      "'103','Porch','Nominal box: no programmed area',…,…,'Porch',.ELEMENT.,$,$",
    ]);
    expect(placements('BUILDINGSTOREY')[1]).toBe('(0.,0.,0.)(0.,0.,0.)(0.,0.,4.5)');
  });

  test('has the GlobalIds that the workbooks name', () => {
    const keys = ['\nproject', 'Classroom', 'Classroom\n2', 'Office', 'Porch', 'Lab', 'Store', 'Store\n2', 'Quiet'];
    const zones = ['Science', 'Teaching', 'Admin'].map((id) => `${id}\nzone`);
    expect(['PROJECT', 'SPACE', 'SPATIALZONE', 'ZONE'].flatMap(globalIds)).toEqual([...keys, ...zones].map(idOf));
  });

  test('has its departments as nested zones', () => {
    expect(all('ZONE')).toEqual([
      "'Science',$,'Department',$",
      "'Teaching','All classes','Department',$",
      "'Admin',$,'Department',$",
    ]);
    expect(relations('ASSIGNSTOGROUP')).toEqual([
      '(<SPACE 201>),$,<ZONE Science>',
      '(<ZONE Science>,<SPACE 101>,<SPACE 101-2>),$,<ZONE Teaching>',
      `${spaces('102', '202', '202-2', '103')},$,<ZONE Admin>`,
    ]);
    expect([all('SPATIALZONE'), relations('REFERENCEDINSPATIALSTRUCTURE'), all('GROUP')]).toEqual([
      ["'Quiet',$,'Land use',$,$,$,.USERDEFINED."],
      ['(<SPACE 102>),<SPATIALZONE Quiet>'],
      [],
    ]);
    expect([legacy.all('ZONE').at(-1), legacy.relations('ASSIGNSTOGROUP').at(-1)]).toEqual([
      "'Quiet',$,'Land use'",
      '(<SPACE 102>),$,<ZONE Quiet>',
    ]);
  });

  test('has a type for each space, and the types of their items', () => {
    const own = '(<PROPERTYSET UFPOR_Type>)';
    const TYPES = ['FURNITURETYPE', 'BUILDINGELEMENTPROXYTYPE', 'SPACETYPE'];
    expect(TYPES.flatMap(all)).toEqual([
      `'Desk','Oak',$,${own},$,'D1',$,.NOTDEFINED.,$`,
      `'Sink',$,$,${own},$,$,$,.NOTDEFINED.`,
      `'Class',$,$,${own},$,$,$,.SPACE.,'Class'`,
      ...['Lab', 'Office', 'Store', 'Porch'].map((name) => `'${name}',$,$,$,$,$,$,.SPACE.,'${name}'`),
    ]);
    expect(TYPES.flatMap(legacy.all).slice(0, 3)).toEqual([
      `'Desk','Oak',$,${own},$,'D1',$,.NOTDEFINED.`,
      `'Sink',$,$,${own},$,$,$,.NOTDEFINED.`,
      `'Class',$,$,${own},$,$,$,.NOTDEFINED.`,
    ]);
    expect(relations('DEFINESBYTYPE')).toEqual([
      `${spaces('101', '101-2')},<SPACETYPE Class>`,
      '(<SPACE 201>),<SPACETYPE Lab>',
      '(<SPACE 102>),<SPACETYPE Office>',
      `${spaces('202', '202-2')},<SPACETYPE Store>`,
      '(<SPACE 103>),<SPACETYPE Porch>',
    ]);
    expect(relations('ASSIGNSTOPRODUCT')).toEqual([
      '(<FURNITURETYPE Desk>),$,<SPACE 101>',
      '(<FURNITURETYPE Desk>),$,<SPACE 101-2>',
      '(<BUILDINGELEMENTPROXYTYPE Sink>),$,<SPACE 201>',
    ]);
    expect(relations('DEFINESBYPROPERTIES').filter((each) => each.includes('UFPOR_Type'))).toEqual([]);
  });

  test('has its codes, and names its source', () => {
    const system = "CLASSIFICATION($,$,$,'OmniClass',$,$,$)";
    expect(relations('ASSOCIATESCLASSIFICATION')).toEqual([
      `(<SPACE 102>),CLASSIFICATIONREFERENCE($,'13-55',$,${system},$,$)`,
      `(<SPACETYPE Class>),CLASSIFICATIONREFERENCE($,'13-31','Teaching room',${system},$,$)`,
    ]);
    expect(legacy.all('CLASSIFICATIONREFERENCE')[0]).toBe("$,'13-55',$,CLASSIFICATION('OmniClass','',$,'OmniClass')");
    expect(ifcOf({ environments: [room('A', 1, { classification: '1' })] }).all('CLASSIFICATION')).toEqual([
      "$,$,$,'Program classification',$,$,$",
    ]);
    expect(relations('ASSOCIATESDOCUMENT')).toEqual([
      "(<PROJECT P-7>),DOCUMENTREFERENCE('brief.xlsx',$,'Program of requirements',$,$)",
    ]);
  });

  test('has an owner history only in IFC2X3', () => {
    const history = (person: string, firm: string) =>
      `PERSONANDORGANIZATION(PERSON($,'${person}',$,$,$,$,$,$),ORGANIZATION($,'${firm}',$,$,$),$),` +
      `APPLICATION(ORGANIZATION($,'ufpor',$,$,$),'${VERSION}','ufpor','ufpor'),$,.ADDED.,$,$,$,1769850000`;
    expect([all('OWNERHISTORY'), legacy.all('OWNERHISTORY'), ifcOf({}, 'IFC2X3').all('OWNERHISTORY')]).toEqual([
      [],
      [history('Lee', 'Lee Architects')],
      [history('Unknown', 'Unknown')],
    ]);
    expect([legacy.relations('DECLARES'), ifcOf({}).relations('DECLARES')]).toEqual([[], []]);
  });
});

test('the units are those of the program', () => {
  const si = (kind: string, name: string, prefix = '$') => `SIUNIT(*,.${kind}UNIT.,${prefix},.${name}.)`;
  const metric = [si('LENGTH', 'METRE'), si('AREA', 'SQUARE_METRE'), si('VOLUME', 'CUBIC_METRE')];
  const imperial = [
    ['LENGTH', 'foot', 0.3048],
    ['AREA', 'square foot', 0.09290304],
    ['VOLUME', 'cubic foot', 0.028316846592],
  ].map(
    ([kind, name, size], at) =>
      `CONVERSIONBASEDUNIT(DIMENSIONALEXPONENTS(${at + 1},0,0,0,0,0,0),.${kind}UNIT.,'${name}',MEASUREWITHUNIT(${kind}MEASURE(${size}),${metric[at]}))`,
  );
  const others = [
    si('PLANEANGLE', 'RADIAN'),
    si('THERMODYNAMICTEMPERATURE', 'DEGREE_CELSIUS'),
    si('ILLUMINANCE', 'LUX'),
    si('MASS', 'GRAM', '.KILO.'),
  ];
  expect(ifcOf({}).all('UNITASSIGNMENT')).toEqual([`(${metric},${others})`]);
  expect(ifcOf({ areaUnit: 'ft2' }).all('UNITASSIGNMENT')).toEqual([`(${imperial},${others})`]);
});

test('a space is a box at its place, in the colour of its department', () => {
  const brief = {
    environments: [
      ...['East', 'West'].flatMap((id) => [building(id), department(`${id} wing`, { place: id })]),
      room('Hall', 24, { parent: 'East wing', width: 6, height: 5 }),
      room('Bay', 4, { parent: 'West wing' }),
      room('Lab', 16, { parent: 'West wing' }),
    ],
  };
  const { all, placements } = ifcOf(brief);
  const origin = 'AXIS2PLACEMENT3D(CARTESIANPOINT((0.,0.,0.)),$,$)';
  const hall = `EXTRUDEDAREASOLID(RECTANGLEPROFILEDEF(.AREA.,$,AXIS2PLACEMENT2D(CARTESIANPOINT((3.,2.)),$),6.,4.),${origin},DIRECTION((0.,0.,1.)),5.)`;
  expect(all('PRODUCTDEFINITIONSHAPE')[0]).toBe(`$,$,(SHAPEREPRESENTATION(…,'Body','SweptSolid',(${hall})))`);
  // The colours are 7FB2D9 and F2B279.
  const blue = "SURFACESTYLE('East wing',.BOTH.,(SURFACESTYLESHADING(COLOURRGB($,0.498,0.698,0.851),0.)))";
  expect(all('STYLEDITEM')[0]).toBe(`${hall},(${blue}),$`);
  expect(all('COLOURRGB')[1]).toBe('$,0.949,0.698,0.475');
  expect(ifcOf(brief, 'IFC2X3').all('PRESENTATIONSTYLEASSIGNMENT')[0]).toBe(`(${blue.replace(',0.)', ')')})`);
  expect(placements('SPACE').map((points) => points.replace('(0.,0.,0.)'.repeat(3), ''))).toEqual([
    '(0.,0.,0.)',
    '(18.,4.3,0.)',
    '(18.,0.,0.)',
  ]);
});

test('a precinct is a complex of sites, but IFC2X3 has one site, and tells inside from outside', () => {
  const brief = {
    environments: [
      { id: 'Park', kind: 'precinct' },
      ...['North', 'South'].flatMap((id) => [site(id, { parent: 'Park' }), building(`${id} house`, { parent: id })]),
      ...['Yard', 'Hall', 'Lab'].map((id) => room(id, 9, { place: 'South house' })),
    ],
    needs: [bounded('Yard', 'external', { exactly: true }), bounded('Hall', 'external', { exactly: false })],
  };
  const [ifc, legacy] = [ifcOf(brief), ifcOf(brief, 'IFC2X3')];
  expect(ifc.all('SITE')[0]).toBe("'Park',$,$,…,$,$,.COMPLEX.,$,$,$,$,$");
  expect(ifc.relations('AGGREGATES').slice(0, 4)).toEqual([
    '<PROJECT Test>,(<SITE Park>)',
    '<SITE Park>,(<SITE North>,<SITE South>)',
    '<SITE North>,(<BUILDING North house>)',
    '<SITE South>,(<BUILDING South house>)',
  ]);
  expect(legacy.relations('AGGREGATES').slice(0, 2)).toEqual([
    '<PROJECT Test>,(<SITE North>)',
    '<SITE North>,(<BUILDING North house>,<BUILDING South house>)',
  ]);
  expect(legacy.all('GROUP')).toEqual(["'Park',$,'Precinct'", "'South',$,'Site'"]);
  expect(legacy.all('SPACE').map((each) => each.split(',').at(-2))).toEqual([
    '.EXTERNAL.',
    '.INTERNAL.',
    '.NOTDEFINED.',
  ]);
});

test('what has no rooms is an empty zone or a plain group, and a department without parts is a space in a zone', () => {
  const brief = {
    environments: [
      department('Later'),
      department('Yard', { quantity: 1, unitArea: 40, number: 'Y' }),
      department('Gone', { quantity: 0, unitArea: 40 }),
      room('None', 9, { quantity: 0, description: 'Dropped' }),
      zone('Green', { description: 'Lawn' }),
    ],
    needs: ['Yard', 'Gone'].map((subject) => statement(`For ${subject}`, { subject })),
  };
  const [ifc, legacy] = [ifcOf(brief), ifcOf(brief, 'IFC2X3')];
  expect(['ZONE', 'GROUP', 'SPATIALZONE'].flatMap(ifc.all)).toEqual([
    ...['Later', 'Yard', 'Gone'].map((name) => `'${name}',$,'Department',$`),
    "'None','Dropped','Line without rooms'",
    "'Green','Lawn','Land use',$,$,$,.USERDEFINED.",
  ]);
  expect(
    ['ASSIGNSTOGROUP', 'REFERENCEDINSPATIALSTRUCTURE', 'ASSIGNSTOCONTROL', 'DECLARES'].flatMap(ifc.relations),
  ).toEqual([
    '(<SPACE Y>),$,<ZONE Yard>',
    '(<SPACE Y>),$,<ACTIONREQUEST For Yard>',
    '(<ZONE Gone>),$,<ACTIONREQUEST For Gone>',
    '<PROJECT Test>,(<ZONE Later>,<ZONE Yard>,<ZONE Gone>,<GROUP None>,<SPACETYPE Yard>,<ACTIONREQUEST For Yard>,<ACTIONREQUEST For Gone>)',
  ]);
  expect(legacy.relations('ASSIGNSTOGROUP')).toEqual([
    '(<SPACE Y>),$,<ZONE Yard>',
    ...['Later', 'Gone', 'None', 'Green'].map((name) => `(<PROJECT Test>),$,<GROUP ${name}>`),
  ]);
});

describe('a brief with people, needs and verdicts', () => {
  const BRIEF: Brief = {
    environments: [room('Lab', 30), room('Hall', 50)],
    types: [{ id: 'Desk', kind: 'furniture' }],
    people: [
      { id: 'Board', role: 'client', description: 'Pays' },
      { id: 'Pupils', role: 'user', parent: 'Board', environments: ['Lab'] },
    ],
    activities: [
      { id: 'Learn', key: 'A1', description: 'By doing', people: ['Pupils'], environments: ['Lab', 'Hall'] },
      { id: 'Read', parent: 'Learn' },
    ],
    needs: [
      statement('Calm', { key: 'N1', askedBy: 'Board', category: 'Comfort', description: 'No echo' }),
      bounded('Lab', 'height', { id: 'Tall', parent: 'Calm', minimum: 3, maximum: 4, strength: 'preferred' }),
      bounded('Lab', 'floorCovering', { id: 'Floor', oneOf: ['Vinyl', 'Resin'], strength: 'optional' }),
      bounded('Lab', 'outlook', { id: 'View', exactly: true }),
      item('Lab', 'Desk', 2, { id: 'Desks' }),
      adjacency('Lab', 'near', 'Hall', { id: 'Close', distance: 9 }),
      adjacency('Hall', 'apart', 'Lab', { id: 'Far', distance: 2 }),
      { id: 'Code', kind: 'document', subject: 'Hall', location: 'code.pdf' },
    ],
    assessments: [
      {
        id: 'Test',
        key: 'T1',
        need: 'Tall',
        criterion: 'By tape',
        result: '3 m',
        verdict: 'satisfied',
        assessor: 'Ann',
        scale: 'ratio',
      },
      { id: 'Ask', need: 'Calm' },
    ],
  };
  const { all, relations } = ifcOf(BRIEF);
  const legacy = ifcOf(BRIEF, 'IFC2X3');

  test('has actors and tasks', () => {
    expect(['ACTOR', 'OCCUPANT', 'TASK'].flatMap(all)).toEqual([
      "'Board','Pays','client',ORGANIZATION($,'Board',$,$,$)",
      "'Pupils',$,'user',ORGANIZATION($,'Pupils',$,$,$),.USERDEFINED.",
      "'Learn','By doing','Activity','A1',$,$,$,.F.,$,$,.OPERATION.",
      "'Read',$,'Activity',$,$,$,$,.F.,$,$,.OPERATION.",
    ]);
    expect(['ASSIGNSTOPROCESS', 'ASSIGNSTOACTOR', 'NESTS'].flatMap(relations)).toEqual([
      '(<SPACE Lab>,<SPACE Hall>),$,<TASK Learn>,$',
      '(<SPACE Lab>,<TASK Learn>),$,<OCCUPANT Pupils>,$',
      '<ACTOR Board>,(<OCCUPANT Pupils>)',
      '<TASK Learn>,(<TASK Read>)',
    ]);
    expect(relations('DECLARES')[0]).toContain('<TASK Learn>,<TASK Read>,<ACTOR Board>,<OCCUPANT Pupils>');
    expect([...legacy.all('TASK'), ...legacy.relations('NESTS')]).toEqual([
      "'Learn','By doing','Activity','A1',$,$,.F.,$",
      "'Read',$,'Activity','Read',$,$,.F.,$",
      '<TASK Learn>,(<TASK Read>)',
    ]);
  });

  test('has a metric for each bound', () => {
    expect(all('METRIC')).toEqual([
      "'Height',$,.SOFT.,$,$,$,$,.GREATERTHANOREQUALTO.,'Tall.minimum',LENGTHMEASURE(3.),$",
      "'Height',$,.SOFT.,$,$,$,$,.LESSTHANOREQUALTO.,'Tall.maximum',LENGTHMEASURE(4.),$",
      "'Floor covering',$,.ADVISORY.,$,$,$,$,.EQUALTO.,'Floor.oneOf',LABEL('Vinyl'),$",
      "'Floor covering',$,.ADVISORY.,$,$,$,$,.EQUALTO.,'Floor.oneOf',LABEL('Resin'),$",
      "'Outlook',$,.HARD.,$,$,$,$,.EQUALTO.,'View.exactly',BOOLEAN(.T.),$",
      "'Quantity',$,.HARD.,$,$,$,$,.GREATERTHANOREQUALTO.,'Desks.quantity',REAL(2.),$",
      "'Distance',$,.HARD.,$,$,$,$,.LESSTHANOREQUALTO.,'Close.distance',LENGTHMEASURE(9.),$",
      "'Distance',$,.HARD.,$,$,$,$,.GREATERTHANOREQUALTO.,'Far.distance',LENGTHMEASURE(2.),$",
    ]);
    expect(legacy.all('METRIC')[0]).toBe("'Height',$,.SOFT.,$,$,$,$,.GREATERTHANOREQUALTO.,'Tall.minimum',TEXT('3')");
  });

  const briefly = (objective: string) => objective.replace(/METRIC\(.*?\)(,\$)?\)/g, 'M');

  test('has an objective for each need, tied to what it is about', () => {
    expect(all('OBJECTIVE').map(briefly)).toEqual([
      "'Tall','at least 3 m, at most 4 m',.SOFT.,'Tall.name',$,$,$,(M,M),.LOGICALAND.,.REQUIREMENT.,'property'",
      "'Calm','No echo',.HARD.,'Calm.name',ORGANIZATION($,'Board',$,$,$),$,$,(<OBJECTIVE Tall>),.LOGICALAND.,.DESIGNINTENT.,'Comfort'",
      "'Floor','one of Vinyl, Resin',.ADVISORY.,'Floor.name',$,$,$,(M,M),.LOGICALOR.,.REQUIREMENT.,'property'",
      "'View','yes',.HARD.,'View.name',$,$,$,(M),.LOGICALAND.,.REQUIREMENT.,'property'",
      "'Desks','2',.HARD.,'Desks.name',$,$,$,(M),.LOGICALAND.,.REQUIREMENT.,'quantity'",
      "'Close','within 9 m',.HARD.,'Close.name',$,$,$,(M),.LOGICALAND.,.REQUIREMENT.,'adjacency'",
      "'Far','at least 2 m',.HARD.,'Far.name',$,$,$,(M),.LOGICALAND.,.REQUIREMENT.,'adjacency'",
      "'Code','code.pdf',.HARD.,'Code.name',$,$,$,$,$,.REQUIREMENT.,'document'",
    ]);
    expect(relations('ASSOCIATESCONSTRAINT')).toEqual([
      "(<PROJECT Test>),'Requirement',<OBJECTIVE Calm>",
      ...['Tall', 'Floor', 'View', 'Desks'].map((name) => `(<SPACE Lab>),'Requirement',<OBJECTIVE ${name}>`),
      "(<SPACE Lab>,<SPACE Hall>),'Near',<OBJECTIVE Close>",
      "(<SPACE Hall>,<SPACE Lab>),'Apart',<OBJECTIVE Far>",
      "(<SPACE Hall>),'Requirement',<OBJECTIVE Code>",
    ]);
    expect(legacy.all('OBJECTIVE').slice(0, 3).map(briefly)).toEqual([
      "'Calm','No echo',.HARD.,'Calm.name',ORGANIZATION($,'Board',$,$,$),$,$,$,$,.DESIGNINTENT.,'Comfort'",
      ...Array(2).fill("'Tall','at least 3 m, at most 4 m',.SOFT.,'Tall.name',$,$,$,M,$,.REQUIREMENT.,'property'"),
    ]);
    expect(new Set(legacy.globalIds('RELASSOCIATESCONSTRAINT')).size).toBe(10);
    expect(legacy.relations('ASSOCIATESDOCUMENT').slice(1)).toEqual([
      "(<SPACE Hall>),DOCUMENTREFERENCE('code.pdf',$,'Code')",
    ]);
  });

  test('has an approval for each assessment', () => {
    expect([...all('APPROVAL'), ...all('RESOURCEAPPROVALRELATIONSHIP'), ...relations('ASSOCIATESAPPROVAL')]).toEqual([
      "'T1','Test','By tape',$,'satisfied','ratio','3 m',$,ORGANIZATION($,'Ann',$,$,$)",
      "'Ask','Ask',$,$,'open','nominal',$,$,$",
      '$,$,(<OBJECTIVE Tall>),<APPROVAL T1>',
      '$,$,(<OBJECTIVE Calm>),<APPROVAL Ask>',
      '(<SPACE Lab>),<APPROVAL T1>',
      '(<PROJECT Test>),<APPROVAL Ask>',
    ]);
    expect([legacy.all('APPROVAL')[0], legacy.all('RESOURCEAPPROVALRELATIONSHIP')]).toEqual([
      "'By tape',CALENDARDATE(31,1,2026),'satisfied','ratio','3 m','Test','T1'",
      [],
    ]);
  });

  test('has an object that holds the sets of each need and assessment', () => {
    expect([all('ACTIONREQUEST')[0], all('PERFORMANCEHISTORY')[0], relations('ASSIGNSTOCONTROL').at(-2)]).toEqual([
      "'Calm',$,'Need','N1',$,$,$",
      "'Test',$,'Assessment','T1','Programming',$",
      '(<SPACE Lab>),$,<PERFORMANCEHISTORY Test>',
    ]);
    expect([legacy.all('ACTIONREQUEST')[0], legacy.all('PERFORMANCEHISTORY')[0]]).toEqual([
      `'Calm',$,'Need','${idOf('Calm')}'`,
      "'Test',$,'Assessment','Programming'",
    ]);
  });
});

const IN_SETS = 'They are kept in the UFPOR property sets.';

test.each<[Brief, string[]]>([
  [{ environments: [storey('Ground')], needs: [statement('Calm')] }, []],
  [{ environments: [zone('Green'), storey('Ground')] }, ['spatial zones. Land-use zones are ordinary zones.']],
  [
    {
      environments: [
        { id: 'Park', kind: 'precinct' },
        site('North', { parent: 'Park' }),
        room('A', 1, { place: 'North' }),
      ],
    },
    ['more than one site. All buildings stand on the first.'],
  ],
  [
    {
      needs: [statement('Calm'), bounded(undefined, 'height', { parent: 'Calm', minimum: 3 })],
      assessments: [{ id: 'Ask', need: 'Calm' }],
    },
    [
      `objectives made of objectives. ${IN_SETS}`,
      'several or measured bounds in one objective. Each bound is an objective with its value as text.',
      `links from approvals to objectives. ${IN_SETS}`,
    ],
  ],
])('IFC2X3 names the limits that a program meets, and no others: case %#', (brief, limits) => {
  const always = `every standard property of IFC4, nor the declaration of types and groups. ${IN_SETS}`;
  expect(ifcOf(brief, 'IFC2X3').findings.map(({ message }) => message)).toEqual(
    [always, ...limits].map((limit) => `IFC2X3 cannot hold ${limit}`),
  );
});

test('a name of more than 255 characters is cut and reported, and our set keeps it as a text', () => {
  const [fits, long, cut] = ['x'.repeat(255), 'y'.repeat(256), `${'y'.repeat(254)}…`];
  const { findings, setsOf, all } = ifcOf({
    environments: [room('A', 1, { name: fits }), room('B', 1, { name: inCell('B3', long) })],
  });
  expect(findings).toMatchObject([
    { cell: 'B3', message: `A name in program.ifc cannot hold "${long}" as it is, and says "${cut}".` },
  ]);
  expect(all('SPACE')[1]).toContain(`,'${cut.replace('…', '\\X2\\2026\\X0\\')}',.ELEMENT.`);
  expect(setsOf('SPACE A').UFPOR_Environment).toContain(`Name=LABEL('${fits}') @A.name`);
  expect(setsOf('SPACE B').UFPOR_Environment).toContain(`Name=TEXT('${long}') @Rooms!B3`);
});
