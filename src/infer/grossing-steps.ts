import { ownSpots, textOf } from '../mapping/layout/grid.ts';
import { GROSSING } from '../program/grossing.ts';
import type { Grossing } from '../program/schema.ts';
import { parseAmount } from '../values/amount.ts';
import { mentions } from '../values/vocabulary.ts';
import { amountOf, type Region } from './column.ts';
import { addsUpTo, type Row } from './rows.ts';
import type { RunningSums } from './running-sums.ts';

/** The percentages and small multipliers in a row's cells and in its label. */
export function ratiosIn({ at, label, stated }: Row, { rows }: Region): number[] {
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
export function grossingOf(
  row: Row,
  next: Row | undefined,
  region: Region,
  sums: RunningSums,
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
