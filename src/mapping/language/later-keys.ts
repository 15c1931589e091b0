import type { MappingProblem, Path } from './explain-issue.ts';
import type { MappingSettings } from './schema.ts';

/** The keys that came with version 2. `*` stands for each entry of a list. */
const NEW_IN_VERSION_2 = [
  'file',
  'drafted',
  'settled',
  'lastRow',
  'unless',
  'units.from',
  'units.note',
  'units.usualRoom',
  'tables.*.sheets.only',
  'tables.*.split',
  'tables.*.empty',
  'tables.*.memberships',
  'tables.*.headingInHeader',
  'tables.*.headingsAbove',
  'tables.*.rows.*.when.onSheet',
  'tables.*.rows.*.when.underHeading',
];

/** Release 1.0 would call these keys misspelt, where it should ask to be updated. */
export function keysOfLaterVersion(settings: MappingSettings): MappingProblem[] {
  if (settings.version !== 1) return [];
  return NEW_IN_VERSION_2.flatMap((keys) => pathsIn(settings, keys.split('.'))).map((path) => ({
    path,
    text: `"${String(path.at(-1))}" needs "version: 2" at the top of the mapping.`,
  }));
}

function pathsIn(value: unknown, [key, ...rest]: string[], path: Path = []): Path[] {
  if (!value) return [];
  if (key === undefined) return [path];
  if (key === '*' && Array.isArray(value)) return value.flatMap((each, at) => pathsIn(each, rest, [...path, at]));
  return pathsIn(Object(value)[key], rest, [...path, key]);
}
