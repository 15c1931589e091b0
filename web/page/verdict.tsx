import type { ReactNode } from 'react';
import { counted, formatNumber } from '../../src/support/text.ts';
import type { View } from '../engine/view.ts';
import { HEADLINES, KeyFigure, TotalsFigures } from './figures.tsx';
import { workbench } from './state/hooks.ts';

function whatIsOpen({ status, questions, assumptions, findings }: View): string {
  if (status === 'rejected') return 'No program was read';
  const count = (severity: string): number => findings.filter((each) => each.severity === severity).length;
  const counts = { question: questions.length + assumptions.length, error: count('error'), warning: count('warning') };
  const open = Object.entries(counts).flatMap(([noun, number]) => (number > 0 ? counted(number, noun) : []));
  return open.join(', ') || 'Nothing to review';
}

export function VerdictBar({ view }: { view: View }): ReactNode {
  const { status, totals, stated, scenarios } = view;
  return (
    <div className={`verdict is-${status}`}>
      <div role="status">
        <KeyFigure label={whatIsOpen(view)} value={HEADLINES[status]} className="headline" />
        {totals && (
          <>
            <TotalsFigures totals={totals} />
            <KeyFigure
              label={stated.count > 0 ? "of the sheet's own totals agree" : 'stated to compare with'}
              value={
                stated.count > 0 ? `${formatNumber(stated.agreeing)} of ${formatNumber(stated.count)}` : 'No totals'
              }
              className={stated.agreeing < stated.count ? 'is-wrong' : ''}
            />
          </>
        )}
      </div>
      {scenarios.length > 1 && (
        <label>
          Scenario
          <select
            value={totals?.scenario}
            onChange={({ target }) => workbench.correct({ kind: 'scenario', name: target.value })}
          >
            {scenarios.map((name) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </select>
        </label>
      )}
    </div>
  );
}
