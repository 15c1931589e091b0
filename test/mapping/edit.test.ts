import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CST, Lexer, parse, parseDocument, stringify } from 'yaml';
import { editMapping } from '../../src/mapping/edit/edit-mapping.ts';
import { cases } from '../support/effort.ts';

const rule = { when: { name: 'Total' }, is: 'ignore' };
const RULE = '{ when: { name: Total }, is: ignore }';
const table = { holds: 'spaces', sheets: ['A', 'B'], range: undefined, fields: { name: 'Room' }, rows: [rule] };
const path = (text) => text.split('.').map((key) => (/^\d+$/.test(key) ? Number(key) : key));
const set = (at, to) => ({ set: path(at), to });
const remove = (at) => ({ remove: path(at) });
const insert = (into, item, at?) => ({ insert: path(into), item, at });

// biome-ignore format: one example to a line
const EXAMPLES = [
  ['a value before a comment', 'a:   1  # one\nb: 2\n', [set('a', 'x, y')], '# Why\na:   x, y  # one\nb: 2\n'],
  ['an empty value', 'a: # one\nb:\n', [set('a', 1), set('b.c', 2)], '# Why\na: 1 # one\n# Why\nb: { c: 2 }\n'],
  ['a block of text', 'a: >- # one\n  text\n\nb: 2\n', [set('a', 1)], '# one\n# Why\na: 1\n\nb: 2\n'],
  ['a block map with comments', 'a:\n  # one\n  b: 1\nc: 2\n', [set('a', { d: 1 })], '# one\n# Why\na: { d: 1 }\nc: 2\n'],
  ['text that needs quotes', 'a: {}\n', [set('a.b', ['*x', '1', 'a, b', 'c\nd\u2028', ''])], '# Why\na: { b: ["*x", "1", "a, b", "c\\nd\\u2028", ""] }\n'],
  ['two edits on one line', 'a: { b: 1 }\n', [set('a.b', 2), set('a.c', 3)], '# Why\na: { b: 2, c: 3 }\n'],
  ['new keys around the tables', 'name: x\n\n# Rooms\ntables: []\n', [set('units.area', 'm2'), insert('settled', 'unit')], 'name: x\n# Why\nunits: { area: m2 }\n\n# Rooms\ntables: []\nsettled:\n  # Why\n  - unit\n'],
  ['a new list in a new map', 'a: 1\n', [insert('b.c', 1), insert('b.c', 2)], 'a: 1\nb:\n  c:\n    # Why\n    - 1\n    # Why\n    - 2\n'],
  ['a list level with its key', 'tables:\n- holds: x\n', [insert('tables.0.rows', rule)], `tables:\n- holds: x\n  rows:\n  # Why\n  - ${RULE}\n`],
  ['an item above a comment', 'a:\n  # one\n  - 1\n', [insert('a', 0, 0)], 'a:\n  # Why\n  - 0\n  # one\n  - 1\n'],
  ['a table', 'tables:\n  - holds: x\n', [insert('tables', table)], `tables:\n  - holds: x\n  # Why\n  - holds: spaces\n    sheets: [A, B]\n    fields:\n      name: Room\n    rows:\n      - ${RULE}\n`],
  ['a wide indentation', 'a:\n    b: 1\n', [insert('tables', { fields: { name: 'Room' } })], 'a:\n    b: 1\ntables:\n    # Why\n    - fields:\n          name: Room\n'],
  ['the first key of an item', 'a:\n  - b: 1 # one\n    c: 2\n', [remove('a.0.b'), set('a.0.c', 3)], 'a:\n  # one\n  # Why\n  - c: 3\n'],
  ['removed lines', 'a:\n  # one\n  b: 1 # two\nc:\n- 1\n', [remove('a'), remove('c.0'), remove('x.y')], '# one\n# two\nc: []\n'],
  ['removals in flow', 'a: [1, 2, 3]\nb: { c: 1 }\n', [remove('a.2'), remove('a.0'), remove('b.c')], 'a: [2]\nb: {}\n'],
  ['flow over several lines', 'a: [\n  1, # one\n  2 # two\n]\n', [insert('a', 3), remove('a.0')], 'a: [\n  # one\n  2, # two\n  # Why\n  3\n]\n'],
  ['JSON', '{\n  "a": 1,\n  "b": 2\n}', [remove('b'), set('c', 'x')], '{\n  "a": 1,\n  # Why\n  c: x\n}'],
  ['a file from Windows', '\ufeffa: 1\r\nb: 2', [set('a', 0), set('c', 3)], '\ufeff# Why\r\na: 0\r\nb: 2\r\n# Why\r\nc: 3'],
  ['document markers', '---\na: 1\n...\n', [set('b', 2)], '---\na: 1\n# Why\nb: 2\n...\n'],
  ['a line that starts in quotes', 'a: ["b\n  c", 1]\n', [set('a.1', 2)], '# Why\na: ["b\n  c", 2]\n'],
  ['an alias', 'a: &x { b: 1 }\nc: *x\nd: *x\n', [set('c.b', 2)], 'a: &x { b: 1 }\n# Why\nc: { b: 2 }\nd: *x\n'],
  ['an anchor', 'a: &x [1]\nc: *x\n', [insert('a', 2)], '# Why\na: &x [1, 2]\nc: [1]\n'],
  ['a merged key', 'a: &x { b: [1] }\nc:\n  <<: *x\n', [insert('c.b', 2)], 'a: &x { b: [1] }\nc:\n  <<: *x\n  # Why\n  b: [1, 2]\n'],
  ['a removed merged key', 'a: &x { b: 1, d: 1 }\nc:\n  <<: *x\n  b: 2\n', [remove('c.b')], 'a: &x { b: 1, d: 1 }\nc:\n  <<: { d: 1 }\n'],
  ['an empty mapping', '# one\n', [set('a', 1)], '# one\n# Why\na: 1\n'],
  ['YAML too unusual to splice', 'project:\n  number: 01.10 # one\na: [b: 1]\n', [set('a.0.c', 2)], '# one\nproject: { number: 01.10 }\n# Why\na: [{ b: 1, c: 2 }]\n'],
];

describe('editing a mapping', () => {
  test.each(EXAMPLES)('%s', (_, text, edits, expected) => {
    expect(editMapping(text, edits, 'Why')).toBe(expected);
  });

  test("keeps users' text inside the comment", () => {
    expect(editMapping('a: 1\n', [set('a', 2)], ' x\r\nb: 1\u2028\u0085\0y ')).toBe('# x b: 1 y\na: 2\n');
  });

  test('refuses an edit that would lose a value, and text that is not YAML', () => {
    expect(() => editMapping('a: Room\n', [set('a.blank', 1)])).toThrow('Cannot set blank in "Room"');
    expect(() => editMapping('a: Room\n', [insert('a', 1)])).toThrow('not a list');
    expect(() => editMapping('a: [\n', [set('a', 1)])).toThrow('not valid YAML');
  });
});

const SHARING = `# Head
units: &units { area: m2 } # one
tables:
- &first
  holds: &holds spaces
  fields: &fields
    # two
    name: &name { header: [Room, Space] }
    note: |
      text
  rows: [
    { is: total }, # three
    { is: *holds },
  ]
- <<: [*first, *units]
  fields: { <<: *fields, id: *name }
- *first
`;

const dataOf = (text) => JSON.parse(JSON.stringify(parse(text, { merge: true })));
const commentsOf = (text) => [...new Lexer().lex(text)].filter((token) => CST.tokenType(token) === 'comment');
const isObject = (value) => typeof value === 'object' && value !== null;
const at = (data, keys) => keys.reduce((value, key) => value[key], data);
const pathsIn = (value, keys = []) => [
  keys,
  ...Object.entries(isObject(value) ? value : {}).flatMap(([key, inner]) =>
    pathsIn(inner, [...keys, Array.isArray(value) ? Number(key) : key]),
  ),
];

/** Chooses an edit that suits the data, and makes it there too. */
function makeEdit(data, { place, kind, key, value }) {
  const paths = pathsIn(data).filter((keys) => (kind === 'add' ? isObject(at(data, keys)) : keys.length > 0));
  const keys = paths[place % paths.length];
  const copy = JSON.parse(JSON.stringify(value));
  if (kind === 'add') {
    const parent = at(data, keys);
    if (!Array.isArray(parent)) {
      parent[key] = copy;
      return { set: [...keys, key], to: value };
    }
    const index = place % (parent.length + 1);
    parent.splice(index, 0, copy);
    return { insert: keys, item: value, at: index };
  }
  const parent = at(data, keys.slice(0, -1));
  if (kind === 'set') parent[keys.at(-1)] = copy;
  else if (Array.isArray(parent)) parent.splice(keys.at(-1), 1);
  else delete parent[keys.at(-1)];
  return kind === 'set' ? { set: keys, to: value } : { remove: keys };
}

/** The lines, other than those of what is edited, that must come through as they are. */
function untouchedLines(text, edit) {
  const document = parseDocument(text);
  const keys = edit.set ?? edit.remove ?? edit.insert;
  const parent = document.getIn(keys.slice(0, -1), true);
  const empties = edit.remove && parent.items.length === 1;
  const spot = empties ? keys.slice(0, -1) : keys;
  const holder = document.getIn(spot.slice(0, -1), true);
  const node = document.getIn(spot, true);
  const key = holder.items.find((item) => item.key?.value === spot.at(-1))?.key;
  let [start, end] = [(key ?? node)?.range[0] ?? text.length, node?.range[1] ?? text.length];
  if (holder.flow) [start, end] = holder.range;
  else if (edit.insert && !node.flow) return text.split(/\r?\n/);
  // The second key of an item moves up to the dash.
  else if (edit.remove && key && holder.items[0].key === key) end = holder.items[1]?.key.range[1] ?? end;
  const above = text.slice(0, start).split(/\r?\n/);
  return [...above.slice(0, -1), ...text.slice(end).split(/\r?\n/).slice(1)];
}

describe('random edits', () => {
  const files = ['mappings', 'test/corpus'].flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => name.endsWith('.yaml'))
      .map((name) => readFileSync(`${folder}/${name}`, 'utf8')),
  );
  const layouts = [
    (text) => text,
    (text) => text.replaceAll('\n', '\r\n').trimEnd(),
    (text) => text.replace(/^(?!description| {2}\w).+$/gm, '$& # note'),
    (text) => `---\n${stringify(parse(text), { indent: 4, indentSeq: false })}`,
    (text) => JSON.stringify(parse(text), null, 2),
  ];
  const mapping = fc.tuple(fc.constantFrom(...files), fc.constantFrom(...layouts)).map(([text, lay]) => lay(text));
  const word = fc.oneof(
    fc.string(),
    fc.string({ unit: 'binary' }),
    fc.constantFrom('<<', 'null', '- a', 'a: b', '---'),
  );
  const key = word.filter((text) => !(text in {}));
  const leaf = fc.oneof(word, fc.integer(), fc.constantFrom(true, null, rule, [rule]));
  const value = fc.oneof(leaf, fc.array(leaf, { maxLength: 3 }), fc.dictionary(key, leaf, { maxKeys: 3 }));
  const step = fc.record({ place: fc.nat(), kind: fc.constantFrom('set', 'add', 'remove'), key, value });
  const options = { seed: 1, numRuns: cases({ quick: 60, all: 300 }) };

  test('give the right data and keep every comment', () => {
    const steps = fc.array(step, { minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(fc.oneof(mapping, fc.constant(SHARING)), steps, word, (text, chosen, comment) => {
        const data = dataOf(text);
        const edits = chosen.flatMap((each) => (Object.keys(data).length > 0 ? [makeEdit(data, each)] : []));
        const edited = editMapping(text, edits, comment);
        expect(dataOf(edited)).toEqual(data);
        const left = commentsOf(edited);
        for (const each of commentsOf(text)) expect(left.splice(left.indexOf(each), 1)).toEqual([each]);
      }),
      options,
    );
  });

  test('leave the other lines as they are', () => {
    // An edit of an anchored value has to rewrite the lines that share it.
    const unshared = mapping.filter((text) => !/: &\w/.test(text));
    fc.assert(
      fc.property(unshared, step, (text, chosen) => {
        const edit = makeEdit(dataOf(text), chosen);
        const lines = editMapping(text, [edit], 'Why').split(/\r?\n/);
        let next = 0;
        for (const line of untouchedLines(text, edit)) {
          next = lines.indexOf(line, next) + 1;
          expect(next, line).toBeGreaterThan(0);
        }
      }),
      options,
    );
  });
});
