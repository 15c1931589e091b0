import { memoizedWeakly } from '../../support/memo.ts';
import { isPerPerson } from '../../values/rates.ts';
import { roomKindOf } from '../../values/room-kinds.ts';
import { unitInLabel } from '../../values/unit-names.ts';
import { conceptsIn } from '../../values/vocabulary.ts';
import type { Column } from './column.ts';
import { mostOf } from './frame.ts';

// What a column's header and cells say that it measures.

/** Words such as "of" and "no" say nothing. */
const SHORTEST_WORD = 3;

/** How many words of a text the lexicon has no concept for. "Total net area" has none, and "Total body scanner" two. */
export const strangeWordsIn = (text: string): number =>
  text
    .split(/[^\p{L}]+/u)
    .filter((word) => word.length >= SHORTEST_WORD && conceptsIn(word).size === 0 && !unitInLabel(word, 'area')).length;

export const isWidthTimesLength = ({ derivation }: Column): boolean => !!derivation?.from[0]?.says('width');

export const isRate = ({ title }: Column): boolean => isPerPerson(title);

export const measuresOther = memoizedWeakly((column: Column): boolean => {
  const { title, unit, hasAreaUnit, texts } = column;
  if (/\/ ?(m|sf|sq|ft)|\b(per|pro|par|por) (m2|m²|sf|sq)/i.test(title) && !column.says('area')) return true;
  if (hasAreaUnit) return column.isAbout('other') && (column.says('other') || !column.says('area'));
  const isMoneyOrShare = mostOf(texts, (text) => /[%$€£¥]/.test(text));
  // "Size in pixels" names a unit that is no area.
  const hasStrangeUnit = !!unit || /\bin \p{L}{4,}$|m[3³]/u.test(title);
  const isOfOtherThing =
    column.says('height', 'width', 'length', 'storey', 'repeats') ||
    column.says('number', 'people', 'grossing', 'quantity');
  return column.isAbout('other') || isMoneyOrShare || hasStrangeUnit || (isOfOtherThing && !column.says('area', 'net'));
});

export const isCalledArea = (column: Column): boolean =>
  !measuresOther(column) && (column.hasAreaUnit || column.says('area', 'net') || isUnderAreaHeading(column));

export const isUnderAreaHeading = (column: Column): boolean =>
  column.isAbout('area') || !!unitInLabel(column.heading ?? '', 'area');

const COUNTING =
  /^((total|no\.? of|number of|#|# of) )?(no|nr|number|#|n°|nº|n|numero|número|rooms?|rms|units?|spaces?|x)\.?$/i;
/** Most kinds of room come a few times. */
const LARGEST_USUAL_COUNT = 6;

/** Counts repeat, so at most this share of them differ. Room numbers all do. */
const MOST_DISTINCT_COUNTS = 0.75;

/** "No." over small numbers that repeat counts rooms; over a sequence it numbers them. */
export const isCalledCount = memoizedWeakly((column: Column): boolean => {
  const { values, median, heads } = column;
  const repeats = new Set(values).size <= values.length * MOST_DISTINCT_COUNTS && median <= LARGEST_USUAL_COUNT;
  return (
    COUNTING.test(heads.at(-1)?.text ?? '') && !countsRows(column) && (repeats || /total| of|# /i.test(column.ownTitle))
  );
});

/** Its title counts a kind of room, as "Number of classrooms" does. */
const countsRooms = ({ ownTitle }: Column): boolean =>
  !!roomKindOf(/^(?:no\.?|number|#) of ([^/(]+)/i.exec(ownTitle)?.[1] ?? '');

export function countsOtherThings(column: Column): boolean {
  if (column.hasAreaUnit || column.says('other', 'area', 'surface', 'item', 'grossing', 'width', 'length', 'height'))
    return true;
  const speaksOfPeople = column.says('people') || (column.says('person') && !column.says('name', 'quantity'));
  return speaksOfPeople && !countsRooms(column);
}

export const isCalledQuantity = (column: Column): boolean =>
  column.isNumeric && !countsOtherThings(column) && (column.says('quantity') || isCalledCount(column));

/** Not all numbers follow the one before, since a sequence may start again. */
const MOSTLY_IN_SEQUENCE = 0.6;

/** 1, 2, 3 and so on, perhaps starting again under each heading. */
export const countsRows = memoizedWeakly(
  ({ values }: Column): boolean =>
    values.length > 2 &&
    values.filter((value, at) => value === (values[at - 1] ?? 0) + 1 && value > 1).length >
      MOSTLY_IN_SEQUENCE * values.length,
);
