import { blockOut } from '../../src/ifc/blocking/block-out.ts';
import type { Model } from '../../src/program/model.ts';
import { read } from '../support/convert.ts';

export type Line = [department: string, name: string, quantity: number, area: number, storey: string];
export type Pair = [from: string, to: string, relation: string, distance?: number];

const MAPPING = `
  tables:
    - { holds: spaces, sheets: Rooms, fields: { department: Unit, name: Room, quantity: Qty, unitArea: Area, storey: Floor } }
    - { holds: adjacencies, sheets: Pairs, fields: { from: From, to: To, relation: Is, distance: Distance } }`;

export async function modelOf(lines: Line[], pairs: Pair[]): Promise<Model> {
  const sheets = {
    Rooms: [['Unit', 'Room', 'Qty', 'Area', 'Floor'], ...lines],
    Pairs: [['From', 'To', 'Is', 'Distance'], ...pairs],
  };
  const { model, report } = await read(sheets, MAPPING);
  if (!model) throw new Error(report.findings[0].message);
  return model;
}

export interface Recipe {
  rooms?: number;
  near?: number;
  apart?: number;
  departments?: number;
  /** The share of the near pairs that are drawn within a department. The others are between any two rooms. */
  within?: number;
  mostQuantity?: number;
  storeys?: number;
  halls?: number;
}

/** Rooms of 8 to 60 m², and random pairs of them. */
export function randomBrief(seed: number, recipe: Recipe): { lines: Line[]; pairs: Pair[] } {
  const {
    rooms = 60,
    near = 40,
    apart = 0,
    departments = 0,
    within = 0,
    mostQuantity = 1,
    storeys = 1,
    halls = 0,
  } = recipe;
  let state = seed * 7919;
  const below = (limit: number) => {
    state = (state * 16807) % 2147483647;
    return Math.floor((state / 2147483647) * limit);
  };
  const lines = Array.from({ length: rooms }, (_, index): Line => {
    const unit = index % (departments || rooms);
    const area = index < halls ? 200 + below(400) : 8 + below(53);
    return [
      departments ? `Unit ${unit}` : '',
      `Room ${index}`,
      1 + below(mostQuantity),
      area,
      `Level ${unit % storeys}`,
    ];
  });
  const pairs = new Map<string, Pair>();
  while (pairs.size < near + apart) {
    const isWithin = pairs.size < near * within;
    const a = below(rooms);
    const b = isWithin ? (a % departments) + departments * below(Math.floor(rooms / departments)) : below(rooms);
    const key = `${Math.min(a, b)} ${Math.max(a, b)}`;
    if (a !== b && !pairs.has(key)) pairs.set(key, [`Room ${a}`, `Room ${b}`, pairs.size < near ? 'near' : 'apart']);
  }
  return { lines, pairs: [...pairs.values()] };
}

export interface Placed {
  name: string;
  department: string;
  min: number[];
  max: number[];
}

export const placedOf = (model: Model): Placed[] =>
  [...blockOut(model).values()].flatMap((plan) =>
    plan.boxes.map(({ room: { line }, x, y, width, length, height }) => ({
      name: line.name.value,
      department: model.pathOf(line).at(-2) ?? '',
      min: [plan.x + x, plan.y + y, plan.z],
      max: [plan.x + x + width, plan.y + y + length, plan.z + height],
    })),
  );

/** Between centres. */
export const distance = (a: Placed, b: Placed) =>
  Math.hypot(...[0, 1, 2].map((axis) => (a.min[axis] + a.max[axis] - b.min[axis] - b.max[axis]) / 2));

const gapsOf = (a: Placed, b: Placed) =>
  [0, 1, 2].map((axis) => Math.max(a.min[axis] - b.max[axis], b.min[axis] - a.max[axis]));

/** Between walls. */
export const gap = (a: Placed, b: Placed) => Math.hypot(...gapsOf(a, b).map((each) => Math.max(0, each)));

const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** Distances are shares of the mean distance between any two rooms. */
export function measure(rooms: Placed[], pairs: Pair[]) {
  const all = rooms.flatMap((a, index) => rooms.slice(0, index).map((b) => [a, b] as const));
  const usual = mean(all.map(([a, b]) => distance(a, b)));
  const called = (name: string) => rooms.filter((room) => room.name === name || room.department === name);
  const between = (relation: string, how: typeof gap) =>
    pairs
      .filter((pair) => pair[2] === relation)
      .map(([from, to]) => called(from).flatMap((a) => called(to).map((b) => how(a, b))));
  const mates = all.filter(([a, b]) => a.department === b.department);
  return {
    near: mean(between('near', distance).map(mean)) / usual,
    apart: mean(between('apart', distance).map(mean)) / usual,
    leastGapApart: Math.min(...between('apart', gap).flat()),
    department: mean(mates.map(([a, b]) => distance(a, b))) / usual,
    strays: straysAmong(rooms),
    overlaps: all.filter(([a, b]) => gapsOf(a, b).every((each) => each < 0)).length,
  };
}

/** The rooms that cannot be reached from the largest part of their department over gaps no wider than a corridor. */
function straysAmong(rooms: Placed[]): number {
  const open = new Set(rooms);
  const largest = new Map<string, number>();
  for (const first of open) {
    const part = [first];
    open.delete(first);
    for (const room of part) {
      for (const other of open) {
        if (other.department === room.department && gap(room, other) <= 2.5 && open.delete(other)) part.push(other);
      }
    }
    largest.set(first.department, Math.max(largest.get(first.department) ?? 0, part.length));
  }
  return rooms.length - [...largest.values()].reduce((sum, size) => sum + size, 0);
}
