import * as Ifc from 'web-ifc';
import { attributeText, type IfcEntity, idsOf, type OpenModel, unwrap } from '../ifc/open-model.ts';
import { groupBy, isDefined, maxBy, sumBy, unique } from '../support/collections.ts';
import { tidy } from '../support/units.ts';
import type { Space, Storey } from './design.ts';
import { indexByExtent } from './extent-index.ts';
import { floorAndCeilingOf } from './locate.ts';
import { distanceTo, extentAround, isInside, pointInside } from './plan.ts';
import { type Relations, reachedFrom } from './relations.ts';

const nameOf = ({ Name, LongName }: IfcEntity): string | undefined =>
  attributeText(Name) || attributeText(LongName) || undefined;

const isComposed = (line: IfcEntity, how: string): boolean => attributeText(line.CompositionType) === how;

/** The spaces, storeys and buildings that an object is in, by aggregation or containment, the nearest first. */
export const containersOf = (related: Relations, id: number): IfcEntity[] =>
  reachedFrom(id, (each) => [...related.wholes(each), ...related.containers(each)]).flatMap(related.lines);

function storeysOf(model: OpenModel, related: Relations, metres: number): Map<number, Storey> {
  const levelOf = ({ ObjectPlacement }: IfcEntity): number => {
    const [own] = idsOf(ObjectPlacement);
    if (own === undefined) return 0;
    const chain = [own, ...reachedFrom(own, (id) => idsOf(related.lines(id)[0]?.PlacementRelTo))];
    return sumBy(model.follow(chain), ({ RelativePlacement }) => {
      const [point] = model.follow(model.follow(RelativePlacement)[0]?.Location);
      return Number(unwrap([point?.Coordinates].flat()[2]) ?? 0);
    });
  };
  const buildingOf = ({ expressID }: IfcEntity): IfcEntity | undefined =>
    containersOf(related, expressID).find(({ type }) => type === Ifc.IFCBUILDING);

  const storeys = new Map<number, Storey>();
  for (const [building, lines] of groupBy(model.all(Ifc.IFCBUILDINGSTOREY), buildingOf)) {
    // Some exporters place every storey at the building's origin, and state its level only as an attribute.
    const sharePlace = lines.length > 1 && unique(lines.map(levelOf)).length === 1;
    for (const line of lines) {
      const stated = sharePlace || !line.ObjectPlacement ? Number(unwrap(line.Elevation) ?? 0) : 0;
      const elevation = tidy((levelOf(line) + stated) * metres);
      storeys.set(line.expressID, { name: nameOf(line) ?? '', elevation, building: building && nameOf(building) });
    }
  }
  return storeys;
}

/** Gives each space its storey, its groups and the space that it is a part of. `metres` is the unit of length. */
export function placeSpaces(model: OpenModel, related: Relations, spaces: Map<number, Space>, metres: number): void {
  const storeys = storeysOf(model, related, metres);
  const loose: Space[] = [];
  for (const [id, space] of spaces) {
    const places = containersOf(related, id);
    const wholes = places.filter(({ expressID }) => spaces.has(expressID));
    const isPartial = related.lines(id).some((line) => isComposed(line, 'PARTIAL'));
    const [whole] = wholes;
    const isRoomOfSuite = whole && isComposed(whole, 'COMPLEX') && !isPartial;
    const parent = whole && !isRoomOfSuite ? spaces.get(whole.expressID) : undefined;
    if (parent && !parent.isAreaPlan && !wholesOf(parent).includes(space)) space.partOf = parent;
    else if (isPartial) loose.push(space);

    space.storey = places.map(({ expressID }) => storeys.get(expressID)).find(isDefined);
    const levels = places.filter(({ type }) => type === Ifc.IFCBUILDINGSTOREY || type === Ifc.IFCBUILDING);
    const zones = [id, ...wholes.map(({ expressID }) => expressID)].flatMap((each) =>
      reachedFrom(each, related.groups),
    );
    const suites = wholes.filter((line) => isComposed(line, 'COMPLEX') && spaces.get(line.expressID) !== space.partOf);
    const names = [
      ...[...levels, ...zones.flatMap(related.lines)].map(nameOf),
      ...suites.flatMap(({ Name, LongName }) => [LongName, Name].map(attributeText)),
    ];
    space.groups = unique(names.filter(isDefined).filter(Boolean));
  }
  findWholes(loose, [...spaces.values()]);
  const partsOf = groupBy(spaces.values(), ({ partOf }) => partOf);
  // A part may itself be drawn only in its parts, so the innermost wholes come first.
  const innermostFirst = [...partsOf.keys()].filter(isDefined).sort((a, b) => wholesOf(b).length - wholesOf(a).length);
  for (const whole of innermostFirst) complete(whole, partsOf.get(whole) ?? []);
}

/** The spaces that a space is a part of, the nearest first. */
const wholesOf = (space: Space): Space[] => reachedFrom(space, ({ partOf }) => (partOf ? [partOf] : []));

/** In metres: how far a part may stick out of its whole, as it does when drawn to the middle of a wall. */
const OVERHANG = 0.2;

/** A partial space that is related to no other belongs to the smallest that it lies in. */
function findWholes(loose: Space[], all: Space[]): void {
  if (loose.length === 0) return;
  const partial = new Set(loose);
  const rooms = all.filter((space) => !partial.has(space) && !space.isAreaPlan && !space.partOf);
  const search = indexByExtent(rooms, ({ extent }) => extent);
  for (const part of loose) {
    const point = pointInside(part.outline ?? []);
    if (!part.extent || !point) continue;
    const own = floorAndCeilingOf(part);
    const level = (own.floor + own.ceiling) / 2;
    const holds = (whole: Space): boolean => {
      const [{ floor, ceiling }, outline] = [floorAndCeilingOf(whole), whole.outline ?? []];
      const holdsCorners = part.outline?.flat().every((corner) => distanceTo(corner, outline) <= OVERHANG);
      return level > floor && level < ceiling && !!holdsCorners && isInside(point, outline);
    };
    part.partOf = maxBy(search(part.extent, 0).filter(holds), ({ areaM2 = 0 }) => -areaM2);
    part.storey ??= part.partOf?.storey;
  }
}

/** A space that is only drawn in its parts has their shape and their area. */
function complete(whole: Space, parts: Space[]): void {
  if (!whole.outline && parts.every(({ outline }) => outline)) {
    whole.outline = parts.flatMap(({ outline = [] }) => outline);
    whole.extent = extentAround(parts.flatMap(({ extent }) => extent ?? []));
  }
  if (whole.areaM2 === undefined && parts.every(({ areaM2 }) => areaM2)) {
    whole.areaM2 = tidy(sumBy(parts, ({ areaM2 }) => areaM2));
    whole.areaFrom = 'the sum of its parts';
  }
}
