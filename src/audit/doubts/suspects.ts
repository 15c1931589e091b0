import type { Code } from '../../findings/catalogue.ts';
import type { Choice, Doubt, DoubtKind, Inquiry } from '../doubt.ts';
import type { AuditedColumn } from '../evidence/columns.ts';
import type { RoomTable } from '../evidence/room-table.ts';
import type { AuditedRow } from '../evidence/rows.ts';
import { inflect, listed } from '../wording.ts';

/** Picks the words for one row or for several. */
type Inflect = ReturnType<typeof inflect>;

/** A kind of doubt that is about some rows of a table. */
interface RowDoubt {
  name: string;
  suspects(table: RoomTable, inquiry: Inquiry): AuditedRow[];
  /** The rest of a sentence that starts with the names of the rows. */
  evidence(n: Inflect): string;
  question(n: Inflect): string;
  choices(table: RoomTable, rows: AuditedRow[], n: Inflect, inquiry: Inquiry): Choice[];
  /** What an answer is remembered by, if the row's name is too little. */
  subjectOf?(row: AuditedRow): string;
  reportedAs?: Code;
  /** The choice that a fresh draft takes, and the rest of the sentence that says so. */
  likely?: { choice: string; evidence(n: Inflect): string; isSure?: boolean; when?(row: AuditedRow): boolean };
}

export function aboutRows(kind: RowDoubt): DoubtKind {
  const { name, subjectOf = labelOf, reportedAs, likely } = kind;
  const find = (inquiry: Inquiry): Doubt[] => {
    const found = inquiry.tables
      .map((table) => ({ table, rows: inquiry.open(kind.suspects(table, inquiry), subjectOf) }))
      .filter(({ rows }) => rows.length > 0);
    const labels = found.flatMap(({ rows }) => labelsOf(rows));
    const n = inflect(labels);
    return found.map(({ table, rows }) => ({
      evidence: `${listed(labels)} ${kind.evidence(n)}`,
      question: kind.question(n),
      place: rows[0]?.place ?? {},
      subjects: rows.map(subjectOf),
      choices: kind.choices(table, rows, n, inquiry),
      likely:
        likely && rows.every(likely.when ?? Boolean)
          ? { ...likely, evidence: `${listed(labels)} ${likely.evidence(n)}` }
          : undefined,
      reportedAs: reportedAs && inquiry.findings.has(reportedAs) ? reportedAs : undefined,
    }));
  };
  return { name, find };
}

export const whatIsIt = (n: Inflect): string => `What ${n('is it', 'are they')}?`;
export const doesItCount = (n: Inflect): string => `${n('Does it', 'Do they')} count?`;

/** The two answers to `doesItCount`. `edits` leave the rows out. */
export const countOrLeaveOut = (n: Inflect, edits: Choice['edits']): Choice[] => [
  { id: 'count', text: n('It counts', 'They count') },
  { id: 'leave-out', text: `Leave ${n('it', 'them')} out`, edits },
];

const labelOf = ({ label, row }: AuditedRow): string => label || `row ${row.index + 1}`;

export const labelsOf = (rows: AuditedRow[]): string[] => rows.map(labelOf);

/** For a doubt that comes of a row's figure, so that the same name with another figure is asked about again. */
export const withArea = (row: AuditedRow): string => `${labelOf(row)} ${row.shown.area}`;

/** The lines that pass a test, but for those that a rule makes rooms on purpose, and those that a total vouches for. */
export const unvouchedLines = (
  table: RoomTable,
  { totalsOfSheet }: Inquiry,
  passes: (line: AuditedRow) => boolean,
): AuditedRow[] => totalsOfSheet.unvouched(table.lines.filter((line) => passes(line) && !line.isRoomOnPurpose));

/** A longer text is a remark, which may mention anything. */
const LONGEST_MARK = 60;

/** For each column of texts, the lines whose text there passes the test. */
export function linesSaying(
  table: RoomTable,
  passes: (text: string, column: AuditedColumn) => boolean,
): { column: AuditedColumn; lines: AuditedRow[] }[] {
  return table.columns.flatMap((column) => {
    if (column.isNumeric && !column.says('included')) return [];
    const saying = new Set<AuditedRow>();
    column.linesByText.forEach((some, text) => {
      if (text !== '' && text.length < LONGEST_MARK && passes(text, column)) for (const line of some) saying.add(line);
    });
    const found = saying.size > 0 ? table.lines.filter((line) => saying.has(line) && !line.isRoomOnPurpose) : [];
    return found.length > 0 ? { column, lines: found } : [];
  });
}

/** The rows that already have a finding of this code. */
export function rowsReported(table: RoomTable, { findings }: Inquiry, code: Code): Set<AuditedRow> {
  if (!findings.has(code)) return new Set();
  const keyOf = ({ sheet, cell = '' }: AuditedRow['place']): string => `${sheet}!${cell.replace(/\D/g, '')}`;
  const places = new Set(
    findings
      .list()
      .filter((found) => found.code === code)
      .map(keyOf),
  );
  return new Set(table.rows.filter(({ place }) => places.has(keyOf(place))));
}
