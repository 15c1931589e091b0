import type { ReactNode } from 'react';
import { Alert } from './alert.tsx';
import { useWorkbench, workbench } from './state/hooks.ts';

/** Progress and failures. The stylesheet shows progress only once a task has lasted a moment. */
export function Notices(): ReactNode {
  const task = useWorkbench((state) => state.task);
  const alert = useWorkbench((state) => state.alert);
  return (
    <section className="notices" aria-label="Notices">
      {task && (
        <div className="notice is-task">
          <progress aria-label={task} />
          <span>{task}…</span>
          <button type="button" onClick={workbench.tasks.cancel}>
            Cancel
          </button>
        </div>
      )}
      {alert && <Alert text={alert} onDismiss={() => workbench.alert(undefined)} />}
    </section>
  );
}
