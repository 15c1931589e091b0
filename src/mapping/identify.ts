import { isDefined, unique } from '../support/collections.ts';
import { memoizedWeakly } from '../support/memo.ts';
import { fold } from '../support/text.ts';
import { displayedText } from '../workbook/display.ts';
import type { Sheet, Workbook } from '../workbook/workbook.ts';
import { matcher } from './language/pattern.ts';
import type { MappingSettings } from './language/schema.ts';
import { ownSpots, rowGrid, textOf } from './layout/grid.ts';

type Signs = Pick<MappingSettings, 'identify' | 'lastRow' | 'unless'>;

/** Whether a workbook has the signs by which a mapping may be chosen without being named. */
export function isIdentified(workbook: Workbook, { identify = [], lastRow, unless = [] }: Signs): boolean {
  const isAtTop = (pattern: string): boolean => {
    const { texts, folded } = topOf(workbook);
    // Most patterns are plain text, and each of those costs one look-up.
    return /[*/]/.test(pattern) ? texts.some(matcher(pattern)) : folded.has(fold(pattern));
  };
  return (
    identify.every(isAtTop) &&
    !unless.some(isAtTop) &&
    (!lastRow || workbook.sheets.some((sheet) => endsWith(sheet, lastRow)))
  );
}

/** The texts that identify a template stand in its title block or its header. */
const TOP_ROWS = 30;

const topOf = memoizedWeakly(({ sheets }: Workbook) => {
  const cells = sheets.flatMap(({ rows }) => rows.slice(0, TOP_ROWS).flat().filter(isDefined));
  const texts = unique(cells.map(displayedText));
  return { texts, folded: new Set(texts.map((text) => fold(text))) };
});

function endsWith(sheet: Sheet, patterns: string[]): boolean {
  const grid = rowGrid(sheet);
  const texts = ownSpots(grid.row(grid.filled.at(-1) ?? 0)).map(textOf);
  return patterns.every((pattern) => texts.some(matcher(pattern)));
}
