import type { ReactNode } from 'react';
import { formatArea } from '../../../src/support/units.ts';
import type { View } from '../../engine/view.ts';
import { LongList } from '../listed.tsx';
import { useWorkbench, workbench } from '../state/hooks.ts';
import { FindingGroups } from './findings.tsx';
import { Jump } from './jump.tsx';
import { Questions } from './questions.tsx';

const FIRST_SHOWN = 5;

export function ReviewPanel({ view, children }: { view: View; children: ReactNode }): ReactNode {
  return (
    <>
      <Questions view={view} />
      <FindingGroups view={view} />
      <StatedTotals stated={view.stated} />
      <LeftOut view={view} />
      <Steps />
      {children}
    </>
  );
}

const StatedTotals = ({ stated }: Pick<View, 'stated'>): ReactNode =>
  stated.count > 0 && (
    <section>
      <h2>The sheet's own totals</h2>
      <LongList items={stated.shown} first={FIRST_SHOWN}>
        {({ place, label, stated: says, computed, agrees }) => (
          <div className="line">
            <span className={`tag ${agrees ? 'is-good' : 'is-error'}`}>{agrees ? 'Agrees' : 'Differs'}</span>
            <span className="grows">
              {label} <Jump {...place} />
            </span>
            <span className="amount">
              {says}
              {!agrees && <small>rows give {computed}</small>}
            </span>
          </div>
        )}
      </LongList>
    </section>
  );

function LeftOut({ view: { decisions, totals } }: { view: View }): ReactNode {
  const leaving = decisions.filter(({ areaLeftOut }) => areaLeftOut > 0);
  if (!totals || leaving.length === 0) return null;
  return (
    <section>
      <h2>Left out</h2>
      <LongList items={leaving} first={FIRST_SHOWN}>
        {(decision) => (
          <div className="line">
            <span className="grows">
              {decision.text} <Jump {...decision} />
            </span>
            <span className="amount">{formatArea(decision.areaLeftOut, totals.areaUnit)}</span>
          </div>
        )}
      </LongList>
    </section>
  );
}

function Steps(): ReactNode {
  const work = useWorkbench((state) => state.work);
  if (!work || work.steps.length < 2) return null;
  return (
    <section>
      <h2 id="steps">Your steps</h2>
      <ol className="steps" aria-labelledby="steps">
        {work.steps.map(({ sentence }, at) => (
          <li
            // biome-ignore lint/suspicious/noArrayIndexKey: a step is known by its place
            key={at}
            className={at > work.at ? 'is-undone' : undefined}
            aria-current={at === work.at ? 'step' : undefined}
          >
            <button type="button" title="Go to this step" onClick={() => workbench.move(at - work.at)}>
              {sentence} {at > work.at && <small>undone</small>}
            </button>
          </li>
        ))}
      </ol>
    </section>
  );
}
