import type { Space } from '../../design/design.ts';
import type { Room } from '../../program/rooms.ts';
import type { Environment } from '../../program/schema.ts';
import { figuresOf } from '../../program/tree.ts';
import { groupBy } from '../../support/collections.ts';
import { counted } from '../../support/text.ts';
import { type Checking, type CheckResult, spacesOf, type Verdict } from './result.ts';

export const describeSpace = ({ number, name }: Pick<Space, 'number' | 'name'>): string =>
  [number, name && `"${name}"`].filter(Boolean).join(' ') || 'a space without a name';

/** Whether each line has its rooms in the model, with a result for each match that is in doubt or on another storey. */
export function checkCounts(checking: Checking): CheckResult[] {
  return [...groupBy(checking.model.rooms, ({ line }) => line)].flatMap(([line, rooms]) => [
    countOf(checking, line, rooms),
    ...rooms.flatMap((room) => remarksOn(checking, room)),
  ]);
}

function countOf(checking: Checking, line: Environment, rooms: Room[]): CheckResult {
  const { model, spaces, doubtful } = checking;
  const found = rooms.filter((room) => spaces.has(room)).length;
  const inDoubt = rooms.filter((room) => doubtful.has(room)).length;
  const verdict: Verdict = {
    status: found === rooms.length ? 'satisfied' : found + inDoubt === rooms.length ? 'unknown' : 'violated',
  };
  const [name, source] = [line.name.value, figuresOf(line, model.program.scenario)?.quantity?.source];
  const perhaps = inDoubt > 0 ? `, or ${found + inDoubt} with the matches in doubt` : '';
  return {
    id: line.id,
    kind: 'count',
    subject: line.number?.value ?? name,
    source: source?.includes('!') ? source : line.name.source,
    ...verdict,
    message: `${name}: the program has ${counted(rooms.length, 'room')}, and the model ${found}${perhaps}.`,
    required: String(rooms.length),
    found: String(found),
    ...spacesOf(checking, rooms, verdict),
  };
}

function remarksOn({ model, spaces, doubtful, onOtherStorey }: Checking, room: Room): CheckResult[] {
  const { name, number } = room.line;
  const shared = { id: room.key, subject: number?.value ?? name.value, source: name.source };
  const doubt = doubtful.get(room);
  if (doubt) {
    const message = `${name.value} may be the space ${describeSpace(doubt.space)}, but ${doubt.reason}.`;
    return [{ ...shared, kind: 'match', status: 'unknown', message, globalId: doubt.space.globalId }];
  }
  if (!onOtherStorey.has(room)) return [];
  const space = spaces.get(room);
  const [required, found] = [model.inherited(room.line, 'place')?.name.value, space?.storey?.name];
  const message = `${name.value}: the program has it on the storey "${required}", and the model on "${found}".`;
  return [{ ...shared, kind: 'storey', status: 'manual', message, required, found, globalId: space?.globalId }];
}
