import { readHeader } from '../mapping/layout/header.ts';
import { wantedColumn } from '../mapping/layout/wanted.ts';
import { columnLetters } from '../support/address.ts';
import type { Column, Region } from './column.ts';

export interface DraftSource {
  header?: string;
  under?: string;
  column?: string;
  [refinement: string]: unknown;
}

/** The plainest source that finds this column and no other, and the row of the header that it names. */
export function sourceOf(
  { grid, top, bottom }: Region,
  { index, heads, heading }: Column,
): { source: DraftSource; row?: number } {
  const named = heads.filter(
    ({ text }) =>
      /\p{L}|#/u.test(text) && !/^[([/]/.test(text) && text.length < 100 && (text !== heading || heads.length === 1),
  );
  const plain = named.map(({ text, row }) => ({ source: { header: text }, row }));
  const qualified =
    heading && !heading.startsWith('/')
      ? named.map(({ text, row }) => ({ source: { header: text, under: heading }, row }))
      : [];
  const finds = ({ source }: { source: { header: string; under?: string } }): boolean => {
    const wanted = wantedColumn({ header: [source.header], under: source.under ? [source.under] : undefined });
    return (
      readHeader(grid, top, bottom - top + 1, [wanted])
        .columns.get(wanted.key)
        ?.join() === String(index)
    );
  };
  return [...plain, ...qualified].find(finds) ?? { source: { column: columnLetters(index) } };
}

/** `{ header: Qty }` is written `Qty`. */
export const shortest = (source: DraftSource): DraftSource | string =>
  (Object.keys(source).length === 1 && source.header) || source;
