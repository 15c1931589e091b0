import { describeChanges, signedArea } from '../../compare/describe-changes.ts';
import { type Changes, differs } from '../../compare/diff.ts';
import { formatArea } from '../../support/units.ts';
import { html } from './html.ts';
import type { Section } from './page.ts';
import { capNote, table } from './table.ts';

const SHOWN = 500;

export function changesSection(changes: Changes): Section {
  const section = { id: 'changes', title: 'Changes since the last revision' };
  if (!differs(changes)) return { ...section, body: html`<p>No line has changed.</p>` };
  const { areaUnit, departments, netAreaChange } = changes;
  const rows = describeChanges(changes);
  const areas = departments
    .filter(({ change }) => change !== 0)
    .slice(0, SHOWN)
    .map(({ name, from, to, change }) => [
      name,
      formatArea(from, areaUnit),
      formatArea(to, areaUnit),
      signedArea(change, areaUnit),
    ]);
  const numeric = ['Before', 'Now', 'Change'].map((title) => ({ title, numeric: true }));
  const body = html`<p>The net area has changed by <strong>${signedArea(netAreaChange, areaUnit)}</strong>.</p>
${areas.length > 0 && table('Change by department', [{ title: 'Department' }, ...numeric], areas)}
${table(
  'Changed lines',
  ['What', 'Line', 'Detail', 'Cells'].map((title) => ({ title })),
  rows.slice(0, SHOWN).map(({ what, line, detail, cells }) => [what, line, detail, cells]),
)}
${capNote(Math.min(SHOWN, rows.length), rows.length, 'changes', 'changes.json')}`;
  return { ...section, body };
}
