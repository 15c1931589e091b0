import type { Row } from '../../mapping/cells/row.ts';
import type { Trace } from '../../mapping/trace.ts';
import type { Environment } from '../../program/schema.ts';
import type { Tree } from '../../program/tree.ts';
import { groupBy } from '../../support/collections.ts';
import type { AuditedRow } from './rows.ts';

/** The lines over which one of the sheet's own totals came out right. */
interface Sum {
  lines: Environment[];
  /** The row that states it, unless that is in a summary which was not read. */
  by?: Row;
}

/** Which lines the sheet's own totals vouch for. */
export class Confirmations {
  readonly sums: Sum[];
  readonly #byRow = new Map<Row | undefined, Sum>();
  readonly #widest = new Map<Environment | undefined, Sum>();

  constructor(tree: Tree, { confirmations }: Trace, isSummarized: boolean) {
    const linesIn = (each: Environment): Environment[] =>
      tree.isGroup(each) ? [each, ...[...tree.childrenOf(each.id)].flatMap(linesIn)] : [each];
    this.sums = confirmations
      .filter(({ scenario }) => scenario === tree.program.scenario)
      .map(({ lines, by }) => ({ lines: [...new Set(lines.flatMap(linesIn))], by }));
    if (isSummarized) this.sums.push({ lines: tree.program.environments });
    for (const sum of this.sums) {
      sum.lines = sum.lines.filter((line) => tree.isLine(line) || line.kind === 'suite');
      this.#byRow.set(sum.by, sum);
      for (const line of sum.lines) {
        if (sum.lines.length > (this.#widest.get(line)?.lines.length ?? 0)) this.#widest.set(line, sum);
      }
    }
  }

  /** Whether totals cover every line that has an area. */
  coverAll(lines: AuditedRow[]): boolean {
    return lines.some(({ area }) => area > 0) && lines.every(({ area, line }) => area === 0 || this.#widest.has(line));
  }

  /** Over how many lines the total in this row came out right. */
  linesSummedBy(row: Row): number {
    return this.#byRow.get(row)?.lines.length ?? 0;
  }

  /** Whether one total takes in lines of each of these blocks. */
  areAddedUp(blocks: AuditedRow[][]): boolean {
    const sums = new Set(blocks.map((rows) => this.#widest.get(rows.find(({ area }) => area > 0)?.line)));
    return sums.size === 1 && !sums.has(undefined);
  }

  /** Whether a summary on another sheet counts these lines. */
  areCountedElsewhere(rows: AuditedRow[]): boolean {
    const { line, sheet } = rows.find(({ area }) => area > 0) ?? {};
    return !!line && this.sums.some(({ by, lines }) => by?.band.sheet !== sheet && lines.includes(line));
  }

  /**
   * The rows that no total adds to other lines. The subtotal of a block says that its rows belong together, but not
   * that the block belongs to the program.
   */
  unvouched(rows: AuditedRow[]): AuditedRow[] {
    const bySum = groupBy(rows, ({ line }) => this.#widest.get(line));
    const isAlone = (sum: Sum | undefined): boolean => {
      const own = new Set(bySum.get(sum)?.map(({ line }) => line));
      return !sum || sum.lines.every((line) => own.has(line) || !line.figures?.some(({ unitArea }) => unitArea));
    };
    const alone = new Set([...bySum.keys()].filter(isAlone));
    return rows.filter(({ line }) => alone.has(this.#widest.get(line)));
  }
}
