import { formatNumber } from '../support/text.ts';
import { type AreaUnit, UNITS, unitOf } from '../support/units.ts';
import { measureOfProperty } from './known-properties.ts';
import type { Need, NeedOf, Scalar } from './schema.ts';

export function unitOfNeed({ property, unit }: NeedOf<'property'>, areaUnit: AreaUnit): string | undefined {
  const measure = measureOfProperty(property);
  return measure ? UNITS[unitOf(measure, areaUnit)].symbol : unit;
}

export function formatScalar(value: Scalar, unit?: string): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return typeof value === 'number' ? `${formatNumber(value)}${unit ? ` ${unit}` : ''}` : value;
}

/** What a need asks for beyond its name: "at least 12 m², at most 15 m²". */
export function describeNeed(need: Need, areaUnit: AreaUnit): string {
  if (need.kind === 'quantity') return need.quantity ? formatNumber(need.quantity.value) : '';
  if (need.kind === 'document') return need.location.value;
  if (need.kind === 'adjacency') {
    const distance = need.distance && formatScalar(need.distance.value, UNITS[unitOf('length', areaUnit)].symbol);
    return [
      distance && `${need.relation === 'near' ? 'within' : 'at least'} ${distance}`,
      need.weight && `weight ${need.weight.value}`,
    ]
      .filter(Boolean)
      .join(', ');
  }
  if (need.kind !== 'property') return '';
  const unit = unitOfNeed(need, areaUnit);
  const { exactly, minimum, maximum, oneOf } = need;
  return [
    exactly && formatScalar(exactly.value, unit),
    minimum && `at least ${formatScalar(minimum.value, unit)}`,
    maximum && `at most ${formatScalar(maximum.value, unit)}`,
    oneOf && `one of ${oneOf.value.join(', ')}`,
  ]
    .filter(Boolean)
    .join(', ');
}
