import type { Question } from '../../audit/review.ts';
import type { Finding } from '../../findings/findings.ts';
import { formatCell, formatReference, type Place, type Position } from '../../support/address.ts';
import type { Sheet } from '../../workbook/workbook.ts';
import { positionOf } from '../marks.ts';
import { type Content, html } from './html.ts';

/** The ids by which questions, findings and cells link to each other. None holds a user's text. */
export class Anchors {
  /** What colours a cell and is linked from it. A question does so as an error does, and comes first. */
  readonly marks: Finding[];
  readonly #sheets: Map<string | undefined, number>;
  readonly #questions: Map<string | undefined, string>;
  readonly #marks: Map<Finding, string>;

  constructor(sheets: Sheet[], findings: Finding[], questions: Question[]) {
    this.#sheets = new Map(sheets.map(({ name }, index) => [name, index + 1]));
    this.#questions = new Map(questions.map(({ id }, index) => [id, `q${index + 1}`]));
    this.#marks = new Map([
      ...questions.map((question, index) => [asMark(question), `q${index + 1}`] as const),
      ...findings.map((finding, index) => [finding, `f${index + 1}`] as const),
    ]);
    this.marks = [...this.#marks.keys()];
  }

  ofCell(sheet: string | undefined, at: Position): string {
    return `s${this.#sheets.get(sheet)}-${formatCell(at)}`;
  }

  ofMark(mark: Finding): string | undefined {
    return this.#marks.get(mark);
  }

  /** A question that is still waiting has none. */
  ofQuestion(id: string | undefined): string | undefined {
    return this.#questions.get(id);
  }

  /** The place of a finding or a question, as a link if it is a cell of the workbook. */
  link(place: Place): Content {
    const at = this.#sheets.has(place.sheet) && positionOf(place);
    return at ? html`<a href="#${this.ofCell(place.sheet, at)}">${placeText(place)}</a>` : placeText(place);
  }
}

const asMark = ({ kind, sheet, cell, text }: Question): Finding => ({
  code: kind,
  severity: 'error',
  sheet,
  cell,
  message: text,
  remedy: '',
});

export const placeText = ({ sheet, cell }: Place): string =>
  sheet && cell ? formatReference(sheet, cell) : (sheet ?? cell ?? '');
