import { useMemo, useSyncExternalStore } from 'react';

/** Where the user is. It stands after the `#`, so that a reload and the Back button keep it, and no server logs it. */
export interface PageRoute {
  firm?: string;
  file?: string;
  view?: string;
  /** The design model that the workbench opens with. */
  model?: string;
}

export const linkTo = (route: PageRoute): string =>
  `#${new URLSearchParams(Object.entries(route).filter(([, value]) => value !== undefined))}`;

export function goTo(route: PageRoute): void {
  location.hash = linkTo(route);
}

function subscribe(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

export function useRoute(): PageRoute {
  const hash = useSyncExternalStore(subscribe, () => location.hash);
  return useMemo(() => Object.fromEntries(new URLSearchParams(hash.slice(1))), [hash]);
}
