import type { Design, Space } from '../../design/design.ts';
import type { Model } from '../../program/model.ts';
import type { Room } from '../../program/rooms.ts';
import type { Matching } from '../match-spaces.ts';

/** From the worst. `unknown` means that the model lacks the data, and `manual` that a person must judge. */
export const OUTCOMES = ['violated', 'unknown', 'manual', 'satisfied'] as const;
export type Outcome = (typeof OUTCOMES)[number];

export interface CheckResult {
  kind:
    | 'match'
    | 'count'
    | 'area'
    | 'height'
    | 'property'
    | 'item'
    | 'adjacency'
    | 'access'
    | 'statement'
    | 'document'
    | 'goal';
  subject: string;
  status: Outcome;
  /** Satisfied with nothing to spare. */
  atBound?: true;
  message: string;
  required?: string;
  found?: string;
  /** The cell of the requirement. */
  source?: string;
  globalId?: string;
}

export interface Checking extends Matching {
  model: Model;
  design: Design;
  tolerance: number;
}

export type Verdict = Pick<CheckResult, 'status' | 'atBound'>;

export function judge(
  found: number | undefined,
  { minimum = -Infinity, maximum = Infinity }: { minimum?: number; maximum?: number },
): Verdict {
  if (found === undefined) return { status: 'unknown' };
  // Exports round, and meshes have single precision.
  const slack = 1e-5 * Math.abs(found) + 1e-9;
  if (found < minimum - slack || found > maximum + slack) return { status: 'violated' };
  return Math.min(Math.abs(found - minimum), Math.abs(found - maximum)) <= slack
    ? { status: 'satisfied', atBound: true }
    : { status: 'satisfied' };
}

export const worstOf = (outcomes: Outcome[]): Outcome => OUTCOMES.find((each) => outcomes.includes(each)) ?? 'unknown';

export function worstVerdict(verdicts: Verdict[]): Verdict | undefined {
  const worst = worstOf(verdicts.map(({ status }) => status));
  return verdicts.find(({ status }) => status === worst);
}

/** A result about one room, worded from what is required and what was found. */
export function about(
  room: Room,
  space: Space | undefined,
  what: string,
  result: Omit<CheckResult, 'subject' | 'message'>,
): CheckResult {
  const found = result.found ?? (space ? 'the model does not say' : 'the room is missing');
  const subject = room.line.number?.value ?? space?.number ?? room.number;
  return {
    subject,
    ...result,
    message: `${room.line.name.value}: ${what} must be ${result.required}; ${result.found ? `it is ${found}` : found}.`,
    globalId: space?.globalId,
  };
}
