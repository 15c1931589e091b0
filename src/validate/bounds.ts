import { unitAreaOf } from '../program/rooms.ts';
import { placeOf } from '../program/sourced.ts';
import { figuresOf } from '../program/tree.ts';
import { inWords } from '../support/text.ts';
import { formatArea } from '../support/units.ts';
import type { Validation } from './rule.ts';

/** No minimum is above its maximum, and a programmed area lies within its own bounds. */
export const bounds: Validation = (model, findings) => {
  const { needs, scenario, areaUnit } = model.program;
  const isReversed = (minimum = -Infinity, maximum = Infinity): boolean => minimum > maximum;
  for (const need of needs) {
    if (
      need.kind !== 'property' ||
      !need.minimum ||
      !need.maximum ||
      !isReversed(need.minimum.value, need.maximum.value)
    )
      continue;
    const name = (model.entry(need.subject) ?? need).name.value;
    const details = {
      name,
      property: inWords(need.property).toLowerCase(),
      minimum: need.minimum.value,
      maximum: need.maximum.value,
    };
    findings.add('bounds-reversed', placeOf(need.minimum), details);
  }
  for (const line of needs.length > 0 ? model.lines() : []) {
    const area = unitAreaOf(line, scenario);
    const { minimum, maximum } = model.boundsOf(line, 'area') ?? {};
    if (!area || isReversed(minimum?.value, maximum?.value)) continue;
    const [side, bound] = isReversed(minimum?.value, area)
      ? ['below its minimum', minimum]
      : ['above its maximum', isReversed(area, maximum?.value) && maximum];
    if (!bound) continue;
    const details = {
      name: line.name.value,
      area: formatArea(area, areaUnit),
      side,
      bound: formatArea(bound.value, areaUnit),
    };
    findings.add('area-out-of-bounds', placeOf(figuresOf(line, scenario)?.unitArea, line.name), details);
  }
};
