import { formatNumber } from './text.ts';

/** Each unit's size in metres or square metres. */
export const UNITS = {
  m2: { measure: 'area', size: 1, symbol: 'm²' },
  ft2: { measure: 'area', size: 0.09290304, symbol: 'ft²' },
  ha: { measure: 'area', size: 10_000, symbol: 'ha' },
  acre: { measure: 'area', size: 4046.8564224, symbol: 'acres' },
  m: { measure: 'length', size: 1, symbol: 'm' },
  cm: { measure: 'length', size: 0.01, symbol: 'cm' },
  mm: { measure: 'length', size: 0.001, symbol: 'mm' },
  ft: { measure: 'length', size: 0.3048, symbol: 'ft' },
  in: { measure: 'length', size: 0.0254, symbol: 'in' },
} as const;

export type Unit = keyof typeof UNITS;
export type Measure = 'area' | 'length';

export const AREA_UNITS = ['m2', 'ft2'] as const;
export type AreaUnit = (typeof AREA_UNITS)[number];

export const isAreaUnit = (unit: Unit | undefined): unit is AreaUnit => unit === 'm2' || unit === 'ft2';

/** A program's lengths follow its area unit. */
export const unitOf = (measure: Measure, areaUnit: AreaUnit): Unit =>
  measure === 'area' ? areaUnit : areaUnit === 'm2' ? 'm' : 'ft';

/** Figures that differ by less are equal but for the arithmetic of floating point. */
export const FLOAT_ERROR = 1e-6;

/** A double has 15 to 17 digits, of which arithmetic spoils the last few. */
const SOUND_DIGITS = 13;

/** Drops the noise of binary arithmetic, so that 0.1 + 0.2 is written 0.3. */
export function tidy(value: number): number {
  // Most figures have at most seven digits before the point and six after, and are spared the slow `toPrecision`.
  const isShort = Number.isInteger(value) || (Math.abs(value) < 1e7 && Math.round(value * 1e6) / 1e6 === value);
  return isShort ? value + 0 : Number(value.toPrecision(SOUND_DIGITS));
}

/** Rounds to four decimals, since a sum of many figures has more noise than `tidy` drops. */
export const roundedTotal = (value: number): number => tidy(Math.round(value * 1e4) / 1e4);

export const convertUnit = (value: number, from: Unit, to: Unit): number =>
  from === to ? value : tidy((value * UNITS[from].size) / UNITS[to].size);

export const formatArea = (value: number, unit: AreaUnit): string =>
  `${formatNumber(Number(value.toFixed(2)))} ${UNITS[unit].symbol}`;
