import { type DragEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { messageOf } from '../../src/support/text.ts';
import { Notices } from './notices.tsx';
import { Screen } from './screen.tsx';
import { inputOf, isModel } from './state/files.ts';
import { useWorkbench, workbench } from './state/hooks.ts';
import { isUnsaved } from './state/work.ts';
import { TopBar } from './top-bar.tsx';
import { Welcome } from './welcome.tsx';

/** A mapping is saved, a model is checked against the open program, and anything else is opened. */
async function take(file: File | undefined): Promise<unknown> {
  const input = file && (await inputOf(file).catch((error: unknown) => workbench.alert(messageOf(error))));
  if (!input) return;
  if (/\.ya?ml$/i.test(input.name)) return workbench.importMapping(input);
  return isModel(input) && workbench.state.view?.totals ? workbench.setDesign(input) : workbench.open(input);
}

function onKey(event: KeyboardEvent): void {
  const [target] = event.composedPath();
  const isTyping =
    target instanceof HTMLElement && (target.isContentEditable || target.matches('input:not([type=radio])'));
  const key = event.key.toLowerCase();
  if (isTyping || !(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
  event.preventDefault();
  workbench.move(key === 'y' || event.shiftKey ? 1 : -1);
}

function onLeave(event: BeforeUnloadEvent): void {
  const { isKept, work, earlier } = workbench.state;
  if (!isKept && (isUnsaved(work) || isUnsaved(earlier))) event.preventDefault();
}

export function App(): ReactNode {
  const view = useWorkbench((state) => state.view);
  const opening = useWorkbench((state) => state.opening);
  const chooser = useRef<HTMLInputElement>(null);
  const [isDragging, setDragging] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('keydown', onKey, listening);
    addEventListener('beforeunload', onLeave, listening);
    return () => listening.abort();
  }, []);

  const choose = (): void => chooser.current?.click();
  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    setDragging(event.type === 'dragover');
    if (event.type === 'drop') take(event.dataTransfer.files[0]);
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: dropping is a short cut for the button that chooses a file
    <div className={`app ${isDragging ? 'is-dragging' : ''}`} onDragOver={onDrag} onDragLeave={onDrag} onDrop={onDrag}>
      <input
        ref={chooser}
        type="file"
        hidden
        aria-label="File"
        onChange={({ target }) => take(target.files?.[0]).finally(() => Object.assign(target, { value: '' }))}
      />
      <TopBar onChoose={choose} />
      {view ? <Screen key={opening} view={view} onChoose={choose} /> : <Welcome onChoose={choose} />}
      <Notices />
    </div>
  );
}
