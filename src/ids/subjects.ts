import { LONGEST_LABEL } from '../ifc/step.ts';
import { areaBoundsOf } from '../program/area-bounds.ts';
import type { Model } from '../program/model.ts';
import type { Room } from '../program/rooms.ts';
import { groupBy } from '../support/collections.ts';
import { shorten } from '../support/text.ts';
import { convertUnit, type Measure, unitOf } from '../support/units.ts';

/** The spaces whose `Name` is among the numbers and whose `LongName` is among the names. An empty list allows any. */
export interface Selector {
  numbers: string[];
  names: string[];
}

/** In SI units. A side without a bound is 0 or infinite. */
export interface Limits {
  minimum: number;
  maximum: number;
  /** The program gives the figure itself, and not only bounds, so a design has to state it too. */
  isDemanded: boolean;
}

/** The rooms that one selector finds, and what is asked of them. */
export interface RoomSelection {
  title: string;
  selector: Selector;
  /** False where the selector has a number that a design need not use. */
  mustExist: boolean;
  area: Limits;
  height: Limits;
  /** The least area of the largest of the rooms. */
  largest: number;
}

/** As `program.ifc` writes a name or a number. */
const asLabel = (text: string): string => shorten(text, LONGEST_LABEL).toWellFormed();
const nameOf = ({ line }: Room): string => asLabel(line.name.value);

export function selectionsOf(model: Model): RoomSelection[] {
  const byName = groupBy(model.rooms, nameOf);
  const firsts = model.rooms.filter(({ line, key }) => key === line.id);
  const renumbered = groupBy(
    firsts.filter(({ line, number }) => line.number && line.number.value !== number),
    statedLabels,
  );
  const subject = (title: string, selector: Selector, rooms: Room[], mustExist = true): RoomSelection => {
    const areas = rooms.map((room) => areaLimits(model, room));
    const height = widest(rooms.map((room) => heightLimits(model, room)));
    const largest = areas.reduce((most, { minimum, isDemanded }) => (isDemanded ? Math.max(most, minimum) : most), 0);
    return { title, selector, mustExist, area: widest(areas), height, largest };
  };

  /** A number that lines share is made unique in our IFC. The stated one will do where the name tells them apart. */
  const byNumber = (room: Room, stated: string): RoomSelection => {
    const sharing = renumbered.get(statedLabels(room));
    const isToldByName = sharing?.length === 1 && sharing[0] === room;
    const selector = isToldByName
      ? { numbers: [asLabel(room.number), asLabel(stated)], names: [nameOf(room)] }
      : { numbers: [asLabel(room.number)], names: [] };
    return subject(`${room.number} ${nameOf(room)}`, selector, [room]);
  };

  /**
   * A name finds every room that has it, so it gets bounds that all of them meet. A room's own, narrower bounds apply
   * only if the design has kept the number that ufpor gave it.
   */
  const byTheirName = (name: string, rooms: Room[]): RoomSelection[] => {
    const unnumbered = rooms.filter(({ line }) => !line.number);
    if (unnumbered.length === 0) return [];
    const all = subject(name, { numbers: [], names: [name] }, rooms);
    const each = unnumbered.map((room) =>
      subject(`${room.number} ${name}`, { numbers: [asLabel(room.number)], names: [name] }, [room], false),
    );
    return [all, ...each.filter(({ area, height }) => !isSame(area, all.area) || !isSame(height, all.height))];
  };

  return [
    ...model.rooms.flatMap((room) => (room.line.number ? byNumber(room, room.line.number.value) : [])),
    ...[...byName].flatMap(([name, rooms]) => byTheirName(name, rooms)),
  ];
}

const statedLabels = (room: Room): string => `${room.line.number?.value}\n${nameOf(room)}`;

const isSame = (a: Limits, b: Limits): boolean => a.minimum === b.minimum && a.maximum === b.maximum;

const widest = (all: Limits[]): Limits =>
  all.reduce((a, b) => ({
    minimum: Math.min(a.minimum, b.minimum),
    maximum: Math.max(a.maximum, b.maximum),
    isDemanded: a.isDemanded && b.isDemanded,
  }));

/** The last room of a quantity such as 2.5 is a share of a room, to which the bounds do not apply. */
function areaLimits(model: Model, { line, area, share }: Room): Limits {
  const bounds = share === 1 ? areaBoundsOf(model, line, area) : undefined;
  return limits(model, 'area', area, bounds?.minimum, bounds?.maximum);
}

function heightLimits(model: Model, { line }: Room): Limits {
  const height = model.heightOf(line);
  return limits(model, 'length', height, height, model.boundsOf(line, 'height')?.maximum?.value);
}

/** Bounds have four decimals, which is a square centimetre. */
const STEPS = 1e4;
/** Keeps a bound that is exact but for binary noise from being rounded a whole step outwards. */
const NOISE = 1e-6;

/** Rounded outwards, and widened to the programmed figure where the program's own bounds leave that out. */
function limits(model: Model, measure: Measure, figure: number | undefined, least = 0, most = Infinity): Limits {
  const inSteps = (value: number): number =>
    convertUnit(value, unitOf(measure, model.program.areaUnit), unitOf(measure, 'm2')) * STEPS;
  const [low, high] = [Math.min(least, most, figure ?? least), Math.max(least, most, figure ?? most)];
  return {
    minimum: Math.max(0, Math.floor(inSteps(low) + NOISE) / STEPS),
    maximum: high === Infinity ? high : Math.ceil(inSteps(high) - NOISE) / STEPS,
    isDemanded: figure !== undefined,
  };
}
