import type { Design, Space } from '../../design/design.ts';
import { nearestBetween } from '../../design/distance.ts';
import { areNeighboursKnown, neighboursIn, SHARED, type Shared } from '../../design/neighbours.ts';
import { formatScalar } from '../../program/describe-need.ts';
import type { Room } from '../../program/rooms.ts';
import type { NeedOf } from '../../program/schema.ts';
import { maxBy } from '../../support/collections.ts';
import { convertUnit, UNITS, unitOf } from '../../support/units.ts';
import { type Checking, type CheckResult, judge, type Verdict } from './result.ts';

interface Answer extends Verdict {
  required: string;
  found?: string;
  /** The space that decides it. */
  space?: Space;
  /** Rooms that are missing or in doubt could not change it: two spaces were found to be near each other. */
  isFinal: boolean;
  /** The model has what it takes to judge every pair. */
  isComplete: boolean;
}

const WORDS: Record<Shared, string> = { door: 'a door', opening: 'an opening', wall: 'a wall', side: 'a side' };

function byNeighbours(design: Design, from: Space[], to: Space[], isNear: boolean): Answer {
  const [neighboursOf, targets] = [neighboursIn(design), new Set(to)];
  const ties = from.flatMap((space) =>
    [...neighboursOf(space)].filter(([other]) => targets.has(other)).map(([, shared]) => ({ space, shared })),
  );
  const tie = maxBy(ties, ({ shared }) => -SHARED.indexOf(shared));
  return {
    status: !!tie === isNear ? 'satisfied' : 'violated',
    required: isNear ? 'beside' : 'apart from',
    found: `they share ${tie ? WORDS[tie.shared] : 'no door, opening or wall'}`,
    space: tie?.space,
    isFinal: !!tie,
    isComplete: areNeighboursKnown(from, to),
  };
}

function byDistance({ model }: Checking, from: Space[], to: Space[], isNear: boolean, limit: number): Answer {
  const unit = unitOf('length', model.program.areaUnit);
  const show = (length: number): string => formatScalar(Number(length.toFixed(2)), UNITS[unit].symbol);
  const nearest = nearestBetween(from, to);
  const least = nearest && convertUnit(nearest.distance, 'm', unit);
  const verdict = judge(least, isNear ? { maximum: limit } : { minimum: limit });
  return {
    ...verdict,
    required: isNear ? `within ${show(limit)} of` : `at least ${show(limit)} from`,
    found: least === undefined ? undefined : `they are ${show(least)} apart`,
    space: nearest?.from,
    isFinal: verdict.status === (isNear ? 'satisfied' : 'violated'),
    isComplete: !!nearest && [...from, ...to].every(({ outline }) => outline),
  };
}

/** Near means that some room of the one is beside some room of the other; apart that none is. */
export function checkAdjacency(
  checking: Checking & { doubtful?: ReadonlyMap<Room, unknown> },
  need: NeedOf<'adjacency'>,
): CheckResult[] {
  const { model, design, spaces, doubtful } = checking;
  const ends = [need.subject, need.target];
  const rooms = ends.map((id) => model.roomsOf(id));
  if (rooms.some((each) => each.length === 0)) return [];
  const [from = [], to = []] = rooms.map((each) => each.flatMap((room) => spaces.get(room) ?? []));
  const isNear = need.relation === 'near';
  const { isFinal, isComplete, space, ...answer } = need.distance
    ? byDistance(checking, from, to, isNear, need.distance.value)
    : byNeighbours(design, from, to, isNear);

  const hasPair = from.some((a) => to.some((b) => a !== b));
  const hasRoomInDoubt = rooms.flat().some((room) => !spaces.has(room) && doubtful?.has(room));
  const obstacles = [
    { applies: hasRoomInDoubt, reason: 'the match of a room is in doubt' },
    { applies: !hasPair, reason: 'a room is missing' },
    { applies: !isComplete, reason: 'the model does not say' },
  ];
  const obstacle = isFinal ? undefined : obstacles.find(({ applies }) => applies)?.reason;
  const [subject, target] = ends.map((id) => model.get('environments', id));
  const required = `${answer.required} ${target?.name.value}`;
  return [
    {
      kind: 'adjacency',
      subject: (subject?.number ?? subject?.name)?.value ?? '',
      ...(obstacle ? { status: 'unknown' } : answer),
      required,
      message: `${subject?.name.value} must be ${required}; ${obstacle ?? answer.found}.`,
      source: need.name.source,
      globalId: (space ?? from[0])?.globalId,
    },
  ];
}
