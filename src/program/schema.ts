import * as z from 'zod';
import { AREA_UNITS } from '../support/units.ts';

const origin = {
  source: z.string().describe('A cell such as Rooms!B4, or "mapping", "sheet name", "default" or "derived"'),
  inputs: z.array(z.string()).min(1).optional().describe('The sources of a derived value'),
};

const sourced = <T extends z.ZodType>(value: T) => z.strictObject({ value, ...origin });

const filled = z.string().regex(/\S/, 'Text cannot be blank');
const text = sourced(filled).meta({ id: 'Text' });
const number = sourced(z.number()).meta({ id: 'Number' });
const size = sourced(z.number().nonnegative()).meta({ id: 'Size' });
const scalar = z.union([filled, z.number(), z.boolean()]);
const id = filled;
const ids = z.array(id).min(1).optional();

export const GROSSING_KINDS = ['factor', 'markup', 'share', 'efficiency', 'allowance'] as const;

const grossing = z.strictObject({ kind: z.enum(GROSSING_KINDS), value: z.number().nonnegative(), ...origin });

const figures = z
  .strictObject({
    scenario: z.string(),
    quantity: size.optional().describe('Of a line, its rooms; of a group, how often it repeats'),
    unitArea: size.optional(),
    headCount: size.optional(),
    cost: size.optional().describe('Of one'),
    grossing: z.array(grossing).min(1).optional().describe('The steps from net to gross, in order'),
  })
  .meta({ id: 'Figures' });

const property = z.strictObject({ name: filled.max(255), value: scalar, ...origin }).meta({ id: 'Property' });

const common = {
  id: id.describe('The lasting key, unique in the program'),
  name: text,
  key: text.optional().describe("The source's own id"),
  description: text.optional(),
  category: text.optional(),
  classification: text.optional(),
  parent: id.optional().describe('The entry of the same class that this is a part of'),
  figures: z.array(figures).min(1).optional(),
  properties: z.array(property).min(1).optional().describe('The columns that the mapping does not name'),
};

const dimensions = { width: size.optional(), length: size.optional(), height: size.optional() };

/** From the outermost in. */
export const PLACE_KINDS = ['precinct', 'site', 'building', 'storey'] as const;

const environment = z.strictObject({
  ...common,
  kind: z.enum([...PLACE_KINDS, 'zone', 'department', 'suite', 'space', 'part']),
  number: text.optional(),
  place: id.optional().describe('The storey, building, site or precinct that it is in'),
  zone: id.optional().describe('Its land-use zone'),
  type: id.optional(),
  ...dimensions,
  elevation: number.optional(),
});

const type = z.strictObject({ ...common, kind: z.enum(['space', 'furniture', 'equipment']), ...dimensions });

export const ROLES = ['user', 'client', 'authority'] as const;

const people = z.strictObject({ ...common, role: z.enum(ROLES), environments: ids });

const activity = z.strictObject({ ...common, people: ids, environments: ids, needs: ids });

export const STRENGTHS = ['required', 'preferred', 'optional'] as const;

const needs = {
  ...common,
  strength: z.enum(STRENGTHS),
  subject: id.optional().describe('The environment, type, people or activity that has the need; else the project'),
  askedBy: id.optional(),
};

const need = z.discriminatedUnion('kind', [
  z.strictObject({ ...needs, kind: z.literal('statement') }),
  z.strictObject({
    ...needs,
    kind: z.literal('property'),
    property: filled,
    exactly: sourced(scalar).optional(),
    minimum: number.optional(),
    maximum: number.optional(),
    oneOf: sourced(z.array(filled).min(1)).optional(),
    unit: z.string().optional().describe("Absent for areas and lengths, which are in the program's units"),
  }),
  z.strictObject({ ...needs, kind: z.literal('quantity'), type: id, quantity: size.optional() }),
  z.strictObject({
    ...needs,
    kind: z.literal('adjacency'),
    subject: id,
    target: id,
    relation: z.enum(['near', 'apart']),
    weight: size.optional(),
    distance: size.optional().describe('At most when near, at least when apart'),
  }),
  z.strictObject({ ...needs, kind: z.literal('document'), location: text }),
]);

export const SCALES = ['nominal', 'ordinal', 'interval', 'ratio'] as const;
export const VERDICTS = ['satisfied', 'violated'] as const;

const assessment = z.strictObject({
  ...common,
  need: id,
  scale: z.enum(SCALES),
  attribute: text.optional(),
  criterion: text.optional(),
  assessor: text.optional(),
  result: text.optional(),
  verdict: z.enum(VERDICTS).optional(),
});

const facts = z.strictObject({
  name: text.optional(),
  number: text.optional(),
  description: text.optional(),
  client: text.optional(),
  address: text.optional(),
  category: text.optional(),
  phase: text.optional(),
  date: text.optional(),
  currency: text.optional(),
  areaMeasurement: text.optional(),
  classificationSystem: text.optional(),
});

const contact = z.strictObject({
  email: text.optional(),
  company: text.optional(),
  role: text.optional(),
  phone: text.optional(),
  givenName: text.optional(),
  familyName: text.optional(),
  street: text.optional(),
  town: text.optional(),
  region: text.optional(),
  postalCode: text.optional(),
  country: text.optional(),
});

export const PROJECT_FACTS = facts.keyof().options;
export const CONTACT_FACTS = contact.keyof().options;

export const TIMES = ['past', 'present', 'future'] as const;
export const AREA_BASES = ['net', 'gross'] as const;

export const programSchema = z
  .strictObject({
    formatVersion: z.literal(1),
    source: z.strictObject({ file: z.string(), sha256: z.string(), modified: z.iso.datetime() }),
    project: facts.extend({ id, figures: common.figures }),
    contact,
    areaUnit: z.enum(AREA_UNITS).describe('Lengths are in metres with m2, and in feet with ft2'),
    areaBasis: z.enum(AREA_BASES),
    scenarios: z.array(z.strictObject({ name: z.string().min(1).max(100), time: z.enum(TIMES) })).min(1),
    scenario: z.string().describe('The scenario that is exported as rooms'),
    environments: z.array(environment),
    types: z.array(type),
    people: z.array(people),
    activities: z.array(activity),
    needs: z.array(need),
    assessments: z.array(assessment),
  })
  .meta({ title: 'UFPOR', description: 'A program of requirements' });

export type Program = z.infer<typeof programSchema>;
export type Environment = z.infer<typeof environment>;
export type Type = z.infer<typeof type>;
export type Need = z.infer<typeof need>;
export type NeedOf<Kind extends Need['kind']> = Extract<Need, { kind: Kind }>;
export type Assessment = z.infer<typeof assessment>;
export type Figures = z.infer<typeof figures>;
export type Grossing = z.infer<typeof grossing>;
export type Property = z.infer<typeof property>;
export type Scalar = z.infer<typeof scalar>;
export type Sourced<T> = Omit<z.infer<typeof text>, 'value'> & { value: T };

/** In the order in which their ids can be derived from one another. */
export const CLASSES = ['types', 'environments', 'people', 'activities', 'needs', 'assessments'] as const;
export type Class = (typeof CLASSES)[number];
export type Entry = Program[Class][number];
