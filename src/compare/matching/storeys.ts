import type { Storey } from '../../design/design.ts';
import type { Environment } from '../../program/schema.ts';
import { ascending, getOrAdd, groupBy, isDefined, maxBy, sumBy, unique } from '../../support/collections.ts';
import { memoized } from '../../support/memo.ts';
import { fold } from '../../support/text.ts';
import { levelsOf } from '../../values/levels.ts';
import { type OfferedSpace, type WantedRoom, wholeName } from './sides.ts';

/** The storeys of a room and a space that are surely each other, since no other has their name. */
interface Landmark {
  mine: Environment;
  theirs: Storey;
}

function landmarks(wanted: WantedRoom[], offered: OfferedSpace[]): Landmark[] {
  const spaces = groupBy(offered, wholeName);
  return [...groupBy(wanted, wholeName)].flatMap(([name, [room, ...twins]]) => {
    const [space, ...others] = spaces.get(name) ?? [];
    const [mine, theirs] = [room?.storey, space?.space.storey];
    return mine && theirs && twins.length + others.length === 0 ? { mine, theirs } : [];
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

/** "Mine" is the program's and "theirs" the model's. Storeys are the same by their names, else by their levels, else by the rooms that they have in common. */
export function storeyTest(
  wanted: WantedRoom[],
  offered: OfferedSpace[],
): (mine: Environment, theirs: Storey) => boolean | undefined {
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
      const rooms = sumBy(known, (each) => Number(shifted(myLevel(each.mine), by) === theirLevel(each.theirs)));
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
        known.filter((each) => each.mine === one),
        (each) => each.theirs,
      );
      return maxBy(met, ([, pairs]) => pairs.length)?.[0];
    });
    return commonest && commonest === other;
  };
}
