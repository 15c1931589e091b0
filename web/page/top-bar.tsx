import { type ReactNode, useEffect, useState } from 'react';
import { SettingsDialog } from './settings.tsx';
import { useWorkbench, workbench } from './state/hooks.ts';

export function TopBar({ onChoose }: { onChoose(): void }): ReactNode {
  const work = useWorkbench((state) => state.work);
  const [isSetting, setSetting] = useState(false);
  const name = work?.input.name;
  useEffect(() => {
    document.title = name ? `${name} – ufpor` : 'ufpor workbench';
  }, [name]);
  return (
    <header className="top-bar">
      <h1>ufpor</h1>
      <span className="file-name">{name}</span>
      {work && (
        <>
          <button
            type="button"
            disabled={work.at === 0}
            title={work.steps[work.at]?.sentence}
            onClick={() => workbench.move(-1)}
          >
            Undo
          </button>
          <button
            type="button"
            disabled={!work.steps[work.at + 1]}
            title={work.steps[work.at + 1]?.sentence}
            onClick={() => workbench.move(1)}
          >
            Redo
          </button>
          <button type="button" className="apart" onClick={onChoose}>
            Open…
          </button>
          <button
            type="button"
            title="Also takes the file out of this browser's store"
            onClick={() => workbench.close()}
          >
            Close
          </button>
        </>
      )}
      <button type="button" onClick={() => setSetting(true)}>
        Settings
      </button>
      {isSetting && <SettingsDialog onClose={() => setSetting(false)} />}
    </header>
  );
}
