import { fileOf } from './scramble/formats.ts';
import { pagesOf } from './scramble/pages.ts';
import { type Plan, reconciled } from './scramble/plan.ts';
import { departmentsOf, sumOf } from './scramble/programs.ts';

export { type Plan, scrambled } from './scramble/plan.ts';

export interface Rendering {
  name: string;
  bytes: Buffer;
  totals: { rooms: number; netArea: number; areaUnit: Plan['areaUnit'] };
  /** The room name of each line, in the file's order. */
  names: string[];
  /** The departments, in the file's order. */
  groups: string[];
}

/** The file of a plan, and what it truly holds. A plan that was changed by hand is made readable first. */
export async function render(wanted: Plan): Promise<Rendering> {
  const plan = reconciled(wanted);
  const departments = departmentsOf(plan);
  const lines = departments.flatMap((department) => department.lines);
  return {
    ...(await fileOf(plan, pagesOf(plan, departments))),
    totals: { rooms: sumOf(lines, 'quantity'), netArea: sumOf(lines, 'total'), areaUnit: plan.areaUnit },
    names: lines.map((line) => line.room),
    groups: departments.map((department) => department.name),
  };
}
