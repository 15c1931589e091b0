import type { FlatMesh } from 'web-ifc';
import type { OpenModel } from '../ifc/open-model.ts';
import type { Extent } from './design.ts';

/** Triangles in metres, with z up. */
export interface Mesh {
  /** The x, y and z of each corner in turn. */
  points: number[];
  /** For each solid, the places in `points` of the three corners of each triangle. */
  solids: number[][];
  /** How its own axes are turned in plan. */
  angle: number;
}

export interface Shape extends Extent {
  /** Its sides along its own axes, the shorter first, then its height. */
  size: number[];
}

/** A vertex of web-ifc has a position and a normal. */
const VERTEX_LENGTH = 6;

function meshOf({ api, id }: OpenModel, { geometries }: FlatMesh): Mesh {
  const mesh: Mesh = { points: [], solids: [], angle: 0 };
  for (let index = 0; index < geometries.size(); index++) {
    const { geometryExpressID, flatTransformation: matrix } = geometries.get(index);
    const geometry = api.GetGeometry(id, geometryExpressID);
    const vertices = api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
    const corners = api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize());
    geometry.delete();
    const along = (row: number, at: number): number =>
      (matrix[row + 12] ?? 0) +
      (matrix[row] ?? 0) * (vertices[at] ?? 0) +
      (matrix[row + 4] ?? 0) * (vertices[at + 1] ?? 0) +
      (matrix[row + 8] ?? 0) * (vertices[at + 2] ?? 0);
    if (index === 0) mesh.angle = Math.atan2(-(matrix[2] ?? 0), matrix[0] ?? 1);
    mesh.solids.push(Array.from(corners, (corner) => mesh.points.length + corner * 3));
    // web-ifc has y up.
    for (let at = 0; at < vertices.length; at += VERTEX_LENGTH)
      mesh.points.push(along(0, at), -along(2, at), along(1, at));
  }
  return mesh;
}

/** What `read` makes of each product that has a mesh, by its number in the file. */
export function measure<T>(model: OpenModel, products: number[], read: (mesh: Mesh) => T | undefined): Map<number, T> {
  const found = new Map<number, T>();
  if (products.length === 0) return found;
  model.api.StreamMeshes(model.id, products, (flat) => {
    const mesh = meshOf(model, flat);
    const result = mesh.points.length > 0 && mesh.points.every(Number.isFinite) ? read(mesh) : undefined;
    if (result) found.set(flat.expressID, result);
  });
  return found;
}

/** The box around meshes, and their size along the axes of the first. */
export function shapeOf(...meshes: Mesh[]): Shape {
  const angle = meshes[0]?.angle ?? 0;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  // Along x, y and z, then along the product's own two axes.
  const [min, max] = [Array<number>(5).fill(Infinity), Array<number>(5).fill(-Infinity)];
  const reach = (axis: number, value: number): void => {
    min[axis] = Math.min(min[axis] ?? value, value);
    max[axis] = Math.max(max[axis] ?? value, value);
  };
  for (const { points } of meshes)
    for (let at = 0; at < points.length; at += 3) {
      const [x, y] = [points[at] ?? 0, points[at + 1] ?? 0];
      reach(0, x);
      reach(1, y);
      reach(2, points[at + 2] ?? 0);
      reach(3, x * cos + y * sin);
      reach(4, y * cos - x * sin);
    }
  const [, , height = 0, a = 0, b = 0] = max.map((end, axis) => end - (min[axis] ?? 0));
  return { min: min.slice(0, 3), max: max.slice(0, 3), size: [Math.min(a, b), Math.max(a, b), height] };
}
