import type { Storey } from '../../design/design.ts';
import type { Environment } from '../../program/schema.ts';
import { ascending, getOrAdd, groupBy, isDefined, maxBy, sumBy, unique } from '../../support/collections.ts';
import { memoized } from '../../support/memo.ts';
import { fold } from '../../support/text.ts';
import { levelsOf } from '../../values/levels.ts';
import { compareNames, namesAgree } from '../../values/name-likeness.ts';
import { parseRoomName } from '../../values/room-names.ts';
import { type OfferedSpace, type WantedRoom, wholeName } from './sides.ts';

/** Whether a room and a space are in the same place. Absent if either does not say. */
export type Agreement = boolean | undefined;

/** Which of the model's storeys, buildings and zones are which of the program's. */
export interface PlaceComparison {
  storey(wanted: WantedRoom, offered: OfferedSpace): Agreement;
  building(wanted: WantedRoom, offered: OfferedSpace): Agreement;
  department(wanted: WantedRoom, offered: OfferedSpace): Agreement;
  /** Texts that a room and a space share if they are in one place, from the narrowest place. */
  keys: ((side: WantedRoom | OfferedSpace) => string)[];
}

export function placesOf(wanted: WantedRoom[], offered: OfferedSpace[]): PlaceComparison {
  const departmentsCalled = lookAlikes(unique(wanted.flatMap(({ departments }) => departments)));
  const departmentsOf = memoized(({ groups }: OfferedSpace) => groups.flatMap(departmentsCalled));
  const buildingsCalled = lookAlikes(unique(wanted.flatMap(({ building }) => building ?? [])), true);
  const isOnStorey = storeyTest(wanted, offered);
  const myStoreys = unique(wanted.flatMap(({ storey }) => storey ?? []));
  const myStoreyFor = memoized(
    (storey: Storey) => myStoreys.find((each) => isOnStorey(each, storey))?.name.value ?? '',
  );
  const storeyKey = (side: WantedRoom | OfferedSpace): string =>
    'room' in side ? (side.storey?.name.value ?? '') : side.space.storey ? myStoreyFor(side.space.storey) : '';
  const departmentKey = (side: WantedRoom | OfferedSpace): string =>
    ('room' in side ? side.departments : departmentsOf(side)).map(({ name }) => fold(name.value)).sort()[0] ?? '';
  return {
    keys: [(side) => `${departmentKey(side)}\n${storeyKey(side)}`, departmentKey, storeyKey],
    storey: ({ storey }, { space }) => storey && space.storey && isOnStorey(storey, space.storey),
    building({ building }, { space }) {
      const named = buildingsCalled(space.storey?.building ?? '');
      return building && named.length > 0 ? named.includes(building) : undefined;
    },
    department({ departments }, each) {
      const named = departmentsOf(each);
      if (named.length === 0 || departments.length === 0) return undefined;
      // Being in the right department does not help a space that names the wrong part of it.
      const isPassedOver = (own: Environment): boolean =>
        !named.includes(own) && named.some(({ parent }) => parent === own.parent);
      return named.some((one) => departments.includes(one)) && !departments.some(isPassedOver);
    },
  };
}

/** The groups that a name of the model's means. With `byLabel`, "Haus A" is "Block A". */
function lookAlikes(groups: Environment[], byLabel = false): (text: string) => Environment[] {
  const byName = groupBy(groups, ({ name }) => fold(name.value));
  const byLabels = groupBy(groups, ({ name }) => parseRoomName(name.value).label);
  return memoized((text) => {
    const called = parseRoomName(text);
    const sharing = byLabels.get(called.label) ?? [];
    const likeness = ({ name }: Environment) => compareNames(parseRoomName(name.value), called);
    const candidates = [
      () => byName.get(fold(text)) ?? [],
      () => sharing.filter((group) => namesAgree(likeness(group)) && likeness(group) !== 'narrower'),
      () => sharing.filter((group) => likeness(group) === 'narrower'),
      () => (byLabel && called.label !== '' ? sharing : []),
    ];
    for (const find of candidates) {
      const found = find();
      if (found.length > 0) return found;
    }
    return [];
  });
}

/** Rooms and spaces that are surely each other, since no other has their name. */
function landmarks(wanted: WantedRoom[], offered: OfferedSpace[]): [Environment, Storey][] {
  const spaces = groupBy(offered, wholeName);
  return [...groupBy(wanted, wholeName)].flatMap(([name, [room, ...twins]]): [Environment, Storey][] => {
    const [space, ...others] = spaces.get(name) ?? [];
    const storey = space?.space.storey;
    return room?.storey && storey && twins.length + others.length === 0 ? [[room.storey, storey]] : [];
  });
}

/** Attics and roofs have levels far above this, which say nothing of how many storeys lie below them. */
const HIGHEST_COUNTED = 200;

const isCounted = (level: number | undefined): level is number =>
  Number.isInteger(level) && Number(level) <= HIGHEST_COUNTED;

function byStorey<T>(storeys: T[], nameOf: (storey: T) => string): Map<T, number | undefined> {
  const levels = levelsOf(storeys.map(nameOf));
  return new Map(storeys.map((storey, at) => [storey, levels[at]]));
}

/** A storey whose name gives no level has that of its height among the others. */
function levelsIn(storeys: Storey[]): (storey: Storey) => number {
  const named = byStorey(storeys, ({ name }) => name);
  const heights = ascending(storeys.map(({ elevation }) => elevation));
  const ground = heights.indexOf(maxBy(heights, (height) => -Math.abs(height)) ?? 0);
  const [anchor, level = 0] = [...named].find(([, each]) => isCounted(each)) ?? [];
  const shift = anchor ? level - heights.indexOf(anchor.elevation) : -ground;
  return memoized((storey) => named.get(storey) ?? heights.indexOf(storey.elevation) + shift);
}

/** Storeys are the same by their names, else by their levels, else by the rooms that they have in common. */
function storeyTest(wanted: WantedRoom[], offered: OfferedSpace[]): (mine: Environment, theirs: Storey) => Agreement {
  const mine = unique(wanted.flatMap(({ storey }) => storey ?? []));
  const theirs = unique(offered.flatMap(({ space }) => space.storey ?? []));
  const theirNames = new Set(theirs.map(({ name }) => fold(name)));
  const theirLevel = levelsIn(theirs);
  const myLevels = byStorey(mine, ({ name }) => name.value);
  const theirLevels = theirs.map(theirLevel);
  const myLevel = (storey: Environment): number | undefined => {
    const level = myLevels.get(storey);
    return isCounted(level) || theirLevels.some((each) => each === level) ? level : undefined;
  };
  const known = landmarks(wanted, offered);

  // One side may call the ground floor 1. That is possible only where it has no level 0.
  const numbered = mine.map(myLevel).filter(isDefined);
  const shifts = [0, ...(numbered.includes(0) ? [] : [-1]), ...(theirLevels.includes(0) ? [] : [1])];
  const shifted = (level: number | undefined, by: number): number | undefined =>
    isCounted(level) && level >= 0 ? level + by : level;
  const shift =
    maxBy(shifts, (by) => {
      const rooms = sumBy(known, ([one, other]) => Number(shifted(myLevel(one), by) === theirLevel(other)));
      const levels = sumBy(numbered, (level) => Number(theirLevels.includes(shifted(level, by) ?? level)));
      return rooms + levels;
    }) ?? 0;

  const usual = new Map<Environment, Storey | undefined>();
  return (one, other) => {
    if (theirNames.has(fold(one.name.value))) return fold(one.name.value) === fold(other.name);
    const level = shifted(myLevel(one), shift);
    if (level !== undefined) return level === theirLevel(other);
    const commonest = getOrAdd(usual, one, () => {
      const met = groupBy(
        known.filter(([storey]) => storey === one),
        ([, storey]) => storey,
      );
      return maxBy(met, ([, pairs]) => pairs.length)?.[0];
    });
    return commonest && commonest === other;
  };
}
