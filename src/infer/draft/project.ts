import { ownSpots, rowGrid, textOf } from '../../mapping/layout/grid.ts';
import { squeeze } from '../../support/text.ts';
import { isJust } from '../../values/vocabulary.ts';
import type { Sheet } from '../../workbook/workbook.ts';
import type { Draft } from './fields.ts';

const PROJECT_NUMBER =
  /^(project|job|commission|projekt|projet|prosjekt|proyecto)[- ]?(no|nr|num|number|nummer|n°|nº|#)\.?$/i;

/** A title block stands in the top left corner of one of the first sheets. */
const TITLE_BLOCK = { sheets: 3, rows: 12, cells: 12 };

/** The labels of a title block. A project that has a name or a number keeps its GlobalIds when its file is renamed. */
export function draftProject(sheets: Sheet[]): Draft | undefined {
  const rows = sheets.slice(0, TITLE_BLOCK.sheets).flatMap((sheet) => {
    const grid = rowGrid(sheet);
    return grid.filled.filter((index) => index < TITLE_BLOCK.rows).map((index) => ownSpots(grid.row(index)));
  });
  const facts = rows.flatMap((spots) =>
    spots.slice(0, TITLE_BLOCK.cells).map((spot, at) => {
      const [label = '', after = ''] = textOf(spot).split(':');
      return {
        label: squeeze(label),
        value: after.trim() || textOf(spots[at + 1]),
        isAlone: at === 0 && spots.length <= 2,
      };
    }),
  );
  // A header may have the same words, but then more stands in its row, and the next cell is no number.
  const name = facts.find(({ label, value, isAlone }) => isAlone && value && isJust(label, 'project'))?.label;
  const number = facts.find(({ label, value }) => PROJECT_NUMBER.test(label) && /\d{2}/.test(value))?.label;
  return (name ?? number) ? { name: name && { beside: name }, number: number && { beside: number } } : undefined;
}
