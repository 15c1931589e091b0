import fc from 'fast-check';
import type { Plan } from './plan.ts';

/** Each room is "name quantity m²". Some real rooms sound like totals or grossing, such as the circulation desk. */
export const PROGRAMS = {
  clinic: {
    'Front of House': 'Reception 1 18, Waiting room 1 45, Public toilet 2 5, Interview room 2 9',
    Outpatients: 'Consulting room 8 16, Treatment room 2 18, Clean utility 1 12, Dirty utility 1 9, Nurse base 1 8',
    Diagnostics: 'X-ray room 1 32, Total body scanner 1 42, Changing cubicle 4 3, Gross pathology lab 1 24',
    'Staff Support': 'Practice office 3 12, Staff lounge 1 26, Locker room 2 14, Linen store 1 6',
  },
  school: {
    Teaching: 'Classroom 12 60, Group room 4 16, Science lab 2 85, Art studio 1 90, Prep room 1 22',
    'Learning Resources': 'Library 1 120, Circulation desk 1 12, Study booth 6 4',
    Sports: 'Gymnasium 1 420, Changing room 4 28, Net and ball store 1 15, Coach office 1 11',
    Dining: 'Dining hall 1 210, Kitchen 1 75, Cold room 2 7',
    Administration: 'Head teacher 1 20, General office 1 34, Staff room 1 55, Sick bay 1 10',
  },
  office: {
    Arrival: 'Lobby 1 80, Mail room 1 16, Visitor toilet 2 6',
    Workplace: 'Open office 3 180, Private office 9 12, Area manager 2 15, Phone booth 6 3, Copy room 2 9',
    Conference: 'Boardroom 1 48, Meeting room for 8 4 22, Training room 1 70, Chair store 1 10',
    Amenities: 'Cafe 1 95, Tea point 3 8, Shower 4 4, Bicycle store 1 40',
  },
  housing: {
    Apartments: 'Studio 8 36, 1-bedroom flat 14 51, 2-bedroom flat 10 72, 3-bedroom flat 4 93',
    'Shared Rooms': 'Common room 1 65, Laundry 2 17, Guest suite 1 28, Workshop 1 24',
    'Building Services': 'Caretaker 1 12, Refuse room 2 19, Pram store 2 11, Parcel room 1 8',
  },
};

const STOREYS = ['ground', 'first', 'second'] as const;
/** Near enough, and it keeps square feet whole. */
const FT2_PER_M2 = 10;

type Figure = 'quantity' | 'each' | 'total' | 'oldQuantity' | 'oldTotal' | (typeof STOREYS)[number];
export type Line = { room: string } & Record<Figure, number>;
export type Department = { name: string; lines: Line[] };

export const sumOf = (lines: Line[], figure: Figure): number => lines.reduce((sum, line) => sum + line[figure], 0);

const variation = fc.noBias(
  fc.record({
    more: fc.integer({ min: -1, max: 3 }),
    percent: fc.integer({ min: 80, max: 125 }),
    oldPercent: fc.constantFrom(0, 60, 75, 90, 120),
    storey: fc.nat(STOREYS.length - 1),
  }),
);

/** A known program with its figures varied by the seed. Areas are whole or halves, so that every sum is exact. */
export function departmentsOf(plan: Plan): Department[] {
  return Object.entries(PROGRAMS[plan.program]).map(([name, list], index) => {
    const rooms = list.split(', ').map((room) => room.split(' '));
    const variations = fc.sample(variation, { seed: plan.seed + index, numRuns: rooms.length });
    const lines = variations.map(({ more, percent, oldPercent, storey }, at) => {
      const [count, area] = rooms[at].slice(-2).map(Number);
      const quantity = count > 1 ? count + more : 1;
      const each = (Math.round((2 * area * percent) / 100) / 2) * (plan.areaUnit === 'ft2' ? FT2_PER_M2 : 1);
      const oldQuantity = oldPercent ? Math.ceil(quantity / 2) : 0;
      const oldTotal = Math.round((oldQuantity * each * oldPercent) / 100);
      const [ground, first, second] = STOREYS.map((_, up) =>
        Math.floor((quantity + ((storey + up) % STOREYS.length)) / STOREYS.length),
      );
      const room = rooms[at].slice(0, -2).join(' ');
      return { room, quantity, each, total: quantity * each, oldQuantity, oldTotal, ground, first, second };
    });
    return { name, lines: plan.figures === 'area only' ? lines.flatMap(oneByOne) : lines };
  });
}

/** Without a quantity, each room has a line of its own: Classroom 1, Classroom 2. */
function oneByOne(line: Line): Line[] {
  if (line.quantity === 1) return [line];
  const one = { ...line, quantity: 1, total: line.each };
  return Array.from({ length: line.quantity }, (_, at) => ({ ...one, room: `${line.room} ${at + 1}` }));
}
