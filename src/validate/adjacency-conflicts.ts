import { placeOf } from '../program/sourced.ts';
import { groupBy } from '../support/collections.ts';
import type { Validation } from './rule.ts';

/** No pair is to be both near and apart, unless both name distances that can hold together. */
export const adjacencyConflicts: Validation = (model, findings) => {
  const adjacencies = model.program.needs.filter((need) => need.kind === 'adjacency');
  if (adjacencies.every(({ relation }) => relation === 'near')) return;
  for (const pair of groupBy(adjacencies, ({ subject, target }) => [subject, target].sort().join('\n')).values()) {
    const [near, apart] = ['near', 'apart'].map((wanted) => pair.find(({ relation }) => relation === wanted));
    if (!near || !apart) continue;
    const canBothHold = near.distance && near.distance.value >= (apart.distance?.value ?? 0);
    if (canBothHold) continue;
    const [a = '', b = ''] = [apart.subject, apart.target].map((id) => model.entry(id)?.name.value);
    findings.add('adjacency-conflict', placeOf(apart.name), {
      a,
      b,
      nearCell: placeOf(near.name).cell ?? 'the mapping',
    });
  }
};
