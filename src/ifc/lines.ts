import { grossAreaOf, quantityOf, type Room } from '../program/rooms.ts';
import { figuresOf } from '../program/tree.ts';
import { isDefined } from '../support/collections.ts';
import { memoized } from '../support/memo.ts';
import { tidy } from '../support/units.ts';
import { type IfcFile, ifcValue } from './ifc-file.ts';
import { countValue, standardSets } from './standard-sets.ts';
import { real, text, UNSET } from './step.ts';

/** What receivers look for on a space: its planned and floor areas, and the standard requirement sets. */
export function describeSpaces(file: IfcFile, spaces: Map<Room, string>): void {
  const { model } = file;
  const measures = measuresOf(file);
  const quantitySet = file.isLegacy ? 'BaseQuantities' : 'Qto_SpaceBaseQuantities';
  const spaceOf = (room: Room): string => spaces.get(room) ?? '';

  const describe = (room: Room, objects: string[]): void => {
    const { line, area, key, share } = room;
    const { scenario } = model.program;
    const height = model.heightOf(line);
    const heads = figuresOf(line, scenario)?.headCount?.value;
    const gross = grossAreaOf(model, room);
    const own = [
      area === undefined ? undefined : measures.netPlanned(area),
      gross ? measures.grossPlanned(gross) : undefined,
      heads
        ? measures.occupancy(tidy((heads * model.copiesOf(line, scenario) * share) / quantityOf(model, line)))
        : undefined,
      height ? measures.headroom(height) : undefined,
    ];
    standardSets(file, line, own.filter(isDefined)).forEach((properties, name) => {
      file.attach(file.propertySet(key, name, properties), objects);
    });
    const quantities = [
      area === undefined ? undefined : measures.floorArea(area),
      height ? measures.height(height) : undefined,
    ].filter(isDefined);
    if (quantities.length > 0) file.attach(file.quantitySet(key, quantitySet, quantities), objects);
  };

  for (const line of model.lines()) {
    const rooms = model.roomsOf(line.id);
    const first = rooms[0];
    const last = rooms.at(-1);
    if (!first || !last) continue;
    const objects = rooms.map(spaceOf);
    file.objects.set(line.id, objects);
    // The last room of a fractional quantity has an area of its own.
    describe(first, first.share === last.share ? objects : objects.slice(0, -1));
    if (first.share !== last.share) describe(last, objects.slice(-1));
  }
}

/** The entity for each value of each measure, which rooms of the same size share. */
function measuresOf(file: IfcFile) {
  const property = (set: string, name: string, write: (value: number) => string) =>
    memoized((value: number) => ({ set, name, property: file.sharedProperty(name, write(value)) }));
  const quantity = (type: string, name: string) =>
    memoized((value: number) => file.add(type, text(name), '$,$', real(value), ...file.since4(UNSET)));
  return {
    netPlanned: property('Pset_SpaceCommon', 'NetPlannedArea', (area) => ifcValue(area, 'area')),
    grossPlanned: property('Pset_SpaceCommon', 'GrossPlannedArea', (area) => ifcValue(area, 'area')),
    occupancy: property('Pset_SpaceOccupancyRequirements', 'OccupancyNumber', countValue),
    headroom: property('Pset_SpaceOccupancyRequirements', 'MinimumHeadroom', (height) => ifcValue(height, 'length')),
    floorArea: quantity('IFCQUANTITYAREA', 'NetFloorArea'),
    height: quantity('IFCQUANTITYLENGTH', 'Height'),
  };
}
