/** What a word of a room program can speak of. */
export const CONCEPTS = [
  'name',
  'area',
  'quantity',
  'each',
  'total',
  'net',
  'gross',
  'grossing',
  'department',
  'storey',
  'building',
  'number',
  'remark',
  'people',
  'height',
  'width',
  'length',
  /** Numbers that may be mistaken for an area or a count of rooms. */
  'other',
  'bound',
  'existing',
  'proposed',
  'alternative',
  'revised',
  /** A sheet that was kept beside the one in use. */
  'copy',
  /** A sheet that explains or compares, and holds no part of the program. */
  'reference',
  'status',
  'included',
  /** The sum that goes from one page to the next. */
  'carried',
  /** Such a room is indoors, whatever it serves. */
  'indoor',
  /** Figures that a program is compared with. */
  'guideline',
  /** A part of a room, whose area is no floor area. */
  'surface',
  /** One who is counted in place of rooms, as in "per person". */
  'person',
  /** A sheet that repeats others. */
  'summary',
  /** A sheet that lists the rooms. */
  'program',
  'thereof',
  'dropped',
  'plot',
  'outdoor',
  'optional',
  /** How often a whole line is built, beside its own quantity. */
  'repeats',
  /** How much of a room counts. */
  'portion',
  /** What a housing schedule lists instead of rooms. */
  'dwelling',
  'near',
  'item',
  'project',
] as const;

export type Concept = (typeof CONCEPTS)[number];

/** A language's words for each concept, in the notation of `notation.ts`. */
export type Words = Record<Concept, string>;
