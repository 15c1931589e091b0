// web-ifc meshes all the representations of a product together, and no curves. So the open model is edited, in memory,
// until each product has just the one that is to be measured.
import * as Ifc from 'web-ifc';
import { attributeText, type IfcEntity, idsOf, type OpenModel, unwrap } from '../ifc/open-model.ts';
import { maxBy } from '../support/collections.ts';

const reference = (value: number): object => ({ type: Ifc.REF, value });
/** The writer takes a real number from `internalValue`. */
const real = (value: number): object => ({ type: Ifc.REAL, value, internalValue: value });
const label = (value: string): object => ({ type: Ifc.STRING, value });

const identifierOf = (representation: IfcEntity): string =>
  attributeText(representation.RepresentationIdentifier) ?? '';

/** Representations that are not the thing itself. */
const NO_BODY = /^(box|clearance|lighting|axis|annotation|cog|profile|footprint|plan|boundary)$/i;
const OUTLINE = /^(footprint|plan|boundary|)$/i;

function setRepresentation({ api, id }: OpenModel, definition: number, representation: number): void {
  const values = [null, null, [reference(representation)]];
  api.WriteRawLineData(id, { ID: definition, type: Ifc.IFCPRODUCTDEFINITIONSHAPE, arguments: values });
}

/** Leaves a product with its body alone. Returns the representations that it had, if it had a choice. */
export function keepBody(model: OpenModel, product: IfcEntity): IfcEntity[] | undefined {
  const [definition] = model.follow(product.Representation);
  if (!definition || idsOf(definition.Representations).length < 2) return undefined;
  const all = model.follow(definition.Representations);
  const solids = all.filter((each) => !NO_BODY.test(identifierOf(each)));
  const body = maxBy(solids, (each) => Number(/^body$/i.test(identifierOf(each)))) ?? all.find(isOutline);
  if (body) setRepresentation(model, definition.expressID, body.expressID);
  return all;
}

const isOutline = (representation: IfcEntity): boolean => OUTLINE.test(identifierOf(representation));

/** Returns a function that gives a product a slab over its outline, in place of the representations that it had. */
export function outlineFiller(model: OpenModel): (product: IfcEntity, had: IfcEntity[] | undefined) => void {
  let last = model.api.GetMaxExpressID(model.id);
  const add = (type: number, ...values: unknown[]): number => {
    model.api.WriteRawLineData(model.id, { ID: ++last, type, arguments: values });
    return last;
  };
  const slabOver = (curve: number): object => {
    const profile = add(Ifc.IFCARBITRARYCLOSEDPROFILEDEF, { type: Ifc.ENUM, value: 'AREA' }, null, reference(curve));
    const up = add(Ifc.IFCDIRECTION, [0, 0, 1].map(real));
    return reference(add(Ifc.IFCEXTRUDEDAREASOLID, reference(profile), null, reference(up), real(1)));
  };
  const curvesIn = (item: IfcEntity): IfcEntity[] => (item.Elements ? model.follow(item.Elements) : [item]);

  return (product, had) => {
    const [definition] = model.follow(product.Representation);
    const outline = (had ?? model.follow(definition?.Representations)).find(isOutline);
    if (!definition || !outline) return;
    const curves = model.follow(outline.Items).flatMap(curvesIn);
    const loops = loopsOf(model, curves).map((points) => add(Ifc.IFCPOLYLINE, points.map(reference)));
    const closed = curves.filter(({ type }) => CLOSED_CURVES.has(type)).map(({ expressID }) => expressID);
    const slabs = [...loops, ...closed].map(slabOver);
    if (slabs.length === 0) return;
    const context = idsOf(outline.ContextOfItems).map(reference)[0] ?? null;
    const body = add(Ifc.IFCSHAPEREPRESENTATION, context, label('Body'), label('SweptSolid'), slabs);
    setRepresentation(model, definition.expressID, body);
  };
}

const CLOSED_CURVES = new Set([Ifc.IFCINDEXEDPOLYCURVE, Ifc.IFCCOMPOSITECURVE, Ifc.IFCCIRCLE, Ifc.IFCELLIPSE]);

/** Two ends are one point if they agree to a thousandth of the model's unit. */
const STEPS_PER_UNIT = 1000;

/** The points of each loop that the polylines make. An outline may be one line, or one for each wall in any order. */
function loopsOf(model: OpenModel, curves: IfcEntity[]): number[][] {
  const placeOf = (point: number | undefined): string =>
    [model.follow(point)[0]?.Coordinates]
      .flat()
      .map((value) => Math.round(Number(unwrap(value)) * STEPS_PER_UNIT))
      .join();
  const lines = curves.filter(({ type }) => type === Ifc.IFCPOLYLINE).map(({ Points }) => idsOf(Points));
  const loops: number[][] = [];
  for (let loop = lines.pop(); loop; loop = lines.pop()) {
    const start = placeOf(loop[0]);
    for (let end = placeOf(loop.at(-1)); end !== start; end = placeOf(loop.at(-1))) {
      const at = lines.findIndex((line) => placeOf(line[0]) === end || placeOf(line.at(-1)) === end);
      if (at < 0) break;
      const [next = []] = lines.splice(at, 1);
      loop.push(...(placeOf(next[0]) === end ? next : next.toReversed()).slice(1));
    }
    // A lone line may leave its last side out. Among others, an open one is a piece of something that is not known.
    if (placeOf(loop.at(-1)) === start) loops.push(loop);
    else if (curves.length === 1 && loop.length > 2) loops.push([...loop, ...loop.slice(0, 1)]);
  }
  return loops;
}
