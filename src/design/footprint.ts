import { Clipper, FillRule, type Path64 } from 'clipper2-ts';
import type { Ring } from './design.ts';
import type { Mesh } from './measure.ts';

export interface Footprint {
  outline: Ring[];
  areaM2: number;
}

/** Clipper works in whole numbers. A hundredth of a millimetre keeps the area of a turned room true to five digits. */
const STEPS_PER_METRE = 1e5;
/** In metres. An outline keeps this close to a curve; the area is taken before it is thinned. */
const OUTLINE_ERROR = 0.001;
/** In square metres. A smaller ring is a crack between two faces. */
const SMALLEST_RING = 1e-3;

/** The shadow of a mesh on the plan. What several solids or faces cover counts once. */
export const footprintOf = (mesh: Mesh): Footprint | undefined =>
  footprintFrom(mesh, shadowOf(mesh, mesh.solids.flat()));

/** The shadow of slabs that fill the curves of an outline. One inside another is a hole, as round a column. */
export function footprintWithHoles(mesh: Mesh): Footprint | undefined {
  const shadows = mesh.solids.map((corners) => shadowOf(mesh, corners));
  // A curve that is drawn twice is no hole in itself.
  const distinct = new Map(shadows.map((rings) => [JSON.stringify(Clipper.getBoundsPaths(rings)), rings]));
  return footprintFrom(mesh, Clipper.union([...distinct.values()].flat(), FillRule.EvenOdd));
}

/** It is placed from the first point of the mesh, since coordinates on a map grid are too large to multiply exactly. */
function shadowOf({ points }: Mesh, corners: number[]): Path64[] {
  const [left = 0, front = 0] = points;
  const triangles: Path64[] = [];
  for (let at = 0; at < corners.length; at += 3) {
    const triangle = corners.slice(at, at + 3).map((corner) => ({
      x: Math.round(((points[corner] ?? 0) - left) * STEPS_PER_METRE),
      y: Math.round(((points[corner + 1] ?? 0) - front) * STEPS_PER_METRE),
    }));
    // Exporters do not keep to one winding, so every face is turned up.
    const area = Clipper.area(triangle);
    if (area !== 0) triangles.push(area > 0 ? triangle : triangle.reverse());
  }
  return Clipper.union(triangles, FillRule.NonZero);
}

function footprintFrom({ points: [left = 0, front = 0] }: Mesh, shadow: Path64[]): Footprint | undefined {
  const rings = shadow.filter((ring) => Math.abs(Clipper.area(ring)) > SMALLEST_RING * STEPS_PER_METRE ** 2);
  if (rings.length === 0) return undefined;
  return {
    areaM2: Clipper.areaPaths(rings) / STEPS_PER_METRE ** 2,
    outline: Clipper.simplifyPaths(rings, OUTLINE_ERROR * STEPS_PER_METRE, true).map((ring) =>
      ring.map(({ x, y }) => [left + x / STEPS_PER_METRE, front + y / STEPS_PER_METRE]),
    ),
  };
}
