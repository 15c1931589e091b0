import type { Scalar } from '../program/schema.ts';
import { append, unique } from '../support/collections.ts';

/** In metres, with z up. */
export interface Extent {
  min: number[];
  max: number[];
}

export interface Boundary {
  /** The element's number in the file; absent for an open side. */
  element?: number;
  kind: 'door' | 'opening' | 'wall' | 'stair' | 'ramp' | 'other';
}

export interface Furnishing {
  /** Its own name, its type's, and their tags. */
  names: string[];
  /** Its two sides in plan, the shorter first, then its height. */
  size?: number[];
}

/** A closed line in plan, in metres. */
export type Ring = [x: number, y: number][];

export interface Storey {
  name: string;
  /** In metres, in the coordinates of the spaces. */
  elevation: number;
  building?: string;
}

/** A space of an architect's model. Lengths are in metres. */
export interface Space {
  globalId: string;
  number?: string;
  name?: string;
  type?: string;
  /** The space that it is a part of. */
  partOf?: Space;
  /** It measures an area, as of a storey or a lease, and is no room. */
  isAreaPlan?: boolean;
  storey?: Storey;
  /** Its storey and its zones. */
  groups: string[];
  areaM2?: number;
  /** Where the area was found. */
  areaFrom?: string;
  height?: number;
  /** Where the height was found. */
  heightFrom?: string;
  extent?: Extent;
  /** Its footprint. A point is inside if an odd number of the rings go round it. */
  outline?: Ring[];
  /** By the name without case or spaces. */
  properties: Map<string, Scalar>;
  boundaries: Boundary[];
  contents: Furnishing[];
}

export interface Design {
  spaces: Space[];
  /** Whether the model has any furniture or equipment. Without, none can be missing. */
  isFurnished: boolean;
}

export const propertyKey = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

/** For each space, the others that share a door with it. */
export function doorsBetween({ spaces }: Design): Map<Space, Space[]> {
  const doorsOf = ({ boundaries }: Space): number[] =>
    boundaries.flatMap(({ kind, element }) => (kind === 'door' && element) || []);
  const sides = new Map<number, Space[]>();
  for (const space of spaces) for (const door of doorsOf(space)) append(sides, door, space);
  const beyond = (space: Space): Space[] => unique(doorsOf(space).flatMap((door) => sides.get(door) ?? []));
  return new Map(spaces.map((space) => [space, beyond(space).filter((other) => other !== space)]));
}
