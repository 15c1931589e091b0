import type { Role, Row } from '../../mapping/cells/row.ts';
import { indentOf } from '../../mapping/cells/rules.ts';
import { type ShownFigures, shownIn } from '../../mapping/cells/shown.ts';
import { LINE_FIGURES } from '../../mapping/language/fields.ts';
import { amountOf, ownSpots, type Spot, textOf } from '../../mapping/layout/grid.ts';
import type { Environment } from '../../program/schema.ts';
import type { Tree } from '../../program/tree.ts';
import type { Place } from '../../support/address.ts';
import { squeeze } from '../../support/text.ts';
import { placeholderIn } from '../../values/amount.ts';
import { type Concept, mentions } from '../../values/vocabulary.ts';
import type { Sheet } from '../../workbook/workbook.ts';

/** A row of a table of rooms, with what a person would notice about it. */
export class AuditedRow {
  readonly row: Row;
  /** Its name, or else its first text. */
  readonly label: string;
  readonly lead: Spot | undefined;
  /** Its role, or `ignore` if it was not used, whatever the reason. */
  readonly role: Role;
  /** The line of the program that it gave. */
  readonly line: Environment | undefined;
  /** What it adds to the net area. */
  readonly area: number;
  /** Its neighbours under the same header. */
  previous: AuditedRow | undefined;
  next: AuditedRow | undefined;
  #shown: ShownFigures | undefined;

  constructor(row: Row, tree: Tree, previous: AuditedRow | undefined) {
    this.row = row;
    this.lead = row.lead;
    const isFigure = typeof this.lead?.cell.value === 'number' && !row.own('name');
    this.label = isFigure ? '' : squeeze(textOf(this.lead));
    this.role = ['ignored', 'unread', 'note'].includes(row.fate ?? '') ? 'ignore' : row.role;
    this.line = row.entry;
    this.area = row.entry && !tree.isGroup(row.entry) ? tree.total('netArea', tree.program.scenario, row.entry) : 0;
    if (previous?.row.band !== row.band) return;
    this.previous = previous;
    previous.next = this;
  }

  get shown(): ShownFigures {
    this.#shown ??= shownIn(this.row);
    return this.#shown;
  }

  get sheet(): Sheet {
    return this.row.band.sheet;
  }

  get place(): Place {
    return this.row.place;
  }

  /** Whether its label has a word for any of these. */
  says(...concepts: Concept[]): boolean {
    return concepts.some((concept) => mentions(this.label, concept));
  }

  /** A rule picks it out by its text or its place, and makes it a line. */
  get isRoomOnPurpose(): boolean {
    const { rule } = this.row;
    if (rule?.is !== 'line') return false;
    return rule.when.tests.length > 0 || !!(rule.when.label ?? rule.when.row);
  }

  get isNamed(): boolean {
    return !!this.row.own('name');
  }

  /** It has a quantity and the area of one, as no total has. */
  get isProduct(): boolean {
    return this.shown.quantity !== undefined && this.shown.each !== undefined;
  }

  /** It has something, if only "TBD", in a column of figures. */
  get hasFigures(): boolean {
    const { row } = this;
    return row.context.scenarios.some((scenario) => LINE_FIGURES.some((field) => row.hasCell(field, scenario)));
  }

  /** It has words, and no numbers, where the figures stand. */
  get isHeaderLike(): boolean {
    const spots = ownSpots(this.row.spots);
    return (
      this.hasFigures && spots.length > 1 && spots.every((spot) => !amountOf(spot) && !placeholderIn(textOf(spot)))
    );
  }

  /** It has nothing to the right of its label. */
  get isBare(): boolean {
    return ownSpots(this.row.spots).every(({ column }) => column <= (this.lead?.column ?? 0));
  }

  get isBold(): boolean {
    return !!this.lead?.cell.style?.bold;
  }

  get isCapitals(): boolean {
    return this.label === this.label.toUpperCase() && this.label !== this.label.toLowerCase();
  }

  get indent(): number {
    return indentOf(this.lead);
  }

  get followsGap(): boolean {
    return !!this.previous && this.row.index > this.previous.row.index + 1;
  }
}

export const isLine = (row: AuditedRow | undefined): row is AuditedRow => row?.role === 'line';

/** The rows from this one on in one direction, as long as they pass the test. */
export function runFrom(
  row: AuditedRow,
  direction: 'next' | 'previous',
  passes: (row: AuditedRow) => boolean = isLine,
): AuditedRow[] {
  const run: AuditedRow[] = [];
  for (let each = row[direction]; each && passes(each); each = each[direction]) run.push(each);
  return run;
}
