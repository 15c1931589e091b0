import { join } from 'node:path';
import { type Measurement, printHead, printRow, ufpor } from './measure.ts';
import { writeDepartments, writeMatrix, writeProgram } from './workbooks.ts';

interface Case {
  name: string;
  /** The second has four times the input of the first. */
  sizes: [number, number];
  run(size: number, at: (name: string) => string): Promise<Measurement>;
}

const matrix =
  (every: number): Case['run'] =>
  async (size, at) => {
    await writeMatrix(at('matrix.xlsx'), size, every);
    return ufpor(['convert', at('matrix.xlsx'), '--out', at('out')]);
  };

const CASES: Case[] = [
  {
    name: 'Sheets of 50 lines, with formulas',
    sizes: [50, 200],
    async run(size, at) {
      await writeDepartments(at('sheets.xlsx'), size);
      return ufpor(['convert', at('sheets.xlsx'), '--out', at('out')]);
    },
  },
  { name: 'Rooms in a matrix, one pair in 20 marked', sizes: [500, 1000], run: matrix(20) },
  { name: 'Rooms in a matrix, every pair marked', sizes: [500, 1000], run: matrix(1) },
  {
    name: '`diff`, rooms',
    sizes: [10_000, 40_000],
    async run(size, at) {
      await writeProgram(at('old.xlsx'), size);
      await writeProgram(at('new.xlsx'), size, 1);
      return ufpor(['diff', at('old.xlsx'), at('new.xlsx')], 1);
    },
  },
  {
    name: '`check` against their own IFC, rooms',
    sizes: [5000, 20_000],
    async run(size, at) {
      await writeProgram(at('rooms.xlsx'), size);
      ufpor(['convert', at('rooms.xlsx'), '--only', 'program.ifc', '--out', at('out')]);
      return ufpor(['check', at('rooms.xlsx'), at('out/rooms.xlsx/program.ifc'), '--out', at('out')]);
    },
  },
];

/** Each kind of work at two sizes. Four times the input must not take more than four times as long. */
export async function growth(folder: string): Promise<void> {
  printHead('Input', 'Size', 'Seconds', '× the smaller', 'Peak MB');
  for (const { name, sizes, run } of CASES) {
    let smaller: number | undefined;
    for (const size of sizes) {
      const { seconds, megabytes } = await run(size, (file) => join(folder, file));
      printRow(smaller ? '' : name, size, seconds.toFixed(1), smaller ? (seconds / smaller).toFixed(1) : '', megabytes);
      smaller = seconds;
    }
  }
}
