import { sumBy } from '../support/collections.ts';
import { type AreaUnit, convertUnit } from '../support/units.ts';
import { type RoomKind, roomKindOf } from './room-kinds.ts';

/** A room a little outside the usual sizes of its kind counts half. */
const LEEWAY = 1.5;

const fitOf = (size: number, [low, high]: RoomKind['usual']): number =>
  (Number(size >= low && size <= high) + Number(size >= low / LEEWAY && size <= high * LEEWAY)) / 2;

/** For each unit, the share of the rooms of a known kind that have a usual size in it. */
export function sizeFitOf(rooms: { name: string; size: number }[]): Record<AreaUnit | 'known', number> {
  const known = rooms.flatMap(({ name, size }) => {
    const usual = roomKindOf(name)?.usual;
    return usual ? { size, usual } : [];
  });
  const fitIn = (unit: AreaUnit): number => {
    const scale = convertUnit(1, unit, 'm2');
    return sumBy(known, ({ size, usual }) => fitOf(size * scale, usual)) / Math.max(1, known.length);
  };
  return { known: known.length, m2: fitIn('m2'), ft2: fitIn('ft2') };
}
