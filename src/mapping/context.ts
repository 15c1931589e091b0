import type { Findings } from '../findings/findings.ts';
import type { StatedTotal } from '../program/stated-total.ts';
import type { Tree } from '../program/tree.ts';
import type { Workbook } from '../workbook/workbook.ts';
import type { Notation } from './cells/notation.ts';

import type { Mapping } from './language/parse-mapping.ts';
import type { Ledger } from './ledger.ts';
import type { Entries } from './tables/entries.ts';

/** Entries are made first. Then, in this order, they are linked, given their figures, and checked against totals. */
export const STAGES = ['links', 'typeFigures', 'figures', 'composition', 'totals', 'summaries', 'closing'] as const;
export type Stage = (typeof STAGES)[number];

/** What applying one mapping to one workbook works on. */
export interface Context {
  mapping: Mapping;
  workbook: Workbook;
  tree: Tree;
  entries: Entries;
  scenarios: string[];
  findings: Findings;
  ledger: Ledger;
  totals: StatedTotal[];

  /** The columns whose decimal mark was guessed, until a sum confirms it or the doubt is reported. */
  guesses: Set<Notation>;
  defer(stage: Stage, work: () => void): void;
}
