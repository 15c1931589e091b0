import { isCollection, isMap, isSeq } from 'yaml';
import type { Path } from '../language/explain-issue.ts';
import { styleOf, writeBlockEntry, writeFlow, writeFlowEntry } from './write-value.ts';
import type { YamlEntry, YamlText } from './yaml-text.ts';

/** What may follow an entry that is the last on its line. */
const LINE_TAIL = /^\s*,?\s*(#.*)?$/;

/** Gives an entry another value. `list` is a list that gets an item on each line. */
export function replaceEntry(yaml: YamlText, path: Path, value: unknown, list?: Path): YamlText {
  const entry = yaml.entryAt(path);
  if (!entry) return yaml;
  const { inFlow } = parentOf(yaml, path);
  const lines = inFlow ? [writeFlowEntry(entry.key, value)] : blockLines(yaml, path, entry.key, value, list);
  const old = entry.value;
  const [start = entry.end] = old?.range ?? [];
  const isBlock = isCollection(old) && !old.flow;
  const staysInPlace = lines.length === 1 && !isBlock && !old?.tag && start < entry.end;
  const isTable = typeof entry.key === 'number' && path.length === 2 && path[0] === 'tables' && !inFlow;
  if (path.length === 0 || (staysInPlace && !isTable)) return yaml.splice(start, entry.end, writeFlow(value, inFlow));
  // An empty value ends after the space that a comment needs.
  const gap = yaml.text[entry.end] === '#' ? ' ' : '';
  return yaml.splice(entry.start, entry.end, lines.join(`\n${marginOf(yaml, entry)}`) + gap);
}

/** Adds the key or the item that is the last step of the path. */
export function addEntry(yaml: YamlText, path: Path, value: unknown, list?: Path): YamlText {
  const { parent, entries, inFlow } = parentOf(yaml, path);
  const key = isSeq(parent) ? Number(path.at(-1)) : String(path.at(-1));
  const staysAboveTables = path.length === 1 && key !== 'settled';
  const tables = staysAboveTables ? entries.findIndex((entry) => entry.key === 'tables') : -1;
  const index = typeof key === 'number' ? key : tables >= 0 ? tables : entries.length;
  const [previous, next] = [entries[index - 1], entries[index]];
  const neighbour = previous ?? next;
  if (!neighbour) return fillFlow(yaml, path, isSeq(parent) ? [value] : { [key]: value });
  if (inFlow) return addToFlow(yaml, writeFlowEntry(key, value), next ?? neighbour, next !== undefined);

  const margin = marginOf(yaml, neighbour);
  const text = blockLines(yaml, path, key, value, list).join(`\n${margin}`);
  if (previous) return yaml.insert(lineBelow(yaml, previous), `${margin}${text}\n`);
  if (!startsLine(yaml, neighbour)) return yaml.insert(neighbour.start, `${text}\n${margin}`);
  return yaml.insert(lineAbove(yaml, neighbour), `${margin}${text}\n`);
}

function addToFlow(yaml: YamlText, text: string, neighbour: YamlEntry, goesBefore: boolean): YamlText {
  const { start, end } = neighbour;
  if (!startsLine(yaml, neighbour)) return goesBefore ? yaml.insert(start, `${text}, `) : yaml.insert(end, `, ${text}`);
  const line = yaml.indentAt(start) + text;
  if (goesBefore) return yaml.insert(lineAbove(yaml, neighbour), `${line},\n`);
  if (!LINE_TAIL.test(yaml.after(end))) return yaml.insert(end, `,\n${line}`);
  const below = yaml.nextLine(end);
  return hasComma(yaml, neighbour)
    ? yaml.insert(below, `${line},\n`)
    : yaml.insert(below, `${line}\n`).insert(end, ',');
}

export function removeEntry(yaml: YamlText, path: Path): YamlText {
  const { parent, entries, inFlow } = parentOf(yaml, path);
  const entry = yaml.entryAt(path);
  if (!entry) return yaml;
  const index = entries.findIndex(({ key }) => key === entry.key);
  const [previous, next] = [entries[index - 1], entries[index + 1]];
  if (!previous && !next) return replaceEntry(yaml, path.slice(0, -1), isMap(parent) ? {} : []);

  const hasOwnLines = startsLine(yaml, entry) && LINE_TAIL.test(yaml.after(entry.end));
  if (!hasOwnLines) return yaml.splice(next ? entry.start : (previous?.end ?? 0), next?.start ?? entry.end, '');
  const removed = yaml.splice(yaml.lineStart(entry.start), yaml.nextLine(entry.end), '');
  const leavesComma = inFlow && previous && !hasComma(yaml, entry) && yaml.text[previous.end] === ',';
  return leavesComma ? removed.splice(previous.end, previous.end + 1, '') : removed;
}

/** Writes over the `[]` or `{}` that the path leads into. */
function fillFlow(yaml: YamlText, path: Path, value: unknown): YamlText {
  const [start = 0, end = 0] = parentOf(yaml, path).parent?.range ?? [];
  return yaml.splice(start, end, writeFlow(value));
}

function parentOf(yaml: YamlText, path: Path): { parent: YamlEntry['value']; entries: YamlEntry[]; inFlow: boolean } {
  const parent = yaml.entryAt(path.slice(0, -1))?.value;
  return { parent, entries: yaml.entriesOf(parent), inFlow: isCollection(parent) && parent.flow === true };
}

const blockLines = (yaml: YamlText, path: Path, key: YamlEntry['key'], value: unknown, list?: Path): string[] =>
  writeBlockEntry([...path.slice(0, -1), key], value, styleOf(yaml, path, list));

const marginOf = (yaml: YamlText, { start }: YamlEntry): string => ' '.repeat(yaml.before(start).length);

const startsLine = (yaml: YamlText, { start }: YamlEntry): boolean => yaml.before(start).trim() === '';

const hasComma = (yaml: YamlText, { end }: YamlEntry): boolean => /^\s*,/.test(yaml.after(end));

/** Comments directly above an entry belong to it. */
function lineAbove(yaml: YamlText, { start }: YamlEntry): number {
  let line = yaml.lineStart(start);
  while (line > 0 && /^\s*#/.test(yaml.before(line - 1))) line = yaml.lineStart(line - 1);
  return line;
}

/** Comments below an entry belong to it if they stand further in. */
function lineBelow(yaml: YamlText, entry: YamlEntry): number {
  const margin = marginOf(yaml, entry).length;
  let line = yaml.nextLine(entry.end);
  while (/^\s*#/.test(yaml.after(line)) && yaml.indentAt(line).length > margin) line = yaml.nextLine(line);
  return line;
}
