import Papa from 'papaparse';
import { finding } from '../findings/findings.ts';
import { refuse } from '../findings/refusal.ts';
import { formatCell } from '../support/address.ts';
import { groupBy, maxBy, sumBy } from '../support/collections.ts';
import type { WorkbookBuilder } from './builder.ts';
import { boxedRows, paddedRows } from './text/fixed-width.ts';
import { bareMark, mendQuotes } from './text/quotes.ts';
import type { Sheet } from './workbook.ts';

/** A comma is last because it also stands in numbers and names, so it loses a tie. */
const DELIMITERS = ['\t', ';', '|', ','];

export function readDelimited(raw: string, name: string, builder: WorkbookBuilder, stated?: string): Sheet {
  const lines = raw.replace(/\r+\n|\r/g, '\n').replace(/\cZ$/, '');
  const [declaration = '', declared] = /^"?sep=(.)"?[^\n\w]*\n/i.exec(lines) ?? [];
  const text = withoutEmptyEnd(lines.slice(declaration.length));
  const sheet = builder.addSheet(name);
  const widths: number[] = [];
  const addRow = (cells: string[]): void => {
    const row = widths.push(cells.length) - 1;
    for (const [column, value] of cells.entries()) builder.put(sheet, row, column, { value: unguarded(value) });
  };

  const given = declared ?? stated;
  const aligned = boxedRows(text) ?? (given ? undefined : paddedRows(text));
  const delimiter = aligned ? '' : (given ?? likeliestDelimiter(text));
  sheet.delimited = { delimiter, widths };
  if (aligned) {
    for (const cells of aligned) addRow(cells);
    return sheet;
  }

  const { text: mended, swallowing } = mendQuotes(text, delimiter);
  if (swallowing) {
    builder.workbook.remarks.push(finding('rows-in-quote', { sheet: sheet.name, cell: formatCell(swallowing) }, {}));
  }
  Papa.parse<string[]>(mended, {
    delimiter,
    newline: '\n',
    // The fast mode splits the whole text first, before any limit can stop it.
    fastMode: false,
    step({ data, errors }) {
      const open = errors.length > 0 ? data.findIndex((field) => field.includes('\n')) : -1;
      if (open >= 0 || errors.some(({ code }) => code === 'MissingQuotes')) {
        const cell = formatCell({ row: widths.length, column: open >= 0 ? open : data.length - 1 });
        refuse('quote-unclosed', {}, { sheet: sheet.name, cell });
      }
      addRow(data);
    },
  });
  return sheet;
}

/** Excel exports every formatted row, up to a million of them. */
function withoutEmptyEnd(text: string): string {
  let last = text.length - 1;
  while (last >= 0 && '\n\t,;| '.includes(text.charAt(last))) last--;
  const end = text.indexOf('\n', last);
  return end < 0 ? text : text.slice(0, end);
}

/** Exporters write `="007"` to stop Excel from dropping the zeros. */
const unguarded = (value: string): string => (value[0] === '=' ? value.replace(/^="([^"]*)"$/, '$1') : value);

/** So much reaches past any title and notes, and is still quick to split four ways. */
const SAMPLE = { characters: 1 << 18, rows: 300 };

/** The delimiter that splits the most rows into the same number of fields. */
function likeliestDelimiter(text: string): string {
  const sample = text.slice(0, SAMPLE.characters);
  const evenness = (delimiter: string): number => {
    // Ditto marks would hide the rows between them.
    const rows = bareMark(delimiter).test(sample) ? mendQuotes(sample, delimiter).text : sample;
    const { data } = Papa.parse<string[]>(rows, { delimiter, newline: '\n', preview: SAMPLE.rows });
    const split = data.filter((fields) => fields.length > 1 && !(delimiter === ',' && hasOnlyNumberCommas(fields)));
    const widths = [...groupBy(split, (fields) => fields.length).values()].map(({ length }) => length);
    return sumBy(widths, (count) => count) + Math.max(0, ...widths);
  };
  const best = maxBy(DELIMITERS, evenness) ?? ',';
  return evenness(best) > 0 ? best : ',';
}

/** `Office;12,5` is split by its semicolon. */
function hasOnlyNumberCommas(fields: string[]): boolean {
  const inNumber = (field: string, index: number): boolean =>
    index === 0 || (/^\d/.test(field) && /\d$/.test(fields[index - 1] ?? ''));
  return fields.some((field) => /[\t;|]/.test(field)) && fields.every(inNumber);
}
