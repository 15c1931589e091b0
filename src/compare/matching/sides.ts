import { type Design, type Space, textsOf } from '../../design/design.ts';
import type { Model } from '../../program/model.ts';
import type { Room } from '../../program/rooms.ts';
import type { Environment } from '../../program/schema.ts';
import { isDefined, unique } from '../../support/collections.ts';
import { memoized } from '../../support/memo.ts';
import { convertUnit } from '../../support/units.ts';
import { parseRoomName, type RoomName } from '../../values/room-names.ts';

// What the program says of a room and the model of a space, in the terms in which the two are compared.

interface Side {
  name: RoomName;
  type?: RoomName;
  numbers: string[];
  /** Ids that are not on the door, such as a database's. */
  keys: string[];
  areaM2?: number;
}

/** A room that the program asks for. */
export interface WantedRoom extends Side {
  room: Room;
  /** Its GlobalId, and its number if ufpor made that up. A model that has one began as `program.ifc`. */
  ownIds: string[];
  /** Its department, and those that this lies in. */
  departments: Environment[];
  storey?: Environment;
  building?: Environment;
}

/** A space that the model has. */
export interface OfferedSpace extends Side {
  space: Space;
  /** Its zones, and the department that it says it is in. */
  groups: string[];
}

const KEY_PROPERTIES = ['External Room ID', 'Program ID', 'Room ID', 'ID'];
const DEPARTMENT_PROPERTIES = ['Department', 'Dept', 'Abteilung', 'Bereich', 'Afdeling', 'Departamento', 'Service'];

/** How the numbers end that ufpor makes for rooms without one of their own. */
const ENDS_IN_HASH = /-[\dA-F]{4,}(-\d+)?\**$/;

export function wantedIn(model: Model): WantedRoom[] {
  const sideOf = memoized((line: Environment) => {
    const places = model
      .pathTo(model.inherited(line, 'place'))
      .flatMap(({ id }) => model.get('environments', id) ?? []);
    const type = model.get('types', line.type)?.name.value;
    return {
      name: parseRoomName(line.name.value),
      type: type === undefined ? undefined : parseRoomName(type),
      departments: model.ancestorsOf(line),
      storey: places.find(({ kind }) => kind === 'storey'),
      building: places.find(({ kind }) => kind === 'building'),
    };
  });
  return model.rooms.map((room) => {
    const { line, number, area } = room;
    // A source's id may be the number on the door, unless it only counts the rows of a database.
    const stated = line.number ?? (/^\d+$/.test(line.key?.value ?? '') ? undefined : line.key);
    const isMadeUp = number !== stated?.value && ENDS_IN_HASH.test(number);
    return {
      ...sideOf(line),
      room,
      numbers: stated ? unique([stated.value, ...(isMadeUp ? [] : [number])]) : [],
      ownIds: isMadeUp ? [room.globalId, number] : [room.globalId],
      keys: line.key ? [line.key.value] : [],
      areaM2: area && convertUnit(area, model.program.areaUnit, 'm2'),
    };
  });
}

const hasWord = (text: string | undefined): text is string => /\p{L}{3}|\bwc\b|[\u3005-\ud7a3]/iu.test(text ?? '');
/** A room number within a name. A single digit there only counts rooms of that name. */
const CODE = /(?<!\S)(?:\p{Lu}{1,3}[.-]?)?\d[\d.-]*\d\p{L}?(?!\S)/u;

/** Exporters put the number in Name and the name in LongName, or the other way round, or both in one. */
function labelsOf({ number, name }: Space): { name: string; numbers: string[] } {
  const isInName = !hasWord(name) && hasWord(number);
  const [text = '', given] = isInName ? [number, name] : [name, number];
  const code = CODE.exec(text)?.[0];
  const isNumber = given !== undefined && given !== text;
  const numbers = [given, isNumber && /\d/.test(given) ? undefined : code].filter(isDefined);
  return { name: code && numbers.includes(code) ? text.replace(code, '') : text, numbers };
}

export const offeredIn = ({ spaces }: Design): OfferedSpace[] =>
  spaces.map((space) => {
    const { name, numbers } = labelsOf(space);
    return {
      space,
      name: parseRoomName(name),
      type: space.type === undefined ? undefined : parseRoomName(space.type),
      numbers,
      keys: KEY_PROPERTIES.flatMap((property) => textsOf(space, property)),
      groups: [...space.groups, ...DEPARTMENT_PROPERTIES.flatMap((property) => textsOf(space, property))],
      areaM2: space.areaM2,
    };
  });

/** A name with its label, as a key. */
export const wholeName = ({ name }: Side): string => `${name.letters} ${name.label}`;
