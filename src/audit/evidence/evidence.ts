import type { Mapping } from '../../mapping/language/parse-mapping.ts';
import { agreement } from '../../program/stated-total.ts';
import { groupBy } from '../../support/collections.ts';
import type { AreaUnit } from '../../support/units.ts';
import type { Attempt, Bench } from '../attempt.ts';
import type { Finalist } from '../reading.ts';
import { Confirmations } from './confirmations.ts';
import { RoomTable } from './room-table.ts';
import { type UnreadTable, unreadTables } from './unread.ts';

/** The facts about one reading that every kind of doubt draws on. */
export interface Evidence extends Attempt {
  unit: AreaUnit;
  /** ufpor wrote the mapping, so it leaves out on purpose only what it names. */
  isDrafted: boolean;
  /** It is a draft that nobody has confirmed, so its units, columns and sheets are guesses too. */
  isGuessed: boolean;
  tables: RoomTable[];
  unread: UnreadTable[];
  totalsOfSheet: Confirmations;
  /** Some area that the sheet states is not what its rows give. */
  hasMismatch: boolean;
  finalists: Finalist[];
}

/** Release 1.0 marked its drafts only by their name. */
export const draftStateOf = ({ drafted, version, name }: Mapping): Mapping['drafted'] =>
  drafted ?? (version === 1 && name === 'inferred' ? 'confirmed' : undefined);

export const hasMismatch = ({ totals }: Attempt): boolean =>
  totals.some((total) => total.measure === 'netArea' && agreement(total) === 'differs');

export function gatherEvidence(
  attempt: Attempt,
  { findTables, finalists = [] }: Pick<Bench, 'findTables' | 'finalists'>,
): Evidence {
  const { mapping, model, trace } = attempt;
  const rows = groupBy(trace.rows, ({ band }) => band.table);
  const tables = mapping.tables
    .filter((table) => table.holds === 'spaces' && rows.has(table))
    .map((table) => new RoomTable(mapping, table, rows.get(table) ?? [], model));
  const unread = unreadTables(attempt, tables, findTables);
  const isSummarized = unread.some(({ restates }) => restates === 'the whole');
  return {
    ...attempt,
    unit: model.program.areaUnit,
    isDrafted: draftStateOf(mapping) !== undefined,
    isGuessed: mapping.drafted === 'unconfirmed',
    tables,
    unread,
    hasMismatch: hasMismatch(attempt),
    finalists,
    totalsOfSheet: new Confirmations(model, trace, isSummarized),
  };
}
