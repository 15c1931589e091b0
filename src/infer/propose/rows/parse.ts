import type { Role } from '../../../mapping/cells/row.ts';
import type { DraftSource } from '../../evidence/column.ts';
import type { RowFacts } from '../../evidence/row.ts';
import { THRESHOLDS } from '../../weights.ts';
import type { Looks } from './looks.ts';

/** What a row is taken for. */
export interface RowVerdict {
  role: Role;
  level?: number;
  /** What a total covers, where the engine would not find it. */
  of?: 'below' | 'table';
  /** A total inside its label, and the field that it is the total of. */
  inText?: 'area' | 'quantity';
  /** The condition that tells such rows, where neither their text nor their shape does. */
  when?: DraftSource;
  /** How much speaks for it being a sum that adds up. */
  evidence?: number;
}

/** One way to decide the rows that arithmetic and looks leave open. */
export interface Strategy {
  sumsAbove: boolean;
  /** Takes weak sums too, in case they form a pattern. */
  isCredulous: boolean;
  /** Takes a row that looks like a total for one, although it does not add up. */
  wrongTotals: boolean;
}

/** The roles that one strategy gives the rows of a table. */
export class Parse {
  readonly rows: RowFacts[];
  readonly looks: Looks;
  readonly strategy: Strategy;
  readonly verdicts: (RowVerdict | undefined)[] = [];
  /** The lines over which a sum came out right. */
  readonly confirmed = new Set<RowFacts>();
  readonly wrongTotals: RowFacts[] = [];
  /** Rows with a number that nothing explains, which are left out. */
  readonly unexplained: RowFacts[] = [];
  /** A sum was turned down that a credulous strategy would take. */
  hasNearMiss = false;

  constructor(rows: RowFacts[], looks: Looks, strategy: Strategy) {
    this.rows = rows;
    this.looks = looks;
    this.strategy = strategy;
  }

  roleOf(row: RowFacts | undefined): Role | undefined {
    return row && this.verdicts[row.at]?.role;
  }

  set(row: RowFacts, role: Role, more?: Omit<RowVerdict, 'role'>): void {
    this.verdicts[row.at] = role === 'line' && !more ? LINE : { role, ...more };
  }

  /** Whether a sum with this much evidence is taken. */
  isConvincedBy(evidence: number): boolean {
    return evidence > (this.strategy.isCredulous ? -THRESHOLDS.credulity : 0);
  }

  /** Remembers if only a credulous strategy would take a sum with this much evidence. */
  noteNearMiss(evidence: number): void {
    if (evidence <= 0 && evidence > -THRESHOLDS.credulity) this.hasNearMiss = true;
  }

  get lines(): RowFacts[] {
    return this.rows.filter((row) => this.roleOf(row) === 'line');
  }
}

const LINE: RowVerdict = { role: 'line' };
