import { quantityOf, type Room } from '../program/rooms.ts';
import type { Environment } from '../program/schema.ts';
import { figuresOf } from '../program/tree.ts';
import { groupBy } from '../support/collections.ts';
import { tidy } from '../support/units.ts';
import { type IfcFile, ifcValue } from './ifc-file.ts';
import { countValue, standardSets } from './standard-sets.ts';
import { label, real, text, typed, UNSET } from './step.ts';

/** What receivers look for on a space: its planned and floor areas, the standard requirement sets and its items. */
export function describeSpaces(file: IfcFile, spaces: Map<Room, string>): void {
  const { model } = file;
  const { scenario, areaBasis } = model.program;
  for (const [line, rooms] of groupBy(model.rooms, (room) => room.line)) {
    const objectsOf = (some: Room[]): string[] => some.map((room) => spaces.get(room) ?? '');
    file.objects.set(line.id, objectsOf(rooms));
    const height = model.heightOf(line);
    const heads = (figuresOf(line, scenario)?.headCount?.value ?? 0) * model.copiesOf(line, scenario);
    const factor =
      figuresOf(line, scenario)?.grossing &&
      model.sum('grossArea', scenario, line) / model.sum('netArea', scenario, line);

    // The last room of a fractional quantity has an area of its own.
    for (const alike of groupBy(rooms, ({ share }) => share).values()) {
      const [{ area, key, share }] = alike as [Room];
      const gross = areaBasis === 'gross' ? area : area && factor && tidy(area * factor);
      const own = [
        standard(file, 'Common', 'NetPlannedArea', area === undefined ? undefined : ifcValue(area, 'area')),
        standard(file, 'Common', 'GrossPlannedArea', gross ? ifcValue(gross, 'area') : undefined),
        standard(
          file,
          'OccupancyRequirements',
          'OccupancyNumber',
          heads ? countValue(tidy((heads * share) / quantityOf(model, line))) : undefined,
        ),
        standard(file, 'OccupancyRequirements', 'MinimumHeadroom', height ? ifcValue(height, 'length') : undefined),
      ].flat();
      const objects = objectsOf(alike);
      for (const [name, properties] of standardSets(file, line, own))
        file.attach(file.propertySet(key, name, properties), objects);
      if (area !== undefined) attachQuantities(file, key, objects, area, height);
    }
    listItems(file, line);
  }
}

function standard(file: IfcFile, set: string, name: string, value: string | undefined) {
  return value ? [{ set: `Pset_Space${set}`, name, property: file.property(name, value) }] : [];
}

function attachQuantities(
  file: IfcFile,
  key: string,
  objects: string[],
  area: number,
  height: number | undefined,
): void {
  const quantity = (type: string, name: string, value: number): string =>
    file.shared(type, text(name), '$,$', real(value), ...file.since4(UNSET));
  const quantities = [
    quantity('IFCQUANTITYAREA', 'NetFloorArea', area),
    ...(height && height > 0 ? [quantity('IFCQUANTITYLENGTH', 'Height', height)] : []),
  ];
  const name = file.isLegacy ? 'BaseQuantities' : 'Qto_SpaceBaseQuantities';
  file.attach(file.quantitySet(key, name, quantities), objects);
}

function listItems(file: IfcFile, line: Environment): void {
  const byName = groupBy(file.model.itemsOf(line), ({ type }) =>
    label([type.key?.value, type.name.value].filter(Boolean).join(' ')),
  );
  const properties = [...byName].map(([name, [item]]) => {
    const value = item?.quantity === undefined ? typed('IFCLABEL', text('required')) : ifcValue(item.quantity);
    return file.shared('IFCPROPERTYSINGLEVALUE', name, UNSET, value, UNSET);
  });
  file.give(line.id, 'UFPOR_Items', properties);
}
