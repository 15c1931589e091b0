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

/** GlobalIds decide where both have one, since many spaces may have one name and number, or none. */
const isSameSpace = (a: Match['space'], b: Match['space']): boolean =>
  a.globalId && b.globalId ? a.globalId === b.globalId : labelOf(a) === labelOf(b);

/** Adds matches to those that were settled. A later one replaces an earlier one about the same pair, or that gave its space to another room. */
export function withMatches(earlier: Match[], later: Match[]): Match[] {
  const isOutdated = (old: Match): boolean =>
    later.some(({ room, space, same }) => isSameSpace(space, old.space) && (room === old.room || (same && old.same)));
  return [...earlier.filter((old) => !isOutdated(old)), ...later];
}

/**
 * Finds a space of an earlier model in this one: by its GlobalId and name, else by its number and name, else by its name.
 * So "101 Office" may get a new GlobalId or become "102 Office", but once it is called "Shower" it is another room.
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
