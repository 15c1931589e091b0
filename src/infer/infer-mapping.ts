import { sheetPattern } from '../audit/evidence/unread.ts';
import { parseMapping } from '../mapping/language/parse-mapping.ts';
import { ownSpots, rowGrid, textOf } from '../mapping/layout/grid.ts';
import { locate } from '../mapping/layout/locate.ts';
import { groupBy, unique } from '../support/collections.ts';
import { fold, squeeze } from '../support/text.ts';
import { isJust } from '../values/vocabulary.ts';
import type { Sheet, Workbook } from '../workbook/workbook.ts';
import { type Choice, chooseTables } from './choose-tables.ts';
import type { Region } from './column.ts';
import {
  type Draft,
  draftFields,
  draftRowRules,
  scenarioName,
  scenariosOf,
  type TableDraft,
  withOneScenario,
} from './draft-table.ts';
import { areaColumn, type Figures } from './figures.ts';
import { draftItems, draftMatrices, findStandards } from './links.ts';
import { rearrangedRegions, uprightRegions } from './regions.ts';
import { alignTables, readRegion, type Table } from './table.ts';
import { writeDraft } from './write-draft.ts';

/** Drafts a mapping for a workbook; `undefined` if nothing in it looks like a program. */
export function inferMapping(workbook: Workbook): string | undefined {
  const sheets = workbook.sheets.filter(({ rows }) => rows.length > 0);
  const regions = sheets.flatMap((sheet) => uprightRegions(sheet));
  const all = readTables(sheets, regions);
  const choice = findStandards(all) ?? chooseTables(all);
  const [first] = choice?.tables ?? [];
  if (!choice || !first) return undefined;

  const { tables, summary, standards } = choice;
  const scenarios = sharedScenarios(tables);
  const fieldsOf = (table: Table): TableDraft => draftFields(table, tables.length > 1);
  // Tables with the same fields become one table of the mapping.
  const families = [...groupBy(tables, (table) => JSON.stringify(fieldsOf(table))).values()];
  const spaces = families.map((family): Draft => {
    const [table] = family as [Table];
    const draft = fieldsOf(table);
    if (standards) draft.fields.unitArea = standards.unitArea;
    const body = {
      ...(scenarios.length > 0 ? draft : withOneScenario(draft, table)),
      rows: draftRowRules(family, draft),
    };
    const named = scenarios.length > 0 ? scenarios.map(draftScenario) : undefined;
    const taken = sheets.length > 1 ? sheetsTakenBy({ holds: 'spaces', ...body }, named, workbook) : new Set();
    return {
      holds: 'spaces',
      sheets: draftSheets(sheets, family, families.length === 1, (sheet) => taken.has(sheet)),
      ...body,
    };
  });
  const used = [standards?.table, ...tables, summary];
  const others = regions.filter(({ grid }) => !used.some((table) => table?.region.grid.sheet === grid.sheet));
  const { unit } = used.find((table) => table?.unit.isStated) ?? standards?.table ?? first;

  const summaries = draftSummary(choice, scenarios.length > 0);

  const mapping: Draft = {
    version: 2,
    name: 'inferred',
    drafted: 'unconfirmed',
    units: { area: unit.area },
    areaBasis: areaColumn(first.figures)?.says.has('gross') ? 'gross' : undefined,
    project: draftProject(sheets),
    ...(scenarios.length > 0 && { scenarios: scenarios.map(draftScenario), scenario: scenarioName(first.figures) }),
    tables: [...spaces, ...summaries, ...draftItems(others, tables), ...draftMatrices(sheets, tables)],
  };
  return writeDraft(mapping);
}

/** A sheet without an upright table of areas is also tried transposed and as forms, unless totals confirm another. */
function readTables(sheets: Sheet[], regions: Region[]): Table[] {
  const upright = alignTables(regions.flatMap((region) => readRegion(region) ?? []));
  if (upright.some(({ confirmed }) => confirmed > 0)) return upright;
  const withAreas = upright.filter(
    ({ netArea, labels, lines }) => netArea > 0 && (labels.name.heads.length > 0 || lines.length > 1),
  );
  const rearranged = sheets
    .filter((sheet) => !withAreas.some(({ region }) => region.grid.sheet === sheet))
    .flatMap(rearrangedRegions)
    .flatMap((region) => readRegion(region) ?? []);
  return [...upright, ...rearranged.filter(({ netArea }) => netArea > 0)];
}

/** None where the tables disagree about them. */
function sharedScenarios(tables: Table[]): Figures[] {
  const [first = [], ...others] = tables.map(scenariosOf);
  const namesOf = (scenarios: Figures[]): string => scenarios.map(scenarioName).join('\n');
  return others.every((each) => namesOf(each) === namesOf(first)) ? first : [];
}

const draftScenario = (figures: Figures): Draft => ({
  name: scenarioName(figures),
  time: areaColumn(figures)?.context.has('existing') ? 'present' : undefined,
});

/** A draft names only the sheets that it must leave out, so that the next project may rename and add others. */
function draftSheets(all: Sheet[], tables: Table[], isOnly: boolean, fits: (sheet: Sheet) => boolean): unknown {
  const own = unique(tables.map(({ region }) => region.grid.sheet));
  const names = (sheets: Sheet[]): string | string[] | undefined =>
    sheets.length > 1 ? sheets.map(sheetPattern) : sheets[0] && sheetPattern(sheets[0]);
  if (all.length === 1) return undefined;
  if (!isOnly) return names(own);
  const except = names(all.filter((sheet) => !own.includes(sheet) && fits(sheet)));
  return except && { except };
}

/** The sheets that a table would read, or report as lacking its headers, if it named none. */
function sheetsTakenBy(table: Draft, scenarios: Draft[] | undefined, workbook: Workbook): Set<Sheet> {
  const text = JSON.stringify({ version: 2, name: 'trial', scenarios, tables: [table] });
  const { blocks, skipped } = locate(workbook, parseMapping({ name: 'trial', text }));
  return new Set([...blocks.map(({ grid }) => grid.sheet), ...skipped.map(({ sheet }) => sheet)]);
}

/** A summary is reconciled if it names the sheets and gives their net areas. */
function draftSummary({ summary, isSummarized, tables }: Choice, hasScenarios: boolean): Draft[] {
  const byName = new Map(tables.map((table) => [fold(table.region.grid.sheet.name), table]));
  const fits = summary?.lines.every(
    ({ label, area = 0 }) => Math.abs((byName.get(fold(label))?.netArea ?? Infinity) - area) < area / 10,
  );
  if (
    !summary ||
    !isSummarized ||
    !fits ||
    hasScenarios ||
    summary.figures.quantity ||
    summary.rows.some(({ role }) => role === 'heading')
  )
    return [];
  const { fields, ...draft } = draftFields({ ...summary, rivals: [] }, false);
  const { name, unitArea, totalArea, factor, grossArea } = fields;
  const own = { ...draft, fields: { name, unitArea, totalArea, factor, grossArea } };
  if (Object(draftFields(tables[0] as Table, true).fields.storey).sheetName) return [];
  return [{ holds: 'summary', sheets: summary.region.grid.sheet.name, ...own, rows: draftRowRules([summary], own) }];
}

const PROJECT_NUMBER =
  /^(project|job|commission|projekt|projet|prosjekt|proyecto)[- ]?(no|nr|num|number|nummer|n°|nº|#)\.?$/i;

/** The labels of a title block. A project that has a name or a number keeps its GlobalIds when its file is renamed. */
function draftProject(sheets: Sheet[]): Draft | undefined {
  const rows = sheets.slice(0, 3).flatMap((sheet) => {
    const grid = rowGrid(sheet);
    return grid.filled.filter((index) => index < 12).map((index) => ownSpots(grid.row(index)));
  });
  const facts = rows.flatMap((spots) =>
    spots.slice(0, 12).map((spot, at) => {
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
