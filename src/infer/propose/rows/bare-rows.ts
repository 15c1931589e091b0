import { sumBy } from '../../../support/collections.ts';
import { parseAmount } from '../../../values/amount.ts';
import { mentions } from '../../../values/vocabulary.ts';
import { shareOf } from '../../evidence/frame.ts';
import { isBare, isCapitals, type RowFacts } from '../../evidence/row.ts';
import { HEADING, weigh } from '../../weights.ts';
import type { Parse } from './parse.ts';

/** A longer text is a note. */
const LONGEST_HEADING = 80;

/** No more of a text is searched, so that a pattern cannot stall on it. */
const LONGEST_TEXT = 300;

/** Finds the totals that stand inside a text, such as "Net area = 1321.6 m²" and "Grand total: 22". */
export function findTotalsInText(parse: Parse): void {
  const { lines } = parse;
  const [area, count] = [sumBy(lines, (line) => line.area), sumBy(lines, ({ quantity }) => quantity ?? 1)];
  for (const row of parse.rows.filter((each) => !parse.roleOf(each))) {
    const [, words = '', figure = ''] = /^(.*?)[:=] ?(\d[^:=]*)$/.exec(row.label.slice(0, LONGEST_TEXT)) ?? [];
    if (!(['total', 'net', 'gross', 'grossing'] as const).some((concept) => mentions(words, concept))) continue;
    const { value = 0, step = 1 } = parseAmount(figure, '.') ?? {};
    const inText = Math.abs(area - value) <= step / 2 ? 'area' : count === value ? 'quantity' : undefined;
    parse.set(row, inText ? 'total' : 'ignore', { inText });
    if (inText === 'area') for (const line of lines) parse.confirmed.add(line);
  }
}

/** What this share of the rows without figures are like is taken to hold for all of them. */
const USUAL = 0.5;

/** A row without figures is a heading, a note, or a room whose area is not known yet. */
export function sortOutBareRows(parse: Parse): void {
  const { rows, looks } = parse;
  const open = rows.filter((row) => !parse.roleOf(row) && row.label);
  const opensBlock = (row: RowFacts): boolean =>
    row.afterGap || row.at === 0 || !['line', undefined].includes(parse.roleOf(rows[row.at - 1]));
  const isSetOff = (row: RowFacts): boolean => row.bold || !row.isNamed || opensBlock(row) || /:$/.test(row.label);
  const bare = open.filter(isBare);
  const othersAreHeadings = bare[0]?.at === 0 || shareOf(bare, isSetOff) >= USUAL;
  const headingsAreBold = !looks.areBold && shareOf(bare, ({ bold }) => bold) >= USUAL;
  const last = rows.findLastIndex((row) => parse.roleOf(row) === 'line');

  for (const row of open) {
    const isNote =
      /^[(*[]|^(notes?|nb|n\.b\.|source)\b.*[: ]/i.test(row.label) ||
      row.label.length > LONGEST_HEADING ||
      /( \S+){4}[.!]$/.test(row.label);
    const odds = weigh(HEADING, {
      always: true,
      linesAreCounted: looks.areCounted,
      boldAmongPlain: row.bold && !looks.areBold,
      plainAmongBoldHeadings: headingsAreBold && !row.bold && row.isNamed && !opensBlock(row),
      unnamed: !row.isNamed,
      opensBlock: opensBlock(row) && isBare(row),
      endsInColon: /:$/.test(row.label),
      capitalsAmongPlain: isCapitals(row) && !looks.areCapitals,
      lacksNumber: looks.areNumbered && !row.number,
      numberedLikeLines:
        looks.areNumbered &&
        row.isNamed &&
        row.number.length >= (rows[row.at + 1]?.number.length || Infinity) &&
        !/[.]0+$|00$/.test(row.number),
      hasOtherCells: !isBare(row),
      othersAreHeadings: othersAreHeadings && isBare(row),
    });
    const isTotal = mentions(row.label, 'total') && odds > 0 && !rows[row.at + 1]?.area;
    const isAfterTheEnd = row.at > last && last >= 0 && parse.roleOf(rows[row.at - 1]) !== 'line';
    const isLoneNote = isNote && (isBare(row) || looks.areCounted);
    if (isTotal || isAfterTheEnd || row.isUpperHeader || isLoneNote) parse.set(row, 'ignore');
    else if (odds <= 0) parse.set(row, 'line');
    else parse.set(row, row.at > last ? 'ignore' : 'heading');
  }
}

/** Headings that look alike are of one level, and a look that directly follows another lies inside it. */
export function levelHeadings(parse: Parse): void {
  const { rows, verdicts } = parse;
  const headings = rows.filter((row) => parse.roleOf(row) === 'heading');
  const hasSums = headings.some(({ stated }) => stated);
  const lookOf = ({ bold, lead, indent, label }: RowFacts): string =>
    [bold, lead?.column, indent, label === label.toUpperCase()].join();
  const levels = new Map<string, number>();
  for (const row of headings) {
    const [above, below, verdict] = [rows[row.at - 1], rows[row.at + 1], verdicts[row.at]];
    if (!verdict) continue;
    const outer =
      above && parse.roleOf(above) === 'heading' && lookOf(above) !== lookOf(row)
        ? (verdicts[above.at]?.level ?? 0)
        : 0;
    const inside = below && parse.confirmed.has(below) && hasSums ? Math.max(0, ...levels.values()) : 0;
    verdict.level =
      verdict.level === undefined
        ? (levels.get(lookOf(row)) ?? Math.max(outer, inside) + 1)
        : Math.max(verdict.level, outer + 1, levels.get(lookOf(row)) ?? 0);
    if (!levels.has(lookOf(row))) levels.set(lookOf(row), verdict.level);
  }
}
