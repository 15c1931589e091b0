/**
 * The folders that compute or write a figure, each with the test files that its mutants must get past. The tests run
 * again for every mutant, so only quick ones belong here.
 */
export const TESTS_OF_FOLDER: Readonly<Record<string, string[]>> = {
  'src/values': ['test/values/*.test.ts'],

  'src/mapping/totals': ['test/mapping/totals*.test.ts'],

  'src/program': ['test/program/*.test.ts'],

  'src/audit': ['test/audit/*/*.test.ts'],

  'src/cobie': ['test/outputs/cobie-cells.test.ts', 'test/outputs/scie-cells.test.ts'],

  'src/sheets': ['test/outputs/rooms-cells.test.ts', 'test/outputs/sheet-writer.test.ts'],

  'src/ids': ['test/outputs/ids*.test.ts'],

  'src/ifc': ['test/outputs/ifc-*.test.ts', 'test/outputs/blocking*.test.ts'],

  'src/compare': ['test/compare/{verdicts,changes,match-parts,matching,diff-matching}.test.ts'],
};

/**
 * The only files that are not mutated: the lexicon's tables of words, which are data and compute nothing. The code that
 * reads them is mutated, and so are the usual sizes in `rooms/kinds.ts`.
 */
export const WORD_TABLES: readonly string[] = [
  'src/values/lexicon/words/*.ts',
  // One file for each language, named by its two letters.
  'src/values/lexicon/rooms/??.ts',
  'src/values/lexicon/rooms/qualifiers.ts',
  'src/values/lexicon/items.ts',
  'src/values/lexicon/levels.ts',
];
