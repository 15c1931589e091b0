import { STRENGTHS, type Type } from '../../program/schema.ts';
import { derived } from '../../program/sourced.ts';
import { figuresOf, figuresToFill } from '../../program/tree.ts';
import { groupBy, sumBy } from '../../support/collections.ts';
import type { Row } from '../cells/row.ts';
import type { Context } from '../context.ts';
import { commonOf, dimensionsOf, readFigures, readTree } from './common.ts';
import { readRequirements, requireType } from './requirements.ts';

/** Room standards, which lines take their area, sizes and needs from. */
export function readTypes(rows: Row[], context: Context): void {
  readTree(rows, 'types', (row) => {
    const type = context.entries.add('types', { kind: 'space', ...commonOf(row), ...dimensionsOf(row) });
    readFigures(row, type, ['unitArea', 'headCount', 'cost']);
    readRequirements(row, type);
    return type;
  });
}

/** One row for each thing that a space or a type requires. Without either, the rows are a catalogue of item types. */
export function readItems(rows: Row[], context: Context): void {
  const { entries, findings } = context;
  for (const row of rows.filter(({ role }) => role === 'line')) {
    const { description, properties, ...common } = commonOf(row);
    const kind = row.choice('kind', ['furniture', 'equipment']) ?? 'furniture';
    const isCatalogue = !row.maps('space') && !row.maps('type');
    const type = entries.type({
      kind,
      ...common,
      ...dimensionsOf(row),
      ...(isCatalogue && { description, properties }),
    });
    if (!type.figures) readFigures(row, type, ['cost']);
    if (type.name === common.name) readRequirements(row, type);
    if (isCatalogue) continue;

    context.defer('links', () => {
      const [space, holder] = [row.text('space'), row.text('type')];
      const subject = space ? entries.resolve('environments', space) : holder && entries.resolve('types', holder);
      if (!space && !holder) findings.add('subject-missing', row.place, { name: common.name.value });
      const need = {
        name: common.name,
        description,
        properties,
        strength: row.choice('strength', STRENGTHS) ?? 'required',
      };
      if (subject)
        requireType(context, subject, type, {
          ...need,
          quantity: row.size('quantity', context.tree.program.scenario)?.number,
        });
    });
  }
}

/** A type without an area of its own has that of its sides, or of the room types that it is made of. */
export function deriveTypeAreas({ tree, scenarios }: Context): void {
  const { types, needs } = tree.program;
  const contents = groupBy(
    needs.filter((need) => need.kind === 'quantity'),
    ({ subject }) => subject,
  );
  const done = new Set<Type>();
  const derive = (type: Type): void => {
    if (done.has(type) || type.kind !== 'space') return;
    done.add(type);
    const parts = (contents.get(type.id) ?? []).flatMap((need) => {
      const part = tree.get('types', need.type);
      if (part) derive(part);
      return part?.kind === 'space' ? { part, count: need.quantity ?? { ...need.name, value: 1 } } : [];
    });
    for (const scenario of scenarios.filter((each) => !figuresOf(type, each)?.unitArea)) {
      const areas = parts.flatMap(({ part, count }) => {
        const area = figuresOf(part, scenario)?.unitArea;
        return area ? derived(area.value * count.value, area, count) : [];
      });
      const { width, length } = type;
      const whole =
        areas.length > 0 && areas.length === parts.length
          ? derived(
              sumBy(areas, ({ value }) => value),
              ...areas,
            )
          : undefined;
      const area = width && length ? derived(width.value * length.value, width, length) : whole;
      if (area) figuresToFill(type, scenario).unitArea = area;
    }
  };
  types.forEach(derive);
}
