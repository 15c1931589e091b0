import { propertyKey, type Space } from '../../design/design.ts';
import { standardNamesOf } from '../../ifc/standard-sets.ts';
import { describeNeed, formatScalar, unitOfNeed } from '../../program/describe-need.ts';
import { knownProperty, measureOfProperty } from '../../program/known-properties.ts';
import type { Room } from '../../program/rooms.ts';
import type { NeedOf, Scalar } from '../../program/schema.ts';
import { fold, inWords } from '../../support/text.ts';
import { convertUnit, unitOf } from '../../support/units.ts';
import { parseAmount } from '../../values/amount.ts';
import { parseYesNo } from '../../values/yes-no.ts';
import { about, type Checking, type CheckResult, judge, type Outcome, type Verdict, worstVerdict } from './result.ts';

type Need = NeedOf<'property'>;

/** What the model gives for a property, in the unit of the need. A design may give a range, as for a temperature. */
function valuesIn(space: Space, need: Need, { model }: Checking): Scalar[] {
  const { property, unit } = need;
  const sides =
    space.extent &&
    [0, 1].map((axis) => (space.extent?.max[axis] ?? 0) - (space.extent?.min[axis] ?? 0)).sort((a, b) => a - b);
  // The extent is that of the room only if the room fills it.
  const isRectangle =
    sides && space.areaM2 && Math.abs((sides[0] ?? 0) * (sides[1] ?? 0) - space.areaM2) < 0.05 * space.areaM2;
  const measured = new Map([
    ['height', space.height],
    ['width', isRectangle ? sides[0] : undefined],
    ['length', isRectangle ? sides[1] : undefined],
  ]).get(property);
  const isStandardUnit = !unit || fold(unit) === fold(knownProperty(property)?.unit ?? unit);
  const names = property === 'height' ? [] : [property, ...(isStandardUnit ? standardNamesOf(property) : [])];
  const values =
    measured === undefined ? names.flatMap((name) => space.properties.get(propertyKey(name)) ?? []) : [measured];

  const measure = measureOfProperty(property);
  return values.map((value) => {
    if (typeof value !== 'number') return value;
    if (measure) return convertUnit(value, unitOf(measure, 'm2'), unitOf(measure, model.program.areaUnit));
    if (property === 'temperature' && value > 200) return value - 273.15;
    return property === 'humidity' && value <= 1 ? value * 100 : value;
  });
}

function compare(value: Scalar, { exactly, minimum, maximum, oneOf }: Need): Verdict {
  const wanted = exactly?.value;
  const number = typeof value === 'number' ? value : parseAmount(String(value), '.')?.value;
  const truth = (holds: boolean | undefined): Verdict => ({
    status: holds === undefined ? 'unknown' : holds ? 'satisfied' : 'violated',
  });
  const answer = parseYesNo(String(value));
  const verdicts = [
    typeof wanted === 'number' && { status: judge(number, { minimum: wanted, maximum: wanted }).status },
    typeof wanted === 'boolean' && truth(answer === undefined ? undefined : answer === wanted),
    typeof wanted === 'string' &&
      truth(fold(String(value)) === fold(wanted) || (answer !== undefined && answer === parseYesNo(wanted))),
    oneOf && truth(oneOf.value.some((each) => fold(each) === fold(String(value)))),
    (minimum ?? maximum) && judge(number, { minimum: minimum?.value, maximum: maximum?.value }),
  ].flatMap((each): Verdict[] => (each ? [each] : []));
  return worstVerdict(verdicts) ?? { status: 'manual' };
}

export function checkProperty(checking: Checking, need: Need, room: Room): CheckResult[] {
  const space = checking.spaces.get(room);
  const { areaUnit } = checking.model.program;
  const values = space ? valuesIn(space, need, checking) : [];
  const verdict: Verdict = worstVerdict(values.map((value) => compare(value, need))) ?? { status: 'unknown' };
  const found =
    [...new Set(values.map((value) => formatScalar(value, unitOfNeed(need, areaUnit))))].join(' to ') || undefined;
  const kind = need.property === 'height' ? 'height' : 'property';
  const result = about(room, space, `the ${inWords(need.property).toLowerCase()}`, {
    kind,
    ...verdict,
    required: describeNeed(need, areaUnit),
    found,
    source: need.name.source,
  });
  return need.property === 'accessible' && need.exactly?.value === true && space
    ? [result, checkRamp(room, space, need)]
    : [result];
}

/** Wherever a stair bounds a space that must be accessible, a ramp must too. */
function checkRamp(room: Room, space: Space, need: Need): CheckResult {
  const has = (kind: string): boolean => space.boundaries.some((each) => each.kind === kind);
  const cases: [applies: boolean, status: Outcome, found?: string][] = [
    [space.boundaries.length === 0, 'unknown'],
    [!has('stair'), 'satisfied', 'without a stair'],
    [has('ramp'), 'satisfied', 'by a stair and a ramp'],
  ];
  const [, status, found] = cases.find(([applies]) => applies) ?? [true, 'violated', 'by a stair only'];
  return about(room, space, 'the way in', {
    kind: 'access',
    status,
    required: 'level, or have a ramp beside any stair',
    found,
    source: need.name.source,
  });
}
