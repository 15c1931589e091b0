import type { Model } from './model.ts';
import type { Entry } from './schema.ts';

/** How far a designed area may be from the programmed one where the program states no bounds. */
export const DEFAULT_TOLERANCE = 0.05;

export interface AreaBounds {
  minimum?: number;
  maximum?: number;
  stated: boolean;
}

/** The stated bounds, else the tolerance around the programmed area. */
export function areaBoundsOf(
  model: Model,
  entry: Entry,
  area: number | undefined,
  tolerance = DEFAULT_TOLERANCE,
): AreaBounds | undefined {
  const { minimum, maximum, exactly } = model.boundsOf(entry, 'area') ?? {};
  if (minimum || maximum) return { minimum: minimum?.value, maximum: maximum?.value, stated: true };
  const target = typeof exactly?.value === 'number' ? exactly.value : area;
  return target ? { minimum: target * (1 - tolerance), maximum: target * (1 + tolerance), stated: false } : undefined;
}
