import { quantityOf } from '../program/rooms.ts';
import { placeOf } from '../program/sourced.ts';
import { figuresOf } from '../program/tree.ts';
import { convertUnit, formatArea } from '../support/units.ts';
import type { Validation } from './rule.ts';

/** In square metres. A locker is larger than the first; few halls pass the second. */
const [SMALLEST, LARGEST] = [0.05, 20_000];

/** Every room has an area, and one that a room can have. */
export const areas: Validation = (model, findings) => {
  const { scenario, areaUnit } = model.program;
  const lines = model.lines().filter((line) => quantityOf(model, line) > 0);
  const areaOf = (line: (typeof lines)[number]) => figuresOf(line, scenario)?.unitArea;
  if (!lines.some(areaOf)) {
    findings.add('areas-absent', {}, {});
    return;
  }
  for (const line of lines) {
    const [area, name] = [areaOf(line), line.name.value];
    const place = () => placeOf(area, line.name);
    const metric = convertUnit(area?.value ?? 0, areaUnit, 'm2');
    const isImplausible = metric < SMALLEST || (metric > LARGEST && line.kind !== 'department');
    if (!area) findings.add('area-missing', place(), { name });
    // A default of 0 is an area that is included in another line.
    else if (area.value === 0 && area.source !== 'default') findings.add('area-zero', place(), { name });
    else if (area.value > 0 && isImplausible) {
      findings.add('area-implausible', place(), { name, area: formatArea(area.value, areaUnit) });
    }
  }
};
