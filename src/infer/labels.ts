import { maxBy, medianOf } from '../support/collections.ts';
import { fold } from '../support/text.ts';
import { type Concept, isJust } from '../values/vocabulary.ts';
import { type Column, isNumeric } from './column.ts';

/** The columns that say what and where a line is. */
export interface Labels {
  name: Column;
  /** Names the lines that have no name of their own. */
  fallback?: Column;
  number?: Column;
  /** The number comes on several rows, one for each item of the room. */
  repeats: boolean;
  department: Column[];
  building?: Column;
  storey?: Column;
  description?: Column;
}

/** `isLine` marks the rows that have figures, since only those must have a name. */
export function findLabels(columns: Column[], isLine: boolean[]): Labels | undefined {
  const lines = Math.max(1, isLine.filter(Boolean).length);
  const textsOf = ({ texts }: Column): string[] =>
    texts.filter((text, at): text is string => !!text && isLine[at] === true);
  const stats = new Map(
    columns.map((column) => {
      const texts = textsOf(column);
      const sample = texts.slice(0, 2000);
      const worded = sample.filter(
        (text) => /\p{L}{3}|[\u3040-\u9fff]/u.test(text) && !/^[\p{Lu}.-]{0,6}\d[\w.-]*$/u.test(text),
      ).length;
      const share = (count: number): number => count / Math.max(1, sample.length);
      return [
        column,
        {
          filled: texts.length / lines,
          distinct: share(new Set(sample.map(fold)).size),
          worded: share(worded),
          length: medianOf(sample.map(({ length }) => length)),
        },
      ];
    }),
  );
  const statsOf = (column: Column) => stats.get(column) ?? { filled: 0, distinct: 0, worded: 0, length: 0 };
  const worded = columns.filter((column) => !isNumeric(column) && statsOf(column).worded > 0.3);

  // Flats go by codes such as A1, and their only words may be those of storeys.
  const isGrouping = ({ says }: Column): boolean =>
    !says.has('name') && (says.has('storey') || says.has('building') || says.has('remark'));
  const coded = columns.filter(
    (column) => !isNumeric(column) && statsOf(column).filled > 0.7 && column.says.has('dwelling'),
  );

  const name = maxBy(worded.every(isGrouping) && coded.length > 0 ? coded : worded, (column) => {
    const { filled, distinct, length } = statsOf(column);
    const says = (...concepts: Concept[]): number => Number(concepts.some((concept) => column.says.has(concept)));
    const words =
      2 * says('name') - 1.5 * says('department', 'storey', 'building') - 1.5 * says('number') - says('remark', 'near');
    return words + 3 * filled + 2 * distinct + statsOf(column).worded - Number(length > 50) * 2 - column.index / 20;
  });
  if (!name) return undefined;

  const others = columns.filter((column) => column !== name && statsOf(column).filled > 0);
  const named = (concept: Concept): Column | undefined =>
    others.find(({ heads }) => heads.some(({ text }) => isJust(text, concept)));
  const numbers = others.filter(
    (column) =>
      column.says.has('number') &&
      !column.says.has('quantity') &&
      !column.says.has('people') &&
      statsOf(column).filled > 0.7,
  );
  const unique = numbers.filter((column) => statsOf(column).distinct > 0.95);
  const number =
    unique.find(({ says }) => says.has('name')) ?? unique[0] ?? numbers.find(({ says }) => says.has('name'));
  const sparse = (column: Column): boolean =>
    column.index < name.index && column.texts.some((text, at) => text && !isLine[at]);
  const department = worded.filter(
    (column) =>
      column !== name &&
      column.says.has('department') &&
      !column.says.has('number') &&
      !column.says.has('near') &&
      (statsOf(column).filled > 0 || sparse(column)),
  );
  const fallback = statsOf(name).filled < 1 ? worded.findLast((column) => column.index < name.index) : undefined;
  return {
    name,
    fallback,
    number,
    repeats: !!number && !unique.includes(number),
    department: (department.length > 0
      ? department
      : fallback && statsOf(fallback).filled > 0.1 && !fallback.says.has('number')
        ? [fallback]
        : []
    ).slice(0, 3),
    building: named('building'),
    storey: named('storey'),
    description: others.find((column) => column.says.has('remark') && !isNumeric(column)),
  };
}
