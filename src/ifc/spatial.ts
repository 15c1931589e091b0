import type { Location } from '../program/locations.ts';
import type { Room } from '../program/rooms.ts';
import type { Environment } from '../program/schema.ts';
import { append, getOrAdd } from '../support/collections.ts';
import { memoized } from '../support/memo.ts';
import { departmentColour } from '../support/palette.ts';
import { type Box, blockOut } from './blocking/block-out.ts';
import type { IfcFile } from './ifc-file.ts';
import { axes, type IfcContext, point } from './project.ts';
import { label, list, real, text, UNSET, unset } from './step.ts';

interface Written {
  key: string;
  object: string;
  placement: string;
}

/** Sites, buildings, storeys and spaces. Returns each room's space. */
export function writeSpatialStructure(file: IfcFile, frame: IfcContext): Map<Room, string> {
  const { model } = file;
  const plans = blockOut(model);
  const project: Written = { key: '', object: frame.project, placement: UNSET };
  const written = new Map<Location | undefined, Written>();
  const parts = new Map<Written, string[]>();
  const spaces = new Map<Room, string>();
  const shapeOf = shapes(file, frame);
  // IFC2X3's view allows one site, so all buildings stand on the first.
  const firstSite = model.locations.find(({ kind }) => kind === 'site');

  for (const location of model.locations) {
    const { kind, key, name, environment } = location;
    if (file.isLegacy && location !== firstSite && (kind === 'site' || kind === 'precinct')) continue;
    const whole = written.get(file.isLegacy && kind === 'building' ? firstSite : location.parent) ?? project;
    const plan = plans.get(location);
    const placement = file.add('IFCLOCALPLACEMENT', whole.placement, axes(file, 0, 0, plan?.z));
    const [type, ...rest] = {
      precinct: ['IFCSITE', '.COMPLEX.', unset(5)],
      site: ['IFCSITE', '.ELEMENT.', unset(5)],
      building: ['IFCBUILDING', '.ELEMENT.', unset(3)],
      storey: ['IFCBUILDINGSTOREY', '.ELEMENT.', file.schema === 'IFC4X3' ? UNSET : real(plan?.z ?? 0)],
    }[kind] as [string, ...string[]];
    const object = file.rooted(type, key, name, environment?.description?.value, UNSET, placement, unset(2), ...rest);
    const here = { key, object, placement };
    written.set(location, here);
    append(parts, whole, object);
    if (environment) file.objects.set(environment.id, [object]);

    for (const box of plan?.boxes ?? []) {
      const { room } = box;
      const at = file.add(
        'IFCAXIS2PLACEMENT3D',
        file.add('IFCCARTESIANPOINT', `(${real(box.x + (plan?.x ?? 0))},${real(box.y + (plan?.y ?? 0))},0.)`),
        unset(2),
      );
      const position = `${file.add('IFCLOCALPLACEMENT', placement, at)},${shapeOf(box)}`;
      const nominal = room.area ? UNSET : text('Nominal box: no programmed area');
      const roomName = room.line.name.value;
      const space = file.rooted(
        'IFCSPACE',
        room.key,
        room.number,
        roomName,
        nominal,
        position,
        label(roomName),
        '.ELEMENT.',
        legacySide(file, room.line),
        UNSET,
      );
      spaces.set(room, space);
      append(parts, here, space);
    }
  }
  for (const [{ key, object }, own] of parts) file.relate('IFCRELAGGREGATES', key, object, list(own));
  return spaces;
}

/** From IFC4 on the attribute is the predefined type, which the space's type gives. */
function legacySide({ isLegacy, model }: IfcFile, line: Environment): string {
  if (!isLegacy) return UNSET;
  const external = model.boundsOf(line, 'external')?.exactly?.value;
  return external === undefined ? '.NOTDEFINED.' : external ? '.EXTERNAL.' : '.INTERNAL.';
}

function shapes(file: IfcFile, { body }: IfcContext): (box: Box) => string {
  const order = new Map<Environment | undefined, number>();
  for (const { line } of file.model.rooms) getOrAdd(order, file.model.departmentOf(line), () => order.size);
  const styleOf = memoized((department: Environment | undefined) => {
    const channels = [...Buffer.from(departmentColour(order.get(department) ?? 0), 'hex')].map((byte) =>
      real(Number((byte / 255).toFixed(3))),
    );
    const shading = file.add(
      'IFCSURFACESTYLESHADING',
      file.shared('IFCCOLOURRGB', UNSET, ...channels),
      ...file.since4(real(0)),
    );
    const style = file.add('IFCSURFACESTYLE', label(department?.name.value), '.BOTH.', list([shading]));
    return file.isLegacy ? file.add('IFCPRESENTATIONSTYLEASSIGNMENT', list([style])) : style;
  });
  const origin = axes(file);
  const up = memoized<void, string>(() => file.add('IFCDIRECTION', '(0.,0.,1.)'));

  const profileOf = memoized((width: number) =>
    memoized((length: number) => {
      const centre = file.add('IFCAXIS2PLACEMENT2D', point(file, width / 2, length / 2), UNSET);
      return file.add('IFCRECTANGLEPROFILEDEF', '.AREA.', UNSET, centre, real(width), real(length));
    }),
  );

  return ({ room, width, length, height }) => {
    const solid = file.add('IFCEXTRUDEDAREASOLID', profileOf(width)(length), origin, up(), real(height));
    file.add('IFCSTYLEDITEM', solid, `(${styleOf(file.model.departmentOf(room.line))})`, UNSET);
    return file.add(
      'IFCPRODUCTDEFINITIONSHAPE',
      '$,$',
      `(${file.add('IFCSHAPEREPRESENTATION', body, "'Body'", "'SweptSolid'", `(${solid})`)})`,
    );
  };
}
