import type { Findings } from '../findings/findings.ts';
import type { Mapping, Written } from '../mapping/language/parse-mapping.ts';
import type { Ledger } from '../mapping/ledger.ts';
import type { Model } from '../program/model.ts';
import type { StatedTotal } from '../program/stated-total.ts';
import type { AreaUnit } from '../support/units.ts';
import type { Workbook } from '../workbook/workbook.ts';
import type { Review } from './review.ts';

/** One of the best drafts that inference made of a workbook. */
export interface Finalist {
  /** What it reads, in an architect's words. */
  text: string;
  written: Written;
  /** Its score before and after it was applied, and what makes that up. */
  proposed: number;
  score: number;
  points: [sign: string, points: number][];
  /** Equal for drafts that give the same program. */
  print: string;
  /** It is likely enough to be asked about. */
  isRival: boolean;
}

/** A program, with what is known of how it was read. */
export interface Reading {
  model: Model;
  findings: Findings;
  review: Review;
  /** Absent where the input was a stored program. */
  sheets?: {
    mapping: Mapping;
    isInferred: boolean;
    finalists: Finalist[];
    /** The text of `mapping.yaml`: the draft, or the mapping that answers have amended. */
    written?: string;
    workbook: Workbook;
    ledger: Ledger;
    totals: StatedTotal[];
    /** The unit of the stated totals, whatever the program has been converted to. */
    areaUnit: AreaUnit;
  };
}
