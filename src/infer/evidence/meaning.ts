import { memoizedWeakly } from '../../support/memo.ts';
import { isPerPerson } from '../../values/rates.ts';
import { roomKindOf } from '../../values/room-kinds.ts';
import { unitInLabel } from '../../values/unit-names.ts';
import { conceptsIn } from '../../values/vocabulary.ts';
import type { Column } from './column.ts';
import { shareOf } from './frame.ts';

// What a column's header and cells say that it measures.

/** The words of a text that the lexicon has for no concept, as a room's name has them. */
export const strangeWordsIn = (text: string): number =>
  text
    .split(/[^\p{L}]+/u)
    .filter((word) => word.length > 2 && conceptsIn(word).size === 0 && !unitInLabel(word, 'area')).length;

export const isRate = ({ title }: Column): boolean => isPerPerson(title);

export const measuresOther = memoizedWeakly((column: Column): boolean => {
  const { title, unit, hasAreaUnit, texts } = column;
  if (/\/ ?(m|sf|sq|ft)|\b(per|pro|par|por) (m2|m²|sf|sq)/i.test(title) && !column.says('area')) return true;
  if (hasAreaUnit) return column.isAbout('other') && (column.says('other') || !column.says('area'));
  const isMoneyOrShare = shareOf(texts, (text) => /[%$€£¥]/.test(text)) > 0.5;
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

/** "No." over small numbers that repeat counts rooms; over a sequence it numbers them. */
export const isCalledCount = memoizedWeakly((column: Column): boolean => {
  const { values, median, heads } = column;
  const repeats = new Set(values).size <= values.length * 0.75 && median <= LARGEST_USUAL_COUNT;
  return (
    COUNTING.test(heads.at(-1)?.text ?? '') && !countsRows(column) && (repeats || /total| of|# /i.test(column.ownTitle))
  );
});

/** "Number of classrooms". */
const countsRooms = ({ ownTitle }: Column): boolean =>
  !!roomKindOf(/^(?:no\.?|number|#) of ([^/(]+)/i.exec(ownTitle)?.[1] ?? '');

export const countsOtherThings = (column: Column): boolean =>
  column.hasAreaUnit ||
  (column.says('people') && !countsRooms(column)) ||
  column.says('other', 'area', 'surface', 'item', 'grossing', 'width', 'length', 'height') ||
  (column.says('person') && !column.says('name', 'quantity') && !countsRooms(column));

export const isCalledQuantity = (column: Column): boolean =>
  column.isNumeric && !countsOtherThings(column) && (column.says('quantity') || isCalledCount(column));

/** 1, 2, 3 and so on, perhaps starting again under each heading. */
export const countsRows = memoizedWeakly(
  ({ values }: Column): boolean =>
    values.length > 2 &&
    values.filter((value, at) => value === (values[at - 1] ?? 0) + 1 && value > 1).length > 0.6 * values.length,
);
