import { GROSSING_KINDS } from '../../program/schema.ts';

export type NumberKind = 'count' | 'area' | 'length' | 'ratio' | 'number';

/** The fields that may differ by scenario. */
export const FIGURES = {
  quantity: 'count',
  unitArea: 'area',
  totalArea: 'area',
  grossArea: 'area',
  headCount: 'count',
  cost: 'number',
  repeat: 'count',
  factor: 'ratio',
  markup: 'ratio',
  share: 'ratio',
  efficiency: 'ratio',
  allowance: 'area',
} as const satisfies Record<string, NumberKind>;

/** The figures that give a line its area. */
export const LINE_FIGURES = ['quantity', 'unitArea', 'totalArea'] as const;

export const NUMBERS = {
  ...FIGURES,
  width: 'length',
  length: 'length',
  height: 'length',
  elevation: 'length',
  distance: 'length',
} as const satisfies Record<string, NumberKind>;

export type NumberField = keyof typeof NUMBERS;

/**
 * These fields take a list of sources: the levels of a hierarchy from the outermost in, or several columns of one list.
 */
export const SEVERAL = [
  'department',
  'zone',
  'near',
  'apart',
  'items',
  'needs',
  'documents',
  'people',
  'activities',
  'spaces',
];

const ENTRY = ['name', 'id', 'description', 'category', 'classification'] as const;
const SIZES = ['width', 'length', 'height', 'cost'] as const;
const LISTS = ['items', 'needs', 'documents'] as const;
const GROUPING = ['department', 'zone', 'precinct', 'site', 'building', 'storey', 'elevation', 'number'] as const;
const AMOUNTS = ['quantity', 'unitArea', 'totalArea', 'grossArea', 'headCount', 'repeat', ...GROSSING_KINDS] as const;
const RELATIONS = ['near', 'apart', 'people', 'activities'] as const;
const DEPARTMENT = [...ENTRY, ...GROUPING, ...AMOUNTS, ...LISTS, ...RELATIONS, 'cost'] as const;
export const BOUNDS = ['exactly', 'minimum', 'maximum', 'oneOf'] as const;

/** What a table can hold, in the order in which tables are read, with its fields. */
export const HOLDINGS = {
  types: [...ENTRY, ...SIZES, ...LISTS, 'unitArea', 'headCount', 'parent'],
  people: [...ENTRY, 'parent', 'role', 'headCount', 'cost', 'spaces', 'needs'],
  activities: [...ENTRY, 'parent', 'cost', 'people', 'spaces', 'needs'],
  spaces: [...DEPARTMENT, 'width', 'length', 'height', 'type', 'parent'],
  departments: DEPARTMENT,
  summary: DEPARTMENT,
  items: [...ENTRY, ...SIZES, 'space', 'type', 'quantity', 'strength', 'kind'],
  adjacencies: ['from', 'to', 'relation', 'strength', 'distance', 'description'],
  needs: [
    ...ENTRY,
    ...BOUNDS,
    'parent',
    'space',
    'type',
    'people',
    'activity',
    'askedBy',
    'strength',
    'property',
    'unit',
    'document',
    'cost',
  ],
  assessments: [...ENTRY, 'need', 'scale', 'attribute', 'criterion', 'assessor', 'result', 'verdict'],
} as const;

export type Holding = keyof typeof HOLDINGS;
export type Field = (typeof HOLDINGS)[Holding][number];
export type Bound = (typeof BOUNDS)[number];

/** The field without which a row is no entry. */
export const namingField = (holds: Holding): Field =>
  holds === 'adjacencies' ? 'from' : holds === 'assessments' ? 'need' : 'name';

export const ROW_ROLES = [
  'line',
  'heading',
  'part',
  'total',
  'gross',
  'repeat',
  ...GROSSING_KINDS,
  'ignore',
  'end',
] as const;
