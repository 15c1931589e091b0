import { type ReactNode, useEffect } from 'react';
import type { Match } from '../../src/compare/matching/settled.ts';
import { messageOf } from '../../src/support/text.ts';
import { FileDrop } from './file-drop.tsx';
import { Notices } from './notices.tsx';
import { BrowserMappings } from './panels/saved-mappings.tsx';
import { Screen } from './screen.tsx';
import { SettingsButton } from './settings.tsx';
import { inputOf, isModel, type OpenedFile } from './state/files.ts';
import { useWorkbench, workbench } from './state/hooks.ts';
import { UndoButtons } from './undo-buttons.tsx';
import { Welcome } from './welcome.tsx';
import { useWindowEvents } from './window-events.ts';

/** The schema comes with the engine's messages, which the first load does without. */
const matchFiles = () => import('../../src/compare/matching/settled.ts');

async function settle(matches: Match[]): Promise<void> {
  const { withMatches } = await matchFiles();
  workbench.amend({ matches: withMatches(workbench.state.work?.matches ?? [], matches) });
}

async function importMatches({ name, bytes }: OpenedFile): Promise<void> {
  await settle((await matchFiles()).parseMatches(name, new TextDecoder().decode(bytes)));
}

const report = (error: unknown): void => workbench.alert(messageOf(error));

/** A mapping is saved, settled matches are taken over, a model is checked against the open program, and anything else is opened. */
async function take([file]: File[]): Promise<unknown> {
  const input = file && (await inputOf(file).catch(report));
  if (!input) return;
  if (/\.ya?ml$/i.test(input.name)) return workbench.importMapping(input);
  if (/^matches.*\.json$/i.test(input.name) && workbench.state.work) return importMatches(input).catch(report);
  return isModel(input) && workbench.state.view?.totals ? workbench.setDesign(input) : workbench.open(input);
}

export function App(): ReactNode {
  const view = useWorkbench((state) => state.view);
  const opening = useWorkbench((state) => state.opening);
  useWindowEvents();
  return (
    <FileDrop className="app" onFiles={take}>
      {(choose) => (
        <>
          <TopBar onChoose={choose} />
          {view ? (
            <Screen
              key={opening}
              view={view}
              host={{
                choose,
                comparesFiles: true,
                settle: (match) => settle([match]),
                saving: <BrowserMappings view={view} />,
              }}
            />
          ) : (
            <Welcome onChoose={choose} />
          )}
          <Notices />
        </>
      )}
    </FileDrop>
  );
}

function TopBar({ onChoose }: { onChoose(): void }): ReactNode {
  const name = useWorkbench((state) => state.work?.input.name);
  useEffect(() => {
    document.title = name ? `${name} – ufpor` : 'ufpor workbench';
  }, [name]);
  return (
    <header className="top-bar">
      <h1>ufpor</h1>
      <span className="file-name">{name}</span>
      {name !== undefined && (
        <>
          <UndoButtons />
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
      <SettingsButton />
    </header>
  );
}
