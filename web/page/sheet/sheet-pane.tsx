import { type ReactNode, useMemo, useState } from 'react';
import { type Position, parseRange, RANGE_FORM } from '../../../src/support/address.ts';
import type { Cells, SheetView, View } from '../../engine/view.ts';
import { useEngine } from '../state/hooks.ts';
import { Tabs } from '../tabs.tsx';
import { Geometry, rangeOf, type Selection } from './geometry.ts';
import { SheetGrid } from './grid.tsx';
import { Inspector } from './inspector.tsx';

interface Props {
  view: View;
  lit: { cells: Cells[] };
  onPoint(): void;
}

interface Spot {
  sheet: number;
  selection: Selection;
  target: Position;
}

const spotAt = (sheet: number, cell: Position): Spot => ({
  sheet,
  selection: { anchor: cell, focus: cell },
  target: cell,
});

const startOf = (sheets: SheetView[], sheet: number): Spot =>
  spotAt(sheet, { row: sheets[sheet]?.firstLine ?? 0, column: 0 });

function spotOf([cells]: Cells[], sheets: SheetView[]): Spot | undefined {
  const sheet = sheets.findIndex(({ name }) => name === cells?.sheet);
  return cells && sheet >= 0 ? spotAt(sheet, { row: cells.top, column: cells.left }) : undefined;
}

export function SheetPane({ view, lit, onPoint }: Props): ReactNode {
  const { sheets } = view;
  const withRooms = Math.max(
    0,
    sheets.findIndex(({ firstLine }) => firstLine !== undefined),
  );
  const [spot, setSpot] = useState(() => spotOf(lit.cells, sheets) ?? startOf(sheets, withRooms));
  const [shownFor, setShownFor] = useState(lit);
  if (shownFor !== lit) {
    setShownFor(lit);
    setSpot(spotOf(lit.cells, sheets) ?? spot);
  }
  const sheet = sheets[spot.sheet];
  const geometry = useMemo(() => sheet && new Geometry(sheet), [sheet]);
  const range = rangeOf(spot.selection);
  const key = JSON.stringify([spot.sheet, range]);
  const described = useEngine(key, async (session) => ({ key, selection: await session.selection(spot.sheet, range) }));
  if (!sheet || !geometry) {
    const why = view.totals
      ? 'This file is a stored program, and has no sheets.'
      : 'No sheet of this file could be read.';
    return (
      <section className="sheet-pane is-empty" aria-label="Sheet">
        {why}
      </section>
    );
  }

  const goTo = (address: string): void => {
    if (!address || !RANGE_FORM.test(address)) return;
    const { top, left, bottom, right } = parseRange(address);
    const [anchor, focus] = [
      geometry.within({ row: top, column: left }),
      geometry.within({ row: bottom, column: right }),
    ];
    setSpot({ ...spot, selection: { anchor, focus }, target: anchor });
    document.querySelector<HTMLElement>('#sheet [role=grid]')?.focus();
  };
  const tabs = sheets.map(({ name, use, isHidden }, id) => {
    const note = [isHidden && 'hidden', use !== 'read' && use].filter(Boolean).join(', ');
    return {
      id,
      content: (
        <>
          {name} {note && <small>{note}</small>}
        </>
      ),
    };
  });
  return (
    <section className="sheet-pane" aria-label="Sheet">
      <Inspector
        sheet={spot.sheet}
        isRead={sheet.use === 'read'}
        range={range}
        selection={described?.selection}
        isCurrent={described?.key === key}
        onAddress={goTo}
      />
      <div id="sheet" role="tabpanel" aria-label={sheet.name} className="grid-frame">
        <SheetGrid
          key={spot.sheet}
          {...spot}
          name={sheet.name}
          geometry={geometry}
          lit={lit.cells.filter((cells) => cells.sheet === sheet.name)}
          columnRoles={described?.selection?.columnRoles ?? {}}
          onSelect={(selection) => {
            setSpot({ ...spot, selection });
            onPoint();
          }}
        />
      </div>
      <Tabs
        label="Sheets"
        panel="sheet"
        tabs={tabs}
        chosen={spot.sheet}
        onChoose={(id) => setSpot(startOf(sheets, id))}
      />
    </section>
  );
}
