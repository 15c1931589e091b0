import { type Attributes, decodeXml } from '../xml.ts';

/** LibreOffice's own attributes repeat the names of standard ones, so they keep their prefix. */
const EXTENSION = 'calcext:';

/** Decoded attributes by their names without a prefix, since a writer may choose any. */
export function localAttributes(attributes: Attributes): Attributes {
  const local: Attributes = {};
  for (const key in attributes) {
    local[key.startsWith(EXTENSION) ? key : key.slice(key.indexOf(':') + 1)] = decodeXml(attributes[key] ?? '');
  }
  return local;
}

/** A count or an index as written, or `otherwise` if it is missing or is not a positive number. */
export function positiveIntegerIn(attribute: string | undefined, otherwise: number): number {
  const count = Number.parseInt(attribute ?? '', 10);
  return count > 0 ? count : otherwise;
}

export function numberIn(text: string | undefined): number | undefined {
  const number = text?.trim() ? Number(text) : Number.NaN;
  return Number.isFinite(number) ? number : undefined;
}
