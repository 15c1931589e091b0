import type { Design } from '../../design/design.ts';
import { refuse } from '../../findings/refusal.ts';
import type { Model } from '../../program/model.ts';
import { fold } from '../../support/text.ts';
import type { RoomResult } from '../room-results.ts';
import { type Match, referenceTo } from './settled.ts';

const NONE = 'none';

/** The one thing that a text names. Each way of naming is tried in turn. */
function theOne<T>(text: string, things: T[], ways: ((thing: T) => string | undefined)[]): T | 'none' | 'several' {
  for (const way of ways) {
    const [first, second] = things.filter((thing) => fold(way(thing) ?? '') === fold(text));
    if (first) return second ? 'several' : first;
  }
  return 'none';
}

/** What `ROOM=SPACE` or `ROOM=none` settles. `rooms` are the results without it. */
export function matchesSaid(said: string, model: Model, design: Design, rooms: RoomResult[]): Match[] {
  const fail = (problem: string): never => refuse('match-unknown', { match: said, problem });
  const at = said.lastIndexOf('=');
  const [roomText, spaceText] = [said.slice(0, Math.max(0, at)).trim(), said.slice(at + 1).trim()];
  if (!roomText || !spaceText) fail('it lacks a room or a space');

  const lines = model.lines();
  const line = theOne(roomText, lines, [
    ({ id }) => id,
    ({ number }) => number?.value,
    ({ name }) => name.value,
    (each) => model.pathOf(each).join('/'),
  ]);
  if (line === 'several') return fail(`several rooms are called "${roomText}". Give the number, or DEPARTMENT/NAME`);
  if (line === 'none') return fail(`the program has no room "${roomText}"`);

  if (spaceText === NONE) {
    const matched = rooms.filter(({ room, space }) => room === line.id && space);
    const inDoubt = matched.filter(({ doubt }) => doubt);
    return (inDoubt.length > 0 ? inDoubt : matched).map(({ space: { globalId, number, name } = {} }) => ({
      room: line.id,
      space: { globalId, number, name },
      same: false,
    }));
  }
  const space =
    design.spaces.find(({ globalId }) => globalId === spaceText) ??
    theOne(spaceText, design.spaces, [({ number }) => number, ({ name }) => name]);
  if (space === 'several') return fail(`several spaces are called "${spaceText}". Give the GlobalId`);
  if (space === 'none') return fail(`the model has no space "${spaceText}"`);
  return [{ room: line.id, space: referenceTo(space), same: true }];
}
