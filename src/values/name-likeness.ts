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

/** The least likeness among the words that the names share, and the words that each has to itself. */
function pairWords(one: Word[], other: Word[]): { least?: NameLikeness; own: [Word[], Word[]] } {
  const own: [Word[], Word[]] = [[...one], [...other]];
  let least: NameLikeness | undefined;
  for (const level of AGREEING) {
    own[0] = own[0].filter((word) => {
      const at = own[1].findIndex((each) => compareWords(word, each) === level);
      if (at < 0) return true;
      own[1].splice(at, 1);
      least = level;
      return false;
    });
  }
  return { least, own };
}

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
  const ownMeanings = [mine.filter((each) => !theirs.includes(each)), theirs.filter((each) => !mine.includes(each))];
  const areQualifiedAlike = ownMeanings.flat().length === 0;
  if (one.letters === other.letters && areQualifiedAlike) return 'same';

  const singly = pairWords(one.singleWords, other.singleWords);
  if (singly.least && singly.own.flat().length === 0 && areQualifiedAlike) return singly.least;

  const { least, own } = pairWords(one.words, other.words);
  const isSameKind = together(SAME_KINDS, one.kind, other.kind);
  const [hasMore, hasLess] = [0, 1].map((side) => !!own[side]?.length || !!ownMeanings[side]?.length);
  if (least && !hasMore && !hasLess) return least;
  const areSingleWords = one.words.length === 1 && other.words.length === 1;
  // In "Staff room" the qualifier is the whole name, and in "Staff lounge" it is not.
  if (areSingleWords && mine.length > 0 && areQualifiedAlike && together(SORTS_OF_KINDS, one.kind, other.kind))
    return 'synonym';
  // An accessible toilet is not just a toilet about which more is said.
  const differsInAccess = ownMeanings.flat().includes('disabled');
  if (least && hasMore !== hasLess && !differsInAccess) {
    const [short, long] = hasMore ? [other, one] : [one, other];
    const isImplied = !short.kind && (!long.kind || IMPLIED_KINDS.includes(long.kind));
    if (isSameKind || isImplied || together(SORTS_OF_KINDS, short.kind, long.kind) || own.flat().length === 0)
      return 'narrower';
    if (long.isList || !short.kind || !long.kind) return 'kindred';
  }
  if (isSameKind || together(KINDRED, one.kind, other.kind)) return 'kindred';
  if (one.kind && other.kind) return 'different';
  return least ? 'kindred' : 'unrelated';
}
