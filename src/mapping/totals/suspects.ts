import { groupBy } from '../../support/collections.ts';
import { memoized } from '../../support/memo.ts';
import { formatArea } from '../../support/units.ts';
import { isJust, mentions } from '../../values/vocabulary.ts';
import { summedRanges } from '../../workbook/formula.ts';
import { placeOfFound } from '../cells/found.ts';
import type { Row } from '../cells/row.ts';
import { placeOfSpot, textOf } from '../layout/grid.ts';
import { figureAgrees } from './state.ts';
import type { Tally } from './tally.ts';

// A mapping that fits a file can still miss something in it. These are the two ways in which that changes the area.

/** A line that no rule took, whose formula sums its column, or whose name and area are those of a total. */
export function reportTotalsAsRooms(tally: Tally): void {
  const { members, context } = tally;
  const { scenario, areaUnit } = context.tree.program;
  const reported = new Set<number>();
  const isTotal = memoized((name: string) => isJust(name, 'total'));
  members.forEach(({ row, line, stated }, index) => {
    const { total, unit, quantity } = stated.find((each) => each.scenario === scenario) ?? {};
    const figure = total?.number ? total : unit;
    const { spot, cell } = figure?.found ?? {};
    if (row.rule || !figure?.number?.value || !spot || context.tree.isGroup(line)) return;

    const ranges = summedRanges(cell?.formula);
    const sumsColumn =
      row.band.table.layout === 'rows' &&
      ranges?.every(({ left, right }) => left === spot.column && right === spot.column);
    const name = line.name.value;
    const isProduct = quantity?.found.spot && unit?.number && total?.number;
    const sumsAbove = (): boolean => {
      let sum = 0;
      for (let above = index - 1; above >= 0 && sum < (figure.number?.value ?? 0); above--) {
        sum += reported.has(above) ? 0 : tally.sum('netArea', scenario, tally.run(above, above + 1).lines);
        if (figureAgrees(figure, sum, 0)) return true;
      }
      return false;
    };
    const isSumByName = (): boolean => !isProduct && mentions(name, 'total') && sumsAbove();
    if (!sumsColumn && !isTotal(name) && !isSumByName()) return;
    reported.add(index);
    context.findings.add('total-as-room', placeOfFound(figure.found), {
      name: line.name.value,
      area: formatArea(figure.number.value, areaUnit),
    });
  });
}

/** A column of quantities that the mapping does not read. */
export function reportSuspectColumns(rows: Row[]): void {
  for (const [band, [row]] of groupBy(rows, (each) => each.band)) {
    const { context, table, header } = band;
    const counts = context.scenarios.some(
      (scenario) =>
        row?.maps('quantity', scenario) || !row?.maps('unitArea', scenario) || row.maps('totalArea', scenario),
    );
    if (counts || table.distinct) continue;
    header.titles.forEach((title = '', column) => {
      if (!isJust(title, 'quantity') || band.isMapped(column)) return;
      if (band.rows.every(({ spots }) => ['', '1'].includes(textOf(spots[column])))) return;
      context.findings.add('column-suspect', placeOfSpot(band.sheet, header.spots[column]), { header: title });
    });
  }
}
