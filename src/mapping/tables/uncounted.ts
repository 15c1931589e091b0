import { sumBy } from '../../support/collections.ts';
import type { Row } from '../cells/row.ts';
import { shownIn } from '../cells/shown.ts';
import { firstText, placeOfSpot, textOf } from '../layout/grid.ts';
import type { Trace } from '../trace.ts';

/** What a schedule shows where one row stands for several rooms that differ, in the usual languages. */
const DIFFERING = /^\s*<(varies|various|multiple values|variiert|variabel|varie|var[ií]a|variable)>\s*$/i;

const CLOSING_COUNT = /^grand totals?: (\d+)$/i;

const isCounted = (row: Row): boolean => row.context.scenarios.some((scenario) => row.hasCell('quantity', scenario));

/** A row that sums up several rooms, and does not say how many, would pass for one large room. */
export function reportUncounted(row: Row): void {
  const spot = row.spots.find((each) => typeof each?.cell.value === 'string' && DIFFERING.test(each.cell.value));
  if (!spot || isCounted(row)) return;
  const details = { name: row.text('name')?.value ?? '', text: textOf(spot).trim() };
  row.context.findings.add('rooms-uncounted', placeOfSpot(row.band.sheet, spot), details);
}

/** Without a column that differs, only the count in the last row shows that rows stand for several rooms. */
export function reportShortCount(lines: Row[], trace: Trace): void {
  const band = lines.at(-1)?.band;
  const spot = band && firstText(band.rows.at(-1)?.spots ?? []);
  const text = textOf(spot).trim();
  const stated = Number(CLOSING_COUNT.exec(text)?.[1] ?? 0);
  if (!band || stated <= lines.length || lines.some(isCounted)) return;
  const all = trace.rows.filter((row) => row.band.block === band.block);
  // A rule that reads the number has it checked as a total. And a number as large as the area is an area.
  if (all.at(-1)?.rule?.fields || stated >= Math.floor(sumBy(lines, (row) => shownIn(row).area))) return;
  const rows = lines.length + all.filter(({ role }) => role === 'ignore').length;
  if (stated > rows)
    band.context.findings.add('rooms-unlisted', placeOfSpot(band.sheet, spot), { text, rows: lines.length });
}
