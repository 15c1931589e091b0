import type { Extent, Space } from '../../design/design.ts';
import { formatScalar } from '../../program/describe-need.ts';
import type { NeedOf } from '../../program/schema.ts';
import { convertUnit, UNITS, unitOf } from '../../support/units.ts';
import { type Checking, type CheckResult, judge, type Verdict } from './result.ts';

/** In metres: spaces on the two sides of a wall are no further apart. */
const THICKEST_WALL = 0.8;

const gapsBetween = (a: Extent, b: Extent): number[] =>
  a.min.map((start, axis) => Math.max(start - (b.max[axis] ?? 0), (b.min[axis] ?? 0) - (a.max[axis] ?? 0)));

/** What two spaces share: a door, an opening or a wall, never a slab. `null` if nothing, `undefined` if the model does not say. */
function sharedBy(a: Space, b: Space): string | null | undefined {
  const [x = 0, y = 0, z = -1] = a.extent && b.extent ? gapsBetween(a.extent, b.extent) : [];
  // An outer wall bounds many spaces that are far apart or on other storeys.
  const mayTouch = Math.max(x, y) <= THICKEST_WALL && z < 0;
  const kinds = a.boundaries
    .filter(({ element }) => element && b.boundaries.some((other) => other.element === element))
    .map(({ kind }) => kind);
  const isOpen =
    [a, b].every(({ boundaries }) => boundaries.some(({ kind, element }) => kind === 'opening' && !element)) &&
    a.extent &&
    Math.max(x, y) < 0.01 &&
    z < 0;
  if (kinds.includes('door') && z < 0) return 'a door';
  if ((kinds.includes('opening') && mayTouch) || isOpen) return 'an opening';
  if (kinds.includes('wall') && mayTouch && (!a.extent || Math.min(x, y) < 0)) return 'a wall';
  return [a, b].every(({ boundaries }) => boundaries.some(({ kind }) => ['door', 'opening', 'wall'].includes(kind)))
    ? null
    : undefined;
}

const distanceBetween = ({ extent: a }: Space, { extent: b }: Space): number | undefined =>
  a && b && Math.hypot(...gapsBetween(a, b).map((gap) => Math.max(0, gap)));

/** Near means that some room of the one is beside some room of the other; apart that none is. */
export function checkAdjacency({ model, spaces }: Checking, need: NeedOf<'adjacency'>): CheckResult[] {
  const ends = [need.subject, need.target];
  if (ends.some((id) => model.roomsOf(id).length === 0)) return [];
  const [from = [], to = []] = ends.map((id) => model.roomsOf(id).flatMap((room) => spaces.get(room) ?? []));
  const pairs = <T>(ask: (a: Space, b: Space) => T): T[] => from.flatMap((a) => to.map((b) => ask(a, b)));
  const isNear = need.relation === 'near';
  const unit = unitOf('length', model.program.areaUnit);
  const show = (length: number): string => formatScalar(Number(length.toFixed(2)), UNITS[unit].symbol);

  const byDistance = (limit: number): Verdict & { required: string; found?: string } => {
    const distances = pairs(distanceBetween);
    const isKnown = distances.length > 0 && !distances.includes(undefined);
    const least = isKnown ? convertUnit(distances.reduce((a = 0, b = 0) => Math.min(a, b)) ?? 0, 'm', unit) : undefined;
    const verdict = judge(least, isNear ? { maximum: limit } : { minimum: limit });
    return {
      ...verdict,
      required: `${isNear ? 'within' : 'at least'} ${show(limit)} of`,
      found: least === undefined ? undefined : `they are ${show(least)} apart`,
    };
  };
  const byBoundary = (): ReturnType<typeof byDistance> => {
    const answers = pairs(sharedBy);
    const shared = answers.find(Boolean) ?? (answers.length > 0 && !answers.includes(undefined) ? null : undefined);
    const status = shared === undefined ? 'unknown' : (shared !== null) === isNear ? 'satisfied' : 'violated';
    return {
      status,
      required: isNear ? 'beside' : 'apart from',
      found: shared === undefined ? undefined : `they share ${shared ?? 'no door, opening or wall'}`,
    };
  };

  const result = need.distance ? byDistance(need.distance.value) : byBoundary();
  const [subject, target] = ends.map((id) => model.get('environments', id));
  const required = `${result.required} ${target?.name.value}`;
  const message = `${subject?.name.value} must be ${required}; ${result.found ?? (from.length * to.length === 0 ? 'a room is missing' : 'the model does not say')}.`;
  return [
    {
      kind: 'adjacency',
      subject: (subject?.number ?? subject?.name)?.value ?? '',
      ...result,
      required,
      message,
      source: need.name.source,
      globalId: from[0]?.globalId,
    },
  ];
}
