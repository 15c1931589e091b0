import type { Role } from '../../mapping/cells/row.ts';
import { literalPattern, matcher } from '../../mapping/language/pattern.ts';
import { columnLetters } from '../../support/address.ts';
import { memoized } from '../../support/memo.ts';
import { squeeze } from '../../support/text.ts';
import { isJust, mentions } from '../../values/vocabulary.ts';
import type { RowFacts } from '../evidence/row.ts';
import type { Draft } from './fields.ts';

export interface Condition {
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
export interface SeenRow {
  row: RowFacts;
  sheet: string;
  name: string;
  label: string;
  /** The fields that it fills, and the column of its label as `$A`. */
  filled: string[];
  role: Role | undefined;
  outcome: Draft | undefined;
  /** The outcome as text. Rows with the same key can share a rule. */
  key: string;
}

/** A longer text is matched by its start. */
const LONGEST_PATTERN = 60;

export function compileCondition({
  name,
  label,
  blank = [],
  filled = [],
  bold,
  indent,
  row,
  onSheet,
}: Condition): (seen: SeenRow) => boolean {
  const [isName, isLabel] = [name && memoized(matcher(name)), label && memoized(matcher(label))];
  const has = ({ filled: fields, row: { spots } }: SeenRow, field: string): boolean =>
    field.startsWith('$')
      ? spots.some((spot, column) => spot && `$${columnLetters(column)}` === field)
      : fields.includes(field);
  const looksRight = ({ row: facts }: SeenRow): boolean =>
    (bold ?? facts.bold) === facts.bold && (indent ?? facts.indent) === facts.indent;
  const standsRight = ({ row: { index }, sheet }: SeenRow): boolean =>
    (row ?? index + 1) === index + 1 && (!onSheet || onSheet === literalPattern(sheet));
  const isFilledRight = (seen: SeenRow): boolean =>
    blank.every((field) => !has(seen, field)) && filled.every((field) => has(seen, field));
  const readsRight = (seen: SeenRow): boolean =>
    (!isName || (seen.name !== '' && isName(seen.name))) && (!isLabel || (seen.label !== '' && isLabel(seen.label)));
  return (seen) => looksRight(seen) && standsRight(seen) && isFilledRight(seen) && readsRight(seen);
}

/** From the condition that will best fit the template's next project to the one that fits only this row. */
export function conditionsFor(
  { row, name, label, filled, role, sheet }: SeenRow,
  mapped: string[],
  hasSheets: boolean,
): Condition[] {
  const text = squeeze(name || label);
  const on = (pattern: string): Condition => (name ? { name: [pattern] } : { label: [pattern] });
  const words = text.split(' ');
  const isKey = (word = ''): boolean =>
    words.length > 1 && (isJust(word, 'total') || (role !== 'total' && mentions(word, 'grossing')));
  const hasFigureInText = /\d/.test(text) && /\p{L}/u.test(text) && role !== 'heading' && !text.startsWith('/');
  const loose = [
    isKey(words[0]) && `${words[0]} *`,
    isKey(words.at(-1)) && `* ${words.at(-1)}`,
    /^[-–•·(]/.test(text) && `${text[0]}*`,
    /[計计]$/.test(text) && `*${text.slice(-2)}`,
    hasFigureInText && text.replace(/ ?\d[\d.,]* ?/g, '*'),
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
