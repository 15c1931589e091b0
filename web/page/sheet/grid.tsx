// biome-ignore-all lint/a11y/useSemanticElements lint/a11y/useFocusableInteractive: a table cannot be virtualised both ways, and the grid holds the focus for its cells

import {
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { columnLetters, overlaps, type Position, type Range } from '../../../src/support/address.ts';
import { integers } from '../../../src/support/collections.ts';
import { useEngine } from '../state/hooks.ts';
import { type Geometry, HEAD_HEIGHT, MARGIN_WIDTH, rangeOf, type Selection } from './geometry.ts';
import { GridRow } from './grid-row.tsx';

interface Props {
  sheet: number;
  name: string;
  geometry: Geometry;
  selection: Selection;
  /** The cell to scroll to, whenever this is another object. */
  target: Position;
  lit: Range[];
  columnRoles: Record<number, string>;
  onSelect(selection: Selection): void;
}

/** The window moves in steps of this many rows and columns, and reaches a step past what is seen. */
const [ROW_STEP, COLUMN_STEP] = [12, 4];
/** The rows that Page Up and Page Down move by. */
const PAGE = 20;

const MOVES: Partial<Record<string, [rows: number, columns: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-PAGE, 0],
  PageDown: [PAGE, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

function windowOf({ scrollLeft, scrollTop, clientWidth, clientHeight }: HTMLElement, geometry: Geometry): Range {
  const [first, last] = [
    geometry.at(scrollLeft, scrollTop),
    geometry.at(scrollLeft + clientWidth, scrollTop + clientHeight),
  ];
  const stepped = ({ row, column }: Position, by: number): Position =>
    geometry.within({
      row: (Math.floor(row / ROW_STEP) + by) * ROW_STEP,
      column: (Math.floor(column / COLUMN_STEP) + by) * COLUMN_STEP,
    });
  const [from, to] = [stepped(first, -1), stepped(last, 2)];
  return { top: from.row, left: from.column, bottom: to.row, right: to.column };
}

export function SheetGrid({ sheet, name, geometry, selection, target, lit, columnRoles, onSelect }: Props): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const [window, setWindow] = useState<Range>({ top: 0, left: 0, bottom: 0, right: 0 });
  const key = JSON.stringify(window);
  const shown = useEngine(key, async (session) => ({ window, rows: await session.rows(sheet, window) }));
  const measure = (): void => {
    const next = scroller.current && windowOf(scroller.current, geometry);
    if (next) setWindow((last) => (JSON.stringify(last) === JSON.stringify(next) ? last : next));
  };
  useEffect(() => {
    const observer = new ResizeObserver(measure);
    if (scroller.current) observer.observe(scroller.current);
    return () => observer.disconnect();
  });
  // biome-ignore lint/correctness/useExhaustiveDependencies: only a new target scrolls, and a new reading does not
  useLayoutEffect(() => reveal(scroller.current, geometry, target, true), [target]);

  const onPointer = (event: PointerEvent<HTMLDivElement>): void => {
    const isDragging = event.type === 'pointermove' && event.pointerType === 'mouse' && event.buttons === 1;
    const element = event.currentTarget;
    const { left, top } = element.getBoundingClientRect();
    const [x, y] = [event.clientX - left, event.clientY - top];
    const isOnScrollBar = x >= element.clientWidth || y >= element.clientHeight;
    const startsSelection = event.type === 'pointerdown' && !isOnScrollBar;
    const extendsSelection = isDragging && element.hasPointerCapture(event.pointerId);
    if (!startsSelection && !extendsSelection) return;
    if (event.pointerType === 'mouse') element.setPointerCapture(event.pointerId);
    const hit = geometry.at(x + element.scrollLeft, y + element.scrollTop);
    // A margin picks its row or its column, and the selection stays where it is in the other direction.
    const focus = {
      row: y < HEAD_HEIGHT && !isDragging ? selection.focus.row : hit.row,
      column: x < MARGIN_WIDTH && !isDragging ? selection.focus.column : hit.column,
    };
    if (isDragging && focus.row === selection.focus.row && focus.column === selection.focus.column) return;
    if (isDragging) reveal(element, geometry, focus);
    onSelect({ anchor: isDragging || event.shiftKey ? selection.anchor : focus, focus });
  };
  const onKey = (event: KeyboardEvent<HTMLDivElement>): void => {
    const [rows, columns] = MOVES[event.key] ?? [];
    if (rows === undefined || columns === undefined) return;
    event.preventDefault();
    const leap = event.ctrlKey || event.metaKey ? geometry.rows + geometry.columns : 1;
    const focus = geometry.within({
      row: selection.focus.row + rows * leap,
      column: selection.focus.column + columns * leap,
    });
    reveal(event.currentTarget, geometry, focus);
    onSelect({ anchor: event.shiftKey ? selection.anchor : focus, focus });
  };

  const range = rangeOf(selection);
  const { row: activeRow, column: activeColumn } = selection.focus;
  const width = geometry.left(geometry.columns);
  const columns = integers(window.left, window.right);
  return (
    <div
      ref={scroller}
      className="grid"
      role="grid"
      tabIndex={0}
      aria-label={`The sheet ${name}`}
      aria-readonly
      aria-rowcount={geometry.rows + 1}
      aria-colcount={geometry.columns + 1}
      aria-activedescendant={shown?.rows.some(({ index }) => index === activeRow) ? 'active-cell' : undefined}
      onScroll={measure}
      onPointerDown={onPointer}
      onPointerMove={onPointer}
      onKeyDown={onKey}
    >
      <div role="rowgroup" className="grid-body" style={{ width, height: geometry.top(geometry.rows) }}>
        <div role="row" aria-rowindex={1} className="grid-head" style={{ height: HEAD_HEIGHT }}>
          <div role="columnheader" aria-colindex={1} className="margin" style={{ width: MARGIN_WIDTH }}>
            <span className="role">Read as</span>
          </div>
          {columns.map((column) => (
            <div
              key={column}
              role="columnheader"
              aria-colindex={column + 2}
              title={columnRoles[column]}
              className={`column-head ${columnRoles[column] ? 'has-role' : ''} ${column >= range.left && column <= range.right ? 'is-selected' : ''}`}
              style={{ left: geometry.left(column), width: geometry.left(column + 1) - geometry.left(column) }}
            >
              <span>{columnLetters(column)}</span> <span className="role">{columnRoles[column]}</span>
            </div>
          ))}
        </div>
        {shown?.rows.map((row) => (
          <GridRow
            key={row.index}
            row={row}
            geometry={geometry}
            isSelected={row.index >= range.top && row.index <= range.bottom}
            active={row.index === activeRow ? activeColumn : undefined}
          />
        ))}
        <div aria-hidden className="overlay">
          {columns.map((column) => (
            <div
              key={column}
              className="rule"
              style={{ ...geometry.box({ ...window, left: column, right: column }) }}
            />
          ))}
          {lit.map(
            (cells, at) =>
              // biome-ignore lint/suspicious/noArrayIndexKey: they have no state
              overlaps(cells, window) && <div key={at} className="lit" style={geometry.box(cells)} />,
          )}
          <div className="selected" style={geometry.box(range)} />
        </div>
      </div>
    </div>
  );
}

const SHARE_ABOVE_JUMP = 1 / 3;

/** Scrolls as little as shows the cell. After a jump it stands in the upper part, with its surroundings. */
function reveal(element: HTMLElement | null, geometry: Geometry, { row, column }: Position, isJump = false): void {
  if (!element) return;
  const { top, left, width, height } = geometry.box({ top: row, bottom: row, left: column, right: column });
  const { scrollTop, scrollLeft, clientHeight, clientWidth } = element;
  const y = Math.min(top - HEAD_HEIGHT, Math.max(scrollTop, top + height - clientHeight));
  const x = Math.min(left - MARGIN_WIDTH, Math.max(scrollLeft, left + width - clientWidth));
  element.scrollTo(x, isJump && y !== scrollTop ? top - clientHeight * SHARE_ABOVE_JUMP : y);
}
