import type { Reading } from '../../src/audit/reading.ts';
import { checkDesign } from '../../src/compare/check.ts';
import type { Match } from '../../src/compare/matching/settled.ts';
import { type Design, type Property, propertyKey, type Space } from '../../src/design/design.ts';
import { Findings } from '../../src/findings/findings.ts';
import { type Brief, modelFrom } from '../support/programs.ts';

// Designs written in code, as the reader of IFC would hand them over.

/** A space whose number and name are its id, as those of a `room` are. Its GlobalId is `g` and the id. */
export const space = (id: string, areaM2?: number, rest: Partial<Space> = {}): Space => ({
  globalId: `g${id}`,
  number: id,
  name: id,
  areaM2,
  areaFrom: 'its quantities',
  groups: [],
  properties: new Map(),
  boundaries: [],
  contents: [],
  ...rest,
});

export const having = (properties: Record<string, Property>): Partial<Space> => ({
  properties: new Map(Object.entries(properties).map(([name, value]) => [propertyKey(name), value])),
});

export const drawnAt = (x: number, width = 4, length = 4): Partial<Space> => ({
  extent: { min: [x, 0, 0], max: [x + width, length, 3] },
  outline: [
    [
      [x, 0],
      [x + width, 0],
      [x + width, length],
      [x, length],
    ],
  ],
});

export function checked(brief: Brief, spaces: Space[], rest: Partial<Design> & { matches?: Match[] } = {}) {
  const reading = { model: modelFrom(brief), findings: new Findings(), review: { questions: [], questionsWaiting: 0 } };
  return checkDesign(reading as unknown as Reading, { spaces, isFurnished: true, ...rest }, { matches: rest.matches });
}

/** The results of some kinds, each as its status and its message. `=` marks one that has nothing to spare. */
export const said = ({ results }: ReturnType<typeof checked>, ...kinds: string[]) =>
  results
    .filter(({ kind }) => kinds.includes(kind))
    .map(({ status, atBound, message }) => `${status}${atBound ? '=' : ''} ${message}`);
