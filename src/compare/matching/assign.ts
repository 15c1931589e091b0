import { munkres } from 'munkres';
import { groupBy } from '../../support/collections.ts';
import { evidenceFor, type Grounds, type MatchEvidence } from './evidence.ts';
import { type OfferedSpace, type WantedRoom, wholeName } from './sides.ts';

export interface Pairing {
  wanted: WantedRoom;
  offered: OfferedSpace;
  evidence: MatchEvidence;
}

export interface Assigning extends Grounds {
  /** Whether the space has an area that the room allows. */
  fits(wanted: WantedRoom, offered: OfferedSpace): boolean;
  /** The user has said that they are not the same. */
  isRuledOut(wanted: WantedRoom, offered: OfferedSpace): boolean;
}

/** The most pairs that are weighed as one assignment, which takes about a second. */
const MOST_PAIRS = 250_000;
/** All areas together weigh this much. It is less than any difference in evidence, so they only break ties. */
const AREAS_WEIGHT = 0.04;

function evidenceUnlessRuledOut(
  wanted: WantedRoom,
  offered: OfferedSpace,
  assigning: Assigning,
): MatchEvidence | undefined {
  return assigning.isRuledOut(wanted, offered) ? undefined : evidenceFor(wanted, offered, assigning);
}

/** Where each case starts on the scale of misfit. An unknown area ranks between one that fits and one that does not. */
const MISFIT = { fitting: 0, unknown: 0.4, wrong: 0.7 };
/** What the gap between two areas adds at most, which is too little to reach the next case. */
const GAP_MISFIT = 0.3;

/** How badly the areas agree, from 0 to 1. */
function misfitOf(wanted: WantedRoom, offered: OfferedSpace, { fits }: Assigning): number {
  if (!wanted.areaM2 || !offered.areaM2) return MISFIT.unknown;
  const gap = Math.abs(wanted.areaM2 - offered.areaM2) / Math.max(wanted.areaM2, offered.areaM2);
  return (fits(wanted, offered) ? MISFIT.fitting : MISFIT.wrong) + GAP_MISFIT * gap ** 2;
}

/** The pairs with the most evidence in all. Areas decide only between assignments that have as much. */
function assignBest(wanted: WantedRoom[], offered: OfferedSpace[], assigning: Assigning): Pairing[] {
  if (wanted.length === 0 || offered.length === 0) return [];
  const areaWeight = AREAS_WEIGHT / Math.min(wanted.length, offered.length);
  const costs = wanted.map((room) =>
    Float64Array.from(offered, (space) => {
      const evidence = evidenceUnlessRuledOut(room, space, assigning);
      return evidence ? areaWeight * misfitOf(room, space, assigning) - evidence.weight : 0;
    }),
  );
  return munkres(costs).flatMap(([row, column]) => pairOf(wanted[row], offered[column], assigning));
}

function pairOf(wanted: WantedRoom | undefined, offered: OfferedSpace | undefined, assigning: Assigning): Pairing[] {
  const evidence = wanted && offered && evidenceUnlessRuledOut(wanted, offered, assigning);
  return wanted && offered && evidence ? [{ wanted, offered, evidence }] : [];
}

/** For very many that are alike: in the order of their areas, with the longer list skipping what does not fit. */
function assignByArea(wanted: WantedRoom[], offered: OfferedSpace[], assigning: Assigning): Pairing[] {
  const bySize = <T extends WantedRoom | OfferedSpace>(sides: T[]): T[] =>
    sides.toSorted((a, b) => (a.areaM2 ?? 0) - (b.areaM2 ?? 0));
  const [rooms, spaces] = [bySize(wanted), bySize(offered)];
  const pairs: Pairing[] = [];
  for (let [r, s] = [0, 0]; r < rooms.length && s < spaces.length; ) {
    const [room, space] = [rooms[r] as WantedRoom, spaces[s] as OfferedSpace];
    const spareSpaces = spaces.length - s - (rooms.length - r);
    const excess = assigning.fits(room, space) ? 0 : (space.areaM2 ?? 0) - (room.areaM2 ?? 0);
    if (spareSpaces > 0 && excess < 0) s++;
    else if (spareSpaces < 0 && excess > 0) r++;
    else pairs.push(...pairOf(rooms[r++], spaces[s++], assigning));
  }
  return pairs;
}

type Key = (side: WantedRoom | OfferedSpace) => string | undefined;

/** What the rooms and spaces of a very large building are first sorted by, from the surest. */
function sortingKeys({ numbers, keys, places }: Grounds): Key[] {
  const numberOf: Key = (side) => numbers?.keysOf(side)[0];
  const names: Key[] = [
    (side) => side.name.label && wholeName(side),
    ({ name }) => name.letters,
    ({ name }) => name.kind,
  ];
  const inPlace = (key: Key): Key[] => [
    ...places.keys.map(
      (place): Key =>
        (side) =>
          key(side) && `${key(side)}\n${place(side)}`,
    ),
    key,
  ];
  const numberAndKind: Key = (side) => numberOf(side) && `${numberOf(side)}\n${side.name.kind ?? side.name.letters}`;
  return [(side) => keys?.keysOf(side)[0], numberAndKind, ...names.flatMap(inPlace), numberOf];
}

/** Pairs rooms with spaces. A building too large for one assignment is taken in parts until the rest is small enough. */
export function assign(allWanted: WantedRoom[], allOffered: OfferedSpace[], assigning: Assigning): Pairing[] {
  const taken = new Set<WantedRoom | OfferedSpace>();
  const left = <T extends WantedRoom | OfferedSpace>(sides: T[]): T[] => sides.filter((side) => !taken.has(side));
  const isSmall = (wanted: WantedRoom[], offered: OfferedSpace[]): boolean =>
    wanted.length * offered.length <= MOST_PAIRS;
  const pairs: Pairing[] = [];
  const take = (pair: Pairing): void => {
    pairs.push(pair);
    taken.add(pair.wanted).add(pair.offered);
  };
  const inDoubt: Pairing[] = [];
  for (const key of sortingKeys(assigning)) {
    const [wanted, offered] = [left(allWanted), left(allOffered)];
    if (isSmall(wanted, offered)) break;
    const spacesBy = groupBy(offered, key);
    for (const [value, rooms] of groupBy(wanted, key)) {
      const spaces = (value && spacesBy.get(value)) || [];
      for (const pair of (isSmall(rooms, spaces) ? assignBest : assignByArea)(rooms, spaces, assigning)) {
        if (pair.evidence.doubt) inDoubt.push(pair);
        else take(pair);
      }
    }
  }
  const [wanted, offered] = [left(allWanted), left(allOffered)];
  if (isSmall(wanted, offered)) return [...pairs, ...assignBest(wanted, offered, assigning)];
  // Too many are left to weigh together. A room that has only a match in doubt keeps that, and does not count as missing.
  for (const pair of inDoubt) if (!taken.has(pair.wanted) && !taken.has(pair.offered)) take(pair);
  return pairs;
}
