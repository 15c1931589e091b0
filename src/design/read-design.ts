import { IFCSPACE } from 'web-ifc';
import { enforceLimit } from '../findings/limits.ts';
import { refuse } from '../findings/refusal.ts';
import { attributeText, type IfcEntity, idsOf, type OpenModel, withModel } from '../ifc/open-model.ts';
import { isIfc } from '../ifc/schemas.ts';
import { memoized } from '../support/memo.ts';
import { isAreaPlan } from './area-plans.ts';
import { readBoundaries } from './boundaries.ts';
import { type Design, propertyKey, type Space } from './design.ts';
import { areaOf, heightOf } from './figures.ts';
import { furnish } from './furnish.ts';
import { isFlat } from './locate.ts';
import { normalise } from './normalise.ts';
import { relationsOf } from './relations.ts';
import { measureSpaces, type SpaceShape } from './space-shapes.ts';
import { placeSpaces } from './structure.ts';
import { unitsOf, valuesOf } from './values.ts';

/** A round room loses a ten-thousandth of its area. */
const SEGMENTS_OF_SPACES = 256;
/** A round table loses under 1% of its width. Furniture has too many curves to be meshed as finely as spaces. */
const SEGMENTS_OF_ITEMS = 25;

export async function readDesign(bytes: Uint8Array): Promise<Design> {
  enforceLimit('designBytes', bytes.length);
  if (!isIfc(bytes)) refuse('design-unsupported', {});
  const mended = normalise(bytes);
  // The fineness of curves is fixed when a model is opened, so it is opened twice.
  const shapes = await withModel(mended, measureSpaces, { CIRCLE_SEGMENTS: SEGMENTS_OF_SPACES });
  return withModel(mended, (model) => designOf(model, shapes), { CIRCLE_SEGMENTS: SEGMENTS_OF_ITEMS });
}

function designOf(model: OpenModel, shapes: Map<number, SpaceShape>): Design {
  const [related, units, boundaries] = [relationsOf(model), unitsOf(model), readBoundaries(model)];
  // The program's own sets state what is wanted, not what is designed.
  const valuesOfSet = memoized((id: number) =>
    model
      .follow(id)
      .filter(({ Name }) => !attributeText(Name)?.startsWith('UFPOR_'))
      .flatMap((set) => valuesOf(model, units, set)),
  );

  const spaceOf = (line: IfcEntity): Space => {
    const id = line.expressID;
    const types = related.types(id).flatMap(related.lines);
    const values = [...related.sets(id), ...idsOf(types[0]?.HasPropertySets)].flatMap(valuesOfSet);
    const { areaM2, extent, outline } = shapes.get(id) ?? {};
    // ufpor's own nominal boxes have no area to measure.
    const isNominal = attributeText(line.ObjectType)?.startsWith('Nominal box');
    const bodyHeight = extent && !isFlat(extent) ? (extent.max[2] ?? 0) - (extent.min[2] ?? 0) : undefined;
    const space: Space = {
      globalId: attributeText(line.GlobalId) ?? '',
      number: attributeText(line.Name),
      name: attributeText(line.LongName),
      type: attributeText(types[0]?.Name),
      groups: [],
      ...areaOf(values, units, isNominal ? undefined : areaM2),
      ...heightOf(values, units, bodyHeight),
      extent,
      outline,
      properties: new Map(values.toReversed().map(({ name, value }) => [propertyKey(name), value])),
      boundaries: boundaries.get(id) ?? [],
      contents: [],
    };
    if (isAreaPlan(space, [line, ...types], related.groups(id).flatMap(related.lines))) space.isAreaPlan = true;
    return space;
  };

  const ids = [...model.api.GetLineIDsWithType(model.id, IFCSPACE)].sort((a, b) => a - b);
  const spaces = new Map(ids.flatMap(related.lines).map((line) => [line.expressID, spaceOf(line)]));
  placeSpaces(model, related, spaces, units.length);
  return { spaces: [...spaces.values()], ...furnish(model, related, spaces) };
}
