import type { ConvertOptions } from '../../src/index.ts';
import { convertBytes, mapping } from './convert.ts';

const HEADER = 'Department,Room,Count,Each,Total';

/** The total in E4 is wrong, and the store has no area. */
export const CLINIC = `${HEADER}
Public,Reception,1,20,20
Public,Waiting,1,30,30
Care,Exam room,4,12,50
Care,Store,1,0,0`;

/** Only the total in the last row, which comes after `count` good lines, is wrong. */
export const manyRooms = (count: number): string =>
  [HEADER, ...Array.from({ length: count }, (_, n) => `Wing ${n % 12},Room ${n},1,10,10`), 'Care,Last,1,10,99'].join(
    '\n',
  );

const MAPPING = mapping(`
  tables:
    - holds: spaces
      fields: { department: Department, name: Room, quantity: Count, unitArea: Each, totalArea: Total }`);

export const convertRooms = (csv: string, options: ConvertOptions = {}, name = 'rooms.csv') =>
  convertBytes(csv, { mapping: MAPPING, ...options }, name);
