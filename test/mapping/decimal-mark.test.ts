import { describe, expect, test } from 'vitest';
import { read, xlsx } from '../support/convert.ts';

describe('the decimal mark of a column', () => {
  const PLAIN =
    'tables: [{ holds: spaces, fields: { name: Room, unitArea: Area }, rows: [{ when: { name: Total }, is: total }] }]';
  const column = (areas: string[], body = PLAIN) =>
    read(
      Buffer.from(`Room\tArea\n${areas.map((area) => (area.includes('\t') ? area : `A\t${area}`)).join('\n')}`),
      body,
    );

  test.each<[string[], number, string[]]>([
    [['1,250', '12,5'], 13.75, []],
    [['1,250', '12.5'], 1262.5, []],
    [['1.250', '12,5'], 1262.5, []],
    [['1,250', '2,500', '12'], 3762, ['B2 number-ambiguous']],
    [['1,250', '12,5', '0.5'], 1263, ['B2 number-ambiguous']],
    [['1,250', '12', 'Total\t1,262'], 1262, []],
    [['1,250', '2,500', 'Total\t3,750'], 3750, ['B2 number-ambiguous']],
  ])('%j adds up to %d', async (areas, netArea, expected) => {
    const { totals, flags } = await column(areas);
    expect([totals.netArea, flags]).toEqual([netArea, expected]);
  });

  test('the mapping settles it', async () => {
    const { totals, flags } = await column(['1,250'], `decimal: ","\n${PLAIN}`);
    expect([totals.netArea, flags]).toEqual([1.25, []]);
  });

  test('a range that Excel turned into a date is an error, never an area', async () => {
    const bytes = await xlsx('Room | Area\nBedroom | 44055\nKitchen | 12-Aug\nHall | 4', (sheet) => {
      sheet.getCell('B2').numFmt = 'm-d';
    });
    const { totals, flags } = await read(bytes, PLAIN);
    expect([totals.netArea, flags]).toEqual([
      4,
      ['B2 number-is-date', 'B3 number-is-date', 'A2 area-missing', 'A3 area-missing'],
    ]);
  });
});
