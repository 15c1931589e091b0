import { type Document, isMap, isNode, isScalar, LineCounter, parseDocument } from 'yaml';
import { finding } from '../../findings/findings.ts';
import { refuseNewer } from '../../findings/format-version.ts';
import { enforceLimit } from '../../findings/limits.ts';
import { Refusal } from '../../findings/refusal.ts';
import { CONTACT_FACTS, PROJECT_FACTS } from '../../program/schema.ts';
import { didYouMean, messageOf } from '../../support/text.ts';
import { crossCheck } from './cross-check.ts';
import { explainIssue, type MappingProblem, type Path } from './explain-issue.ts';
import { keysOfLaterVersion } from './later-keys.ts';
import { type MappingSettings, mappingSchema, type Table } from './schema.ts';

/** A mapping's text, with the file name that messages and `extends` use. */
export interface MappingFile {
  name: string;
  text: string;
}

/** `extends` may name a file with its ending or without. */
export const isCalled = ({ name }: MappingFile, wanted: string): boolean =>
  [name, name.replace(/\.\w+$/, '')].includes(wanted);

/** Keys of a mapping as they stand in its file, before defaults and short forms are filled in. */
export type Written = Record<string, unknown>;

export interface Mapping extends MappingSettings {
  tables: Table[];
  /** The file that it was parsed from. */
  origin: MappingFile;
  /** Its keys as they are written, with those that it inherits. Edits start from these. */
  written: Written;
  /** Where a setting is written, which may be in a mapping that this one extends. */
  locate(path: Path): { file: string; line: number };
}

/** `others` are the mappings that it may extend. An invalid mapping is refused with its file and line. */
export function parseMapping(file: MappingFile, others: MappingFile[] = [], chain: MappingFile[] = []): Mapping {
  const { settings, written, lineOf } = parseSettings(file);
  const fail = (problems: MappingProblem[]): never => reject(file, problems, lineOf);

  let base: Mapping | undefined;
  if (settings.extends !== undefined) {
    const wanted = settings.extends;
    const candidates = others.filter((each) => each.text !== file.text);
    const next = candidates.find((each) => isCalled(each, wanted));
    const hint = didYouMean(
      wanted,
      candidates.map(({ name }) => name),
    );
    const text = next
      ? `"${wanted}" extends this mapping in turn.`
      : `No mapping "${wanted}" lies beside this one.${hint}`;
    if (!next || chain.some((each) => each.text === next.text)) return fail([{ path: ['extends'], text }]);
    enforceLimit('nesting', chain.length);
    base = parseMapping(next, others, [...chain, file]);
  }

  const mapping: Mapping = {
    ...inheriting<MappingSettings>(base, settings),
    origin: file,
    written: inheriting(base?.written, written),
    tables: settings.tables ?? base?.tables ?? [],
    locate: (path) =>
      base && !(String(path[0]) in settings) ? base.locate(path) : { file: file.name, line: lineOf(path) },
  };
  const problems = [...crossCheck(mapping), ...keysOfLaterVersion(settings)];
  return problems.length > 0 ? fail(problems) : mapping;
}

const MERGED_KEYS = ['units', 'project', 'contact', 'severities'];

/** The keys of a mapping over those of the one that it extends. `file` is not inherited. */
function inheriting<T extends Written>(base: T | undefined, own: T): T {
  const merged = MERGED_KEYS.filter((key) => base?.[key] && own[key]).map((key) => [
    key,
    { ...Object(base?.[key]), ...Object(own[key]) },
  ]);
  return { ...base, file: undefined, ...own, ...Object.fromEntries(merged) };
}

/** More problems mostly follow from the first. */
const MOST_PROBLEMS = 20;

function reject(file: MappingFile, problems: MappingProblem[], lineOf: (path: Path) => number): never {
  const found = problems
    .slice(0, MOST_PROBLEMS)
    .map(({ path, text }) => ({ file: file.name, line: String(lineOf(path)), problem: text }));
  throw new Refusal(found.map((details) => finding('mapping-invalid', {}, details)));
}

/** No real mapping nests so deep. */
const DEEPEST = 32;

function parseSettings(file: MappingFile): { settings: MappingSettings; written: Written; lineOf(path: Path): number } {
  enforceLimit('mappingBytes', new TextEncoder().encode(file.text).length);
  const lines = new LineCounter();
  const document = parseDocument(file.text, {
    lineCounter: lines,
    prettyErrors: false,
    merge: true,
    logLevel: 'silent',
  });
  const failAt = (offset: number, reason: string): never => {
    const hint = /alias/i.test(reason) ? ' Put quotation marks around text that starts with *.' : '';
    return reject(
      file,
      [{ path: [], text: `This is not valid YAML: ${reason}.${hint}` }],
      () => lines.linePos(offset).line || 1,
    );
  };
  const [syntax] = document.errors;
  if (syntax) failAt(syntax.pos[0], syntax.message);

  const lineOf = (path: Path): number => {
    const parent = document.getIn(path.slice(0, -1), true);
    const pair = isMap(parent) && parent.items.find(({ key }) => isScalar(key) && String(key.value) === path.at(-1));
    const node = pair ? pair.key : document.getIn(path, true);
    if (isNode(node) && node.range) return lines.linePos(node.range[0]).line;
    return path.length > 0 ? lineOf(path.slice(0, -1)) : 1;
  };

  keepTypedDigits(document);
  let data: unknown;
  try {
    data = document.toJS();
  } catch (error) {
    failAt(file.text.indexOf(`*${messageOf(error).split(': ').at(-1)}`), messageOf(error));
  }
  refuseNewer(file.name, data, 'mapping');
  if (depthOf(data) > DEEPEST) failAt(0, `it nests deeper than ${DEEPEST} levels`);
  const { data: settings, error } = mappingSchema.safeParse(data, { jitless: true });
  return settings
    ? { settings, written: Object(data), lineOf }
    : reject(
        file,
        error.issues.flatMap((issue) => explainIssue(issue, data)),
        lineOf,
      );
}

/** YAML would make the project number 2417.10 into 2417.1, and the postal code 01067 into 1067. */
function keepTypedDigits(document: Document): void {
  const paths = [
    ...['id', ...PROJECT_FACTS].map((key) => ['project', key]),
    ...CONTACT_FACTS.map((key) => ['contact', key]),
  ];
  for (const path of paths) {
    const node = document.getIn(path, true);
    if (isScalar(node) && typeof node.value === 'number') node.value = node.source;
  }
}

/** Stops counting past the limit, since an alias can make a value contain itself. */
function depthOf(value: unknown, depth = 0): number {
  if (typeof value !== 'object' || value === null || depth > DEEPEST) return depth;
  let deepest = depth;
  for (const inner of Object.values(value))
    if (deepest <= DEEPEST) deepest = Math.max(deepest, depthOf(inner, depth + 1));
  return deepest;
}
