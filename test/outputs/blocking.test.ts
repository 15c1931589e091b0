import { describe, expect, test } from 'vitest';
import { Model } from '../../src/program/model.ts';
import { read } from '../support/convert.ts';
import { gap, type Line, measure, modelOf, type Pair, placedOf, type Recipe, randomBrief } from './blocked.ts';

async function measured(seed: number, recipe: Recipe) {
  const { lines, pairs } = randomBrief(seed, recipe);
  return measure(placedOf(await modelOf(lines, pairs)), pairs);
}

describe.each([1, 2])('60 lines with 40 near pairs, from seed %i', (seed) => {
  test.each<[string, Recipe]>([
    ['no departments', {}],
    ['pairs within departments', { departments: 6, within: 1 }],
    ['pairs across departments', { departments: 6 }],
    ['quantities', { departments: 6, within: 0.5, mostQuantity: 4 }],
    ['three storeys', { departments: 6, storeys: 3 }],
  ])('with %s, stand at half the usual distance or less', async (_, recipe) => {
    const { near, overlaps } = await measured(seed, recipe);
    expect(near).toBeLessThanOrEqual(0.5);
    expect(overlaps).toBe(0);
  });

  test('keep rooms apart that should be, and each department in one piece', async () => {
    const { near, apart, leastGapApart, department, strays } = await measured(seed, { departments: 6, apart: 8 });
    expect(near).toBeLessThanOrEqual(0.5);
    expect(apart).toBeGreaterThan(1);
    expect(leastGapApart).toBeGreaterThanOrEqual(3);
    expect(department).toBeLessThan(0.6);
    expect(strays).toBe(0);
  });
});

test('a program always gets the same plan', async () => {
  const { lines, pairs } = randomBrief(3, { rooms: 20, near: 15, departments: 2 });
  const model = await modelOf(lines, pairs);
  expect(placedOf(new Model(structuredClone(model.program)))).toEqual(placedOf(model));
});

test('departments that should be near stand side by side, and those that should be apart do not', async () => {
  const { lines } = randomBrief(1, { rooms: 72, departments: 9 });
  const pairs: Pair[] = [
    ['Unit 0', 'Unit 8', 'near'],
    ['Unit 2', 'Unit 6', 'near'],
    ['Unit 1', 'Unit 7', 'near'],
    ['Unit 0', 'Unit 1', 'apart'],
  ];
  const rooms = placedOf(await modelOf(lines, pairs));
  const within = (name: string) => rooms.filter(({ department }) => department === name);
  const gaps = pairs.map(([from, to]) => Math.min(...within(from).flatMap((a) => within(to).map((b) => gap(a, b)))));
  expect(Math.max(...gaps.slice(0, 3))).toBeLessThan(4);
  expect(gaps[3]).toBeGreaterThan(15);
  expect(measure(rooms, pairs).strays).toBe(0);
});

test('a stated distance is kept, also where that is more than the plan is wide', async () => {
  const lines = ['Boiler', 'Ward', 'Hall'].map((name): Line => ['', name, 1, 20, 'Ground']);
  const [boiler, ward] = placedOf(await modelOf(lines, [['Boiler', 'Ward', 'apart', 30]]));
  expect(gap(boiler, ward)).toBeGreaterThanOrEqual(30);
});

test('a large program, whose search is cut short, still has its neighbours near', async () => {
  const { near, overlaps } = await measured(1, { rooms: 500, near: 330, departments: 10, within: 0.8, halls: 3 });
  expect(near).toBeLessThanOrEqual(0.5);
  expect(overlaps).toBe(0);
});

describe('storeys', () => {
  test.each([
    '-1, 0, 1',
    'Level -2, Level -1, Level 0, Level 2, Level 10, Roof',
    'B2, B1, G, M, L1, L2',
    'Basement, Lower Ground, Ground, Mezzanine, First, Second floor, 3rd floor, Attic, Roof',
    'LG, G, UG, 1',
    'P2, P1, Level-1, Level-2',
    'L-1, L0, L1',
    'S1, S2, S3',
    "Level 1, Children's level 2, Level 3 roof terrace, Level 4",
    '2. UG, 1. UG, EG, 1. OG, 2.OG, DG',
    'Kellergeschoß, Erdgeschoss, Obergeschoss, Dachgeschoss',
    'Sous-sol, Rez-de-chaussée, 1er étage, Deuxième étage, Combles',
    'R-1, RDC, R+1, R+2',
    'Sótano 2, Sótano 1, Planta baja, Planta primera, Planta 2, Cubierta',
    'Kelder, Begane grond, 1e verdieping, Zolder',
    'Källare, Bottenvåning, Våning 1',
    'Piwnica, Parter, 1 piętro',
    '2.PP, 1.PP, 1.NP, 2.NP',
    'Bodrum kat, Zemin kat, 1. kat, Çatı',
    'Подвал, Первый этаж, 2 этаж',
    '地下2階, 地下1階, 1階, 2階, 屋上',
    'B1F, 一层, 二层, 3F',
    '지하 1층, 1층, 2층',
    'القبو, الطابق الأرضي, الطابق الأول',
  ])('are stacked as %s, whatever their order in the sheet', async (list) => {
    const names = list.split(', ');
    const lines = names.map((name, index): Line => ['', `Room ${index}`, 1, 20, name]);
    for (const order of [lines.toReversed(), [...lines.slice(1), lines[0]]]) {
      const rooms = placedOf(await modelOf(order, [])).sort((a, b) => a.min[2] - b.min[2]);
      expect(rooms.map(({ name }) => name)).toEqual(lines.map(([, name]) => name));
    }
  });

  const heightsOf = async (rows: string) => {
    const body = 'tables: [{ holds: spaces, fields: { storey: Floor, elevation: Z, name: Room, unitArea: Area } }]';
    const { model } = await read(`Floor | Z | Room | Area\n${rows}`, body);
    return Object.fromEntries(placedOf(model).map(({ name, min }) => [name, min[2]]));
  };

  test('under the ground lie under 0', async () => {
    expect(await heightsOf('1 | | A | 9\n0 | | B | 9\n-1 | | C | 9')).toEqual({ A: 4, B: 0, C: -4 });
  });

  test('keep a stated elevation, and the others go by their names', async () => {
    const heights = await heightsOf('2 | 110 | A | 9\n1 | | B | 9\nGround | 100 | C | 9\nBasement | | D | 9');
    expect(heights).toEqual({ A: 110, B: 104, C: 100, D: 96 });
  });

  test('keep the order of the sheet where their names tell no level', async () => {
    expect(await heightsOf('Podium | | A | 9\nGarden | | B | 9')).toEqual({ A: 0, B: 4 });
  });
});
