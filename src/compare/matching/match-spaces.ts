import type { Design, Space } from '../../design/design.ts';
import { areaBoundsOf } from '../../program/area-bounds.ts';
import type { Model } from '../../program/model.ts';
import type { Room } from '../../program/rooms.ts';
import { getOrAdd } from '../../support/collections.ts';
import { memoized } from '../../support/memo.ts';
import { UNITS } from '../../support/units.ts';
import { compareNames, namesAgree } from '../../values/name-likeness.ts';
import { assign } from './assign.ts';
import { numberingOf } from './numbering.ts';
import { placesOf } from './places.ts';
import { type Match, spaceFinder } from './settled.ts';
import { type OfferedSpace, offeredIn, type WantedRoom, wantedIn } from './sides.ts';

export interface Matching {
  /** The sure matches. */
  spaces: Map<Room, Space>;
  /** What each of those rests on, in words. */
  matchedBy: Map<Room, string>;
  doubtful: Map<Room, { space: Space; reason: string }>;
  onOtherStorey: Set<Room>;
}

/** Finds each room's space. What the user has settled and ufpor's own ids come first, and the rest is one assignment. */
export function matchSpaces(model: Model, design: Design, tolerance: number, settled: Match[] = []): Matching {
  const matching: Matching = { spaces: new Map(), matchedBy: new Map(), doubtful: new Map(), onOtherStorey: new Set() };
  const [allWanted, allOffered] = [wantedIn(model), offeredIn(design)];
  const offeredAs = new Map(allOffered.map((each) => [each.space, each]));
  const candidates = allOffered.filter((each) => isRoom(each, offeredAs));
  const places = placesOf(allWanted, candidates);
  const taken = new Set<Space>();
  const match = (wanted: WantedRoom, offered: OfferedSpace, by: string): void => {
    matching.spaces.set(wanted.room, offered.space);
    matching.matchedBy.set(wanted.room, by);
    if (places.storey(wanted, offered) === false) matching.onOtherStorey.add(wanted.room);
    taken.add(offered.space);
  };
  const isOpen = ({ room }: WantedRoom): boolean => !matching.spaces.has(room);
  const isFree = ({ space }: OfferedSpace): boolean => !taken.has(space);

  const ruledOut = new Map<string, Set<Space>>();
  const isRuledOut = ({ room }: WantedRoom, { space }: OfferedSpace): boolean =>
    !!ruledOut.get(room.line.id)?.has(space);
  const findSpace = settled.length > 0 ? spaceFinder(design.spaces) : undefined;
  // The newest comes first, and so wins where two contradict each other.
  for (const { room: line, space: reference, same } of settled.toReversed()) {
    const space = findSpace?.(reference);
    const offered = space && offeredAs.get(space);
    if (!offered) continue;
    const wanted = allWanted.find((each) => each.room.line.id === line && isOpen(each));
    if (!same) getOrAdd(ruledOut, line, () => new Set()).add(offered.space);
    else if (wanted && isFree(offered) && !isRuledOut(wanted, offered)) match(wanted, offered, 'your word');
  }

  const byOwnId = new Map(allWanted.flatMap((wanted) => wanted.ownIds.map((id) => [id, wanted])));
  for (const idsOf of ID_PLACES) {
    for (const offered of allOffered.filter(isFree)) {
      const wanted = idsOf(offered)
        .flatMap((id) => byOwnId.get(id) ?? [])
        .find(isOpen);
      if (wanted && !isRuledOut(wanted, offered)) match(wanted, offered, 'id');
    }
  }

  const [wanted, offered] = [allWanted.filter(isOpen), candidates.filter(isFree)];
  const numbers = numberingOf(wanted, offered, 'numbers');
  const keys = numberingOf(wanted, offered, 'keys');
  for (const pair of assign(wanted, offered, { numbers, keys, places, isRuledOut, fits: areaTest(model, tolerance) })) {
    const { doubt: reason, by } = pair.evidence;
    if (reason) matching.doubtful.set(pair.wanted.room, { space: pair.offered.space, reason });
    else match(pair.wanted, pair.offered, by);
  }
  return matching;
}

/** Where a model that began as `program.ifc` has our ids, from the surest. */
const ID_PLACES: ((offered: OfferedSpace) => string[])[] = [
  ({ space }) => [space.globalId],
  ({ keys }) => keys,
  ({ numbers }) => numbers,
];

/** A part of a space is a room only if it has a name of its own, as the tea point of an open office does. */
function isRoom({ space, name }: OfferedSpace, offeredAs: Map<Space, OfferedSpace>): boolean {
  const whole = space.partOf && offeredAs.get(space.partOf);
  const isMereShare = !!whole && (name.words.length === 0 || namesAgree(compareNames(whole.name, name)));
  return !space.isAreaPlan && !isMereShare;
}

function areaTest(model: Model, tolerance: number): (wanted: WantedRoom, offered: OfferedSpace) => boolean {
  const boundsOf = memoized(
    ({ room }: WantedRoom) => areaBoundsOf(model, room.line, room.area, tolerance) ?? { stated: false },
  );
  return (wanted, { areaM2 = 0 }) => {
    const { minimum = 0, maximum = Infinity } = boundsOf(wanted);
    const area = areaM2 / UNITS[model.program.areaUnit].size;
    return area >= minimum && area <= maximum;
  };
}
