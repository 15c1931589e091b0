import { areVersions } from '../../audit/evidence/sheets.ts';
import { groupBy, maxBy, sumBy } from '../../support/collections.ts';
import { fold } from '../../support/text.ts';
import { mentions } from '../../values/vocabulary.ts';
import { SAMPLED_ROWS, shareOf } from '../evidence/frame.ts';
import { type Features, scoreOf, THRESHOLDS } from '../weights.ts';
import { areaColumnOf, figureColumns } from './figures.ts';
import { asSummary, type SummaryTable } from './summaries.ts';
import type { ProposedTable, Readings } from './tables.ts';
import { asSheet, withoutVersions } from './versions.ts';

/** Which of a workbook's tables make up the program, and how each is read. */
export interface Plan {
  tables: ProposedTable[];
  /** It is read beside them, for its totals and its grossing. */
  summary?: ProposedTable;
  features: Features;
  score: number;
}

/** Tables that are read from the same columns are a family. Plans are made of this many families at most. */
const MOST_FAMILIES = 3;
/** The best family is also tried in other readings, up to this many in all. */
const MOST_VARIANTS = 6;

/** Tables that are read from the same columns. */
const signatureOf = ({ labels, figures, frame }: ProposedTable): string =>
  [
    frame.layout,
    ...[labels.name, figures.quantity, figures.unitArea, figures.totalArea].map((column) =>
      fold(column?.heads.at(-1)?.text ?? `${column?.index}`),
    ),
  ].join();

/** The same columns, read by the same strategy. */
const variantOf = (table: ProposedTable): string => `${signatureOf(table)} ${Object.values(table.parse.strategy)}`;

/** Of two summaries that cover as many tables, the one with more lines is taken. */
const WEIGHT_OF_LINE = 1 / 100;

/** Every way to put the tables together, the likeliest first. */
export function proposePlans(found: Readings[]): Plan[] {
  const all = aligned(found);
  const tables = all.map(([best]) => best);
  const summaries = tables.flatMap((table) =>
    table.netArea > 0 && tables.length > 1 ? (asSummary(table, tables) ?? []) : [],
  );
  const summary = maxBy(summaries, ({ sources }) => new Set(sources).size + sources.length * WEIGHT_OF_LINE);
  const restates = (table: ProposedTable): boolean =>
    summaries.some((each) => each.table === table) && !summary?.sources.includes(table);
  const readingsOf = new Map(all.map((readings) => [readings[0], readings]));

  const families = [...groupBy(tables, (table) => `${signatureOf(table)} ${restates(table)}`).values()].map((family) =>
    withoutVersions(family, summary),
  );
  const bases = families
    .map((family) =>
      family.some((table) => summary?.sources.includes(table))
        ? tables.filter((table) => family.includes(table) || summary?.sources.includes(table))
        : family,
    )
    .filter((family, at, others) => others.findIndex((other) => other[0] === family[0]) === at)
    .map((own) => ({
      own,
      features: {
        restatesOthers: own.some((table) => restates(table) || isLookedUp(table, tables)),
        summarized: !!summary && shareOf(summary.sources, (table) => table && own.includes(table)),
      },
    }))
    .sort((a, b) => planOf(b.own, b.features).score - planOf(a.own, a.features).score)
    .slice(0, MOST_FAMILIES);

  const plans = bases.flatMap(({ own, features }, rank) => {
    const others =
      features.summarized === 1
        ? []
        : tables.filter((table) => !own.includes(table) && !restates(table) && addsRooms(table, own));
    const isOnOwnSheet = others.every(({ frame }) => own.some((table) => table.frame.grid.sheet === frame.grid.sheet));
    const alone = { ...features, roomsLeftOut: others.length > 0 };
    const variants = (readingsOf.get(maxBy(own, ({ lines }) => lines.length) as ProposedTable) ?? []).slice(
      1,
      rank === 0 ? MOST_VARIANTS : 1,
    );
    const inVariant = (variant: ProposedTable): ProposedTable[] =>
      own.map(
        (table) =>
          readingsOf.get(table)?.find((each) => variantOf(each) === variantOf(variant)) ??
          readingsOf.get(table)?.find((each) => signatureOf(each) === signatureOf(variant)) ??
          table,
      );
    return [
      planOf(own, alone),
      ...(summary && isReadable(summary, own)
        ? [{ ...planOf(own, { ...alone, summaryRead: true }), summary: summary.table }]
        : []),
      ...(others.length > 0
        ? [
            planOf(
              tables.filter((table) => own.includes(table) || others.includes(table)),
              { ...features, otherLayoutAdded: !isOnOwnSheet },
              own,
            ),
          ]
        : []),
      ...variants.map((variant) => planOf(inVariant(variant), alone)),
    ];
  });
  return plans.filter(({ score }) => score >= THRESHOLDS.program).sort((a, b) => b.score - a.score);
}

/** The features of several tables are their mean, weighed by the lines of each. `judged` are those that speak for it. */
function planOf(tables: ProposedTable[], own: Features, judged = tables): Plan {
  const lines = sumBy(judged, (table) => table.lines.length);
  const features: Features = {};
  for (const table of judged) {
    for (const [sign, value] of Object.entries(table.features) as [keyof Features, number][]) {
      features[sign] = Number(features[sign] ?? 0) + (Number(value ?? 0) * table.lines.length) / lines;
    }
  }
  const size = Math.log2(
    Math.min(
      SAMPLED_ROWS,
      sumBy(tables, (table) => table.lines.length),
    ),
  );
  Object.assign(features, own, { size });
  return { tables, features, score: scoreOf(features) };
}

/** A sheet too small to prove its columns is read like the others with the same header. */
function aligned(found: Readings[]): Readings[] {
  const headerOf = ([{ columns }]: Readings): string =>
    columns.map(({ heading, title }) => `${heading} ${title}`).join();
  const alike = groupBy(found, headerOf);
  const best = new Map(
    [...alike].map(([header, group]) => {
      const totalOf = (signature: string): number =>
        sumBy(group, (readings) => readings.find((table) => signatureOf(table) === signature)?.score);
      return [header, maxBy(new Set(group.map(([table]) => signatureOf(table))), totalOf)];
    }),
  );
  return found.map((readings) => {
    const first = readings.find((table) => signatureOf(table) === best.get(headerOf(readings))) ?? readings[0];
    return [first, ...readings.filter((table) => table !== first)];
  });
}

/** It is a register of standards or departments, in which one of the others looks its keys up. */
const isLookedUp = ({ frame }: ProposedTable, others: ProposedTable[]): boolean =>
  others.some(({ figures, labels }) =>
    [figures.unitArea, ...labels.department].some((column) => column?.derivation?.sheet === frame.grid.sheet.name),
  );

/** A table with this share of the same names lists the same rooms again. */
const MOST_SHARED_NAMES = 0.5;

/** A table in another layout that surely lists rooms, and other ones than those that are read. */
function addsRooms(table: ProposedTable, own: ProposedTable[]): boolean {
  const { features, figures, score, netArea } = table;
  const names = new Set(own.flatMap(({ lines }) => lines.slice(0, SAMPLED_ROWS).map(({ label }) => fold(label))));
  const isAlike = own.some(
    (other) =>
      figureColumns(other.figures).length > 1 === figureColumns(figures).length > 1 ||
      other.frame.grid.sheet === table.frame.grid.sheet,
  );
  const isOfOtherAreas = features.existing || features.guideline || features.gross;
  const isOfSurfaces = features.ofSurface || Number(features.namesSurfaces) > THRESHOLDS.knownSurfaces;
  const isAside = features.sheetStandsAside || features.hiddenSheet || isOfOtherAreas || isOfSurfaces;
  const isStrong =
    netArea > 0 && score >= THRESHOLDS.strongTable && Number(features.namesRooms) > THRESHOLDS.knownRooms;
  const isVersion = own.some(
    (other) => other.frame.grid.sheet !== table.frame.grid.sheet && areVersions(asSheet(table), asSheet(other)),
  );
  if (!isStrong || !isAlike || isAside || isVersion || isLookedUp(table, own)) return false;
  const hasOtherRooms = shareOf(table.lines, ({ label }) => names.has(fold(label))) < MOST_SHARED_NAMES;
  return hasOtherRooms && own.every((other) => other.netArea > 0);
}

/** A summary that is further from its sheets than this share holds other figures than their net areas. */
const MOST_DRIFT = 0.1;

/** A summary can be read beside the sheets if it names each of them, with its net area. */
function isReadable({ table }: SummaryTable, own: ProposedTable[]): boolean {
  const byName = new Map(own.map((each) => [fold(each.frame.grid.sheet.name), each]));
  const fits = table.lines.every(
    ({ label, area = 0 }) => Math.abs((byName.get(fold(label))?.netArea ?? Infinity) - area) < area * MOST_DRIFT,
  );
  const isPlain =
    !table.figures.quantity &&
    !!areaColumnOf(table.figures) &&
    !table.parse.verdicts.some((verdict) => verdict?.role === 'heading');
  const areDepartments = own.every(
    ({ scenarios, frame }) => scenarios.length === 0 && !mentions(frame.grid.sheet.name, 'storey'),
  );
  return fits && isPlain && areDepartments && own.length > 1 && table.lines.length === own.length;
}
