import type { ReactNode } from 'react';
import { SavedMappings } from './panels/saved-mappings.tsx';
import { sampleInput } from './state/files.ts';
import { useWorkbench, workbench } from './state/hooks.ts';

export function Welcome({ onChoose }: { onChoose(): void }): ReactNode {
  const hasSaved = useWorkbench((state) => state.saved.length > 0);
  return (
    <main className="welcome">
      <h2>Turn a room program into IFC and COBie, without retyping it</h2>
      <p className="lead">
        Give it the spreadsheet as it is. You see how each row and column was read, and whether the sheet's own totals
        agree. If something is wrong, point at it.
      </p>
      <div className="drop-zone">
        <p>Drop a spreadsheet here</p>
        <div>
          <button type="button" className="primary" onClick={onChoose}>
            Choose a file
          </button>
          <button type="button" onClick={() => workbench.open(sampleInput())}>
            Try a sample
          </button>
        </div>
        <p className="quiet">Excel, OpenDocument, CSV or Access</p>
      </div>
      <p className="quiet">Your file is read in this browser, and never leaves this machine.</p>
      {hasSaved && <SavedMappings />}
    </main>
  );
}
