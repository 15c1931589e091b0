import { type ReactNode, useEffect, useState } from 'react';
import { messageOf } from '../../src/support/text.ts';
import { FileDrop } from '../page/file-drop.tsx';
import { Notices } from '../page/notices.tsx';
import { Screen } from '../page/screen.tsx';
import { SettingsButton } from '../page/settings.tsx';
import { inputOf, isModel } from '../page/state/files.ts';
import { useWorkbench, workbench } from '../page/state/hooks.ts';
import { UndoButtons } from '../page/undo-buttons.tsx';
import { useWindowEvents } from '../page/window-events.ts';
import { SaveDialog } from './save-dialog.tsx';
import { fetchWork, saveMatch, showMatchesAndModel } from './state/bucket-work.ts';
import type { Firm } from './state/firm.ts';
import { goTo, linkTo } from './state/route.ts';

const report = (error: unknown): void => workbench.alert(messageOf(error));

/** A model is checked here in the browser. Files go into the bucket from the file's own page. */
async function take([file]: File[]): Promise<void> {
  const input = file && (await inputOf(file).catch(report));
  if (input && isModel(input)) workbench.setDesign(input);
  else if (input) workbench.alert("Only an IFC model can be opened here. Upload a new revision on the file's page.");
}

export default function WorkbenchPage({ firm, path, model }: { firm: Firm; path: string; model?: string }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const view = useWorkbench((state) => (isOpen ? state.view : undefined));
  const opening = useWorkbench((state) => state.opening);
  const [isSaving, setSaving] = useState(false);
  useWindowEvents();
  useEffect(() => {
    workbench.alert(undefined);
    workbench
      .adopt(() => fetchWork(firm, path))
      .then((isAdopted) => {
        setOpen(isAdopted);
        if (isAdopted) showMatchesAndModel(firm, path, model).catch(report);
        if (!isAdopted && !workbench.state.alert) goTo({ firm: firm.name, file: path });
      });
  }, [firm, path, model]);
  return (
    <FileDrop className="app" onFiles={take}>
      {(choose) => (
        <>
          <header className="top-bar">
            <h1>ufpor</h1>
            <a className="file-name" href={linkTo({ firm: firm.name, file: path })}>
              ← {path}
            </a>
            {view && (
              <>
                <UndoButtons />
                <SettingsButton />
                <button
                  type="button"
                  className="primary apart"
                  disabled={!view.totals || !view.mapping}
                  onClick={() => setSaving(true)}
                >
                  Save…
                </button>
              </>
            )}
          </header>
          {view && (
            <Screen
              key={opening}
              view={view}
              host={{ choose, comparesFiles: false, settle: (match) => saveMatch(firm, path, match).catch(report) }}
            />
          )}
          {view && isSaving && <SaveDialog firm={firm} path={path} view={view} onClose={() => setSaving(false)} />}
          <Notices />
        </>
      )}
    </FileDrop>
  );
}
