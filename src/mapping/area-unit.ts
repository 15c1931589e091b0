import type { Findings } from '../findings/findings.ts';
import { columnIndex } from '../support/address.ts';
import { AREA_UNITS, type AreaUnit, type Unit } from '../support/units.ts';
import { parseAmount } from '../values/amount.ts';
import { unitInLabel } from '../values/unit-names.ts';
import type { Mapping } from './language/parse-mapping.ts';
import { sourcesIn } from './language/source.ts';
import type { Block } from './layout/blocks.ts';
import { placeOfSpot, textOf } from './layout/grid.ts';
import { scenarioNames, sourcesOf, wantedKey } from './layout/wanted.ts';

const SYSTEMS: Record<Unit, AreaUnit> = {
  m2: 'm2',
  ha: 'm2',
  m: 'm2',
  cm: 'm2',
  mm: 'm2',
  ft2: 'ft2',
  acre: 'ft2',
  ft: 'ft2',
  in: 'ft2',
};

/** A unit is looked for in this many cells of a column. */
const SEARCHED_ROWS = 500;

/** The program's unit: the mapping's, else the first that a field, a header or a cell of an area column names. */
export function areaUnitOf(mapping: Mapping, blocks: Block[], findings: Findings): AreaUnit {
  const stated = mapping.units?.area ?? mapping.units?.length;
  if (stated) return SYSTEMS[stated];

  const columns = blocks.flatMap((block) =>
    (['unitArea', 'totalArea', 'grossArea', 'width', 'length'] as const).flatMap((field) =>
      scenarioNames(mapping).flatMap((scenario) => {
        const scope = field.endsWith('Area') ? scenario : undefined;
        return [...sourcesIn(sourcesOf(block.table, field, scope))].flatMap((source) => {
          const column = source.column
            ? columnIndex(source.column)
            : block.headers[0]?.columns.get(wantedKey(source, scope))?.[0];
          return column === undefined || block.table.holds === 'items' ? [] : { block, source, column };
        });
      }),
    ),
  );
  for (const { block, source, column } of columns) {
    const title = block.headers[0]?.titles[column] ?? '';
    const inCells = (): Unit | undefined =>
      block.grid.filled
        .slice(0, SEARCHED_ROWS)
        .map((index) => parseAmount(textOf(block.grid.row(index)[column]), '.')?.unit)
        .find(Boolean);
    const unit = source.unit ?? unitInLabel(title, 'area') ?? unitInLabel(title, 'length') ?? inCells();
    if (unit) return SYSTEMS[unit];
  }
  const [first] = columns;
  if (first)
    findings.add('unit-assumed', placeOfSpot(first.block.grid.sheet, first.block.headers[0]?.spots[first.column]), {
      unit: 'm²',
    });
  return AREA_UNITS[0];
}
