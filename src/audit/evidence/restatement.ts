import { figuresOf, isFunctional } from '../../program/tree.ts';
import { groupBy, sumBy } from '../../support/collections.ts';
import { fold } from '../../support/text.ts';
import { mentions } from '../../values/vocabulary.ts';
import type { Attempt } from '../attempt.ts';
import type { RoomTable } from './room-table.ts';

/**
 * How a table says again what was read: as sums that make up the whole program, as some sums, as some of its rooms, or
 * as its departments with other figures.
 */
export type Restatement = 'the whole' | 'sums' | 'rooms' | 'departments';

type NamedArea = { name: string; area: number };

/** A summary is often rounded to whole units, and a large sum of rounded figures drifts a little further. */
const ROUNDING = { toWhole: 0.51, share: 1e-4 };

export const isSameArea = (a: number, b: number): boolean => Math.abs(a - b) <= ROUNDING.toWhole + a * ROUNDING.share;

/** Comparing is quadratic, and no summary has more lines. */
const LONGEST_SUMMARY = 600;

/** Lines of a summary that are no sum of rooms. */
const BESIDE_THE_ROOMS = ['total', 'net', 'gross', 'grossing', 'plot'] as const;

export function restatementFinder(
  attempt: Attempt,
  tables: RoomTable[],
): (lines: NamedArea[]) => Restatement | undefined {
  let known: ReturnType<typeof knownFigures> | undefined;
  return (all) => {
    known ??= knownFigures(attempt, tables);
    const { sums, groups, rooms, net } = known;
    const isRoom = ({ name, area }: NamedArea): boolean =>
      !!rooms.get(fold(name))?.some((each) => isSameArea(each, area));
    if (all.every(isRoom)) return 'rooms';
    if (all.length > LONGEST_SUMMARY) return undefined;

    const isSum = ({ area }: NamedArea): boolean => sums.some((sum) => isSameArea(sum, area));
    const lines = all.filter(
      ({ name }) => groups.has(fold(name)) || !BESIDE_THE_ROOMS.some((word) => mentions(name, word)),
    );
    const addsUp =
      lines.length > 1 &&
      isSameArea(
        net,
        sumBy(lines, ({ area }) => area),
      );
    // Two departments of one size add up to the whole by chance, so the names or the single sums must agree too.
    const isKnown = (line: NamedArea): boolean => isSum(line) || groups.has(fold(line.name));
    if (addsUp && lines.every(isKnown)) return 'the whole';
    const isBreakdown = addsUp && lines.length > 2 && lines.length < rooms.size && !lines.some(isRoom);
    if (isBreakdown || lines.every(isSum)) return 'sums';
    return lines.every(({ name }) => groups.has(fold(name))) ? 'departments' : undefined;
  };
}

/** The sums that a summary could repeat, the names that it could give them, and the areas of the rooms by name. */
function knownFigures({ model, totals }: Attempt, tables: RoomTable[]) {
  const { scenario, environments } = model.program;
  const lines = tables.flatMap((table) => table.lines);
  const groups = environments.filter((each) => !model.isLine(each));
  const bySheet = groupBy(lines, ({ sheet }) => sheet.name);
  const areaOf = (some: { area?: number }[]): number => sumBy(some, ({ area }) => area);
  const byColumn = tables.flatMap((table) =>
    table.otherColumns
      .filter((column) => !column.isNumeric && new Set(column.texts).size * 2 <= column.texts.length)
      .flatMap((column) => [...groupBy(table.lines, (line) => column.textIn(line)).values()]),
  );
  const net = model.sum('netArea', scenario);
  const sums = [
    net,
    model.sum('grossArea', scenario),
    ...groups.map((group) => areaOf(model.roomsOf(group.id))),
    ...groups.filter(isFunctional).map((group) => model.total('grossArea', scenario, group)),
    ...[...bySheet.values(), ...byColumn].map(areaOf),
    ...totals.filter(({ label }) => label !== 'The total').map(({ stated }) => stated),
  ];
  const rooms = new Map(
    [...groupBy(lines, ({ label }) => fold(label))].map(([name, rows]) => [
      name,
      [
        areaOf(rows),
        ...rows.flatMap(({ area, line }) => [area, (line && figuresOf(line, scenario)?.unitArea?.value) ?? 0]),
      ],
    ]),
  );
  return { net, sums, rooms, groups: new Set([...groups.map(({ name }) => name.value), ...bySheet.keys()].map(fold)) };
}
