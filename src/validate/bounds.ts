import { unitAreaOf } from '../program/rooms.ts';
import { placeOf } from '../program/sourced.ts';
import { figuresOf } from '../program/tree.ts';
import { inWords } from '../support/text.ts';
import { formatArea } from '../support/units.ts';
import type { Validation } from './rule.ts';

const isReversed = (minimum = -Infinity, maximum = Infinity): boolean => minimum > maximum;

/** No minimum is above its maximum. */
export const boundsInOrder: Validation = (model, findings) => {
  for (const need of model.program.needs) {
    if (need.kind !== 'property' || !need.minimum || !need.maximum) continue;
    if (!isReversed(need.minimum.value, need.maximum.value)) continue;
    const name = (model.entry(need.subject) ?? need).name.value;
    const details = {
      name,
      property: inWords(need.property).toLowerCase(),
      minimum: need.minimum.value,
      maximum: need.maximum.value,
    };
    findings.add('bounds-reversed', placeOf(need.minimum), details);
  }
};

/** A programmed area lies within its own bounds. */
export const areasWithinBounds: Validation = (model, findings) => {
  const { needs, scenario, areaUnit } = model.program;
  if (needs.length === 0) return;
  for (const line of model.lines()) {
    const area = unitAreaOf(line, scenario);
    const { minimum, maximum } = model.boundsOf(line, 'area') ?? {};
    if (!area || isReversed(minimum?.value, maximum?.value)) continue;
    const isBelow = isReversed(minimum?.value, area);
    const bound = isBelow ? minimum : isReversed(area, maximum?.value) && maximum;
    if (!bound) continue;
    const side = isBelow ? 'below its minimum' : 'above its maximum';
    const details = {
      name: line.name.value,
      area: formatArea(area, areaUnit),
      side,
      bound: formatArea(bound.value, areaUnit),
    };
    findings.add('area-out-of-bounds', placeOf(figuresOf(line, scenario)?.unitArea, line.name), details);
  }
};
