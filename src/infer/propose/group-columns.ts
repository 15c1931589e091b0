import { namesStorey } from '../../values/storeys.ts';
import type { Column } from '../evidence/column.ts';
import { shareOf } from '../evidence/frame.ts';
import { DISTINCT, FEWEST_WORDED, FILLED, isWorded, type Profile } from './profile.ts';

/** Departments are taken from this many columns at most. */
const MOST_LEVELS = 3;

/** A column of storeys has known names of storeys in more than this share of its cells. */
const MOSTLY_STOREYS = 0.7;

/** Its texts are names of storeys, and its header says so too, or says nothing. */
export function namesStoreys({ column, texts, distinct, filled }: Profile): boolean {
  const isHeaded = column.says('storey') && !column.says('surface', 'area', 'department', 'remark', 'repeats');
  const repeats = distinct < DISTINCT.storeys || filled < FILLED.sparse;
  return (
    !column.isNumeric &&
    (isHeaded || (column.concepts.size === 0 && repeats)) &&
    shareOf(texts, namesStorey) > MOSTLY_STOREYS
  );
}

export function departmentsAmong(profiles: Profile[], name: Profile, lines: number[]): Column[] {
  const candidates = profiles.filter(
    ({ column }) =>
      !column.isNumeric && !column.says('number', 'near') && shareOf(column.texts, isWorded) > FEWEST_WORDED,
  );
  const isLeft = ({ column }: Profile): boolean => column.index < name.column.index;
  const called = candidates.filter((each) => each.column.says('department') && each.filled > 0);
  if (called.length > 0) return called.slice(0, MOST_LEVELS).map(({ column }) => column);

  // Without a word for it, a column left of the names groups them if its texts come in runs, or only where a run starts.
  const groups = (profile: Profile): boolean => {
    const { column, texts, filled } = profile;
    const runs = texts.filter((text, at) => text !== texts[at - 1]).length;
    const isSparse = filled < FILLED.sparse && column.textAt(lines[0] ?? 0) !== '';
    const isInRuns =
      column.concepts.size === 0 &&
      filled > FILLED.nearlyAll &&
      runs === new Set(texts).size &&
      runs * 2 <= texts.length;
    return runs > 1 && (isSparse || isInRuns || (name.filled < 1 && filled > FILLED.some));
  };
  // "Function" or "Use" sorts the rooms wherever it stands, if few texts serve them all.
  const sorts = ({ column, filled, distinct, texts }: Profile): boolean => {
    const isCalledUse = column.says('name') && !column.says('dwelling');
    const hasFewTexts = distinct <= DISTINCT.uses && distinct < name.distinct;
    return isCalledUse && filled > FILLED.nearlyAll && hasFewTexts && new Set(texts).size > 1;
  };
  const left = candidates.filter((each) => isLeft(each) && !each.column.says('remark', 'status') && groups(each));
  return (left.length > 0 ? left : candidates.filter(sorts).slice(0, 1))
    .slice(-MOST_LEVELS)
    .map(({ column }) => column);
}
