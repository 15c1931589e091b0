import type { Code } from '../findings/catalogue.ts';
import type { Edit } from '../mapping/edit/edit-mapping.ts';
import type { Place } from '../support/address.ts';
import type { Evidence } from './evidence/evidence.ts';

/** One way to read what is in doubt. */
export interface Choice {
  id: string;
  text: string;
  /** What makes the mapping read it so. Without any, the mapping only records that this is right. */
  edits?: Edit[];
}

/** One cause for which a reading may be wrong, however many rows it touches. */
export interface Doubt {
  /** Tells it from others of its kind: a column, a heading or a sheet. */
  cause?: string;
  /** What was seen and how it was read, as a sentence. */
  evidence: string;
  question: string;
  place: Place;
  /** The texts by which a mapping remembers the answer: names of sheets, columns or rows. */
  subjects: string[];
  /** The first is how it was read. */
  choices: Choice[];
  /** The choice that a fresh draft takes in place of the first, and what is then to be said. */
  likely?: { choice: string; evidence: string; isSure?: boolean };
  /** The answer is about this project and not about its template, so another file is asked again. */
  isAboutProject?: boolean;
  /** The finding that already reports it, if one does. */
  reportedAs?: Code;
}

/** What a kind of doubt is given to look at. */
export interface Inquiry extends Evidence {
  /** The items that the mapping has not settled for this kind of doubt. `leftOut` is the area that settling one loses. */
  open<T>(items: T[], subjectOf: (item: T) => string, leftOut?: (item: T) => number): T[];
}

export interface DoubtKind {
  name: string;
  /** Entries of `settled` that are about this hold for it too. */
  settledAlsoBy?: string;
  find(inquiry: Inquiry): Doubt[];
}

/** Under this name, a confirmed draft lists the columns that it saw and did not need. */
export const OTHER_COLUMNS = 'other-columns';

/** The subject of a doubt that is about a whole reading. */
export const EVERYTHING = '*';

export const isOpen = ({ open }: Inquiry, subject: string): boolean => open([subject], (each) => each).length > 0;
