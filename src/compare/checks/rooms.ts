import { type AreaBounds, areaBoundsOf } from '../../program/area-bounds.ts';
import { formatScalar } from '../../program/describe-need.ts';
import type { Room } from '../../program/rooms.ts';
import type { Environment } from '../../program/schema.ts';
import { figuresOf } from '../../program/tree.ts';
import { sumBy } from '../../support/collections.ts';
import { convertUnit, formatArea, tidy, UNITS, unitOf } from '../../support/units.ts';
import { about, type Checking, type CheckResult, judge, spacesOf } from './result.ts';

function describeBounds({ minimum, maximum }: AreaBounds, { model }: Checking): string {
  const show = (area: number): string => formatArea(area, model.program.areaUnit);
  if (minimum !== undefined && maximum !== undefined) return `${show(minimum)} to ${show(maximum)}`;
  return minimum === undefined ? `at most ${show(maximum ?? 0)}` : `at least ${show(minimum)}`;
}

export function designedArea({ model, spaces }: Checking, room: Room): number | undefined {
  const area = spaces.get(room)?.areaM2;
  return area === undefined ? undefined : convertUnit(area, 'm2', model.program.areaUnit);
}

/** A missing room has failed its count already. The last room of a fractional quantity is held to its own share. */
export function checkArea(checking: Checking, room: Room): CheckResult[] {
  const { model, spaces, tolerance } = checking;
  const { scenario, areaUnit } = model.program;
  const [space, found] = [spaces.get(room), designedArea(checking, room)];
  const bounds = areaBoundsOf(model, room.line, room.area && room.area / room.share, tolerance);
  if (!bounds || !space) return [];
  const shared = {
    ...bounds,
    minimum: bounds.minimum && bounds.minimum * room.share,
    maximum: bounds.maximum && bounds.maximum * room.share,
  };
  const source = (
    (bounds.stated && model.boundsOf(room.line, 'area')?.name) ||
    figuresOf(room.line, scenario)?.unitArea
  )?.source;
  const text = found === undefined ? undefined : `${formatArea(found, areaUnit)}, by ${space.areaFrom}`;
  return [
    about(room, space, 'the area', {
      kind: 'area',
      ...judge(found, shared),
      required: describeBounds(shared, checking),
      found: text,
      source,
    }),
  ];
}

/** A stated height is the least that the room may have. */
export function checkHeight({ model, spaces }: Checking, room: Room): CheckResult[] {
  const [{ height }, space] = [room.line, spaces.get(room)];
  if (!height?.value || !space) return [];
  const unit = unitOf('length', model.program.areaUnit);
  const found = space.height === undefined ? undefined : convertUnit(space.height, 'm', unit);
  const show = (value: number): string => formatScalar(value, UNITS[unit].symbol);
  const result = {
    ...judge(found, { minimum: height.value }),
    required: `at least ${show(height.value)}`,
    found: found === undefined ? undefined : `${show(found)}, by ${space.heightFrom}`,
    source: height.source,
  };
  return [about(room, space, 'the height', { kind: 'height', ...result })];
}

export interface DepartmentArea {
  name: string;
  programmed: number;
  /** `null` if the area of one of its spaces is unknown, or a match is in doubt. A missing room adds nothing. */
  designed: number | null;
}

/** Over the rooms that have a programmed area. */
export function areaOfGroup(checking: Checking, name: string, all: Room[]): DepartmentArea {
  const rooms = all.filter(({ area }) => area);
  const present = rooms.filter((room) => checking.spaces.has(room) || checking.doubtful.has(room));
  const areas = present.map((room) => designedArea(checking, room));
  return {
    name,
    programmed: tidy(sumBy(rooms, ({ area }) => area)),
    designed: areas.includes(undefined) ? null : tidy(sumBy(areas, (area) => area)),
  };
}

export function checkGroupArea(checking: Checking, group: Environment | undefined, stated?: AreaBounds): CheckResult[] {
  const { model, tolerance } = checking;
  const subject = group ? model.pathOf(group).join(' / ') : model.name;
  const rooms = group ? model.roomsOf(group.id) : model.rooms;
  const { programmed, designed } = areaOfGroup(checking, subject, rooms);
  const bounds = stated ?? (group && areaBoundsOf(model, group, programmed, tolerance));
  if (!bounds) return [];
  const [required, found] = [
    describeBounds(bounds, checking),
    designed === null ? undefined : formatArea(designed, model.program.areaUnit),
  ];
  const message = `${subject}: the area must be ${required}; ${found ? `it is ${found}` : 'the area of some rooms is unknown'}.`;
  const verdict = judge(designed ?? undefined, bounds);
  return [
    {
      id: group?.id ?? '',
      kind: 'area',
      subject,
      ...verdict,
      ...spacesOf(checking, rooms, verdict),
      message,
      required,
      found,
      source: group?.name.source,
    },
  ];
}
