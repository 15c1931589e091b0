import { enforceLimit } from '../findings/limits.ts';
import { groupBy, sumBy } from '../support/collections.ts';
import { sha256 } from '../support/hash.ts';
import { fold } from '../support/text.ts';
import { tidy } from '../support/units.ts';
import { globalId } from './identity.ts';
import type { Environment } from './schema.ts';
import { figuresOf, type Tree } from './tree.ts';

export interface Room {
  line: Environment;
  key: string;
  globalId: string;
  /** Unique in the program, whatever its case. */
  number: string;
  /** 1, but for the last room of a quantity such as 2.5. */
  share: number;
  area?: number;
}

export const quantityOf = (tree: Tree, line: Environment, scenario = tree.program.scenario): number =>
  tidy(tree.total('quantity', scenario, line));

/** The area of one room. Without a quantity it would not count, so it is unknown too. */
export function unitAreaOf(line: Environment, scenario: string): number | undefined {
  const figures = figuresOf(line, scenario);
  return figures?.quantity && figures.unitArea?.value;
}

/**
 * The gross area of a room. It is known if the program is one of gross areas, or if the room's own line has a factor.
 */
export function grossAreaOf(tree: Tree, { line, area }: Room): number | undefined {
  const { scenario, areaBasis } = tree.program;
  if (areaBasis === 'gross') return area;
  if (!area || !figuresOf(line, scenario)?.grossing) return undefined;
  return tidy(area * (tree.sum('grossArea', scenario, line) / tree.sum('netArea', scenario, line))) || undefined;
}

/** The rooms of the exported scenario. Their areas add up to the net area. */
export function deriveRooms(tree: Tree): Room[] {
  const { project, scenario } = tree.program;
  const lines = tree.lines();
  const quantities = lines.map((line) => quantityOf(tree, line));
  enforceLimit('rooms', sumBy(quantities, Math.ceil));
  const { stems, taken } = numberStems(tree, lines);

  const rooms: Room[] = [];
  lines.forEach((line, at) => {
    const quantity = quantities[at] ?? 0;
    const unitArea = unitAreaOf(line, scenario);
    const stem = stems.get(line) ?? '';
    for (let index = 0; index < quantity; index++) {
      // The first room has no suffix, so it stays itself when the quantity grows.
      const key = index === 0 ? line.id : `${line.id}\n${index + 1}`;
      let number = index === 0 ? stem : `${stem}-${index + 1}`;
      while (index > 0 && taken.has(fold(number))) number += '*';
      const share = Math.min(1, tidy(quantity - index));
      const area = share === 1 || unitArea === undefined ? unitArea : tidy(unitArea * share);
      rooms.push({ line, key, globalId: globalId(project.id, key), number, share, area });
    }
  });
  return rooms;
}

/** A number that is made up looks like SUR-3FA2: letters of the department, and digits of a hash. */
const MADE_NUMBER = { letters: 3, digits: 4 };

/** The line's own number, else one made from its key. Lines that share one all get more of their key's hash. */
function numberStems(tree: Tree, lines: Environment[]): { stems: Map<Environment, string>; taken: Set<string> } {
  const stemOf = (line: Environment, digits: number): string => {
    const stated = (line.number ?? line.key)?.value;
    if (stated !== undefined && digits === 0) return stated;
    const department = fold(tree.ancestorsOf(line)[0]?.name.value ?? '');
    const prefix =
      stated ??
      (department
        .replace(/[^a-z]/g, '')
        .slice(0, MADE_NUMBER.letters)
        .toUpperCase() ||
        'R');
    return `${prefix}-${sha256(line.id)
      .slice(0, MADE_NUMBER.digits + digits)
      .toUpperCase()}`;
  };
  const stems = new Map<Environment, string>();
  const taken = new Set<string>();
  for (let open = lines, digits = 0; open.length > 0; digits++) {
    for (const line of open) stems.set(line, stemOf(line, digits));
    const proposed = groupBy(open, (line) => fold(stems.get(line) ?? ''));
    open = [];
    proposed.forEach((sharing, folded) => {
      if (sharing.length > 1 || taken.has(folded)) for (const line of sharing) open.push(line);
      taken.add(folded);
    });
  }
  return { stems, taken };
}
