import { valueAt } from '../mapping/edit/edit-data.ts';
import { type Edit, editMapping } from '../mapping/edit/edit-mapping.ts';
import type { Mapping, MappingFile } from '../mapping/language/parse-mapping.ts';
import type { Table } from '../mapping/language/schema.ts';
import { findBlocks } from '../mapping/layout/blocks.ts';
import { selectSheets } from '../mapping/layout/locate.ts';
import { type Wanted, wantedBy } from '../mapping/layout/wanted.ts';
import { maxBy } from '../support/collections.ts';
import type { Sheet, Workbook } from '../workbook/workbook.ts';
import { findTables } from './find-tables.ts';

const FIGURE_FIELDS = ['quantity', 'unitArea', 'totalArea'];

/**
 * A firm's mapping, amended for a file in which some of its headers were retyped. The new columns are guesses, so the
 * copy is marked as a draft, and the audit doubts it like one.
 */
export function adaptMapping(mapping: Mapping, workbook: Workbook): MappingFile | undefined {
  const index = mapping.tables.findIndex(({ holds }) => holds === 'spaces');
  const table = mapping.tables[index];
  const isPlain = mapping.version > 1 && !mapping.extends && !mapping.scenarios && table?.layout === 'rows';
  const miss = isPlain ? closestMiss(mapping, table, workbook) : undefined;
  const found = miss && maxBy(findTables(miss.sheet), ({ lines }) => lines.length);
  if (!table || !miss || !found) return undefined;

  const missing = miss.missing.map(({ path }) => (path[0] === 'fields' ? String(path[1]) : ''));
  const sources = Object(found.written.fields);
  const lacksFigures = missing.some((field) => FIGURE_FIELDS.includes(field));
  const fields = new Set([...missing, ...(lacksFigures ? FIGURE_FIELDS : [])]);
  if (fields.has('')) return undefined;
  const edits: Edit[] = [
    ...[...fields].map((field) => ({ set: ['tables', index, 'fields', field], to: sources[field] })),
    ...(lacksFigures && found.unit ? [{ set: ['units'], to: { ...mapping.units, area: found.unit } }] : []),
    { set: ['drafted'], to: 'unconfirmed' },
  ];
  const changed = edits.filter(
    (edit) => 'set' in edit && JSON.stringify(valueAt(mapping.written, edit.set)) !== JSON.stringify(edit.to),
  );
  const comment = `Adapted to a sheet that has no column ${miss.missing.map(({ label }) => label).join(', ')}.`;
  return { name: mapping.origin.name, text: editMapping(mapping.origin.text, changed, comment) };
}

/**
 * The sheet that comes closest to the table, if it seems to be of the same template: it lacks only headers of figures,
 * or fewer than half of all.
 */
function closestMiss(
  mapping: Mapping,
  table: Table,
  workbook: Workbook,
): { sheet: Sheet; missing: Wanted[] } | undefined {
  const wanted = wantedBy(table, mapping);
  const required = wanted.filter(({ optional }) => !optional).length;
  const misses = selectSheets(workbook, table).flatMap((sheet) => {
    const search = findBlocks(sheet, table, wanted);
    return !search.blocks && search.closest ? { sheet, missing: search.closest.missing } : [];
  });
  const closest = maxBy(misses, ({ missing }) => -missing.length);
  const lacksOnlyFigures = closest?.missing.every(({ path }) => FIGURE_FIELDS.includes(String(path[1])));
  return closest && (lacksOnlyFigures || closest.missing.length * 2 < required) ? closest : undefined;
}
