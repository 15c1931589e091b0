import { ownSpots, textOf } from '../mapping/layout/grid.ts';
import { GROSSING } from '../program/grossing.ts';
import type { Grossing } from '../program/schema.ts';
import { parseAmount } from '../values/amount.ts';
import { isJust, mentions } from '../values/vocabulary.ts';
import { amountOf, type Region } from './column.ts';
import { addsUpTo, type Row, strangeWordsIn } from './rows.ts';

/** The running sums of the lines so far, net and with the grossing that has been found. */
class Sums {
  readonly lines: Row[] = [];
  readonly #net = [0];
  readonly #gross = [0];
  /** The numbers of lines after which a group may start. */
  readonly starts = [0];

  add(row: Row): void {
    this.lines.push(row);
    this.#net.push((this.#net.at(-1) ?? 0) + (row.area ?? 0));
    this.#gross.push((this.#gross.at(-1) ?? 0) + (row.area ?? 0));
  }

  grow(area: number, isNet: boolean): void {
    for (const sums of isNet ? [this.#net, this.#gross] : [this.#gross]) sums.push((sums.pop() ?? 0) + area);
  }

  mark(): void {
    if (this.starts.at(-1) !== this.lines.length) this.starts.push(this.lines.length);
  }

  since(start: number, basis: 'net' | 'gross'): number {
    const sums = basis === 'net' ? this.#net : this.#gross;
    return (sums.at(-1) ?? 0) - (sums[start] ?? 0);
  }

  /** The nearest start from which the lines add up to the row. */
  startOf(row: Row, basis: 'net' | 'gross'): number | undefined {
    for (let at = this.starts.length - 1; at >= 0; at--) {
      const start = this.starts[at] ?? 0;
      if (start < this.lines.length && addsUpTo(this.since(start, basis), row, this.lines.length - start)) return start;
      if (this.since(start, basis) > (row.stated ?? 0) + 1) break;
    }
    return undefined;
  }
}

/** Goes down the rows, and finds the totals under their lines, the grossing steps and the repeats. */
export function findTotalsBelow(
  rows: Row[],
  region: Region,
  hasProducts: boolean,
  groupAt: (at: number) => string | undefined,
): void {
  const sums = new Sums();
  const boldLines = rows.filter((row) => row.bold && row.stated).length * 2 > rows.filter((row) => row.stated).length;
  /** Where the lines start that the row above speaks about, if it is a total or a factor. */
  let scope: number | undefined;
  let closed = 0;
  let group: string | undefined;

  for (const [at, row] of rows.entries()) {
    if (row.role === 'part' || row.role === 'ignore') continue;
    if (row.afterGap || !row.hasFigures || row.role === 'heading') sums.mark();
    if (row.role === 'heading' || (!row.hasFigures && !ratiosIn(row, region).length)) continue;

    const { label, stated, isProduct } = row;
    const isWorded = label.length < 80 && mentions(label, 'total');
    const isMarked = !row.isNamed || (row.bold && !boldLines) || (hasProducts && !isProduct) || row.sums === 'above';
    const speaksOf = (concept: 'net' | 'gross' | 'grossing'): boolean =>
      !isProduct && (isMarked || scope !== undefined || !hasProducts) && mentions(label, concept);
    const [net, gross] =
      stated && (isWorded || isMarked || speaksOf('net') || speaksOf('gross'))
        ? [sums.startOf(row, 'net'), sums.startOf(row, 'gross')]
        : [];
    const start = net ?? gross;
    const covers = start === undefined ? 0 : sums.lines.length - start;
    const isSum =
      covers > 0 &&
      (isWorded
        ? covers > 1 || !isProduct
        : covers > 1
          ? !isProduct || !row.isNamed || !!row.sums
          : !row.isNamed || !!row.sums || ((speaksOf('net') || speaksOf('gross')) && strangeWordsIn(label) === 0));
    const from = scope ?? closed;
    const step =
      isSum || (isProduct && !mentions(label, 'grossing'))
        ? undefined
        : grossingOf(row, rows[at + 1], region, sums, [from, 0], isMarked || scope !== undefined);

    if (isSum) {
      row.role = net === undefined ? 'gross' : 'total';
      if (covers > 1 || isWorded || row.sums) for (const line of sums.lines.slice(start)) line.isConfirmed = true;
      row.isConfirmed = true;
      scope = start;
    } else if (
      scope !== undefined &&
      row.quantity &&
      row.quantity > 1 &&
      (row.each ?? sums.since(scope, 'net')) === sums.since(scope, 'net') &&
      addsUpTo(row.quantity * sums.since(scope, 'net'), row) &&
      !isProduct &&
      Number.isInteger(row.quantity)
    ) {
      row.role = 'repeat';
      sums.grow((row.quantity - 1) * sums.since(scope, 'net'), true);
    } else if (step) {
      row.role = step.kind;
      sums.grow(step.added, false);
      scope = step.from;
    } else if (
      speaksOf('gross') &&
      rows[at - 1]?.role !== 'gross' &&
      (isWorded || isMarked || (stated ?? 0) > sums.since(from, 'net'))
    ) {
      row.role = 'gross';
      scope = from;
    } else if (
      isTotalByName(row, isWorded, sums.since(closed, 'net'), hasProducts) ||
      (row.sums === 'above' && !isProduct) ||
      (!row.isNamed && !label && !isProduct && row.stated)
    ) {
      row.role = 'total';
      scope ??= closed;
    } else if (scope !== undefined && stated && !ratiosIn(row, region).length && isBetweenNetAndGross(rows, at)) {
      row.role = 'allowance';
      sums.grow(stated, false);
    } else if (
      speaksOf('grossing') &&
      (ratiosIn(row, region).length > 0 || (scope !== undefined && (hasProducts || strangeWordsIn(label) === 0)))
    ) {
      const isArea = !!stated && stated > 5 && scope !== undefined && ratiosIn(row, region).length === 0;
      row.role = isArea ? 'allowance' : 'ignore';
      if (stated && stated > 5) sums.grow(stated, false);
    } else if (row.hasFigures) {
      const next = groupAt(row.at);
      if (scope !== undefined || (next && next !== group)) sums.mark();
      if (scope !== undefined) closed = sums.lines.length;
      [row.role, scope, group] = ['line', undefined, next ?? group];
      sums.add(row);
    }
  }
}

/** Bare figures between a net total and a gross one are what makes the difference, whatever they are called. */
function isBetweenNetAndGross(rows: Row[], at: number): boolean {
  const above = rows.slice(Math.max(0, at - 12), at).findLast(({ role }) => role === 'total' || role === 'line');
  const below = rows
    .slice(at, at + 12)
    .find(
      ({ label, isProduct }) => isProduct || (['total', 'net', 'gross'] as const).some((word) => mentions(label, word)),
    );
  const says = (row: Row | undefined, word: 'net' | 'gross'): boolean =>
    !!row && !row.isProduct && mentions(row.label, word);
  return (
    above?.role === 'total' && says(above, 'net') && below !== rows[at] && says(below, 'gross') && !says(below, 'net')
  );
}

/** A total that does not add up is still a total if its name leaves no doubt; a room may have the word in its name. */
function isTotalByName(
  { label, stated = 0, isProduct, isNamed, bold }: Row,
  isWorded: boolean,
  run: number,
  hasProducts: boolean,
): boolean {
  if (!isWorded)
    return (
      !isProduct &&
      mentions(label, 'net') &&
      stated > run / 2 &&
      run > 0 &&
      (mentions(label, 'area') || isJust(label, 'net'))
    );
  if (isJust(label, 'total') || !isNamed) return true;
  const isPlain = strangeWordsIn(label) < 2 || bold || isJust(label.split(' ').at(-1) ?? '', 'total');
  return (
    !isProduct &&
    (hasProducts || (isPlain && (stated > run / 2 || strangeWordsIn(label) === 0 || /[計计]$/.test(label))))
  );
}

/** The percentages and small multipliers in a row's cells and in its label. */
function ratiosIn({ at, label, stated }: Row, { rows }: Region): number[] {
  const inLabel =
    /\d+(?:[.,]\d+)? ?%|\b[1-4][.,]\d{1,2}\b/.exec(label.slice(1, 200).replace(/^[\d.]+/, ''))?.[0] ??
    /^\d+ ?%/.exec(label)?.[0];
  const cells = ownSpots(rows[at]?.spots ?? []).map((spot) => ({ amount: amountOf(spot), text: textOf(spot) }));
  const isRatio = ({ amount, text }: (typeof cells)[number]): boolean =>
    !!amount && (amount.suffix === '%' || (amount.value > 0 && amount.value < 5 && /[.,]/.test(text) && !amount.unit));
  const ratios = [
    ...cells.filter(isRatio).map(({ amount }) => amount?.value),
    inLabel ? parseAmount(inLabel, '.')?.value : undefined,
  ];
  return stated !== undefined || inLabel || cells.length > 1 ? ratios.filter((ratio): ratio is number => !!ratio) : [];
}

const KINDS = ['factor', 'markup', 'share', 'efficiency'] as const;

/** The kind of grossing under which the amount beside the ratio, or the total under it, comes out right. */
function grossingOf(
  row: Row,
  next: Row | undefined,
  region: Region,
  sums: Sums,
  starts: number[],
  isMarked: boolean,
): { kind: Grossing['kind']; added: number; from: number } | undefined {
  const isWorded = mentions(row.label, 'grossing');
  if (!isWorded && !isMarked) return undefined;
  const ratios = ratiosIn(row, region);
  const steps = starts
    .flatMap((from) =>
      ratios.flatMap((ratio) =>
        KINDS.filter((kind) => GROSSING[kind].isPlausible(ratio)).map((kind) => {
          const base = sums.since(from, 'gross');
          return { kind, from, base, added: GROSSING[kind].apply(base, ratio) - base };
        }),
      ),
    )
    .filter(({ base }) => base > 0);
  const hasAmount = !ratios.includes(row.stated ?? 0) && row.stated !== undefined;
  const proven = steps.find(({ base, added }) =>
    hasAmount
      ? addsUpTo(added, row) || addsUpTo(base + added, row)
      : next && !next.isProduct && addsUpTo(base + added, next),
  );
  return proven ?? (isWorded && !hasAmount && !row.isProduct ? steps.find(({ kind }) => kind === 'factor') : undefined);
}
