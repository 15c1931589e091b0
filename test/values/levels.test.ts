import { expect, test } from 'vitest';
import { levelsOf } from '../../src/values/levels.ts';
import { namesStorey } from '../../src/values/storeys.ts';

const [ATTIC, ROOF] = [10_000, 20_000];

/** Each is the storeys of one building, with the level of each. */
test.each<Record<string, number | undefined>>([
  { '-12': -12, '- 1': -1, 'Level -2': -2, 'Level (-3)': -3, 'Level minus 4': -4, 'Level 1.25': 1.25, 'Level 10': 10 },
  { 'R-1': -1, 'N-2': -2, RDC: 0, 'R+1': 1, 'Floor-3': 3, 'Level - 4': 4, '-A 5': 5, 'Minus side 6': 6, 'R-A7': 7 },
  { 'L-1': -1, 'L +1': 1, 'L-2': 2, L12: 12, L2A: 2, L22: 22, L: undefined },
  { 'Sub-basement': -2, Subbasement: -2, Basement: -1, 'Basement 3': -3, 'Level B-4': -4 },
  {
    'Lower Ground': -0.5,
    'Lower level 2': -1.5,
    LL: -0.5,
    'Upper Ground': 0.5,
    Ground: 0,
    Upper: 1,
    'Tower lower': undefined,
  },
  { Mezzanine: 0.5, 'Mezzanine 2': 2.5, First: 1, 'Second floor': 2, Twelfth: 12, 十一层: 11, Annex: undefined },
  {
    Attic: ATTIC,
    PH2: ATTIC + 2,
    'Loft 3': 3,
    'Alpha 4': 4,
    Roof: ROOF,
    'Roof 2': ROOF + 2,
    'Lower roof': ROOF,
    'Level 5 roof': 5,
  },
  { '1st floor': 1, '22nd': 22, "Children's level 2": 2, St: 0, '3 stores': 3, 'Level 4 east': 4 },
  {
    'Block B, level 2': 2,
    'Haus K 3': 3,
    'Level 4 B': 4,
    'Level 5b': 5,
    'Level 6-K': 6,
    '7 basement': -7,
    'Wing basement': -1,
  },
  { 'Tower B Ground': 0, B1F: -1 },
  // UG is an upper ground floor only beside an English ground floor.
  { UG: -1, EG: 0, OG: 1 },
  { UG: 0.5, G: 0, 'UG 2': -2, '3 UG': -3 },
  { UGF: 0.5, LGF: -0.5 },
  { UG: 0.5, 'Lower ground floor': -0.5 },
  { UG: 0.5, Ground: 0 },
  { UG: -1, 'Ground works': 0, Playground: undefined },
  // P is a car park only beside levels.
  { P1: 1, P2: 2, Lobby: undefined, 'Hotel 3': 3 },
  { P1: -1, 'P -2': -2, 'Parking 3': -3, 'Parking level-4': -4, 'Shop 5': 5, Plant: undefined, L1: 1 },
  { P1: -1, 'Level -2': -2 },
  { P1: -1, 'Lvl 2': 2 },
  // S and K are below the ground unless every storey has them.
  { S1: 1, 'S 2': 2, K3: 3 },
  { S1: -1, 'Etages 2': 2 },
  { S1: -1, Sky: undefined },
])('%j', (levels) => {
  expect(levelsOf(Object.keys(levels))).toEqual(Object.values(levels));
});

test('the names of storeys', () => {
  const names = `EG|UG|1.OG|12. OG|2 UG|OG 12|UG2|ZG|GF|RDC|1.NP|L1|Lvl 12|B-1|R+2|P 3|3F|B1F|12 fl|Ground|Lower Ground|
    Upper ground|Basement|Fifth|1st|22nd|Roof|Sous-sol|Begane grond|Level 2|Obergeschoss|${'x'.repeat(33)} floor`;
  const others = `AG|Leg|EGG|101 OG|OG 101|L101|XL1|L|LX|101F|3FX|AB1F|Playground|Ground works|101st|Ast|12|Office||
    ${'x'.repeat(34)} floor`;
  const parted = (list: string) => list.split(/\|\s*/);
  expect([...parted(names), ...parted(others)].filter(namesStorey)).toEqual(parted(names));
});
