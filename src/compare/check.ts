import type { Design } from '../design/design.ts';
import type { Finding } from '../findings/findings.ts';
import { DEFAULT_TOLERANCE } from '../program/area-bounds.ts';
import type { Model } from '../program/model.ts';
import type { Need } from '../program/schema.ts';
import { getOrAdd, groupBy, mapKeys } from '../support/collections.ts';
import { counted } from '../support/text.ts';
import type { AreaUnit } from '../support/units.ts';
import { checkAdjacency } from './checks/adjacency.ts';
import { checkItems } from './checks/items.ts';
import { checkProperty } from './checks/property.ts';
import { type Checking, type CheckResult, OUTCOMES, type Outcome, worstOf } from './checks/result.ts';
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
});

export function checkDesign(
  model: Model,
  design: Design,
  findings: Finding[],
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
    findings: findings.filter(({ severity }) => severity === 'error'),
  };
}

/** One check for each kind of need. A need with parts takes the worst of theirs, and a recorded verdict settles what a person must judge. */
function checkNeeds(checking: Checking): CheckResult[] {
  const { model } = checking;
  const { needs, assessments } = model.program;
  const parts = groupBy(needs, ({ parent }) => parent);
  const verdicts = new Map(assessments.filter(({ verdict }) => verdict).map((each) => [each.need, each]));
  const outcomes = new Map<Need, { own: CheckResult[]; status?: Outcome }>();

  const assess = (need: Need): { own: CheckResult[]; status?: Outcome } =>
    getOrAdd(outcomes, need, () => {
      const inner = (parts.get(need.id) ?? [])
        .filter(({ strength }) => strength !== 'optional')
        .flatMap((part) => assess(part).status ?? []);
      const measured = measure(checking, need);
      const assessment = verdicts.get(need.id);
      const statuses = [...inner, ...(measured ?? []).map(({ status }) => status)];
      const isJudged = !measured || (inner.length > 0 && need.kind === 'statement');
      const status = !isJudged
        ? statuses.length > 0
          ? worstOf(statuses)
          : undefined
        : (assessment?.verdict ?? (inner.length > 0 ? worstOf(inner) : 'manual'));
      const found = assessment
        ? `judged ${assessment.verdict}${assessment.assessor ? ` by ${assessment.assessor.value}` : ''}`
        : inner.length > 0
          ? `${status}, as the worst of its ${counted(inner.length, 'part')}`
          : 'for a person to judge';
      const subject = model.entry(need.subject)?.name.value ?? model.name;
      const kind = inner.length > 0 ? 'goal' : need.kind === 'document' ? 'document' : 'statement';
      const own: CheckResult[] = measured ?? [
        {
          kind,
          subject,
          status: status ?? 'manual',
          message: `"${need.name.value}" is ${found}.`,
          required: need.name.value,
          found,
          source: need.name.source,
        },
      ];
      const isReported = need.kind === 'property' && need.property === 'area' && isReportedWithRooms(model, need);
      return { own: isReported ? [] : own, status };
    });
  return needs.flatMap((need) => assess(need).own);
}

const isReportedWithRooms = (model: Model, { subject }: Need): boolean => {
  const environment = model.get('environments', subject);
  return (
    !!model.get('types', subject) || (!!environment && (model.isLine(environment) || environment.kind === 'department'))
  );
};

/** `undefined` for a need that no model can answer. */
function measure(checking: Checking, need: Need): CheckResult[] | undefined {
  const { model } = checking;
  if (need.kind === 'adjacency') return checkAdjacency(checking, need);
  const [environment, type] = [model.get('environments', need.subject), model.get('types', need.subject)];
  if (need.kind === 'statement' || need.kind === 'document' || (need.subject && !environment && type?.kind !== 'space'))
    return undefined;

  const isEach = !!type || (!!environment && model.isLine(environment));
  // A line may state anew what its type asks for.
  const rooms = (need.subject ? model.roomsOf(need.subject) : model.rooms).filter(
    ({ line }) => !type || line.type !== type.id || model.needsOf(line).includes(need),
  );
  if (need.kind === 'quantity')
    return (isEach ? rooms.map((room) => [room]) : [rooms]).flatMap((some) => checkItems(checking, need, some));
  if (need.property !== 'area') return rooms.flatMap((room) => checkProperty(checking, need, room));
  if (isEach) return rooms.flatMap((room) => checkArea(checking, room));
  const { minimum, maximum, exactly } = need;
  const around = (factor: number): number | undefined =>
    typeof exactly?.value === 'number' ? exactly.value * (1 + factor * checking.tolerance) : undefined;
  return checkGroupArea(checking, environment, {
    minimum: minimum?.value ?? around(-1),
    maximum: maximum?.value ?? around(1),
    stated: true,
  });
}
