import { describe, expect, test } from 'vitest';
import { compounded, GROSSING, grossUp, sideBySide } from '../../src/program/grossing.ts';
import type { Figures } from '../../src/program/schema.ts';
import { agreement } from '../../src/program/stated-total.ts';
import { totalsOf } from '../../src/program/totals.ts';
import { countProperties, figuresOf, figuresToFill, Tree } from '../../src/program/tree.ts';
import {
  entry,
  environment,
  figures,
  from,
  ids,
  item,
  modelOf,
  need,
  place,
  program,
  refusalOf,
  space,
  type,
} from './build.ts';

describe('grossing', () => {
  test.each([
    ['factor', 'grossing factor', 1.5, 180, [1, 5], [0.99, 5.01]],
    ['markup', 'mark-up', 0.25, 150, [0, 1], [-0.01, 1.01]],
    ['share', 'share of the gross', 0.25, 160, [0, 0.8], [-0.01, 0.81]],
    ['efficiency', 'efficiency', 0.5, 240, [0.2, 1], [0.19, 1.01]],
    ['allowance', 'allowance', 15, 135, [0, 1e6], [-0.01]],
  ] as const)('%s, the %s, of %d makes %d of 120', (kind, name, value, gross, plausible, implausible) => {
    expect(grossUp(120, [{ kind, ...from(value) }])).toBe(gross);
    expect(GROSSING[kind].name).toBe(name);
    expect([...plausible, ...implausible].filter((each) => GROSSING[kind].isPlausible(each))).toEqual(plausible);
  });

  test('steps apply in their order', () => {
    const steps = figures({}, [
      ['allowance', 20],
      ['factor', 2],
    ]).grossing;
    expect([grossUp(100, steps), grossUp(100, steps?.toReversed()), grossUp(100, undefined)]).toEqual([240, 220, 100]);
  });

  test('percentages on top of one another, and side by side', () => {
    expect(compounded('markup', 100, [0.5, 0.25])).toEqual([150, 187.5]);
    expect(sideBySide('markup', 100, [0.5, 0.25])).toEqual([150, 175]);
    expect(sideBySide('share', 100, [0.5, 0.25])).toEqual([300, 400]);
  });
});

describe('the sums of a hospital', () => {
  const hospital = () =>
    modelOf(
      [
        place('storey', 'ground', { figures: [figures({ quantity: 1, unitArea: 999 })] }),
        place('department', 'wards', { figures: [figures({ quantity: 2, headCount: 50 }, [['factor', 1.5]])] }),
        place('suite', 'pod', { parent: 'wards', figures: [figures({ quantity: 3 })] }),
        place('part', 'bed', {
          parent: 'pod',
          figures: [
            figures({ quantity: 1, unitArea: 8 }, undefined, 'Today'),
            figures({ quantity: 4, unitArea: 10, headCount: 4 }),
          ],
        }),
        place('department', 'admin', { figures: [figures({ headCount: 7 }, [['allowance', 5]])] }),
        place('space', 'office', {
          parent: 'admin',
          figures: [figures({ quantity: 2, unitArea: 12 }, [['markup', 0.25]])],
        }),
        place('space', 'unsized', { parent: 'admin', figures: [figures({ quantity: 3 })] }),
        place('space', 'uncounted', { parent: 'admin', figures: [figures({ unitArea: 40 })] }),
        place('department', 'plant', { figures: [figures({ quantity: 1, unitArea: 100 })] }),
        place('department', 'empty', { figures: [figures({ quantity: 5 })] }),
      ],
      { project: { id: 'P', figures: [figures({}, [['allowance', 30]])] } },
    );

  test.each([
    // Rooms, people, net and gross area, each of all the copies.
    ['bed', [24, 24, 240, 240]],
    ['pod', [24, 24, 240, 240]],
    ['wards', [24, 24, 240, 360]],
    ['office', [2, 0, 24, 30]],
    ['unsized', [3, 0, 0, 0]],
    ['uncounted', [1, 0, 0, 0]],
    ['admin', [6, 7, 24, 35]],
    ['plant', [1, 0, 100, 100]],
    ['empty', [0, 0, 0, 0]],
    // The project's allowance comes once: 360 + 35 + 100 + 30.
    ['the project', [31, 31, 364, 525]],
  ])('%s has %j', (id, sums) => {
    const model = hospital();
    const measures = ['quantity', 'headCount', 'netArea', 'grossArea'] as const;
    expect(measures.map((measure) => model.total(measure, 'Planned', environment(model, id)))).toEqual(sums);
  });

  test('the lines are the spaces, the parts, and a department that has only an area', () => {
    expect(ids(hospital().lines())).toEqual(['bed', 'office', 'unsized', 'uncounted', 'plant']);
    expect(ids(hospital().childrenOf(undefined))).toEqual(['wards', 'admin', 'plant', 'empty']);
  });

  test('a department is a line if it has an area in any scenario, and a space with parts is none', () => {
    const model = modelOf([
      place('department', 'plant', { figures: [figures({ unitArea: 9 }, undefined, 'Today'), figures({})] }),
      place('department', 'bare'),
      space('flat', 1, 50),
      place('part', 'bath', { parent: 'flat' }),
    ]);
    expect(ids(model.lines())).toEqual(['plant', 'bath']);
  });

  test('each scenario has its own totals', () => {
    const common = { areaUnit: 'm2', areaBasis: 'net', adjacencies: 0, items: 0 };
    expect([totalsOf(hospital()), totalsOf(hospital(), 'Today')]).toEqual([
      { ...common, scenario: 'Planned', rooms: 31, roomsWithoutArea: 4, netArea: 364, grossArea: 525 },
      { ...common, scenario: 'Today', rooms: 5, roomsWithoutArea: 4, netArea: 8, grossArea: null },
    ]);
  });
});

describe('the totals of a program', () => {
  test('have no area, rather than 0, if no line has one', () => {
    const model = modelOf([place('space', 'lab', { figures: [figures({ quantity: 2 }, [['factor', 2]])] })]);
    expect(totalsOf(model)).toMatchObject({ rooms: 2, roomsWithoutArea: 2, netArea: null, grossArea: null });
  });

  test('count each pair that should be near once', () => {
    const pair = (subject: string, target: string, relation = 'near') =>
      need('adjacency', `${subject} ${relation} ${target}`, { subject, target, relation });
    const needs = [pair('a', 'b'), pair('b', 'a'), pair('a', 'c', 'apart'), pair('a', 'bc'), pair('ab', 'c')];
    expect(totalsOf(modelOf([], { needs: [...needs, need('statement', 'quiet')] })).adjacencies).toBe(3);
  });

  test("count a line's items for each room, and a group's for each copy of the group around it", () => {
    const model = modelOf(
      [
        place('department', 'wing', { figures: [figures({ quantity: 2 })] }),
        place('department', 'ward', { parent: 'wing' }),
        space('bedroom', 3, 10, { parent: 'ward' }),
      ],
      {
        types: [type('furniture', 'chair'), type('furniture', 'trolley')],
        needs: [item('bedroom', 'chair', 2), item('bedroom', 'trolley'), item('ward', 'trolley', 5)],
      },
    );
    expect(totalsOf(model).items).toBe(2 * 3 * 2 + 2 * 5);
  });
});

test.each([
  [100, 100, 0, 0, 'exact'],
  [0.3, 0.1 + 0.2, 0, 0, 'exact'],
  [0, 1e-9, 0, 0, 'exact'],
  [1e6, 1e6 + 1e-4, 0, 0, 'exact'],
  [1e6, 1e6 + 1e-2, 0, 0, 'differs'],
  [100, 100.5, 0.5, 0, 'exact'],
  [100, 99.5, 0.5, 0, 'exact'],
  [100, 100.51, 0.5, 0, 'differs'],
  [100, 100.51, 0.5, 1, 'rounded'],
  [100, 98.5, 0.5, 1, 'rounded'],
  [100, 98.49, 0.5, 1, 'differs'],
])('%d stated and %d computed, with %d of rounding and %d of slack: %s', (stated, computed, tolerance, slack, is) => {
  expect(agreement({ stated, computed, tolerance, slack })).toBe(is);
});

describe('the tree', () => {
  test('finds an entry of any class by its id', () => {
    const all = {
      types: [type('space', 't')],
      environments: [place('space', 'e')],
      people: [entry('p', { role: 'user' as const })],
      activities: [entry('a', {})],
      needs: [need('statement', 'n')],
      assessments: [entry('s', { need: 'n', scale: 'ratio' as const })],
    };
    const tree = new Tree(program(all));
    expect([...'tepans'].map((id) => tree.entry(id))).toEqual(Object.values(all).flat());
    expect([tree.entry('x'), tree.entry(undefined), tree.get('types', 'e')]).toEqual([undefined, undefined, undefined]);
  });

  test('an entry that is moved counts under its new parent alone', () => {
    const tree = new Tree(program());
    const [a, b, lab, site, storey] = [
      place('department', 'a'),
      place('department', 'b'),
      space('lab', 1, 10, { parent: 'a' }),
      place('site', 'site'),
      place('storey', 'storey'),
    ].map((each) => tree.add('environments', each));
    tree.move(lab, b);
    tree.move(storey, site);
    expect([a, b, undefined].map((each) => tree.sum('netArea', 'Planned', each))).toEqual([0, 10, 10]);
    expect([ids(tree.ancestorsOf(lab)), ids(tree.pathTo(storey))]).toEqual([['b'], ['site', 'storey']]);
    expect([tree.isGroup(a), tree.isGroup(b), tree.isGroup(site)]).toEqual([false, true, false]);
    expect(ids(tree.program.environments)).toEqual(['a', 'b', 'lab', 'site', 'storey']);
  });

  test('allows 32 levels, and no more', () => {
    const tree = new Tree(program());
    const addLevel = (level: number) =>
      tree.add('environments', place('department', `${level}`, { parent: level > 1 ? `${level - 1}` : undefined }));
    for (let level = 1; level <= 32; level++) addLevel(level);
    expect(refusalOf(() => addLevel(33))).toContain('32 levels of nesting');
  });

  test('figures are made once for each scenario', () => {
    const owner: { figures?: Figures[] } = {};
    expect(figuresOf(owner, 'A')).toBeUndefined();
    figuresToFill(owner, 'A').quantity = from(1);
    figuresToFill(owner, 'B').quantity = from(2);
    figuresToFill(owner, 'A').unitArea = from(3);
    expect(owner.figures).toEqual([
      figures({ quantity: 1, unitArea: 3 }, undefined, 'A'),
      figures({ quantity: 2 }, undefined, 'B'),
    ]);
  });

  test('counts the cells of unmapped columns', () => {
    const properties = ['a', 'b'].map((name) => ({ name, ...from(1) }));
    expect(countProperties(program({ environments: [space('x', 1, 1, { properties }), space('y', 1, 1)] }))).toBe(2);
  });
});
