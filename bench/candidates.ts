import { globSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { convert, type Report } from '../src/index.ts';
import { draftMapping } from '../src/infer/draft/mapping.ts';
import { writeDraft } from '../src/infer/draft/write-draft.ts';
import { proposePlans } from '../src/infer/propose/plans.ts';
import { tablesOn } from '../src/infer/propose/tables.ts';
import { readWorkbook } from '../src/workbook/read-workbook.ts';
import { printHead, printRow } from './measure.ts';

interface Labelled {
  file: string;
  expect: { rooms?: number; netArea?: number | null }[];
}

/** `BENCH_INDEX` names other labelled sets than the batches, such as a fresh one. */
const INDEXES = process.env.BENCH_INDEX ?? 'test/infer/batches/*/index.json';
const ROUNDING = 0.051;

const isRight = ({ expect }: Labelled, totals: Report['totals'] | undefined): boolean =>
  !!totals &&
  expect.some(
    ({ rooms = totals.rooms, netArea = totals.netArea }) =>
      rooms === totals.rooms && Math.abs((netArea ?? 0) - (totals.netArea ?? 0)) < ROUNDING,
  );

/** How often the right rooms and area are among the readings that inference proposes, which caps what it can reach. */
export async function candidates(): Promise<void> {
  printHead('Set', 'Programs', 'Right one proposed first', 'Among the proposals', 'Or among their choices');
  for (const index of globSync(INDEXES).sort()) {
    const entries: Labelled[] = JSON.parse(readFileSync(index, 'utf8'));
    const programs = entries.filter(({ expect }) => expect.length > 0);
    const counts = { first: 0, proposed: 0, offered: 0 };
    for (const entry of programs) {
      const reports = await readEachWay(join(dirname(index), entry.file));
      const choices = reports.flatMap(({ questions }) => questions.flatMap((question) => question.choices));
      counts.first += Number(isRight(entry, reports[0]?.totals));
      counts.proposed += Number(reports.some(({ totals }) => isRight(entry, totals)));
      counts.offered += Number([...reports, ...choices].some(({ totals }) => isRight(entry, totals)));
    }
    printRow(basename(dirname(index)), programs.length, counts.first, counts.proposed, counts.offered);
  }
}

async function readEachWay(path: string): Promise<Report[]> {
  const input = { name: basename(path), bytes: readFileSync(path), modified: new Date(0) };
  const workbook = await readWorkbook(input.bytes, input.name);
  const sheets = workbook.sheets.filter(({ rows }) => rows.length > 0);
  const reports: Report[] = [];
  for (const plan of proposePlans(sheets.flatMap((sheet) => tablesOn(sheet, sheets)))) {
    const text = writeDraft(JSON.parse(JSON.stringify(draftMapping(plan, workbook))));
    reports.push((await convert(input, { mapping: { name: 'mapping.yaml', text }, only: [] })).report);
  }
  return reports;
}
