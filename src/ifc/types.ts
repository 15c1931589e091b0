import type { Room } from '../program/rooms.ts';
import type { Type } from '../program/schema.ts';
import { groupBy, unique } from '../support/collections.ts';
import { memoized } from '../support/memo.ts';
import { fold } from '../support/text.ts';
import type { IfcFile } from './ifc-file.ts';
import { standardSets } from './standard-sets.ts';
import { label, list, UNSET } from './step.ts';

export const TYPE_ENTITIES = {
  space: 'IfcSpaceType',
  furniture: 'IfcFurnitureType',
  equipment: 'IfcBuildingElementProxyType',
};

/** Room standards and item types. A line without a standard gets the type of all lines of its name. */
export function writeTypes(file: IfcFile, spaces: Map<Room, string>): void {
  const { model } = file;
  const add = (kind: Type['kind'], key: string, name: string, type?: Type): string => {
    const sets = (file.sets.get(key) ?? []).map(({ set }) => set);
    file.sets.delete(key);
    const rest = {
      space: file.isLegacy ? ['.NOTDEFINED.'] : ['.SPACE.', label(name)],
      furniture: ['.NOTDEFINED.', ...file.since4(UNSET)],
      equipment: ['.NOTDEFINED.'],
    }[kind];
    const object = file.rooted(
      TYPE_ENTITIES[kind].toUpperCase(),
      key,
      name,
      type?.description?.value,
      UNSET,
      list(sets),
      UNSET,
      label(type?.key?.value),
      UNSET,
      ...rest,
    );
    file.declared.push(object);
    return object;
  };

  for (const type of model.program.types) {
    if (type.kind !== 'space')
      for (const [name, properties] of standardSets(file, type, [], true)) file.give(type.id, name, properties);
    file.objects.set(type.id, [add(type.kind, type.id, type.name.value, type)]);
  }
  const keyOfName = memoized((name: string) => `\nname ${fold(name)}`);
  const keyOf = ({ line }: Room): string =>
    line.type && model.get('types', line.type)?.kind === 'space' ? line.type : keyOfName(line.name.value);
  for (const [key, rooms] of groupBy(model.rooms, keyOf)) {
    const type = file.objects.get(key)?.[0] ?? add('space', key, rooms[0]?.line.name.value ?? '');
    file.relate('IFCRELDEFINESBYTYPE', key, list(rooms.map((room) => spaces.get(room) ?? '')), type);
  }
  for (const [room, space] of model.program.types.length > 0 ? spaces : []) {
    const types = unique(model.itemsOf(room.line).flatMap(({ type }) => file.objectsOf(type.id)));
    if (types.length > 0) file.relate('IFCRELASSIGNSTOPRODUCT', room.key, list(types), UNSET, space);
  }
}
