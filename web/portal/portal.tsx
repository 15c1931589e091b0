import { lazy, type ReactNode, Suspense, useEffect } from 'react';
import useSWR from 'swr';
import { ErrorBoundary } from '../page/panels/boundary.tsx';
import { FileList } from './file-list.tsx';
import { FilePage } from './file-page.tsx';
import { MappingList } from './mapping-list.tsx';
import { Loading } from './parts.tsx';
import { SignOut } from './signing-in.tsx';
import { ownFirms } from './state/client.ts';
import { type Firm, firmNamed } from './state/firm.ts';
import { goTo, linkTo, type PageRoute, useRoute } from './state/route.ts';
import { signIn } from './state/sign-in.ts';

/** It brings the engine, which the lists do not need. */
const WorkbenchPage = lazy(() => import('./workbench-page.tsx'));

export function PortalApp(): ReactNode {
  const route = useRoute();
  const firms = useSWR('firms', ownFirms);
  const name = route.firm ?? firms.data?.[0];
  const firm = name !== undefined && firms.data?.includes(name) ? firmNamed(name) : undefined;
  useEffect(() => {
    document.title = [route.file ?? name, 'ufpor'].filter(Boolean).join(' – ');
  }, [route.file, name]);

  if (firm && route.file && route.view === 'workbench')
    return (
      <ErrorBoundary>
        <Suspense>
          <WorkbenchPage key={route.file} firm={firm} path={route.file} model={route.model} />
        </Suspense>
      </ErrorBoundary>
    );
  return (
    <div className="app">
      <TopBar firms={firms.data ?? []} firm={firm} route={route} />
      {firm ? (
        <FirmPage key={linkTo({ ...route, firm: name })} firm={firm} route={route} />
      ) : (
        <main className="welcome">
          <Loading of={firms} />
          {firms.data && (
            <p className="lead">You are not a member of {name ?? 'any firm'}. Ask your administrator to add you.</p>
          )}
        </main>
      )}
    </div>
  );
}

function FirmPage({ firm, route: { file, view } }: { firm: Firm; route: PageRoute }): ReactNode {
  if (file) return <FilePage firm={firm} path={file} />;
  return view === 'mappings' ? <MappingList firm={firm} /> : <FileList firm={firm} />;
}

function TopBar({ firms, firm, route }: { firms: string[]; firm?: Firm; route: PageRoute }): ReactNode {
  const link = (title: string, view?: string): ReactNode => (
    <a href={linkTo({ firm: firm?.name, view })} aria-current={!route.file && route.view === view ? 'page' : undefined}>
      {title}
    </a>
  );
  return (
    <header className="top-bar">
      <h1>ufpor</h1>
      {firms.length > 1 ? (
        <select aria-label="Firm" value={firm?.name ?? ''} onChange={({ target }) => goTo({ firm: target.value })}>
          {!firm && <option value="">Choose a firm</option>}
          {firms.map((each) => (
            <option key={each}>{each}</option>
          ))}
        </select>
      ) : (
        <b>{firms[0]}</b>
      )}
      <nav className="grows" aria-label="Pages">
        {firms.length > 0 && link('Files')}
        {firm && link('Mappings', 'mappings')}
      </nav>
      {signIn && <SignOut signIn={signIn} />}
    </header>
  );
}
