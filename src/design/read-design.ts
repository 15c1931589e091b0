import * as Ifc from 'web-ifc';
import { enforceLimit } from '../findings/limits.ts';
import { refuse } from '../findings/refusal.ts';
import { idsOf, type Line, type OpenModel, textOf, withModel } from '../ifc/open-model.ts';
import { isIfc } from '../ifc/schemas.ts';
import { getOrAdd, groupBy, isDefined } from '../support/collections.ts';
import { memoized } from '../support/memo.ts';
import { tidy } from '../support/units.ts';
import { type Boundary, type Design, type Furnishing, propertyKey, type Space } from './design.ts';
import { spaceLocator } from './locate.ts';
import { measure, type Shape } from './measure.ts';
import { normalise } from './normalise.ts';
import { setReader, type Value } from './values.ts';

export async function readDesign(bytes: Uint8Array): Promise<Design> {
  enforceLimit('designBytes', bytes.length);
  if (!isIfc(bytes)) refuse('design-unsupported', {});
  return withModel(normalise(bytes), (model) => {
    const lines = model.all(Ifc.IFCSPACE);
    const shapes = measure(
      model,
      lines.map(({ expressID }) => expressID),
    );
    const related = relationsOf(model);
    const valuesOf = valueReader(model);
    const boundaries = groupBy(model.all(Ifc.IFCRELSPACEBOUNDARY), ({ RelatingSpace }) => idsOf(RelatingSpace)[0]);

    const spaces = new Map(
      lines.map((line) => {
        const id = line.expressID;
        const [type] = related.types(id);
        const values = [...related.sets(id), ...idsOf(type?.HasPropertySets)].flatMap(valuesOf);
        // ufpor's own nominal boxes have no area to measure.
        const shape = textOf(line.ObjectType)?.startsWith('Nominal box') ? undefined : shapes.get(id);
        const height = ['finishceilingheight', 'clearheight', 'height']
          .map((name) => values.find((each) => propertyKey(each.name) === name && Number(each.value) > 0))
          .find(Boolean);
        const space: Space = {
          globalId: textOf(line.GlobalId) ?? '',
          number: textOf(line.Name),
          name: textOf(line.LongName),
          type: textOf(type?.Name),
          groups: related.groups(id).flatMap(({ Name }) => textOf(Name) ?? []),
          ...areaOf(values, shape),
          height: height ? Number(height.value) : shapes.get(id)?.size[2],
          extent: shapes.get(id),
          properties: new Map(values.toReversed().map(({ name, value }) => [propertyKey(name), value])),
          boundaries: (boundaries.get(id) ?? []).map((each) => boundaryOf(model, each)),
          contents: [],
        };
        return [id, space];
      }),
    );
    return { spaces: [...spaces.values()], isFurnished: furnish(model, spaces, related) };
  });
}

/** What each object is related to, by its number. */
function relationsOf(model: OpenModel) {
  const index = (type: number, objects: string, relating: string): ((id: number) => number[]) => {
    const found = new Map<number, number[]>();
    for (const relation of model.all(type))
      for (const id of idsOf(relation[objects])) getOrAdd(found, id, () => []).push(...idsOf(relation[relating]));
    return (id) => found.get(id) ?? [];
  };
  const follow = memoized((id: number) => model.follow(id));
  const lines =
    (...lookups: ((id: number) => number[])[]) =>
    (id: number): Line[] =>
      lookups.flatMap((lookup) => lookup(id)).flatMap(follow);
  return {
    sets: index(Ifc.IFCRELDEFINESBYPROPERTIES, 'RelatedObjects', 'RelatingPropertyDefinition'),
    types: lines(index(Ifc.IFCRELDEFINESBYTYPE, 'RelatedObjects', 'RelatingType')),
    groups: lines(
      index(Ifc.IFCRELAGGREGATES, 'RelatedObjects', 'RelatingObject'),
      index(Ifc.IFCRELASSIGNSTOGROUP, 'RelatedObjects', 'RelatingGroup'),
    ),
    containers: index(Ifc.IFCRELCONTAINEDINSPATIALSTRUCTURE, 'RelatedElements', 'RelatingStructure'),
  };
}

/** The program's own sets state what is wanted, not what is designed. */
function valueReader(model: OpenModel): (set: number) => Value[] {
  const read = setReader(model);
  return memoized((id) =>
    model
      .follow(id)
      .filter(({ Name }) => !textOf(Name)?.startsWith('UFPOR_'))
      .flatMap(read),
  );
}

const AREA_NAMES = ['netfloorarea', 'netarea', 'area', 'gsabimarea', 'floorarea', 'grossfloorarea'];

/** The stored area, the net one first. One that is a hundred times off the footprint is in a wrong unit. */
function areaOf(values: Value[], shape: Shape | undefined): Pick<Space, 'areaM2' | 'areaFrom'> {
  const footprint = shape && shape.footprint > 1e-4 ? shape.footprint : undefined;
  const isSound = ({ value, isArea }: Value): boolean =>
    typeof value === 'number' &&
    value > 0 &&
    (footprint ? Math.abs(Math.log10(value / footprint)) < (isArea ? 2 : 0.3) : isArea && value < 1e6);
  const stored = AREA_NAMES.map((name) => values.find((each) => propertyKey(each.name) === name && isSound(each))).find(
    Boolean,
  );
  if (stored)
    return { areaM2: tidy(Number(stored.value)), areaFrom: [stored.set, stored.name].filter(Boolean).join('.') };
  return footprint ? { areaM2: Number(footprint.toFixed(4)), areaFrom: 'its measured footprint' } : {};
}

const KINDS: [RegExp, Boundary['kind']][] = [
  [/^IfcDoor/i, 'door'],
  [/^Ifc(Virtual|Opening)/i, 'opening'],
  [/^Ifc(Wall|CurtainWall|Window)/i, 'wall'],
  [/^IfcStair/i, 'stair'],
  [/^IfcRamp/i, 'ramp'],
];

const kindOf = ({ api, id }: OpenModel, element: number): Boundary['kind'] =>
  KINDS.find(([entity]) => entity.test(api.GetNameFromTypeCode(api.GetLineType(id, element))))?.[1] ?? 'other';

function boundaryOf(model: OpenModel, { RelatedBuildingElement, PhysicalOrVirtualBoundary }: Line): Boundary {
  const [element] = idsOf(RelatedBuildingElement);
  if (element) return { element, kind: kindOf(model, element) };
  return { kind: textOf(PhysicalOrVirtualBoundary) === 'VIRTUAL' ? 'opening' : 'other' };
}

/** Puts furniture and equipment, and stairs and ramps, in the space that contains them or that they stand in. */
function furnish(model: OpenModel, spaces: Map<number, Space>, related: ReturnType<typeof relationsOf>): boolean {
  const items = [Ifc.IFCFURNISHINGELEMENT, Ifc.IFCFLOWTERMINAL, Ifc.IFCBUILDINGELEMENTPROXY].flatMap((type) =>
    model.all(type),
  );
  const ways = [Ifc.IFCSTAIR, Ifc.IFCRAMP].flatMap((type) => model.all(type));
  const shapes = measure(
    model,
    [...items, ...ways].map(({ expressID }) => expressID),
  );
  const all = [...spaces.values()];
  const spaceAround = spaceLocator(all);
  const homeOf = ({ expressID }: Line): Space | undefined => {
    const [container] = related.containers(expressID).flatMap((id) => spaces.get(id) ?? []);
    const shape = shapes.get(expressID);
    return container ?? (shape && spaceAround(shape));
  };
  for (const way of ways) homeOf(way)?.boundaries.push({ element: way.expressID, kind: kindOf(model, way.expressID) });
  for (const item of items) {
    const names = [item, ...related.types(item.expressID)]
      .flatMap(({ Name, ObjectType, Tag }) => [Name, ObjectType, Tag].map(textOf))
      .filter(isDefined);
    const furnishing: Furnishing = { names, size: shapes.get(item.expressID)?.size };
    homeOf(item)?.contents.push(furnishing);
  }
  return (
    items.some(({ type }) => type !== Ifc.IFCBUILDINGELEMENTPROXY) || all.some(({ contents }) => contents.length > 0)
  );
}
