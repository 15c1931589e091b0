import { medianOf } from '../../../support/collections.ts';
import { conceptsIn, isJust } from '../../../values/vocabulary.ts';
import { type Choice, type DoubtKind, type Inquiry, OTHER_COLUMNS } from '../../doubt.ts';
import { moveField, optionalSource, setField } from '../../edits/fields.ts';
import type { AuditedColumn } from '../../evidence/columns.ts';
import { isWhole } from '../../evidence/figures.ts';
import type { RoomTable } from '../../evidence/room-table.ts';

/** The medians up to which whole numbers look like counts of rooms: anywhere, and right beside the areas. */
const SMALL_COUNT = 4;
const LARGE_COUNT = 50;

/** Each row was counted once, although a column looks like a quantity. */
export const countColumn: DoubtKind = {
  name: 'count-column',
  settledAlsoBy: OTHER_COLUMNS,
  find: (inquiry) =>
    inquiry.tables.flatMap((table) => {
      const isCounted = table.maps('quantity') && !(inquiry.isGuessed && table.table.fields.quantity?.[0]?.value);
      const hasBothAreas = table.maps('unitArea') && table.maps('totalArea');
      if (isCounted || hasBothAreas || !table.areaColumn || table.table.distinct) return [];
      const columns = inquiry.open(
        table.otherColumns.filter((column) => mayCount(column, table, inquiry)),
        ({ subject }) => subject,
      );
      const [first] = columns;
      if (!first) return [];
      const isReported = inquiry.findings.has('column-suspect');
      const byStorey = columns.filter((column) => column.says('storey'));
      const sum = { add: byStorey.map((column) => optionalSource(column, { blank: 0 })) };
      return {
        evidence: `Each row was counted as one room, although ${first.called} could be a quantity.`,
        likely:
          byStorey.length > 1
            ? {
                choice: 'storeys',
                evidence: `The sum of ${first.called} and the other storeys was taken for the quantity.`,
              }
            : undefined,
        question: 'Is it?',
        place: first.place,
        subjects: columns.map(({ subject }) => subject),
        reportedAs: isReported ? 'column-suspect' : undefined,
        choices: [
          {
            id: 'no',
            text: 'No, each row is one room',
            edits: isReported ? [setField(table, 'quantity', { value: 1 })] : [],
          },
          ...(byStorey.length > 1 ? countingBy(table, 'storeys', 'The columns of the storeys add up to it', sum) : []),
          ...columns.flatMap((column, at) =>
            countingBy(
              table,
              at === 0 ? 'yes' : column.letters.toLowerCase(),
              `${column.called} is`,
              optionalSource(column, { blank: 1 }),
            ),
          ),
        ],
      };
    }),
};

function countingBy(table: RoomTable, id: string, text: string, source: unknown): Choice[] {
  const count = setField(table, 'quantity', source);
  const isEach = table.maps('unitArea');
  return [
    {
      id,
      text: `${text}, and the area is that of one room`,
      edits: [count, ...(isEach ? [] : moveField(table, 'totalArea', 'unitArea'))],
    },
    {
      id: `${id}-all`,
      text: `${text}, and the area is that of all`,
      edits: [count, ...(isEach ? moveField(table, 'unitArea', 'totalArea') : [])],
    },
  ];
}

/** A shorter word that the lexicon lacks may be an abbreviation of "quantity". */
const SHORTEST_NOUN = 4;

function mayCount(column: AuditedColumn, table: RoomTable, { mapping, totalsOfSheet }: Inquiry): boolean {
  if (
    !column.isNumeric ||
    !isWhole(column) ||
    column.says('people', 'height', 'other', 'area', 'near', 'item', 'repeats')
  )
    return false;
  if (isJust(column.title, 'quantity')) return true;
  // A header with words of its own, such as "Lamps" or "Window 1 Qty", says what it counts.
  const countsSomething = column.title
    .split(/[^\p{L}]+/u)
    .some((word) => word.length >= SHORTEST_NOUN && conceptsIn(word).size === 0);
  const namesWhatItCounts = countsSomething && /[\d\s]/.test(column.title) && !column.says('storey');
  if (!mapping.drafted || column.says('surface') || namesWhatItCounts) return false;
  const { values } = column;
  // One column names the storey, and a column for each storey counts its rooms.
  if (column.says('storey') && table.otherColumns.filter((each) => each.says('storey') && each.isNumeric).length < 2)
    return false;
  const isSmall = medianOf(values) <= SMALL_COUNT && new Set(values).size < values.length;
  const isUnexplained =
    column.concepts.size === 0 &&
    Math.abs(column.index - (table.areaColumn?.index ?? 0)) === 1 &&
    medianOf(values) <= LARGE_COUNT &&
    !values.every((value, at) => at === 0 || value > (values[at - 1] ?? 0));
  if (column.says('quantity') || (isSmall && isUnexplained)) return true;
  // Weaker signs are enough where no total confirms the areas.
  return (isSmall || isUnexplained) && !totalsOfSheet.coverAll(table.lines);
}
