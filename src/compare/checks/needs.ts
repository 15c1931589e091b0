import type { Model } from '../../program/model.ts';
import type { Assessment, Need } from '../../program/schema.ts';
import { groupBy } from '../../support/collections.ts';
import { memoized } from '../../support/memo.ts';
import { counted } from '../../support/text.ts';
import { checkAdjacency } from './adjacency.ts';
import { checkItems } from './items.ts';
import { checkProperty } from './property.ts';
import { type Checking, type CheckResult, type Outcome, worstOf } from './result.ts';
import { checkArea, checkGroupArea } from './rooms.ts';

interface Assessed {
  results: CheckResult[];
  /** What it passes on to the need that it is a part of. Absent if it applies to no room. */
  status?: Outcome;
}

/** Each need is measured in the model if it can be, and else judged. A need with parts takes the worst of theirs. */
export function checkNeeds(checking: Checking): CheckResult[] {
  const { model } = checking;
  const { needs, assessments } = model.program;
  const partsOf = groupBy(
    needs.filter(({ strength }) => strength !== 'optional'),
    ({ parent }) => parent,
  );
  const verdicts = new Map(assessments.filter(({ verdict }) => verdict).map((each) => [each.need, each]));

  const assess = memoized((need: Need): Assessed => {
    const parts = (partsOf.get(need.id) ?? []).flatMap((part) => assess(part).status ?? []);
    const measured = measure(checking, need);
    if (!measured) {
      const result = judged(model, need, parts, verdicts.get(need.id));
      return { results: [result], status: result.status };
    }
    const statuses = [...parts, ...measured.map(({ status }) => status)];
    return {
      results: isReportedWithRooms(model, need) ? [] : measured,
      status: statuses.length > 0 ? worstOf(statuses) : undefined,
    };
  });
  return needs.flatMap((need) => assess(need).results);
}

/** A recorded verdict settles what a person must judge. */
function judged(model: Model, need: Need, parts: Outcome[], assessment: Assessment | undefined): CheckResult {
  const isGoal = parts.length > 0;
  const status = assessment?.verdict ?? (isGoal ? worstOf(parts) : 'manual');
  const unassessed = isGoal
    ? `${status}, as the worst of its ${counted(parts.length, 'part')}`
    : 'for a person to judge';
  const found = assessment ? [`judged ${status}`, assessment.assessor?.value].filter(Boolean).join(' by ') : unassessed;
  return {
    id: need.id,
    kind: isGoal ? 'goal' : need.kind === 'document' ? 'document' : 'statement',
    subject: model.entry(need.subject)?.name.value ?? model.name,
    status,
    message: `"${need.name.value}" is ${found}.`,
    required: need.name.value,
    found,
    source: need.name.source,
  };
}

/** The area of every room and department is checked anyway, within these bounds. */
function isReportedWithRooms(model: Model, need: Need): boolean {
  if (need.kind !== 'property' || need.property !== 'area') return false;
  const environment = model.get('environments', need.subject);
  return environment
    ? model.isLine(environment) || environment.kind === 'department'
    : !!model.get('types', need.subject);
}

/** `undefined` for a need that no model can answer. */
function measure(checking: Checking, need: Need): CheckResult[] | undefined {
  const { model } = checking;
  if (need.kind === 'adjacency') return checkAdjacency(checking, need);
  const [environment, type] = [model.get('environments', need.subject), model.get('types', need.subject)];
  const isAboutRooms = !need.subject || !!environment || type?.kind === 'space';
  if (need.kind === 'statement' || need.kind === 'document' || !isAboutRooms) return undefined;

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
