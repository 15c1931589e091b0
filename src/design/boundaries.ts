import { IFCRELSPACEBOUNDARY } from 'web-ifc';
import { attributeText, idsOf, type OpenModel } from '../ifc/open-model.ts';
import { append } from '../support/collections.ts';
import { memoized } from '../support/memo.ts';
import type { Boundary } from './design.ts';

const KINDS: [RegExp, Boundary['kind']][] = [
  [/^IfcDoor/i, 'door'],
  [/^Ifc(Virtual|Opening)/i, 'opening'],
  [/^Ifc(Wall|CurtainWall|Window)/i, 'wall'],
  [/^IfcStair/i, 'stair'],
  [/^IfcRamp/i, 'ramp'],
];

export const boundaryKindOf = (className: string): Boundary['kind'] =>
  KINDS.find(([entity]) => entity.test(className))?.[1] ?? 'other';

/** The boundaries that a model states, by the number of their space. */
export function readBoundaries({ api, id, all }: OpenModel): Map<number | undefined, Boundary[]> {
  const kindOf = memoized((element: number) => boundaryKindOf(api.GetNameFromTypeCode(api.GetLineType(id, element))));
  const boundaries = new Map<number | undefined, Boundary[]>();
  for (const { RelatingSpace, RelatedBuildingElement, PhysicalOrVirtualBoundary } of all(IFCRELSPACEBOUNDARY)) {
    const [element] = idsOf(RelatedBuildingElement);
    const isOpen = attributeText(PhysicalOrVirtualBoundary) === 'VIRTUAL';
    const boundary: Boundary = element ? { element, kind: kindOf(element) } : { kind: isOpen ? 'opening' : 'other' };
    append(boundaries, idsOf(RelatingSpace)[0], boundary);
  }
  return boundaries;
}
