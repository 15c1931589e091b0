import { IFCSPACE } from 'web-ifc';
import { attributeText, withModel } from '../../src/ifc/open-model.ts';

/** Each space as web-ifc meshes it: its extent in metres, with z up, and its colour. */
export const meshSpaces = (bytes: Uint8Array) =>
  withModel(bytes, ({ api, id, follow }) => {
    const spaces: {
      number?: string;
      name?: string;
      globalId?: string;
      min: number[];
      max: number[];
      colour: string;
    }[] = [];
    api.StreamAllMeshesWithTypes(id, [IFCSPACE], (mesh) => {
      const { geometryExpressID, flatTransformation: m, color } = mesh.geometries.get(0);
      const geometry = api.GetGeometry(id, geometryExpressID);
      const vertices = api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
      const points = Array.from({ length: vertices.length / 6 }, (_, index) => {
        const [x, y, z] = vertices.subarray(index * 6);
        const [right, up, front] = [0, 1, 2].map((row) => m[row] * x + m[row + 4] * y + m[row + 8] * z + m[row + 12]);
        return [right, -front, up];
      });
      const extreme = (pick: (...values: number[]) => number) =>
        [0, 1, 2].map((axis) => pick(...points.map((point) => point[axis])));
      const [{ Name, LongName, GlobalId }] = follow(mesh.expressID);
      const colour = [color.x, color.y, color.z].map((part) => Math.round(part * 255)).join();
      spaces.push({
        number: attributeText(Name),
        name: attributeText(LongName),
        globalId: attributeText(GlobalId),
        min: extreme(Math.min),
        max: extreme(Math.max),
        colour,
      });
    });
    return spaces;
  });
