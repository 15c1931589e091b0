import fc from 'fast-check';
import { KNOWN_PROPERTIES } from '../../src/program/known-properties.ts';
import { parseProgram } from '../../src/program/parse-program.ts';

const AWKWARD = [...`abc ABC 019'"\\=,;:<>&#$*()[]/_\n\t\x01\x7fé€室🧊`, '\\X2\\', '_x0041_', 'n/a', ' from ', '/*'];

const short = fc
  .string({ unit: fc.constantFrom(...AWKWARD), minLength: 1, maxLength: 10 })
  .filter((each) => each.trim() !== '');
const text = fc.oneof({ weight: 30, arbitrary: short }, { weight: 1, arbitrary: fc.constant('long '.repeat(70)) });
const size = fc.oneof(
  fc.nat(50_000).map((cents) => cents / 100),
  fc.constantFrom(0, 1e-7, 1 / 3, 123_456.789),
);
const number = fc.oneof(size, fc.constantFrom(-2.5, 1e21));
const scalar = fc.oneof(text, number, fc.boolean());
const cell = fc.constantFrom('Rooms!B4', "'Ground; floor''s'!AA10", 'mapping');
const origin = fc.oneof(
  fc.record({ source: cell }),
  fc.record({ source: fc.constant('derived'), inputs: fc.array(cell, { minLength: 1, maxLength: 3 }) }),
);
const sourced = (value: fc.Arbitrary<unknown>) =>
  fc.tuple(value, origin).map(([each, from]) => ({ value: each, ...from }));
const some = <T>(item: fc.Arbitrary<T>, maxLength = 3) => fc.array(item, { minLength: 1, maxLength });
const record = (required: object, optional: object) =>
  fc.record({ ...required, ...optional }, { requiredKeys: Object.keys(required) as never[] });
const constant = fc.constant;
const pick = fc.constantFrom;

const SCENARIOS = [
  { name: 'Today [A]', time: 'present' },
  { name: '2030', time: 'future' },
];

const step = fc
  .tuple(pick('factor', 'markup', 'share', 'efficiency', 'allowance'), origin)
  .map(([kind, from]) => ({ kind, value: kind === 'factor' ? 1.5 : 0.5, ...from }));
const figures = fc.tuple(
  ...SCENARIOS.map(({ name }) =>
    record(
      { scenario: constant(name), quantity: sourced(pick(0, 1, 1, 2, 2.5)) },
      { unitArea: sourced(size), headCount: sourced(size), cost: sourced(size), grossing: some(step, 2) },
    ),
  ),
);
const properties = fc.uniqueArray(
  fc.tuple(short, sourced(scalar)).map(([name, value]) => ({ name, ...value })),
  { minLength: 1, maxLength: 3, selector: ({ name }) => name },
);
const dimensions = { width: sourced(size), length: sourced(size), height: sourced(size) };

/** Entries `prefix0`, `prefix1`, …, of which each may be a part of an earlier one. */
const entries = (
  prefix: string,
  count: number,
  required: object | ((index: number) => fc.Arbitrary<object>),
  optional = {},
  nested = true,
) =>
  fc.tuple(
    ...Array.from({ length: count }, (_, index) => {
      const common = {
        key: sourced(text),
        description: sourced(text),
        category: sourced(text),
        classification: sourced(text),
        figures,
        properties,
      };
      const parent = nested && index > 0 ? { parent: idOf(prefix, index) } : {};
      const own = typeof required === 'function' ? required(index) : fc.record(required);
      return fc
        .tuple(
          record({ id: constant(prefix + index), name: sourced(text) }, { ...common, ...parent, ...optional }),
          own,
        )
        .map(([a, b]) => ({ ...a, ...b }));
    }),
  );

const idOf = (prefix: string, count: number) => fc.nat(count - 1).map((index) => prefix + index);
const idsOf = (prefix: string, count: number) => fc.uniqueArray(idOf(prefix, count), { minLength: 1 });
const [line, type, person, need] = [idOf('line', 5), idOf('type', 3), idOf('people', 2), idOf('need', 8)];
const subject = fc.oneof(line, type, person, idOf('group', 3), idOf('activity', 2), idOf('storey', 2));
const strength = pick('required', 'preferred', 'optional');

const needOfKind = () =>
  fc.oneof(
    record({ kind: constant('statement'), strength }, { subject }),
    record(
      { kind: constant('property'), strength, property: fc.oneof(pick(...Object.keys(KNOWN_PROPERTIES)), short) },
      {
        subject,
        exactly: sourced(scalar),
        minimum: sourced(size),
        maximum: sourced(number),
        oneOf: sourced(some(text)),
        unit: pick('lux', '°C', '%'),
      },
    ),
    record({ kind: constant('quantity'), strength, type, subject: line }, { quantity: sourced(pick(0, 1, 2.5)) }),
    record(
      { kind: constant('adjacency'), strength, subject: line, target: line, relation: pick('near', 'apart') },
      { weight: sourced(size), distance: sourced(size) },
    ),
    record({ kind: constant('document'), strength, location: sourced(text) }, { subject }),
  );

/** A valid program that uses all five classes, with text and numbers that are awkward to write. */
export const program = fc
  .record({
    formatVersion: constant(1),
    source: constant({ file: 'random.json', sha256: '', modified: '2026-01-31T09:00:00.000Z' }),
    project: record(
      { id: text },
      {
        name: sourced(text),
        number: sourced(text),
        address: sourced(text),
        classificationSystem: sourced(text),
        figures: constant([{ scenario: '2030', grossing: [{ kind: 'factor', value: 1.1, source: 'mapping' }] }]),
      },
    ),
    contact: record(
      {},
      { email: sourced(pick('a@example.com', 'none')), company: sourced(text), givenName: sourced(text) },
    ),
    areaUnit: pick('m2', 'ft2'),
    areaBasis: pick('net', 'gross'),
    scenarios: constant(SCENARIOS),
    scenario: pick(...SCENARIOS.map(({ name }) => name)),
    environments: fc
      .tuple(
        entries('precinct', 1, { kind: constant('precinct') }),
        entries('site', 2, { kind: constant('site') }, { parent: constant('precinct0') }, false),
        entries('building', 2, { kind: constant('building') }, { parent: idOf('site', 2) }, false),
        entries(
          'storey',
          2,
          { kind: constant('storey') },
          { parent: idOf('building', 2), elevation: sourced(pick(-3, 0, 3)) },
          false,
        ),
        entries('zone', 2, { kind: constant('zone') }),
        entries('group', 3, { kind: pick('department', 'suite') }, { place: idOf('building', 2) }),
        entries(
          'line',
          5,
          { kind: pick('space', 'part') },
          {
            parent: idOf('group', 3),
            number: sourced(text),
            place: idOf('storey', 2),
            zone: idOf('zone', 2),
            type,
            ...dimensions,
          },
          false,
        ),
      )
      .map((kinds) => kinds.flat()),
    types: entries('type', 3, { kind: pick('space', 'furniture', 'equipment') }, dimensions),
    people: entries('people', 2, { role: pick('user', 'client', 'authority') }, { environments: idsOf('line', 5) }),
    activities: entries(
      'activity',
      2,
      {},
      { people: idsOf('people', 2), environments: idsOf('line', 5), needs: idsOf('need', 8) },
    ),
    needs: entries('need', 8, needOfKind, { askedBy: person }),
    assessments: entries(
      'assessment',
      2,
      { need, scale: pick('nominal', 'ratio') },
      {
        criterion: sourced(text),
        assessor: sourced(text),
        result: sourced(text),
        verdict: pick('satisfied', 'violated'),
      },
      false,
    ),
  })
  .map((data) => parseProgram(JSON.parse(JSON.stringify(data))));
