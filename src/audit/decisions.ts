import type { Path } from '../mapping/language/explain-issue.ts';
import type { Mapping } from '../mapping/language/parse-mapping.ts';
import type { Rule } from '../mapping/language/schema.ts';
import { selectSheets } from '../mapping/layout/locate.ts';
import { groupBy, sumBy } from '../support/collections.ts';
import type { Audit } from './audit.ts';
import { isLeftOutOnPurpose } from './evidence/on-purpose.ts';
import type { RoomTable } from './evidence/room-table.ts';
import type { AuditedRow } from './evidence/rows.ts';
import type { Decision } from './review.ts';
import { called, inflect, listed } from './wording.ts';

/** Where a decision is written. `fileName` is what the user knows the mapping as. */
interface DecisionOrigin {
  mapping: Mapping;
  fileName: string;
}

/** What the mapping has decided that bears on this file, with the most area left out first. */
export function decisionsOf(audit: Audit, source: DecisionOrigin): Decision[] {
  const all = [...leftOutTables(audit, source), ...leftOutRows(audit, source), ...answers(audit, source)];
  return all.sort((a, b) => b.areaLeftOut - a.areaLeftOut);
}

function lineOf({ mapping, fileName }: DecisionOrigin, path: Path): string {
  const { file, line } = mapping.locate(path);
  return `line ${line} of ${file === mapping.origin.name ? fileName : file}`;
}

function leftOutTables({ evidence }: Audit, source: DecisionOrigin): Decision[] {
  const { unread, tables, workbook } = evidence;
  return unread
    .filter((table) => isLeftOutOnPurpose(evidence, table) && (table.fits || !table.restates))
    .map(({ sheet, place, area, beside, fits }) => {
      const excluding = fits ?? tables.find(({ table }) => !selectSheets(workbook, table).includes(sheet));
      const index = beside ? evidence.mapping.tables.indexOf(beside.block.table) : (excluding?.index ?? 0);
      const key = !beside ? 'sheets' : beside.block.table.range ? 'range' : 'after';
      const where = lineOf(source, ['tables', index, key]);
      return {
        text: `${beside ? 'A table on the sheet' : 'The sheet'} ${called(sheet.name)} is left out.`,
        ...place,
        areaLeftOut: area,
        undo: beside
          ? `Widen or remove \`${key}\` in ${where}.`
          : `Change \`sheets\` in ${where} so that it takes this sheet.`,
      };
    });
}

/** The rows with an area that each rule leaves out. Those below the end of a table go with the rule that ends it. */
function rowsByRule({ rows }: RoomTable): Map<Rule | undefined, AuditedRow[]> {
  let end: AuditedRow | undefined;
  const left = rows.flatMap((row) => {
    if (end?.row.band !== row.row.band) end = undefined;
    if (row.row.role === 'end') end ??= row;
    const { rule } = (end ?? row).row;
    const isByRule = row.role === 'ignore' && (rule?.is === 'ignore' || rule?.is === 'end');
    return isByRule && row.shown.area > 0 ? { rule, row } : [];
  });
  return new Map([...groupBy(left, ({ rule }) => rule)].map(([rule, some]) => [rule, some.map(({ row }) => row)]));
}

function leftOutRows({ evidence }: Audit, source: DecisionOrigin): Decision[] {
  return evidence.tables.flatMap((table) =>
    [...rowsByRule(table)].map(([rule, rows]) => {
      const labels = rows.map(({ label, place }) => label || (place.cell ?? ''));
      return {
        text: `${listed(labels)} ${inflect(labels)('is', 'are')} left out.`,
        ...rows[0]?.place,
        areaLeftOut: sumBy(rows, ({ shown }) => shown.area),
        undo: `Delete the rule in ${lineOf(source, ['tables', table.index, 'rows', table.table.rows.indexOf(rule as Rule)])}.`,
      };
    }),
  );
}

/** Every answer that the mapping holds as a comment, but for those listed above, and the entries that a person wrote. */
function answers({ evidence, inForce }: Audit, source: DecisionOrigin): Decision[] {
  const { mapping } = source;
  const lines = mapping.origin.text.split(/\r?\n/);
  const commentAbove = (line: number): string | undefined =>
    /^\s*# (?:Answer|Assumed) \S+: (.*)$/.exec(lines[line - 2] ?? '')?.[1];
  const settled = [...inForce].flatMap(([entry, areaLeftOut]) => {
    const path = ['settled', evidence.mapping.settled?.indexOf(entry) ?? 0];
    const text = commentAbove(mapping.locate(path).line);
    if (!text && areaLeftOut === 0) return [];
    const undo = `Delete ${lineOf(source, path)}, and the question is asked again.`;
    return { text: text ?? `${listed(entry.for)} ${inflect(entry.for)('is', 'are')} left out.`, areaLeftOut, undo };
  });
  const edited = lines.flatMap((line, at) => {
    const text = commentAbove(at + 1);
    const isListedElsewhere = /\babout: |\bis: ignore\b|^\s*(- )?(sheets|optional):/.test(line);
    return text && !isListedElsewhere ? { text, line: at + 1 } : [];
  });
  const changed = [...groupBy(edited, ({ text }) => text)].map(([text, places]) => {
    const numbers = places.map(({ line }) => line).join(' and ');
    const undo = `Change or delete ${places.length > 1 ? 'lines' : 'line'} ${numbers} of ${source.fileName}.`;
    return { text, areaLeftOut: 0, undo };
  });
  return [...settled, ...changed];
}
