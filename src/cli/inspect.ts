import type { Command } from 'commander';
import { isIfc } from '../ifc/schemas.ts';
import { columnLetters, formatCell, formatRange } from '../support/address.ts';
import { ascending, filledIndexes } from '../support/collections.ts';
import { counted, shorten, squeeze } from '../support/text.ts';
import { displayedText } from '../workbook/display.ts';
import { readWorkbook } from '../workbook/read-workbook.ts';
import type { CellValue, Sheet } from '../workbook/workbook.ts';
import { readInput } from './inputs.ts';
import { inspectDesign } from './inspect-design.ts';
import { aligned, print, printJson } from './terminal.ts';

export function addInspect(program: Command): void {
  program
    .command('inspect')
    .summary('show what was read from a file')
    .description('Shows the sheets and cells of a file as a mapping sees them, or the spaces of an IFC model.')
    .argument('<file>')
    .option('--json', 'print every cell as JSON')
    .action(async (path: string, { json }: { json?: boolean }) => {
      const { bytes, name } = await readInput(path);
      if (isIfc(bytes)) return inspectDesign(bytes, json);
      const { sheets } = await readWorkbook(bytes, name);
      if (json) printJson({ sheets: sheets.map(asJson) });
      else print(sheets.map(asTable).join('\n\n'));
    });
}

function asJson({ name, hidden, merges, rowStates, hiddenColumns, rows }: Sheet): object {
  const cells: Record<string, CellValue> = {};
  rows.forEach((each, row) => {
    each.forEach((cell, column) => {
      if (cell) cells[formatCell({ row, column })] = cell.value;
    });
  });
  return {
    name,
    hidden,
    merges: merges.map(formatRange),
    rows: Object.fromEntries([...rowStates].map(([row, state]) => [row + 1, state])),
    hiddenColumns: [...hiddenColumns].map(columnLetters),
    cells,
  };
}

// As much as a wide terminal shows. `--json` has all.
const SHOWN_ROWS = 60;
const SHOWN_COLUMNS = 16;
const WIDEST = 28;

function asTable({ name, hidden, rows, rowStates, merges }: Sheet): string {
  const filled = filledIndexes(rows);
  const shown = filled.slice(0, SHOWN_ROWS);
  const all = ascending(shown.flatMap((row) => filledIndexes(rows[row])));
  const columns = all.slice(0, SHOWN_COLUMNS);
  const lines = shown.map((row) => {
    const cells = columns.map((column) => rows[row]?.[column]);
    const { bold, struck, indent } = cells.find(Boolean)?.style ?? {};
    const { hidden: isHidden, outlineLevel } = rowStates.get(row) ?? {};
    const marks = [
      bold && 'bold',
      struck && 'struck',
      isHidden && 'hidden',
      indent && `indent ${indent}`,
      outlineLevel && `outline ${outlineLevel}`,
    ].filter(Boolean);
    return [
      String(row + 1),
      ...cells.map((cell) => (cell ? shorten(squeeze(displayedText(cell)), WIDEST) : '')),
      marks.length > 0 ? `(${marks.join(', ')})` : '',
    ];
  });
  const table = [['', ...columns.map(columnLetters), ''], ...lines];
  const cut = filled.length > shown.length || all.length > columns.length;
  return [
    `Sheet "${name}"${hidden ? ' (hidden)' : ''}: ${counted(filled.length, 'filled row')}${merges.length > 0 ? `, ${counted(merges.length, 'merged range')}` : ''}`,
    ...aligned(filled.length > 0 ? table : []),
    ...(cut ? [`Only the first ${SHOWN_ROWS} rows and ${SHOWN_COLUMNS} columns are shown; --json prints all.`] : []),
  ].join('\n');
}
