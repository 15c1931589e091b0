import { useSyncExternalStore } from 'react';

/** State that lives outside React, and that components are drawn again for. */
export class Observable<State> {
  state: State;
  readonly #listeners = new Set<() => void>();

  constructor(state: State) {
    this.state = state;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  protected set(change: Partial<State>): void {
    this.state = { ...this.state, ...change };
    for (const listener of this.#listeners) listener();
  }
}

/** The part of the state that `pick` gives. A component is drawn again only when that changes. */
export const useObserved = <State, T>(observable: Observable<State>, pick: (state: State) => T): T =>
  useSyncExternalStore(observable.subscribe, () => pick(observable.state));
