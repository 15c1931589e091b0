import type { Model } from '../program/model.ts';
import type { Entry, Type } from '../program/schema.ts';
import { groupBy } from '../support/collections.ts';
import { fold } from '../support/text.ts';
import { parseYesNo } from '../values/yes-no.ts';

export interface AssetType {
  value: 'Fixed' | 'Moveable';
  isAssumed: boolean;
}

/** The words by which a program itself tells the two apart. */
const SAYS_FIXED = /\b(fixed|built[ -]?in|fitted|(wall|ceiling|floor)[ -]mounted|fest|ortsfest|fixe|fijo|fisso|vast)\b/;
const SAYS_MOVEABLE = /\b(move?able|mobile?|portable|loose|free[ -]?standing|beweglich|movil|los)\b/;

/** What is usually plumbed in, ducted, wired in or fastened to the building. */
const USUALLY_FIXED =
  /\b(sink|(wash)?basin|lavatory|toilet|wc|urinal|shower|bath(tub)?|tap|faucet|drain|fountain|eye ?wash|hood|fume cupboard|boiler|chiller|radiator|air (handl|condition)\w+|ahu|sprinkler|(smoke|heat) detector|luminaire|fixture|outlet|socket|casework|worktop|countertop|(grab|hand) ?(rail|bar)|elevator|escalator|autoclave|kiln|mri|ct scanner)(e?s)?\b/;

function saidBy(text: string): AssetType['value'] | undefined {
  const [isFixed, isMoveable] = [SAYS_FIXED.test(fold(text)), SAYS_MOVEABLE.test(fold(text))];
  if (isFixed === isMoveable) return undefined;
  return isFixed ? 'Fixed' : 'Moveable';
}

/** A short cell such as "Fixed", or a yes or a no under such a header. A remark may use the word of something else. */
function statedIn({ properties = [], category }: Entry): AssetType['value'] | undefined {
  const isShort = (text: string): boolean => text.split(' ').length <= 2;
  for (const { name, value } of [...properties, { name: '', value: category?.value ?? '' }]) {
    const inCell = isShort(String(value)) && saidBy(String(value));
    if (inCell) return inCell;
    const [inHeader, answer] = [isShort(name) && saidBy(name), parseYesNo(String(value))];
    if (inHeader && answer !== undefined) return (inHeader === 'Fixed') === answer ? 'Fixed' : 'Moveable';
  }
  return undefined;
}

/** Returns a reader of whether an item is fixed to the building. Furniture is moveable unless something speaks against it. */
export function assetTypeReader({ program }: Model): (type: Type) => AssetType {
  // An item's further columns stay with the rows that ask for it.
  const rowsByType = groupBy(
    program.needs.filter((need) => need.kind === 'quantity'),
    ({ type }) => type,
  );
  return (type) => {
    const entries = [type, ...(rowsByType.get(type.id) ?? [])];
    const stated = entries.map(statedIn).find(Boolean) ?? saidBy(type.name.value);
    if (stated) return { value: stated, isAssumed: false };
    if (USUALLY_FIXED.test(fold(type.name.value))) return { value: 'Fixed', isAssumed: true };
    return { value: 'Moveable', isAssumed: type.kind !== 'furniture' };
  };
}
