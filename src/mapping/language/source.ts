import * as z from 'zod';
import { isDefined, keysOf, listOf } from '../../support/collections.ts';
import { UNITS } from '../../support/units.ts';
import { patternProblem } from './pattern.ts';

const pattern = z
  .union([z.string(), z.number()])
  .transform(String)
  .check(({ value, issues }) => {
    const problem = patternProblem(value);
    if (problem) issues.push({ code: 'custom', input: value, message: `This pattern is not valid: ${problem}.` });
  });

export const patterns = z
  .union([pattern, z.array(pattern).min(1)])
  .transform(listOf<string>)
  .meta({ id: 'Patterns' });

const constant = z.union([z.string(), z.number(), z.boolean()]);

const origins = z.strictObject({
  header: patterns.describe('The column with this header; of several, the first that is there'),
  column: z.string().regex(/^[A-Z]{1,3}$/i, 'A column is given by its letters, such as C.'),
  cell: z.string().regex(/^[A-Z]{1,3}[1-9]\d*$/i, 'A cell is given by its address, such as B2.'),
  beside: patterns.describe('The next filled cell to the right of this label'),
  below: patterns.describe('The cell under this label'),
  find: patterns.describe('The first cell that matches'),
  title: z.int().min(1).describe('The first text of the nth filled row above the header'),
  sheetName: z.literal(true),
  value: constant,
});

const modifiers = z.strictObject({
  under: patterns.describe('The heading above the header'),
  sheet: patterns.describe('Where to look for a cell or a label'),
  optional: z.boolean().describe('The header or label may be missing'),
  fill: z.literal('down').describe('A blank takes the value above it'),
  extract: pattern.describe('The part of the text that {} stands for'),
  lookup: z.strictObject({ sheet: patterns, key: patterns, take: patterns }),
  values: z.record(z.string(), constant.nullable()).describe('What each text stands for'),
  unit: z.enum(keysOf(UNITS)),
  pick: z.enum(['low', 'middle', 'high']).describe('Which number of a range such as 14-16 counts'),
  separator: z.string().min(1).describe('What separates the entries of a list'),
});

export const OPERATIONS = ['add', 'subtract', 'multiply', 'divide'] as const;

const plain = origins.extend(modifiers.shape).partial();

export interface Source extends z.infer<typeof plain>, Partial<Record<(typeof OPERATIONS)[number], Source[]>> {
  blank?: Source;
}

const ORIGINS = [...origins.keyof().options, ...OPERATIONS];

const operands = z.lazy(() => z.array(source).min(2)).optional();

const spelledOut: z.ZodType<Source> = plain
  .extend({
    add: operands,
    subtract: operands,
    multiply: operands,
    divide: operands,
    blank: z
      .lazy(() => fact)
      .optional()
      .describe('What a blank stands for'),
  })
  .refine((given) => ORIGINS.map((key) => given[key]).filter(isDefined).length === 1, {
    message: `A source needs exactly one of ${ORIGINS.join(', ')}.`,
  })
  .meta({ id: 'Source' });

/** In a table, bare text is a header. */
export const source: z.ZodType<Source> = z
  .union([spelledOut, z.number(), pattern])
  .transform((given) =>
    typeof given === 'object' ? given : typeof given === 'number' ? { value: given } : { header: [given] },
  );

/** Outside a table there are no headers, so bare text is the value. */
export const fact: z.ZodType<Source> = z
  .union([constant, spelledOut])
  .transform((given) => (typeof given === 'object' ? given : { value: given }));

// zod walks the whole schema for cycles at each value it meets, until its lazy parts have been used once.
source.safeParse({ add: [1, 1], blank: 1 }, { jitless: true });

/** A source and all the sources inside it. */
export function* sourcesIn(given: Source | Source[] | undefined): Generator<Source> {
  for (const each of listOf(given)) {
    yield each;
    for (const key of [...OPERATIONS, 'blank'] as const) yield* sourcesIn(each[key]);
  }
}
