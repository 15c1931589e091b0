import { isAreaUnit } from '../../support/units.ts';
import { parseAmount } from '../../values/amount.ts';
import { type Grid, gridOf, ownSpots, type Spots, textOf } from './grid.ts';

/** What parts the fields of a table that was pasted into one column. `figure` parts a name from the area after it. */
export const SPLITS = ['|', ';', ',', '\t', 'figure'] as const;
export type Split = (typeof SPLITS)[number];

const BULLET = /^\s*([-–•·*▪◦]|\d{1,2}[.)])\s+/;
const LONGEST_LINE = 200;

export function splitText(text: string, split: Split): string[] {
  if (split === 'figure') return nameAndFigure(text.trim().replace(BULLET, ''));
  // Markdown draws a rule under the header, and marks bold text with stars.
  if (split === '|' && /^[-|: ]+$/.test(text)) return [];
  const fields = (split === '|' ? text.trim().replace(/^\||\|$/g, '') : text).split(split);
  return fields.map((field) => field.trim().replace(/^(\*\*|")(.*)\1$/, '$2'));
}

function nameAndFigure(line: string): string[] {
  for (const { index, 0: gap } of line.length > LONGEST_LINE
    ? []
    : line.matchAll(/(?<=[\p{L}).\d])[ .…:=(–—-]+(?=\S)/gu)) {
    const figure = line.slice(index + gap.length).replace(/[).;,]$/, '');
    const unit = parseAmount(figure, '.')?.unit;
    // "Office 2 12 m²" would parse as one number, so a plain blank parts them only before the last one.
    if (isAreaUnit(unit) && !(gap === ' ' && /^\d+( |\s?[-–—:])+\d/.test(figure)))
      return [line.slice(0, index), figure];
  }
  return [line];
}

/** Each row's first cell as a row of fields. They all lead back to that cell. */
export function splitGrid(grid: Grid, split: Split): Grid {
  const rows: Spots[] = [];
  for (const row of grid.filled) {
    const [home] = ownSpots(grid.row(row));
    if (!home) continue;
    rows[row] = splitText(textOf(home), split).map((value, column) =>
      value === '' ? undefined : { cell: { value, style: home.cell.style }, row, column, home },
    );
  }
  return gridOf(grid.sheet, rows);
}
