import type { ReactNode } from 'react';
import type { SWRResponse } from 'swr';
import type { BucketObject, ReportSummary } from '../../src/portal/contract.ts';
import { formatNumber, messageOf } from '../../src/support/text.ts';
import { areaOrDash, HEADLINES } from '../page/figures.tsx';
import { PURPOSES } from '../page/purposes.ts';
import { DOWNLOAD_START_MS } from '../page/state/download.ts';
import { baseNameOf } from '../page/state/names.ts';
import { activity, refresh } from './state/activity.ts';
import type { Firm } from './state/firm.ts';
import type { Standing } from './state/summaries.ts';

const TONES = { converted: 'is-good', 'needs-review': 'is-warning', rejected: 'is-error' };

export function StatusTag({ standing }: { standing: Standing }): ReactNode {
  if (standing === 'unknown') return <span className="quiet">…</span>;
  if (standing === 'waiting') return <span className="tag">Waiting</span>;
  return <span className={`tag ${TONES[standing.status]}`}>{HEADLINES[standing.status]}</span>;
}

export const TotalsCells = ({ totals }: Partial<Pick<ReportSummary, 'totals'>>): ReactNode => (
  <>
    <td className="amount">{totals && formatNumber(totals.rooms)}</td>
    <td className="amount">
      {totals && areaOrDash(totals.netArea, totals.areaUnit)}
      {totals?.areaBasis === 'gross' && <small>stated as gross</small>}
    </td>
  </>
);

/** The headings of a `StatusTag` and the `TotalsCells` after it. */
export const ResultHeadings = (): ReactNode => (
  <>
    <th>Status</th>
    <th className="amount">Rooms</th>
    <th className="amount">Net area</th>
  </>
);

const TIME = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export const Time = ({ iso }: { iso: string }): ReactNode => <time dateTime={iso}>{TIME.format(new Date(iso))}</time>;

/** What is shown while an answer has not come, or could not be renewed. */
export function Loading({ of: { data, error } }: { of: Pick<SWRResponse, 'data' | 'error'> }): ReactNode {
  if (error)
    return (
      <p role="alert" className="card">
        {messageOf(error)}
      </p>
    );
  return data === undefined && <p className="quiet">Loading…</p>;
}

/** Through a frame, since following a link would end the uploads that are under way. */
async function download({ client }: Firm, key: string): Promise<void> {
  const frame = Object.assign(document.createElement('iframe'), { hidden: true, src: await client.addressOf(key) });
  document.body.append(frame);
  setTimeout(() => frame.remove(), DOWNLOAD_START_MS);
}

/** A browser opens a tab only right after a click, which is before the address is known. */
async function show({ client }: Firm, key: string): Promise<void> {
  const tab = open();
  if (!tab) throw new Error('The browser did not open a tab. Allow pop-ups for this page.');
  tab.opener = null;
  try {
    tab.location.href = await client.addressOf(key);
  } catch (error) {
    tab.close();
    throw error;
  }
}

/** Downloads an object, or shows it in a tab of its own if it is a page that ufpor wrote. */
export function FileButton({ firm, of: key, children }: { firm: Firm; of: string; children?: ReactNode }): ReactNode {
  const name = baseNameOf(key);
  const fetchIt = key.startsWith('outputs/') && name.endsWith('.html') ? show : download;
  return (
    <button type="button" title={PURPOSES[name]} onClick={() => activity.attempt(() => fetchIt(firm, key))}>
      {children ?? name}
    </button>
  );
}

interface Removal {
  firm: Firm;
  of: BucketObject;
  /** What follows from it. */
  effect: string;
  onRemoved?(): void;
}

export function RemoveButton({ firm, of: entry, effect, onRemoved }: Removal): ReactNode {
  const name = baseNameOf(entry.key);
  const remove = async (): Promise<void> => {
    if (!confirm(`Remove ${name}? ${effect}`)) return;
    await firm.client.remove(entry);
    onRemoved?.();
    await refresh();
  };
  return (
    <button type="button" aria-label={`Remove ${name}`} onClick={() => activity.attempt(remove)}>
      Remove…
    </button>
  );
}
