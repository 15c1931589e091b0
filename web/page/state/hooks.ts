import type { Remote } from 'comlink';
import { createContext, useContext, useEffect, useMemo, useRef, useState } from 'react';
import type { Session } from '../../engine/session.ts';
import type { Cells } from '../../engine/view.ts';
import { useObserved } from './observable.ts';
import { type State, Workbench } from './workbench.ts';

export const workbench: Workbench = new Workbench();

export const useWorkbench = <T>(pick: (state: State) => T): T => useObserved(workbench, pick);

/**
 * What the engine says about the present reading, asked again when that or `key` changes. One question is under way at
 * a time, so that scrolling cannot queue up work. The last answer stays until the next is there.
 */
export function useEngine<T>(key: string, ask: (session: Remote<Session>) => Promise<T>): T | undefined {
  const view = useWorkbench((state) => state.view);
  const [answered, setAnswered] = useState<{ key: string; view: unknown; value: T | undefined }>();
  const isAsking = useRef(false);
  useEffect(() => {
    if (isAsking.current || (answered?.key === key && answered.view === view)) return;
    isAsking.current = true;
    workbench.tasks.peek(ask).then((value) => {
      isAsking.current = false;
      setAnswered({ key, view, value: value ?? answered?.value });
    });
  });
  return answered?.value;
}

/**
 * An object that changes whenever the file is read differently, for effects to depend on. They cannot depend on the view:
 * "Cancel" makes a new view of the same reading, which would start the cancelled work again.
 */
export function useReading(): object {
  const step = useWorkbench(({ work }) => work?.steps[work.at]);
  const settings = useWorkbench((state) => state.settings);
  return useMemo(() => ({ step, settings }), [step, settings]);
}

export interface Pointing {
  /** Lights up cells, and brings the first into view. */
  show(cells: Cells[]): void;
  /** The same for the cells of a line or a department. */
  pick(id: string): void;
  picked: string | undefined;
}

export const PointingContext: React.Context<Pointing> = createContext<Pointing>({
  show() {},
  pick() {},
  picked: undefined,
});

export const usePointing = (): Pointing => useContext(PointingContext);
