import type { Model } from '../../program/model.ts';
import type { Environment } from '../../program/schema.ts';
import type { SumOf } from '../../program/tree.ts';
import { isDefined, unique } from '../../support/collections.ts';
import { formatNumber, shorten } from '../../support/text.ts';
import { formatArea } from '../../support/units.ts';
import { type Content, html } from './html.ts';
import type { Section } from './page.ts';
import { capNote, LONGEST_NAME, table } from './table.ts';

const MOST_DEPARTMENTS = 60;
const MOST_SCENARIOS = 20;

export function scenariosSection(model: Model): Section | undefined {
  const { scenarios, scenario: exported, areaUnit, areaBasis } = model.program;
  if (scenarios.length < 2) return undefined;
  const names = scenarios.map(({ name }) => name).filter((name, index) => index < MOST_SCENARIOS || name === exported);
  const row = (label: Content, measure: SumOf, of?: Environment): Content[][] => {
    const values = names.map((name) =>
      measure === 'grossArea' && !model.isGrossed(name) ? 0 : model.total(measure, name, of),
    );
    const amount = (value: number): string =>
      measure.endsWith('Area') ? formatArea(value, areaUnit) : formatNumber(value);
    return values.some(Boolean) ? [[label, ...values.map((value) => (value ? amount(value) : '–'))]] : [];
  };
  const departments = unique(model.lines().map((line) => model.departmentOf(line))).filter(isDefined);
  const shown = departments.slice(0, MOST_DEPARTMENTS);
  const rows = [
    ...shown.flatMap((each) => row(shorten(each.name.value, LONGEST_NAME), 'netArea', each)),
    ...row(html`<b>${areaBasis === 'net' ? 'Net area' : 'Area'}</b>`, 'netArea'),
    ...row(html`<b>Gross area</b>`, 'grossArea'),
    ...row(html`<b>Rooms</b>`, 'quantity'),
    ...row(html`<b>Head count</b>`, 'headCount'),
  ];
  const columns = names.map((name) => ({ title: name === exported ? `${name} (exported)` : name, numeric: true }));
  return {
    id: 'scenarios',
    title: 'Scenarios',
    body: [
      table('Scenarios', [{ title: 'Department or total' }, ...columns], rows),
      capNote(shown.length, departments.length, 'departments', 'program.ufpor.json'),
      capNote(names.length, scenarios.length, 'scenarios', 'program.ufpor.json'),
    ],
  };
}
