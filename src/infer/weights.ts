import { keysOf, sumBy } from '../support/collections.ts';

// Every weight of inference. A weight is roughly the log of how much likelier its sign makes a reading: 1 is a hint, 3 is
// good evidence, and 6 nearly settles it. A sign's value is from 0 to 1 unless its comment says otherwise.

/** What a row must look like to be proposed as a header. */
export const HEADER = {
  saysArea: 3,
  saysName: 2,
  saysQuantity: 1.5,
  /** How many more kinds of column it names, up to four. */
  saysMore: 0.5,
  /** It has words over the columns of numbers, in whatever language. */
  overNumbers: 2,
  bold: 0.5,
  holdsNumbers: -6,
  namesRooms: -2,
};

/** Which column has the names. */
export const NAME = {
  saysName: 2,
  saysGroup: -1.5,
  saysNumber: -1.5,
  saysRemark: -1,
  namesRooms: 2.5,
  filled: 3,
  distinct: 2,
  worded: 1,
  long: -2,
  lookedUp: -1.5,
  /** For each column to its left. */
  position: -0.05,
};

/** How much a row looks like a sum of others, before any arithmetic. */
export const SUM = {
  always: -4.5,
  isTotalWord: 6,
  hasTotalWord: 3,
  isNetOrGross: 4.5,
  sumFormula: 7,
  unnamed: 4,
  boldAmongPlain: 3.5,
  lacksFactors: 3.5,
  hasFactors: -6,
  lacksNumber: 2,
  numberedLikeLines: -1,
  namedAfterGroup: 4,
  namesRoom: -1,
  /** A sum of sums stands right under the last of them. */
  followsSum: 1,
  /** It looks like a line, and lines go on under it. */
  midBlock: -2,
  // These count only for a sum above its lines.
  outdented: 4,
  capitalsAmongPlain: 2,
  shorterNumber: 4,
  /** For each of several sums that leave no line out. */
  pattern: 2.5,
};

/** Whether a row without figures is a heading, or a room whose area is not known yet. */
export const HEADING = {
  always: -1,
  linesAreCounted: 2,
  boldAmongPlain: 4,
  plainAmongBoldHeadings: -3,
  unnamed: 5,
  opensBlock: 2,
  endsInColon: 2,
  capitalsAmongPlain: 2,
  lacksNumber: 2,
  numberedLikeLines: -3,
  hasOtherCells: -2,
  othersAreHeadings: 1.5,
};

/** The score of a whole reading. */
export const READING = {
  // The column of areas
  areaUnit: 4,
  areaWord: 3,
  areaHeading: 2,
  netWord: 1,
  proposed: 1.5,
  existing: -4.5,
  guideline: -2,
  bound: -1.5,
  gross: -3.5,
  ofSurface: -4,
  /** Its header has words, none of them for an area, in a language whose other headers are known. */
  calledOtherwise: -6,
  rate: -6,
  measuresOther: -9,
  hiddenColumn: -4,
  derivedColumn: -1,
  areasFilled: 4,
  usualSizes: 2,
  tinyAreas: -4,
  countsRows: -6,
  isProduct: 3,
  isFactor: -3,
  /** Of plans that are alike, the later is the one being planned. For each column to its left. */
  laterPlan: 0.002,
  /** Of lone columns that are alike, the first is the main one. */
  laterColumn: -0.01,

  // The quantities
  quantityWord: 3,
  countingWord: 2,
  quantityUnnamed: -3.5,
  countsOtherThings: -8,
  fractionalQuantity: -3,
  /** It is the area divided by a constant, as a number of modules or people is. */
  quantityFollowsArea: -6,
  productHolds: 3,
  productFails: -4,
  eachOrAllAgrees: 1,
  eachOrAllDisagrees: -3,
  areaOfOne: 0.3,

  // The rows
  /** The log of the evidence of all sums. */
  sumsHold: 1.5,
  /** How many rows read as totals and do not add up, up to three. */
  sumsFail: -1,
  /** How many numbers nothing explains, up to four. */
  numbersUnexplained: -0.5,
  /** The share of the lines that get no area. */
  roomsWithoutArea: -6,

  // The table
  nameWord: 2,
  namesRooms: 5,
  namesSurfaces: -8,
  namesRepeat: -1.5,
  listsItems: -5,
  noHeader: -1.5,
  rearranged: -2.6,
  noAreas: -2,
  /** Nor has it numbers or quantities, so it may be a catalogue of names. */
  namesOnly: -5,
  /** The log of the number of lines. */
  size: 1,

  // The sheets
  sheetSaysProgram: 1.5,
  sheetStandsAside: -4,
  hiddenSheet: -8,
  restatesOthers: -10,
  /** A summary lists what was read. */
  summarized: 4,
  roomsLeftOut: -2,
  otherLayoutAdded: -1.5,
  summaryRead: 0.5,

  // What applying the draft showed
  totalsConfirm: 2,
  /** How many stated totals differ, up to three. */
  totalsDiffer: -1,
  /** How many cells could not be read, up to four. */
  cellsUnreadable: -0.5,
};

export const THRESHOLDS = {
  /** A row that scores less is no header. */
  header: 1.4,
  /** A table that scores less holds no program. */
  program: 6,
  /** One that scores this much surely lists rooms. */
  strongTable: 13,
  /** A reading this close to the best is a plausible rival, and is asked about. */
  rival: 2,
  /** One this close is applied and audited. */
  finalist: 4,
  /** One this close is offered where the best has errors. */
  fallback: 10,
  /** A row that is no sum by arithmetic is still a total if it looks this much like one. */
  wrongTotal: 1.2,
  /** How far below even odds the credulous proposal accepts a sum. */
  credulity: 3,
  /** The most that one sum can prove. */
  mostEvidence: 8,
  /** A list is one of rooms if more than this share of its names are known kinds of room. The lexicon never has them all. */
  knownRooms: 0.3,
  /** It is one of walls, floors or windows if more than this share of its names are theirs. */
  knownSurfaces: 0.3,
};

/** The most that a sign which counts something can be, so that no single fault outweighs all else. */
export const MOST_COUNTED = { saysMore: 4, sumsFail: 3, numbersUnexplained: 4, totalsDiffer: 3, cellsUnreadable: 4 };

export type Signs<Weights> = Partial<Record<keyof Weights, number | boolean | undefined>>;
export type Features = Signs<typeof READING>;

export function weigh<Weights extends Record<string, number>>(weights: Weights, signs: Signs<Weights>): number {
  return sumBy(keysOf(signs), (sign) => (weights[sign] ?? 0) * Number(signs[sign] ?? 0));
}

export const scoreOf = (features: Features): number => weigh(READING, features);

/** Less would be shown as 0.0. */
const FEWEST_POINTS_SHOWN = 0.05;

/** What each sign adds to a score, the largest first. */
export const pointsOf = (features: Features): [sign: string, points: number][] =>
  keysOf(features)
    .map((sign): [string, number] => [sign, scoreOf({ [sign]: features[sign] })])
    .filter(([, points]) => Math.abs(points) >= FEWEST_POINTS_SHOWN)
    .sort(([, a], [, b]) => Math.abs(b) - Math.abs(a));
