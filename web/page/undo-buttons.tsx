import type { ReactNode } from 'react';
import { useWorkbench, workbench } from './state/hooks.ts';

export function UndoButtons(): ReactNode {
  const { steps = [], at = 0 } = useWorkbench((state) => state.work) ?? {};
  return (
    <>
      <button type="button" disabled={at === 0} title={steps[at]?.sentence} onClick={() => workbench.move(-1)}>
        Undo
      </button>
      <button type="button" disabled={!steps[at + 1]} title={steps[at + 1]?.sentence} onClick={() => workbench.move(1)}>
        Redo
      </button>
    </>
  );
}
