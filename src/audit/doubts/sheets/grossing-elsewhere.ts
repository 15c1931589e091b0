import { sheetPattern } from '../../../mapping/edit/written-places.ts';
import type { Written } from '../../../mapping/language/parse-mapping.ts';
import { literalPattern } from '../../../mapping/language/pattern.ts';
import { amountOf, ownSpots, placeOfSpot, rowGrid, type Spot, textOf } from '../../../mapping/layout/grid.ts';
import { GROSSING } from '../../../program/grossing.ts';
import { unique } from '../../../support/collections.ts';
import { mentions } from '../../../values/vocabulary.ts';
import type { Sheet } from '../../../workbook/workbook.ts';
import type { DoubtKind, Inquiry } from '../../doubt.ts';
import { called } from '../../wording.ts';

interface GrossingNote {
  sheet: Sheet;
  spot: Spot;
  kind: 'markup' | 'factor';
  source: Written;
}

/** A summary, or the rows above a table, gross the program up, and the draft does not. */
export const grossingElsewhere: DoubtKind = {
  name: 'grossing-elsewhere',
  find(inquiry) {
    const { isGuessed, mapping } = inquiry;
    if (!isGuessed || mapping.project?.markup || mapping.project?.factor) return [];
    const steps = rowsOutside(inquiry).flatMap(({ sheet, spots }) => stepIn(sheet, spots) ?? []);
    const [step] = inquiry.open(steps, ({ spot }) => textOf(spot));
    if (!step) return [];
    const { sheet, spot, kind, source } = step;
    return [
      {
        evidence: `${called(textOf(spot))} stands outside the list of rooms, and was not applied to the gross area.`,
        question: 'Does it apply to the whole program?',
        place: placeOfSpot(sheet, spot),
        subjects: steps.map((each) => textOf(each.spot)),
        choices: [
          { id: 'leave-out', text: 'No, leave it out' },
          { id: 'apply', text: 'Yes, apply it', edits: [{ set: ['project', kind], to: source }] },
        ],
      },
    ];
  },
};

function rowsOutside({ unread, layout, ledger, trace }: Inquiry): { sheet: Sheet; spots: Spot[] }[] {
  const summaries = unread.filter(({ restates, beside }) => restates && !beside).map(({ sheet }) => sheet);
  const isGrossedUp = trace.rows.some(({ fate }) => fate === 'grossing');
  const read = isGrossedUp ? layout.blocks.map(({ grid }) => grid.sheet) : [];
  return unique([...summaries, ...read]).flatMap((sheet) => {
    const grid = rowGrid(sheet);
    const isOutside = (index: number): boolean => ['title', 'unread', undefined].includes(ledger.of(sheet)?.get(index));
    return grid.filled.filter(isOutside).map((index) => ({ sheet, spots: ownSpots(grid.row(index)) }));
  });
}

function stepIn(sheet: Sheet, [spot, next]: Spot[]): GrossingNote | undefined {
  const [label, amount] = [textOf(spot), amountOf(next)];
  if (!spot || !amount || !(mentions(label, 'gross') || mentions(label, 'grossing'))) return undefined;
  const where = { sheet: sheetPattern(sheet), optional: true };
  if (/\d ?%/.test(label)) {
    const find = label.replace(/\d[\d.,]*/g, '*');
    return { sheet, spot, kind: 'markup', source: { find, extract: '/(\\d[\\d.,]* ?%)/', ...where } };
  }
  const kind = amount.suffix === '%' ? 'markup' : 'factor';
  const isRatio = kind === 'markup' || GROSSING.factor.isPlausible(amount.value);
  return isRatio ? { sheet, spot, kind, source: { beside: literalPattern(label), ...where } } : undefined;
}
