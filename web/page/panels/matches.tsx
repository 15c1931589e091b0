import type { ReactNode } from 'react';
import type { Compliance } from '../../../src/compare/check.ts';
import type { Match } from '../../../src/compare/matching/settled.ts';
import type { RoomResult } from '../../../src/compare/room-results.ts';
import { formatNumber } from '../../../src/support/text.ts';
import { LongList } from '../listed.tsx';

const FIRST_SHOWN = 10;
/** A longer list of spaces is no help in choosing one. */
const MOST_OFFERED = 300;

const called = ({ number, name }: { number?: string; name?: string } = {}): string =>
  [number, name].filter(Boolean).join(' ') || 'A space without a name';

/** The matches that are in doubt, and all the others, for the user to settle or correct. */
export function Matches({
  compliance,
  onSettle,
}: {
  compliance: Compliance;
  onSettle(match: Match): unknown;
}): ReactNode {
  const { rooms, unprogrammed } = compliance;
  const say = (room: RoomResult, { globalId, number, name }: Match['space'] = {}, same = true): unknown =>
    onSettle({ room: room.room, space: { globalId, number, name }, same });
  const sure = rooms.filter(({ doubt }) => !doubt).sort((a, b) => Number(!!a.space) - Number(!!b.space));
  return (
    <>
      <LongList items={rooms.filter(({ doubt }) => doubt)} first={FIRST_SHOWN}>
        {(room) => (
          <div className="card">
            <p>
              Is <b>{called(room)}</b> the space <b>{called(room.space)}</b>? It is in doubt, since {room.doubt}.
            </p>
            <p className="buttons">
              <button type="button" onClick={() => say(room, room.space)}>
                It is that space
              </button>
              <button type="button" onClick={() => say(room, room.space, false)}>
                It is not
              </button>
            </p>
          </div>
        )}
      </LongList>
      {sure.length > 0 && (
        <details className="group">
          <summary>
            Rooms and their spaces <span className="quiet">× {formatNumber(sure.length)}</span>
          </summary>
          <LongList items={sure} first={FIRST_SHOWN}>
            {(room) => (
              <div className="line">
                <span className="grows">
                  <b>{called(room)}</b>
                  <small>{room.space ? `${called(room.space)}, by ${room.matchedBy}` : 'Missing'}</small>
                </span>
                {room.space ? (
                  <button
                    type="button"
                    aria-label={`${called(room)} is not that space`}
                    onClick={() => say(room, room.space, false)}
                  >
                    It is not
                  </button>
                ) : (
                  <select
                    aria-label={`The space of ${called(room)}`}
                    value=""
                    onChange={({ target }) => say(room, unprogrammed[Number(target.value)])}
                  >
                    <option value="">It is the space…</option>
                    {unprogrammed.slice(0, MOST_OFFERED).map((space, at) => (
                      <option key={space.globalId} value={at}>
                        {called(space)}
                      </option>
                    ))}
                  </select>
                )}
              </div>
            )}
          </LongList>
        </details>
      )}
    </>
  );
}
