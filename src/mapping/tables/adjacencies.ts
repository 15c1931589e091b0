import { type Entry, type NeedOf, type Sourced, STRENGTHS } from '../../program/schema.ts';
import { placeOf, withValue } from '../../program/sourced.ts';
import { memoized } from '../../support/memo.ts';
import { fold } from '../../support/text.ts';
import { parseAmount, placeholderIn } from '../../values/amount.ts';
import { parseYesNo } from '../../values/yes-no.ts';
import { placeOfFound, textIn } from '../cells/found.ts';
import { reportBroken } from '../cells/read-number.ts';
import type { Row } from '../cells/row.ts';
import type { Context } from '../context.ts';
import { textOf } from '../layout/grid.ts';
import { referencesIn } from './common.ts';

type Relation = Pick<NeedOf<'adjacency'>, 'relation'> & Partial<NeedOf<'adjacency'>>;

export function relate(
  context: Context,
  subject: Entry,
  target: Entry,
  at: Sourced<unknown>,
  relation: Relation,
): void {
  if (subject === target) {
    context.findings.add('adjacency-self', placeOf(at), { name: subject.name.value });
    return;
  }
  const name = withValue(`${relation.relation === 'near' ? 'Near' : 'Apart from'} ${target.name.value}`, at);
  context.entries.add('needs', {
    kind: 'adjacency',
    name,
    strength: 'preferred',
    ...relation,
    subject: subject.id,
    target: target.id,
  });
}

/** A list of pairs, or a matrix that was turned into one. */
export function readAdjacencies(rows: Row[], context: Context): void {
  const { entries } = context;
  context.defer('links', () => {
    for (const row of withoutMirrored(rows.filter(({ role }) => role === 'line'))) {
      const [from, relation] = [row.text('from'), relationOf(row)];
      const subject = from && relation && entries.resolve('environments', from);
      if (!subject || !relation) continue;
      const details = {
        strength: row.choice('strength', STRENGTHS) ?? relation.strength ?? 'preferred',
        distance: row.size('distance')?.number,
        description: row.text('description'),
        properties: row.properties(),
      };
      for (const to of referencesIn(row, 'to', 'environments')) {
        const target = entries.resolve('environments', to, subject);
        if (target) relate(context, subject, target, row.text('relation') ?? to, { ...relation, ...details });
      }
    }
  });
}

/** A full matrix has each mark on both sides of its diagonal. Marks that differ are both kept. */
function withoutMirrored(rows: Row[]): Row[] {
  const marksFrom = memoized((_: string) => new Map<string, string>());
  return rows.filter(({ band, spots }) => {
    if (!band.block.matrix) return true;
    const [from = '', to = '', mark = ''] = spots.map(textOf);
    marksFrom(from).set(to, mark);
    return marksFrom(to).get(from) !== mark;
  });
}

const WORDS = [...STRENGTHS, 'near', 'apart', 'none'] as const;

/** A mark means what the legend says. Otherwise a positive number or a tick is near, and a negative number apart. */
function relationOf(row: Row): Relation | undefined {
  if (!row.maps('relation')) return { relation: 'near' };
  const found = row.found('relation');
  if (!found || reportBroken(row.context, found)) return undefined;
  const text = textIn(found);
  const { legend } = row.band.table;
  const listed = Object.entries(legend ?? {}).find(([mark]) => fold(mark) === fold(text))?.[1];
  const number = typeof found.cell.value === 'number' ? found.cell.value : parseAmount(text, '.')?.value;
  // In the usual lettered matrix X means "keep apart", so with a legend nothing is taken for a tick.
  const meaning =
    listed ?? WORDS.find((word) => word === fold(text)) ?? number ?? (legend ? undefined : parseYesNo(text));

  if (meaning === undefined && !placeholderIn(text)) {
    row.context.findings.add('value-unlisted', placeOfFound(found), { text, table: 'the `legend` of the mapping' });
  }
  if (!meaning || meaning === 'none') return undefined;
  if (typeof meaning === 'number')
    return { relation: meaning > 0 ? 'near' : 'apart', weight: withValue(Math.abs(meaning), found) };
  if (meaning === true || meaning === 'near') return { relation: 'near' };
  return meaning === 'apart' ? { relation: 'apart' } : { relation: 'near', strength: meaning };
}
