import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { GENERATED } from '../scripts/generated.ts';
import { Model } from '../src/program/model.ts';
import { UNITS } from '../src/support/units.ts';
import { VERSION } from '../src/support/version.ts';
import { readWorkbook } from '../src/workbook/read-workbook.ts';
import { convertFile, fileOf } from './support/convert.ts';
import { meshSpaces } from './support/ifc.ts';

const EXPECTED = {
  'art-school.xml': { mapping: 'art-school-database', rooms: 8, netArea: 6400, items: 317, adjacencies: 2 },
  'art-school-rooms.xlsx': { mapping: 'room-data-sheets', rooms: 8, netArea: 6400, items: 317, adjacencies: 2 },
  'precinct.xlsx': { mapping: 'precinct', rooms: 29, netArea: 1529, grossArea: 1911.25, items: 99 },
  'hospital.xlsx': { mapping: 'hospital-departments', rooms: 102, netArea: 19_442.5, grossArea: 30_397.4 },
  'law-office.xlsx': { mapping: 'law-office', rooms: 100, netArea: 9200, grossArea: 14_153.8462 },
};

test('every sample has its expected figures', () => {
  expect(readdirSync('samples').toSorted()).toEqual(Object.keys(EXPECTED).toSorted());
});

describe.each(Object.entries(EXPECTED))('%s', (name, { mapping, ...totals }) => {
  test('converts with its bundled mapping and nothing to review', async () => {
    const { report } = await convertFile(`samples/${name}`);
    expect(report).toMatchObject({ status: 'converted', mapping: { name: mapping }, totals });
    expect(report.findings.filter(({ severity }) => severity !== 'info')).toEqual([]);
  });

  test('meshes in web-ifc as one box of the programmed area for each room, none overlapping', async () => {
    const conversion = await convertFile(`samples/${name}`, { only: ['program.ifc'] });
    const spaces = await meshSpaces(fileOf(conversion, 'program.ifc'));
    const { rooms, program } = new Model(conversion.program);

    expect(spaces.map(({ globalId }) => globalId).toSorted()).toEqual(rooms.map(({ globalId }) => globalId).toSorted());
    for (const { globalId, min, max } of spaces) {
      const { area } = rooms.find((room) => room.globalId === globalId);
      expect((max[0] - min[0]) * (max[1] - min[1])).toBeCloseTo(area ? area * UNITS[program.areaUnit].size : 1, 2);
    }
    const overlap = (a, b) =>
      a !== b && [0, 1, 2].every((axis) => a.min[axis] < b.max[axis] - 1e-4 && b.min[axis] < a.max[axis] - 1e-4);
    expect(spaces.filter((a) => spaces.some((b) => overlap(a, b)))).toEqual([]);
  });
});

test.each(Object.entries(GENERATED))('%s is what `npm run generate` writes', async (path, make) => {
  const [committed, made] = [readFileSync(path), Buffer.from(await make())];
  // Compressed bytes differ between versions of zlib, so archives are compared by their cells.
  const contents = (bytes: Buffer) => (/\.(xlsx|zip)$/.test(path) ? readWorkbook(bytes, path) : bytes.toString());
  expect(await contents(committed)).toEqual(await contents(made));
});

test('the version in outputs is the version of the package', () => {
  expect(VERSION).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
});
