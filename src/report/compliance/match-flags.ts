import type { Compliance } from '../../compare/check.ts';
import type { RoomResult } from '../../compare/room-results.ts';
import { getOrAdd, groupBy } from '../../support/collections.ts';
import { fold } from '../../support/text.ts';

/** Double quotes work in every shell. Single ones are for a text with a sign that a shell would expand, such as `$`. */
const quotedForShell = (text: string): string =>
  /["$`\\!%]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;

/** Returns the flags that say that a room is its space, and that it is not. Ids stand in for names that several have. */
export function matchFlags({ rooms, unprogrammed }: Compliance): (room: RoomResult) => { same: string; other: string } {
  const linesCalled = new Map<string, Set<string>>();
  for (const { room, number, name } of rooms)
    for (const label of [number ?? name, name]) getOrAdd(linesCalled, fold(label), () => new Set()).add(room);
  const spaces = [...rooms.flatMap(({ space }) => space ?? []), ...unprogrammed];
  const spacesNumbered = groupBy(spaces, ({ number = '' }) => fold(number));
  return ({ room, number, name, space = {} }) => {
    const label = number ?? name;
    const called = linesCalled.get(fold(label))?.size === 1 ? label : room;
    const hasOwnNumber =
      /^[\w.-]+$/.test(space.number ?? '') && spacesNumbered.get(fold(space.number ?? ''))?.length === 1;
    const flag = (target = ''): string => `--match ${quotedForShell(`${called}=${target}`)}`;
    return { same: flag(hasOwnNumber ? space.number : space.globalId), other: flag('none') };
  };
}
