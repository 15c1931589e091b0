import fc from 'fast-check';
import { LANGUAGES } from './languages.ts';
import { PROGRAMS } from './programs.ts';

const oneOf = <const T extends string>(...values: T[]) => fc.constantFrom(...values);
const keyOf = <T extends string>(table: Record<T, unknown>) => oneOf(...(Object.keys(table) as T[]));
const sometimes = fc.constantFrom(false, false, true);

/** The plainest value of each choice comes first, so that a failure shrinks to the choices that cause it. */
const choices = fc.record({
  program: keyOf(PROGRAMS),
  seed: fc.nat(9999),
  language: keyOf(LANGUAGES),
  areaUnit: oneOf('m2', 'ft2'),
  grouping: oneOf(
    'headings',
    'totals above',
    'column',
    'sparse column',
    'stepped',
    'repeated header',
    'sheets',
    'sheets and summary',
  ),
  header: oneOf('one row', 'units below', 'spanning', 'none'),
  figures: oneOf('all', 'no total', 'no unit area', 'no quantity', 'area only', 'by storey', 'existing and proposed'),
  subtotals: oneOf('none', 'worded', 'unlabelled'),
  hasGrandTotal: fc.boolean(),
  grossing: oneOf('none', 'markup', 'factor'),
  hasTitle: sometimes,
  hasRemarks: sometimes,
  hasOccupants: sometimes,
  hasCosts: sometimes,
  hasNotes: sometimes,
  hasGaps: sometimes,
  hasCover: sometimes,
  hasSecondTable: sometimes,
  format: oneOf('xlsx', 'xlsx', 'xlsx', 'comma', 'semicolon', 'tab', 'html'),
  isStyled: fc.boolean(),
  hasFormulas: fc.boolean(),
});

export type Plan = typeof choices extends fc.Arbitrary<infer T> ? T : never;

export const hasSheets = (plan: Plan): boolean => plan.grouping.startsWith('sheets');
const isText = (plan: Plan) => plan.format !== 'xlsx' && plan.format !== 'html';
const isWordless = (plan: Plan) => plan.header === 'none' || plan.language === 'invented';
const NEED_WORDS: Plan['figures'][] = ['no total', 'no unit area', 'existing and proposed'];

/** Choices that cannot go together, or that no person could read together, and what gives way. Applied in order. */
const CONFLICTS: [(plan: Plan) => boolean, Partial<Plan>][] = [
  [(plan) => plan.language !== 'English', { areaUnit: 'm2' }],
  [(plan) => hasSheets(plan) && isText(plan), { format: 'xlsx' }],
  [isText, { hasCover: false, isStyled: false }],
  [(plan) => plan.format !== 'xlsx', { hasFormulas: false }],
  [(plan) => plan.grouping === 'repeated header' && plan.header === 'none', { header: 'one row' }],
  // Without words, only arithmetic tells one room's area from a line's, and a quantity from a head count.
  [(plan) => isWordless(plan) && NEED_WORDS.includes(plan.figures), { figures: 'all' }],
  [(plan) => plan.header === 'none' && plan.figures === 'by storey', { figures: 'all' }],
  [(plan) => isWordless(plan) && plan.figures === 'area only', { hasOccupants: false }],
  [(plan) => plan.header === 'none', { hasOccupants: false, hasCosts: false }],
  [(plan) => plan.grouping === 'totals above', { subtotals: 'none' }],
  [(plan) => plan.grouping === 'sheets', { hasGrandTotal: false }],
  [(plan) => !plan.hasGrandTotal, { grossing: 'none' }],
];

export function reconciled(wanted: Plan): Plan {
  const plan = { ...wanted };
  for (const [applies, change] of CONFLICTS) if (applies(plan)) Object.assign(plan, change);
  return plan;
}

/** A known program, and how some firm might lay it out. Every choice in a plan is true of its file. */
export const scrambled: fc.Arbitrary<Plan> = fc.noBias(choices.map(reconciled));
