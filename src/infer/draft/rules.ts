import type { Role } from '../../mapping/cells/row.ts';
import { literalPattern, matcher } from '../../mapping/language/pattern.ts';
import { firstText, textOf } from '../../mapping/layout/grid.ts';
import { columnLetters } from '../../support/address.ts';
import { maxBy, unique } from '../../support/collections.ts';
import { memoized } from '../../support/memo.ts';
import { squeeze } from '../../support/text.ts';
import { isJust, mentions } from '../../values/vocabulary.ts';
import type { RowFacts } from '../evidence/row.ts';
import type { RowVerdict } from '../propose/rows/parse.ts';
import type { ProposedTable } from '../propose/tables.ts';
import { type Draft, nestsByIndent, type TableDraft } from './fields.ts';
import { outcomeOf, specialRules } from './rule-outcomes.ts';

// Finds the most general conditions that give each row the role that was proposed for it.

interface Condition {
  name?: string[];
  label?: string[];
  blank?: string[];
  filled?: string[];
  bold?: boolean;
  indent?: number;
  row?: number;
  onSheet?: string;
}

/** A row as the conditions of a mapping see it, and what a rule is to make of it. */
interface Seen {
  row: RowFacts;
  sheet: string;
  name: string;
  label: string;
  /** The fields that it fills, and the column of its label as `$A`. */
  filled: string[];
  role: Role | undefined;
  outcome: Draft | undefined;
  key: string;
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
const LONGEST_PATTERN = 60;

function see(table: ProposedTable, draft: TableDraft): Seen[] {
  const { labels, figures, parse, frame } = table;
  const all = [figures, ...(draft.scenarios ? table.scenarios : [])];
  const columns = Object.entries({
    quantity: all.map(({ quantity }) => quantity),
    unitArea: all.map(({ unitArea }) => unitArea),
    totalArea: all.map(({ totalArea }) => totalArea),
    number: [labels.number],
    name: [labels.name],
  }).map(([field, some]) => ({ field, cells: some.flatMap((column) => column?.derivation?.from ?? column ?? []) }));
  const nests = nestsByIndent(table);
  const isSettled = (verdict: RowVerdict | undefined): boolean =>
    !!verdict?.when || (nests && verdict?.role === 'heading');
  const end = parse.rows.findIndex((row) => parse.roleOf(row) === 'end');
  return parse.rows
    .slice(0, end < 0 ? undefined : end + 1)
    .filter(({ at }) => !parse.verdicts[at]?.when)
    .map((row) => {
      const verdict = isSettled(parse.verdicts[row.at]) ? { role: 'line' as const } : parse.verdicts[row.at];
      const isFilled = ({ index }: { index: number }): boolean =>
        !!row.spots[index] && row.spots[index].covered !== 'across';
      const filled: string[] = [];
      for (const { field, cells } of columns) if (cells.some(isFilled)) filled.push(field);
      const name = textOf(row.spots[(labels.name.derivation?.from[0] ?? labels.name).index]).trim();
      if (name && !filled.includes('name')) filled.push('name');
      const lead = firstText(row.spots);
      if (lead && frame.layout === 'rows') filled.push(`$${columnLetters(lead.column)}`);
      const outcome = verdict && verdict.role !== 'line' ? outcomeOf(table, row, verdict) : undefined;
      return {
        row,
        sheet: frame.grid.sheet.name,
        name,
        label: textOf(lead),
        filled,
        role: verdict?.role,
        outcome,
        key: outcome ? JSON.stringify(outcome) : '',
      };
    });
}

function compile({
  name,
  label,
  blank = [],
  filled = [],
  bold,
  indent,
  row,
  onSheet,
}: Condition): (seen: Seen) => boolean {
  const [isName, isLabel] = [name && memoized(matcher(name)), label && memoized(matcher(label))];
  const has = ({ filled: fields, row: { spots } }: Seen, field: string): boolean =>
    field.startsWith('$')
      ? spots.some((spot, column) => spot && `$${columnLetters(column)}` === field)
      : fields.includes(field);
  return (seen) =>
    (bold ?? seen.row.bold) === seen.row.bold &&
    (indent ?? seen.row.indent) === seen.row.indent &&
    (row ?? seen.row.index + 1) === seen.row.index + 1 &&
    (!onSheet || onSheet === literalPattern(seen.sheet)) &&
    blank.every((field) => !has(seen, field)) &&
    filled.every((field) => has(seen, field)) &&
    (!isName || (seen.name !== '' && isName(seen.name))) &&
    (!isLabel || (seen.label !== '' && isLabel(seen.label)));
}

/** From the condition that will best fit the template's next project to the one that fits only this row. */
function conditionsFor(
  { row, name, label, filled, role, sheet }: Seen,
  mapped: string[],
  hasSheets: boolean,
): Condition[] {
  const text = squeeze(name || label);
  const on = (pattern: string): Condition => (name ? { name: [pattern] } : { label: [pattern] });
  const words = text.split(' ');
  const isKey = (word = ''): boolean =>
    words.length > 1 && (isJust(word, 'total') || (role !== 'total' && mentions(word, 'grossing')));
  const loose = [
    isKey(words[0]) && `${words[0]} *`,
    isKey(words.at(-1)) && `* ${words.at(-1)}`,
    /^[-–•·(]/.test(text) && `${text[0]}*`,
    /[計计]$/.test(text) && `*${text.slice(-2)}`,
    /\d/.test(text) &&
      /\p{L}/u.test(text) &&
      role !== 'heading' &&
      !text.startsWith('/') &&
      text.replace(/ ?\d[\d.,]* ?/g, '*'),
  ].flatMap((pattern) => (pattern ? on(pattern) : []));
  const exact = !text
    ? []
    : [
        on(
          text.length > LONGEST_PATTERN
            ? `${text.replace(/^\//, '*').slice(0, LONGEST_PATTERN)}*`
            : literalPattern(text),
        ),
      ];

  const figures = mapped.filter((field) => field !== 'name' && field !== 'number');
  const shapeOf = (fields: string[]): Condition => ({
    blank: fields.filter((field) => !filled.includes(field)),
    filled: fields.filter((field) => filled.includes(field)),
  });
  const shapes = [
    { blank: shapeOf(figures).blank },
    shapeOf(figures),
    shapeOf(mapped),
    { ...shapeOf(figures), bold: row.bold },
    { ...shapeOf(mapped), bold: row.bold },
    { ...shapeOf(figures), indent: row.indent },
    { ...shapeOf(mapped), bold: row.bold, indent: row.indent },
    shapeOf([...mapped, ...filled.filter((field) => field.startsWith('$'))]),
  ].filter((shape) => shape.blank?.length || ('bold' in shape && shape.bold) || 'indent' in shape);
  const shaped = [...loose, ...exact].map((each) => ({ ...each, ...shapeOf(figures) }));
  const byPosition = [
    { ...exact[0], row: row.index + 1 },
    ...(hasSheets ? [{ ...exact[0], row: row.index + 1, onSheet: literalPattern(sheet) }] : []),
  ];
  if (role === 'end' && !text) return byPosition;
  const isStructural = role === 'heading' || role === 'part' || !text;
  return isStructural
    ? [...shapes, ...loose, ...exact, ...shaped, ...byPosition]
    : [...loose, ...exact, ...shaped, ...(role === 'total' ? shapes : []), ...byPosition];
}

/** The rules of tables that share their fields. */
export function draftRules(tables: ProposedTable[], draft: TableDraft): Draft[] | undefined {
  const given = [draft.fields, ...Object.values(draft.scenarios ?? {})];
  const mapped = ['name', 'number', 'quantity', 'unitArea', 'totalArea'].filter((field) =>
    given.some((each) => each[field]),
  );
  // The engine passes over a row with neither a name nor a figure, so that needs no rule.
  const isIdle = ({ role, row }: Seen): boolean =>
    (!role || role === 'ignore') && !row.isNamed && !row.stated && !row.quantity && !row.each;
  let left = tables.flatMap((table) => see(table, draft));
  const rules: { when: Condition; outcome: Draft; key: string }[] = [];
  for (const role of ORDER) {
    const isNext = (seen: Seen): boolean => seen.role === role && !isIdle(seen);
    for (let next = left.find(isNext); next && rules.length < MOST_RULES; next = left.find(isNext)) {
      const { key, outcome = {} } = next;
      const conditions = conditionsFor(next, mapped, tables.length > 1);
      const isHarmless = (other: Seen): boolean =>
        other.key === key ||
        (role !== 'end' &&
          isIdle(other) &&
          (!other.label || (role === 'total' && (other.row.isHeaderLike || other.row.isUpperHeader))));
      const [harmless, others] = [left.filter(isHarmless), left.filter((seen) => !isHarmless(seen))];
      const pure = conditions.flatMap((when) => {
        const matches = compile(when);
        return others.some(matches)
          ? []
          : { when, covers: harmless.filter((seen) => seen.key === key && matches(seen)).length };
      });
      const when =
        (role === 'end' || role === 'ignore' ? pure[0] : maxBy(pure, ({ covers }) => covers))?.when ??
        conditions.at(-1) ??
        {};
      const matches = compile(when);
      left = left.filter((seen) => seen !== next && !matches(seen));
      const before = rules.at(-1);
      const text = (['name', 'label'] as const).find(
        (each) => Object.keys(when).join() === each && Object.keys(before?.when ?? {}).join() === each,
      );
      if (text && before?.key === key) before.when[text]?.push(...(when[text] ?? []));
      else rules.push({ when, outcome, key });
    }
  }
  const special = unique(tables.flatMap((table) => specialRules(table, draft)).map((rule) => JSON.stringify(rule))).map(
    (rule) => JSON.parse(rule),
  );
  const all = [...special, ...rules.map(({ when, outcome }) => ({ when: written(when), ...outcome }))];
  return all.length > 0 ? all : undefined;
}

const written = (when: Condition): Draft =>
  Object.fromEntries(
    Object.entries(when).flatMap(([key, value]) =>
      !Array.isArray(value) ? [[key, value]] : value.length > 0 ? [[key, value.length > 1 ? value : value[0]]] : [],
    ),
  );
