import { parseRange } from '../../support/address.ts';
import type { Cell } from '../../workbook/workbook.ts';
import { LINE_FIGURES } from '../language/fields.ts';
import { matcher } from '../language/pattern.ts';
import type { Rule, Table, Test } from '../language/schema.ts';
import type { Source } from '../language/source.ts';
import { firstText, type Spot, textOf } from '../layout/grid.ts';
import { isFigure, mappedField } from '../layout/wanted.ts';
import { type Found, textIn } from './found.ts';
import type { Row } from './row.ts';

export function isHidden(row: Row): boolean {
  const { sheet, table } = row.band;
  return table.layout === 'columns'
    ? sheet.hiddenColumns.has(row.index)
    : sheet.rowStates.size > 0 && !!sheet.rowStates.get(row.lead?.row ?? -1)?.hidden;
}

/** Its name is struck through, or one of its figures in the exported scenario. */
export function isStruck(row: Row): boolean {
  if (!row.spots.some((spot) => spot?.cell.style?.struck)) return false;
  const { scenario } = row.context.tree.program;
  const figures = LINE_FIGURES.map((field) => row.own(field, scenario));
  return [row.lead, ...figures].some((each) => each?.cell.style?.struck);
}

/** Indentation by format, or by spaces where it was typed or exported. */
export function indentOf(spot: Spot | undefined): number {
  const cell = spot?.cell;
  const spaces = typeof cell?.value === 'string' ? cell.value.search(/\S/) : 0;
  return (cell?.style?.indent ?? 0) + (spaces > 1 || cell?.value.toString().startsWith('\u3000') ? spaces : 0);
}

function passes(test: Test): (text: string, cell?: Cell) => boolean {
  const { is, not = [] } = Array.isArray(test) ? { is: test, not: undefined } : test;
  const matches = matcher(is ?? not);
  return (text, cell) => (text !== '' && (matches(text) || (!!cell?.withMarks && matches(cell.withMarks)))) === !!is;
}

/** Gives each row of a table, taken from the top, the first rule that applies to it. */
export function ruleFinder(table: Table): (row: Row) => Rule | undefined {
  const rules = table.rows.map((rule) => ({ rule, applies: compileRule(table, rule) }));
  const plain = rules.filter(({ rule }) => !rule.when.underHeading);
  const firstOf = (some: typeof rules, row: Row): Rule | undefined => some.find(({ applies }) => applies(row))?.rule;
  if (plain.length === rules.length) return (row) => firstOf(rules, row);

  let open: { level: number; label: string }[] = [];
  return (row) => {
    const { is: role = 'line', level = 1 } = firstOf(plain, row) ?? {};
    if (role === 'heading')
      open = [...open.filter((each) => each.level < level), { level, label: row.label?.value ?? '' }];
    // A total under the last heading may be that of the whole table, so it belongs to no heading.
    if (['heading', 'line', 'part'].includes(role)) row.headings = open.map(({ label }) => label);
    return firstOf(rules, row);
  };
}

function compileRule(table: Table, { when }: Rule): (row: Row) => boolean {
  /** A figure has a cell in each scenario. */
  const cellsNamed = (name: string): ((row: Row) => (Found | undefined)[]) => {
    const field = mappedField(table, name);
    const column: Source = { header: [name] };
    if (!field) return (row) => [row.band.readerOf(column).own(row.spots)];
    return (row) => (isFigure(field) ? row.context.scenarios : [undefined]).map((scenario) => row.own(field, scenario));
  };
  const checks: ((row: Row) => boolean)[] = [];
  const expect = <T>(wanted: T | undefined, actual: (row: Row) => T): void => {
    if (wanted !== undefined) checks.push((row) => actual(row) === wanted);
  };

  for (const cells of (when.blank ?? []).map(cellsNamed)) expect(false, (row) => cells(row).some(Boolean));
  for (const cells of (when.filled ?? []).map(cellsNamed)) expect(true, (row) => cells(row).some(Boolean));
  for (const [name, test] of when.tests) {
    const [cells, accepts] = [cellsNamed(name), passes(test)];
    expect(true, (row) => cells(row).some((found) => accepts(found ? textIn(found) : '', found?.cell)));
  }
  const acceptsLabel = when.label && passes(when.label);
  if (acceptsLabel) expect(true, (row) => acceptsLabel(textOf(firstText(row.spots)), firstText(row.spots)?.cell));
  const isHeading = when.underHeading && matcher(when.underHeading);
  if (isHeading) expect(true, (row) => row.headings.some(isHeading));
  const isSheet = when.onSheet && matcher(when.onSheet);
  if (isSheet) expect(true, ({ band: { sheet } }) => !!sheet.unnamed || isSheet(sheet.name));
  const rows = when.row === undefined ? undefined : parseRange(String(when.row));
  if (rows) expect(true, ({ index }) => index >= rows.top && index <= rows.bottom);
  expect(when.bold, (row) => !!row.lead?.cell.style?.bold);
  expect(when.struck, isStruck);
  expect(when.hidden, isHidden);
  expect(when.indent, (row) => indentOf(row.lead));
  return (row) => checks.every((check) => check(row));
}
