import Papa from 'papaparse';
import { refuse } from '../findings/refusal.ts';
import { formatCell } from '../support/address.ts';
import { groupBy, maxBy, sumBy } from '../support/collections.ts';
import type { WorkbookBuilder } from './builder.ts';
import type { Sheet } from './workbook.ts';

/** A comma is last because it also stands in numbers and names, so it loses a tie. */
const DELIMITERS = ['\t', ';', '|', ','];

export function readDelimited(raw: string, name: string, builder: WorkbookBuilder, stated?: string): Sheet {
  const lines = unboxed(raw.replace(/\r+\n|\r/g, '\n').replace(/\cZ$/, ''));
  const [declaration = '', declared] = /^"?sep=(.)"?[^\n\w]*\n/i.exec(lines) ?? [];
  const text = withoutEmptyEnd(lines.slice(declaration.length));
  const delimiter = declared ?? stated ?? likeliestDelimiter(text);

  const sheet = builder.addSheet(name);
  const widths: number[] = [];
  sheet.delimited = { delimiter, widths };
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    // The fast mode splits the whole text first, before any limit can stop it.
    fastMode: false,
    step({ data, errors }) {
      const row = widths.push(data.length) - 1;
      const open = errors.length > 0 ? data.findIndex((field) => field.includes('\n')) : -1;
      if (open >= 0 || errors.some(({ code }) => code === 'MissingQuotes')) {
        const cell = formatCell({ row, column: open >= 0 ? open : data.length - 1 });
        refuse('quote-unclosed', {}, { sheet: sheet.name, cell });
      }
      for (const [column, value] of data.entries()) builder.put(sheet, row, column, { value: unguarded(value) });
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

/** Access's formatted text export draws a box around every cell. */
function unboxed(text: string): string {
  if (!/^-{5,}\n\|/.test(text)) return text;
  return text
    .split('\n')
    .filter((line) => !/^-+$/.test(line))
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((field) => field.trim())
        .join('\t'),
    )
    .join('\n');
}

/** The delimiter that splits the most rows into the same number of fields. */
function likeliestDelimiter(text: string): string {
  const sample = text.slice(0, 1 << 18);
  const evenness = (delimiter: string): number => {
    const { data } = Papa.parse<string[]>(sample, { delimiter, newline: '\n', preview: 300 });
    const split = data.filter((fields) => fields.length > 1 && !(delimiter === ',' && hasOnlyNumberCommas(fields)));
    const widths = [...groupBy(split, (fields) => fields.length).values()].map((rows) => rows.length);
    return sumBy(widths, (rows) => rows) + Math.max(0, ...widths);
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
