import { type BoundedValue, type PropertyValue, propertyKey, type Space } from '../../design/design.ts';
import { sidesOf } from '../../design/plan.ts';
import { standardNamesOf } from '../../ifc/standard-sets.ts';
import { describeNeed, formatScalar, unitOfNeed } from '../../program/describe-need.ts';
import { knownProperty, measureOfProperty } from '../../program/known-properties.ts';
import type { Room } from '../../program/rooms.ts';
import type { NeedOf, Scalar } from '../../program/schema.ts';
import { isDefined, unique } from '../../support/collections.ts';
import { fold, inWords } from '../../support/text.ts';
import { convertUnit, unitOf } from '../../support/units.ts';
import { parseAmount } from '../../values/amount.ts';
import { parseYesNo } from '../../values/yes-no.ts';
import { about, type Checking, type CheckResult, judge, type Outcome, type Verdict, worstVerdict } from './result.ts';

type Need = NeedOf<'property'>;

/** No room is this hot in degrees Celsius, so a higher temperature is in kelvin. */
const SURELY_KELVIN = 200;
const ZERO_CELSIUS = 273.15;

/** What the model gives for a property, in the unit of the need. Two standard properties may give the ends of a range. */
function valuesIn(space: Space, need: Need, { model }: Checking): PropertyValue[] {
  const { property, unit } = need;
  const side = ['width', 'length'].indexOf(property);
  const measured = property === 'height' ? space.height : side >= 0 ? sidesOf(space.outline ?? [])?.[side] : undefined;
  const isStandardUnit = !unit || fold(unit) === fold(knownProperty(property)?.unit ?? unit);
  const names = property === 'height' ? [] : [property, ...(isStandardUnit ? standardNamesOf(property) : [])];
  const values =
    measured === undefined
      ? names.map((name) => space.properties.get(propertyKey(name))).filter(isDefined)
      : [measured];

  const measure = measureOfProperty(property);
  const convert = (value: number): number => {
    if (measure) return convertUnit(value, unitOf(measure, 'm2'), unitOf(measure, model.program.areaUnit));
    if (property === 'temperature' && value > SURELY_KELVIN) return value - ZERO_CELSIUS;
    // IFC gives a humidity as a share, and programs give it in percent.
    return property === 'humidity' && value <= 1 ? value * 100 : value;
  };
  const convertScalar = (value: Scalar): Scalar => (typeof value === 'number' ? convert(value) : value);
  return values.map((value) => {
    if (Array.isArray(value)) return value.map(convertScalar);
    if (typeof value !== 'object') return convertScalar(value);
    const [lower, upper, setPoint] = [value.lower, value.upper, value.setPoint].map((end) =>
      end === undefined ? end : convert(end),
    );
    return { lower, upper, setPoint };
  });
}

function compareProperty(property: PropertyValue, need: Need): Verdict {
  if (typeof property !== 'object') return compare(property, need);
  if (!Array.isArray(property)) return compareRange(property, need);
  // A room that has carpet and vinyl has vinyl, but a limit holds for every value.
  const verdicts = property.map((value) => compare(value, need));
  const met = (need.minimum ?? need.maximum) ? undefined : verdicts.find(({ status }) => status === 'satisfied');
  return met ?? worstVerdict(verdicts) ?? { status: 'unknown' };
}

/** A range must keep within the limits, and hold a value that is asked for exactly. An open end promises nothing. */
function compareRange({ lower, upper, setPoint }: BoundedValue, need: Need): Verdict {
  const wanted = need.exactly?.value;
  if (typeof wanted === 'number' && setPoint === undefined)
    return { status: judge(wanted, { minimum: lower, maximum: upper }).status };
  if (wanted !== undefined && setPoint !== undefined) return compare(setPoint, need);
  const verdicts = [lower, setPoint, upper].filter(isDefined).map((value) => compare(value, need));
  const lacksNeededEnd = (need.minimum && lower === undefined) || (need.maximum && upper === undefined);
  if (lacksNeededEnd && setPoint === undefined) verdicts.push({ status: 'unknown' });
  return worstVerdict(verdicts) ?? { status: 'unknown' };
}

function describe(property: PropertyValue, unit: string | undefined): string {
  const show = (value: Scalar): string => formatScalar(value, unit);
  if (typeof property !== 'object') return show(property);
  if (Array.isArray(property)) return property.map(show).join(', ');
  const { lower, upper, setPoint } = property;
  const ends = [lower, upper].filter(isDefined).map(show).join(' to ');
  const lead = lower === undefined ? 'at most ' : upper === undefined ? 'at least ' : '';
  return [ends && lead + ends, setPoint !== undefined && `set to ${show(setPoint)}`].filter(Boolean).join(', ');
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
  const verdict: Verdict = worstVerdict(values.map((value) => compareProperty(value, need))) ?? { status: 'unknown' };
  const given = unique(values.map((value) => describe(value, unitOfNeed(need, areaUnit)))).join(' to ');
  const from = need.property === 'height' && space?.heightFrom ? `, by ${space.heightFrom}` : '';
  const found = given ? given + from : undefined;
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
  const wayIn = (): { status: Outcome; found?: string } => {
    if (space.boundaries.length === 0) return { status: 'unknown' };
    if (!has('stair')) return { status: 'satisfied', found: 'without a stair' };
    if (has('ramp')) return { status: 'satisfied', found: 'by a stair and a ramp' };
    return { status: 'violated', found: 'by a stair only' };
  };
  const { status, found } = wayIn();
  return about(room, space, 'the way in', {
    kind: 'access',
    status,
    required: 'level, or have a ramp beside any stair',
    found,
    source: need.name.source,
  });
}
