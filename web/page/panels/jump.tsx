import type { ReactNode } from 'react';
import { type Place, parseRange } from '../../../src/support/address.ts';
import { usePointing, useWorkbench } from '../state/hooks.ts';

/** A cell's address, which leads to the cell. The sheet is named where the file has several. */
export function Jump({ sheet, cell }: Place): ReactNode {
  const { show } = usePointing();
  const hasSheets = useWorkbench((state) => (state.view?.sheets.length ?? 0) > 1);
  if (sheet === undefined) return null;
  return (
    <button type="button" className="jump" onClick={() => show([{ sheet, ...parseRange(cell ?? 'A1') }])}>
      {hasSheets || !cell ? `${sheet} ` : ''}
      {cell}
    </button>
  );
}
