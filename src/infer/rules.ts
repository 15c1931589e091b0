import type { Role } from '../mapping/cells/row.ts';
import { matcher } from '../mapping/language/pattern.ts';
import { firstText, textOf } from '../mapping/layout/grid.ts';
import { maxBy } from '../support/collections.ts';
import { memoized } from '../support/memo.ts';
import { isJust, mentions } from '../values/vocabulary.ts';
import type { Column } from './column.ts';
import type { Row } from './rows.ts';
import { isScenario, type Table } from './table.ts';

export interface Condition {
  name?: string[];
  label?: string[];
  blank?: string[];
  filled?: string[];
  bold?: boolean;
  indent?: number;
  row?: number;
}

export interface DraftRule {
  when: Condition;
  is: Role;
  level?: number;
  /** The row that it was made for. */
  example: Row;
}

/** A row as the conditions of a mapping see it. */
interface Seen {
  row: Row;
  name: string;
  label: string;
  filled: string[];
}

/** Totals are matched first, so that a plain rule for headings need not tell them apart. */
const ORDER: Role[] = [
  'end',
  'factor',
  'markup',
  'share',
  'efficiency',
  'allowance',
  'repeat',
  'gross',
  'total',
  'part',
  'ignore',
  'heading',
];
const MOST_RULES = 200;

function see(table: Table): Seen[] {
  const { labels, region, figures, rivals } = table;
  const all = [figures, ...rivals.filter(isScenario)];
  const fields: Record<string, (Column | undefined)[]> = {
    quantity: all.map(({ quantity }) => quantity),
    unitArea: all.map(({ unitArea }) => unitArea),
    totalArea: all.map(({ totalArea }) => totalArea),
    number: [labels.number],
  };
  const names = Object.keys(fields);
  const end = table.rows.findIndex(({ role }) => role === 'end');
  return table.rows.slice(0, end < 0 ? undefined : end + 1).map((row) => {
    const spots = region.rows[row.at]?.spots ?? [];
    const name = textOf(spots[labels.name.index]).trim();
    const filled = names.filter((field) => fields[field]?.some((column) => column?.texts[row.at]));
    if (name) filled.push('name');
    return {
      row,
      name,
      label: textOf(firstText(spots)),
      filled,
    };
  });
}

function compile({ name, label, blank = [], filled = [], bold, indent, row }: Condition): (seen: Seen) => boolean {
  const [isName, isLabel] = [name && memoized(matcher(name)), label && memoized(matcher(label))];
  return (seen) =>
    (bold ?? seen.row.bold) === seen.row.bold &&
    (indent ?? seen.row.indent) === seen.row.indent &&
    (row ?? seen.row.index + 1) === seen.row.index + 1 &&
    (!isName || (seen.name !== '' && isName(seen.name))) &&
    (!isLabel || (seen.label !== '' && isLabel(seen.label))) &&
    blank.every((field) => !seen.filled.includes(field)) &&
    filled.every((field) => seen.filled.includes(field));
}

/** From the condition that will best fit the template's next project to the one that fits only this row. */
function conditionsFor({ row, name, label, filled }: Seen, mapped: string[]): Condition[] {
  const text = (name || label).replace(/\s+/g, ' ').trim();
  const on = (pattern: string): Condition => (name ? { name: [pattern] } : { label: [pattern] });
  const words = text.split(' ');
  const isKey = (word = ''): boolean =>
    words.length > 1 && (isJust(word, 'total') || (row.role !== 'total' && mentions(word, 'grossing')));
  const loose = [
    isKey(words[0]) && `${words[0]} *`,
    isKey(words.at(-1)) && `* ${words.at(-1)}`,
    /^[-–•·(]/.test(text) && `${text[0]}*`,
    /[計计]$/.test(text) && `*${text.slice(-2)}`,
    /\d/.test(text) && /\p{L}/u.test(text) && row.role !== 'heading' && text.replace(/ ?\d[\d.,]* ?/g, '*'),
  ].flatMap((pattern) => (pattern ? on(pattern) : []));
  const exact = text ? [on(text.replace(/^\//, '*').slice(0, 60) + (text.length > 60 ? '*' : ''))] : [];

  const figures = mapped.filter((field) => field !== 'name' && field !== 'number');
  const shapeOf = (fields: string[]): Condition => ({
    blank: fields.filter((field) => !filled.includes(field)),
    filled: fields.filter((field) => filled.includes(field)),
  });
  const blanks = shapeOf(figures).blank ?? [];
  const shapes = [
    { blank: blanks },
    shapeOf(figures),
    shapeOf(mapped),
    { ...shapeOf(figures), bold: row.bold },
    { ...shapeOf(mapped), bold: row.bold },
    { ...shapeOf(figures), indent: row.indent },
    { ...shapeOf(mapped), bold: row.bold, indent: row.indent },
  ].filter((shape) => shape.blank?.length || ('bold' in shape && shape.bold) || 'indent' in shape);
  const shaped = [...loose, ...exact].map((each) => ({ ...each, ...shapeOf(figures) }));
  const byPosition = { ...exact[0], row: row.index + 1 };
  const isStructural = row.role === 'heading' || row.role === 'part' || !text;
  return isStructural
    ? [...shapes, ...loose, ...exact, ...shaped, byPosition]
    : [...loose, ...exact, ...shaped, ...(row.role === 'total' ? shapes : []), byPosition];
}

/** The rules, keyed on text and shape wherever that can be done, that give these tables' rows the roles that were found. */
export function draftRules(tables: Table[], mapped: string[]): DraftRule[] {
  let left = tables.flatMap(see);
  const rules: DraftRule[] = [];
  for (const role of ORDER) {
    for (
      let next = left.find(({ row }) => row.role === role);
      next && rules.length < MOST_RULES;
      next = left.find(({ row }) => row.role === role)
    ) {
      const { row } = next;
      const conditions = conditionsFor(next, mapped);
      const isHarmless = ({ row: other }: Seen): boolean =>
        (other.role === role && other.level === row.level && other.inText === row.inText) ||
        (!other.role && role !== 'end' && !other.label);
      const [harmless, others] = [left.filter(isHarmless), left.filter((seen) => !isHarmless(seen))];
      const pure = conditions.flatMap((when) => {
        const matches = compile(when);
        return others.some(matches) ? [] : { when, covers: harmless.filter(matches).length };
      });
      const when =
        (role === 'end' || role === 'ignore' ? pure[0] : maxBy(pure, ({ covers }) => covers))?.when ??
        conditions.at(-1) ??
        {};
      const matches = compile(when);
      left = left.filter((seen) => seen !== next && !matches(seen));
      const before = rules.at(-1);
      const key = (['name', 'label'] as const).find(
        (each) => Object.keys(when).join() === each && Object.keys(before?.when ?? {}).join() === each,
      );
      if (
        key &&
        before?.is === role &&
        before.level === row.level &&
        before.example.inText === row.inText &&
        !row.inText
      )
        before.when[key]?.push(...(when[key] ?? []));
      else rules.push({ when, is: role, level: row.level, example: row });
    }
  }
  return rules;
}
