import { Document, isCollection, isNode, isScalar, LineCounter, parseDocument, visit } from 'yaml';
import { ownSpots, rowGrid, textOf } from '../mapping/layout/grid.ts';
import type { Place } from '../support/address.ts';
import { groupBy, unique } from '../support/collections.ts';
import { fold, squeeze } from '../support/text.ts';
import { isJust } from '../values/vocabulary.ts';
import type { Sheet, Workbook } from '../workbook/workbook.ts';
import { type Choice, chooseTables } from './choose-tables.ts';
import { type Doubt, doubtsAbout } from './doubts.ts';
import { type Draft, draftFields, draftRowRules, scenarioName, scenariosOf } from './draft-table.ts';
import { areaColumn } from './figures.ts';
import { draftItems, draftMatrices, findStandards } from './links.ts';
import { rearrangedRegions, uprightRegions } from './regions.ts';
import { alignTables, readRegion, type Table } from './table.ts';

export interface Inference {
  /** An ordinary mapping. */
  text: string;
  /** What was assumed, and the line of the mapping that changes it. */
  assumptions: { assumption: string; place: Place; line: number }[];
}

/** Drafts a mapping for a workbook; `undefined` if nothing in it looks like a program. */
export function inferMapping(workbook: Workbook): Inference | undefined {
  const sheets = workbook.sheets.filter(({ rows }) => rows.length > 0);
  const regions = sheets.flatMap(uprightRegions);
  const upright = alignTables(regions.flatMap((region) => readRegion(region) ?? []));
  const hasAreas = (sheet: Sheet): boolean =>
    upright.some(
      ({ netArea, region, labels, lines }) =>
        region.grid.sheet === sheet && netArea > 0 && (labels.name.heads.length > 0 || lines.length > 1),
    );
  const rearranged = sheets
    .filter((sheet) => !hasAreas(sheet))
    .flatMap(rearrangedRegions)
    .flatMap((region) => readRegion(region) ?? []);
  const all = [
    ...upright,
    ...rearranged.filter(({ netArea }) => netArea > 0 && !upright.some((table) => table.confirmed > 0)),
  ];

  const joined = findStandards(all);
  const choice = joined ? { tables: [joined.rooms], isSummarized: false, passedOver: [] } : chooseTables(all);
  const [first] = choice?.tables ?? [];
  if (!choice || !first) return undefined;

  const families = [...groupBy(choice.tables, (table) => JSON.stringify(draftFields(table, choice.tables.length > 1)))];
  const spaces = families.map(([fields, tables]): Draft => {
    const draft = JSON.parse(fields);
    if (joined) draft.fields.unitArea = joined.unitArea;
    return {
      holds: 'spaces',
      sheets: draftSheets(sheets, tables, families.length === 1),
      ...draft,
      rows: draftRowRules(tables, draft),
    };
  });
  const others = regions.filter(
    ({ grid }) =>
      ![...choice.tables, choice.summary, joined?.standards].some((table) => table?.region.grid.sheet === grid.sheet),
  );
  const scenarios =
    unique(choice.tables.map((table) => scenariosOf(table).map(scenarioName).join('\n'))).length === 1
      ? scenariosOf(first)
      : [];
  const unit =
    [joined?.standards, ...choice.tables, choice.summary].find((table) => table?.unit.isStated)?.unit ??
    (joined?.standards ?? first).unit;

  const mapping: Draft = {
    version: 1,
    name: 'inferred',
    units: { area: unit.area },
    areaBasis: areaColumn(first.figures)?.says.has('gross') ? 'gross' : undefined,
    project: draftProject(sheets),
    scenarios:
      scenarios.length > 0
        ? scenarios.map((each) => ({
            name: scenarioName(each),
            time: areaColumn(each)?.context.has('existing') ? 'present' : undefined,
          }))
        : undefined,
    scenario: scenarios.length > 0 ? scenarioName(first.figures) : undefined,
    tables: [
      ...spaces.map((draft) => (scenarios.length > 0 ? draft : withOneScenario(draft, families, spaces))),
      ...draftSummary(choice, scenarios.length > 0),
      ...draftItems(others, choice.tables),
      ...draftMatrices(sheets, choice.tables),
    ],
  };
  const doubts = joined
    ? [
        {
          assumption: `Each area was looked up in "${joined.standards.region.grid.sheet.name}".`,
          place: {},
          table: first,
          key: 'fields' as const,
        },
      ]
    : doubtsAbout(choice);
  return write(mapping, doubts, (table) => families.findIndex(([, tables]) => tables.includes(table)));
}

/** Where the sheets disagree about their scenarios, each keeps only the one that was chosen. */
function withOneScenario({ scenarios, ...draft }: Draft, families: [string, Table[]][], spaces: Draft[]): Draft {
  const table = families[spaces.findIndex(({ fields }) => fields === draft.fields)]?.[1][0];
  return {
    ...draft,
    fields: { ...Object(draft.fields), ...(table && Object(scenarios)[scenarioName(table.figures)]) },
  };
}

/** Naming the sheets that are left out lets the template's next project have other departments. */
function draftSheets(all: Sheet[], tables: Table[], isOnly: boolean): unknown {
  const own = unique(tables.map(({ region }) => region.grid.sheet));
  const names = (sheets: Sheet[]): string | string[] | undefined =>
    sheets.length > 1 ? sheets.map(({ name }) => name) : sheets[0]?.name;
  if (all.length === 1) return undefined;
  const except = names(all.filter((sheet) => !own.includes(sheet)));
  return own.length > 1 && isOnly ? (except ? { except } : '*') : names(own);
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
  const { name, unitArea, totalArea } = Object(fields);
  const own = { ...draft, fields: { name, unitArea, totalArea } };
  if (Object(Object(draftFields(tables[0] as Table, true).fields).storey).sheetName) return [];
  return [{ holds: 'summary', sheets: summary.region.grid.sheet.name, ...own, rows: draftRowRules([summary], own) }];
}

function draftProject(sheets: Sheet[]): Draft | undefined {
  for (const sheet of sheets.slice(0, 3)) {
    const grid = rowGrid({ ...sheet, rows: sheet.rows.slice(0, 12) });
    for (const spots of grid.filled.map((index) => ownSpots(grid.row(index)))) {
      const [label = '', value] = textOf(spots[0]).split(':');
      if (spots.length <= 2 && (value?.trim() || spots[1]) && isJust(label, 'project'))
        return { name: { beside: squeeze(label) } };
    }
  }
  return undefined;
}

const HEAD = ` Drafted by ufpor from the sheet. Check the lines marked "Assumed", then keep it for the
 next project on this template. docs/mappings.md explains every key.`;

/** Writes the mapping with each doubt as a comment above the line that it is about. */
function write(mapping: Draft, doubts: Doubt[], indexOf: (table: Table) => number): Inference {
  const document = new Document(JSON.parse(JSON.stringify(mapping)));
  document.commentBefore = HEAD;
  visit(document, (_, node, path) => {
    const keys = path.flatMap((step) => (isScalar(Object(step).key) ? Object(step).key.value : []));
    const isBlock =
      keys.length === 0 ||
      ['tables', 'tables,fields', 'tables,scenarios'].includes(keys.join()) ||
      (['tables,rows', 'scenarios'].includes(keys.join()) && 'key' in Object(path.at(-1)));
    if (isCollection(node)) node.flow = !isBlock;
  });

  const pathOf = ({ key, table }: Doubt): (string | number)[] => {
    const tablePath = ['tables', indexOf(table)];
    return [[key], [...tablePath, key], [...tablePath, 'fields']].find((path) => document.hasIn(path)) ?? tablePath;
  };
  const keyAt = (source: Document, path: (string | number)[]): unknown =>
    Object(path.length > 1 ? source.getIn(path.slice(0, -1), true) : source.contents).items.find(
      ({ key }: { key: unknown }) => isScalar(key) && key.value === path.at(-1),
    )?.key;
  for (const doubt of doubts) {
    const key = keyAt(document, pathOf(doubt));
    if (isNode(key))
      key.commentBefore = [key.commentBefore, ` Assumed: ${squeeze(doubt.assumption).replace(/\p{C}/gu, ' ')}`]
        .filter(Boolean)
        .join('\n');
  }

  const text = document.toString({ lineWidth: 0 });
  const lines = new LineCounter();
  const written = parseDocument(text, { lineCounter: lines });
  const lineOf = (doubt: Doubt): number => lines.linePos(Object(keyAt(written, pathOf(doubt))).range?.[0] ?? 0).line;
  return {
    text,
    assumptions: doubts.map((doubt) => ({ assumption: doubt.assumption, place: doubt.place, line: lineOf(doubt) })),
  };
}
