import { isMap, isScalar, isSeq, stringify, visit } from 'yaml';
import type { Path } from '../language/explain-issue.ts';
import { isRecord } from './edit-data.ts';
import { MERGE_KEY, type YamlText } from './yaml-text.ts';

interface YamlStyle {
  /** How far a map and a list stand in from their key. */
  mapIndent: number;
  listIndent: number;
  /** The dash of an item, with the spaces after it. */
  dash: string;
  /** Whether the collection at this path has a line for each entry. */
  isBlock(path: Path): boolean;
}

export const UNPRINTABLE: RegExp = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufeff\ufffe\uffff]/gu;

/** The parts of a table that have a line for each entry, as in a draft. */
const TABLE_BLOCKS = /^tables(\.\d+(\.(fields|rows|scenarios))?)?$/;

/** The file's own indentation, for a value written at `path`. `list` is a list that gets an item on each line. */
export function styleOf(yaml: YamlText, path: Path, list: Path = []): YamlStyle {
  const found: { map?: number; list?: number; dash?: string } = {};
  visit(yaml.document, {
    Pair(_, { key, value }) {
      const [first] = yaml.entriesOf(value);
      if (!first || !isScalar(key) || !(isMap(value) || isSeq(value)) || value.flow) return;
      const indent = yaml.before(first.start).length - yaml.before(key.range?.[0] ?? 0).length;
      found[isMap(value) ? 'map' : 'list'] ??= indent;
      if (isSeq(value)) found.dash ??= /^- +(?=[^\s#])/.exec(yaml.after(first.start))?.[0];
    },
  });
  const mapIndent = found.map ?? (found.list || 2);
  const writesTables = path.length <= 2;
  return {
    mapIndent,
    listIndent: found.list ?? mapIndent,
    dash: found.dash ?? '- ',
    isBlock: (inner) =>
      inner.every((key, depth) => key === list[depth]) || (writesTables && TABLE_BLOCKS.test(inner.join('.'))),
  };
}

/** On one line. */
export function writeFlow(value: unknown, inFlow = true): string {
  if (Array.isArray(value)) return `[${value.map((item) => writeFlow(item)).join(', ')}]`;
  if (isRecord(value)) {
    const pairs = Object.entries(value).map(([key, inner]) => writeFlowEntry(key, inner));
    return pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}';
  }
  if (typeof value === 'string' && needsNoQuotes(value, inFlow)) return value;
  return JSON.stringify(value).replace(UNPRINTABLE, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export const writeFlowEntry = (key: string | number, value: unknown): string =>
  typeof key === 'number' ? writeFlow(value) : `${writeFlow(key)}: ${writeFlow(value)}`;

function needsNoQuotes(text: string, inFlow: boolean): boolean {
  if (text === MERGE_KEY || text.search(UNPRINTABLE) >= 0) return false;
  const collectionStyle = inFlow ? 'flow' : 'block';
  return stringify([text], { collectionStyle, lineWidth: 0 }) === (inFlow ? `[ ${text} ]\n` : `- ${text}\n`);
}

/** The lines of `key: value` or `- value`, where the key or index is the last step of the path. */
export function writeBlockEntry(path: Path, value: unknown, style: YamlStyle): string[] {
  const key = path.at(-1);
  const [first, ...rest] = style.isBlock(path) ? writeBlock(path, value, style) : [];
  const indented = (lines: string[], width: number): string[] => lines.map((line) => ' '.repeat(width) + line);
  if (typeof key === 'number') {
    return [style.dash + (first ?? writeFlow(value, false)), ...indented(rest, style.dash.length)];
  }
  const head = `${writeFlow(key, false)}:`;
  if (first === undefined) return [`${head} ${writeFlow(value, false)}`];
  return [head, ...indented([first, ...rest], Array.isArray(value) ? style.listIndent : style.mapIndent)];
}

/** No lines, if the value has no entries. */
export function writeBlock(path: Path, value: unknown, style: YamlStyle): string[] {
  const entries = Array.isArray(value) ? [...value.entries()] : Object.entries(isRecord(value) ? value : {});
  return entries.flatMap(([key, inner]) => writeBlockEntry([...path, key], inner, style));
}
