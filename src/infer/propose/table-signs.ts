import { maxBy } from '../../support/collections.ts';
import { fold } from '../../support/text.ts';
import { roomKindOf } from '../../values/room-kinds.ts';
import { isJust, mentions } from '../../values/vocabulary.ts';
import type { Column } from '../evidence/column.ts';
import { type Frame, hasHeader, mostOf, SAMPLED_ROWS, shareOf } from '../evidence/frame.ts';
import type { RowFacts } from '../evidence/row.ts';
import { type Features, THRESHOLDS } from '../weights.ts';
import { areaColumnOf, type FigureColumns } from './figures.ts';
import type { Labels } from './labels.ts';

// What speaks for and against a table being a list of rooms.

const HABITABLE_ROOMS = /rooms?\b|zimmer|pi[eè]ces|kamers|habitaci|quartos|vani|\brum\b/i;

/** Without areas, more of the names than usual must be known kinds of room. */
const KNOWN_ROOMS_WITHOUT_AREAS = 0.4;

/** Fewer names show nothing about a list. */
const FEWEST_NAMES = 4;

/** What the labels say about the figures. Without areas, a table must plainly be a list of rooms. */
export function withLabels(
  figures: FigureColumns,
  { name, number, repeats, storey }: Labels,
  isMatrix: boolean,
): FigureColumns | undefined {
  const { quantity, features } = figures;
  if (!areaColumnOf(figures)) {
    const isOfRooms =
      shareOf(name.texts, roomKindOf) > KNOWN_ROOMS_WITHOUT_AREAS || /room|space|raum|local|ruimte/i.test(name.title);
    const isList = name.says('name') && isOfRooms && (!!number || !!quantity || name.texts.length >= FEWEST_NAMES);
    // Where a room has a row for each of its items, the quantities count the items.
    return isMatrix || isList
      ? {
          ...figures,
          quantity: repeats ? undefined : quantity,
          features: { ...features, areaWord: isMatrix, namesOnly: !isMatrix && !number && !quantity && !storey },
        }
      : undefined;
  }
  // In a list of flats, "Number of rooms" is the size of one flat.
  const isOfFlats = name.says('dwelling') && !name.says('name');
  const isSize = !!quantity && isOfFlats && HABITABLE_ROOMS.test(quantity.title) && !features.productHolds;
  return isSize ? { ...figures, features: { ...features, countsOtherThings: true } } : figures;
}

/** A cell that only says "Wall" or "Ceiling" is shorter than this. */
const LONGEST_SURFACE = 12;

export function signsOfTable(frame: Frame, { name }: Labels, lines: RowFacts[], columns: Column[]): Features {
  const names = lines.slice(0, SAMPLED_ROWS).map(({ label }) => label);
  const { sheet } = frame.grid;
  const isAside = (['copy', 'reference', 'existing', 'surface', 'item', 'guideline'] as const).some((word) =>
    mentions(sheet.name, word),
  );
  const commonest = maxBy(new Set(names), (text) =>
    names.length >= FEWEST_NAMES ? names.filter((each) => each === text).length : 0,
  );
  return {
    nameWord: name.says('name', 'dwelling'),
    namesRooms: shareOf(names, roomKindOf),
    namesSurfaces: Math.max(
      shareOf(names, isSurface),
      ...columns
        .filter(({ isNumeric, texts }) => !isNumeric && texts.length >= names.length)
        .map(({ texts }) => shareOf(texts, (text) => text.length < LONGEST_SURFACE && isJust(text, 'surface'))),
    ),
    namesRepeat: mostOf(names, (text) => text === commonest) && new Set(names.map(fold)).size < names.length,
    listsItems: name.says('item') && shareOf(names, roomKindOf) < THRESHOLDS.knownRooms,
    noHeader: !hasHeader(frame),
    rearranged: frame.layout !== 'rows',
    size: Math.log2(Math.min(lines.length, SAMPLED_ROWS)),
    sheetSaysProgram: !sheet.unnamed && !isAside && (mentions(sheet.name, 'program') || mentions(sheet.name, 'name')),
    sheetStandsAside: !sheet.unnamed && isAside,
    hiddenSheet: sheet.hidden,
  };
}

const isSurface = (name: string): boolean => mentions(name, 'surface') && !roomKindOf(name.split(/[ _]/).at(-1) ?? '');
