import type { Storey } from '../../design/design.ts';
import type { Environment } from '../../program/schema.ts';
import { groupBy, unique } from '../../support/collections.ts';
import { memoized } from '../../support/memo.ts';
import { fold } from '../../support/text.ts';
import { compareNames, namesAgree } from '../../values/name-likeness.ts';
import { parseRoomName } from '../../values/room-names.ts';
import type { OfferedSpace, WantedRoom } from './sides.ts';
import { storeyTest } from './storeys.ts';

/** Whether a room and a space are in the same place. Absent if either does not say. */
export type Agreement = boolean | undefined;

/** Which of the model's storeys, buildings and zones are which of the program's. */
export interface PlaceComparison {
  storey(wanted: WantedRoom, offered: OfferedSpace): Agreement;
  building(wanted: WantedRoom, offered: OfferedSpace): Agreement;
  department(wanted: WantedRoom, offered: OfferedSpace): Agreement;
  /** Texts that a room and a space share if they are in one place, from the narrowest place. */
  keys: ((side: WantedRoom | OfferedSpace) => string)[];
}

export function placesOf(wanted: WantedRoom[], offered: OfferedSpace[]): PlaceComparison {
  const departmentsCalled = lookAlikes(unique(wanted.flatMap(({ departments }) => departments)));
  const departmentsOf = memoized(({ groups }: OfferedSpace) => groups.flatMap(departmentsCalled));
  const buildingsCalled = lookAlikes(unique(wanted.flatMap(({ building }) => building ?? [])), true);
  const isOnStorey = storeyTest(wanted, offered);
  const myStoreys = unique(wanted.flatMap(({ storey }) => storey ?? []));
  const myStoreyFor = memoized(
    (storey: Storey) => myStoreys.find((each) => isOnStorey(each, storey))?.name.value ?? '',
  );
  const storeyKey = (side: WantedRoom | OfferedSpace): string =>
    'room' in side ? (side.storey?.name.value ?? '') : side.space.storey ? myStoreyFor(side.space.storey) : '';
  const departmentKey = (side: WantedRoom | OfferedSpace): string =>
    ('room' in side ? side.departments : departmentsOf(side)).map(({ name }) => fold(name.value)).sort()[0] ?? '';
  return {
    keys: [(side) => `${departmentKey(side)}\n${storeyKey(side)}`, departmentKey, storeyKey],
    storey: ({ storey }, { space }) => storey && space.storey && isOnStorey(storey, space.storey),
    building({ building }, { space }) {
      const named = buildingsCalled(space.storey?.building ?? '');
      return building && named.length > 0 ? named.includes(building) : undefined;
    },
    department({ departments }, each) {
      const named = departmentsOf(each);
      if (named.length === 0 || departments.length === 0) return undefined;
      // A space in "Surgery / Recovery" is not in the place of a room in "Surgery / Theatres".
      const isPassedOver = (own: Environment): boolean =>
        !named.includes(own) && named.some(({ parent }) => parent === own.parent);
      return named.some((one) => departments.includes(one)) && !departments.some(isPassedOver);
    },
  };
}

/** The groups that a name of the model's means. With `byLabel`, "Haus A" is "Block A". */
function lookAlikes(groups: Environment[], byLabel = false): (text: string) => Environment[] {
  const byName = groupBy(groups, ({ name }) => fold(name.value));
  const byLabels = groupBy(groups, ({ name }) => parseRoomName(name.value).label);
  return memoized((text) => {
    const called = parseRoomName(text);
    const sharing = byLabels.get(called.label) ?? [];
    const likeness = ({ name }: Environment) => compareNames(parseRoomName(name.value), called);
    const candidates = [
      () => byName.get(fold(text)) ?? [],
      () => sharing.filter((group) => namesAgree(likeness(group)) && likeness(group) !== 'narrower'),
      () => sharing.filter((group) => likeness(group) === 'narrower'),
      () => (byLabel && called.label !== '' ? sharing : []),
    ];
    for (const find of candidates) {
      const found = find();
      if (found.length > 0) return found;
    }
    return [];
  });
}
