import { type Design, propertyKey, type Space } from '../design/design.ts';
import type { Model } from '../program/model.ts';
import type { Room } from '../program/rooms.ts';
import { getOrAdd, groupBy, isDefined } from '../support/collections.ts';
import { fold } from '../support/text.ts';
import { convertUnit } from '../support/units.ts';

export interface Matching {
  spaces: Map<Room, Space>;
  /** Rooms that more than one space or line could have been meant by, paired by their areas. */
  ambiguous: Set<Room>;
}

const KEY_PROPERTIES = ['External Room ID', 'Program ID', 'Room ID', 'ID'].map(propertyKey);

const keysOf = ({ properties }: Space): (string | undefined)[] =>
  KEY_PROPERTIES.map((name) => properties.get(name)?.toString());

/** "Office 3" is an office. */
const namesOf = ({ name, number }: Space): (string | undefined)[] => [
  name ?? number,
  (name ?? number)?.replace(/[ _-]*\d+$/, ''),
];

interface Step {
  room(room: Room, model: Model): string | undefined;
  space(space: Space): (string | undefined)[];
  isExact?: boolean;
  /** The key should be that of one space only, so a second is a doubt. */
  isUnique?: boolean;
}

const within = (group: string | undefined, name: string | undefined): string | undefined =>
  group && name && `${group}/${name}`;
const byGroup: Step['space'] = (space) =>
  [...space.groups, space.properties.get('department')?.toString()].flatMap((group) =>
    namesOf(space).map((name) => within(group, name)),
  );

/** A database's row id, which stands in for a missing room number, is not the number on the door. */
const doorNumberOf = ({ line, number }: Room): string | undefined =>
  line.number || !/^[\d-]+$/.test(number) ? number : undefined;

/** From the surest to the least sure. */
const STEPS: Step[] = [
  {
    room: ({ globalId }) => globalId,
    space: (space) => [space.globalId, ...keysOf(space)],
    isExact: true,
    isUnique: true,
  },
  { room: ({ line }) => line.key?.value, space: keysOf, isUnique: true },
  { room: doorNumberOf, space: ({ number }) => [number], isUnique: true },
  { room: ({ line }) => line.number?.value, space: ({ number }) => [number], isUnique: true },
  { room: ({ line }, model) => within(model.entry(line.parent)?.name.value, line.name.value), space: byGroup },
  { room: ({ line }, model) => within(model.inherited(line, 'place')?.name.value, line.name.value), space: byGroup },
  { room: ({ line }) => line.name.value, space: (space) => namesOf(space).slice(0, 1) },
  { room: ({ line }) => line.name.value, space: namesOf },
  {
    room: ({ line }, model) => model.get('types', line.type)?.name.value ?? line.name.value,
    space: ({ type }) => [type],
  },
];

export function matchSpaces(model: Model, design: Design): Matching {
  const matching: Matching = { spaces: new Map(), ambiguous: new Set() };
  const taken = new Set<Space>();
  const metric = ({ area = 0 }: Room): number => convertUnit(area, model.program.areaUnit, 'm2');

  for (const step of STEPS) {
    const normal = (key: string | undefined): string | undefined => (step.isExact ? key : key && fold(key));
    const offered = new Map<string, Set<Space>>();
    for (const space of design.spaces.filter((each) => !taken.has(each))) {
      for (const key of step.space(space).map(normal).filter(isDefined))
        getOrAdd(offered, key, () => new Set()).add(space);
    }
    const open = model.rooms.filter((room) => !matching.spaces.has(room));
    for (const [key, rooms] of groupBy(open, (room) => normal(step.room(room, model)))) {
      const spaces = [...(offered.get(key ?? '') ?? [])]
        .filter((space) => !taken.has(space))
        .sort((a, b) => (a.areaM2 ?? 0) - (b.areaM2 ?? 0));
      const isAmbiguous =
        new Set(rooms.map(({ line }) => line)).size > 1 || (spaces.length > rooms.length && step.isUnique);
      for (const [room, space] of pairByArea(
        rooms.toSorted((a, b) => metric(a) - metric(b)),
        spaces,
        metric,
      )) {
        matching.spaces.set(room, space);
        taken.add(space);
        if (isAmbiguous) matching.ambiguous.add(room);
      }
    }
  }
  return matching;
}

/** Pairs two lists that are sorted by area. The longer one skips an entry while its next fits better. */
function* pairByArea(rooms: Room[], spaces: Space[], metric: (room: Room) => number): Generator<[Room, Space]> {
  const gap = (room: Room | undefined, space: Space | undefined): number =>
    room && space ? Math.abs(metric(room) - (space.areaM2 ?? 0)) : Infinity;
  for (let [r, s] = [0, 0]; r < rooms.length && s < spaces.length; ) {
    const spare = spaces.length - s - (rooms.length - r);
    if (spare > 0 && gap(rooms[r], spaces[s + 1]) < gap(rooms[r], spaces[s])) s++;
    else if (spare < 0 && gap(rooms[r + 1], spaces[s]) < gap(rooms[r], spaces[s])) r++;
    else yield [rooms[r++] as Room, spaces[s++] as Space];
  }
}
