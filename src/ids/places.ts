import type { Measure } from '../support/units.ts';

/**
 * Where exports keep a measure. IDS has no "or": each of these sets that a space has must hold one of the names, and
 * every value that is found must be within the bounds.
 */
export interface PropertyPlaces {
  measure: Measure;
  sets: string[];
  names: string[];
}

/** The standard's sets, Revit's own, and the unnamed quantities of Renga. */
const SETS = ['Qto_SpaceBaseQuantities', 'BaseQuantities', 'PSet_Revit_Dimensions', 'Dimensions', ''];

export const NET_AREAS: PropertyPlaces = {
  measure: 'area',
  sets: [...SETS, 'GSA Space Areas'],
  names: ['NetFloorArea', 'Area', 'GSA BIM Area'],
};

/** Some exports have only the gross area. It is never the smaller, so it may be held to a minimum with the net one. */
export const AREAS: PropertyPlaces = { ...NET_AREAS, names: [...NET_AREAS.names, 'GrossFloorArea'] };

export const HEIGHTS: PropertyPlaces = {
  measure: 'length',
  sets: SETS,
  names: ['Height', 'NominalHeight', 'Unbounded Height'],
};
