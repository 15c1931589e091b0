import { formula, SampleSheet, sampleWorkbook, sum } from './workbook.ts';

// A made-up precinct, after the land-use zones and building types of Marchant, Plume and Mitchell's precinct schema.

const MODULES = { Bedroom: 12, Bathroom: 5, Kitchen: 9, 'Living room': 22, Study: 8 };
const FITTINGS: Record<string, string> = { Bedroom: '(1) Bed; (1) Wardrobe', Kitchen: '(1) Cooker' };

const DWELLINGS = {
  Studio: { Bathroom: 1, Kitchen: 1, 'Living room': 1 },
  'Two-bedroom flat': { Bedroom: 2, Bathroom: 1, Kitchen: 1, 'Living room': 1 },
  'Family house': { Bedroom: 3, Bathroom: 2, Kitchen: 1, 'Living room': 1, Study: 1 },
};

const LOTS = [
  ['Mixed use', 'Market block', 'Level 1', 'Studio', 8],
  ['Mixed use', 'Market block', 'Level 2', 'Two-bedroom flat', 6],
  ['Residential', 'Park terrace', 'Ground', 'Family house', 5],
  ['Residential', 'Park flats', 'Ground', 'Two-bedroom flat', 4],
  ['Residential', 'Park flats', 'Level 1', 'Studio', 6],
] as const;

const areaOf = (dwelling: keyof typeof DWELLINGS): number =>
  sum(Object.entries(DWELLINGS[dwelling]).map(([module, count]) => MODULES[module as keyof typeof MODULES] * count));

export const precinct = (): Promise<Buffer> =>
  sampleWorkbook((book) => {
    const lots = new SampleSheet(book, 'Precinct', [18, 18, 12, 22, 10, 14]);
    lots.add(['Precinct dwelling schedule'], 'title');
    lots.add(['Precinct:', 'Riverside']);
    lots.add([]);
    lots.add(['Zone', 'Building', 'Storey', 'Dwelling type', 'Number', 'Area (m²)'], 'header');
    for (const [zone, building, storey, dwelling, count] of LOTS) {
      lots.add([
        zone,
        building,
        storey,
        dwelling,
        count,
        formula(`E${lots.next}*${areaOf(dwelling)}`, count * areaOf(dwelling)),
      ]);
    }
    const net = sum(LOTS.map(([, , , dwelling, count]) => count * areaOf(dwelling)));
    const total = lots.add(
      ['Total', null, null, null, formula('SUM(E5:E9)', sum(LOTS.map((lot) => lot[4]))), formula('SUM(F5:F9)', net)],
      'total',
    );
    lots.add(['Efficiency', null, null, null, null, 0.8], 'plain', '0%');
    lots.add(['Gross floor area', null, null, null, null, formula(`F${total}/F${total + 1}`, net / 0.8)], 'total');

    const types = new SampleSheet(book, 'Types', [22, 12, 14, 14, 70]);
    types.add(['Type', 'Area (m²)', 'Height (mm)', 'Cost', 'Contains'], 'header');
    types.add(['Modules', null, null, null, null], 'heading');
    for (const [name, area] of Object.entries(MODULES)) types.add([name, area, 2700, null, FITTINGS[name]]);
    types.add(['Dwellings', null, null, null, null], 'heading');
    for (const [name, modules] of Object.entries(DWELLINGS)) {
      const cost = 2400 * areaOf(name as keyof typeof DWELLINGS);
      types.add([
        name,
        null,
        2700,
        cost,
        Object.entries(modules)
          .map(([module, count]) => `(${count}) ${module}`)
          .join('; '),
      ]);
    }
  });
