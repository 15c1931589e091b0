import { orRefusalNow, Refusal } from '../../findings/refusal.ts';
import { sheetPattern } from '../../mapping/edit/written-places.ts';
import { parseMapping } from '../../mapping/language/parse-mapping.ts';
import { type Layout, locate } from '../../mapping/layout/locate.ts';
import { groupBy, unique } from '../../support/collections.ts';
import type { Sheet, Workbook } from '../../workbook/workbook.ts';
import { hasHeader } from '../evidence/frame.ts';
import { areaColumnOf, type FigureColumns } from '../propose/figures.ts';
import type { Plan } from '../propose/plans.ts';
import { scenarioName } from '../propose/scenarios.ts';
import type { ProposedTable } from '../propose/tables.ts';
import { type Draft, draftFields, scenariosOf } from './fields.ts';
import { draftItems, draftMatrices } from './links.ts';
import { draftProject } from './project.ts';
import { draftRules } from './rules.ts';

/** The mapping that reads a workbook as the plan says. */
export function draftMapping({ tables, summary }: Plan, workbook: Workbook): Draft {
  const sheets = workbook.sheets.filter(({ rows }) => rows.length > 0);
  const [first] = tables as [ProposedTable];
  const shared = sharedScenarios(tables);
  const scenarios = shared.length > 0 ? shared.map(draftScenario) : undefined;
  const hasSheets = unique(tables.map(({ frame }) => frame.grid.sheet)).length > 1;
  // Tables with the same fields become one table of the mapping, unless they share a sheet.
  const drafts = tables.map((table) => ({ table, draft: draftFields(table, hasSheets, !!scenarios) }));
  const nthOnSheet = (table: ProposedTable): number =>
    tables.filter(({ frame }) => frame.grid.sheet === table.frame.grid.sheet).indexOf(table);
  const families = [...groupBy(drafts, ({ table, draft }) => JSON.stringify([draft, nthOnSheet(table)])).values()];

  const spaces = families.map((family): Draft => {
    const own = family.map(({ table }) => table);
    const { draft } = family[0] as (typeof family)[number];
    const body = { holds: 'spaces', sheets: undefined, ...draft, rows: draftRules(own, draft) };
    const layout = trial({ scenarios, tables: [body] }, workbook);
    return {
      ...body,
      sheets: draftSheets(sheets, own, families.length === 1, layout),
      range: draft.range ?? draftRange(own, layout),
    };
  });
  const { unit } = [...tables, summary].find((table) => table?.unit.isStated) ?? first;
  return {
    version: 2,
    name: 'inferred',
    drafted: 'unconfirmed',
    units: { area: unit.area },
    areaBasis: first.figures.features.gross ? 'gross' : undefined,
    project: draftProject(sheets),
    scenarios,
    scenario: scenarios && scenarioName(first.figures),
    tables: [
      ...spaces,
      ...(summary ? [draftSummary(summary)] : []),
      ...draftItems(sheets, tables),
      ...draftMatrices(sheets, tables),
    ],
  };
}

/** The scenarios of the tables, or none if the tables do not all have the same. */
function sharedScenarios(tables: ProposedTable[]): FigureColumns[] {
  const [first = [], ...others] = tables.map(scenariosOf);
  const namesOf = (scenarios: FigureColumns[]): string => scenarios.map(scenarioName).join('\n');
  return others.every((each) => namesOf(each) === namesOf(first)) ? first : [];
}

const draftScenario = (figures: FigureColumns): Draft => ({
  name: scenarioName(figures),
  time: areaColumnOf(figures)?.isAbout('existing') ? 'present' : undefined,
});

/** Where a table would be found if it named no sheet and no range. */
export function trial(keys: Draft, workbook: Workbook): Layout | undefined {
  const mapping = orRefusalNow(() =>
    parseMapping({ name: 'trial', text: JSON.stringify({ version: 2, name: 'trial', ...keys }) }),
  );
  return mapping instanceof Refusal ? undefined : locate(workbook, mapping);
}

/** A draft names only the sheets that it must leave out, so that the next project may rename and add others. */
function draftSheets(all: Sheet[], tables: ProposedTable[], isOnly: boolean, layout: Layout | undefined): unknown {
  const own = unique(tables.map(({ frame }) => frame.grid.sheet));
  const names = (sheets: Sheet[]): string | string[] | undefined =>
    sheets.length > 1 ? sheets.map(sheetPattern) : sheets[0] && sheetPattern(sheets[0]);
  if (all.length === 1) return undefined;
  if (!isOnly || !layout || !tables.every(({ frame }) => hasHeader(frame))) return names(own);
  const taken = [...layout.blocks.map(({ grid }) => grid.sheet), ...layout.skipped.map(({ sheet }) => sheet)];
  const except = names(all.filter((sheet) => !own.includes(sheet) && taken.includes(sheet)));
  return except && { except };
}

/** A table starts at a fixed row only where it has no header, or its headers would be found further up. */
function draftRange(tables: ProposedTable[], layout: Layout | undefined): string | undefined {
  const misplaced = tables.find(({ frame }) => {
    const found = layout?.blocks.find(({ grid }) => grid.sheet === frame.grid.sheet)?.headers[0];
    return frame.layout === 'rows' && !!found && found.top < frame.top;
  });
  return misplaced && `${misplaced.frame.top + 1}:`;
}

function draftSummary(summary: ProposedTable): Draft {
  const { fields, ...draft } = draftFields(summary, false, false);
  const { name, unitArea, totalArea, factor, grossArea } = fields;
  const own = { ...draft, fields: { name, unitArea, totalArea, factor, grossArea } };
  return {
    holds: 'summary',
    sheets: sheetPattern(summary.frame.grid.sheet),
    ...own,
    range: hasHeader(summary.frame) ? undefined : `${summary.frame.top + 1}:`,
    rows: draftRules([summary], own),
  };
}
