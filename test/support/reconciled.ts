import { Findings } from '../../src/findings/findings.ts';
import { applyMapping } from '../../src/mapping/apply.ts';
import { parseMapping } from '../../src/mapping/language/parse-mapping.ts';
import { fitMapping } from '../../src/mapping/select.ts';
import { Model } from '../../src/program/model.ts';
import { totalsOf } from '../../src/program/totals.ts';
import { statedTotals } from '../../src/validate/stated-totals.ts';
import type { Cell, Sheet } from '../../src/workbook/workbook.ts';

/** `=SUM(D2:D3) is 35` is a formula, and `'10.3` is text, as an export has it. */
function cellOf(typed: string): Cell | undefined {
  const [, formula, result] = /^=(.*) is (.*)$/.exec(typed) ?? [];
  if (formula) return { formula, value: Number(result) };
  if (typed === '') return undefined;
  return { value: /^-?\d+(\.\d+)?$/.test(typed) ? Number(typed) : typed.replace(/^'/, '') };
}

const sheetOf = ([name, text]: [string, string]): Sheet => ({
  name,
  hidden: false,
  rows: text.split(/\s*[;\n]\s*/).map((row) => row.split('|').map((cell) => cellOf(cell.trim()))),
  rowStates: new Map(),
  hiddenColumns: new Set(),
  merges: [],
});

const placed = ({ sheet, cell }: { sheet?: string; cell?: string }) => (sheet === 'Rooms' ? cell : `${sheet}!${cell}`);

/**
 * Applies a mapping and checks the stated totals, with no file, audit or output around it. Bars part the cells of a sheet,
 * and semicolons or line breaks its rows.
 */
export async function reconciled(sheets: string | Record<string, string>, body: string) {
  const text = `version: 2\nname: test\nunits: { area: m2 }\n${body}`;
  const workbook = { sheets: Object.entries(typeof sheets === 'string' ? { Rooms: sheets } : sheets).map(sheetOf) };
  const fit = await fitMapping(parseMapping({ name: 'test.yaml', text }, []), async () => ({
    ...workbook,
    remarks: [],
  }));
  const findings = new Findings();
  const source = { file: 'rooms.xlsx', sha256: '0', modified: '2026-01-31T09:00:00Z' };
  const { program, totals: stated, trace } = applyMapping(fit, { source, projectId: 'P' }, findings);
  const model = new Model(program);
  statedTotals(model, findings, stated);
  const owners = [{ ...program.project, name: { value: 'project' } }, ...program.environments];
  return {
    model,
    stated,
    totals: totalsOf(model),
    flags: findings.list().map((each) => `${placed(each)} ${each.code}`),
    messages: findings.list().map((each) => `${placed(each)} ${each.message}`),
    /** What the program gives for each figure that was checked, by its cell. */
    computed: Object.fromEntries(stated.map(({ place, computed }) => [placed(place), Number(computed.toFixed(4))])),
    /** The lines that each sum which came out right covers. */
    confirmed: trace.confirmations.map(({ lines }) => lines.map(({ name }) => name.value).join(' ')),
    /** Every grossing step, after the name of what has it. */
    steps: owners.flatMap(({ name, figures = [] }) =>
      figures.flatMap(({ grossing = [] }) => grossing.map(({ kind, value }) => `${name.value} ${kind} ${value}`)),
    ),
  };
}

/** A table of `Room | Qty | Each | Total`, whose rows take their roles from the start of their names. */
export function schedule(rows: string, ...rules: string[]) {
  const roles = {
    total: '[Sub*, Total*]',
    gross: 'Gross*',
    factor: 'Factor*',
    markup: 'Add*',
    share: 'Share*',
    efficiency: 'Efficiency*',
    allowance: 'Allow*',
    repeat: 'Times*',
    part: '"- *"',
  };
  const all = [
    ...rules,
    ...Object.entries(roles).map(([role, name]) => `{ when: { name: ${name} }, is: ${role} }`),
    '{ when: { name: Wing* }, is: heading, level: 1 }',
    '{ when: { name: Floor* }, is: heading, sets: storey }',
    '{ when: { blank: [quantity, unitArea] }, is: heading, level: 2 }',
  ];
  const fields = '{ name: Room, quantity: Qty, unitArea: Each, totalArea: Total }';
  return reconciled(
    `Room | Qty | Each | Total; ${rows}`,
    `tables: [{ holds: spaces, fields: ${fields}, rows: [${all}] }]`,
  );
}
