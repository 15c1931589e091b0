import type { ReactNode } from 'react';
import type { Finding } from '../../../src/findings/findings.ts';
import { SEVERITY_LOOKS } from '../../../src/report/legend.ts';
import { groupBy } from '../../../src/support/collections.ts';
import { capitalised, formatNumber } from '../../../src/support/text.ts';
import type { View } from '../../engine/view.ts';
import { LongList } from '../listed.tsx';
import { Jump } from './jump.tsx';

const FIRST_SHOWN = 3;
const POINT_AT_NAMES =
  'If it does hold rooms, click a cell with the name of one, and say that its column holds room names. Do the same for the areas.';

/** Where the engine's remedy is for the command line. */
const REMEDIES: Partial<Record<string, string>> = {
  'mapping-missing': POINT_AT_NAMES,
  'program-empty': POINT_AT_NAMES,
  'mapping-ambiguous': 'Choose one of the saved mappings below.',
  'project-unnamed': 'Give the project a name or a number under Settings.',
  'unit-assumed': 'Click a cell of that column, and choose its unit above the sheet.',
  'areas-absent': 'If the sheet has areas, click one and say what its column holds.',
};

/** Where a finding's code would say nothing to an architect. */
const TITLES: Partial<Record<string, string>> = {
  'mapping-missing': 'No rooms were recognised',
  'mapping-unmatched': 'No saved mapping fits',
  'mapping-adapted': 'The template has changed',
  'program-empty': 'No rooms were found',
  'project-unnamed': 'The project has no name',
  'quantity-none': 'No quantity',
  'total-mismatch': 'A total differs',
};

export function FindingGroups({ view }: { view: View }): ReactNode {
  const groups = [...groupBy(view.findings, ({ code, severity }) => `${severity} ${code}`)];
  if (groups.length === 0) return null;
  return (
    <section>
      <h2>FindingGroups</h2>
      {groups.map(([key, findings]) => {
        const [{ code, severity, remedy }] = findings as [Finding];
        const count = view.findingCounts[code] ?? findings.length;
        return (
          <details key={key} className="group" open={severity !== 'info'}>
            <summary>
              <span className={`tag is-${severity}`}>{SEVERITY_LOOKS[severity].label}</span>{' '}
              {TITLES[code] ?? capitalised(code.replaceAll('-', ' '))}
              {count > 1 && <span className="quiet"> × {formatNumber(count)}</span>}
            </summary>
            <LongList items={findings} first={FIRST_SHOWN}>
              {(finding) => (
                <>
                  <Jump {...finding} /> {finding.message}{' '}
                  {finding.remedy !== remedy && <span className="quiet">{finding.remedy}</span>}
                </>
              )}
            </LongList>
            <p className="quiet">{REMEDIES[code] ?? remedy}</p>
          </details>
        );
      })}
    </section>
  );
}
