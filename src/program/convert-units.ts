import { type AreaUnit, convertUnit, type Measure, unitOf } from '../support/units.ts';
import { measureOfProperty } from './known-properties.ts';
import type { Program } from './schema.ts';
import { entriesOf } from './tree.ts';

/** The fields that hold an area or a length. */
const MEASURES: Partial<Record<string, Measure>> = {
  unitArea: 'area',
  width: 'length',
  length: 'length',
  height: 'length',
  elevation: 'length',
  distance: 'length',
};

export function measureOf(owner: object, field: string): Measure | undefined {
  const isBound = field === 'exactly' || field === 'minimum' || field === 'maximum';
  return isBound && 'property' in owner ? measureOfProperty(String(owner.property)) : MEASURES[field];
}

export function convertUnits(original: Program, areaUnit: AreaUnit): Program {
  if (original.areaUnit === areaUnit) return original;
  // JSON, unlike structuredClone, separates the values that lines share with their type.
  const program: Program = JSON.parse(JSON.stringify(original));
  const convert = (sourced: { value?: unknown } | undefined, measure: Measure | undefined): void => {
    if (!measure || typeof sourced?.value !== 'number') return;
    sourced.value = convertUnit(sourced.value, unitOf(measure, original.areaUnit), unitOf(measure, areaUnit));
  };
  for (const owner of [program.project, ...entriesOf(program)]) {
    for (const [field, value] of Object.entries(owner)) convert(value as object, measureOf(owner, field));
    for (const { unitArea, grossing = [] } of owner.figures ?? []) {
      for (const area of [unitArea, ...grossing.filter(({ kind }) => kind === 'allowance')]) convert(area, 'area');
    }
  }
  return { ...program, areaUnit };
}
