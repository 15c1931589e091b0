import { append, groupBy, maxBy, unique } from '../../support/collections.ts';
import { memoized } from '../../support/memo.ts';
import { fold } from '../../support/text.ts';
import { compareNames, namesAgree } from '../../values/name-likeness.ts';
import type { OfferedSpace, WantedRoom } from './sides.ts';

/** How the program's numbers are found in the model. */
export interface Numbering {
  keysOf(side: WantedRoom | OfferedSpace): string[];
  /** Whether its number is that of one space only, and of no room elsewhere. */
  isUnique(wanted: WantedRoom): boolean;
  /** So many names or areas bear it out that a number alone settles a match. */
  isConfirmed: boolean;
}

const partsOf = (number: string): string[] => fold(number).match(/\d+|\p{L}+/gu) ?? [];
const withoutZeros = (digits: string): string => digits.replace(/^0+(?=\d)/, '');

type Form = (number: string) => string;

/** The ways in which one number may be written twice, from the strictest. */
const WHOLE_FORMS: Form[] = [
  // A.01 and A-1
  (number) => partsOf(number).map(withoutZeros).join('.'),
  // 1.01 and 101
  (number) => withoutZeros(partsOf(number).join('')),
  // 1.10, which a spreadsheet took for 1.1
  (number) => withoutZeros(partsOf(number).join('.')).replace(/(\.\d*?[1-9])0+$/, '$1'),
  // R-101 and 101, and G.01 and 001
  (number) => withoutZeros(number.replace(/\D/g, '')),
];

/** Looser still: these keep only the end of a number. */
const END_FORMS: Form[] = [
  // and 01, where one side leaves out the building or the storey
  (number) => withoutZeros(number.match(/\d+/g)?.at(-1) ?? ''),
  // 101 and 01
  (number) => withoutZeros(number.replace(/\D/g, '').slice(-2)),
];

/** The second room of line 201 is also 201-2. That ending is our own, and would pass for room 2 or room 12. */
function numbersFor(form: Form, side: WantedRoom | OfferedSpace, of: 'numbers' | 'keys'): string[] {
  const takesStatedOnly = 'room' in side && END_FORMS.includes(form);
  return takesStatedOnly ? side[of].slice(0, 1) : side[of];
}

/** A number that more spaces have than any building has storeys tells nothing. */
const MOST_SHARING = 200;
/** One pair may agree by chance. */
const CONFIRMING_PAIRS = 2;
/** Areas this near, as a share, are taken to be of one room. */
const NEAR_AREA = 0.1;
/** A looser form must explain this much more than a stricter one. */
const MARGIN = 0.25;
/** Every pair adds this much to its form's merit, so that of two equal forms the one that pairs more rooms wins. */
const PAIRED = 0.2;

/** How well one form of the numbers pairs rooms with spaces. */
interface FormScore {
  pairs: number;
  /** Pairs whose names agree, each by how unlikely that is to be chance. */
  support: number;
  against: number;
  /** Pairs whose names or areas agree. */
  borneOut: number;
}

function indexBy<T>(sides: T[], keysOf: (side: T) => string[]): Map<string, T[]> {
  const index = new Map<string, T[]>();
  for (const side of sides) for (const key of keysOf(side)) append(index, key, side);
  return index;
}

function scoreForm(wanted: WantedRoom[], offered: OfferedSpace[], keysOf: Numbering['keysOf']): FormScore {
  const byKey = indexBy(offered, keysOf);
  const byName = groupBy(offered, ({ name }) => name.letters);
  const wantedNames = new Set(wanted.map(({ name }) => name.letters));
  const result: FormScore = { pairs: 0, support: 0, against: 0, borneOut: 0 };

  for (const each of wanted) {
    const spaces = keysOf(each).flatMap((key) => byKey.get(key) ?? []);
    if (spaces.length === 0 || spaces.length > MOST_SHARING) continue;
    const likenesses = spaces.map(({ name }) => compareNames(each.name, name));
    const agreeing = spaces[likenesses.findIndex(namesAgree)];
    const hasItsArea = ({ areaM2 = 0 }: OfferedSpace): boolean =>
      Math.abs(areaM2 / (each.areaM2 ?? 0) - 1) <= NEAR_AREA;
    const isNamedElsewhere = ({ name }: OfferedSpace): boolean =>
      byName.has(each.name.letters) || wantedNames.has(name.letters);
    const contradicts = (space: OfferedSpace, at: number): boolean =>
      likenesses[at] === 'different' || (likenesses[at] !== 'silent' && isNamedElsewhere(space));
    result.pairs++;
    if (agreeing || spaces.some(hasItsArea)) result.borneOut++;
    if (agreeing) {
      const chance = (spaces.length * (byName.get(agreeing.name.letters)?.length ?? 0)) / offered.length;
      result.support += Math.max(0, 1 - chance);
    } else if (spaces.every(contradicts)) result.against++;
  }
  return result;
}

/** Absent if the two have different numberings, as when the client's room 1 is a bedroom and the architect's a corridor. */
export function numberingOf(
  wanted: WantedRoom[],
  offered: OfferedSpace[],
  of: 'numbers' | 'keys',
): Numbering | undefined {
  const forms = of === 'keys' ? WHOLE_FORMS.slice(0, 1) : [...WHOLE_FORMS, ...END_FORMS];
  const tried = forms.map((form) => {
    const keysOf = memoized((side: WantedRoom | OfferedSpace) =>
      unique(numbersFor(form, side, of).map(form)).filter(Boolean),
    );
    return { keysOf, ...scoreForm(wanted, offered, keysOf) };
  });
  const holding = tried.filter(({ pairs, support, against }) => pairs > 0 && (against === 0 || against < support));
  const merit = ({ pairs, support, against }: FormScore): number => support - against + PAIRED * pairs;
  const most = merit(maxBy(holding, merit) ?? { pairs: 0, support: 0, against: 0, borneOut: 0 });
  const best = holding.find((each) => merit(each) >= most - MARGIN);
  if (!best) return undefined;
  const isConfirmed = best.borneOut >= CONFIRMING_PAIRS && best.borneOut > best.pairs / 2;
  const { keysOf } = best;
  const [rooms, spaces] = [indexBy(wanted, keysOf), indexBy(offered, keysOf)];
  const isUnique = memoized((each: WantedRoom) =>
    keysOf(each).every((key) => {
      const lines = unique(rooms.get(key)?.map(({ room }) => room.line) ?? []);
      return lines.length === 1 && (spaces.get(key)?.length ?? 0) <= 1;
    }),
  );
  return { keysOf, isUnique, isConfirmed };
}
