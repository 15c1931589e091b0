import { expect, test } from 'vitest';
import { convertBytes, fileOf, mapping, xlsx } from '../support/convert.ts';
import { meshSpaces } from '../support/ifc.ts';

const optional = (header: string) => `{ header: ${header}, optional: true }`;
const TABLE = `tables: [{ holds: spaces,
  fields: { number: ${optional('No')}, name: Room, quantity: ${optional('Qty')}, unitArea: Area, height: ${optional('H')} },
  requires: { minimum: { area: ${optional('Min')} }, maximum: { area: ${optional('Max')} } } }]`;

const all = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, first, second]) => first ?? second);
const valuesIn = (xml = '') => all(xml, /<simpleValue>(.*?)<|<xs:enumeration value="(.*?)"/g);

const propertiesIn = (xml = '') =>
  all(xml, /<property (.*?)<\/property>/g).map((facet) => ({
    sets: valuesIn(/<propertySet>.*<\/propertySet>/.exec(facet)?.[0]),
    names: valuesIn(/<baseName>.*<\/baseName>/.exec(facet)?.[0]),
    bounds: [...facet.matchAll(/<xs:(m\w+) value="(.*?)"/g)].map(([, kind, bound]) => [kind, Number(bound)] as const),
  }));

async function written(sheet: string, units = 'm2') {
  const conversion = await convertBytes(await xlsx(sheet), {
    mapping: mapping(`units: { area: ${units} }\n${TABLE}`),
    only: ['program.ids', 'program.ifc'],
  });
  const ids = String(fileOf(conversion, 'program.ids'));
  const specifications = all(ids, /<specification (.*?)<\/specification>/gs).map((xml) => {
    const attribute = (name: string) =>
      valuesIn(new RegExp(`>${name}</simpleValue></name><value>(.*?)</value>`).exec(xml)?.[1]);
    return {
      instructions: /instructions="(.*?)"/.exec(xml)?.[1],
      mustExist: xml.includes('minOccurs="1" maxOccurs="unbounded"'),
      numbers: attribute('Name'),
      names: attribute('LongName'),
      when: propertiesIn(/<applicability.*<\/applicability>/.exec(xml)?.[0]),
      requires: propertiesIn(/<requirements.*/.exec(xml)?.[0]),
    };
  });
  return { ids, specifications, ifc: fileOf(conversion, 'program.ifc') };
}

type Sets = Record<string, Record<string, number>>;
type Space = [number: string, name: string, sets: Sets];

const COMPARISONS: Record<string, (value: number, bound: number) => boolean> = {
  minInclusive: (value, bound) => value >= bound,
  minExclusive: (value, bound) => value > bound,
  maxInclusive: (value, bound) => value <= bound,
  maxExclusive: (value, bound) => value < bound,
};

/** As IDS 1.0 has it: some set matches, each that does has a matching property, and all of those are within bounds. */
function holds(own: Sets, { sets, names, bounds }: ReturnType<typeof propertiesIn>[number]): boolean {
  const found = sets.filter((set) => set in own).map((set) => names.flatMap((name) => own[set][name] ?? []));
  const isWithin = (value: number) => bounds.every(([kind, bound]) => COMPARISONS[kind](value, bound));
  return found.length > 0 && found.every((values) => values.length > 0 && values.every(isWithin));
}

async function passes(sheet: string, ...spaces: Space[]): Promise<boolean> {
  const isAmong = (value: string, values: string[]) => values.length === 0 || values.includes(value);
  return (await written(sheet)).specifications.every(({ mustExist, numbers, names, when, requires }) => {
    const applicable = spaces.filter(
      ([number, name, sets]) =>
        isAmong(number, numbers) && isAmong(name, names) && when.every((facet) => holds(sets, facet)),
    );
    const isMet = ([, , sets]: Space) => requires.every((facet) => holds(sets, facet));
    return (applicable.length > 0 || !mustExist) && applicable.every(isMet);
  });
}

const net = (NetFloorArea: number): Sets => ({ Qto_SpaceBaseQuantities: { NetFloorArea } });

test.each<[string, (area: number) => Sets]>([
  ['the base quantities', net],
  ['a net area beside a larger gross one', (area) => ({ BaseQuantities: { NetFloorArea: area, GrossFloorArea: 30 } })],
  ['a gross area alone', (area) => ({ BaseQuantities: { GrossFloorArea: area } })],
  ["Revit's dimensions", (area) => ({ Dimensions: { Area: area } })],
  ['two sets', (area) => ({ PSet_Revit_Dimensions: { Area: area }, 'GSA Space Areas': { 'GSA BIM Area': area } })],
  ['mm², in a set without a name', (area) => ({ '': { GrossFloorArea: area * 1e6 } })],
])('an area of 20 m² may be from 19 to 21 in %s', async (_, sets) => {
  const verdicts = [18.9, 19, 21, 21.1].map((area) =>
    passes('No | Room | Area\n1 | Lab | 20', ['1', 'Any', sets(area)]),
  );
  expect(await Promise.all(verdicts)).toEqual([false, true, true, false]);
});

test.each<[string, Space]>([
  ['is missing', ['2', 'Lab', net(20)]],
  ['states no area', ['1', 'Lab', {}]],
  ['states only the planned area', ['1', 'Lab', { Pset_SpaceCommon: { NetPlannedArea: 20 } }]],
])('a room that %s fails', async (_, space) => {
  expect(await passes('No | Room | Area\n1 | Lab | 20', space)).toBe(false);
});

test('stated bounds are in SI units, rounded outwards, and the instructions say what to export', async () => {
  const { specifications } = await written('No | Room | Area | Min | Max\n1.01 | Office | 120 | 110 | 150', 'ft2');
  expect(specifications.slice(0, 2)).toMatchObject([
    { numbers: ['1.01'], mustExist: true, requires: [{ bounds: [['minInclusive', 10.2193]] }] },
    { numbers: ['1.01'], mustExist: false, requires: [{ bounds: [['maxInclusive', 13.9355]] }] },
  ]);
  expect(specifications[0].instructions).toMatch(/IfcSpace.*1\.01.*base quantities \(NetFloorArea\)/);
});

test('each room is asked for by the number that it has in our IFC', async () => {
  const { specifications, ifc } = await written(
    'No | Room | Qty | Area\n1 | Lab | 1 | 30\n1 | Store | 1 | 5\n2 | Bay | 2 | 8\n3 | WC | 1 | 3\n3 | WC | 1 | 6',
  );
  const asked = specifications.filter(({ mustExist }) => mustExist).map(({ numbers }) => numbers[0]);
  expect(asked).toHaveLength(6);
  expect(asked.toSorted()).toEqual((await meshSpaces(ifc)).map(({ number }) => number).toSorted());
});

test('rooms that share a number keep their own bounds, and are told apart by name', async () => {
  const withAreas = (lab: number, store: number) =>
    passes('No | Room | Area\n1 | Lab | 30\n1 | Store | 5', ['1', 'Lab', net(lab)], ['1', 'Store', net(store)]);
  expect([await withAreas(30, 5), await withAreas(5, 30), await withAreas(30, 30)]).toEqual([true, false, false]);
});

test('rooms without numbers are found by name, and one must be as large as the largest', async () => {
  const withAreas = (...areas: number[]) =>
    passes('Room | Area\nLab | 10\nLab | 20', ...areas.map((area): Space => ['', 'Lab', net(area)]));
  expect([await withAreas(10, 20), await withAreas(10, 10), await withAreas(9, 20)]).toEqual([true, false, false]);
});

test('the bounds of a name do not fail a numbered room of that name', async () => {
  expect(
    await passes('No | Room | Area\n1 | Lab | 30\n | Lab | 10', ['1', 'Lab', net(30)], ['9', 'Lab', net(10)]),
  ).toBe(true);
});

test('bounds without a programmed area hold only where the design states one', async () => {
  const verdicts = [{}, net(12), net(9), net(16)].map((sets) =>
    passes('No | Room | Area | Min | Max\n1 | Lab | | 10 | 15', ['1', 'Lab', sets]),
  );
  expect(await Promise.all(verdicts)).toEqual([true, true, false, false]);
});

test('a room that is built as programmed passes, even if the program bounds it otherwise', async () => {
  expect(await passes('No | Room | Area | Min\n1 | Lab | 12 | 14', ['1', 'Lab', net(12)])).toBe(true);
});

test('a height is asked for, and our IFC states it even for a room without an area', async () => {
  const sheet = 'No | Room | Area | H\n1 | Lab | TBD | 3.5';
  const verdicts = [3.5, 3.4].map((height) =>
    passes(sheet, ['1', 'Lab', { Dimensions: { 'Unbounded Height': height } }]),
  );
  expect(await Promise.all(verdicts)).toEqual([true, false]);
  expect(String((await written(sheet)).ifc)).toContain("IFCQUANTITYLENGTH('Height',$,$,3.5,$)");
});

test('a name is escaped', async () => {
  expect((await written('Room | Area\nA & B | 10')).ids).toContain('<simpleValue>A &amp; B</simpleValue>');
});
