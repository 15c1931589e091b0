import type { Measure } from '../support/units.ts';

/** Areas and lengths are converted to the program's units. Other numbers are taken in the unit named here. */
type PropertyKind = Measure | 'number' | 'yes/no' | 'text';

/** The properties that have a meaning beyond their name: a kind of value, and mostly a place in standard IFC. */
export const KNOWN_PROPERTIES = {
  area: { kind: 'area' },
  width: { kind: 'length' },
  length: { kind: 'length' },
  height: { kind: 'length' },
  plenumHeight: { kind: 'length' },
  areaPerOccupant: { kind: 'area' },
  occupancyType: { kind: 'text' },
  peakOccupants: { kind: 'number' },
  outlook: { kind: 'yes/no' },
  external: { kind: 'yes/no' },
  public: { kind: 'yes/no' },
  accessible: { kind: 'yes/no' },
  illuminance: { kind: 'number', unit: 'lux' },
  artificialLighting: { kind: 'yes/no' },
  temperature: { kind: 'number', unit: '°C' },
  humidity: { kind: 'number', unit: '%' },
  airChanges: { kind: 'number', unit: 'per hour' },
  naturalVentilation: { kind: 'yes/no' },
  airConditioning: { kind: 'yes/no' },
  floorCovering: { kind: 'text' },
  wallCovering: { kind: 'text' },
  ceilingCovering: { kind: 'text' },
  skirting: { kind: 'text' },
  fireRisk: { kind: 'text' },
  fireExit: { kind: 'yes/no' },
  sprinklers: { kind: 'yes/no' },
  flammableStorage: { kind: 'yes/no' },
  climateChange: { kind: 'number', unit: 'kg' },
  waterConsumption: { kind: 'number', unit: 'm3' },
} as const satisfies Record<string, { kind: PropertyKind; unit?: string }>;

export type KnownProperty = keyof typeof KNOWN_PROPERTIES;

export const isKnownProperty = (name: string): name is KnownProperty => Object.hasOwn(KNOWN_PROPERTIES, name);

export const knownProperty = (name: string): { kind: PropertyKind; unit?: string } | undefined =>
  isKnownProperty(name) ? KNOWN_PROPERTIES[name] : undefined;

export function measureOfProperty(name: string): Measure | undefined {
  const kind = knownProperty(name)?.kind;
  return kind === 'area' || kind === 'length' ? kind : undefined;
}
