import { addsUpTo, type RowFacts } from '../../evidence/row.ts';

/** The running sums of the lines so far, net and with the grossing that has been found. */
export class RunningSums {
  readonly lines: RowFacts[] = [];
  readonly #net = [0];
  readonly #gross = [0];
  /** The numbers of lines after which a group may start. */
  readonly starts = [0];

  add(row: RowFacts): void {
    this.lines.push(row);
    this.#net.push((this.#net.at(-1) ?? 0) + (row.area ?? 0));
    this.#gross.push((this.#gross.at(-1) ?? 0) + (row.area ?? 0));
  }

  /** Adds an area that is no line: a repeat to both sums, or grossing to the gross sum alone. */
  grow(area: number, isNet: boolean): void {
    for (const sums of isNet ? [this.#net, this.#gross] : [this.#gross]) sums.push((sums.pop() ?? 0) + area);
  }

  /** Records that a group may start here. */
  mark(): void {
    if (this.starts.at(-1) !== this.lines.length) this.starts.push(this.lines.length);
  }

  since(start: number, basis: 'net' | 'gross'): number {
    const sums = basis === 'net' ? this.#net : this.#gross;
    return (sums.at(-1) ?? 0) - (sums[start] ?? 0);
  }

  /** The nearest start from which the lines add up to the row. */
  startOf(row: RowFacts, basis: 'net' | 'gross'): number | undefined {
    for (let at = this.starts.length - 1; at >= 0; at--) {
      const start = this.starts[at] ?? 0;
      if (start < this.lines.length && addsUpTo(this.since(start, basis), row, this.lines.length - start)) return start;
      if (this.since(start, basis) > (row.stated ?? 0) + 1) break;
    }
    return undefined;
  }
}
