import { type Brief, bounded, building, department, item, room, site, storey, zone } from '../support/programs.ts';

/**
 * A small program that has one of everything. Worked out by hand, in m²:
 *
 *                      net   gross                     on Ground   on First
 *   Classroom  2 × 50  100                             100
 *   Lab        1 × 80   80   × 1.25 = 100                          80
 *   Teaching           180   200 × 1.5 = 300           150         150      (gross)
 *   Office     1 × 16   16                             16
 *   Store    1.5 × 8    12                                         12
 *   Admin               28   + 7 = 35                  20          15       (gross)
 *   The school         208   335 × 1.1 = 368.5         187         181.5    (gross)
 */
export const SCHOOL = {
  project: {
    name: 'Hill School',
    number: 'P-7',
    description: 'A new school',
    address: '1 Hill Road',
    category: 'Education',
    phase: 'Brief',
    currency: 'Euros',
    areaMeasurement: 'DIN 277',
    classificationSystem: 'OmniClass',
    grossing: { factor: 1.1 },
  },
  contact: {
    email: 'Ann Lee <ann@mail.example.com>',
    company: 'Lee Architects',
    role: 'Architect',
    phone: '555 0100',
    givenName: 'Ann',
    familyName: 'Lee',
    street: '2 Mill Lane',
    town: 'Leeds',
    region: 'Yorkshire',
    postalCode: 'LS1',
    country: 'UK',
  },
  environments: [
    site('Campus'),
    building('Main', { parent: 'Campus', description: 'The old house' }),
    storey('Ground', { parent: 'Main', elevation: 0 }),
    storey('First', { parent: 'Main', elevation: 4.5 }),
    zone('Quiet'),
    department('Teaching', { number: 'T', description: 'All classes', grossing: { factor: 1.5 } }),
    department('Science', { parent: 'Teaching', key: 'SC' }),
    department('Admin', { grossing: { allowance: 7 } }),
    room('Classroom', 50, {
      number: '101',
      parent: 'Teaching',
      place: 'Ground',
      type: 'Class',
      quantity: 2,
      height: 3.2,
      headCount: 60,
      cost: 900,
      description: 'Faces north',
    }),
    room('Lab', 80, { number: '201', parent: 'Science', place: 'First', category: 'Wet', grossing: { factor: 1.25 } }),
    room('Office', 16, { number: '102', parent: 'Admin', place: 'Ground', zone: 'Quiet', classification: '13-55' }),
    room('Store', 8, { number: '202', parent: 'Admin', place: 'First', quantity: 1.5 }),
    room('Porch', undefined, { number: '103', parent: 'Admin', place: 'Ground' }),
  ],
  types: [
    { id: 'Class', kind: 'space', classification: '13-31: Teaching room' },
    { id: 'Desk', kind: 'furniture', key: 'D1', description: 'Oak', cost: 250, length: 1.6, width: 0.8, height: 0.7 },
    { id: 'Sink', kind: 'equipment', category: 'Plumbing' },
  ],
  needs: [
    bounded('Lab', 'area', { minimum: 75, maximum: 90 }),
    bounded('Lab', 'height', { minimum: 3.5 }),
    item('Class', 'Desk', 2),
    item('Lab', 'Sink'),
  ],
} satisfies Brief;
