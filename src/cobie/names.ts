import type { Location } from '../program/locations.ts';
import type { Model } from '../program/model.ts';
import type { Room } from '../program/rooms.ts';
import { placeOf } from '../program/sourced.ts';
import type { FittedText } from '../sheets/fitted-text.ts';
import { groupBy } from '../support/collections.ts';
import { fold } from '../support/text.ts';

/** COBie's limit for a cell. */
export const LONGEST_TEXT = 255;
/** For the names of spaces and types. A component's name is one of each and a number, and must fit a cell too. */
const LONGEST_PART = 100;

/** Commas separate lists and cannot be escaped, and "n/a" would read as no value. */
export const asKey = (text: string): string => text.replaceAll(',', ';').replace(/^n\/a$/i, '"$&"');

/** The names by which COBie's rows refer to one another. */
export interface Names {
  facility: string;
  floors: Map<Location, string>;
  spaces: Map<Room, string>;
  /** By entry id. */
  zones: Map<string, string>;
  types: Map<string, string>;
}

/** The storeys, named with their building where there are several: COBie and SCie have one facility. */
export function floorsOf({ locations }: Model): { floor: Location; name: string }[] {
  const floors = locations.filter(({ kind }) => kind === 'storey');
  const several = new Set(floors.map(({ parent }) => parent)).size > 1;
  return floors.map((floor) => ({ floor, name: several ? `${floor.parent?.name} - ${floor.name}` : floor.name }));
}

export function namesOf(model: Model, fitted: FittedText): Names {
  const { environments, types } = model.program;
  const namer = () => fitted.keys(LONGEST_TEXT, asKey);
  const [floor, space, zone, type] = [
    namer(),
    fitted.keys(LONGEST_PART, asKey),
    namer(),
    fitted.keys(LONGEST_PART, asKey),
  ];
  const groups = environments.filter(
    ({ id, kind }) => ['department', 'suite', 'zone'].includes(kind) && model.roomsOf(id).length > 0,
  );
  const namesakes = groupBy(groups, ({ name }) => fold(name.value));
  const zoneName = (group: (typeof groups)[number]): string =>
    namesakes.get(fold(group.name.value))?.length === 1 ? group.name.value : model.pathOf(group).join(' / ');
  return {
    facility: namer()(model.name, ''),
    floors: new Map(floorsOf(model).map((each) => [each.floor, floor(each.name, each.floor.key)])),
    spaces: new Map(model.rooms.map((room) => [room, space(room.number, room.key, placeOf(room.line.number))])),
    zones: new Map(groups.map((group) => [group.id, zone(zoneName(group), group.id, placeOf(group.name))])),
    types: new Map(
      types
        .filter(({ kind }) => kind !== 'space')
        .map(({ id, key, name }) => [id, type((key ?? name).value, id, placeOf(name))]),
    ),
  };
}
