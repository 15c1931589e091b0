import { type ReactNode, useState } from 'react';
import { type Place, parseRange } from '../../../src/support/address.ts';
import { formatNumber } from '../../../src/support/text.ts';
import { usePointing, useWorkbench } from '../state/hooks.ts';

/** A cell's address, which leads to the cell. The sheet is named where the file has several. */
export function Jump({ sheet, cell }: Place): ReactNode {
  const { show } = usePointing();
  const hasSheets = useWorkbench((state) => (state.view?.sheets.length ?? 0) > 1);
  if (sheet === undefined) return null;
  return (
    <button type="button" className="jump" onClick={() => show([{ sheet, ...parseRange(cell ?? 'A1') }])}>
      {hasSheets || !cell ? `${sheet} ` : ''}
      {cell}
    </button>
  );
}

const MORE_AT_A_TIME = 200;

/** The first of many items. A page with them all would be slow, so more come on request. */
export function Listed<T>({
  items,
  first,
  children,
}: {
  items: T[];
  first: number;
  children(item: T): ReactNode;
}): ReactNode {
  const [count, setCount] = useState(first);
  const left = items.length - count;
  return (
    <ul className="listed">
      {items.slice(0, count).map((item, at) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: items are never reordered
        <li key={at}>{children(item)}</li>
      ))}
      {left > 0 && (
        <li>
          <button type="button" className="link" onClick={() => setCount(count + MORE_AT_A_TIME)}>
            {left > MORE_AT_A_TIME ? `Show ${MORE_AT_A_TIME} more of ${formatNumber(left)}` : `Show ${left} more`}
          </button>
        </li>
      )}
    </ul>
  );
}
