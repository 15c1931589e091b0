import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Drawing, rectangle } from '../test/support/drawing.ts';
import { printHead, printRow, ufpor } from './measure.ts';
import { writeWorkbook } from './workbooks.ts';

const [ROOMS_IN_A_ROW, ROOMS_IN_A_DEPARTMENT, ROOMS_IN_A_STOREY] = [50, 500, 2500];
/** In metres: rooms of 4 by 4, and walls between them. */
const [SIDE, WALL, STOREY_HEIGHT] = [4, 0.2, 3.5];

const MAPPING = `version: 1
name: bench
units: { area: m2, length: m }
tables:
  - { holds: spaces, fields: { number: No, department: Department, name: Room, unitArea: Area } }
  - { holds: adjacencies, fields: { from: From, to: To, relation: Relation, distance: Metres } }
`;

const storeyOf = (room: number): number => Math.floor(room / ROOMS_IN_A_STOREY);

/** A grid of rooms with a door from each to the next, and no space boundaries. */
function designOf(rooms: number): Buffer {
  const d = new Drawing();
  for (let first = 0; first < rooms; first += ROOMS_IN_A_STOREY) {
    const level = storeyOf(first) * STOREY_HEIGHT;
    const spaces = Array.from({ length: ROOMS_IN_A_STOREY }, (_, at) => {
      const [x, y] = [at % ROOMS_IN_A_ROW, Math.floor(at / ROOMS_IN_A_ROW)].map((place) => place * (SIDE + WALL));
      d.element('DOOR', 'Door', { level, shapes: d.body(rectangle(x + SIDE, y + 1, WALL, 0.9), 2.1) });
      return d.space('Office', { number: `R${first + at}`, level, shapes: d.body(rectangle(x, y, SIDE, SIDE)) });
    });
    d.aggregate(d.storey(`Level ${storeyOf(first)}`, level), ...spaces);
  }
  return d.bytes();
}

/** Every pair of departments has an adjacency that the design meets, and every other pair a distance with it. */
function linksOf(departments: number): (string | number | null)[][] {
  const links = [];
  for (let a = 0; a < departments; a++)
    for (let b = a + 1; b < departments; b++) {
      const isNear = b === a + 1 && storeyOf(a * ROOMS_IN_A_DEPARTMENT) === storeyOf(b * ROOMS_IN_A_DEPARTMENT);
      links.push([`Unit ${a}`, `Unit ${b}`, isNear ? 'near' : 'apart', links.length % 2 ? 0.3 : null]);
    }
  return links;
}

/** `check` with adjacencies between departments. It throws unless each is found to be met. */
export async function check(folder: string): Promise<void> {
  printHead('Spaces', 'Adjacencies between departments', 'Seconds', 'Peak MB');
  const [program, design, mapping] = ['rooms.xlsx', 'design.ifc', 'rooms.yaml'].map((name) => join(folder, name));
  writeFileSync(mapping, MAPPING);
  for (const size of [5000, 20_000]) {
    const rooms = Array.from({ length: size }, (_, room) => [
      `R${room}`,
      `Unit ${Math.floor(room / ROOMS_IN_A_DEPARTMENT)}`,
      'Office',
      SIDE ** 2,
    ]);
    const links = linksOf(size / ROOMS_IN_A_DEPARTMENT);
    await writeWorkbook(program, [
      ['Rooms', [['No', 'Department', 'Room', 'Area'], ...rooms]],
      ['Links', [['From', 'To', 'Relation', 'Metres'], ...links]],
    ]);
    writeFileSync(design, designOf(size));
    const { seconds, megabytes } = ufpor([
      'check',
      program,
      design,
      '--mapping',
      mapping,
      '--out',
      join(folder, 'out'),
    ]);
    const { results } = JSON.parse(readFileSync(join(folder, 'out/rooms.xlsx/checks/design/compliance.json'), 'utf8'));
    const met = results.filter(
      ({ kind, status }: Record<string, string>) => kind === 'adjacency' && status === 'satisfied',
    );
    if (met.length !== links.length) throw new Error(`${met.length} of ${links.length} adjacencies were met.`);
    printRow(size, links.length, seconds.toFixed(1), megabytes);
  }
}
