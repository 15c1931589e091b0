import { ownSpots } from '../mapping/layout/grid.ts';
import { groupBy, sumBy, unique } from '../support/collections.ts';
import { memoized } from '../support/memo.ts';
import { fold } from '../support/text.ts';
import { unitNamed } from '../values/unit-names.ts';
import { mentions } from '../values/vocabulary.ts';
import { isNumeric, medianOf } from './column.ts';
import { addsUpTo, isLine, type Row } from './rows.ts';
import type { Table } from './table.ts';
import { unwordedTotals } from './unworded-totals.ts';

/** "3 x Office", "Office (x3)" and "Office (3x)", but not "Office 10 x 12". */
const COUNT_IN_NAME = /^\d+ ?[x×] \p{L}|\p{L}[ (]+[x×] ?\d+\)?$|\(\d+ ?[x×]\)/iu;
const STOREY_RANGE = /^\D*\d{1,2} ?(?:[-–]|to) ?\p{L}?\d{1,2}$/u;

/** The lines that may not be what they were counted as, each group with the end of a sentence about it. */
export function suspectLines(table: Table, isConfirmed: boolean): [lines: Row[], text: string][] {
  const { region, rows, lines, labels } = table;
  const { quantity, totalArea } = table.figures;
  const unconfirmed = isConfirmed ? [] : lines;
  /** The lines with a short text that passes the test, which sees each text once. */
  const saying = (test: (text: string) => boolean): Row[] => {
    const passes = memoized(test);
    return unconfirmed.filter(({ at }) =>
      ownSpots(region.rows[at]?.spots ?? []).some(
        ({ cell: { value } }) => typeof value === 'string' && value.length < 60 && passes(value),
      ),
    );
  };
  const isOtherUnit = (text: string): boolean => unitNamed(fold(text)) === (table.unit.area === 'm2' ? 'ft2' : 'm2');
  const isNamedAsTotal = ({ isProduct, label, area, isConfirmed: isSummed }: Row): boolean =>
    !isProduct &&
    !!area &&
    ((!isSummed && mentions(label, 'total')) ||
      (!!quantity && /circulation|allowance|contingency|verkehr/i.test(label)));
  const sums = isConfirmed
    ? []
    : [...lines.filter((line) => isSumOfNeighbours(line, rows)), ...unwordedTotals(rows, region).totals];
  const beside = new Set(besideTheBuilding(rows));

  return [
    [lines.filter(({ hasFigures }) => !hasFigures), 'has no figures, and was counted as a room of unknown area.'],
    [lines.filter(({ isNamed }) => !isNamed), 'has no name of its own, and was counted as a room.'],
    [
      unconfirmed.filter((line) => quantity && !totalArea && line.area && line.quantity === undefined),
      'has no quantity, and was counted once.',
    ],
    [
      unconfirmed.filter((line) => line.quantity === undefined && COUNT_IN_NAME.test(line.label)),
      'was counted once, although its name has a count.',
    ],
    [
      unconfirmed.filter(({ label }) => mentions(label, 'thereof')),
      'was added to the total, although its name suggests a part of another row.',
    ],
    [
      saying((text) => mentions(text, 'dropped')),
      'was counted as a room, although its row suggests that it was dropped.',
    ],
    [
      isConfirmed ? [] : rows.filter(({ role, label }) => role === 'heading' && COUNT_IN_NAME.test(label)),
      'has a count in its name, but the rooms under it were counted once.',
    ],
    [
      unconfirmed.filter(
        ({ at, area, indent }) => area && rows[at + 1]?.role === 'line' && (rows[at + 1]?.indent ?? 0) > indent,
      ),
      'was counted as a room, and so were the rows that are set in under it.',
    ],
    [
      unconfirmed.filter(({ label }) => mentions(label, 'plot')),
      'was counted as a room, although its name suggests land.',
    ],
    [saying(isOtherUnit), 'was read in the unit of the table, although its row names another.'],
    [
      unconfirmed.filter(({ at }) => STOREY_RANGE.test(labels.storey?.texts[at] ?? '')),
      'was counted once, although it stands on several storeys.',
    ],
    [
      repeated(
        unconfirmed,
        ({ at, label, area }) => labels.number?.texts[at] && `${labels.number.texts[at]} ${label} ${area}`,
      ),
      'was counted again, although an earlier row has the same number, name and area.',
    ],
    [
      outdoors(table, unconfirmed).filter((line) => !beside.has(line)),
      'was added to the total, although its name or department suggests that it is outdoors.',
    ],
    [
      [...beside],
      'was added to the total, although its heading or its place below the gross area suggests that it is no part of the building.',
    ],
    [inAlternatives(table), 'was added up over groups that seem to be alternatives.'],
    [lines.filter(isNamedAsTotal), 'was counted as a room, although its name suggests a total or an allowance.'],
    [
      lines.filter((line) => isMultipleOf(rows[line.at - 1], line)),
      'was counted as a room, although it is a multiple of the total above it.',
    ],
    [unique(sums), 'was counted as a room, although it is the sum of the rows beside it.'],
  ];
}

/** Three or more lines in a row that add up to the next are rarely chance, if their areas differ. */
function isSumOfNeighbours({ area, at }: Row, rows: Row[]): boolean {
  return [-1, 1].some((step) => {
    const seen = new Set<number>();
    let [sum, next] = [0, at + step];
    for (; area && rows[next]?.role === 'line' && sum < area - 0.001 && Math.abs(next - at) < 200; next += step) {
      sum += rows[next]?.area ?? 0;
      seen.add(rows[next]?.area ?? 0);
    }
    return seen.size >= 3 && Math.abs(sum - (area ?? 0)) < 0.001 && rows[next]?.role !== 'line';
  });
}

/** "Net for 3 wards" under "Net for one ward". */
function isMultipleOf(total: Row | undefined, line: Row): boolean {
  const each = (total?.role === 'total' || total?.role === 'gross') && total.stated;
  const times = each ? Math.round((line.stated ?? 0) / each) : 0;
  return !!each && times > 1 && !line.isProduct && addsUpTo(times * each, line, times);
}

/** An outdoor store or an external stair is small, so only lines above the median area are doubted by name. */
function outdoors({ labels, lines }: Table, candidates: Row[]): Row[] {
  const median = medianOf(lines.map(({ area }) => area));
  const isOutdoor = memoized((text: string) => mentions(text, 'outdoor'));
  return candidates.filter(
    ({ at, label, area = 0 }) =>
      (area >= median && isOutdoor(label)) ||
      (area > 0 && labels.department.some(({ texts }) => isOutdoor(texts[at] ?? ''))),
  );
}

/** Outdoor or optional spaces in a block of their own, which no total adds to the rest. */
function besideTheBuilding(rows: Row[]): Row[] {
  const lines = rows.filter(isLine);
  const whole = sumBy(lines, ({ area }) => area);
  if (rows.some((row) => row.role === 'total' && addsUpTo(whole, row, lines.length))) return [];
  const isExtra = ({ role, label }: Row): boolean =>
    (role === 'heading' || role === 'total') &&
    (['outdoor', 'optional', 'plot'] as const).some((concept) => mentions(label, concept));
  const blockAround = ({ at, role }: Row): Row[] => {
    const side = role === 'heading' ? rows.slice(at + 1) : rows.slice(0, at).reverse();
    const end = side.findIndex((row) => !isLine(row));
    return side.slice(0, end < 0 ? undefined : end);
  };
  const named = rows.filter(isExtra).slice(0, 20).flatMap(blockAround);
  // Where each department has its gross area, the last has one too.
  const gross = rows.findLastIndex(({ role }) => role === 'gross');
  const found = unique([...named, ...lines.filter(({ at }) => gross >= 0 && at > gross)]).filter(({ area }) => area);
  return found.length < lines.length ? found.sort((a, b) => a.at - b.at) : [];
}

const repeated = (lines: Row[], keyOf: (line: Row) => string | undefined): Row[] =>
  [...groupBy(lines, keyOf)].flatMap(([key, alike]) => (key ? alike.slice(1) : []));

/** Rooms that come again under another heading or label such as "Option B" or "Proposed". */
function inAlternatives({ rows, lines, columns, labels }: Table): Row[] {
  let heading: string | undefined;
  const headings = rows.map(({ role, label }) => {
    if (role === 'heading' && isVersion(label)) heading = label;
    return heading;
  });
  const labelled = columns.filter((column) => column !== labels.name && !isNumeric(column)).map(({ texts }) => texts);
  return [headings, ...labelled].flatMap((texts) => {
    const groups = groupBy(lines, ({ at }) => texts[at]);
    const versions = groups.size > 8 ? [] : [...groups].filter(([text]) => text && isVersion(text));
    const [first, ...others] = versions.map(([, some]) => some);
    const names = new Set(first?.map(({ label }) => label));
    const again = others.flat().filter(({ label }) => names.has(label));
    return new Set(again.map(({ label }) => label)).size * 2 > names.size ? again : [];
  });
}

const isVersion = (text: string): boolean =>
  text.length < 40 && (['alternative', 'existing', 'proposed'] as const).some((concept) => mentions(text, concept));
