import { integers } from '../../support/collections.ts';

/** So many characters show whether text is in columns. */
const SAMPLE_LENGTH = 1 << 16;
/** The share of lines that must be padded. The others are titles and headings. */
const LEAST_PADDED = 0.5;
/** If this share of the padded lines holds a delimiter, they are delimited text that was lined up. */
const MOST_DELIMITED = 0.8;

const isRule = (line: string): boolean => /^[-=+| ]*$/.test(line) && /[-=]{3}/.test(line);
const isPadded = (line: string): boolean => /\S {2,}\S/.test(line) && !isRule(line);
const isFigure = (text: string): boolean => /^-?\d[\d., ]*$/.test(text);

/** The rows of text that is drawn in boxes, perhaps under a title. Other text gives nothing. */
export const boxedRows = (text: string): Iterable<string[]> | undefined =>
  /^(?:[^\n\t;|]*\n){0,5}[-+]{5,} *\n\|/.test(text.slice(0, SAMPLE_LENGTH)) ? cutAtBars(text) : undefined;

/** The rows of text whose columns are lined up by blanks. Other text gives nothing. */
export function paddedRows(text: string): Iterable<string[]> | undefined {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const lines = sample.split('\n').filter((line) => line.trim() !== '' && !isRule(line));
  const padded = lines.filter(isPadded);
  if (padded.length < Math.max(2, lines.length * LEAST_PADDED)) return undefined;
  const delimited = padded.filter((line) => /[\t;|]|(?<!\d),|,(?!\d)|,\d+,\d+(?![\d.])/.test(line));
  if (delimited.length >= padded.length * MOST_DELIMITED) return undefined;
  const starts = columnStarts(text, padded);
  return starts.length > 1 ? cutAt(starts, text) : undefined;
}

/** One at a time, so that a limit can stop the reading. */
function* linesOf(text: string): Generator<string> {
  for (const [line] of text.matchAll(/^.*$/gm)) yield line;
}

/** A column starts after a gutter: a place where every padded line is blank. */
function columnStarts(text: string, sample: string[]): number[] {
  const inked: boolean[] = [];
  for (const line of linesOf(text)) {
    if (isPadded(line)) for (let at = 0; at < line.length; at++) inked[at] ||= line[at] !== ' ';
  }
  const starts = integers(0, inked.length - 1).filter((at) => inked[at] && !inked[at - 1]);
  const isColumn = (start: number, index: number): boolean => {
    if (index === 0) return false;
    // Words may line up by chance, but they are one blank apart in every line that has them.
    const filled = sample.filter((line) => line.slice(start, starts[index + 1]).trim() !== '');
    const isSetOff = (line: string): boolean => line[start - 2] === ' ' || line[start] === ' ';
    return !inked[start - 2] || filled.some(isSetOff);
  };
  return [0, ...starts.filter(isColumn)];
}

function* cutAt(starts: number[], text: string): Generator<string[]> {
  for (const line of linesOf(text)) {
    if (isRule(line)) continue;
    const isTitle = starts.some((start) => start > 0 && (line[start - 1] ?? ' ') !== ' ');
    yield isTitle ? [line.trim()] : starts.map((start, index) => line.slice(start, starts[index + 1]).trim());
  }
}

/** Access's formatted export draws a box around every cell, and wraps long text inside it. */
function* cutAtBars(text: string): Generator<string[]> {
  let bars: number[] | undefined;
  let box: string[][] = [];
  for (const line of linesOf(text)) {
    if (line.startsWith('|') && !/^[-+|]+$/.test(line)) {
      const own = [...line.matchAll(/\|/g)].map(({ index }) => index);
      bars ??= own;
      // A bar that is not under one of the header's is text.
      const edges = bars.at(-1) === own.at(-1) && bars.every((at) => line[at] === '|') ? bars : own;
      box.push(edges.slice(1).map((end, index) => line.slice((edges[index] ?? 0) + 1, end).trim()));
      continue;
    }
    yield* unwrapped(box);
    box = [];
    if (!isRule(line)) yield [line.trim()];
  }
  yield* unwrapped(box);
}

/** Lines with figures of their own are rows, since other programs draw no rule between those. */
function unwrapped(box: string[][]): string[][] {
  const [first, ...rest] = box;
  const isWrapped = rest.every((cells) => cells.includes('') && !cells.some(isFigure));
  if (!first || !isWrapped) return box;
  return [first.map((_, column) => box.flatMap((cells) => cells[column] || []).join(' '))];
}
