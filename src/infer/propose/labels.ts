import { maxBy, medianOf } from '../../support/collections.ts';
import { fold } from '../../support/text.ts';
import { roomKindOf } from '../../values/room-kinds.ts';
import { type Concept, isJust } from '../../values/vocabulary.ts';
import type { Column } from '../evidence/column.ts';
import { shareOf } from '../evidence/frame.ts';
import { NAME, THRESHOLDS, weigh } from '../weights.ts';
import { departmentsAmong, namesStoreys } from './group-columns.ts';
import { DISTINCT, FEWEST_WORDED, FILLED, isWorded, type Profile } from './profile.ts';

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

/** A longer text is a description. */
const LONGEST_NAME = 50;
/** How full a column of numbers must be. GlobalIds derive from numbers, so any other code is held to release 1.0's mark. */
const [FILLED_IF_ROOM_NUMBER, FILLED_IF_ANY_CODE] = [0.5, 0.7];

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
  const worded = profiles.filter(({ column, worded: share }) => !column.isNumeric && share > FEWEST_WORDED);
  // Flats go by codes such as A1, and their only words may be those of storeys.
  const coded = profiles.filter(
    ({ column, filled }) => !column.isNumeric && filled > FILLED.most && column.says('dwelling', 'name'),
  );
  const isGrouping = ({ column, filled, texts }: Profile): boolean => {
    const describesRooms = filled > FILLED.nearlyAll && shareOf(texts, roomKindOf) > THRESHOLDS.knownRooms;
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
  const numbers = others.filter(mayNumberRooms);
  const unique = numbers.filter(({ distinct }) => distinct > DISTINCT.numbers);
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

function mayNumberRooms({ column, filled }: Profile): boolean {
  if (!column.says('number') || column.says('quantity', 'people') || column.derivation) return false;
  const isCalledRoomNumber = column.says('name') || isJust(column.ownTitle, 'number');
  return filled > (isCalledRoomNumber ? FILLED_IF_ROOM_NUMBER : FILLED_IF_ANY_CODE);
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
