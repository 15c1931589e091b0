import { expect, test } from 'vitest';
import { readDesign } from '../../src/design/read-design.ts';
import { Drawing, rectangle } from '../support/drawing.ts';

async function furnished(draw: (d: Drawing, office: string) => unknown) {
  const d = new Drawing();
  draw(d, d.space('Office', { shapes: d.body(rectangle(0, 0, 5, 5)) }));
  const { spaces, isFurnished } = await readDesign(d.bytes());
  return { isFurnished, spaces, names: spaces.map(({ contents }) => contents.map(({ names }) => names.join('/'))) };
}
const at = (d: Drawing, x: number, y: number, level = 0) => ({ level, shapes: d.body(rectangle(x, y, 1, 0.5), 0.5) });

test('an item of any class is known by its class and its predefined type too', async () => {
  const { names, isFurnished } = await furnished((d, office) => {
    d.contain(office, d.element('BOILER', 'B1'));
    d.element('SANITARYTERMINAL', 'S1', { ...at(d, 1, 1), kind: '.WASHHANDBASIN.' });
  });
  expect([names, isFurnished]).toEqual([[['B1/Boiler', 'S1/Sanitary terminal/Wash hand basin']], true]);
});

test('walls, doors and pipes do not furnish a model', async () => {
  const { isFurnished } = await furnished((d, office) =>
    d.contain(office, ...['WALL', 'DOOR', 'PIPESEGMENT', 'VALVE'].map((each) => d.element(each, 'X', at(d, 1, 1)))),
  );
  expect(isFurnished).toBe(false);
});

test('an item counts once, and is placed and measured by its parts', async () => {
  const { spaces } = await furnished((d) =>
    d.aggregate(
      d.element('FURNITURE', 'Desk'),
      d.element('FURNITURE', 'Desk top', at(d, 1, 1, 0.5)),
      d.element('FURNITURE', 'Frame', at(d, 2, 1)),
    ),
  );
  expect(spaces[0].contents).toEqual([{ names: ['Desk'], size: [0.5, 2, 1].map((side) => expect.closeTo(side)) }]);
});

test('the chair of an assembly is still a chair', async () => {
  const { names } = await furnished((d) =>
    d.aggregate(d.element('ELEMENTASSEMBLY', 'Workstation'), d.element('FURNITURE', 'Chair', at(d, 1, 1))),
  );
  expect(names).toEqual([['Workstation', 'Chair']]);
});

test('an item is not in the corridor that wraps its room, nor in an area plan', async () => {
  const { names } = await furnished((d) => {
    d.space('Corridor', {
      shapes: d.body([
        [5, 0],
        [6, 0],
        [6, 6],
        [0, 6],
        [0, 5],
        [5, 5],
      ]),
    });
    d.space('Rentable area', { shapes: d.body(rectangle(0, 0, 4, 4)) });
    d.element('FURNITURE', 'Desk', at(d, 2, 2));
  });
  expect(names).toEqual([['Desk'], [], []]);
});

test('an item in a part is in the whole too, once', async () => {
  const { names } = await furnished((d, office) => {
    d.aggregate(office, d.space('Nook', { composition: 'PARTIAL', shapes: d.body(rectangle(0, 0, 3, 3)) }));
    d.contain(office, d.element('FURNITURE', 'Desk', at(d, 1, 1)));
  });
  expect(names).toEqual([['Desk'], ['Desk']]);
});
