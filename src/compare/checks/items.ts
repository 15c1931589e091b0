import type { Furnishing } from '../../design/design.ts';
import type { Model } from '../../program/model.ts';
import type { Room } from '../../program/rooms.ts';
import type { NeedOf, Type } from '../../program/schema.ts';
import { sumBy } from '../../support/collections.ts';
import { fold, formatNumber } from '../../support/text.ts';
import { convertUnit, unitOf } from '../../support/units.ts';
import { isItem, parseItemName } from '../../values/item-names.ts';
import { ACCESSORIES } from '../../values/lexicon/items.ts';
import { about, type Checking, type CheckResult, judge } from './result.ts';

/** In metres: what an export's rounding may take from an item's size. */
const SIZE_SLACK = 0.005;

/** An item has several names, and the first that names a thing decides. So a "Lamp" of the family "Desk" is no desk. */
function isOfType({ names, isFabric }: Furnishing, { name, key }: Type): ReturnType<typeof isItem> {
  if (key && names.some((each) => fold(each) === fold(key.value))) return 'yes';
  const [wanted, parsed] = [parseItemName(name.value), names.map(parseItemName)];
  // A shower door is no shower, but a handrail is a rail.
  if (isFabric && wanted.thing && !ACCESSORIES.includes(wanted.thing)) return 'no';
  return isItem(wanted, {
    thing: parsed.find((each) => each.thing)?.thing,
    words: parsed.flatMap(({ words }) => words),
    stems: parsed.flatMap(({ stems }) => stems),
  });
}

/** What a room's other needs take of its items: its one coffee table is not also its table. */
function takenByOthers(model: Model, need: NeedOf<'quantity'>, type: Type, items: Furnishing[]): number {
  const subject = model.entry(need.subject);
  return sumBy(subject ? model.needsOf(subject) : [], (other) => {
    const sort = other.kind === 'quantity' && model.get('types', other.type);
    if (!sort || sort === type) return 0;
    const [general, special] = [type, sort].map(({ name }) => parseItemName(name.value));
    const isSortOfIt = general && special && isItem(general, special) === 'yes' && isItem(special, general) !== 'yes';
    const present = isSortOfIt ? items.filter((item) => isOfType(item, sort) === 'yes').length : 0;
    return Math.min(present, other.quantity?.value ?? 1);
  });
}

/** `rooms` hold the items together: one room for a line's need, all of a department for its own. */
export function checkItems(checking: Checking, need: NeedOf<'quantity'>, rooms: Room[]): CheckResult[] {
  const { model, design, spaces, doubtful } = checking;
  const [type, [room]] = [model.get('types', need.type), rooms];
  if (!type || !room) return [];
  const designed = rooms.flatMap((each) => spaces.get(each) ?? []);
  const metric = (side: Type['width']): number =>
    convertUnit(side?.value ?? 0, unitOf('length', model.program.areaUnit), 'm');
  const least = [...[metric(type.width), metric(type.length)].sort((a, b) => a - b), metric(type.height)];
  const hasSize = least.some(Boolean);
  const isTooSmall = ({ size }: Furnishing): boolean =>
    !!size?.some((side, axis) => side < (least[axis] ?? 0) - SIZE_SLACK);

  const contents = designed.flatMap((space) => space.contents);
  const alike = contents.filter((item) => isOfType(item, type) !== 'no');
  const possible = alike.filter((item) => !isTooSmall(item));
  const sure = possible.filter((item) => isOfType(item, type) === 'yes' && (!hasSize || item.size));
  const count = sure.length - takenByOthers(model, need, type, sure);
  const minimum = need.quantity?.value ?? 1;

  const unsure = possible.length - sure.length;
  const mayBeMore = count < minimum && (count + unsure >= minimum || rooms.some((each) => doubtful.has(each)));
  // Rooms inside a room, such as the bedrooms of a dwelling, are not traced.
  const isUntold = type.kind === 'space' || !design.isFurnished || designed.length === 0;
  const small = alike.length - possible.length;
  const tally = [
    formatNumber(count),
    unsure > 0 && `${unsure} more that may be one`,
    small > 0 && `${small} too small`,
  ];
  return [
    about(room, designed[0], `the number of "${type.name.value}"`, {
      kind: 'item',
      ...judge(isUntold || mayBeMore ? undefined : count, { minimum }),
      required: `at least ${formatNumber(minimum)}`,
      found: isUntold ? undefined : tally.filter(Boolean).join(', and '),
      source: need.name.source,
    }),
  ];
}
