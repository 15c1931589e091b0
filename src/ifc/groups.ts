import type { Room } from '../program/rooms.ts';
import type { Environment } from '../program/schema.ts';
import { isFunctional } from '../program/tree.ts';
import { inWords } from '../support/text.ts';
import { tidy } from '../support/units.ts';
import { type IfcFile, ifcValue } from './ifc-file.ts';
import { label, list, UNSET, unset } from './step.ts';

/** Departments as nested zones, land-use zones as spatial zones, and a plain group for what has no other object. */
export function writeGroups(file: IfcFile, spaces: Map<Room, string>): void {
  const { model } = file;
  const spacesOf = ({ id }: Environment): string[] => model.roomsOf(id).map((room) => spaces.get(room) ?? '');

  const zone = (environment: Environment, members: string[], kind: string): string[] => {
    const { id, name, description } = environment;
    // IFC2X3 has no empty zones.
    if (members.length === 0 && file.isLegacy) return [];
    const object = file.rooted(
      'IFCZONE',
      `${id}\nzone`,
      name.value,
      description?.value,
      label(kind),
      ...file.since4(UNSET),
    );
    if (members.length > 0) file.relate('IFCRELASSIGNSTOGROUP', id, list(members), UNSET, object);
    file.declared.push(object);
    return [object];
  };

  /** Returns what stands for an environment among the members of the zone around it. */
  const member = (environment: Environment): string[] => {
    const isLine = model.isLine(environment);
    if (isLine && environment.kind !== 'department') return spacesOf(environment);
    const members = isLine ? spacesOf(environment) : [...model.childrenOf(environment.id)].flatMap(member);
    const objects = zone(environment, members, inWords(environment.kind));
    if (objects.length === 0) return [];
    if (!isLine || members.length === 0) file.objects.set(environment.id, objects);
    file.attach(file.propertySet(environment.id, 'Pset_ZoneCommon', plannedAreas(file, environment)), objects);
    return objects;
  };
  for (const root of model.childrenOf(undefined)) member(root);

  for (const environment of model.program.environments) {
    const { id, kind, name, description } = environment;
    const members = kind === 'zone' ? spacesOf(environment) : [];
    if (kind === 'zone' && !file.isLegacy) {
      const object = file.rooted(
        'IFCSPATIALZONE',
        id,
        name.value,
        description?.value,
        label('Land use'),
        unset(3),
        '.USERDEFINED.',
      );
      if (members.length > 0) file.relate('IFCRELREFERENCEDINSPATIALSTRUCTURE', id, list(members), object);
      file.objects.set(id, [object]);
    } else if (members.length > 0) {
      file.objects.set(id, zone(environment, members, 'Land use'));
    } else if (!file.objects.has(id)) {
      const role = isFunctional(environment) ? 'Line without rooms' : inWords(kind);
      const object = file.rooted('IFCGROUP', `${id}\ngroup`, name.value, description?.value, label(role));
      file.objects.set(id, [object]);
      file.declared.push(object);
      // In IFC2X3 a group needs a member.
      if (file.isLegacy) file.relate('IFCRELASSIGNSTOGROUP', id, list(file.objectsOf(undefined)), UNSET, object);
    }
  }
}

function plannedAreas(file: IfcFile, environment: Environment): string[] {
  const { model } = file;
  const { scenario } = model.program;
  const [net = 0, gross = 0] = (['netArea', 'grossArea'] as const).map((measure) =>
    tidy(model.total(measure, scenario, environment)),
  );
  const nameOf = (basis: string): string => (file.isLegacy ? `${basis}AreaPlanned` : `${basis}PlannedArea`);
  const isKnown = model.roomsOf(environment.id).some(({ area }) => area !== undefined);
  return [
    file.sharedProperty(
      'Reference',
      `IFCIDENTIFIER(${label((environment.number ?? environment.key ?? environment.name).value)})`,
    ),
    ...(isKnown ? [file.sharedProperty(nameOf('Net'), ifcValue(net, 'area'))] : []),
    ...(gross === net ? [] : [file.sharedProperty(nameOf('Gross'), ifcValue(gross, 'area'))]),
  ];
}
