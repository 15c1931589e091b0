import { describeNeed } from '../../program/describe-need.ts';
import type { Model } from '../../program/model.ts';
import type { Need } from '../../program/schema.ts';
import { groupBy } from '../../support/collections.ts';
import { shorten } from '../../support/text.ts';
import { type Content, html } from './html.ts';
import type { Section } from './page.ts';
import { capNote, LONGEST_NAME } from './table.ts';

const MOST_NEEDS = 1000;
const MOST_UNFOLDED = 40;
/** A need's name may be a whole paragraph of the brief. `program.ufpor.json` has it uncut. */
const LONGEST = { statement: 500, detail: 300 };

/** The needs under whoever has them, each with its parts. An adjacency is here only as a part or a whole. */
export function needsSection(model: Model): Section | undefined {
  const { needs: all, areaUnit } = model.program;
  const parts = groupBy(all, ({ parent }) => model.get('needs', parent)?.id);
  const needs = all.filter(({ id, kind, parent }) => kind !== 'adjacency' || parent || parts.has(id));
  if (needs.length === 0) return undefined;
  const ownerOf = (id: string | undefined): string => {
    const entry = model.entry(id);
    return shorten(entry ? model.pathOf(entry).join(' / ') : 'The project', LONGEST_NAME);
  };
  let shown = 0;
  const item = (need: Need, owner: string | undefined): Content => {
    if (shown >= MOST_NEEDS) return undefined;
    shown++;
    const detail = shorten(describeNeed(need, areaUnit), LONGEST.detail);
    const notes = [need.strength, need.subject && need.subject !== owner && `for ${ownerOf(need.subject)}`];
    const inside = parts.get(need.id)?.map((part) => item(part, need.subject));
    return html`<li>${shorten(need.name.value, LONGEST.statement)}${detail && `: ${detail}`} <span class="quiet">${notes.filter(Boolean).join(', ')}</span>${inside && html`<ul>${inside}</ul>`}</li>\n`;
  };
  const roots = needs.filter(({ parent }) => !model.get('needs', parent));
  const owners = [...groupBy(roots, ({ subject }) => subject)].map(
    ([subject, own]) =>
      shown < MOST_NEEDS &&
      html`<details${needs.length <= MOST_UNFOLDED && html` open`}><summary>${ownerOf(subject)}</summary><ul class="tree">${own.map((need) => item(need, subject))}</ul></details>`,
  );
  return { id: 'needs', title: 'Needs', body: [owners, capNote(shown, needs.length, 'needs', 'program.ufpor.json')] };
}
