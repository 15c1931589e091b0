import type { Findings } from '../findings/findings.ts';
import type { Model } from '../program/model.ts';
import type { StatedTotal } from '../program/stated-total.ts';
import type { AreaUnit } from '../support/units.ts';
import type { Workbook } from '../workbook/workbook.ts';
import type { Mapping } from './language/parse-mapping.ts';
import type { Ledger } from './ledger.ts';

/** A program, with what is known of how it was read. */
export interface Reading {
  model: Model;
  findings: Findings;
  /** Absent where the input was a stored program. */
  sheets?: {
    mapping: Mapping;
    /** The mapping's text, if it was inferred. */
    inferred?: string;
    workbook: Workbook;
    ledger: Ledger;
    totals: StatedTotal[];
    /** The unit of the stated totals, whatever the program has been converted to. */
    areaUnit: AreaUnit;
  };
}
