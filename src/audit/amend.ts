import { parse } from 'yaml';
import { type Edit, editMapping } from '../mapping/edit/edit-mapping.ts';
import type { Mapping, MappingFile } from '../mapping/language/parse-mapping.ts';
import { isCalled } from '../mapping/language/parse-mapping.ts';
import type { Attempt, Bench } from './attempt.ts';
import type { OpenDoubt } from './audit.ts';
import { type Choice, EVERYTHING } from './doubt.ts';
import { draftStateOf } from './evidence/evidence.ts';

/** A longer list would bury the mapping, so it becomes "all". */
const MOST_SUBJECTS = 200;

/** How the comment of an answer starts. It shows that an answer which is given again is already in the mapping. */
export const answerMark = (question: string, choice: string): string => `Answer ${question}=${choice}:`;

/** Why a choice is taken: the user gave it, the sheet's own totals prove it, or it is only the likelier one. */
export type Ground = 'Answer' | 'Proven' | 'Assumed';

/** The choices that a draft took without proof, as `question=choice`, each with the reason in its comment. */
export const assumedIn = (text: string): Map<string, string> =>
  new Map(
    [...text.matchAll(/# Assumed ([^\s=]+=[^\s:]+): ?(.*)/g)].map(([, answer = '', reason = '']) => [answer, reason]),
  );

/** The mapping with the edits of a choice. If it has none, or `isSettled`, the mapping records that it was answered. */
export function amend(
  attempt: Attempt,
  doubt: OpenDoubt,
  choice: Choice,
  bench: Bench,
  { isSettled = false, ground = 'Answer' }: { isSettled?: boolean; ground?: Ground } = {},
): MappingFile {
  const { id, kind, subjects, evidence, isAboutProject } = doubt;
  const edits = isSettled ? [] : (choice.edits ?? []);
  const entry = {
    about: kind,
    for: subjects.length > MOST_SUBJECTS ? [EVERYTHING] : subjects,
    file: isAboutProject ? attempt.program.source.file.split('/').at(-1) : undefined,
  };
  const record = edits.length === 0 || isAboutProject ? [{ insert: ['settled'], item: entry }] : [];
  const isLikely = ground !== 'Answer' && doubt.likely?.choice === choice.id;
  const reason = (isLikely && doubt.likely?.evidence) || `${evidence} ${choice.text}.`;
  const comment = `${ground} ${id}=${choice.id}: ${reason}`;
  return revise(attempt.mapping, [...edits, ...record], bench, comment);
}

export function revise(
  mapping: Mapping,
  edits: Edit[],
  { bundled }: Pick<Bench, 'bundled'>,
  comment?: string,
): MappingFile {
  return { name: mapping.origin.name, text: editMapping(readyForEdits(mapping, edits, bundled), edits, comment) };
}

/**
 * The text of a mapping in version 2. Inherited keys are copied into it if they are to be edited, and all of them if it
 * extends a mapping that is not bundled.
 */
function readyForEdits(mapping: Mapping, edits: Edit[], bundled: MappingFile[]): string {
  const { origin, version, written, extends: base } = mapping;
  const upgrade = [
    { set: ['version'], to: 2 },
    ...(draftStateOf(mapping) ? [{ set: ['drafted'], to: draftStateOf(mapping) }] : []),
  ];
  const text = version === 1 ? editMapping(origin.text, upgrade) : origin.text;
  if (base === undefined) return text;

  const own = Object(parse(text, { merge: true, logLevel: 'silent' }));
  const isBundled = bundled.some((file) => isCalled(file, base));
  const edited = edits.map((edit) => ('set' in edit ? edit.set : 'insert' in edit ? edit.insert : edit.remove)[0]);
  const inherited = Object.entries(written)
    .filter(([key, value]) => key !== 'version' && value !== undefined && (!isBundled || edited.includes(key)))
    .filter(([key, value]) => JSON.stringify(own[key]) !== JSON.stringify(value))
    .flatMap(([key, value]): Edit[] =>
      key === 'tables' && Array.isArray(value)
        ? value.map((item) => ({ insert: [key], item }))
        : [{ set: [key], to: value }],
    );
  const copied = editMapping(text, inherited, `Copied from "${base}", so that this mapping can be used alone.`);
  return isBundled ? copied : editMapping(copied, [{ remove: ['extends'] }]);
}
