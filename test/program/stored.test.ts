import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { convertUnits } from '../../src/program/convert-units.ts';
import { KNOWN_PROPERTIES, knownProperty, measureOfProperty } from '../../src/program/known-properties.ts';
import { parseProgram } from '../../src/program/parse-program.ts';
import { chooseScenario } from '../../src/program/scenario.ts';
import { type Program, programSchema } from '../../src/program/schema.ts';
import { byDefault, derived, placeOf, withValue } from '../../src/program/sourced.ts';
import { totalsSchema } from '../../src/program/totals.ts';
import { writeProgramJson } from '../../src/program/write-json.ts';
import { entry, figures, from, item, need, place, program, refusalOf, space, type } from './build.ts';

describe('a stored program', () => {
  const linked = (): Program =>
    program({
      types: [type('space', 'wet'), type('equipment', 'hood')],
      environments: [
        place('storey', 'L1'),
        place('zone', 'quiet'),
        place('department', 'labs'),
        space('lab', 1, 10, { parent: 'labs', place: 'L1', zone: 'quiet', type: 'wet' }),
      ],
      people: [entry('staff', { role: 'user' as const, environments: ['lab'] })],
      activities: [entry('work', { people: ['staff'], needs: ['near'] })],
      needs: [
        need('adjacency', 'near', { subject: 'lab', target: 'labs', relation: 'near', askedBy: 'staff' }),
        ...['wet', 'staff', 'work'].map((subject) => need('statement', `of ${subject}`, { subject })),
        item('wet', 'hood', 1),
        item(undefined, 'hood', 1),
      ],
      assessments: [entry('survey', { need: 'near', scale: 'ratio' as const })],
    });

  test('reads back as it was written', () => {
    expect(parseProgram(JSON.parse(String(writeProgramJson(linked()))))).toEqual(linked());
  });

  test('has one entry on each line', () => {
    const few = { formatVersion: 1, project: { id: 'P' }, environments: [{ id: 'a' }, { id: 'b' }] };
    const text = String(writeProgramJson(program(few as Program)));
    expect(text).toMatch(/^\{\n {2}"formatVersion": 1,\n {2}"source": \{"file"/);
    expect(text).toContain(',\n  "environments": [\n    {"id":"a"},\n    {"id":"b"}\n  ],\n  "types": [],\n');
    expect(text).toMatch(/"assessments": \[\]\n\}\n$/);
  });

  const lost = (link: string, id: string, to: string) => `the ${link} of "${id}" is "${to}", which is not there`;
  const change = (changes: object, pick: (stored: Program) => object) => (stored: Program) =>
    Object.assign(pick(stored), changes);
  const lab = (stored: Program) => stored.environments[3];

  test.each<[string, (stored: Program) => unknown]>([
    ['its scenario is not in its list', change({ scenario: 'Later' }, (stored) => stored)],
    ['the id "wet" is used twice', change({ id: 'wet' }, lab)],
    ['environments.3.name.value: Text cannot be blank', change({ name: from(' ') }, lab)],
    ['Unrecognized key: "extra"', change({ extra: 1 }, (stored) => stored)],
    [lost('parent', 'lab', 'wet'), change({ parent: 'wet' }, lab)],
    [lost('place', 'lab', 'wet'), change({ place: 'wet' }, lab)],
    [lost('zone', 'lab', 'gone'), change({ zone: 'gone' }, lab)],
    [lost('type', 'lab', 'L1'), change({ type: 'L1' }, lab)],
    [lost('people', 'work', 'lab'), change({ people: ['staff', 'lab'] }, (stored) => stored.activities[0])],
    [lost('subject', 'near', 'survey'), change({ subject: 'survey' }, (stored) => stored.needs[0])],
    ['"wet has wet" makes a type a part of itself', (stored) => stored.needs.push(item('wet', 'wet'))],
    [
      '"fan has wet" makes a type a part of itself',
      (stored) =>
        stored.types.push(type('equipment', 'fan')) && stored.needs.push(item('hood', 'fan'), item('fan', 'wet')),
    ],
  ])('is refused: %s', (problem, spoil) => {
    const stored = linked();
    spoil(stored);
    expect(refusalOf(() => parseProgram(stored))).toBe(`The stored program is not valid UFPOR: ${problem}.`);
  });

  test('is refused if a department lies in itself', () => {
    const environments = [place('department', 'a', { parent: 'b' }), place('department', 'b', { parent: 'a' })];
    expect(refusalOf(() => parseProgram(program({ environments })))).toContain('32 levels of nesting');
  });

  test('of a later release asks for an update', () => {
    expect(refusalOf(() => parseProgram({ formatVersion: 99 }))).toMatch(/^The program .*99/);
  });

  test('has the shape that the published schema promises', () => {
    expect(z.toJSONSchema(programSchema)).toEqual(JSON.parse(readFileSync('docs/ufpor.schema.json', 'utf8')));
  });

  test('has totals whose every key is checked', () => {
    expect(totalsSchema.safeParse({}).error?.issues.map(({ path }) => path.join())).toEqual(
      'scenario areaUnit rooms roomsWithoutArea netArea areaBasis grossArea adjacencies items'.split(' '),
    );
  });
});

describe('converting units', () => {
  /** The same program, given the size of one length and of one area. */
  function sized(areaUnit: Program['areaUnit'], length: number, area: number): Program {
    // A line shares such values with its type, and each must still be converted only once.
    const [side, size] = [from(length), from(area)];
    const sides = { width: side, length: side, height: side };
    const steps = figures({}, [
      ['factor', 1.5],
      ['allowance', area],
    ]);
    return program({
      areaUnit,
      project: { id: 'P', figures: [steps] },
      types: [type('space', 'T', { ...sides, figures: [{ scenario: 'Planned', unitArea: size }] })],
      environments: [
        place('storey', 'L1', { elevation: side }),
        place('space', 'lab', { ...sides, figures: [figures({ quantity: 2, unitArea: area, headCount: 3, cost: 4 })] }),
      ],
      needs: [
        need('property', 'a', { property: 'area', minimum: size, maximum: size }),
        need('property', 'b', { property: 'plenumHeight', exactly: side }),
        need('property', 'c', { property: 'height', exactly: from('lofty') }),
        need('property', 'd', { property: 'illuminance', minimum: from(300) }),
        need('adjacency', 'e', { distance: side, weight: from(2) }),
      ],
    });
  }

  test('changes every length and area, and nothing else', () => {
    const [imperial, metric] = [sized('ft2', 10, 100), sized('m2', 3.048, 9.290304)];
    expect(convertUnits(imperial, 'm2')).toEqual(metric);
    expect(convertUnits(metric, 'ft2')).toEqual(imperial);
    expect(imperial).toEqual(sized('ft2', 10, 100));
    expect(convertUnits(metric, 'm2')).toBe(metric);
  });
});

describe('known properties', () => {
  const KINDS = {
    area: 'area areaPerOccupant',
    length: 'width length height plenumHeight',
    text: 'occupancyType floorCovering wallCovering ceilingCovering skirting fireRisk',
    number: 'peakOccupants illuminance temperature humidity airChanges climateChange waterConsumption',
    'yes/no': `outlook external public accessible artificialLighting naturalVentilation airConditioning fireExit
      sprinklers flammableStorage`,
  };
  const names = Object.keys(KNOWN_PROPERTIES);

  test.each(Object.entries(KINDS))('of the kind %s', (kind, listed) => {
    expect(names.filter((name) => knownProperty(name)?.kind === kind)).toEqual(listed.split(/\s+/));
  });

  test('have units', () => {
    expect(names.flatMap((name) => knownProperty(name)?.unit ?? [])).toEqual([
      'lux',
      '°C',
      '%',
      'per hour',
      'kg',
      'm3',
    ]);
    const measures = ['areaPerOccupant', 'width', 'humidity', 'sockets'].map(measureOfProperty);
    expect(measures).toEqual(['area', 'length', undefined, undefined]);
    expect(knownProperty('constructor')).toBeUndefined();
  });
});

test('the scenario is the one asked for, else the last future one, else the last', () => {
  const scenarios: Program['scenarios'] = [
    { name: 'A', time: 'future' },
    { name: 'B', time: 'future' },
    { name: 'Früher', time: 'past' },
    { name: 'Now', time: 'present' },
  ];
  expect(chooseScenario(scenarios, 'FRUHER')).toBe('Früher');
  expect(chooseScenario(scenarios, undefined)).toBe('B');
  expect(chooseScenario([scenarios[2], scenarios[2], scenarios[3]], undefined)).toBe('Now');
  expect(refusalOf(() => chooseScenario(scenarios.slice(0, 2), 'C'))).toBe(
    'The program has no scenario "C". It has "A", "B".',
  );
});

test('a value keeps the cells that it came from', () => {
  const sum = derived(
    0.1 + 0.2,
    from(1),
    { source: 'Rooms!B2' },
    derived(1, { source: 'Rooms!B2' }, { source: 'Rooms!C3' }),
  );
  const inputs = ['mapping', 'Rooms!B2', 'Rooms!C3'];
  expect(sum).toEqual({ value: 0.3, source: 'derived', inputs });
  expect(withValue(5, sum)).toEqual({ value: 5, source: 'derived', inputs });
  expect(withValue(5, byDefault(1))).toStrictEqual({ value: 5, source: 'default' });
  expect(placeOf(undefined, from(1), sum, { source: 'Rooms!Z9' })).toEqual({ sheet: 'Rooms', cell: 'B2' });
  expect([placeOf({ source: 'Rooms!Z9' }), placeOf(from(1))]).toEqual([{ sheet: 'Rooms', cell: 'Z9' }, {}]);
});
