import type { DoubtKind } from './doubt.ts';
import { areaColumn } from './doubts/columns/area-column.ts';
import { areaSource } from './doubts/columns/area-source.ts';
import { countColumn } from './doubts/columns/count-column.ts';
import { eachOrAll } from './doubts/columns/each-or-all.ts';
import { groupBlank } from './doubts/columns/group-blank.ts';
import { groupingColumn } from './doubts/columns/grouping-column.ts';
import { multiplier } from './doubts/columns/multiplier.ts';
import { nameColumn } from './doubts/columns/name-column.ts';
import { numberColumn } from './doubts/columns/number-column.ts';
import { quantityColumn } from './doubts/columns/quantity-column.ts';
import { quantityMeaning } from './doubts/columns/quantity-meaning.ts';
import { repeatedHeader } from './doubts/columns/repeated-header.ts';
import { scenario } from './doubts/columns/scenario.ts';
import { share } from './doubts/columns/share.ts';
import { totalsDiffer } from './doubts/columns/totals-differ.ts';
import { belowTotal } from './doubts/rows/below-total.ts';
import { blockAside } from './doubts/rows/block-aside.ts';
import { countInHeading } from './doubts/rows/count-in-heading.ts';
import { countInName } from './doubts/rows/count-in-name.ts';
import { dropped } from './doubts/rows/dropped.ts';
import { headerSwallowed } from './doubts/rows/header-swallowed.ts';
import { headingOrRoom } from './doubts/rows/heading-or-room.ts';
import { land } from './doubts/rows/land.ts';
import { listedTwice } from './doubts/rows/listed-twice.ts';
import { multipleOfTotal } from './doubts/rows/multiple-of-total.ts';
import { noFigures } from './doubts/rows/no-figures.ts';
import { options } from './doubts/rows/options.ts';
import { outdoors } from './doubts/rows/outdoors.ts';
import { recap } from './doubts/rows/recap.ts';
import { rowsLeftOut } from './doubts/rows/rows-left-out.ts';
import { setIn } from './doubts/rows/set-in.ts';
import { storeyRange } from './doubts/rows/storey-range.ts';
import { struck } from './doubts/rows/struck.ts';
import { sumByChance } from './doubts/rows/sum-by-chance.ts';
import { sumOfNeighbours } from './doubts/rows/sum-of-neighbours.ts';
import { thereof } from './doubts/rows/thereof.ts';
import { totalBlank } from './doubts/rows/total-blank.ts';
import { totalOrRoom } from './doubts/rows/total-or-room.ts';
import { unnamedCounted, unnamedLeftOut } from './doubts/rows/unnamed.ts';
import { grossingElsewhere } from './doubts/sheets/grossing-elsewhere.ts';
import { reading } from './doubts/sheets/reading.ts';
import { sheetAside } from './doubts/sheets/sheet-aside.ts';
import { sheetChoice } from './doubts/sheets/sheet-choice.ts';
import { sheetHidden } from './doubts/sheets/sheet-hidden.ts';
import { sheetSummary } from './doubts/sheets/sheet-summary.ts';
import { sheetUnread } from './doubts/sheets/sheet-unread.ts';
import { sheetVersions } from './doubts/sheets/sheet-versions.ts';
import { sheetsAdded } from './doubts/sheets/sheets-added.ts';
import { tableUnread } from './doubts/sheets/table-unread.ts';
import { tablesAdded } from './doubts/sheets/tables-added.ts';
import { decimalMark } from './doubts/values/decimal-mark.ts';
import { encoding } from './doubts/values/encoding.ts';
import { headerUnit } from './doubts/values/header-unit.ts';
import { quantityBlank } from './doubts/values/quantity-blank.ts';
import { range } from './doubts/values/range.ts';
import { rowUnit } from './doubts/values/row-unit.ts';
import { sheetUnit } from './doubts/values/sheet-unit.ts';
import { thousands } from './doubts/values/thousands.ts';
import { unit } from './doubts/values/unit.ts';

/** Answers are applied in this order: how text is decoded, which sheets are read, which columns, in what unit, and then which rows. */
export const DOUBT_KINDS: DoubtKind[] = [
  encoding,
  reading,
  sheetChoice,
  sheetHidden,
  sheetSummary,
  sheetVersions,
  sheetAside,
  sheetUnread,
  sheetsAdded,
  tablesAdded,
  tableUnread,
  repeatedHeader,
  areaSource,
  areaColumn,
  scenario,
  quantityColumn,
  quantityMeaning,
  countColumn,
  eachOrAll,
  multiplier,
  share,
  totalsDiffer,
  nameColumn,
  numberColumn,
  groupingColumn,
  groupBlank,
  unit,
  headerUnit,
  sheetUnit,
  rowUnit,
  thousands,
  decimalMark,
  range,
  quantityBlank,
  headerSwallowed,
  options,
  blockAside,
  dropped,
  struck,
  recap,
  totalOrRoom,
  totalBlank,
  multipleOfTotal,
  sumOfNeighbours,
  sumByChance,
  belowTotal,
  rowsLeftOut,
  thereof,
  setIn,
  land,
  outdoors,
  listedTwice,
  countInHeading,
  countInName,
  storeyRange,
  noFigures,
  headingOrRoom,
  unnamedCounted,
  unnamedLeftOut,
  grossingElsewhere,
];
