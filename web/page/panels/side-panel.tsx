import { lazy, type ReactNode, Suspense, useState } from 'react';
import type { Match } from '../../../src/compare/matching/settled.ts';
import type { View } from '../../engine/view.ts';
import { useWorkbench } from '../state/hooks.ts';
import { Tabs } from '../tabs.tsx';
import { ErrorBoundary } from './boundary.tsx';
import { ChangesPanel } from './changes.tsx';
import { CheckPanel } from './check.tsx';
import { ProgramPanel } from './program.tsx';
import { ReviewPanel } from './review.tsx';

const BlockingPanel = lazy(() => import('./blocking.tsx'));
const YamlPanel = lazy(() => import('./yaml.tsx'));

const Loaded = ({ children }: { children: ReactNode }): ReactNode => (
  <ErrorBoundary>
    <Suspense>{children}</Suspense>
  </ErrorBoundary>
);

const TITLES = {
  review: 'Review',
  program: 'Program',
  blocking: '3D',
  changes: 'Changes',
  check: 'Check',
  yaml: 'YAML',
};
type Tab = keyof typeof TITLES;

/** What differs between the workbench on its own and in the portal. */
export interface Host {
  /** Asks for a file. */
  choose(): void;
  /** A bucket compares a file's revisions itself. */
  comparesFiles: boolean;
  /** Keeps what the user has said about a match. */
  settle(match: Match): unknown;
  /** The controls for saving the mapping, if they are not elsewhere. */
  saving?: ReactNode;
}

export function SidePanel({ view, host }: { view: View; host: Host }): ReactNode {
  const design = useWorkbench((state) => state.design);
  const isRevision = useWorkbench((state) => !!state.earlier);
  const [tab, setTab] = useState<Tab>(isRevision && view.status === 'converted' ? 'changes' : 'review');
  const [checked, setChecked] = useState(design);
  if (checked !== design) {
    setChecked(design);
    setTab('check');
  }
  // The editor stays once it is there, since it may hold text that is not valid yet.
  const [hasEditor, setHasEditor] = useState(false);
  if (tab === 'yaml' && !hasEditor) setHasEditor(true);

  const changes: Tab[] = host.comparesFiles ? ['changes'] : [];
  const offered: Tab[] = view.totals ? ['review', 'program', 'blocking', ...changes, 'check'] : ['review'];
  const tabs = [...offered, ...(view.sheets.length > 0 ? (['yaml'] as const) : [])];
  const shown = tabs.includes(tab) ? tab : 'review';
  return (
    <section className={`side-panel shows-${shown}`} aria-label="Details">
      <Tabs<Tab>
        label="Details"
        panel="details"
        tabs={tabs.map((id) => ({ id, content: TITLES[id] }))}
        chosen={shown}
        onChoose={setTab}
      />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, which must work by keyboard */}
      <div id="details" role="tabpanel" tabIndex={0} aria-label={TITLES[shown]} className="details">
        {shown === 'review' && <ReviewPanel view={view}>{host.saving}</ReviewPanel>}
        {shown === 'program' && view.totals && <ProgramPanel unit={view.totals.areaUnit} />}
        {shown === 'blocking' && (
          <Loaded>
            <BlockingPanel />
          </Loaded>
        )}
        {shown === 'changes' && <ChangesPanel onChoose={host.choose} />}
        {shown === 'check' && <CheckPanel view={view} onChoose={host.choose} onSettle={host.settle} />}
        {hasEditor && (
          <div className="yaml" hidden={shown !== 'yaml'}>
            <Loaded>
              <YamlPanel text={view.mapping?.text ?? ''} />
            </Loaded>
          </div>
        )}
      </div>
    </section>
  );
}
