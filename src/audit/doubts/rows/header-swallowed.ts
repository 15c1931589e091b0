import { amountOf, ownSpots, placeOfSpot, textOf } from '../../../mapping/layout/grid.ts';
import { type DoubtKind, isOpen } from '../../doubt.ts';
import { called } from '../../wording.ts';

/** The last row of a header of several rows reads like a heading or a room. */
export const headerSwallowed: DoubtKind = {
  name: 'header-swallowed',
  find: (inquiry) =>
    inquiry.tables.flatMap((table) => {
      const height = table.table.headerRows ?? 0;
      const [name, area] = [table.columnOf('name'), table.areaColumn];
      if (!name || !area || height < 2 || !inquiry.isDrafted) return [];
      const { block, header, sheet } = name.band;
      const spots = block.grid.row(header.bottom);
      const lead = ownSpots(spots).find(({ column }) => column === name.index);
      const isContent = ownSpots(spots).length === 1 || !!amountOf(spots[area.index]);
      if (!lead || amountOf(lead) || !isContent || !isOpen(inquiry, textOf(lead))) return [];
      return {
        evidence: `The row with ${called(textOf(lead))} was read as a part of the header.`,
        question: 'Is it?',
        place: placeOfSpot(sheet, lead),
        subjects: [textOf(lead)],
        choices: [
          { id: 'header', text: 'Yes' },
          {
            id: 'row',
            text: 'No, the list starts with it',
            edits: [{ set: ['tables', table.index, 'headerRows'], to: height - 1 }],
          },
        ],
      };
    }),
};
