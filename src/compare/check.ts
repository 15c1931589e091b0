import type { Question, Review } from '../audit/review.ts';
import type { Design } from '../design/design.ts';
import { errorsAmong, type Finding } from '../findings/findings.ts';
import { DEFAULT_TOLERANCE } from '../program/area-bounds.ts';
import type { Model } from '../program/model.ts';
import { groupBy, mapKeys } from '../support/collections.ts';
import type { AreaUnit } from '../support/units.ts';
import { checkNeeds } from './checks/needs.ts';
import { type Checking, type CheckResult, OUTCOMES, type Outcome } from './checks/result.ts';
import {
  areaOfGroup,
  checkArea,
  checkCounts,
  checkGroupArea,
  checkHeight,
  type DepartmentArea,
} from './checks/rooms.ts';
import { matchSpaces } from './match-spaces.ts';

export interface Compliance {
  formatVersion: 1;
  /** `unchecked` if nothing could be checked, and `rejected` if the program or the design could not be read. */
  status: 'satisfied' | 'violated' | 'unchecked' | 'rejected';
  areaUnit?: AreaUnit;
  counts: Record<Outcome, number>;
  results: CheckResult[];
  departments: DepartmentArea[];
  /** Spaces that no room was matched to. They are no violation. */
  unprogrammed: { number?: string; name?: string; areaM2?: number; globalId: string }[];
  /** Why it was rejected, or what in the program needs review. */
  findings: Finding[];
  /** The open questions about the program, as in its report. The results rest on the first choice of each. */
  questions: Question[];
  questionsWaiting: number;
}

const countsOf = (results: CheckResult[]): Compliance['counts'] =>
  mapKeys(OUTCOMES, (outcome) => results.filter(({ status }) => status === outcome).length);

export const uncheckable = (findings: Finding[]): Compliance => ({
  formatVersion: 1,
  status: 'rejected',
  counts: countsOf([]),
  results: [],
  departments: [],
  unprogrammed: [],
  findings,
  questions: [],
  questionsWaiting: 0,
});

export function checkDesign(
  model: Model,
  design: Design,
  findings: Finding[],
  { questions, questionsWaiting }: Review,
  tolerance = DEFAULT_TOLERANCE,
): Compliance {
  const checking: Checking = { model, design, tolerance, ...matchSpaces(model, design) };
  const departments = model.program.environments.filter((each) => each.kind === 'department' && model.isGroup(each));
  const results = [
    ...checkCounts(checking),
    ...model.rooms.flatMap((room) => [...checkArea(checking, room), ...checkHeight(checking, room)]),
    ...departments.flatMap((department) => checkGroupArea(checking, department)),
    ...checkNeeds(checking),
  ];
  const counts = countsOf(results);
  const matched = new Set(checking.spaces.values());
  const groups = groupBy(model.rooms, ({ line }) => model.departmentOf(line));
  return {
    formatVersion: 1,
    status: counts.violated > 0 ? 'violated' : counts.satisfied > 0 ? 'satisfied' : 'unchecked',
    areaUnit: model.program.areaUnit,
    counts,
    results,
    departments: [...groups].map(([department, rooms]) =>
      areaOfGroup(checking, department?.name.value ?? 'No department', rooms),
    ),
    unprogrammed: design.spaces
      .filter((space) => !matched.has(space))
      .map(({ number, name, areaM2, globalId }) => ({ number, name, areaM2, globalId })),
    findings: errorsAmong(findings),
    questions,
    questionsWaiting,
  };
}
