import type { Findings } from '../findings/findings.ts';
import { enforceLimit } from '../findings/limits.ts';
import { assignLastingIds } from '../program/identity.ts';
import { chooseScenario } from '../program/scenario.ts';
import type { Environment, Program } from '../program/schema.ts';
import type { StatedTotal } from '../program/stated-total.ts';
import { Tree } from '../program/tree.ts';
import { filledIndexes, keysOf, mapKeys, sumBy } from '../support/collections.ts';
import { areaUnitOf } from './area-unit.ts';
import { readRows } from './cells/read-rows.ts';
import type { Row } from './cells/row.ts';
import { STAGES } from './context.ts';
import { readFacts } from './facts.ts';
import { HOLDINGS, type Holding } from './language/fields.ts';
import type { Block } from './layout/blocks.ts';
import { DEFAULT_SCENARIO } from './layout/wanted.ts';
import { Ledger } from './ledger.ts';
import { reportLeftovers } from './leftovers.ts';
import type { Fit } from './select.ts';
import { readAdjacencies } from './tables/adjacencies.ts';
import { readActivities, readAssessments, readNeeds, readPeople } from './tables/brief.ts';
import { readDepartments } from './tables/departments.ts';
import { Entries } from './tables/entries.ts';
import { reportMisspeltProperties } from './tables/requirements.ts';
import { readSpaces } from './tables/spaces.ts';
import { deriveTypeAreas, readItems, readTypes } from './tables/types.ts';
import type { Trace, TracedContext } from './trace.ts';

const READERS: Record<Holding, (rows: Row[], context: TracedContext) => void> = {
  types: readTypes,
  people: readPeople,
  activities: readActivities,
  spaces: readSpaces,
  departments: readDepartments,
  summary: readDepartments,
  items: readItems,
  adjacencies: readAdjacencies,
  needs: readNeeds,
  assessments: readAssessments,
};

export interface Applied {
  program: Program;
  totals: StatedTotal[];
  ledger: Ledger;
  trace: Trace;
}

interface ApplyOptions {
  source: Program['source'];
  scenario?: string;
  projectId?: string;
}

export function applyMapping(fit: Fit, options: ApplyOptions, findings: Findings): Applied {
  const { mapping, workbook, layout } = fit;
  enforceLimit('tableCells', sumBy(layout.blocks, cellsIn));
  const program = emptyProgram(fit, options, findings);
  const tree = new Tree(program);
  const deferred = mapKeys(STAGES, (): (() => void)[] => []);
  const context: TracedContext = {
    mapping,
    workbook,
    tree,
    findings,
    entries: new Entries(tree, findings),
    scenarios: program.scenarios.map(({ name }) => name),
    ledger: new Ledger(),
    totals: [],
    trace: { rows: [], confirmations: [] },
    guesses: new Set(),
    defer: (stage, work) => deferred[stage].push(work),
  };

  const statedId = readFacts(context);
  for (const holds of keysOf(HOLDINGS)) {
    for (const block of layout.blocks.filter(({ table }) => table.holds === holds))
      READERS[holds](readRows(context, block), context);
  }
  context.defer('typeFigures', () => deriveTypeAreas(context));
  for (const stage of STAGES) for (const work of deferred[stage]) work();
  reportLeftovers(context, layout);
  reportMisspeltProperties(context);
  for (const remark of workbook.remarks) findings.keep(remark);
  if (workbook.assumedEncoding) findings.add('encoding-assumed', {}, { encoding: workbook.assumedEncoding });

  if (options.scenario === undefined) leaveEmptyScenario(tree, findings);

  const { project } = program;
  const id = options.projectId ?? statedId ?? (project.number ?? project.name)?.value;
  project.id = id ?? options.source.file;
  if (id === undefined) findings.add('project-unnamed', {}, { id: project.id });
  for (const line of program.environments) dropEmptyFigures(line);
  assignLastingIds(tree);
  return { program, totals: context.totals, ledger: context.ledger, trace: context.trace };
}

/** The filled cells of a block. They are limited, since each may become a property of a room in every output. */
const cellsIn = ({ grid, matrix }: Block): number =>
  matrix ? 0 : sumBy(grid.filled, (index) => filledIndexes(grid.row(index)).length);

function leaveEmptyScenario(tree: Tree, findings: Findings): void {
  const { program } = tree;
  const filled = program.scenarios.filter(({ name }) => tree.sum('quantity', name) > 0);
  if (filled.length === 0 || filled.some(({ name }) => name === program.scenario)) return;
  const scenario = chooseScenario(filled, undefined);
  findings.add('scenario-empty', {}, { empty: program.scenario, scenario });
  program.scenario = scenario;
}

function dropEmptyFigures(line: Environment): void {
  const filled = line.figures?.filter(
    (each) => each.quantity ?? each.unitArea ?? each.headCount ?? each.cost ?? each.grossing,
  );
  line.figures = filled?.length ? filled : undefined;
}

function emptyProgram({ mapping, layout }: Fit, { source, scenario }: ApplyOptions, findings: Findings): Program {
  const scenarios = mapping.scenarios?.map(({ name, time }) => ({ name, time })) ?? [
    { name: DEFAULT_SCENARIO, time: 'future' as const },
  ];
  return {
    formatVersion: 1,
    source,
    project: { id: '' },
    contact: {},
    areaUnit: areaUnitOf(mapping, layout.blocks, findings),
    areaBasis: mapping.areaBasis ?? 'net',
    scenarios,
    scenario: chooseScenario(scenarios, scenario ?? mapping.scenario),
    environments: [],
    types: [],
    people: [],
    activities: [],
    needs: [],
    assessments: [],
  };
}
