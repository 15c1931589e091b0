import type { Question } from '../audit/review.ts';
import { signedArea } from '../compare/describe-changes.ts';
import type { Totals } from '../program/totals.ts';
import { counted } from '../support/text.ts';
import { convertUnit, formatArea } from '../support/units.ts';

export type QuestionChoice = Question['choices'][number];

export const answerFlag = (question: Question, choice: QuestionChoice): string =>
  `--answer ${question.id}=${choice.id}`;

export const areaIn = ({ netArea, areaUnit, areaBasis }: Totals): string =>
  netArea === null ? 'no area' : `${formatArea(netArea, areaUnit)}${areaBasis === 'gross' ? ' gross' : ''}`;

/** Areas are shown to two decimals. */
const SMALLEST_SHOWN = 0.005;

/** What a choice would change in the totals. Areas are in the unit of the present ones, which it may change too. */
export function differences(present: Totals, chosen: Totals): string[] {
  const rooms = chosen.rooms - present.rooms;
  const area = (key: 'netArea' | 'grossArea'): string | false => {
    const change = convertUnit(chosen[key] ?? 0, chosen.areaUnit, present.areaUnit) - (present[key] ?? 0);
    return Math.abs(change) >= SMALLEST_SHOWN && signedArea(change, present.areaUnit);
  };
  const [net, gross] = [area('netArea'), area('grossArea')];
  return [
    rooms !== 0 && `${rooms > 0 ? '+' : '-'}${counted(Math.abs(rooms), 'room')}`,
    net || (gross && `${gross} gross`),
  ].filter((each) => each !== false);
}

export const waitingNote = (waiting: number): string =>
  `${counted(waiting, 'more question')} may follow once these are answered.`;
