import * as z from 'zod';
import { keysOf, unique } from '../../support/collections.ts';
import { didYouMean } from '../../support/text.ts';
import { HOLDINGS } from './fields.ts';
import { mappingSchema } from './schema.ts';

export type Path = PropertyKey[];

export interface MappingProblem {
  path: Path;
  text: string;
}

const TYPES: Record<string, string> = {
  object: 'a set of keys and values',
  record: 'a set of keys and values',
  array: 'a list',
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
};

/** A schema issue in the words of someone who writes mappings. */
export function explainIssue(issue: z.core.$ZodIssue, data: unknown, base: Path = []): MappingProblem[] {
  const path = [...base, ...issue.path];
  const key = `"${String(path.findLast((step) => typeof step === 'string') ?? 'the mapping')}"`;
  const given = path.reduce((value: unknown, step) => Object(value)[step], data);
  const say = (text: string): MappingProblem[] => [{ path, text }];
  const choose = (options: string[]): MappingProblem[] =>
    given === undefined
      ? say(`${key} is missing. Write ${path.at(-1)?.toString()}: ${options.join(' or ')}.`)
      : say(
          `${key} cannot be ${JSON.stringify(given)}.${didYouMean(String(given), options)} It takes ${options.join(', ')}.`,
        );

  switch (issue.code) {
    case 'unrecognized_keys': {
      const known = keysAt(path, data);
      return issue.keys.map((name) => ({
        path: [...path, name],
        text: `"${name}" is not a key here.${didYouMean(name, known) || ` The keys are ${known.join(', ')}.`}`,
      }));
    }
    case 'invalid_value':
      return choose(issue.values.map(String));
    case 'invalid_type':
      return say(
        given === undefined ? `${key} is missing.` : `${key} must be ${TYPES[issue.expected] ?? issue.expected}.`,
      );
    case 'invalid_union': {
      if (path.at(-1) === 'holds') return choose(keysOf(HOLDINGS));
      const meant = issue.errors.find((branch) => !branch.some(isOfOtherShape));
      if (meant) return meant.flatMap((each) => explainIssue(each, data, path));
      if (given === undefined) return say(`${key} is missing.`);
      const hint = Array.isArray(given) ? ' For a choice of headers, write { header: [A, B] }.' : '';
      return say(given === null ? `${key} has no value.` : `${key} cannot take this form.${hint}`);
    }
    default:
      return say(issue.message.endsWith('.') ? issue.message : `${key}: ${issue.message}.`);
  }
}

const isOfOtherShape = (issue: z.core.$ZodIssue): boolean =>
  issue.path.length === 0 &&
  (issue.code === 'invalid_type' ||
    (issue.code === 'invalid_union' && issue.errors.every((branch) => branch.some(isOfOtherShape))));

type Node = z.core.JSONSchema.JSONSchema;

export const mappingJsonSchema = (): Node => z.toJSONSchema(mappingSchema, { io: 'input', reused: 'ref' });

let published: Node | undefined;

/** The schemas that may describe the value at a path. */
function nodesAt(path: Path, data: unknown): Node[] {
  published ??= mappingJsonSchema();
  const definitions = published.$defs ?? {};
  const expand = (node: unknown): Node[] => {
    if (typeof node !== 'object' || node === null) return [];
    const { $ref, allOf = [], anyOf = [], oneOf = [] } = node as Node;
    return [
      node as Node,
      ...[definitions[$ref?.split('/').at(-1) ?? ''], ...allOf, ...anyOf, ...oneOf].flatMap(expand),
    ];
  };
  let [nodes, value] = [[published], data];
  for (const step of path) {
    value = Object(value)[step];
    const holds: unknown = Object(value).holds;
    nodes = nodes
      .flatMap((node) =>
        expand(typeof step === 'number' ? node.items : (node.properties?.[String(step)] ?? node.additionalProperties)),
      )
      .filter(
        (node) =>
          !holds || !node.properties?.holds || expand(node.properties.holds).some((each) => each.const === holds),
      );
  }
  return nodes;
}

/** The words that the schema allows at a path, where it allows only some. */
export const valuesAt = (path: Path, data: unknown): string[] =>
  unique(
    nodesAt(path, data).flatMap(({ enum: words = [], const: word, type }) =>
      type === 'boolean' ? ['true', 'false'] : [...words, ...(word === undefined ? [] : [word])].map(String),
    ),
  );

export const keysAt = (path: Path, data: unknown): string[] =>
  unique(nodesAt(path, data).flatMap((node) => Object.keys(node.properties ?? {})));
