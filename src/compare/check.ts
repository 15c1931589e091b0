import type { Reading } from '../audit/reading.ts';
import type { Question } from '../audit/review.ts';
import type { Design } from '../design/design.ts';
import { errorsAmong, type Finding } from '../findings/findings.ts';
import { DEFAULT_TOLERANCE } from '../program/area-bounds.ts';
import { NO_DEPARTMENT } from '../program/model.ts';
import { groupBy, mapKeys } from '../support/collections.ts';
import { uuidOf } from '../support/hash.ts';
import type { AreaUnit } from '../support/units.ts';
import { checkCounts } from './checks/counts.ts';
import { checkNeeds } from './checks/needs.ts';
import { type Checking, type CheckResult, OUTCOMES, type Outcome } from './checks/result.ts';
import { areaOfGroup, checkArea, checkGroupArea, checkHeight, type DepartmentArea } from './checks/rooms.ts';
import { matchSpaces } from './matching/match-spaces.ts';
import type { Match } from './matching/settled.ts';
import { type RoomResult, roomResults } from './room-results.ts';

export interface Compliance {
  formatVersion: 1;
  /**
   * `doubtful` if nothing is violated but a match is in doubt, `unchecked` if nothing could be checked, and `rejected` if
   * the program or the design could not be read.
   */
  status: 'satisfied' | 'violated' | 'doubtful' | 'unchecked' | 'rejected';
  areaUnit?: AreaUnit;
  counts: Record<Outcome, number>;
  results: CheckResult[];
  rooms: RoomResult[];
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
  rooms: [],
  departments: [],
  unprogrammed: [],
  findings,
  questions: [],
  questionsWaiting: 0,
});

/** Makes each result's id from what it is about, so that the next check gives it the same. Several about one thing are counted. */
function giveIds(results: CheckResult[], projectId: string): void {
  const seen = new Map<string, number>();
  for (const result of results) {
    const topic = `${projectId}\n${result.kind}\n${result.id ?? `${result.subject}\n${result.required}`}`;
    seen.set(topic, (seen.get(topic) ?? 0) + 1);
    result.id = uuidOf(`${topic}\n${seen.get(topic)}`);
  }
}

function statusOf(counts: Compliance['counts'], { doubtful }: Checking): Compliance['status'] {
  if (counts.violated > 0) return 'violated';
  if (doubtful.size > 0) return 'doubtful';
  return counts.satisfied > 0 ? 'satisfied' : 'unchecked';
}

export function checkDesign(
  { model, findings, review: { questions, questionsWaiting } }: Reading,
  design: Design,
  { tolerance = DEFAULT_TOLERANCE, matches }: { tolerance?: number; matches?: Match[] },
): Compliance {
  const checking: Checking = { model, design, tolerance, ...matchSpaces(model, design, tolerance, matches) };
  const departments = model.program.environments.filter((each) => each.kind === 'department' && model.isGroup(each));
  const results = [
    ...checkCounts(checking),
    ...model.rooms.flatMap((room) => [...checkArea(checking, room), ...checkHeight(checking, room)]),
    ...departments.flatMap((department) => checkGroupArea(checking, department)),
    ...checkNeeds(checking),
  ];
  giveIds(results, model.program.project.id);
  const counts = countsOf(results);
  const matched = new Set([...checking.spaces.values(), ...[...checking.doubtful.values()].map(({ space }) => space)]);
  const groups = groupBy(model.rooms, ({ line }) => model.departmentOf(line));
  return {
    formatVersion: 1,
    status: statusOf(counts, checking),
    areaUnit: model.program.areaUnit,
    counts,
    results,
    rooms: roomResults(checking, results),
    departments: [...groups].map(([department, rooms]) =>
      areaOfGroup(checking, department?.name.value ?? NO_DEPARTMENT, rooms),
    ),
    unprogrammed: design.spaces
      .filter((space) => !matched.has(space))
      .map(({ number, name, areaM2, globalId }) => ({ number, name, areaM2, globalId })),
    findings: errorsAmong(findings.list()),
    questions,
    questionsWaiting,
  };
}
