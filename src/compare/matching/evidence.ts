import { compareNames, type NameLikeness, namesAgree } from '../../values/name-likeness.ts';
import type { Numbering } from './numbering.ts';
import type { PlaceComparison } from './places.ts';
import type { OfferedSpace, WantedRoom } from './sides.ts';

/** What speaks for a room being a space. Their areas are no part of it. */
export interface MatchEvidence {
  weight: number;
  /** What they have in common, in words. */
  by: string;
  /** Why it may be wrong. Absent if it is sure. */
  doubt?: string;
}

/** What is known of the program and the model as wholes, by which single pairs are judged. */
export interface Grounds {
  numbers?: Numbering;
  keys?: Numbering;
  places: PlaceComparison;
}

/** A good name outweighs two weak ones, so that no good match is given up for them. */
const NAME_WEIGHTS: Record<NameLikeness, number> = {
  same: 100,
  respelt: 90,
  synonym: 75,
  narrower: 35,
  kindred: 10,
  silent: 0,
  unrelated: 0,
  different: 0,
};

const WEIGHTS = {
  key: 400,
  /** With a name that agrees, it outweighs a better name in the right place. */
  number: 150,
  /** Where the names do not agree, any space whose name does is the better match. */
  numberAlone: 30,
  /** One's type has the other's name. */
  type: 25,
  /** For each of storey, building and department, and as much against. The right one makes up for a synonym. */
  place: 16,
  /** "Bedroom 2" for "Bedroom 2", and as much against for "Bedroom 3". */
  label: 6,
  sameType: 3,
  /** Against a space that is a part of another. */
  part: 2,
  /** A match in doubt yields to every sure one. */
  doubtful: 0.05,
};

/** "Kitchen" may be "Kitchenette", but not if one is more than this many times as large as the other. */
const FURTHEST_KINDRED_AREAS = 1.5;

function shareNumber(numbering: Numbering | undefined, wanted: WantedRoom, offered: OfferedSpace): boolean {
  return !!numbering?.keysOf(wanted).some((key) => numbering.keysOf(offered).includes(key));
}

function typesAgree(wanted: WantedRoom, offered: OfferedSpace): boolean {
  const pairs = [
    [wanted.type, offered.name],
    [wanted.name, offered.type],
    [wanted.type, offered.type],
  ];
  return pairs.some(([one, other]) => one && other && namesAgree(compareNames(one, other)));
}

function areAreasNear({ areaM2: one }: WantedRoom, { areaM2: other }: OfferedSpace): boolean {
  return !one || !other || Math.max(one / other, other / one) <= FURTHEST_KINDRED_AREAS;
}

const isLatin = ({ name }: WantedRoom | OfferedSpace): boolean => /[a-z]/.test(name.letters);

const signOf = (agreement: boolean | undefined): number => (agreement === undefined ? 0 : agreement ? 1 : -1);

/** Absent if the room cannot be that space. */
export function evidenceFor(
  wanted: WantedRoom,
  offered: OfferedSpace,
  { numbers, keys, places }: Grounds,
): MatchEvidence | undefined {
  const likeness = compareNames(wanted.name, offered.name);
  const hasKey = shareNumber(keys, wanted, offered);
  if (likeness === 'different' && !hasKey) return undefined;
  const [storey, building, department] = [
    places.storey(wanted, offered),
    places.building(wanted, offered),
    places.department(wanted, offered),
  ];
  const hasName = namesAgree(likeness);
  const hasType = typesAgree(wanted, offered);
  // Numbers may start again on each storey and in each building.
  const isElsewhere = storey === false || building === false;
  const hasNumber = shareNumber(numbers, wanted, offered) && (!isElsewhere || numbers?.isUnique(wanted) === true);
  const isUntranslated = likeness === 'unrelated' && isLatin(wanted) !== isLatin(offered);
  const isKindred = (likeness === 'kindred' || isUntranslated) && areAreasNear(wanted, offered);
  const hasAnyTie = hasKey || hasNumber || hasName || hasType || isKindred;
  if (!hasAnyTie) return undefined;

  const { label } = wanted.name;
  const labels = label && offered.name.label ? label === offered.name.label : undefined;
  const numberWeight = hasName || hasType ? WEIGHTS.number : WEIGHTS.numberAlone;
  const forIt =
    NAME_WEIGHTS[likeness] +
    (hasKey ? WEIGHTS.key : 0) +
    (hasNumber ? numberWeight : 0) +
    (hasType ? (hasName ? WEIGHTS.sameType : WEIGHTS.type) : 0);
  const circumstances =
    WEIGHTS.place * (signOf(storey) + signOf(building) + signOf(department)) +
    WEIGHTS.label * signOf(labels) -
    (offered.space.partOf ? WEIGHTS.part : 0);

  const areStrangers = likeness === 'unrelated' && !hasType;
  const isSureByNumber = hasNumber && (!areStrangers || !!numbers?.isConfirmed);
  const doubts = [
    { applies: hasNumber, reason: 'they have nothing in common except their number' },
    { applies: isUntranslated && !hasType, reason: 'their names are in different scripts, and one is not known' },
    { applies: !hasName && !hasType, reason: 'their names are only similar' },
    { applies: building === false, reason: 'the space is in another building' },
    { applies: department === false, reason: 'the space is in another department' },
  ];
  const doubt = hasKey || isSureByNumber ? undefined : doubts.find(({ applies }) => applies)?.reason;
  const shared = {
    id: hasKey,
    number: hasNumber,
    name: hasName,
    type: hasType && !hasName,
    storey,
    building,
    department,
  };
  return {
    weight: Math.max(1, forIt + circumstances) * (doubt ? WEIGHTS.doubtful : 1),
    by: Object.entries(shared)
      .flatMap(([what, holds]) => (holds ? what : []))
      .join(', '),
    doubt,
  };
}
