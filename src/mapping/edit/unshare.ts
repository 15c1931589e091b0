import { type Alias, isAlias, isNode, visit } from 'yaml';
import type { Path } from '../language/explain-issue.ts';
import { isRecord, plain, valueAt } from './edit-data.ts';
import { addEntry, replaceEntry } from './splice-entries.ts';
import { writeFlow } from './write-value.ts';
import { MERGE_KEY, type YamlText } from './yaml-text.ts';

/**
 * Writes out the aliases and merged keys through which a change at the path would reach other data. The data stays
 * the same. `discards` says that the value now at the path is about to go, and with it any anchor inside it.
 */
export function unshare(yaml: YamlText, path: Path, discards: boolean): YamlText {
  const steps = Array.from({ length: path.length + 1 }, (_, depth) => path.slice(0, depth));
  for (const parent of steps.slice(0, -1)) {
    const node = yaml.entryAt(parent)?.value;
    if (isAlias(node)) return unshare(expand(yaml, node), path, discards);
    const merged = node ? undefined : valueAt(yaml.data, parent);
    const owned = merged === undefined ? yaml : addEntry(yaml, parent, merged);
    if (owned !== yaml) return owned.entryAt(parent) ? unshare(owned, path, discards) : yaml;
  }

  const changing = new Set<unknown>(steps.slice(0, -1).map((parent) => yaml.entryAt(parent)?.value));
  const old = yaml.entryAt(path)?.value;
  if (discards && old) visit(old, { Node: (_, node) => void changing.add(node) });
  return expandAliasesOf(yaml, changing);
}

/** A key that a map takes from a merge can only be removed there. */
export function unmerge(yaml: YamlText, path: Path): YamlText {
  const mergePath = [...path.slice(0, -1), MERGE_KEY];
  const node = yaml.entryAt(mergePath)?.value;
  // Of several merged maps, the first one wins.
  const maps = isNode(node) ? [plain(node.toJS(yaml.document))].flat().filter(isRecord).reverse() : [];
  const pairs = maps.flatMap((map) => Object.entries(map));
  const others = pairs.filter(([key]) => key !== String(path.at(-1)));
  if (others.length === pairs.length) return yaml;
  return replaceEntry(unshare(yaml, mergePath, true), mergePath, Object.fromEntries(others));
}

function expandAliasesOf(yaml: YamlText, nodes: Set<unknown>): YamlText {
  const aliases: Alias[] = [];
  visit(yaml.document, { Alias: (_, alias) => void aliases.push(alias) });
  // From the last to the first, so that the places of the others hold.
  return aliases
    .filter((alias) => nodes.has(alias.resolve(yaml.document)))
    .reduceRight((edited, alias) => expand(yaml, alias, edited), yaml);
}

function expand(yaml: YamlText, alias: Alias, into = yaml): YamlText {
  const [start = 0, end = 0] = alias.range ?? [];
  return into.splice(start, end, writeFlow(plain(alias.toJS(yaml.document))));
}
