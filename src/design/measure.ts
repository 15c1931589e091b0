import type { OpenModel } from '../ifc/open-model.ts';
import type { Extent } from './design.ts';

export interface Shape extends Extent {
  /** The area of its faces in plan, which the top and the bottom each cover once. */
  footprint: number;
  /** Its sides along its own axes, the shorter first, then its height. */
  size: number[];
}

/** The shapes of these products in metres, by their number in the file. */
export function measure({ api, id }: OpenModel, products: number[]): Map<number, Shape> {
  const shapes = new Map<number, Shape>();
  if (products.length === 0) return shapes;
  api.StreamMeshes(id, products, ({ expressID, geometries }) => {
    // Along x, y and z, then along the product's own two axes.
    const [min, max] = [Array<number>(5).fill(Infinity), Array<number>(5).fill(-Infinity)];
    let [projected, angle] = [0, undefined as number | undefined];
    for (let index = 0; index < geometries.size(); index++) {
      const { geometryExpressID, flatTransformation: matrix } = geometries.get(index);
      const geometry = api.GetGeometry(id, geometryExpressID);
      const vertices = api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
      const corners = api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize());
      geometry.delete();
      // web-ifc has y up.
      const along = (row: number, at: number): number =>
        (matrix[row + 12] ?? 0) +
        (matrix[row] ?? 0) * (vertices[at] ?? 0) +
        (matrix[row + 4] ?? 0) * (vertices[at + 1] ?? 0) +
        (matrix[row + 8] ?? 0) * (vertices[at + 2] ?? 0);
      angle ??= Math.atan2(-(matrix[2] ?? 0), matrix[0] ?? 1);
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      const plan: [number, number][] = [];
      for (let at = 0; at < vertices.length; at += 6) {
        const [x, y] = [along(0, at), -along(2, at)];
        plan.push([x, y]);
        for (const [axis, value] of [x, y, along(1, at), x * cos + y * sin, y * cos - x * sin].entries()) {
          min[axis] = Math.min(min[axis] ?? value, value);
          max[axis] = Math.max(max[axis] ?? value, value);
        }
      }
      for (let at = 0; at < corners.length; at += 3) {
        const [[ax, ay] = [0, 0], [bx, by] = [0, 0], [cx, cy] = [0, 0]] = [0, 1, 2].map(
          (corner) => plan[corners[at + corner] ?? 0],
        );
        projected += Math.abs((bx - ax) * (cy - ay) - (cx - ax) * (by - ay)) / 2;
      }
    }
    const [, , height = 0, a = 0, b = 0] = max.map((end, axis) => end - (min[axis] ?? 0));
    const shape = {
      min: min.slice(0, 3),
      max: max.slice(0, 3),
      footprint: height > 1e-6 ? projected / 2 : projected,
      size: [Math.min(a, b), Math.max(a, b), height],
    };
    if (Number.isFinite(height)) shapes.set(expressID, shape);
  });
  return shapes;
}
