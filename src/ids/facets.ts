import { escapeMarkup } from '../support/markup.ts';
import { memoizedWeakly } from '../support/memo.ts';
import type { PropertyPlaces } from './places.ts';
import type { Selector } from './subjects.ts';

// The XML of IDS 1.0.

/** An XML parser turns tabs and line breaks into others, unless they are written as references. */
const escaped = (text: string): string =>
  escapeMarkup(text).replace(/[\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);

const NOT_IN_XML = /[^\t\n\r -\ufffd]/g;

/** A pattern for the text, with a wildcard for each character that XML cannot hold. Some checkers take `$` for an anchor. */
const patternOf = (text: string): string =>
  text
    .replace(/[\\|.?*+(){}[\]^-]/g, '\\$&')
    .replaceAll('$', '[$$]')
    .replace(NOT_IN_XML, '.');

const restriction = (base: string, facets: string): string =>
  `<xs:restriction base="xs:${base}">${facets}</xs:restriction>`;

function oneOf(texts: string[]): string {
  if (texts.some((text) => text.search(NOT_IN_XML) >= 0))
    return restriction('string', `<xs:pattern value="${escaped(texts.map(patternOf).join('|'))}"/>`);
  if (texts.length === 1) return `<simpleValue>${escaped(texts.join())}</simpleValue>`;
  return restriction('string', texts.map((text) => `<xs:enumeration value="${escaped(text)}"/>`).join(''));
}

export const attribute = (name: string, values: string[]): string =>
  `<attribute><name>${oneOf([name])}</name>${values.length > 0 ? `<value>${oneOf(values)}</value>` : ''}</attribute>`;

export const selecting = ({ numbers, names }: Selector): string =>
  (numbers.length > 0 ? attribute('Name', numbers) : '') + (names.length > 0 ? attribute('LongName', names) : '');

/** A bound of 0 or infinity is left out. */
export type ValueBounds = Partial<Record<'minInclusive' | 'minExclusive' | 'maxInclusive' | 'maxExclusive', number>>;

const addressOf = memoizedWeakly(
  ({ sets, names }: PropertyPlaces) => `<propertySet>${oneOf(sets)}</propertySet><baseName>${oneOf(names)}</baseName>`,
);

/** In a requirement it is required, which is the default. */
export function property(places: PropertyPlaces, range: ValueBounds = {}): string {
  const bounds = Object.entries(range)
    .filter(([, bound]) => bound > 0 && bound < Infinity)
    .map(([kind, bound]) => `<xs:${kind} value="${bound.toFixed(4)}"/>`)
    .join('');
  const value = bounds && `<value>${restriction('double', bounds)}</value>`;
  return `<property dataType="IFC${places.measure.toUpperCase()}MEASURE">${addressOf(places)}${value}</property>`;
}

export interface Specification {
  name: string;
  instructions: string;
  /** Whether a model fails that has no such space. */
  mustExist: boolean;
  /** The facets that pick among the spaces. */
  applicability: string;
  requirements: string;
}

export const specification = ({ name, instructions, mustExist, applicability, requirements }: Specification): string =>
  `    <specification name="${escaped(name)}" ifcVersion="IFC2X3 IFC4 IFC4X3_ADD2" instructions="${escaped(instructions)}">
      <applicability minOccurs="${mustExist ? 1 : 0}" maxOccurs="unbounded"><entity><name><simpleValue>IFCSPACE</simpleValue></name></entity>${applicability}</applicability>${requirements && `\n      <requirements>${requirements}</requirements>`}
    </specification>
`;
