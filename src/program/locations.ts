import { getOrAdd } from '../support/collections.ts';
import { globalId } from './identity.ts';
import type { Room } from './rooms.ts';
import { type Environment, PLACE_KINDS } from './schema.ts';
import type { Tree } from './tree.ts';

type PlaceKind = (typeof PLACE_KINDS)[number];

/** A site, building or storey of the outputs. Those need all three, so the ones that the source lacks are filled in. */
export interface Location {
  kind: PlaceKind;
  key: string;
  globalId: string;
  name: string;
  /** Absent for a placeholder. */
  environment?: Environment;
  parent?: Location;
  rooms: Room[];
}

export const UNASSIGNED = 'Unassigned';

/** The locations of a program, each listed after the one that it lies in. */
export function locationsOf(tree: Tree, rooms: Room[], projectName: string): Location[] {
  const { project, environments } = tree.program;
  const locations = new Map<string, Location>();
  const add = (kind: PlaceKind, key: string, name: string, parent?: Location, environment?: Environment): Location =>
    getOrAdd(locations, key, () => ({
      kind,
      key,
      globalId: globalId(project.id, key),
      name,
      environment,
      parent,
      rooms: [],
    }));

  /** The location of a kind at or under `outer`. */
  const reach = (kind: PlaceKind, outer: Location | undefined): Location | undefined => {
    if (kind === 'precinct' || (outer && PLACE_KINDS.indexOf(outer.kind) >= PLACE_KINDS.indexOf(kind))) return outer;
    const parent = reach(PLACE_KINDS[PLACE_KINDS.indexOf(kind) - 1] ?? 'precinct', outer);
    const name = { site: project.address?.value ?? UNASSIGNED, building: projectName, storey: UNASSIGNED }[kind];
    return add(kind, `${parent?.key ?? ''}\n${kind}`, name, parent);
  };
  const locate = (environment: Environment | undefined): Location | undefined => {
    const kind = PLACE_KINDS.find((each) => each === environment?.kind);
    if (!environment || !kind) return undefined;
    const parent = reach(
      PLACE_KINDS[PLACE_KINDS.indexOf(kind) - 1] ?? 'precinct',
      locate(tree.get('environments', environment.parent)),
    );
    return add(kind, environment.id, environment.name.value, parent, environment);
  };

  const known = new Map(environments.map((environment) => [environment, locate(environment)]));
  for (const room of rooms) {
    const place = tree.inherited(room.line, 'place');
    reach('storey', place && known.get(place))?.rooms.push(room);
  }
  if (rooms.length === 0) reach('storey', undefined);
  return [...locations.values()];
}
