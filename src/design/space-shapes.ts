import { IFCSPACE } from 'web-ifc';
import type { OpenModel } from '../ifc/open-model.ts';
import type { Extent } from './design.ts';
import { type Footprint, footprintOf, footprintWithHoles } from './footprint.ts';
import { type Mesh, measure, shapeOf } from './measure.ts';
import { keepBody, outlineFiller } from './representations.ts';

export interface SpaceShape extends Footprint {
  /** It has no height if the space has only an outline. */
  extent: Extent;
}

function bodyOf(mesh: Mesh): SpaceShape | undefined {
  const [footprint, { min, max }] = [footprintOf(mesh), shapeOf(mesh)];
  return footprint && { ...footprint, extent: { min, max } };
}

function outlineOf(mesh: Mesh): SpaceShape | undefined {
  const [footprint, { min, max }] = [footprintWithHoles(mesh), shapeOf(mesh)];
  return footprint && { ...footprint, extent: { min, max: max.with(2, min[2] ?? 0) } };
}

/** The shape of each space by its number in the file: that of its body, or else that of its outline. */
export function measureSpaces(model: OpenModel): Map<number, SpaceShape> {
  const spaces = model.all(IFCSPACE).filter(({ Representation }) => Representation);
  const had = new Map(spaces.map((space) => [space, keepBody(model, space)]));
  const bodies = measure(
    model,
    spaces.map(({ expressID }) => expressID),
    bodyOf,
  );

  const bodiless = spaces.filter(({ expressID }) => !bodies.has(expressID));
  const fill = outlineFiller(model);
  for (const space of bodiless) fill(space, had.get(space));
  return new Map([
    ...bodies,
    ...measure(
      model,
      bodiless.map(({ expressID }) => expressID),
      outlineOf,
    ),
  ]);
}
