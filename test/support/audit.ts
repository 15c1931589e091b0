import { stringify } from 'yaml';
import type { Attempt, Bench } from '../../src/audit/attempt.ts';
import { audit } from '../../src/audit/audit.ts';
import type { Finalist } from '../../src/audit/reading.ts';
import { Findings } from '../../src/findings/findings.ts';
import { findTables } from '../../src/infer/find-tables.ts';
import { applyMapping } from '../../src/mapping/apply.ts';
import type { Edit } from '../../src/mapping/edit/edit-mapping.ts';
import { type MappingFile, parseMapping } from '../../src/mapping/language/parse-mapping.ts';
import { fitMapping, type Read } from '../../src/mapping/select.ts';
import { Model } from '../../src/program/model.ts';
import type { Totals } from '../../src/program/totals.ts';
import type { Place } from '../../src/support/address.ts';
import type { Cell, Sheet } from '../../src/workbook/workbook.ts';

/** A workbook in memory, and the mapping that reads it. */
export interface Given {
  /** Rows as lines with bars between the cells. A single sheet is called Rooms. */
  sheets: string | Record<string, string>;
  /** The keys of each table of spaces. */
  tables: string[];
  drafted?: 'unconfirmed' | 'confirmed';
  /** The mapping's `units`, if not square metres, and its further keys. */
  units?: string;
  more?: string;
  /** The whole text of the mapping, in place of all those. */
  text?: string;
  hiddenSheets?: string[];
  hiddenColumns?: number[];
  /** For a file that is really decoded, in place of the sheets. */
  read?: Read;
  finalists?: Finalist[];
  bundled?: MappingFile[];
}

export const list = (rows: string) => `Room | Area\n${rows}`;
export const counted = (rows: string) => `Room | Qty | Area\n${rows}`;
export const products = (rows: string) => `Room | Qty | Each | Total\n${rows}`;
export const numbered = (rows: string) => `Room | Area | No\n${rows}`;
export const many = (count: number, row: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => row(at)).join('\n');

export const plainWith = (fields: string) => `fields: { name: Room, unitArea: Area, ${fields} }`;
export const PLAIN = 'fields: { name: Room, unitArea: Area }';
export const COUNTED = plainWith('quantity: Qty');
export const NUMBERED = plainWith('number: No');
export const PRODUCTS = 'fields: { name: Room, quantity: Qty, unitArea: Each, totalArea: Total }';

export const named = (name: string, is: string) => `{ when: { name: ${name} }, is: ${is} }`;
export const inRow = (row: number | string, is: string) => `{ when: { row: ${row} }, is: ${is} }`;
export const TOTAL = named('[Total*, Subtotal*]', 'total');
export const HEADING = '{ when: { blank: unitArea }, is: heading }';

const writtenBy =
  (drafted?: Given['drafted']) =>
  (sheets: Given['sheets'], keys = PLAIN, ...rules: string[]): Given => ({
    sheets,
    drafted,
    tables: [rules.length > 0 ? `${keys}, rows: [${rules.join(', ')}]` : keys],
  });

/** Sheets with a mapping that a person wrote, with a fresh draft, and with a draft that was confirmed. */
export const person = writtenBy();
export const guess = writtenBy('unconfirmed');
export const confirmed = writtenBy('confirmed');

/** `*Bold*`, `~struck~`, `»indented`, `__after two blanks` and `=SUM(B2:B3) is 39`. */
function cellOf(text: string): Cell {
  const [, formula, result] = /^=(.*) is (.*)$/.exec(text) ?? [];
  if (formula) return { value: Number(result), formula };
  if (/^\*.+\*$/.test(text)) return { value: text.slice(1, -1), style: { bold: true } };
  if (/^~.+~$/.test(text)) return { value: text.slice(1, -1), style: { struck: true } };
  if (text.startsWith('»')) return { value: text.slice(1), style: { indent: 1 } };
  const isNumber = /^-?(0|[1-9]\d*)(\.\d*[1-9])?$/.test(text);
  return { value: isNumber ? Number(text) : text.replace(/^_+/, (blanks) => ' '.repeat(blanks.length)) };
}

/** A cell `<` is merged with the one to its left, and `^` with the one above. */
function sheetOf(name: string, text: string, { hiddenSheets = [], hiddenColumns = [] }: Given): Sheet {
  const texts = text.split('\n').map((line) => line.split('|').map((cell) => cell.trim()));
  const [rows, merges]: [Sheet['rows'], Sheet['merges']] = [[], []];
  for (const [top, cells] of texts.entries()) {
    for (const [left, cell] of cells.entries()) {
      if (['', '<', '^'].includes(cell)) continue;
      rows[top] ??= [];
      rows[top][left] = cellOf(cell);
      let [bottom, right] = [top, left];
      while (cells[right + 1] === '<') right++;
      while (texts[bottom + 1]?.[left] === '^') bottom++;
      if (bottom > top || right > left) merges.push({ top, left, bottom, right });
    }
  }
  const hidden = hiddenSheets.includes(name);
  return { name, hidden, rows, merges, rowStates: new Map(), hiddenColumns: new Set(hiddenColumns) };
}

/** The first table stands in line 6, or in line 7 of a draft. */
export function mappingOf({ text, drafted, units = '{ area: m2 }', tables, more = '' }: Given): MappingFile {
  const lines = [
    'version: 2',
    'name: test',
    ...(drafted ? [`drafted: ${drafted}`] : []),
    `units: ${units}`,
    more.includes('project:') ? '' : 'project: { name: Test }',
    'tables:',
    ...tables.map((keys) => `  - { ${keys.includes('holds:') ? '' : 'holds: spaces, '}${keys} }`),
    more,
  ];
  return { name: 'test.yaml', text: text ?? lines.join('\n') };
}

const SOURCE = { file: 'inbox/rooms.xlsx', sha256: '0'.repeat(64), modified: '2026-01-31T09:00:00.000Z' };

/** Applies the mapping and audits that reading. */
export async function audited(given: Given) {
  const { bundled = [], finalists } = given;
  const texts = typeof given.sheets === 'string' ? { Rooms: given.sheets } : given.sheets;
  const workbook = { sheets: Object.entries(texts).map(([name, text]) => sheetOf(name, text, given)), remarks: [] };
  const attempt = async (file: MappingFile): Promise<Attempt> => {
    const fit = await fitMapping(parseMapping(file, bundled), given.read ?? (async () => workbook));
    const findings = new Findings(fit.mapping.severities);
    const applied = applyMapping(fit, { source: SOURCE }, findings);
    return { ...fit, ...applied, findings, model: new Model(applied.program) };
  };
  const bench: Bench = { attempt, findTables, bundled, finalists };
  const first = audit(await attempt(mappingOf(given)), bench);
  return { ...first, first, bench, table: first.evidence.tables[0] };
}

export const placeText = ({ sheet, cell }: Place) =>
  sheet === 'Rooms' && cell ? cell : [sheet, cell].filter(Boolean).join('!');

/** Rooms, net area and any gross area, as `3/100/130`. */
export const totalsText = ({ rooms, netArea, grossArea, areaUnit }: Totals) =>
  `${rooms}/${netArea}${grossArea === null ? '' : `/${grossArea}`}${areaUnit === 'm2' ? '' : ` ${areaUnit}`}`;

/** An edit in a line. A path within the first table is given from there. */
export function editText(edit: Edit): string {
  const pathText = (path: unknown[]) => path.join('.').replace(/^tables\.0\./, '');
  const valueText = (value: unknown) =>
    stringify(value ?? null, { collectionStyle: 'flow', lineWidth: 0, aliasDuplicateObjects: false }).trim();
  if ('remove' in edit) return `remove ${pathText(edit.remove)}`;
  if ('set' in edit) return `set ${pathText(edit.set)}: ${valueText(edit.to)}`;
  const verb = edit.at === undefined ? 'append' : edit.at === 0 ? 'prepend' : `insert at ${edit.at} of`;
  return `${verb} ${pathText(edit.insert)}: ${valueText(edit.item)}`;
}
