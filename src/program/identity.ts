import { groupBy, keysOf } from '../support/collections.ts';
import { sha256 } from '../support/hash.ts';
import { fold } from '../support/text.ts';
import { LINKS, linksOf } from './links.ts';
import { CLASSES, type Class, type Entry } from './schema.ts';
import { entriesOf, type Tree } from './tree.ts';

/**
 * An IFC GlobalId that depends on nothing but the project and the key. IFC's digits are those of base64 with `$` and `_` for
 * `+` and `/`, and the four fixed ones make it a UUID of version 8.
 */
export function globalId(projectId: string, key: string): string {
  const digits = sha256(`${projectId}\0${key}`, 'base64');
  return `0${digits.slice(0, 7)}20${digits[7]}8${digits.slice(8, 18)}`.replaceAll('+', '$').replaceAll('/', '_');
}

const PREFIXES: Partial<Record<string, string>> = {
  part: 'space',
  suite: 'department',
  types: 'type',
  activities: 'activity',
  needs: 'need',
  assessments: 'assessment',
};

/** So much of a description goes into an id. To change this would change GlobalIds. */
const LONGEST_DESCRIPTION = 80;

/** Replaces provisional ids by lasting ones, which never depend on a row's position or on an area. */
export function assignLastingIds(tree: Tree): void {
  const { program } = tree;
  const lasting = new Map<string, string>();
  const taken = new Set<string>();
  const idOf = (provisional: string | undefined): string => lasting.get(provisional ?? '') ?? '';

  const pathOf = (entry: Entry | undefined): string =>
    tree
      .pathTo(entry)
      .map(({ name }) => fold(name.value))
      .join('/');
  const statedKey = (entry: Entry) => entry.key ?? ('number' in entry ? entry.number : undefined);

  /** The first trait is the key. Each further one is added only while entries still share theirs. */
  const traits: ((entry: Entry) => string | undefined)[] = [
    (entry) => {
      const stated = statedKey(entry);
      if (stated) return fold(stated.value);
      const { subject, target, need, type } = linksOf(entry);
      const object = idOf(String(target ?? ('quantity' in entry ? type : '')));
      return [idOf(String(subject ?? need)), object || pathOf(entry)].filter(Boolean).join(' > ');
    },
    (entry) => (statedKey(entry) ? pathOf(entry) : ''),
    (entry) => pathOf(tree.entry(String(linksOf(entry).place))),
    (entry) => pathOf(tree.entry(String(linksOf(entry).type))),
    ({ description }) => description && fold(description.value).slice(0, LONGEST_DESCRIPTION),
  ];

  const tellApart = (entries: Entry[], key: string, trait: number): void => {
    const groups = groupBy(entries, (entry) => traits[trait]?.(entry) ?? '');
    groups.forEach((group, value) => {
      const longer = trait === 0 ? key + value : value && groups.size > 1 ? `${key} | ${value}` : key;
      if (group.length > 1 && trait + 1 < traits.length) tellApart(group, longer, trait + 1);
      else number(group, longer);
    });
  };

  const number = (entries: Entry[], key: string): void => {
    let ordinal = 1;
    for (const entry of entries) {
      while (taken.has(ordinal === 1 ? key : `${key} ~${ordinal}`)) ordinal++;
      const id = ordinal === 1 ? key : `${key} ~${ordinal}`;
      taken.add(id);
      lasting.set(entry.id, id);
    }
  };

  const prefixOf = (className: Class, entry: Entry): string => {
    const word = className === 'environments' && 'kind' in entry ? entry.kind : className;
    return `${PREFIXES[word] ?? word}:`;
  };

  for (const className of CLASSES) {
    for (const [prefix, entries] of groupBy<Entry, string>(program[className], (entry) => prefixOf(className, entry))) {
      tellApart(entries, prefix, 0);
    }
  }
  const linkNames = keysOf(LINKS);
  for (const entry of entriesOf(program)) {
    entry.id = idOf(entry.id);
    const links = linksOf(entry);
    for (const link of linkNames) {
      const ids = links[link];
      if (ids) links[link] = Array.isArray(ids) ? ids.map(idOf) : idOf(ids);
    }
  }
}
