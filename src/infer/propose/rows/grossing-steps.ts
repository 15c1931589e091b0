import { amountOf, ownSpots, textOf } from '../../../mapping/layout/grid.ts';
import {
  compounded,
  GROSSING,
  LARGEST_FACTOR,
  LONGEST_RATIO_TEXT,
  RATIO_IN_TEXT,
  sideBySide,
} from '../../../program/grossing.ts';
import type { Grossing } from '../../../program/schema.ts';
import { type Amount, parseAmount } from '../../../values/amount.ts';
import { mentions } from '../../../values/vocabulary.ts';
import { addsUpTo, type RowFacts } from '../../evidence/row.ts';
import type { RunningSums } from './running-sums.ts';

/** The percentages and small multipliers in a row's cells and in its label. */
export function ratiosIn({ spots, label, stated }: RowFacts): number[] {
  const inLabel =
    RATIO_IN_TEXT.exec(label.slice(1, LONGEST_RATIO_TEXT).replace(/^[\d.]+/, ''))?.[0] ?? /^\d+ ?%/.exec(label)?.[0];
  const cells = ownSpots(spots).map((spot) => ({ amount: amountOf(spot), text: textOf(spot) }));
  const isFactor = ({ value, unit }: Amount, text: string): boolean =>
    value > 0 && value < LARGEST_FACTOR && /[.,]/.test(text) && !unit;
  const isRatio = ({ amount, text }: (typeof cells)[number]): boolean =>
    !!amount && (amount.suffix === '%' || isFactor(amount, text));
  const ratios = [
    ...cells.filter(isRatio).map(({ amount }) => amount?.value),
    inLabel ? parseAmount(inLabel, '.')?.value : undefined,
  ];
  return stated !== undefined || inLabel || cells.length > 1 ? ratios.filter((ratio): ratio is number => !!ratio) : [];
}

const KINDS = ['factor', 'markup', 'share', 'efficiency'] as const;

/** The kind of grossing under which the amount beside the ratio, or the total under it, comes out right. */
export function grossingOf(
  row: RowFacts,
  next: RowFacts | undefined,
  sums: RunningSums,
  starts: number[],
  isMarked: boolean,
): { kind: Grossing['kind']; added: number; from: number } | undefined {
  const isWorded = mentions(row.label, 'grossing');
  if (!isWorded && !isMarked) return undefined;
  const ratios = ratiosIn(row);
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
  return (
    proven ??
    (isWorded && isMarked && !hasAmount && !row.isProduct ? steps.find(({ kind }) => kind === 'factor') : undefined)
  );
}

/** A longer run of percentages is a column of shares. */
const MOST_PERCENTAGES = 10;

/**
 * Several percentages under one another, such as circulation, plant and walls, that the areas beside them or the total
 * under them bear out: as all of one figure, or each on top of the last.
 */
export function percentagesFrom(
  first: RowFacts,
  rows: RowFacts[],
  base: number,
): { kind: Grossing['kind']; run: RowFacts[]; added: number } | undefined {
  const ratioIn = (row: RowFacts | undefined): number | undefined =>
    row && !row.isProduct ? ratiosIn(row).find((ratio) => ratio < 1) : undefined;
  const ratios: number[] = [];
  for (
    let ratio = ratioIn(first);
    ratio && ratios.length < MOST_PERCENTAGES;
    ratio = ratioIn(rows[first.at + ratios.length])
  )
    ratios.push(ratio);

  for (let count = ratios.length; count > 1 && base > 0; count--) {
    const [run, below] = [rows.slice(first.at, first.at + count), rows[first.at + count]];
    const hasAmounts = run.every(({ stated = 0 }, at) => stated > 0 && stated !== ratios[at]);
    for (const kind of ['markup', 'share'] as const) {
      for (const areas of [sideBySide, compounded].map((apply) => apply(kind, base, ratios.slice(0, count)))) {
        const gross = areas.at(-1) ?? base;
        const isProven = hasAmounts
          ? run.every((row, at) => addsUpTo((areas[at] ?? 0) - (areas[at - 1] ?? base), row))
          : !!below && addsUpTo(gross, below);
        if (isProven) return { kind, run, added: gross - base };
      }
    }
  }
  return undefined;
}
