import { describe, expect, test } from 'vitest';
import { reconciled, schedule } from '../support/reconciled.ts';

const TWO = 'Labs; a|1|100; Wards; b|1|300';
const NET = 'Labs; a|1|1000; Total|||1000';

describe('a grossing row applies to', () => {
  test.each<[string, string, string[], number]>([
    ['the project, under the total of all', `${TWO}; Total|||400; Factor|||1.5`, ['project factor 1.5'], 600],
    ['the only department', `${NET}; Factor|||1.5`, ['Labs factor 1.5'], 1500],
    ['the group of its subtotal', `${TWO}; Sub|||300; Factor|||1.5; Rest; c|1|50`, ['Wards factor 1.5'], 600],
    [
      'each group of its subtotal',
      `${TWO}; Sub|||400; Add||50%; Rest; c|1|50`,
      ['Labs markup 0.5', 'Wards markup 0.5'],
      650,
    ],
    ['the outermost group', `Wing A; ${TWO}; Sub|||400; Factor|||2; Wing B; c|1|50`, ['Wing A factor 2'], 850],
    ['the lines since the last total', 'Labs; a|1|100; Sub|||100; b|1|300; Factor|||2; c|1|50', ['b factor 2'], 750],
    ['the project, past an empty heading', `Empty; ${TWO}; Factor|||2`, ['project factor 2'], 800],
    ['a line of parts once', 'flat|1|30; - x|1|10; - y|1|20; Factor|||2; c|1|50', ['flat factor 2'], 110],
    ['the group that it names', `${TWO}; Factor for labs|||2`, ['Labs factor 2'], 500],
    [
      'the group, under its gross area, while lines follow',
      `${TWO}; Sub|||300; Factor|||2; Gross|||600; Factor 2|||1.5; Rest; c|1|50`,
      ['Wards factor 2', 'Wards factor 1.5'],
      1050,
    ],
    [
      "the building, under the last group's gross area",
      `${TWO}; Sub|||300; Sub 2; Factor|||2; Gross|||600; Factor 2|||1.5`,
      ['project factor 1.5', 'Wards factor 2'],
      1050,
    ],
  ])('%s', async (_, rows, steps, grossArea) => {
    expect(await schedule(rows)).toMatchObject({ steps, totals: { grossArea }, flags: [] });
  });

  test('what its rule says', async () => {
    const rule = '{ when: { name: Mine }, is: factor, of: group }';
    expect((await schedule(`${TWO}; Total|||400; Gross|||400; Mine|||2`, rule)).steps).toEqual(['Wards factor 2']);
  });

  test('nothing, if its lines have no area', async () => {
    expect(await schedule('Labs; a|0|100; Allow|||50; Factor')).toMatchObject({ steps: [], flags: [] });
  });
});

describe('an allowance is added once', () => {
  test.each<[string, string, string[], number]>([
    ['to several departments', `${TWO}; Sub|||400; Allow|||30; Gross|||430; Rest; c|1|50`, ['Wards allowance 30'], 480],
    ['to several lines', 'Labs; a|1|100; b|1|300; Allow|||30; c|1|50', ['b allowance 30'], 480],
    ['to all departments', `${TWO}; Total|||400; Allow|||30; Gross|||430`, ['project allowance 30'], 430],
    ['from the column of unit areas', `${NET}; Allow||30`, ['Labs allowance 30'], 1030],
    ['from the total, beside a unit area', `${NET}; Allow|2|15|30`, ['Labs allowance 30'], 1030],
    ['for each row', `${NET}; Allow|||30; Allow|||20`, ['Labs allowance 30', 'Labs allowance 20'], 1050],
  ])('%s', async (_, rows, steps, grossArea) => {
    expect(await schedule(rows)).toMatchObject({ steps, totals: { grossArea }, flags: [] });
  });
});

describe('the figure of a grossing row', () => {
  test.each<[string, string, object]>([
    ['Add||35|350', 'markup 0.35', { D5: 350 }],
    ['Add||5|50', 'markup 0.05', { D5: 50 }],
    ['Add||0.35|1350', 'markup 0.35', { D5: 1350 }],
    ['Add|1|35%|350', 'markup 0.35', { D5: 350 }],
    ['Add|||35%', 'markup 0.35', {}],
    ['Add 12.25 % for walls|1', 'markup 0.1225', {}],
    ['Add 12,5% for walls', 'markup 0.125', {}],
    ['Add 150% or||20%', 'markup 0.2', {}],
    ['Factor 1.35|||1350', 'factor 1.35', { D5: 1350 }],
    ['Factor of 1,5', 'factor 1.5', {}],
    ['Factor 1.2||1.5', 'factor 1.5', {}],
    ['Factor|1000|1.5x|500', 'factor 1.5', { D5: 500 }],
    ['Factor|2 m|5', 'factor 5', {}],
    ['Factor|2 xl|1.5', 'factor 1.5', {}],
    ['Factor||||2|1.5', 'factor 1.5', {}],
    ['Efficiency||80|1250', 'efficiency 0.8', { D5: 1250 }],
    ['Share||20%|250', 'share 0.2', { D5: 250 }],
    // A wrong area is taken for what it is nearer to: the 200 that are added, or the 1,200 that they lead to.
    ['Add||20%|700', 'markup 0.2', { D5: 200 }],
    ['Add||20%|701', 'markup 0.2', { D5: 1200 }],
  ])('in %s is a %s', async (row, step, checked) => {
    const { steps, computed } = await schedule(`${NET}; ${row}`);
    expect([steps, computed]).toEqual([[`Labs ${step}`], { D4: 1000, ...checked }]);
  });

  test('is where its rule says', async () => {
    const rule = '{ when: { name: Mine }, is: factor, fields: { factor: { column: E } } }';
    expect((await schedule(`${NET}; Mine||1.5||2`, rule)).steps).toEqual(['Labs factor 2']);
    expect((await schedule(`${NET}; Mine||1.5||some`, rule)).flags).toEqual(['E5 number-unreadable']);
    expect((await schedule(`${NET}; Mine||1.5`, rule)).flags).toEqual(['A5 factor-missing']);
  });

  test.each([
    ['Factor|||35', 'D5 35 is not a plausible grossing factor, so it was left out.'],
    ['Add||4.9|4900', 'C5 4.9 is not a plausible mark-up, so it was left out.'],
    ['Add||600%', 'C5 600% is not a plausible mark-up, so it was left out.'],
    ['Share', 'A5 This row should give a share of the gross, but has no number.'],
    ['Add walls||20%|250', 'D5 "Add walls" says 250 m², but the lines and the factor give 200 m².'],
    ['Add||20%; Gross|||1300', 'D6 "Gross" says 1,300 m², but the lines and the factors give 1,200 m².'],
    ['Gross|||900', 'D5 "Gross" says 900 m², but the lines and the factors give 1,000 m².'],
  ])('in %s is reported', async (row, message) => {
    expect((await schedule(`${NET}; ${row}`)).messages).toEqual([message]);
  });
});

describe('percentages under one another', () => {
  test.each<[string, string[], object]>([
    ['Add||20%|200; Add||10%|100; Add||5%|1350', ['markup 0.35'], { D5: 200, D6: 100, D7: 1350 }],
    ['Add||20%|1200; Add||10%|1300', ['markup 0.3'], { D5: 1200, D6: 1300 }],
    ['Add||20%; Add||10%|120; Add||50%|660', ['markup 0.2', 'markup 0.1', 'markup 0.5'], { D6: 120, D7: 660 }],
    ['Share||25%|500; Share||25%|500', ['share 0.5'], { D5: 500, D6: 500 }],
    ['Share||50%; Share||20%; Gross|||2500', ['share 0.5', 'share 0.2'], { D7: 2500 }],
    ['Add||20%; Add||10%; Add||5%; Gross|||1386', ['markup 0.2', 'markup 0.1', 'markup 0.05'], { D8: 1386 }],
    // Their sum would be no mark-up.
    ['Add||60%; Add||50%', ['markup 0.6', 'markup 0.5'], {}],
    ['Add||20%; Share||20%', ['markup 0.2', 'share 0.2'], {}],
    ['Efficiency||50%; Efficiency||40%', ['efficiency 0.5', 'efficiency 0.4'], {}],
    ['Factor||1.5; Factor||2', ['factor 1.5', 'factor 2'], {}],
  ])('%s are %j', async (rows, expected, checked) => {
    const { steps, computed, flags } = await schedule(`${NET}; ${rows}`);
    expect([steps, computed, flags]).toEqual([expected.map((step) => `Labs ${step}`), { D4: 1000, ...checked }, []]);
  });

  test.each(['Add||20%|200; Add||10%', 'Add||20%; Add||10%; Rest; b|1|20; Total|||1020'])(
    '%s have nothing to confirm their sum',
    async (rows) => {
      expect((await schedule(`${NET}; ${rows}`)).messages).toEqual([
        'A6 These percentages were added up to 30%, and no figure in the sheet confirms that they do not compound.',
      ]);
    },
  );

  test('keep the cells of all of them', async () => {
    const { model } = await schedule(`${NET}; Add||20%; Add||10%`);
    expect(model.program.environments[0].figures?.[0].grossing).toEqual([
      { kind: 'markup', value: 0.3, source: 'derived', inputs: ['Rooms!C5', 'Rooms!C6'] },
    ]);
  });

  test('are apart if a line is between them, or if they cover different things', async () => {
    expect((await schedule('Labs; a|1|100; Add||20%; Wards; b|1|100; Add||10%')).steps).toEqual([
      'Labs markup 0.2',
      'Wards markup 0.1',
    ]);
    expect((await schedule('a|1|100; Add||20%; b|1|100; Add||10%')).steps).toEqual(['a markup 0.2', 'b markup 0.1']);
    const ofAll = '{ when: { name: All }, is: markup, of: table }';
    expect((await schedule(`${TWO}; Sub|||300; Add||20%; All||10%; Rest; c|1|5; Sub|||5`, ofAll)).steps).toEqual([
      'project markup 0.1',
      'Wards markup 0.2',
    ]);
  });
});

describe('a gross area', () => {
  test('may stand above the factor that is derived from it', async () => {
    expect(await schedule(`${NET}; Gross|7||1500; Factor|||1.5`)).toMatchObject({
      computed: { D4: 1000, D5: 1500 },
      confirmed: ['a', 'a'],
      flags: [],
    });
  });

  test('is checked against the factors above it, not those below', async () => {
    expect(await schedule(`${NET}; Factor|||1.5; Gross|||1500; Factor|||2; Gross|||3000`)).toMatchObject({
      computed: { D6: 1500, D8: 3000 },
      flags: [],
    });
  });

  test.each([
    ['a|1|100000; Factor|||1.5; Gross|||150075', ['D4 total-rounded']],
    ['a|1|100000; Factor|||1.5; Gross|||150076', ['D4 total-mismatch']],
    ['a|1|100000; Total|||100001', ['D3 total-mismatch']],
    // 101 × 1.2 × 1.1 is 133.32, and 121 × 1.1 may have been rounded up.
    ['a|1|101; Factor|||1.2; Factor|||1.1; Gross|||134', ['D5 total-rounded']],
    ['a|1|101; Factor|||1.32; Gross|||134', ['D4 total-mismatch']],
    ['a|1|101; Factor|||1.32; Allow|||10; Gross|||144', ['D5 total-mismatch']],
  ])('may have been rounded on the way: %s', async (rows, flags) => {
    expect((await schedule(rows)).flags).toEqual(flags);
  });
});

describe('columns of factors and gross areas', () => {
  const columns = (rows: string, fields = 'factor: Factor, grossArea: Gross') =>
    reconciled(
      `Room|Net|Factor|Gross; ${rows}`,
      `tables: [{ holds: spaces, otherColumns: ignore, fields: { name: Room, unitArea: Net, ${fields} }, rows: [
        { when: { name: Total* }, is: total }, { when: { name: Gross }, is: gross },
        { when: { name: Row }, is: factor }, { when: { name: Dept* }, is: heading }] }]`,
    );

  test.each<[string, string[], string[]]>([
    ['a|100|1.5|150', ['a factor 1.5'], []],
    ['a|100||125', ['a factor 1.25'], []],
    ['a|100||100', ['a factor 1'], []],
    ['a|100||90', [], ['D2 The gross area says 90 m², but the net area and its factors give 100 m².']],
    [
      'a|100|1.5|160',
      ['a factor 1.5'],
      ['D2 The gross area says 160 m², but the net area and its factors give 150 m².'],
    ],
    ['a|0||10', [], ['D2 The gross area says 10 m², but the net area and its factors give 0 m².']],
    ['a|100|tbd|tbd', [], []],
    ['Dept A|100|1.5|150; a|100', ['Dept A factor 1.5'], []],
    ['Dept A||1.5; a|100; Dept A||1.5; b|100', ['Dept A factor 1.5'], []],
    ['Dept A; a|100; Total|100|1.5|150; Dept B; b|50', ['Dept A factor 1.5'], []],
    ['Dept A; a|100; Dept B; b|50; Total|150|2|300', ['project factor 2'], []],
    ['Dept A; a|100; Row||1.5; Gross|100|1.5|150', ['Dept A factor 1.5'], []],
  ])('%s', async (rows, steps, messages) => {
    const result = await columns(rows);
    expect([result.steps, result.messages]).toEqual([steps, messages]);
  });

  test('either column will do alone', async () => {
    expect((await columns('a|100|1.5|125', 'factor: Factor')).steps).toEqual(['a factor 1.5']);
    expect((await columns('a|100|1.5|125', 'grossArea: Gross')).steps).toEqual(['a factor 1.25']);
  });

  test('a total takes the scope under which most of its areas agree', async () => {
    const withTotal = (areas: string) => columns(`Dept A; a|10|1; Dept B; b|100|2; Total|${areas}; Dept C; c|1`);
    expect((await withTotal('110||150')).computed).toEqual({ B6: 110, D6: 210 });
    expect((await withTotal('100||300')).computed).toEqual({ B6: 100, D6: 200 });
  });
});

test("the factor of a summary is the project's, even with one department", async () => {
  const { steps } = await reconciled(
    { Rooms: 'Unit|Room|Area; Labs|a|100', List: 'Department|Net; Labs|100; Factor|1.5' },
    `tables: [{ holds: spaces, fields: { department: Unit, name: Room, unitArea: Area } },
      { holds: summary, fields: { name: Department, totalArea: Net }, rows: [{ when: { name: Factor }, is: factor }] }]`,
  );
  expect(steps).toEqual(['project factor 1.5']);
});
