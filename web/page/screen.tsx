import { type ReactNode, useMemo, useState } from 'react';
import type { Cells, View } from '../engine/view.ts';
import { Downloads } from './downloads.tsx';
import { type Host, SidePanel } from './panels/side-panel.tsx';
import { SheetPane } from './sheet/sheet-pane.tsx';
import { type Pointing, PointingContext, workbench } from './state/hooks.ts';
import { VerdictBar } from './verdict.tsx';

/** The one screen of an open file. It opens on the cells of the first question. */
export function Screen({ view, host }: { view: View; host: Host }): ReactNode {
  const [lit, setLit] = useState<{ cells: Cells[]; picked?: string }>({ cells: view.questions[0]?.cells ?? [] });
  const [litFor, setLitFor] = useState(view);
  if (litFor !== view) {
    // After an answer the next question lights up. After a correction the sheet stays where it is.
    const wasAsking = litFor.questions.some(({ cells }) => cells === lit.cells);
    setLit({ cells: (wasAsking && view.questions[0]?.cells) || [] });
    setLitFor(view);
  }
  const pointing = useMemo(
    (): Pointing => ({
      picked: lit.picked,
      show: (cells) => setLit({ cells }),
      pick: async (picked) =>
        setLit({ picked, cells: (await workbench.tasks.peek((session) => session.cellsOf(picked))) ?? [] }),
    }),
    [lit.picked],
  );
  return (
    <PointingContext value={pointing}>
      <main className="screen">
        <VerdictBar view={view} />
        <SheetPane view={view} lit={lit} onPoint={() => lit.cells.length > 0 && setLit({ cells: [] })} />
        <SidePanel view={view} host={host} />
      </main>
      <Downloads view={view} />
    </PointingContext>
  );
}
