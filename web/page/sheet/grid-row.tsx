// biome-ignore-all lint/a11y/useSemanticElements lint/a11y/useFocusableInteractive: a table cannot be virtualised both ways, and the grid holds the focus for its cells
import { memo, type ReactNode } from 'react';
import { ROW_LEGEND } from '../../../src/report/legend.ts';
import type { CellView, RowView } from '../../engine/view.ts';
import { type Geometry, MARGIN_WIDTH, ROW_HEIGHT } from './geometry.ts';

/** In pixels, for each level. */
const INDENT_WIDTH = 12;

interface RowProps {
  row: RowView;
  geometry: Geometry;
  isSelected: boolean;
  active: number | undefined;
}

export const GridRow: React.NamedExoticComponent<RowProps> = memo(
  ({ row, geometry, isSelected, active }: RowProps): ReactNode => {
    const { index, fate, role, isHidden } = row;
    const isActiveBlank = active !== undefined && !row.cells.some(({ column }) => column === active);
    const blank: CellView[] = isActiveBlank ? [{ column: active, text: '', isNumber: false, reach: active }] : [];
    const background = fate && fate !== 'line' && fate !== 'ignored' ? `#${ROW_LEGEND[fate].colour}` : undefined;
    return (
      <div
        role="row"
        aria-rowindex={index + 2}
        className={`grid-row is-${fate ?? 'blank'}`}
        style={{ top: geometry.top(index), height: ROW_HEIGHT, background }}
      >
        <div
          role="rowheader"
          aria-colindex={1}
          className={`margin ${isSelected ? 'is-selected' : ''}`}
          style={{ width: MARGIN_WIDTH, background: fate && `#${ROW_LEGEND[fate].colour}` }}
        >
          <span className="role">{role}</span>{' '}
          <span title={isHidden ? 'Hidden in the file' : undefined}>{isHidden ? `(${index + 1})` : index + 1}</span>
        </div>
        {[...row.cells, ...blank].map(
          ({ column, text, isNumber, bold, struck, indent = 0, merge, reach, severity }) => {
            const { left, width, height } = geometry.box({
              top: index,
              bottom: merge?.bottom ?? index,
              left: column,
              right: isNumber && !merge ? column : reach,
            });
            const looks = {
              'is-number': isNumber,
              'is-bold': bold,
              'is-struck': struck,
              'is-merged': merge,
              [`has-${severity}`]: severity,
            };
            return (
              <div
                key={column}
                id={column === active ? 'active-cell' : undefined}
                role="gridcell"
                aria-colindex={column + 2}
                aria-colspan={merge && merge.right - merge.left + 1}
                title={text || undefined}
                className={['cell', ...Object.keys(looks).filter((look) => looks[look])].join(' ')}
                style={{
                  left,
                  [merge || isNumber || !text ? 'width' : 'maxWidth']: width,
                  height,
                  textIndent: indent * INDENT_WIDTH,
                }}
              >
                {text}
              </div>
            );
          },
        )}
      </div>
    );
  },
);
