import * as z from 'zod/mini';
import type { Recipe, Step } from '../../engine/view.ts';

export const mappingFileSchema = z.object({ name: z.string(), text: z.string() });

const recipe = z.partial(
  z.object({
    mapping: mappingFileSchema,
    mappings: z.array(mappingFileSchema),
    infer: z.boolean(),
    answers: z.record(z.string(), z.string()),
  }),
);

const match = z.object({
  room: z.string(),
  space: z.partial(z.object({ globalId: z.string(), number: z.string(), name: z.string() })),
  same: z.boolean(),
});

/** A file and what was done to its reading. */
export const workSchema = z.object({
  input: z.object({ name: z.string(), bytes: z.instanceof(Uint8Array), modified: z.date() }),
  /** The first is the opening of the file. */
  steps: z.array(z.object({ sentence: z.string(), recipe })).check(z.minLength(1)),
  /** The step that is shown. Those after it were undone. */
  at: z.number(),
  /** The step at which the mapping was last saved or downloaded. */
  savedAt: z.number(),
  /** What the user has settled about the matches of its rooms with a model's spaces. */
  matches: z.optional(z.array(match)),
  /** For a file from a bucket: the versions of the firm's mappings that the user has seen, by their file names. */
  versions: z.optional(z.record(z.string(), z.string())),
});

export type Work = z.infer<typeof workSchema>;

export const workOn = (input: Work['input'], mappings: Recipe['mappings']): Work => ({
  input,
  steps: [{ sentence: 'The file was opened.', recipe: { mappings } }],
  at: 0,
  savedAt: 0,
});

export const recipeOf = ({ steps, at }: Work): Recipe => steps[at]?.recipe ?? {};

export const isUnsaved = (work: Work | undefined): work is Work => !!work && work.at > 0 && work.at !== work.savedAt;

export const mayLose = (work: Work | undefined): boolean =>
  !isUnsaved(work) || confirm(`The corrections to ${work.input.name} are not saved, and will be lost. Go on?`);

/** A step takes the place of those that were undone. A run of typing is one step. */
export function withStep(work: Work, step: Step, continues = false): Work {
  const isSameRun = continues && work.at > 0 && work.steps[work.at]?.sentence === step.sentence;
  const steps = [...work.steps.slice(0, isSameRun ? work.at : work.at + 1), step];
  const at = steps.length - 1;
  return { ...work, steps, at, savedAt: work.savedAt < at ? work.savedAt : 0 };
}
