import type { Findings } from '../findings/findings.ts';
import type { Mapping } from '../mapping/language/parse-mapping.ts';
import type { Ledger } from '../mapping/ledger.ts';
import type { Model } from '../program/model.ts';
import type { StatedTotal } from '../program/stated-total.ts';
import type { AreaUnit } from '../support/units.ts';
import type { Workbook } from '../workbook/workbook.ts';
import type { Review } from './review.ts';

/** A program, with what is known of how it was read. */
export interface Reading {
  model: Model;
  findings: Findings;
  review: Review;
  /** Absent where the input was a stored program. */
  sheets?: {
    mapping: Mapping;
    isInferred: boolean;
    /** The text of `mapping.yaml`: the draft, or the mapping that answers have amended. */
    written?: string;
    workbook: Workbook;
    ledger: Ledger;
    totals: StatedTotal[];
    /** The unit of the stated totals, whatever the program has been converted to. */
    areaUnit: AreaUnit;
  };
}
