import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { Problem } from '../../engine/view.ts';
import { workbench } from '../state/hooks.ts';
import { createEditor, type Editor } from './editor.ts';

/** The text is applied once the typing has paused for this long. */
const PAUSE_MS = 500;

export default function YamlPanel({ text }: { text: string }): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<Editor>(undefined);
  /** The last text that the editor and the engine both had. */
  const shared = useRef('');
  const [problems, setProblems] = useState<Problem[]>([]);

  useEffect(() => {
    if (!host.current) return;
    let pause: ReturnType<typeof setTimeout>;
    const apply = async (): Promise<void> => {
      shared.current = own.text();
      const found = (await workbench.rewrite(shared.current)) ?? [];
      own.showProblems(found);
      setProblems(found);
    };
    const own = createEditor(host.current, '', () => {
      clearTimeout(pause);
      pause = setTimeout(apply, PAUSE_MS);
    });
    editor.current = own;
    const warn = (event: BeforeUnloadEvent): void => {
      if (own.text() !== (workbench.state.view?.mapping?.text ?? '').replaceAll('\r\n', '\n')) event.preventDefault();
    };
    addEventListener('beforeunload', warn);
    return () => {
      clearTimeout(pause);
      removeEventListener('beforeunload', warn);
      own.destroy();
    };
  }, []);

  const show = (next: string): void => {
    shared.current = next;
    editor.current?.replace(next);
    editor.current?.showProblems([]);
    setProblems([]);
  };
  // biome-ignore lint/correctness/useExhaustiveDependencies: only the engine's text leads to this
  useEffect(() => {
    if (text !== shared.current) show(text);
  }, [text]);

  return (
    <>
      <div ref={host} className="editor" />
      {problems.length > 0 ? (
        <div className="problems" role="alert">
          {problems.map(({ line, message }) => (
            <p key={`${line} ${message}`}>
              <b>Line {line}:</b> {message}
            </p>
          ))}
          <p>
            The last valid mapping stays in force.{' '}
            <button type="button" className="link" onClick={() => show(text)}>
              Go back to it
            </button>
          </p>
        </div>
      ) : (
        <p className="quiet">
          What you type applies as soon as it is valid. Ctrl+Space offers keys, and this file's headers.
        </p>
      )}
    </>
  );
}
