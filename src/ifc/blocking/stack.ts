import type { Location } from '../../program/locations.ts';
import { levelsOf } from '../../values/levels.ts';
import { type Box, up } from './boxes.ts';

export interface Storey {
  location: Location;
  boxes: Box[];
  /** The same boxes, by department. */
  departments: Box[][];
  /** That of its tallest room. */
  height: number;
  z: number;
}

/** In metres, between a ceiling and the floor above. */
const FLOOR_DEPTH = 1;

const elevationOf = ({ location }: Storey): number | undefined => location.environment?.elevation?.value;

/** Sorts the items that have a rank among the places that they hold. The others stay where they are. */
function sortedWhereKnown<T>(items: T[], rankOf: (item: T) => number | undefined): T[] {
  const isKnown = (item: T): boolean => rankOf(item) !== undefined;
  const known = items.filter(isKnown).sort((a, b) => (rankOf(a) ?? 0) - (rankOf(b) ?? 0));
  let next = 0;
  return items.map((item) => (isKnown(item) ? (known[next++] ?? item) : item));
}

/** Gives a building's storeys their `z`, and returns them from the bottom up. A stated elevation outranks a name. */
export function stack(storeys: Storey[], metre: number): Storey[] {
  const levels = levelsOf(storeys.map(({ location }) => location.environment?.name.value ?? ''));
  const levelOf = new Map(storeys.map((storey, index) => [storey, levels[index]]));
  const byName = sortedWhereKnown(storeys, (storey) => levelOf.get(storey));
  const ordered = sortedWhereKnown(byName, elevationOf);

  // The stack grows both ways from the lowest stated elevation, or else from the ground.
  const firstStated = ordered.findIndex((storey) => elevationOf(storey) !== undefined);
  const ground = ordered.findLastIndex((storey) => (levelOf.get(storey) ?? 0) < 0) + 1;
  const base = firstStated < 0 ? ground : firstStated;
  const rising = ordered.slice(base);
  stackUpwards(rising, FLOOR_DEPTH * metre);
  let floor = rising[0]?.z ?? 0;
  for (const storey of ordered.slice(0, base).reverse()) {
    storey.z = -up(storey.height + FLOOR_DEPTH * metre - floor);
    floor = storey.z;
  }
  return ordered;
}

function stackUpwards(storeys: Storey[], floorDepth: number): void {
  // A storey without an elevation stays under the next that has one.
  const limits = new Map<Storey, number>();
  let limit = Infinity;
  for (const storey of storeys.toReversed()) {
    limit = elevationOf(storey) ?? limit;
    limits.set(storey, limit);
  }
  let below: Storey | undefined;
  let roof = -Infinity;
  for (const storey of storeys) {
    const [onTop, next] = [below ? up(roof + floorDepth) : 0, limits.get(storey) ?? Infinity];
    storey.z = elevationOf(storey) ?? (onTop < next ? onTop : up(((below?.z ?? 0) + next) / 2));
    roof = Math.max(roof, storey.z + storey.height);
    below = storey;
  }
}
