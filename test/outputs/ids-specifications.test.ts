import { expect, test } from 'vitest';
import { writeIds } from '../../src/ids/write-ids.ts';
import { type Brief, bounded, type Draft, modelFrom, room } from '../support/programs.ts';

const idsOf = (brief: Brief) => String(writeIds(modelFrom(brief)));

const simple = (text: string) => `<simpleValue>${text}</simpleValue>`;
const among = (...texts: string[]) =>
  `<xs:restriction base="xs:string">${texts.map((text) => `<xs:enumeration value="${text}"/>`).join('')}</xs:restriction>`;
const SETS = ['Qto_SpaceBaseQuantities', 'BaseQuantities', 'PSet_Revit_Dimensions', 'Dimensions', ''];
const NET_NAMES = ['NetFloorArea', 'Area', 'GSA BIM Area'];
const facet = (type: string, sets: string[], names: string[]) =>
  `<property dataType="${type}"><propertySet>${among(...sets)}</propertySet><baseName>${among(...names)}</baseName>`;

/** Each piece of XML that is right, and its short form. What is wrong stays XML, and fails the comparison. */
const SHORT_FORMS: [string | RegExp, string][] = [
  [facet('IFCAREAMEASURE', [...SETS, 'GSA Space Areas'], [...NET_NAMES, 'GrossFloorArea']), ' area'],
  [facet('IFCAREAMEASURE', [...SETS, 'GSA Space Areas'], NET_NAMES), ' net'],
  [facet('IFCLENGTHMEASURE', SETS, ['Height', 'NominalHeight', 'Unbounded Height']), ' height'],
  [/<value><xs:restriction base="xs:double">(.+?)<\/xs:restriction><\/value>/g, '$1'],
  ['</property>', ''],
  [/<xs:minInclusive value="(.*?)"\/>/g, '≥$1'],
  [/<xs:maxInclusive value="(.*?)"\/>/g, '≤$1'],
  [/<xs:minExclusive value="(.*?)"\/>/g, '>$1'],
  [/<xs:maxExclusive value="(.*?)"\/>/g, '<$1'],
  ['.0000', ''],
  [`<entity><name>${simple('IFCSPACE')}</name></entity>`, ''],
  [/<simpleValue>(.*?)<\/simpleValue>/g, '$1'],
  [/<xs:enumeration value="(.*?)"\/>/g, '[$1]'],
  [/<xs:pattern value="(.*?)"\/>/g, '/$1/'],
  [/<xs:restriction base="xs:string">(.*?)<\/xs:restriction>/g, '$1'],
  [/<attribute><name>(\w+)<\/name><value>(.*?)<\/value><\/attribute>/g, ' $1=$2'],
  [/<applicability minOccurs="1" maxOccurs="unbounded">(.*)<\/applicability>/g, 'some$1'],
  [/<applicability minOccurs="0" maxOccurs="unbounded">(.*)<\/applicability>/g, 'any$1'],
  [/\s*<requirements>(.*)<\/requirements>/g, ' →$1'],
];

const SPECIFICATION =
  /<specification name="(.*?)" ifcVersion="IFC2X3 IFC4 IFC4X3_ADD2" instructions="(.*?)">\s*(.*?)\s*<\/specification>/gs;

const specificationsOf = (brief: Brief) =>
  [...idsOf(brief).matchAll(SPECIFICATION)].map(([, name, instructions, xml]) => ({
    name,
    instructions,
    rule: SHORT_FORMS.reduce((text, [long, short]) => text.replaceAll(long, short), xml),
  }));

const unnumbered = (id: string, area?: number, rest: Draft = {}) =>
  room(id, area, { name: 'Lab', number: undefined, key: id, ...rest });

test('a program without rooms gives a whole file with one specification', () => {
  expect(idsOf({ project: { name: 'A & B' } })).toBe(`<?xml version="1.0" encoding="utf-8"?>
<ids xmlns="http://standards.buildingsmart.org/IDS" xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://standards.buildingsmart.org/IDS http://standards.buildingsmart.org/IDS/1.0/ids.xsd">
  <info><title>A &amp; B</title><date>2026-01-31</date></info>
  <specifications>
    <specification name="The program has no rooms" ifcVersion="IFC2X3 IFC4 IFC4X3_ADD2" instructions="Give each IfcSpace a number (Name).">
      <applicability minOccurs="0" maxOccurs="unbounded"><entity><name><simpleValue>IFCSPACE</simpleValue></name></entity></applicability>
      <requirements><attribute><name><simpleValue>Name</simpleValue></name></attribute></requirements>
    </specification>
  </specifications>
</ids>
`);
});

test.each<[string, Brief, string[]]>([
  [
    'an area may be 5% off, and rooms with the same bounds share the further rules',
    { environments: [room('1', 20, { name: 'Lab', quantity: 2, height: 3 })] },
    [
      '1 Lab | some Name=1 → area≥19 height≥3',
      '1-2 Lab | some Name=1-2 → area≥19 height≥3',
      'At most 21 m²: 1 Lab, 1-2 Lab | any Name=[1][1-2] area>21<21000 → net≤21',
      'Area of 19 to 21 m², given in mm²: 1 Lab, 1-2 Lab | any Name=[1][1-2] area≥21000 → area≥19000000≤21000000',
    ],
  ],
  [
    'a room without figures only has to exist',
    { environments: [room('A', undefined, { height: 0 })] },
    ['A A | some Name=A'],
  ],
  ['a share of a room has no bounds', { environments: [room('A', 20, { quantity: 0.5 })] }, ['A A | some Name=A']],
  [
    'a minimum is demanded only beside a programmed area',
    { environments: [room('A', 12), room('B')], needs: ['A', 'B'].map((id) => bounded(id, 'area', { minimum: 10 })) },
    [
      'A A | some Name=A → area≥10',
      'B B | some Name=B',
      'Area of at least 10 m², given in mm²: A A | any Name=A area≥10000 → area≥10000000',
      'At least 10 m²: B B | any Name=B area → area≥10',
      'Area of at least 10 m², given in mm²: B B | any Name=B area≥10000 → area≥10000000',
    ],
  ],
  [
    'a maximum alone, which the programmed area widens',
    { environments: [room('A', 16), room('B')], needs: ['A', 'B'].map((id) => bounded(id, 'area', { maximum: 15 })) },
    [
      'A A | some Name=A → area',
      'B B | some Name=B',
      'At most 16 m²: A A | any Name=A area>16<16000 → net≤16',
      'Area of at most 16 m², given in mm²: A A | any Name=A area≥16000 → area≤16000000',
      'At most 15 m²: B B | any Name=B area>15<15000 → net≤15',
      'Area of at most 15 m², given in mm²: B B | any Name=B area≥15000 → area≤15000000',
    ],
  ],
  [
    'heights in feet, of which only a stated one is demanded',
    {
      areaUnit: 'ft2',
      environments: [room('A'), room('B'), room('C'), room('D')],
      needs: [
        bounded('A', 'height', { minimum: 10, maximum: 12.001 }),
        bounded('B', 'height', { maximum: 10 }),
        bounded('C', 'height', { maximum: 10, minimum: -1 }),
        bounded('D', 'height', { maximum: 20 }),
      ],
    },
    [
      'A A | some Name=A → height≥3.0480≤3.6580',
      'B B | some Name=B',
      'C C | some Name=C',
      'D D | some Name=D',
      'Height of at most 3.048 m: B B, C C | any Name=[B][C] height → height≤3.0480',
      'Height of at most 6.096 m: D D | any Name=D height → height≤6.0960',
    ],
  ],
  [
    'rooms without numbers share the widest bounds, and keep their own under our numbers',
    {
      environments: [unnumbered('a', 10), unnumbered('b', 20)],
      needs: [bounded('a', 'area', { minimum: 10 }), bounded('b', 'area', { minimum: 20 })],
    },
    [
      'Lab | some LongName=Lab → area≥10',
      'Lab: one of at least 20 m² | some LongName=Lab area≥20',
      'Area of at least 10 m², given in mm²: Lab | any LongName=Lab area≥10000 → area≥10000000',
      'At least 20 m²: b Lab | any Name=b LongName=Lab area → area≥20',
      'Area of at least 20 m², given in mm²: b Lab | any Name=b LongName=Lab area≥20000 → area≥20000000',
    ],
  ],
  [
    'a height is not demanded of a name if one of its rooms has none',
    {
      environments: [unnumbered('a', undefined, { height: 3 }), unnumbered('b'), unnumbered('c')],
      needs: [
        bounded('a', 'height', { maximum: 5 }),
        bounded('b', 'height', { maximum: 4 }),
        bounded('c', 'height', { maximum: 5 }),
      ],
    },
    [
      'Lab | some LongName=Lab',
      'Height of at most 5 m: Lab | any LongName=Lab height → height≤5',
      'Height of 3 to 5 m: a Lab | any Name=a LongName=Lab height → height≥3≤5',
      'Height of at most 4 m: b Lab | any Name=b LongName=Lab height → height≤4',
    ],
  ],
  [
    'names share a rule, but a number does not share it with them',
    {
      environments: [unnumbered('a'), unnumbered('b', undefined, { name: 'Bay' }), room('C')],
      needs: ['a', 'b', 'C'].map((id) => bounded(id, 'height', { maximum: 4 })),
    },
    [
      'C C | some Name=C',
      'Lab | some LongName=Lab',
      'Bay | some LongName=Bay',
      'Height of at most 4 m: C C | any Name=C height → height≤4',
      'Height of at most 4 m: Lab, Bay | any LongName=[Lab][Bay] height → height≤4',
    ],
  ],
  [
    // The SHA-256 of "a" starts with ca978, of "b" with 3e23e, and of "c" with 2e7d2.
    'a shared number will do where the name tells the rooms apart',
    {
      environments: [
        room('a', undefined, { number: '1', name: 'Lab', quantity: 2 }),
        ...['b', 'c'].map((id) => room(id, undefined, { number: '1', name: 'WC' })),
      ],
    },
    [
      '1-CA978 Lab | some Name=[1-CA978][1] LongName=Lab',
      '1-CA978-2 Lab | some Name=1-CA978-2',
      '1-3E23E WC | some Name=1-3E23E',
      '1-2E7D2 WC | some Name=1-2E7D2',
    ],
  ],
  [
    'a tab is a reference, and what XML cannot hold is a wildcard',
    { environments: [room('a', undefined, { number: 'A\tB' }), room('b', undefined, { number: '$1.(\x01)' })] },
    ['A&#9;B a | some Name=A&#9;B', expect.stringContaining('| some Name=/[$]1\\.\\(.\\)/')],
  ],
])('%s', (_, brief, expected) => {
  expect(specificationsOf(brief).map(({ name, rule }) => `${name} | ${rule}`)).toEqual(expected);
});

test('the instructions say what to export', () => {
  const area = 'Export base quantities (NetFloorArea) with an area unit. Revit’s Area will do, or else GrossFloorArea.';
  const height = 'Export base quantities (Height). Revit’s Unbounded Height will do.';
  const instructionsOf = (brief: Brief) => specificationsOf(brief).map(({ instructions }) => instructions);
  expect(instructionsOf({ environments: [room('1', 20, { height: 3 })] })).toEqual([
    `Export the room as an IfcSpace with the number (Name) “1”. Its area is 19 to 21 m². ${area} Its height is at least 3 m. ${height}`,
    area,
    'The model seems to have no area unit, so its areas are taken as mm². Export it with one.',
  ]);
  const needs = [bounded('b', 'area', { minimum: 30 })];
  const namesakes = instructionsOf({ environments: [unnumbered('a', 20, { height: 3 }), unnumbered('b')], needs });
  expect(namesakes[0]).toBe('Export the room as an IfcSpace with the name (LongName) “Lab”.');
  expect(namesakes.at(-1)).toBe(height);
  expect(instructionsOf({ environments: [unnumbered('a', 20), unnumbered('b')] })[1]).toBe(
    `One of the spaces of this name has at least 19 m². ${area}`,
  );
  expect(instructionsOf({ environments: ['a', 'b'].map((id) => room(id, undefined, { number: '1' })) })[0]).toBe(
    'Export the room as an IfcSpace with the number (Name) “1-CA978” and the name (LongName) “a”.',
  );
});
