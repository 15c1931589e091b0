import { type ReactNode, useEffect, useState } from 'react';
import { OUTCOMES } from '../../../src/compare/checks/result.ts';
import type { Match } from '../../../src/compare/matching/settled.ts';
import { CHECK_VERDICTS, OUTCOME_TITLES } from '../../../src/report/legend.ts';
import { parseReference } from '../../../src/support/address.ts';
import { counted, formatNumber } from '../../../src/support/text.ts';
import type { Session } from '../../engine/session.ts';
import type { View } from '../../engine/view.ts';
import { LongList } from '../listed.tsx';
import { download } from '../state/download.ts';
import { useReading, useWorkbench, workbench } from '../state/hooks.ts';
import { Jump } from './jump.tsx';
import { Matches } from './matches.tsx';

const FIRST_SHOWN = 20;

async function downloadMatches(matches: Match[]): Promise<void> {
  const { MATCHES_FILE, writeMatches } = await import('../../../src/compare/matching/settled.ts');
  download(MATCHES_FILE, writeMatches(matches));
}

interface Props {
  view: View;
  onChoose(): void;
  onSettle(match: Match): unknown;
}

export function CheckPanel({ view, onChoose, onSettle }: Props): ReactNode {
  const matches = useWorkbench((state) => state.work?.matches);
  const design = useWorkbench((state) => state.design);
  const [checked, setChecked] = useState<Awaited<ReturnType<Session['check']>>>();
  const reading = useReading();
  // biome-ignore lint/correctness/useExhaustiveDependencies: each new reading is checked again
  useEffect(() => {
    setChecked(undefined);
    if (design)
      workbench.tasks.compute(`Checking ${design.name}`, (session) => session.check(design, matches)).then(setChecked);
  }, [design, reading, matches]);

  const { compliance, files = [] } = checked ?? {};
  return (
    <section>
      <h2>{design ? `Check of ${design.name}` : 'Does a design meet the program?'}</h2>
      {!design && <p>Open an IFC model, and its spaces are checked against these rooms, areas and needs.</p>}
      {compliance && (
        <>
          <p className="result">{CHECK_VERDICTS[compliance.status]}</p>
          {view.status !== 'converted' && <p>Do not rely on that yet: the program itself needs review.</p>}
          {compliance.status === 'rejected' &&
            compliance.findings.map(({ message, remedy }) => (
              <p key={message}>
                {message} {remedy}
              </p>
            ))}
          <Matches compliance={compliance} onSettle={onSettle} />
          {OUTCOMES.filter((outcome) => compliance.counts[outcome] > 0).map((outcome) => (
            <details key={outcome} className="group" open={outcome === 'violated'}>
              <summary>
                {OUTCOME_TITLES[outcome]} <span className="quiet">× {formatNumber(compliance.counts[outcome])}</span>
              </summary>
              <LongList items={compliance.results.filter(({ status }) => status === outcome)} first={FIRST_SHOWN}>
                {({ subject, message, source }) => (
                  <>
                    <b>{subject}</b> <Jump {...parseReference(source)} /> <small>{message}</small>
                  </>
                )}
              </LongList>
            </details>
          ))}
          {compliance.unprogrammed.length > 0 && (
            <p className="quiet">
              The model has {counted(compliance.unprogrammed.length, 'space')} that the program does not.
            </p>
          )}
        </>
      )}
      <p className="buttons">
        <button type="button" onClick={onChoose}>
          {design ? 'Another model…' : 'Open an IFC model…'}
        </button>
        {files.map(({ name, bytes }) => (
          <button key={name} type="button" onClick={() => download(name, bytes)}>
            {name}
          </button>
        ))}
        {matches?.[0] && (
          <button
            type="button"
            title="What you have settled, for the command line or a colleague"
            onClick={() => downloadMatches(matches)}
          >
            matches.json
          </button>
        )}
      </p>
    </section>
  );
}
