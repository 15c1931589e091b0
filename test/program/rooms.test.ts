import { describe, expect, test } from 'vitest';
import { globalId } from '../../src/program/identity.ts';
import type { Model } from '../../src/program/model.ts';
import { grossAreaOf } from '../../src/program/rooms.ts';
import type { Environment } from '../../src/program/schema.ts';
import { figures, from, modelOf, place, refusalOf, space } from './build.ts';

const numbersOf = (...environments: Environment[]) => modelOf(environments).rooms.map(({ number }) => number);

describe('rooms', () => {
  test('a quantity of 2.25 is two whole rooms and a quarter of one', () => {
    const line = space('lab', 2.25, 10, { number: from('L1') });
    expect(modelOf([line]).rooms).toEqual([
      { line, key: 'lab', globalId: globalId('P', 'lab'), number: 'L1', share: 1, area: 10 },
      { line, key: 'lab\n2', globalId: globalId('P', 'lab\n2'), number: 'L1-2', share: 1, area: 10 },
      { line, key: 'lab\n3', globalId: globalId('P', 'lab\n3'), number: 'L1-3', share: 0.25, area: 2.5 },
    ]);
  });

  test.each([
    [{ quantity: 0, unitArea: 10 }, []],
    [{ quantity: 1.5 }, [undefined, undefined]],
    [{ unitArea: 10 }, [undefined]],
    [{ quantity: 1, unitArea: 10 / 3 }, [10 / 3]],
  ])('a line with %j has rooms of %j', (numbers, areas) => {
    const { rooms } = modelOf([place('space', 'lab', { figures: [figures(numbers)] })]);
    expect(rooms.map(({ area }) => area)).toEqual(areas);
  });

  test('too many are refused, and a part of a room counts as one', () => {
    expect(refusalOf(() => modelOf([space('a', 99_999.5, 1), space('b', 0.5, 1)]))).toContain('100,000 rooms');
  });

  test('a room has a gross area if its own line has a factor, or if all areas are gross', () => {
    const grossed = (id: string, unitArea: number) =>
      place('space', id, { figures: [figures({ quantity: 1.5, unitArea }, [['factor', 1.2]])] });
    const lines = [grossed('a', 20), grossed('b', 0), space('c', 1, 7)];
    const grossAreas = (model: Model) => model.rooms.map((room) => grossAreaOf(model, room));
    expect(grossAreas(modelOf(lines))).toEqual([24, 12, undefined, undefined, undefined]);
    expect(grossAreas(modelOf(lines, { areaBasis: 'gross' }))).toEqual([20, 10, 0, 0, 7]);
  });
});

// The letters after the dash are the start of the SHA-256 of the line's id, as `sha256sum` gives it.
describe('room numbers', () => {
  test("are the line's number, else its key", () => {
    const key = from('K7');
    expect(numbersOf(space('a', 1, 1, { number: from('1.01'), key }), space('b', 1, 1, { key }))).toEqual([
      '1.01',
      'K7',
    ]);
  });

  test('are else made from the outermost department and the id', () => {
    expect(
      numbersOf(
        place('department', '2. É-learning'),
        place('department', 'inner', { parent: '2. É-learning' }),
        place('department', '管理'),
        space('a', 1, 1, { parent: 'inner' }),
        space('b', 1, 1, { parent: '管理' }),
        space('c', 1, 1),
      ),
    ).toEqual(['ELE-CA97', 'R-3E23', 'R-2E7D']);
  });

  test('that two lines share, whatever the case, are told apart', () => {
    const numbered = (id: string, number: string) => space(id, 1, 1, { number: from(number) });
    expect(numbersOf(numbered('a', 'g1'), numbered('b', 'G1'), numbered('c', 'G1-3E23E'))).toEqual([
      'g1-CA978',
      'G1-3E23E8',
      'G1-3E23E',
    ]);
  });

  test('of further rooms give way to a stated one', () => {
    const lines = [space('a', 3, 1, { number: from('G') }), space('b', 1, 1, { number: from('g-2') })];
    expect(numbersOf(...lines)).toEqual(['G', 'G-2*', 'G-3', 'g-2']);
  });
});

describe('locations', () => {
  /** Each as its kind, its name, what it lies in and its rooms. A star marks one that was filled in. */
  const outline = ({ locations }: Model) =>
    locations.map(({ kind, name, environment, parent, rooms }) =>
      [kind, environment ? name : `*${name}`, parent?.name, rooms.map(({ line }) => line.id).join(' ')].join('|'),
    );

  test('are filled in for a program that has none, even one without rooms', () => {
    expect(outline(modelOf([]))).toEqual(['site|*Unassigned||', 'building|*P|Unassigned|', 'storey|*Unassigned|P|']);
    const model = modelOf([space('lab', 2, 1)], { project: { id: 'P', name: from('Clinic'), address: from('Quay') } });
    expect(outline(model)).toEqual(['site|*Quay||', 'building|*Clinic|Quay|', 'storey|*Unassigned|Clinic|lab lab']);
    const keys = ['\nsite', '\nsite\nbuilding', '\nsite\nbuilding\nstorey'];
    expect(model.locations.map((each) => [each.key, each.globalId])).toEqual(
      keys.map((key) => [key, globalId('P', key)]),
    );
  });

  test('a storey alone gets a site and a building, and no second storey', () => {
    expect(outline(modelOf([place('storey', 'L1'), space('lab', 1, 1, { place: 'L1' })]))).toEqual([
      'site|*Unassigned||',
      'building|*P|Unassigned|',
      'storey|L1|P|lab',
    ]);
  });

  test('a room is on the storey of its line, else of its department, else on one that is filled in', () => {
    const model = modelOf([
      place('storey', 'L1', { parent: 'east' }),
      place('precinct', 'campus'),
      place('site', 'north', { parent: 'campus' }),
      place('building', 'east', { parent: 'north' }),
      place('department', 'labs', { place: 'L1' }),
      space('lab', 1, 1, { parent: 'labs' }),
      space('store', 1, 1, { parent: 'labs', place: 'east' }),
      space('shed', 1, 1, { place: 'north' }),
    ]);
    expect(outline(model)).toEqual([
      'precinct|campus||',
      'site|north|campus|',
      'building|east|north|',
      'storey|L1|east|lab',
      'storey|*Unassigned|east|store',
      'building|*P|north|',
      'storey|*Unassigned|P|shed',
    ]);
  });
});
