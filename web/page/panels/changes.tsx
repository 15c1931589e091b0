import { type ReactNode, useEffect, useState } from 'react';
import type { Changes } from '../../../src/compare/diff.ts';
import { parseReference } from '../../../src/support/address.ts';
import { ChangeList } from '../change-list.tsx';
import { download } from '../state/download.ts';
import { useReading, useWorkbench, workbench } from '../state/hooks.ts';
import { recipeOf } from '../state/work.ts';
import { Jump } from './jump.tsx';

export function ChangesPanel({ onChoose }: { onChoose(): void }): ReactNode {
  const earlier = useWorkbench((state) => state.earlier);
  const [changes, setChanges] = useState<Changes>();
  const reading = useReading();
  // biome-ignore lint/correctness/useExhaustiveDependencies: each new reading is compared again
  useEffect(() => {
    if (earlier)
      workbench.tasks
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
          <ChangeList changes={changes} cellOf={(cell) => <Jump {...parseReference(cell)} />} />
          <button type="button" onClick={() => download('changes.json', `${JSON.stringify(changes, null, 2)}\n`)}>
            changes.json
          </button>
        </>
      )}
    </section>
  );
}
