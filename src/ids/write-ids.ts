import { areaBoundsOf } from '../program/area-bounds.ts';
import type { Model } from '../program/model.ts';
import type { Room } from '../program/rooms.ts';
import { groupBy } from '../support/collections.ts';
import { escapeMarkup } from '../support/markup.ts';
import { shorten } from '../support/text.ts';
import { TextBuffer } from '../support/text-buffer.ts';
import { convertUnit, type Measure, unitOf } from '../support/units.ts';

const NAMESPACE = 'http://standards.buildingsmart.org/IDS';

const simple = (tag: string, value: string): string =>
  `<${tag}><simpleValue>${escapeMarkup(value)}</simpleValue></${tag}>`;

/** IDS 1.0: each room exists, by its number or else its name, and meets its bounds. IDS cannot count rooms. */
export function writeIds(model: Model): Buffer {
  const out = new TextBuffer(1500 * model.rooms.length);
  out.write(`<?xml version="1.0" encoding="utf-8"?>
<ids xmlns="${NAMESPACE}" xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="${NAMESPACE} ${NAMESPACE}/1.0/ids.xsd">
  <info><title>${escapeMarkup(model.name)}</title><date>${model.program.source.modified.slice(0, 10)}</date></info>
  <specifications>\n`);
  const selectorOf = ({ line }: Room): string => {
    const { number } = line;
    return `<attribute>${simple('name', number ? 'Name' : 'LongName')}${simple('value', shorten((number ?? line.name).value, 255))}</attribute>`;
  };
  for (const [selector, rooms] of groupBy(model.rooms, selectorOf)) {
    const [{ line }] = rooms as [Room];
    const title = [line.number?.value, line.name.value].filter(Boolean).join(' ');
    out.write(specification(title, 1, selector, requirements(model, rooms)));
  }
  if (model.rooms.length === 0)
    out.write(specification('The program has no rooms', 0, '', `<attribute>${simple('name', 'Name')}</attribute>`));
  out.write('  </specifications>\n</ids>\n');
  return out.bytes();
}

const specification = (title: string, least: number, selector: string, required: string): string =>
  `    <specification name="${escapeMarkup(title)}" ifcVersion="IFC2X3 IFC4 IFC4X3_ADD2">
      <applicability minOccurs="${least}" maxOccurs="unbounded"><entity>${simple('name', 'IFCSPACE')}</entity>${selector}</applicability>${required && `\n      <requirements>${required}</requirements>`}
    </specification>\n`;

/** Rooms that share a name cannot be told apart, so they get bounds that each of them meets. */
function requirements(model: Model, rooms: Room[]): string {
  const areas = rooms.map(({ line, area, share }) => (share === 1 ? areaBoundsOf(model, line, area) : undefined));
  const heights = rooms.map(({ line }) => ({
    minimum: model.heightOf(line),
    maximum: model.boundsOf(line, 'height')?.maximum?.value,
  }));
  return quantity(model, 'NetFloorArea', 'area', areas) + quantity(model, 'Height', 'length', heights);
}

const QUANTITY_SETS = `<propertySet><xs:restriction base="xs:string"><xs:enumeration value="Qto_SpaceBaseQuantities"/><xs:enumeration value="BaseQuantities"/></xs:restriction></propertySet>`;

/** Values are in SI units, rounded outwards. */
function quantity(
  model: Model,
  name: string,
  measure: Measure,
  bounds: ({ minimum?: number; maximum?: number } | undefined)[],
): string {
  const metric = (value: number): number =>
    convertUnit(value, unitOf(measure, model.program.areaUnit), unitOf(measure, 'm2')) * 1e4;
  const minimum = bounds.reduce((least, each) => Math.min(least, each?.minimum ?? -Infinity), Infinity);
  const maximum = bounds.reduce((most, each) => Math.max(most, each?.maximum ?? Infinity), -Infinity);
  const facets = [
    Number.isFinite(minimum)
      ? `<xs:minInclusive value="${(Math.floor(metric(minimum) + 1e-6) / 1e4).toFixed(4)}"/>`
      : '',
    Number.isFinite(maximum)
      ? `<xs:maxInclusive value="${(Math.ceil(metric(maximum) - 1e-6) / 1e4).toFixed(4)}"/>`
      : '',
  ].join('');
  if (!facets || minimum > maximum) return '';
  const value = `<value><xs:restriction base="xs:double">${facets}</xs:restriction></value>`;
  return `<property dataType="IFC${measure.toUpperCase()}MEASURE" cardinality="required">${QUANTITY_SETS}${simple('baseName', name)}${value}</property>`;
}
