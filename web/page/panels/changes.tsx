import { type ReactNode, useEffect, useState } from 'react';
import { describeChanges, signedArea } from '../../../src/compare/describe-changes.ts';
import type { Changes } from '../../../src/compare/diff.ts';
import { parseReference } from '../../../src/support/address.ts';
import { download } from '../state/files.ts';
import { useReading, useWorkbench, workbench } from '../state/hooks.ts';
import { recipeOf } from '../state/work.ts';
import { Jump, Listed } from './parts.tsx';

const FIRST_SHOWN = 50;

export function ChangesPanel({ onChoose }: { onChoose(): void }): ReactNode {
  const earlier = useWorkbench((state) => state.earlier);
  const [changes, setChanges] = useState<Changes>();
  const reading = useReading();
  // biome-ignore lint/correctness/useExhaustiveDependencies: each new reading is compared again
  useEffect(() => {
    if (earlier)
      workbench
        .compute('Comparing', (session) => session.changesSince(earlier.input, recipeOf(earlier)))
        .then(setChanges);
  }, [earlier, reading]);

  if (!earlier) {
    return (
      <section>
        <h2>What changed?</h2>
        <p>Open the next revision of this program, and see which rooms were added, removed, moved or resized.</p>
        <button type="button" onClick={onChoose}>
          Open the next revision…
        </button>
      </section>
    );
  }
  const rows = changes ? describeChanges(changes) : [];
  return (
    <section>
      <h2>Changes since the file before</h2>
      <p>
        Compared with {earlier.input.name}.{' '}
        <button type="button" className="link" onClick={() => workbench.swap()}>
          Go back to that file
        </button>
      </p>
      {changes && (
        <>
          <p className="result">
            {rows.length > 0
              ? `The net area has changed by ${signedArea(changes.netAreaChange, changes.areaUnit)}.`
              : 'No line has changed.'}
          </p>
          <Listed items={changes.departments.filter(({ change }) => change !== 0)} first={FIRST_SHOWN}>
            {({ name, change }) => (
              <div className="line">
                <span className="grows">{name}</span>{' '}
                <span className="amount">{signedArea(change, changes.areaUnit)}</span>
              </div>
            )}
          </Listed>
          {rows.length > 0 && <h2>Lines</h2>}
          <Listed items={rows} first={FIRST_SHOWN}>
            {({ what, line, detail, cells }) => (
              <div className="line">
                <span className="tag">{what}</span>
                <span className="grows">
                  {line} <small>{detail}</small>
                </span>
                {what !== 'Removed' && <Jump {...parseReference(cells.split(' → ').at(-1))} />}
              </div>
            )}
          </Listed>
          <button type="button" onClick={() => download('changes.json', `${JSON.stringify(changes, null, 2)}\n`)}>
            changes.json
          </button>
        </>
      )}
    </section>
  );
}
