import { didYouMean, fold } from '../../support/text.ts';
import { isKnownEncoding } from '../../workbook/encoding-names.ts';
import type { MappingProblem } from './explain-issue.ts';
import type { MappingSettings } from './schema.ts';
import { sourcesIn } from './source.ts';

/** The problems that the schema cannot see, since they lie between two keys. */
export function* crossCheck({
  scenarios = [],
  scenario,
  tables = [],
  encoding,
  project,
  contact,
}: MappingSettings): Generator<MappingProblem> {
  const names = scenarios.map(({ name }) => name);
  const unknown = (name: string): string => `"${name}" is not in the list of scenarios.${didYouMean(name, names)}`;
  if (new Set(names.map(fold)).size < names.length) yield { path: ['scenarios'], text: 'Two scenarios have one name.' };
  if (scenario !== undefined && !names.includes(scenario)) yield { path: ['scenario'], text: unknown(scenario) };
  if (encoding !== undefined && !isKnownEncoding(encoding)) {
    yield {
      path: ['encoding'],
      text: `"${encoding}" is not an encoding. Examples are utf-8, windows-1250 and shift_jis.`,
    };
  }
  for (const [index, table] of tables.entries()) {
    for (const name of Object.keys(table.scenarios).filter((each) => !names.includes(each))) {
      yield { path: ['tables', index, 'scenarios', name], text: unknown(name) };
    }
  }
  for (const [block, facts] of Object.entries({ project, contact })) {
    for (const [key, given] of Object.entries(facts ?? {})) {
      if (![...sourcesIn(given)].some((each) => each.header ?? each.column ?? each.title)) continue;
      yield {
        path: [block, key],
        text: `"${key}" is in no table, so it has no header, column or title. Use cell, beside, below or find.`,
      };
    }
  }
}
