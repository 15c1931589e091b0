import * as z from 'zod';
import { ADJUSTABLE_CODES } from '../../findings/catalogue.ts';
import { SEVERITIES } from '../../findings/definition.ts';
import {
  AREA_BASES,
  CONTACT_FACTS,
  GROSSING_KINDS,
  PLACE_KINDS,
  PROJECT_FACTS,
  STRENGTHS,
  TIMES,
} from '../../program/schema.ts';
import { parseRange, RANGE_FORM } from '../../support/address.ts';
import { keysOf, listOf, mapKeys } from '../../support/collections.ts';
import { AREA_UNITS } from '../../support/units.ts';
import { SPLITS } from '../layout/split.ts';
import { BOUNDS, FIGURES, type Field, HOLDINGS, type Holding, namingField, ROW_ROLES, SEVERAL } from './fields.ts';
import { fact, patterns, type Source, source } from './source.ts';

const optionals = <K extends string, T extends z.ZodType>(keys: readonly K[], schemaOf: (key: K) => T) =>
  z.strictObject(mapKeys(keys, (key) => schemaOf(key).optional()));

export type Fields = Partial<Record<Field, Source[]>>;

const one = source.transform((given) => [given]);
const several = z.union([source, z.array(source).min(1)]).transform(listOf<Source>);

const fields = (names: readonly Field[]): z.ZodType<Fields> =>
  optionals(names, (name) => (SEVERAL.includes(name) ? several : one));

const names = z.union([z.string(), z.array(z.string()).min(1)]).transform(listOf<string>);
const test = z.union([
  patterns,
  z
    .strictObject({ is: patterns, not: patterns, optional: z.boolean().describe('The column may be missing') })
    .partial()
    .refine((given) => !given.is !== !given.not, 'A condition takes either `is` or `not`.'),
]);

const markers = z.object({
  label: test.describe("The row's first text"),
  blank: names.describe('These fields or columns are all blank'),
  filled: names.describe('These fields or columns are all filled'),
  underHeading: patterns.describe('The row is this heading, or a line under it'),
  onSheet: patterns,
  bold: z.boolean(),
  struck: z.boolean(),
  hidden: z.boolean(),
  indent: z.int().min(0),
  row: z.union([z.int(), z.string().regex(/^\d+:\d*$/, 'Rows are given as 12, "12:20" or "12:".')]),
});

const MARKERS: string[] = markers.keyof().options;

type Condition = Partial<z.infer<typeof markers>> & { tests: [string, Test][] };

/** Any other key names a field, or a column by its header. */
const condition: z.ZodType<Condition, Record<string, unknown>> = markers
  .partial()
  .catchall(test)
  .transform((given) => ({
    ...(given as Partial<z.infer<typeof markers>>),
    tests: Object.entries(given).filter(([key]) => !MARKERS.includes(key)) as [string, Test][],
  }))
  .meta({ id: 'Condition' });

const rule = (holds: Holding) =>
  z.strictObject({
    when: condition,
    is: z.enum(ROW_ROLES),
    level: z.int().min(1).max(32).optional().describe('How deep a heading is; 1 is the outermost'),
    sets: z
      .enum([...PLACE_KINDS, 'zone'])
      .optional()
      .describe('What a heading names, if not a department'),
    of: z.enum(['group', 'table', 'program', 'below']).optional().describe('What a total or a factor covers'),
    fields: fields(HOLDINGS[holds]).optional().describe('Where such a row keeps its values, if not where lines do'),
  });

const memberships = z
  .strictObject({
    sheet: patterns,
    name: patterns.describe("The header of the groups' names"),
    members: patterns.describe("The header of the rooms' numbers, which commas separate"),
    departments: z
      .array(z.record(z.string().regex(/^[^/]/, 'A header is given as plain text here.'), patterns))
      .optional()
      .describe('What the cells of a department say, by header. The other groups are zones'),
  })
  .describe('A sheet that lists zones or departments with their rooms')
  .meta({ id: 'Memberships' });

const table = (holds: Holding) =>
  z
    .strictObject({
      holds: z.literal(holds),
      sheets: z
        .union([
          patterns,
          z
            .strictObject({
              only: patterns,
              except: patterns,
              oneOf: patterns.describe('Alternatives, of which the first is read'),
            })
            .partial(),
        ])
        .optional(),
      optional: z.boolean().optional().describe('A file without this table still fits'),
      layout: z.enum(holds === 'adjacencies' ? ['rows', 'matrix'] : ['rows', 'columns', 'forms']).default('rows'),
      range: z
        .string()
        .regex(RANGE_FORM, 'A range is written B4:H60, B:H, "4:60" or "B4:".')
        .transform(parseRange)
        .optional(),
      split: z.enum(SPLITS).optional().describe('What parts the fields, where each row is one cell'),
      after: patterns.optional().describe('The table starts below the row with this text'),
      empty: patterns.optional().describe('Texts that stand for an empty cell'),
      memberships: memberships.optional(),
      headerRows: z.int().min(0).max(20).optional(),
      headingInHeader: z.boolean().optional().describe('The last row of the first header is a heading too'),
      headingsAbove: z.int().min(1).max(10).optional().describe('How many rows above the first header are headings'),
      fields: fields(HOLDINGS[holds]).default({}),
      scenarios: z.record(z.string(), fields(keysOf(FIGURES))).default({}),
      requires: optionals(BOUNDS, () => z.record(z.string().min(1).max(100), source)).default({}),
      rows: z.array(rule(holds)).default([]),
      nesting: z.enum(['indent', 'outline', 'numbering']).optional(),
      distinct: z.enum(['id', 'number', 'name']).optional().describe('Rows that share this field are one entry'),
      legend: z.record(z.string(), z.union([z.number(), z.enum([...STRENGTHS, 'apart', 'none'])])).optional(),
      otherColumns: z.enum(['keep', 'ignore']).default('keep'),
    })
    .refine((given) => given.layout === 'matrix' || given.fields[namingField(holds)], {
      path: ['fields'],
      message: `A table of ${holds} needs the field "${namingField(holds)}".`,
    })
    .refine((given) => holds === 'spaces' || !given.memberships, {
      path: ['memberships'],
      message: 'Only a table of spaces has memberships.',
    });

export const LENGTH_UNITS = ['m', 'cm', 'mm', 'ft', 'in'] as const;

const text = z.union([z.string().min(1).max(100), z.number()]).transform(String);

const settled = z.strictObject({
  about: z.string().describe('The kind of question'),
  for: z.array(z.union([z.string(), z.number()]).transform(String)).describe('Sheets, columns or rows; "*" is all'),
  file: z.string().optional().describe('It holds for this file only'),
});

export const mappingSchema = z
  .strictObject({
    $schema: z.string().optional(),
    version: z.literal([1, 2]),
    name: text,
    description: z.string().optional(),
    extends: z.string().optional().describe('The file name of a mapping whose settings this one starts from'),
    identify: patterns.optional().describe('Texts near the top of a sheet, without which it is not chosen by itself'),
    lastRow: patterns.optional().describe('The same, for texts in the last row of a sheet'),
    unless: patterns.optional().describe('Texts near the top of a sheet, with any of which it is not chosen by itself'),
    file: z.string().min(1).optional().describe('The one file that it is for, and for which it beats other mappings'),
    drafted: z
      .enum(['unconfirmed', 'confirmed'])
      .optional()
      .describe('ufpor wrote it. While it is unconfirmed, what it says are guesses'),
    encoding: z.string().optional(),
    delimiter: z.string().length(1).optional(),
    decimal: z.enum(['.', ',']).optional(),
    units: z
      .strictObject({
        area: z.enum(AREA_UNITS),
        length: z.enum(LENGTH_UNITS),
        from: z
          .strictObject({ sheet: patterns, area: patterns, length: patterns })
          .partial()
          .describe('The headers of columns whose cells name the units'),
        note: z.string().describe('The note on the sheet that gave the unit of area'),
        usualRoom: z.number().positive().describe('The median room of a sheet that named no unit'),
      })
      .partial()
      .optional(),
    areaBasis: z.enum(AREA_BASES).optional(),
    project: optionals(['id', ...PROJECT_FACTS, ...GROSSING_KINDS], () => fact).optional(),
    contact: optionals(CONTACT_FACTS, () => fact).optional(),
    scenarios: z
      .array(z.strictObject({ name: text, time: z.enum(TIMES).default('future'), under: patterns.optional() }))
      .min(1)
      .max(50)
      .optional(),
    scenario: text.optional().describe('The scenario to export; by default the last future one'),
    tables: z
      .array(z.discriminatedUnion('holds', [table('types'), ...keysOf(HOLDINGS).slice(1).map(table)]))
      .max(1000)
      .optional(),
    settled: z.array(settled).optional().describe('What is not to be asked about again'),
    severities: optionals(ADJUSTABLE_CODES, () => z.enum(SEVERITIES)).optional(),
  })
  .meta({ title: 'ufpor mapping' });

/** A mapping as it is written. */
export type MappingInput = z.input<typeof mappingSchema>;
export type MappingSettings = z.infer<typeof mappingSchema>;
export type Table = z.infer<ReturnType<typeof table>>;
export type Settled = z.infer<typeof settled>;
export type Rule = Table['rows'][number];
export type Test = z.infer<typeof test>;
