import type { Model } from '../program/model.ts';
import type { Environment } from '../program/schema.ts';
import { figuresOf } from '../program/tree.ts';
import { sumBy } from '../support/collections.ts';
import { memoized } from '../support/memo.ts';

/**
 * Returns a function that gives the factor from an environment's net area to its gross. A department may lie on several
 * floors, and this way each floor gets the share of its gross area that it has of its net area.
 */
export function grossFactors(model: Model): (id: string | undefined) => number {
  const { scenario, project } = model.program;
  const ownFactor = (group: Environment | undefined): number => {
    const figures = figuresOf(group ?? project, scenario);
    if (!figures?.grossing) return 1;
    const inside =
      group && !model.isGroup(group)
        ? model.sum('netArea', scenario, group)
        : sumBy(model.childrenOf(group?.id), (child) => model.sum('grossArea', scenario, child)) *
          (figures.quantity?.value ?? 1);
    return inside > 0 ? model.sum('grossArea', scenario, group) / inside : 1;
  };
  const factorOf = memoized((id: string | undefined): number => {
    const group = model.get('environments', id);
    return ownFactor(group) * (group ? factorOf(group.parent) : 1);
  });
  return factorOf;
}
