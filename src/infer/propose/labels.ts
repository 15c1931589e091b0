import { maxBy, medianOf } from '../../support/collections.ts';
import { fold } from '../../support/text.ts';
import { roomKindOf } from '../../values/room-kinds.ts';
import { namesStorey } from '../../values/storeys.ts';
import { type Concept, isJust } from '../../values/vocabulary.ts';
import type { Column } from '../evidence/column.ts';
import { shareOf } from '../evidence/frame.ts';
import { NAME, weigh } from '../weights.ts';

/** The columns that say what and where a line is. */
export interface Labels {
  name: Column;
  /** Names the lines that have no name of their own. */
  fallback?: Column;
  number?: Column;
  /** The number comes on several rows, one for each item of the room. */
  repeats: boolean;
  department: Column[];
  building?: Column;
  storey?: Column;
  description?: Column;
}

/** What a column has in the rows that have figures. */
interface Profile {
  column: Column;
  texts: string[];
  filled: number;
  distinct: number;
  worded: number;
}

const LONGEST_NAME = 50;
const MOST_LEVELS = 3;
/** How full a column of numbers must be. GlobalIds derive from numbers, so any other code is held to release 1.0's mark. */
const [FILLED_IF_ROOM_NUMBER, FILLED_IF_ANY_CODE] = [0.5, 0.7];
const CODE = /^[\p{Lu}.-]{0,6}\d[\w.-]*$/u;

const isWorded = (text: string): boolean => /\p{L}{3}|[\u3040-\ud7af]/u.test(text) && !CODE.test(text);

/** `lines` are the positions of sampled rows that have figures, since only those must have a name. */
export function proposeLabels(columns: Column[], lines: number[]): Labels | undefined {
  const profiles = columns.map((column): Profile => {
    const texts = lines.map(column.textAt).filter(Boolean);
    const distinct = new Set(texts.map(fold)).size / Math.max(1, texts.length);
    return {
      column,
      texts,
      filled: texts.length / Math.max(1, lines.length),
      distinct,
      worded: shareOf(texts, isWorded),
    };
  });
  const worded = profiles.filter(({ column, worded: share }) => !column.isNumeric && share > 0.3);
  // Flats go by codes such as A1, and their only words may be those of storeys.
  const coded = profiles.filter(
    ({ column, filled }) => !column.isNumeric && filled > 0.7 && column.says('dwelling', 'name'),
  );
  const isGrouping = ({ column, filled, texts }: Profile): boolean => {
    const describesRooms = filled > 0.9 && shareOf(texts, roomKindOf) > 0.3;
    return !column.says('name') && (column.says('storey', 'building') || (column.says('remark') && !describesRooms));
  };
  const best = maxBy(worded.every(isGrouping) && coded.length > 0 ? coded : worded, nameScore);
  if (!best) return undefined;
  // Of two languages the first is the sheet's own, even if the lexicon knows more rooms in the second.
  const name = worded.find((each) => translates(each, best)) ?? best;

  const others = profiles.filter((profile) => profile !== name && profile.filled > 0);
  const looksUp = ({ column }: Profile): number => Number(!!column.derivation?.sheet && !column.isNumeric);
  const named = (concept: Concept): Column | undefined =>
    maxBy(
      others.filter(({ column }) => column.heads.some(({ text }) => isJust(text, concept))),
      looksUp,
    )?.column;
  const numbers = others.filter(
    ({ column, filled }) =>
      column.says('number') &&
      !column.says('quantity', 'people') &&
      filled >
        (column.says('name') || isJust(column.ownTitle, 'number') ? FILLED_IF_ROOM_NUMBER : FILLED_IF_ANY_CODE) &&
      !column.derivation,
  );
  const unique = numbers.filter(({ distinct }) => distinct > 0.95);
  const ofRooms = ({ column }: Profile): boolean => column.says('name') && !/type|use|class/i.test(column.title);
  const number =
    maxBy(
      unique,
      (each) => 2 * Number(ofRooms(each)) - Number(/id$/i.test(each.column.title) && each.column.isNumeric),
    ) ?? numbers.find(ofRooms);
  const fallback = name.filled < 1 ? worded.findLast(({ column }) => column.index < name.column.index) : undefined;
  const storey = named('storey') ?? others.find(namesStoreys)?.column;
  const building = named('building');
  const rest = profiles.filter((each) => ![name.column, number?.column, storey, building].includes(each.column));
  return {
    name: name.column,
    fallback: fallback?.column,
    number: number?.column,
    repeats: !!number && !unique.includes(number),
    department: departmentsAmong(rest, name, lines),
    building,
    storey,
    description: others.find(({ column }) => column.says('remark') && !column.isNumeric && !column.derivation)?.column,
  };
}

/** Two columns side by side that are headed as names, and name the same kinds of room. */
function translates(left: Profile, right: Profile): boolean {
  const isNeighbour = left.column.index === right.column.index - 1 && left.texts.length === right.texts.length;
  if (!isNeighbour || !left.column.says('name') || left.column.says('department')) return false;
  const kindOf = (text = ''): string | undefined => roomKindOf(text)?.kind;
  const agreeing = left.texts.filter((text, at) => kindOf(text) && kindOf(text) === kindOf(right.texts[at]));
  return left.distinct >= right.distinct && agreeing.length * 2 > left.texts.length;
}

function nameScore({ column, texts, filled, distinct, worded }: Profile): number {
  return weigh(NAME, {
    saysName: column.says('name'),
    saysGroup: column.says('department', 'storey', 'building'),
    saysNumber: column.says('number'),
    saysRemark: column.says('near') || (column.says('remark') && !column.says('name')),
    namesRooms: shareOf(texts, (text) => text.length < LONGEST_NAME && roomKindOf(text)) * filled,
    filled,
    distinct,
    worded,
    long: medianOf(texts.map(({ length }) => length)) > LONGEST_NAME,
    lookedUp: !!column.derivation,
    position: column.index,
  });
}

/** Its texts are names of storeys, and its header says so too, or says nothing. */
function namesStoreys({ column, texts, distinct, filled }: Profile): boolean {
  const isHeaded = column.says('storey') && !column.says('surface', 'area', 'department', 'remark', 'repeats');
  const repeats = distinct < 0.8 || filled < 0.6;
  return (
    !column.isNumeric && (isHeaded || (column.concepts.size === 0 && repeats)) && shareOf(texts, namesStorey) > 0.7
  );
}

function departmentsAmong(profiles: Profile[], name: Profile, lines: number[]): Column[] {
  const candidates = profiles.filter(
    ({ column }) => !column.isNumeric && !column.says('number', 'near') && shareOf(column.texts, isWorded) > 0.3,
  );
  const isLeft = ({ column }: Profile): boolean => column.index < name.column.index;
  const called = candidates.filter((each) => each.column.says('department') && each.filled > 0);
  if (called.length > 0) return called.slice(0, MOST_LEVELS).map(({ column }) => column);

  // Without a word for it, a column left of the names groups them if its texts come in runs, or only where a run starts.
  const groups = (profile: Profile): boolean => {
    const { column, texts, filled } = profile;
    const runs = texts.filter((text, at) => text !== texts[at - 1]).length;
    const isSparse = filled < 0.6 && column.textAt(lines[0] ?? 0) !== '';
    const isInRuns =
      column.concepts.size === 0 && filled > 0.9 && runs === new Set(texts).size && runs * 2 <= texts.length;
    return runs > 1 && (isSparse || isInRuns || (name.filled < 1 && filled > 0.1));
  };
  // "Function" or "Use" sorts the rooms wherever it stands, if few texts serve them all.
  const sorts = ({ column, filled, distinct, texts }: Profile): boolean =>
    column.says('name') &&
    !column.says('dwelling') &&
    filled > 0.9 &&
    distinct <= 0.5 &&
    new Set(texts).size > 1 &&
    name.distinct > distinct;
  const left = candidates.filter((each) => isLeft(each) && !each.column.says('remark', 'status') && groups(each));
  return (left.length > 0 ? left : candidates.filter(sorts).slice(0, 1))
    .slice(-MOST_LEVELS)
    .map(({ column }) => column);
}
