import { useEffect } from 'react';
import { workbench } from './state/hooks.ts';
import { isUnsaved } from './state/work.ts';

function onKey(event: KeyboardEvent): void {
  const [target] = event.composedPath();
  const isTyping =
    target instanceof HTMLElement && (target.isContentEditable || target.matches('input:not([type=radio])'));
  const key = event.key.toLowerCase();
  const isUndoOrRedo = (event.ctrlKey || event.metaKey) && (key === 'z' || key === 'y');
  if (isTyping || !isUndoOrRedo) return;
  event.preventDefault();
  workbench.move(key === 'y' || event.shiftKey ? 1 : -1);
}

function onLeave(event: BeforeUnloadEvent): void {
  const { isKept, work, earlier } = workbench.state;
  if (!isKept && (isUnsaved(work) || isUnsaved(earlier))) event.preventDefault();
}

/** The keys for undo and redo, and a warning before work is lost by leaving. */
export function useWindowEvents(): void {
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('keydown', onKey, listening);
    addEventListener('beforeunload', onLeave, listening);
    return () => listening.abort();
  }, []);
}
