import { useEffect, useRef, useState } from 'react';
import useSWR, { type SWRResponse } from 'swr';
import type { DesignModel, FileDetails, FirmMapping, Upload } from '../../../src/portal/contract.ts';
import { getOrAdd } from '../../../src/support/collections.ts';
import { useObserved } from '../../page/state/observable.ts';
import { FirmClient } from './client.ts';
import { Summaries } from './summaries.ts';

/** What the page knows of one firm. */
export interface Firm {
  name: string;
  client: FirmClient;
  summaries: Summaries;
  /** The files whose mapping was just saved, each with the revision that it had then. */
  reconverting: Map<string, string | undefined>;
}

const firms = new Map<string, Firm>();

export const firmNamed = (name: string): Firm =>
  getOrAdd(firms, name, () => {
    const client = new FirmClient(name);
    return { name, client, summaries: new Summaries(client), reconverting: new Map() };
  });

/** The bucket sends the page no events, so it asks: often while the user waits for something, and else now and then. */
const POLL_MS = { waiting: 2000, idle: 10_000 } as const;
/** How often the page looks whether a summary is due, which by itself asks nothing. */
const TICK_MS = 250;

export const useFiles = ({ name, client }: Firm): SWRResponse<Upload[]> =>
  useSWR([name, 'files'], () => client.files(), { refreshInterval: POLL_MS.idle });

/** Asks often for as long as the last answer says that something is under way. */
function usePolled<T>(key: string[], fetchIt: () => Promise<T>, isBusy: (data: T) => boolean): SWRResponse<T> {
  const [isWaitedFor, setWaitedFor] = useState(true);
  // An answer can be the same as before and still end a wait, so each counts as new.
  const response = useSWR(key, fetchIt, {
    refreshInterval: isWaitedFor ? POLL_MS.waiting : POLL_MS.idle,
    dedupingInterval: 0,
    compare: Object.is,
  });
  useEffect(() => setWaitedFor(response.data === undefined || isBusy(response.data)));
  return response;
}

export const useMappings = ({ name, client }: Firm): SWRResponse<FirmMapping[]> =>
  usePolled(
    [name, 'mappings'],
    () => client.mappings(),
    (mappings) => mappings.some(({ status }) => status === 'waiting'),
  );

/** Whether the result that is there is not yet that of the upload and the mapping that the user has put in. */
export function isWaiting({ reconverting }: Firm, { path, latest, revisionPrefix }: FileDetails): boolean {
  return !latest?.revision.startsWith(revisionPrefix) || reconverting.has(path);
}

export function useFile(firm: Firm, path: string): SWRResponse<FileDetails> {
  const fetchFile = async (): Promise<FileDetails> => {
    const wasReconverting = firm.reconverting.has(path);
    const file = await firm.client.file(path);
    const isDone = file.isReadWithPresentMappings || file.latest?.revision !== firm.reconverting.get(path);
    if (wasReconverting && isDone) firm.reconverting.delete(path);
    firm.summaries.outdate([path]);
    return file;
  };
  const isBusy = (file: FileDetails): boolean =>
    isWaiting(firm, file) || !file.designs.every((each) => isChecked(each, file));
  return usePolled([firm.name, 'file', path], fetchFile, isBusy);
}

/** Whether a model's check was written after the model, the program and the settled matches. */
function isChecked({ arrived, check }: DesignModel, { revisions, latest, matches }: FileDetails): boolean {
  const written = check.find(({ key }) => key.endsWith('.json'))?.modified ?? '';
  const converted = revisions.find(({ id }) => id === latest?.revision)?.written ?? '';
  return [arrived, converted, matches?.arrived ?? ''].every((time) => written >= time);
}

/** Keeps the firm's summaries fresh while the page is in view, and draws the component again as they come. */
export function useSummaries({ summaries }: Firm, all: Upload[] = []): { shown: { current: Upload[] } } {
  useObserved(summaries, (state) => state);
  const shown = useRef<Upload[]>([]);
  useEffect(() => {
    const update = (): unknown => document.hidden || summaries.update(all, shown.current);
    const timer = setInterval(update, TICK_MS);
    update();
    return () => clearInterval(timer);
  }, [summaries, all]);
  return { shown };
}
