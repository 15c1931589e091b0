import { groupBy, isDefined, maxBy } from '../../support/collections.ts';

/** One way to write a cell. The pattern's group is the cell's text, as it is written. */
interface Form {
  pattern: RegExp;
  unescape?: (written: string) => string;
}

/** The cells of one record, and where it ends in the text. */
interface Parsed {
  cells: string[];
  end: number;
}

export interface Mended {
  /** The text as RFC 4180 would have it, up to the first quotation mark that nothing closes. */
  text: string;
  /** The first cell that holds what looks like further rows. */
  swallowing?: { row: number; column: number };
}

/** So much of the text shows how many cells a row has. */
const SAMPLE_LENGTH = 1 << 16;

const undoubled = (written: string): string => written.replaceAll('""', '"');
const isFigure = (text = ''): boolean => /^[\s"]*\d[\d., ]*[\s"]*$/.test(text);
const inPattern = (delimiter: string): string => `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Finds a quotation mark that is a whole cell, as a ditto mark is. */
export const bareMark = (delimiter: string): RegExp =>
  new RegExp(`(?:^|${inPattern(delimiter)}) *" *(?:$|${inPattern(delimiter)})`, 'm');

/** A dialect is the forms that a cell may have, in the order in which they are tried. */
function dialectsFor(delimiter: string): { standard: Form[]; loose: Form[][]; withDittos: Form[][] } {
  const split = inPattern(delimiter);
  const blanks = `[^\\S\\n${split}]*`;
  const form = (source: string, unescaped?: Form['unescape']): Form => ({
    pattern: new RegExp(`${source}(?=${split}|\\n|$)`, 'y'),
    unescape: unescaped,
  });
  const doubled = '"([^"]*(?:""[^"]*)*)"';
  const plain = form(`(?!${blanks}")([^${split}\\n]*)`);
  const startsWithQuotation = form(`(${blanks}"[^"${split}\\n]+"[^${split}\\n]+)`);
  const ditto = form(`${blanks}(")${blanks}`);
  const loose = [
    form(blanks + doubled + blanks, undoubled),
    form(`${blanks}"([^"\\\\]*(?:\\\\[^][^"\\\\]*)*)"${blanks}`, (written) => written.replace(/\\(["\\])/g, '$1')),
    // Inch marks are not doubled. The cell ends at the first mark before a delimiter, or else before a quoted cell.
    form(`${blanks}"([^\\n]*?)"${blanks}`, undoubled),
    form(`${blanks}"([^\\n]*?)"(?=${split}${blanks}"|\\n|$)`, undoubled),
  ].map((quoted) => [plain, quoted]);
  loose.push([plain, form(blanks + doubled + blanks, undoubled), startsWithQuotation]);
  return {
    standard: [form(`([^"${split}\\n]*)`), form(doubled + blanks, undoubled)],
    loose,
    withDittos: loose.map((forms) => [ditto, ...forms]),
  };
}

function parseRecord(text: string, start: number, dialect: Form[]): Parsed | undefined {
  const cells: string[] = [];
  for (let at = start; ; at++) {
    const form = dialect.find(({ pattern, unescape: unescaped = String }) => {
      pattern.lastIndex = at;
      const written = pattern.exec(text)?.[1];
      return written !== undefined && cells.push(unescaped(written));
    });
    if (!form) return undefined;
    at = form.pattern.lastIndex;
    if (at === text.length || text[at] === '\n') return { cells, end: at };
  }
}

function usualWidth(text: string, delimiter: string): number {
  const split = inPattern(delimiter);
  const quotedCell = new RegExp(`(?<=^|${split}) *"(?! *(?:${split}|$))[^"]*(?:""[^"]*)*" *(?=${split}|$)`, 'gm');
  const lines = text.slice(0, SAMPLE_LENGTH).replace(quotedCell, '').split('\n');
  const parted = lines.filter((line) => line.includes(delimiter));
  const certain = parted.filter((line) => !line.includes('"'));
  const widths = (certain.length > 0 ? certain : parted).map((line) => line.split(delimiter).length);
  return maxBy(groupBy(widths, Number), ([, rows]) => rows.length)?.[0] ?? 1;
}

/** The cell whose line breaks part rows of the table, and not lines of a note; or -1. */
function swallowingCell({ cells }: Parsed, written: string, delimiter: string, width: number): number {
  if (!written.includes('\n')) return -1;
  const [first = [], ...later] = written.split('\n').map((line) => line.split(delimiter));
  const rows = later.filter(({ length }) => length > 1 && length >= Math.min(width, first.length));
  const isAligned = rows.some((row) => row.some((text, column) => isFigure(text) && isFigure(first[column])));
  return cells.findIndex((cell) => {
    if (rows.length === 0 || !cell.includes('\n') || !cell.includes(delimiter)) return false;
    const parts = cell.split('\n').flatMap((line) => line.split(delimiter));
    const isBetweenDittos = parts[0]?.trim() === '' && parts.at(-1)?.trim() === '';
    return isBetweenDittos || (isAligned && first.length <= width && parts.some(isFigure));
  });
}

/**
 * Rewrites the records whose quotation marks are not as RFC 4180 has them. Of the ways to read such a record, the one
 * that gives as many cells as the other rows have is taken.
 */
export function mendQuotes(text: string, delimiter: string): Mended {
  if (delimiter.length !== 1 || !text.includes('"')) return { text };
  const { standard, loose, withDittos } = dialectsFor(delimiter);
  const [width, hasDitto] = [usualWidth(text, delimiter), bareMark(delimiter)];
  const swallowedIn = (record: Parsed, start: number): number =>
    swallowingCell(record, text.slice(start, record.end), delimiter, width);

  /** Another reading than the standard one, if that fails or takes ditto marks for quotation marks. */
  const reread = (start: number, lineEnd: number, strict?: Parsed): Parsed | undefined => {
    const mayHaveDitto = hasDitto.test(text.slice(start, lineEnd));
    const opensBare = (cell: string): boolean => [delimiter, '\n'].includes(cell.replace(/^ +/, '').charAt(0));
    if (strict && !(mayHaveDitto && strict.cells.some(opensBare))) return undefined;
    const readAs = (dialects: Form[][]): Parsed[] =>
      dialects.map((dialect) => parseRecord(text, start, dialect)).filter(isDefined);
    const fits = ({ cells }: Parsed): boolean => cells.length === width;
    const dittos = mayHaveDitto ? readAs(withDittos) : [];
    if (strict && swallowedIn(strict, start) >= 0) return dittos.find(fits) ?? dittos[0];
    if (strict) return fits(strict) || strict.end > lineEnd ? undefined : dittos.find(fits);
    // A short last row that ends in a mark was cut off.
    const readings = [...dittos.filter((each) => fits(each) || lineEnd < text.length), ...readAs(loose)];
    return readings.find((each) => fits(each) && each.end === lineEnd) ?? readings.find(fits) ?? readings[0];
  };

  const pieces: string[] = [];
  let swallowing: Mended['swallowing'];
  let copied = 0;
  for (let start = 0, row = 0, mark = text.indexOf('"'); mark >= 0; row++) {
    const lineEnd = (text.indexOf('\n', start) + 1 || text.length + 1) - 1;
    if (mark > lineEnd) {
      start = lineEnd + 1;
      continue;
    }
    const strict = parseRecord(text, start, standard);
    const mended = reread(start, lineEnd, strict);
    const record = mended ?? strict;
    if (!record) break;
    if (mended) {
      const quoted = mended.cells.map((cell) => `"${cell.replaceAll('"', '""')}"`);
      pieces.push(text.slice(copied, start), quoted.join(delimiter));
      copied = mended.end;
    }
    const column = swallowedIn(record, start);
    if (column >= 0) swallowing ??= { row, column };
    start = record.end + 1;
    mark = text.indexOf('"', start);
  }
  return { text: pieces.join('') + text.slice(copied), swallowing };
}
