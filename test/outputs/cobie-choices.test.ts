import * as XLSX from '@e965/xlsx';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { convertBytes, fileOf, flags, mapping, xlsx } from '../support/convert.ts';

const SHEETS = {
  Rooms: 'Room | Area\nLab | 30',
  Items: `Space | Item | Kind | Mounting
    Lab | Stool | furniture |
    Lab | Microscope | equipment |
    Lab | Fume hood | equipment |
    Lab | Projector | equipment | Fixed
    Lab | Portable sink | equipment |
    Lab | Shelf | furniture | Built-in`,
};
const MAPPING = `
  tables:
    - { holds: spaces, fields: { name: Room, unitArea: Area } }
    - { holds: items, fields: { space: Space, name: Item, kind: Kind } }`;

const converted = async () => convertBytes(await xlsx(SHEETS), { mapping: mapping(MAPPING), only: ['cobie.xlsx'] });

test('every type has an AssetType, with a finding where it is assumed', async () => {
  const conversion = await converted();
  const types = XLSX.utils.sheet_to_json<Record<string, string>>(
    XLSX.read(fileOf(conversion, 'cobie.xlsx')).Sheets.Type,
  );
  expect(Object.fromEntries(types.map(({ Name, AssetType }) => [Name, AssetType]))).toEqual({
    Stool: 'Moveable',
    Microscope: 'Moveable',
    'Fume hood': 'Fixed',
    Projector: 'Fixed',
    'Portable sink': 'Moveable',
    Shelf: 'Fixed',
  });
  expect(flags(conversion.report).filter((flag) => flag !== 'placeholder-written')).toEqual([
    'Items!B3 asset-type-assumed',
    'Items!B4 asset-type-assumed',
  ]);
});

test('drop-downs offer the pick lists and the names in other sheets, also in empty rows', async () => {
  const bytes = fileOf(await converted(), 'cobie.xlsx');
  const [book, parts] = [XLSX.read(bytes), unzipSync(bytes)];
  const offered = (sheet: string, column: string) => {
    const [header] = XLSX.utils.sheet_to_json<string[]>(book.Sheets[sheet], { header: 1 });
    const letter = XLSX.utils.encode_col(header.indexOf(column));
    const xml = strFromU8(parts[`xl/worksheets/sheet${book.SheetNames.indexOf(sheet) + 1}.xml`]);
    const formula = new RegExp(`type="list"[^>]*sqref="${letter}2:${letter}\\d{4}"><formula1>(.*?)<`).exec(xml)?.[1];
    const [source, range] = (book.Workbook?.Names?.find(({ Name }) => Name === formula)?.Ref ?? `${formula}`).split(
      '!',
    );
    const { s, e } = XLSX.utils.decode_range(range.replaceAll('$', ''));
    const cells = book.Sheets[source.replaceAll("'", '')];
    return XLSX.utils.sheet_to_json(cells, { header: 1, range: { s, e: { c: e.c, r: Math.min(e.r, 50) } } }).flat();
  };
  expect(offered('Type', 'AssetType')).toEqual(['Fixed', 'Moveable']);
  expect(offered('Floor', 'Category')).toEqual(['Site', 'Floor', 'Roof']);
  expect(offered('Job', 'Status')).toEqual(['Not Yet Started', 'Started', 'Completed']);
  expect(offered('Space', 'FloorName')).toEqual(['Unassigned']);
  expect(offered('Spare', 'CreatedBy')).toEqual(['unknown@example.invalid']);
});
