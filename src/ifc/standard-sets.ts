import { isKnownProperty, type KnownProperty, knownProperty } from '../program/known-properties.ts';
import type { Entry, NeedOf } from '../program/schema.ts';
import { append, unique } from '../support/collections.ts';
import { type IfcFile, ifcValue } from './ifc-file.ts';
import type { IfcSchema } from './schemas.ts';
import { label, real, typed, UNSET } from './step.ts';

export interface StandardValue {
  set: string;
  property: string;
}

/** A set, a property and its type. `{}` in the property stands for Min, Max or nothing. */
type Target = [set: string, property: string, type?: string];

const [COMMON, OCCUPANCY, LIGHTING, THERMAL, COVERING, FIRE] = [
  'Common',
  'OccupancyRequirements',
  'LightingRequirements',
  'ThermalRequirements',
  'CoveringRequirements',
  'FireSafetyRequirements',
].map((name) => `Pset_Space${name}`) as [string, string, string, string, string, string];
const IMPACT = 'Pset_EnvironmentalImpactIndicators';

const STANDARD_PLACES: Partial<Record<KnownProperty, Target>> = {
  height: [OCCUPANCY, 'MinimumHeadroom', 'IFCLENGTHMEASURE'],
  areaPerOccupant: [OCCUPANCY, 'AreaPerOccupant', 'IFCAREAMEASURE'],
  occupancyType: [OCCUPANCY, 'OccupancyType'],
  peakOccupants: [OCCUPANCY, 'OccupancyNumberPeak', 'IFCCOUNTMEASURE'],
  outlook: [OCCUPANCY, 'IsOutlookDesirable'],
  external: [COMMON, 'IsExternal'],
  public: [COMMON, 'PubliclyAccessible'],
  accessible: [COMMON, 'HandicapAccessible'],
  illuminance: [LIGHTING, 'Illuminance', 'IFCILLUMINANCEMEASURE'],
  artificialLighting: [LIGHTING, 'ArtificialLighting'],
  temperature: [THERMAL, 'SpaceTemperature{}', 'IFCTHERMODYNAMICTEMPERATUREMEASURE'],
  humidity: [THERMAL, 'SpaceHumidity{}', 'IFCRATIOMEASURE'],
  airChanges: [THERMAL, 'MechanicalVentilationRate', 'IFCCOUNTMEASURE'],
  naturalVentilation: [THERMAL, 'NaturalVentilation'],
  airConditioning: [THERMAL, 'AirConditioning'],
  floorCovering: [COVERING, 'FloorCovering'],
  wallCovering: [COVERING, 'WallCovering'],
  ceilingCovering: [COVERING, 'CeilingCovering'],
  skirting: [COVERING, 'SkirtingBoard'],
  plenumHeight: [COVERING, 'ConcealedCeilingOffset', 'IFCNONNEGATIVELENGTHMEASURE'],
  fireRisk: [FIRE, 'FireRiskFactor'],
  fireExit: [FIRE, 'FireExit'],
  sprinklers: [FIRE, 'SprinklerProtection'],
  flammableStorage: [FIRE, 'FlammableStorage'],
  climateChange: [IMPACT, 'ClimateChangePerUnit', 'IFCMASSMEASURE'],
  waterConsumption: [IMPACT, 'WaterConsumptionPerUnit', 'IFCVOLUMEMEASURE'],
};

/** Where a schema differs from IFC4: another name for a set or a property, or `null` where it has none. */
const DIFFERENCES: Record<IfcSchema, Record<string, string | null>> = {
  IFC4: {},
  IFC4X3: {
    [LIGHTING]: 'Pset_SpaceLightingDesign',
    [THERMAL]: 'Pset_SpaceHVACDesign',
    SpaceTemperature: 'TemperatureSetPoint',
    SpaceTemperatureMin: 'TemperatureMin',
    SpaceTemperatureMax: 'TemperatureMax',
    SpaceHumidity: 'HumiditySetPoint',
    SpaceHumidityMin: 'HumidityMin',
    SpaceHumidityMax: 'HumidityMax',
    MechanicalVentilationRate: null,
  },
  IFC2X3: {
    [COVERING]: COMMON,
    [IMPACT]: null,
    IsExternal: null,
    SpaceTemperature: null,
    SpaceHumidityMin: null,
    SpaceHumidityMax: null,
    ConcealedCeilingOffset: null,
  },
};

/** Every name under which one of the schemas keeps a known property. */
export function standardNamesOf(property: string): string[] {
  const pattern = isKnownProperty(property) ? STANDARD_PLACES[property]?.[1] : undefined;
  const names = pattern ? unique(['', 'Min', 'Max'].map((ending) => pattern.replace('{}', ending))) : [];
  return names.flatMap((name) => [name, DIFFERENCES.IFC4X3[name] ?? []].flat());
}

export const countValue = (count: number): string => typed('IFCCOUNTMEASURE', String(Math.ceil(count)));

function valuesOf(file: IfcFile, need: NeedOf<'property'>, isItem: boolean): StandardValue[] {
  const target = isKnownProperty(need.property) ? STANDARD_PLACES[need.property] : undefined;
  const known = knownProperty(need.property);
  // A value in another unit than the standard's stays in our own set.
  const isStandardUnit = (need.unit ?? known?.unit)?.toLowerCase() === known?.unit?.toLowerCase();
  if (!target || !isStandardUnit || (target[0] === IMPACT) !== isItem) return [];
  const [set, pattern, type] = target;
  // The greatest height that a room may have is not its least headroom.
  const isMinimumOnly = pattern.startsWith('Minimum');
  const bounds = pattern.includes('{}')
    ? { '': need.exactly, Min: need.minimum, Max: need.maximum }
    : { '': need.exactly ?? need.minimum ?? (isMinimumOnly ? undefined : need.maximum) };

  return Object.entries(bounds).flatMap(([ending, bound]) => {
    const [setName, name] = [set, pattern.replace('{}', ending)].map((each) => {
      const other = DIFFERENCES[file.schema][each];
      return other === undefined ? each : other;
    });
    const value = bound?.value;
    const expected = type ? 'number' : known?.kind === 'text' ? 'string' : 'boolean';
    if (!setName || !name || value === undefined || typeof value !== expected) return [];
    if (typeof value === 'string')
      return { set: setName, property: file.sharedProperty(name, typed('IFCLABEL', label(value))) };
    if (typeof value === 'boolean' || !type)
      return { set: setName, property: file.sharedProperty(name, ifcValue(value)) };
    if (value < 0 && need.property !== 'temperature') return [];
    const isRatio = need.property === 'humidity';
    if (isRatio && value === 0) return [];
    const measure = isRatio && file.schema === 'IFC4X3' ? 'IFCPOSITIVERATIOMEASURE' : type;
    const number = type === 'IFCCOUNTMEASURE' ? countValue(value) : typed(measure, real(isRatio ? value / 100 : value));
    const unit =
      need.property === 'waterConsumption'
        ? file.shared('IFCSIUNIT', '*', '.VOLUMEUNIT.', UNSET, '.CUBIC_METRE.')
        : UNSET;
    return { set: setName, property: file.sharedProperty(name, number, unit) };
  });
}

/** The standard sets that hold an entry's needs, joined with the values in `own`. A property that is in both keeps the first. */
export function standardSets(
  file: IfcFile,
  entry: Entry,
  own: (StandardValue & { name: string })[],
  isItem = false,
): Map<string, string[]> {
  const sets = new Map<string, string[]>();
  for (const { set, property } of own) append(sets, set, property);
  const seen = new Set<string>();
  for (const need of file.model.needsOf(entry)) {
    if (need.kind !== 'property' || seen.has(need.property)) continue;
    seen.add(need.property);
    if (own.some(({ name }) => isKnownProperty(need.property) && STANDARD_PLACES[need.property]?.[1] === name))
      continue;
    for (const { set, property } of valuesOf(file, need, isItem)) append(sets, set, property);
  }
  return sets;
}
