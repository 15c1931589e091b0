import { memoized } from '../../support/memo.ts';
import { type InheritedFont, indentScale, isBoldWeight, pointsIn } from '../markup/looks.ts';
import type { Style } from '../workbook.ts';
import type { Attributes } from '../xml.ts';
import { formatCodeOfStyle, type NumberStyle } from './number-styles.ts';

/** Real styles inherit over a few generations. A damaged one may be its own parent. */
const MOST_GENERATIONS = 32;

const PROPERTIES = /^(text|paragraph|table|table-row|table-column)-properties$/;
const NUMBER_STYLE = /^(number|percentage|currency|date|time|text)-style$/;

/** Collects the styles of a document from its XML. They all come before the first cell that asks for one. */
export class OdsStyles {
  /** The attributes of each style and of its properties, by family and name. A family's default has no name. */
  readonly #declared = new Map<string, Attributes>();
  readonly #numberStyles = new Map<string, NumberStyle>();
  #style: Attributes | undefined;
  #numberStyle: NumberStyle | undefined;
  #part: { text: string } | undefined;
  #indentOf: ((margin: number) => number | undefined) | undefined;

  open(name: string, attributes: Attributes): void {
    if (name === 'style' || name === 'default-style') {
      this.#style = attributes;
      this.#declared.set(`${attributes.family}/${attributes.name ?? ''}`, attributes);
    } else if (NUMBER_STYLE.test(name)) {
      this.#numberStyle = { kind: name, parts: [] };
      this.#numberStyles.set(attributes.name ?? '', this.#numberStyle);
    } else if (this.#numberStyle) {
      const part = { name, attributes, text: '' };
      this.#numberStyle.parts.push(part);
      this.#part = part;
    } else if (this.#style && PROPERTIES.test(name)) {
      Object.assign(this.#style, attributes);
    }
  }

  text(text: string): void {
    if (this.#part) this.#part.text += text;
  }

  close(name: string): void {
    this.#part = undefined;
    if (name === 'style' || name === 'default-style') this.#style = undefined;
    if (name === this.#numberStyle?.kind) this.#numberStyle = undefined;
  }

  readonly ofCell: (name: string) => Style = memoized((name: string): Style => {
    const properties = { ...this.#declared.get('table-cell/'), ...this.#inherited('table-cell', name) };
    const { bold, struck } = fontOf(properties);
    const numberStyle = this.#numberStyles.get(properties['data-style-name'] ?? '');
    this.#indentOf ??= indentScale([...this.#declared.values()].filter(isOfCell).map(marginOf));
    return {
      format: numberStyle && formatCodeOfStyle(numberStyle, this.#numberStyles),
      bold: bold || undefined,
      struck: struck || undefined,
      indent: this.#indentOf(marginOf(properties)),
    };
  });

  readonly ofSpan: (name: string) => InheritedFont = memoized(
    (name: string): InheritedFont => fontOf(this.#inherited('text', name)),
  );

  /** Whether the style of a sheet, row or column turns it off or gives it no size. */
  hides(family: string, name: string | undefined): boolean {
    const properties = this.#inherited(family, name);
    const isFitted = properties['use-optimal-row-height'] === 'true';
    const size = pointsIn(properties['row-height'] ?? properties['column-width']);
    return properties.display === 'false' || (size === 0 && !isFitted);
  }

  #inherited(family: string, name: string | undefined, generation = 0): Attributes {
    const own = name && generation < MOST_GENERATIONS ? this.#declared.get(`${family}/${name}`) : undefined;
    const parent = own?.['parent-style-name'];
    return parent ? { ...this.#inherited(family, parent, generation + 1), ...own } : (own ?? {});
  }
}

const isOfCell = ({ family }: Attributes): boolean => family === 'table-cell';
const marginOf = (properties: Attributes): number => pointsIn(properties['margin-left']) ?? 0;

function fontOf(properties: Attributes): InheritedFont {
  const { 'font-weight': weight, 'text-position': position } = properties;
  const line = properties['text-line-through-style'] ?? properties['text-line-through-type'];
  return {
    ...(weight && { bold: isBoldWeight(weight) }),
    ...(line && { struck: line !== 'none' }),
    ...(position && { raised: position.startsWith('super') || Number.parseFloat(position) > 0 }),
  };
}
