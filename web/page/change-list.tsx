import type { ReactNode } from 'react';
import { describeChanges, signedArea } from '../../src/compare/describe-changes.ts';
import type { Changes } from '../../src/compare/diff.ts';
import { LongList } from './listed.tsx';

const FIRST_SHOWN = 50;

/** `cellOf` shows where a line stands in the newer file. */
export function ChangeList({ changes, cellOf }: { changes: Changes; cellOf(cell: string): ReactNode }): ReactNode {
  const rows = describeChanges(changes);
  return (
    <>
      <p className="result">
        {rows.length > 0
          ? `The net area has changed by ${signedArea(changes.netAreaChange, changes.areaUnit)}.`
          : 'No line has changed.'}
      </p>
      <LongList items={changes.departments.filter(({ change }) => change !== 0)} first={FIRST_SHOWN}>
        {({ name, change }) => (
          <div className="line">
            <span className="grows">{name}</span> <span className="amount">{signedArea(change, changes.areaUnit)}</span>
          </div>
        )}
      </LongList>
      <LongList items={rows} first={FIRST_SHOWN}>
        {({ what, line, detail, cells }) => (
          <div className="line">
            <span className="tag">{what}</span>
            <span className="grows">
              {line} <small>{detail}</small>
            </span>
            {what !== 'Removed' && cellOf(cells.split(' → ').at(-1) ?? '')}
          </div>
        )}
      </LongList>
    </>
  );
}
