import * as Ifc from 'web-ifc';
import { attributeText, classOf, type IfcEntity, type OpenModel } from '../ifc/open-model.ts';
import { isDefined, unique } from '../support/collections.ts';
import { memoized } from '../support/memo.ts';
import { boundaryKindOf } from './boundaries.ts';
import type { Design, Furnishing, Passage, Space } from './design.ts';
import { type ElementRole, itemNamesOf, roleOfClass } from './item-classes.ts';
import { spaceLocator } from './locate.ts';
import { measure, type Shape, shapeOf } from './measure.ts';
import { type Relations, reachedFrom } from './relations.ts';
import { keepBody } from './representations.ts';
import { containersOf } from './structure.ts';

/** Puts items, stairs and ramps in the space that contains them or that they stand in, and finds the doors. */
export function furnish(model: OpenModel, related: Relations, spaces: Map<number, Space>): Omit<Design, 'spaces'> {
  const roles = rolesOf(model);
  const shapeOfElement = shapeReader(model, related);
  const rooms = [...spaces.values()].filter(({ isAreaPlan }) => !isAreaPlan);
  const locator = spaceLocator(rooms);
  const idOf = new Map([...spaces].map(([id, space]) => [space, id]));
  const spacesOver = (id: number): Space[] =>
    containersOf(related, id).flatMap(({ expressID }) => spaces.get(expressID) ?? []);
  /** A space, with the wholes and the flat that it is in. */
  const withWholes = memoized((space: Space): Space[] => [
    space,
    ...reachedFrom(space, (each) => [each.partOf, ...spacesOver(idOf.get(each) ?? 0)].filter(isDefined)),
  ]);
  const homesOf = (id: number, role: ElementRole, shape: Shape | undefined): Space[] => {
    const stated = [id, ...related.parts(id)].flatMap(spacesOver).find(({ isAreaPlan }) => !isAreaPlan);
    if (role === 'infill' && shape) return [stated, ...locator.beside(shape)].filter(isDefined);
    const found = shape && locator.around(shape);
    // An item that a flat contains is still in one of its rooms.
    const isMorePrecise = !stated || (found && withWholes(found).includes(stated));
    return [isMorePrecise ? found : stated].filter(isDefined);
  };

  let isFurnished = [Ifc.IFCFURNISHINGELEMENT, Ifc.IFCFLOWTERMINAL].some(
    (type) => model.api.GetLineIDsWithType(model.id, type, true).size() > 0,
  );
  const passages: Passage[] = [];
  const filled = new Set([...roles.keys()].flatMap(related.openings));
  for (const [id, role] of roles) {
    if (role === 'structure' && !related.containers(id).some((container) => spaces.has(container))) continue;
    const [line] = related.lines(id);
    if (!line || filled.has(id) || isPartOfItem(related, roles, line)) continue;
    const kind = boundaryKindOf(classOf(model, line));
    const shape = role === 'structure' ? undefined : shapeOfElement(id);
    // The hole in the wall places a door better than its leaf, which may be drawn open.
    const place = related.openings(id).map(shapeOfElement).find(isDefined) ?? shape;
    if (place && (kind === 'door' || kind === 'opening')) passages.push({ kind, min: place.min, max: place.max });
    if (role === 'void') continue;

    const homes = unique(homesOf(id, role, place).flatMap(withWholes));
    if (role === 'way') {
      for (const home of homes) home.boundaries.push({ element: id, kind });
      continue;
    }
    const item: Furnishing = {
      names: itemNamesOf(model, [line, ...related.types(id).flatMap(related.lines)]),
      size: shape?.size,
    };
    const hasItemParts = related.parts(id).some((part) => roles.get(part) === 'item');
    if (role !== 'item' && !hasItemParts) item.isFabric = true;
    else if (homes.length > 0) isFurnished = true;
    for (const home of homes) home.contents.push(item);
  }
  return { isFurnished, passages };
}

/** The role of every element, in the order of the file. */
function rolesOf({ api, id }: OpenModel): Map<number, ElementRole> {
  const roleOfType = memoized((type: number) => roleOfClass(api.GetNameFromTypeCode(type)));
  const elements = [...api.GetLineIDsWithType(id, Ifc.IFCELEMENT, true)].sort((a, b) => a - b);
  return new Map(elements.map((element) => [element, roleOfType(api.GetLineType(id, element))]));
}

/** Returns a function that measures an element together with its parts. */
function shapeReader(model: OpenModel, related: Relations): (id: number) => Shape | undefined {
  return (id) => {
    const drawn = [id, ...reachedFrom(id, related.parts)]
      .flatMap(related.lines)
      .filter(({ Representation }) => Representation);
    for (const line of drawn) keepBody(model, line);
    const meshes = measure(
      model,
      drawn.map(({ expressID }) => expressID),
      (mesh) => mesh,
    );
    return meshes.size > 0 ? shapeOf(...meshes.values()) : undefined;
  };
}

const wordsOf = ({ Name }: IfcEntity): string[] =>
  attributeText(Name)
    ?.toLowerCase()
    .match(/\p{L}{3,}/gu) ?? [];

/** The top of a desk is no item of its own. The chair in an assembly called "Workstation" is, and so is a door in a curtain wall. */
function isPartOfItem(related: Relations, roles: Map<number, ElementRole>, part: IfcEntity): boolean {
  return related.wholes(part.expressID).some((id) => {
    const [role, [whole]] = [roles.get(id), related.lines(id)];
    if (!whole || !role || role === 'structure' || role === 'way') return false;
    return whole.type !== Ifc.IFCELEMENTASSEMBLY || wordsOf(part).some((word) => wordsOf(whole).includes(word));
  });
}
