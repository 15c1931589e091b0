import * as z from 'zod';
import { totalsSchema } from '../program/totals.ts';

const place = { sheet: z.string().optional(), cell: z.string().optional() };

const choice = z.object({
  id: z.string(),
  text: z.string(),
  totals: totalsSchema.describe("What the report's totals would be with this choice"),
});

const question = z.object({
  id: z.string(),
  kind: z.string(),
  text: z.string(),
  ...place,
  choices: z.array(choice).describe('The first is what was taken'),
});

const decision = z.object({
  text: z.string(),
  ...place,
  areaLeftOut: z.number().describe("In the unit of the report's totals; 0 if it leaves nothing out"),
  undo: z.string().describe('How to take it back'),
});

/** What the audit puts before the user. A report of version 1 has none of it. */
export const reviewSchema = z.object({
  questions: z.array(question).default([]).describe('The open ones, the largest effect first'),
  questionsWaiting: z.number().default(0).describe('How many more may be asked once these are answered'),
  decisions: z.array(decision).default([]).describe('Those of the mapping that bear on this file'),
});

export type Review = z.infer<typeof reviewSchema>;
export type Question = z.infer<typeof question>;
export type Decision = z.infer<typeof decision>;

/** The id of a choice, by the id of its question. */
export type Answers = Record<string, string>;

export const nothingToReview = (): Review => ({ questions: [], questionsWaiting: 0, decisions: [] });
