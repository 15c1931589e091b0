import { groupBy, maxBy, sumBy } from '../support/collections.ts';
import { fold } from '../support/text.ts';
import { withoutCopies } from './copies.ts';
import type { Draft } from './draft-table.ts';
import { areaColumn } from './figures.ts';
import type { Row } from './rows.ts';
import type { Table } from './table.ts';

/** Which of a workbook's tables make up the program. */
export interface Choice {
  /** These are added up. */
  tables: Table[];
  /** The table of room standards, and the source that looks the areas up in it. */
  standards?: { table: Table; unitArea: Draft };
  /** It restates them. */
  summary?: Table;
  /** The summary lists every one of them, and nothing else. */
  isSummarized: boolean;
  /** Tables of areas that were left out, although nothing shows that they restate the others. */
  passedOver: Table[];
}

const close = (a: number, b: number): boolean => Math.abs(a - b) <= 0.51 + a * 1e-4;

/** The sums that a summary could repeat from a table. */
const sumsOf = ({ netArea, rows }: Table): number[] => [
  netArea,
  ...rows.flatMap(({ role, stated }) =>
    stated && role && ['total', 'gross', 'heading', 'repeat', 'factor'].includes(role) ? stated : [],
  ),
];

function groupSums({ labels, lines }: Table): number[] {
  return [...labels.department, labels.storey, labels.building].flatMap((column) => {
    let current = '';
    const groups = column
      ? groupBy(lines, ({ at }) => {
          current = column.texts[at] ?? current;
          return current;
        })
      : [];
    return [...groups.values()].filter(({ length }) => length > 1).map((each) => sumBy(each, ({ area }) => area));
  });
}

const LONGEST_SUMMARY = 600;

/** For each line of a table that restates others, the table that it restates. */
function restatements(table: Table, others: Table[]): Map<Row, Table | undefined> | undefined {
  const lines = table.lines.filter(({ area }) => area);
  const details = others.filter((other) => other !== table);
  if (lines.length > LONGEST_SUMMARY || lines.length >= sumBy(details, (other) => other.lines.length)) return undefined;
  const sums = details.map((other) => ({
    other,
    sums: [...sumsOf(other), ...groupSums(other)],
    name: fold(other.region.grid.sheet.name),
  }));
  const found = new Map(
    lines.map((line) => {
      const equal = sums.filter((each) => each.sums.some((sum) => close(sum, line.area ?? 0)));
      const isNamed = ({ name }: (typeof sums)[number]): boolean => name === fold(line.label);
      return [line, (equal.find(isNamed) ?? equal[0] ?? sums.find(isNamed))?.other];
    }),
  );
  const matches = [...found.values()].filter(Boolean).length;
  return matches * 2 >= lines.length && matches >= 2 ? found : undefined;
}

const signatureOf = ({ labels, figures, sides, region }: Table): string =>
  [
    region.layout,
    ...[labels.name, areaColumn(figures), sides?.[0]].map((column) => fold(column?.heads.at(-1)?.text ?? '')),
  ].join();

function meritOf(tables: Table[]): number {
  const [first] = tables as [Table];
  const lines = sumBy(tables, (table) => table.lines.filter(({ area }) => area).length);
  const words =
    Number(first.labels.name.says.has('name')) + Number(first.unit.isStated) / 2 + Number(first.figures.proven);
  return (
    (lines > 0 ? 10 : 0) +
    Math.log2(1 + (lines || first.lines.length)) +
    words +
    3 * (sumBy(tables, ({ confirmed }) => confirmed) / tables.length)
  );
}

export function chooseTables(all: Table[]): Choice | undefined {
  const visible = all.filter(({ region }) => !region.grid.sheet.hidden);
  const candidates = visible.length > 0 ? visible : all;
  const summaries = candidates.flatMap((table) => {
    const found = table.netArea > 0 ? restatements(table, candidates) : undefined;
    return found ? { table, found } : [];
  });
  const summary = maxBy(summaries, ({ found }) => new Set(found.values()).size);
  const rest = candidates.filter(
    (table) =>
      table !== summary?.table &&
      !(summaries.some((each) => each.table === table) && ![...(summary?.found.values() ?? [])].includes(table)),
  );
  const listed = new Set(summary?.found.values());

  const families = [...groupBy(rest, signatureOf).values()].map((family) => withoutCopies(family, listed));
  const best = maxBy(families, (family) => meritOf(family) + (family.some((table) => listed.has(table)) ? 5 : 0));
  if (!best) return undefined;
  const tables = rest.filter((table) => best.includes(table) || listed.has(table));
  const passedOver = rest.filter((table) => !tables.includes(table) && table.netArea > 0);
  const stated = summary ? sumBy(summary.found.keys(), ({ area }) => area) : 0;
  const isWhole =
    tables.length === 1
      ? close(
          stated,
          sumBy(tables, ({ netArea }) => netArea),
        ) || !listed.has(undefined)
      : tables.every((table) => listed.has(table));
  return { tables, summary: summary?.table, isSummarized: !!summary && isWhole && !listed.has(undefined), passedOver };
}
