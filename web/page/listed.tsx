import { type ReactNode, useState } from 'react';
import { formatNumber } from '../../src/support/text.ts';

const MORE_AT_A_TIME = 200;

/** The first of many items, and a button for more if there are any. A page with them all would be slow. */
export function useFirst<T>(items: T[], first: number): [shown: T[], more: ReactNode] {
  const [count, setCount] = useState(first);
  const left = items.length - count;
  const more = left > 0 && (
    <button type="button" className="link" onClick={() => setCount(count + MORE_AT_A_TIME)}>
      {left > MORE_AT_A_TIME ? `Show ${MORE_AT_A_TIME} more of ${formatNumber(left)}` : `Show ${left} more`}
    </button>
  );
  return [items.slice(0, count), more];
}

interface Props<T> {
  items: T[];
  first: number;
  children(item: T): ReactNode;
}

export function LongList<T>({ items, first, children }: Props<T>): ReactNode {
  const [shown, more] = useFirst(items, first);
  return (
    <ul className="listed">
      {shown.map((item, at) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: items are never reordered
        <li key={at}>{children(item)}</li>
      ))}
      {more && <li>{more}</li>}
    </ul>
  );
}
