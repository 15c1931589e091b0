import * as z from 'zod';
import type { Space } from '../../design/design.ts';
import { refuseNewer } from '../../findings/format-version.ts';
import { refuse } from '../../findings/refusal.ts';
import { groupBy } from '../../support/collections.ts';
import { fold, messageOf } from '../../support/text.ts';

// What the user has said about matches, which holds for every later model of the project.

export const MATCHES_FILE = 'matches.json';

export const matchSchema = z.object({
  room: z.string().describe("The id of the program's line"),
  space: z.object({ globalId: z.string(), number: z.string(), name: z.string() }).partial(),
  same: z.boolean(),
});

export type Match = z.infer<typeof matchSchema>;

const fileSchema = z.object({ formatVersion: z.literal(1), matches: z.array(matchSchema) });

export function parseMatches(name: string, text: string): Match[] {
  let data: unknown;
  try {
    data = JSON.parse(text.replace(/^\ufeff/, ''));
  } catch (error) {
    refuse('matches-invalid', { file: name, problem: messageOf(error) });
  }
  refuseNewer(name, data, 'matches');
  const { data: file, error } = fileSchema.safeParse(data);
  const [issue] = error?.issues ?? [];
  return (
    file?.matches ?? refuse('matches-invalid', { file: name, problem: `${issue?.path.join('.')}: ${issue?.message}` })
  );
}

export const writeMatches = (matches: Match[]): string => `${JSON.stringify({ formatVersion: 1, matches }, null, 2)}\n`;

export const referenceTo = ({ globalId, number, name }: Space): Match['space'] => ({ globalId, number, name });

const labelOf = ({ number = '', name = '' }: Match['space']): string => fold(`${number}\n${name}`);

/** A later word about a pair takes the place of an earlier one, and a space is one room only. */
export function withMatches(earlier: Match[], later: Match[]): Match[] {
  const isOutdated = (old: Match): boolean =>
    later.some(({ room, space, same }) => {
      const isSameSpace = space.globalId === old.space.globalId || labelOf(space) === labelOf(old.space);
      return isSameSpace && (room === old.room || (same && old.same));
    });
  return [...earlier.filter((old) => !isOutdated(old)), ...later];
}

/**
 * Finds a space of an earlier model in this one. An export may give it another GlobalId, and a revision another number,
 * but one that has another name too is another room.
 */
export function spaceFinder(spaces: Space[]): (reference: Match['space']) => Space | undefined {
  const ways: ((space: Match['space']) => string | undefined)[] = [
    ({ globalId, name = '' }) => globalId && `${globalId}\n${fold(name)}`,
    labelOf,
    ({ name }) => name && fold(name),
  ];
  const indexes = ways.map((keyOf) => groupBy(spaces, keyOf));
  return (reference) =>
    ways.flatMap((keyOf, at) => {
      const key = keyOf(reference);
      const found = (key && indexes[at]?.get(key)) || [];
      return found.length === 1 ? found : [];
    })[0];
}
