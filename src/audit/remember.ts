import type { Edit } from '../mapping/edit/edit-mapping.ts';
import type { MappingFile } from '../mapping/language/parse-mapping.ts';
import { unique } from '../support/collections.ts';
import { fold } from '../support/text.ts';
import { revise } from './amend.ts';
import type { Bench } from './attempt.ts';
import { EVERYTHING, OTHER_COLUMNS } from './doubt.ts';
import type { Evidence } from './evidence/evidence.ts';
import { unitEvidenceOf } from './evidence/units.ts';

/**
 * A draft with no open question, as it serves the next project. It records what this file had and did not need, so
 * that only what is new is asked about.
 */
export function confirmDraft(evidence: Evidence, bench: Pick<Bench, 'bundled'>): MappingFile {
  const { mapping, tables, unread } = evidence;
  const columns = tables.flatMap((table) => table.otherColumns);
  // A column that is the same in every line, or empty, has not shown yet what it is for.
  const telling = columns.filter((column) => column.title && new Set(column.texts).size > 1);
  const seen: Record<string, string[]> = {
    [OTHER_COLUMNS]: telling.map(({ subject }) => subject),
    'sheet-unread': unread.filter(({ beside, fits }) => !beside && !fits).map(({ sheet }) => sheet.name),
    'sheets-added': tables.some((table) => table.sheets.size > 1 && !table.namesSheets) ? [EVERYTHING] : [],
  };
  const entries = Object.entries(seen).flatMap(([about, subjects]): Edit[] => {
    const known = mapping.settled?.filter((entry) => entry.about === about).flatMap((entry) => entry.for.map(fold));
    const fresh = unique(subjects).filter((subject) => !known?.includes(fold(subject)));
    return fresh.length > 0 ? [{ insert: ['settled'], item: { about, for: fresh } }] : [];
  });
  return revise(mapping, [{ set: ['drafted'], to: 'confirmed' }, ...unitSource(evidence), ...entries], bench);
}

/** A unit in a header or a cell is seen again each time. Any other needs a record of what gave it. */
function unitSource({ tables, unit, workbook }: Evidence): Edit[] {
  const [table] = tables;
  const found = table && unitEvidenceOf(table, table.lines, workbook);
  if (!found || found.inColumns || !found.usualRoom) return [];
  const note = found.notes.find((each) => each.unit === unit)?.text;
  return [note ? { set: ['units', 'note'], to: note } : { set: ['units', 'usualRoom'], to: found.usualRoom }];
}
