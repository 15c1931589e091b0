import type { Scalar } from '../program/schema.ts';
import { isDefined } from '../support/collections.ts';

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
  /** Its own name, its type's, their tags, and last the words of its class and its predefined type. */
  names: string[];
  /** Its two sides in plan, the shorter first, then its height. */
  size?: number[];
  /** It belongs to the building or its services, as a door, a railing or a valve does. */
  isFabric?: true;
}

/** A bounded value. */
export interface BoundedValue {
  lower?: number;
  upper?: number;
  setPoint?: number;
}

/** One value, the values of an enumeration or a list, or a range. */
export type PropertyValue = Scalar | Scalar[] | BoundedValue;

/** A door, or an opening without one. */
export interface Passage extends Extent {
  kind: 'door' | 'opening';
}

/** A closed line in plan, in metres. The space lies to its left. */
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
  /** The names of its storey, its building, its zones, and the flat or suite that it is in. */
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
  properties: Map<string, PropertyValue>;
  boundaries: Boundary[];
  contents: Furnishing[];
}

export interface Design {
  spaces: Space[];
  /** Whether the model has any furniture or equipment. Without, none can be missing. */
  isFurnished: boolean;
  passages?: Passage[];
}

export const propertyKey = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

/** What a space gives for a property, as text: one value, those of an enumeration, or none. */
export function textsOf({ properties }: Space, propertyName: string): string[] {
  const property = properties.get(propertyKey(propertyName));
  if (property === undefined) return [];
  if (Array.isArray(property)) return property.map(String);
  if (typeof property !== 'object') return [String(property)];
  return [property.lower, property.setPoint, property.upper].filter(isDefined).map(String);
}
