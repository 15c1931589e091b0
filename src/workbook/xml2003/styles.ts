import { positiveIntegerIn } from '../markup/attributes.ts';
import { formatCodeOf } from '../markup/numbers.ts';
import type { Style } from '../workbook.ts';
import { type Attributes, isTrue } from '../xml.ts';

/** Each of these elements replaces all that the parent style says on its subject. */
const PARTS = new Map<string, (attributes: Attributes) => Style>([
  [
    'Font',
    ({ Bold, StrikeThrough }) => ({ bold: isTrue(Bold) || undefined, struck: isTrue(StrikeThrough) || undefined }),
  ],
  ['Alignment', ({ Indent }) => ({ indent: positiveIntegerIn(Indent, 0) || undefined })],
  ['NumberFormat', ({ Format = '' }) => ({ format: formatCodeOf(Format) })],
]);

/** Collects what is inside `Styles`, where a parent comes before its children. */
export class Xml2003Styles {
  readonly #styles = new Map<string | undefined, Style>();
  #current: Style = {};

  open(name: string, attributes: Attributes): void {
    if (name === 'Style') {
      this.#current = { ...this.get(attributes.Parent) };
      this.#styles.set(attributes.ID ?? '', this.#current);
    }
    Object.assign(this.#current, PARTS.get(name)?.(attributes));
  }

  get(id: string | undefined): Style | undefined {
    return this.#styles.get(id) ?? this.#styles.get('Default');
  }
}
