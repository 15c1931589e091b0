import { formatArea } from '../support/units.ts';
import { aligned, print, printJson } from './terminal.ts';

/** Prints the spaces of an IFC model as a check would see them. */
export async function inspectDesign(bytes: Uint8Array, json?: boolean): Promise<void> {
  const design = await (await import('../design/read-design.ts')).readDesign(bytes);
  const neighboursOf = (await import('../design/neighbours.ts')).neighboursIn(design);
  const spaces = design.spaces.map((space) => {
    const { number = null, name = null, globalId, areaM2 = null, areaFrom, height, heightFrom, isAreaPlan } = space;
    const sharing = (...kinds: string[]): (string | undefined)[] =>
      [...neighboursOf(space)].filter(([, shared]) => kinds.includes(shared)).map(([other]) => other.number);
    return {
      number,
      name,
      globalId,
      areaM2,
      areaFrom,
      height,
      heightFrom,
      storey: space.storey?.name,
      partOf: space.partOf?.globalId,
      isAreaPlan,
      doorsTo: sharing('door'),
      beside: sharing('door', 'opening', 'wall', 'side'),
    };
  });
  const lines = spaces.map(({ number, name, storey = '', areaM2, areaFrom = '', doorsTo }) => [
    number ?? '',
    name ?? '',
    storey,
    areaM2 === null ? 'unknown' : formatArea(areaM2, 'm2'),
    areaFrom,
    doorsTo.join(', '),
  ]);
  if (json) printJson({ spaces });
  else print(aligned([['Number', 'Name', 'Storey', 'Area', 'From', 'Doors to'], ...lines]).join('\n'));
}
