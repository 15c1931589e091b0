import type { Design, Space } from '../../design/design.ts';
import type { Model } from '../../program/model.ts';
import type { Room } from '../../program/rooms.ts';
import type { Matching } from '../matching/match-spaces.ts';

/** From the worst. `unknown` means that the model lacks the data, and `manual` that a person must judge. */
export const OUTCOMES = ['violated', 'unknown', 'manual', 'satisfied'] as const;
export type Outcome = (typeof OUTCOMES)[number];

export interface CheckResult {
  /** The same in every check of the project, whatever the model. */
  id?: string;
  kind:
    | 'match'
    | 'storey'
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
  /** For a violation that is about several spaces. */
  globalIds?: string[];
}

export interface Checking extends Matching {
  model: Model;
  design: Design;
  tolerance: number;
}

export type Verdict = Pick<CheckResult, 'status' | 'atBound'>;

/** A figure may miss its bound by this much, since exports round and meshes have single precision. */
const SLACK = { share: 1e-5, least: 1e-9 };

export function judge(
  found: number | undefined,
  { minimum = -Infinity, maximum = Infinity }: { minimum?: number; maximum?: number },
): Verdict {
  if (found === undefined) return { status: 'unknown' };
  const slack = SLACK.share * Math.abs(found) + SLACK.least;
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
  const found = result.found ?? (space ? 'the model does not say' : 'the room has no sure match');
  const subject = room.line.number?.value ?? space?.number ?? room.number;
  return {
    id: `${room.key}\n${what}`,
    subject,
    ...result,
    message: `${room.line.name.value}: ${what} must be ${result.required}; ${result.found ? `it is ${found}` : found}.`,
    globalId: space?.globalId,
  };
}

/** The spaces that a violation about several rooms is shown with. */
export const spacesOf = ({ spaces }: Checking, rooms: Room[], { status }: Verdict): Pick<CheckResult, 'globalIds'> =>
  status === 'violated' ? { globalIds: rooms.flatMap((room) => spaces.get(room)?.globalId ?? []) } : {};
