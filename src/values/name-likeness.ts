import type { Kind } from './lexicon/rooms/kinds.ts';
import { BROAD_KINDS, IMPLIED_KINDS, KINDRED, SAME_KINDS, SORTS_OF_KINDS } from './lexicon/rooms/qualifiers.ts';
import type { RoomName, Word } from './room-names.ts';
import { abbreviates, isMistyped } from './words.ts';

/** How two names of rooms compare, from the most alike. */
export type NameLikeness =
  /** But for case, order, plurals and labels. */
  | 'same'
  /** But for an abbreviation or a slip. */
  | 'respelt'
  | 'synonym'
  /** One says more than the other: "Office" and "Director's office". */
  | 'narrower'
  /** Could be one room or two: "Kitchen" and "Kitchenette". */
  | 'kindred'
  /** One of them says nothing. */
  | 'silent'
  /** They have nothing in common, but one is not in the lexicon. */
  | 'unrelated'
  | 'different';

const AGREEING: NameLikeness[] = ['same', 'respelt', 'synonym', 'narrower'];

export const namesAgree = (likeness: NameLikeness): boolean => AGREEING.includes(likeness);

const together = (lists: Kind[][], one: Kind | undefined, other: Kind | undefined): boolean =>
  !!one && !!other && (one === other || lists.some((kinds) => kinds.includes(one) && kinds.includes(other)));

function compareWords(one: Word, other: Word): NameLikeness | undefined {
  if (one.stem === other.stem) return 'same';
  const isCut = abbreviates(one.stem, other.stem) || abbreviates(other.stem, one.stem);
  const mayBeOneWord = !one.kind || !other.kind || one.kind === other.kind;
  if (mayBeOneWord && (isCut || isMistyped(one.stem, other.stem))) return 'respelt';
  const isBroad = !!one.kind && BROAD_KINDS.includes(one.kind) && one.language === other.language;
  return together(SAME_KINDS, one.kind, other.kind) && !isBroad ? 'synonym' : undefined;
}

interface PairedWords {
  /** The least likeness among the words that the names share. Absent if they share none. */
  least?: NameLikeness;
  onlyInOne: Word[];
  onlyInOther: Word[];
}

function pairWords(one: Word[], other: Word[]): PairedWords {
  let onlyInOne = one;
  const onlyInOther = [...other];
  let least: NameLikeness | undefined;
  for (const level of AGREEING) {
    onlyInOne = onlyInOne.filter((word) => {
      const at = onlyInOther.findIndex((each) => compareWords(word, each) === level);
      if (at < 0) return true;
      onlyInOther.splice(at, 1);
      least = level;
      return false;
    });
  }
  return { least, onlyInOne, onlyInOther };
}

const areAllPaired = ({ onlyInOne, onlyInOther }: PairedWords): boolean => onlyInOne.length + onlyInOther.length === 0;

function areOpposed(one: RoomName, other: RoomName): boolean {
  return [...one.qualifiers].some(([group, meanings]) => {
    const others = other.qualifiers.get(group);
    return !!others && !others.some((meaning) => meanings.includes(meaning));
  });
}

const meaningsOf = ({ qualifiers }: RoomName): string[] => [...qualifiers.values()].flat();

export function compareNames(one: RoomName, other: RoomName): NameLikeness {
  if (one.isBare && other.isBare) return 'synonym';
  if (one.words.length === 0 || other.words.length === 0) return 'silent';
  if (areOpposed(one, other)) return 'different';
  const [mine, theirs] = [meaningsOf(one), meaningsOf(other)];
  const onlyMine = mine.filter((each) => !theirs.includes(each));
  const onlyTheirs = theirs.filter((each) => !mine.includes(each));
  const areQualifiedAlike = onlyMine.length + onlyTheirs.length === 0;
  if (one.letters === other.letters && areQualifiedAlike) return 'same';

  const singly = pairWords(one.singleWords, other.singleWords);
  if (singly.least && areAllPaired(singly) && areQualifiedAlike) return singly.least;

  const paired = pairWords(one.words, other.words);
  const { least } = paired;
  const isSameKind = together(SAME_KINDS, one.kind, other.kind);
  const oneSaysMore = paired.onlyInOne.length + onlyMine.length > 0;
  const otherSaysMore = paired.onlyInOther.length + onlyTheirs.length > 0;
  if (least && !oneSaysMore && !otherSaysMore) return least;
  const areSingleWords = one.words.length === 1 && other.words.length === 1;
  // "Staff room" and "Staff lounge" pair no word, since "staff" is the word of the first and only qualifies the second.
  const shareQualifier = mine.length > 0 && areQualifiedAlike;
  if (areSingleWords && shareQualifier && together(SORTS_OF_KINDS, one.kind, other.kind)) return 'synonym';
  // An accessible toilet is not just a toilet about which more is said.
  const differsInAccess = onlyMine.includes('disabled') || onlyTheirs.includes('disabled');
  if (least && oneSaysMore !== otherSaysMore && !differsInAccess) {
    const [short, long] = oneSaysMore ? [other, one] : [one, other];
    const isImplied = !short.kind && (!long.kind || IMPLIED_KINDS.includes(long.kind));
    const isOneSortOfRoom = isSameKind || isImplied || together(SORTS_OF_KINDS, short.kind, long.kind);
    if (isOneSortOfRoom || areAllPaired(paired)) return 'narrower';
    if (long.isList || !short.kind || !long.kind) return 'kindred';
  }
  if (isSameKind || together(KINDRED, one.kind, other.kind)) return 'kindred';
  if (one.kind && other.kind) return 'different';
  return least ? 'kindred' : 'unrelated';
}
