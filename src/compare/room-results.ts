import type { Room } from '../program/rooms.ts';
import { groupBy } from '../support/collections.ts';
import { type Checking, type CheckResult, worstOf } from './checks/result.ts';
import { designedArea } from './checks/rooms.ts';
import { type Match, referenceTo } from './matching/settled.ts';

export type RoomStatus = 'violated' | 'missing' | 'doubtful' | 'unknown' | 'satisfied';

/** A room of the program beside its space. Areas are in the check's unit. */
export interface RoomResult {
  /** The id of its line. */
  room: string;
  number?: string;
  name: string;
  department?: string;
  storey?: string;
  programmed?: number;
  designed?: number;
  /** The worst of its results. What a person must judge does not count. */
  status: RoomStatus;
  /** Its space, or the one that it may be. */
  space?: Match['space'] & { storey?: string };
  /** What the match rests on. */
  matchedBy?: string;
  /** Why the match is in doubt. */
  doubt?: string;
}

export function roomResults(checking: Checking, results: CheckResult[]): RoomResult[] {
  const { model, spaces, matchedBy, doubtful } = checking;
  const measured = results.filter(({ status }) => status !== 'manual');
  const bySpace = groupBy(measured, ({ globalId }) => globalId);
  const statusOf = (room: Room): RoomStatus => {
    const space = spaces.get(room);
    if (!space) return doubtful.has(room) ? 'doubtful' : 'missing';
    const worst = worstOf(['satisfied', ...(bySpace.get(space.globalId) ?? []).map(({ status }) => status)]);
    return worst === 'manual' ? 'satisfied' : worst;
  };
  return model.rooms.map((room) => {
    const { line } = room;
    const space = spaces.get(room) ?? doubtful.get(room)?.space;
    return {
      room: line.id,
      number: line.number?.value,
      name: line.name.value,
      department: model.departmentOf(line)?.name.value,
      storey: model.inherited(line, 'place')?.name.value,
      programmed: room.area,
      designed: designedArea(checking, room),
      status: statusOf(room),
      space: space && { ...referenceTo(space), storey: space.storey?.name },
      matchedBy: matchedBy.get(room),
      doubt: doubtful.get(room)?.reason,
    };
  });
}
