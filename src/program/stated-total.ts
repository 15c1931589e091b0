import type { Place } from '../support/address.ts';
import type { SumOf } from './tree.ts';

/** A figure that the sheet states and that the program gives too, with both values in the program's unit. */
export interface StatedTotal {
  place: Place;
  label: string;
  scenario: string;
  measure: SumOf;
  stated: number;
  computed: number;
  /** Half the last digit that the cell shows. */
  tolerance: number;
  /** What the rounding of exported rows can add to that. */
  slack: number;
  /** How `computed` came about, to be followed by it: "rows 25-26 add up to". */
  basis: string;
  /** The likely reason for a difference, where it shows. */
  cause?: string;
}

type Compared = Pick<StatedTotal, 'stated' | 'computed' | 'tolerance' | 'slack'>;

/** Adding in another order than the sheet did can change a sum by this share. */
const RELATIVE_FLOAT_ERROR = 1e-9;

export function agreement({ stated, computed, tolerance, slack }: Compared): 'exact' | 'rounded' | 'differs' {
  const gap = Math.abs(stated - computed) - RELATIVE_FLOAT_ERROR * Math.max(1, Math.abs(stated));
  return gap <= tolerance ? 'exact' : gap <= tolerance + slack ? 'rounded' : 'differs';
}
