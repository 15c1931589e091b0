import type { Furnishing } from '../../design/design.ts';
import type { Room } from '../../program/rooms.ts';
import type { NeedOf, Type } from '../../program/schema.ts';
import { fold, formatNumber } from '../../support/text.ts';
import { convertUnit, unitOf } from '../../support/units.ts';
import { about, type Checking, type CheckResult, judge } from './result.ts';

const wordsOf = (text: string): string =>
  ` ${fold(text)
    .replace(/[^\p{L}\d]+/gu, ' ')
    .replace(/s\b/g, '')
    .trim()} `;

/** Design tools call a chair `Chair-Stacking:Standard:1234`, so the program's name or code need only be among the words. */
const isOfType = ({ names }: Furnishing, { name, key }: Type): boolean =>
  names.some((each) => wordsOf(each).includes(wordsOf(name.value)) || (!!key && fold(each) === fold(key.value)));

/** `rooms` hold the items together: one room for a line's need, all of a department for its own. */
export function checkItems(
  { model, design, spaces }: Checking,
  need: NeedOf<'quantity'>,
  rooms: Room[],
): CheckResult[] {
  const [type, [room]] = [model.get('types', need.type), rooms];
  if (!type || !room) return [];
  const designed = rooms.flatMap((each) => spaces.get(each) ?? []);
  const metric = (side: Type['width']): number =>
    convertUnit(side?.value ?? 0, unitOf('length', model.program.areaUnit), 'm');
  const least = [...[metric(type.width), metric(type.length)].sort((a, b) => a - b), metric(type.height)];
  const hasSize = least.some(Boolean);

  const alike = designed.flatMap(({ contents }) => contents).filter((item) => isOfType(item, type));
  const fitting = alike.filter(
    ({ size }) => !hasSize || size?.every((side, axis) => side >= (least[axis] ?? 0) - 0.005),
  );
  const unmeasured = hasSize ? alike.filter(({ size }) => !size).length : 0;
  const minimum = need.quantity?.value ?? 1;
  // Rooms inside a room, such as the bedrooms of a dwelling, are not traced.
  const isOpen =
    type.kind === 'space' ||
    !design.isFurnished ||
    designed.length === 0 ||
    (fitting.length < minimum && fitting.length + unmeasured >= minimum);
  const small = alike.length - fitting.length - unmeasured;
  const found = isOpen ? undefined : `${fitting.length}${small > 0 ? `, and ${small} too small` : ''}`;
  const verdict = judge(isOpen ? undefined : fitting.length, { minimum });
  return [
    about(room, designed[0], `the number of "${type.name.value}"`, {
      kind: 'item',
      ...verdict,
      required: `at least ${formatNumber(minimum)}`,
      found,
      source: need.name.source,
    }),
  ];
}
