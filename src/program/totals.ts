import * as z from 'zod';
import { sumBy } from '../support/collections.ts';
import { AREA_UNITS, roundedTotal } from '../support/units.ts';
import type { Model } from './model.ts';
import { quantityOf, unitAreaOf } from './rooms.ts';
import { AREA_BASES } from './schema.ts';

export const totalsSchema = z.object({
  scenario: z.string(),
  areaUnit: z.enum(AREA_UNITS),
  rooms: z.number(),
  roomsWithoutArea: z.number(),
  netArea: z.number().nullable(),
  areaBasis: z.enum(AREA_BASES),
  grossArea: z.number().nullable(),
  adjacencies: z.number(),
  items: z.number(),
});

export type Totals = z.infer<typeof totalsSchema>;

export function totalsOf(model: Model, scenario = model.program.scenario): Totals {
  const { areaUnit, areaBasis, needs, environments } = model.program;
  const lines = model.lines();
  const unknown = lines.filter((line) => unitAreaOf(line, scenario) === undefined);
  const hasArea = unknown.length < lines.length;
  const pairs = needs.flatMap((need) =>
    need.kind === 'adjacency' && need.relation === 'near' ? [need.subject, need.target].sort().join('\n') : [],
  );
  return {
    scenario,
    areaUnit,
    rooms: roundedTotal(model.sum('quantity', scenario)),
    roomsWithoutArea: roundedTotal(sumBy(unknown, (line) => quantityOf(model, line, scenario))),
    netArea: hasArea ? roundedTotal(model.sum('netArea', scenario)) : null,
    areaBasis,
    grossArea: hasArea && model.isGrossed(scenario) ? roundedTotal(model.sum('grossArea', scenario)) : null,
    adjacencies: new Set(pairs).size,
    items: roundedTotal(
      sumBy(environments, (each) => {
        const items = sumBy(model.itemsOf(each), ({ quantity }) => quantity);
        return (
          items && items * (model.isLine(each) ? quantityOf(model, each, scenario) : model.copiesOf(each, scenario))
        );
      }),
    ),
  };
}
