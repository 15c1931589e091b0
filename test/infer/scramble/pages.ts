import { type Column, columnsOf } from './columns.ts';
import type { Page, Row } from './formats.ts';
import { wordsOf } from './languages.ts';
import { hasSheets, type Plan } from './plan.ts';
import type { Department } from './programs.ts';
import { Table } from './table.ts';

const rowsOf = (...rows: (string | number)[][]): Row[] =>
  rows.map((row) => ({ cells: row.map((value) => ({ value })) }));

const TITLE = rowsOf(['Northgate 2027'], ['Job', 24117], ['Rev. C', '12.03.2026'], []);
const COVER = rowsOf(['Northgate 2027'], [], ['Client', 'Northgate Trust'], ['Job', 24117], ['Stage', 2]);
const NOTES = rowsOf(
  [],
  ['1. Areas are measured to the inner face of walls.'],
  ['2. Parking for 40 cars is outdoors.'],
);
const REVISIONS = rowsOf(
  [],
  ['Revision', 'Issued to', 'Copies'],
  ['A', 'Client', 3],
  ['B', 'Planning authority', 12],
  ['C', 'Cost consultant', 2],
);

/** The sheets of a plan: its tables, with the noise around them. */
export function pagesOf(plan: Plan, departments: Department[]): Page[] {
  const words = wordsOf(plan.language);
  const columns = columnsOf(plan, words);
  const pages: Page[] = [];
  function newTable(name: string, itsColumns: Column[]) {
    const table = new Table(plan, words, itsColumns, plan.hasTitle ? TITLE : []);
    if (plan.grouping !== 'repeated header') table.addHeader();
    pages.push({ name, rows: table.rows });
    return table;
  }

  let main: Table | undefined;
  if (plan.grouping === 'sheets and summary') {
    const unit = columns.find((column) => column.unit)?.unit;
    main = newTable(words.summary, [
      { key: 'department', label: words.department },
      { key: 'total', label: words.total, unit, over: words.area },
    ]);
    main.addSummary(departments);
  }
  if (!hasSheets(plan)) main = newTable('Sheet1', columns);
  for (const department of departments)
    (hasSheets(plan) ? newTable(department.name, columns) : main).addDepartment(department);
  if (plan.hasGrandTotal) main.addGrandTotal(departments.flatMap((department) => department.lines));

  if (plan.hasNotes) pages.at(-1).rows.push(...NOTES);
  if (plan.hasSecondTable) pages.at(-1).rows.push(...REVISIONS);
  return plan.hasCover ? [{ name: 'Northgate', rows: COVER }, ...pages] : pages;
}
