import type { Evidence } from '../../src/audit/evidence/evidence.ts';
import type { AuditedRow } from '../../src/audit/evidence/rows.ts';
import { COLUMN_ROLE_LABELS, ROW_ROLE_LABELS, type RowRole } from '../../src/correct/correction.ts';
import { isUpright } from '../../src/correct/pointed.ts';
import type { Band } from '../../src/mapping/cells/band.ts';
import { type Field, HOLDINGS } from '../../src/mapping/language/fields.ts';
import { sourcesIn } from '../../src/mapping/language/source.ts';
import { isFigure, sourcesOf } from '../../src/mapping/layout/wanted.ts';
import type { RowFate } from '../../src/mapping/ledger.ts';
import { ROW_LEGEND } from '../../src/report/legend.ts';
import { groupBy, keysOf, maxBy, unique } from '../../src/support/collections.ts';
import { memoized, memoizedWeakly } from '../../src/support/memo.ts';
import { inWords } from '../../src/support/text.ts';
import type { Sheet } from '../../src/workbook/workbook.ts';

// The words in the margins of a sheet.

export const roleOf = ({ role, row }: AuditedRow): RowRole | undefined =>
  role === 'heading' && row.rule?.sets === 'storey' ? 'storey' : keysOf(ROW_ROLE_LABELS).find((each) => each === role);

/** A row's margin has room for a word or two. */
const ROW_WORDS: Partial<Record<RowRole, string>> = { line: 'Room', part: 'Part', gross: 'Gross', storey: 'Storey' };
const FIELD_WORDS: Partial<Record<Field, string>> = { unitArea: 'Area', headCount: 'People' };

const bandsOn = memoizedWeakly(({ trace }: Evidence) =>
  groupBy(unique(trace.rows.map(({ band }) => band)), ({ sheet }) => sheet),
);

const wordsOn = memoizedWeakly((evidence: Evidence) =>
  memoized((sheet: Sheet) => {
    const words = new Map<number, string | undefined>();
    for (const table of evidence.tables) {
      const fields = keysOf(table.table.fields).filter((field) => field !== 'items');
      for (const row of table.rows.filter((each) => each.sheet === sheet)) {
        if (isUpright(table)) words.set(row.row.index, ROW_WORDS[roleOf(row) ?? 'ignore']);
        // In a turned table, or a form, a row of the sheet is a field.
        else if (!table.table.split)
          for (const field of fields)
            words.set(
              row.row.own(field, isFigure(field) ? table.scenario : undefined)?.spot?.row ?? -1,
              FIELD_WORDS[field] ?? inWords(field),
            );
      }
    }
    return words;
  }),
);

/** The ledger has the upper row of a stacked header as a title, where the mapping names only the lower. */
const headerRowsOn = memoizedWeakly((evidence: Evidence) =>
  memoized((sheet: Sheet) => {
    const upright =
      bandsOn(evidence)
        .get(sheet)
        ?.filter(({ table }) => table.layout === 'rows') ?? [];
    return new Set(upright.flatMap(({ header }) => header.spots.flatMap((spot) => spot?.row ?? [])));
  }),
);

export function rowRole(evidence: Evidence | undefined, sheet: Sheet, index: number): { fate: RowFate; role: string } {
  const recorded = evidence?.ledger.of(sheet)?.get(index) ?? 'ignored';
  if (!evidence || recorded === 'ignored') return { fate: 'ignored', role: 'Left out' };
  const fate = recorded === 'title' && headerRowsOn(evidence)(sheet).has(index) ? 'header' : recorded;
  const isRead = ['line', 'heading', 'total'].includes(fate);
  return { fate, role: (isRead && wordsOn(evidence)(sheet).get(index)) || ROW_LEGEND[fate].label };
}

/** What the columns hold in the tables that are nearest to a row. */
export function columnRoles(evidence: Evidence, sheet: Sheet, row: number): Record<number, string> {
  const gapTo = ({ header, rows }: Band): number =>
    Math.max(0, header.top - row, row - (rows.at(-1)?.index ?? header.bottom));
  const upright =
    bandsOn(evidence)
      .get(sheet)
      ?.filter(({ table }) => table.layout === 'rows' && !table.split) ?? [];
  const nearest = maxBy(upright, (band) => -gapTo(band));
  const { scenario: exported, scenarios } = evidence.program;
  const exportedLast = [...scenarios.map(({ name }) => name).filter((name) => name !== exported), exported];
  const roles: Record<number, string> = {};
  for (const band of upright.filter((each) => nearest && gapTo(each) === gapTo(nearest))) {
    for (const scenario of exportedLast) {
      for (const field of HOLDINGS[band.table.holds].toReversed()) {
        const label: string = (band.table.holds === 'spaces' && Object(COLUMN_ROLE_LABELS)[field]) || inWords(field);
        for (const source of sourcesIn(sourcesOf(band.table, field, scenario))) {
          const column = band.columnOf(source, isFigure(field) ? scenario : undefined);
          const own = source.lookup ? `${label}, looked up` : label;
          if (column !== undefined) roles[column] = scenario === exported ? own : 'Other scenario';
        }
      }
    }
  }
  return roles;
}
