import { adjacencyConflicts } from './adjacency-conflicts.ts';
import { areas } from './areas.ts';
import { areasWithinBounds, boundsInOrder } from './bounds.ts';
import { duplicateNumbers } from './duplicate-numbers.ts';
import type { Validation } from './rule.ts';
import { statedTotals } from './stated-totals.ts';

const RULES = [statedTotals, areas, boundsInOrder, areasWithinBounds, duplicateNumbers, adjacencyConflicts];

export const validate: Validation = (model, findings, totals) => {
  for (const rule of RULES) rule(model, findings, totals);
};
