import { CONCEPTS, type Concept } from './concepts.ts';
import { LEXICON } from './languages.ts';
import { scriptAt } from './letters.ts';
import { type Form, formsOf } from './notation.ts';

interface IndexedWord {
  form: Form;
  concept: Concept;
}

type WordIndex = (IndexedWord[] | undefined)[];

/** The entries by their first characters, so that a place in a text has only a few to try. */
interface Tables {
  /** Those that start a word, by up to three characters. */
  atStart: WordIndex;
  /** Those that may start inside a word, by up to two. */
  anywhere: WordIndex;
}

const START_KEY = 3;
const ANYWHERE_KEY = 2;

/** A list is several times faster than a Map. It is long enough that few beginnings share a slot. */
const SLOTS = 2 ** 15;

const extended = (key: number, code: number): number => (key * 31 + code) & (SLOTS - 1);

function keyOf(text: string, length: number): number {
  let key = 0;
  for (let at = 0; at < length && at < text.length; at++) key = extended(key, text.charCodeAt(at));
  return key;
}

function buildTables(): Tables {
  const built: Tables = { atStart: new Array(SLOTS), anywhere: new Array(SLOTS) };
  for (const concept of CONCEPTS) {
    for (const form of formsOf(LEXICON.flatMap((words) => words[concept] ?? []).join(' '))) {
      const table = form.notAfter ? built.atStart : built.anywhere;
      const key = keyOf(form.text, form.notAfter ? START_KEY : ANYWHERE_KEY);
      table[key] ??= [];
      table[key].push({ form, concept });
    }
  }
  return built;
}

let tables: Tables | undefined;

/** The concepts that a text has a word for, and those whose word is the whole text. Either may repeat. */
export interface FoundConcepts {
  within: Concept[];
  alone: Concept[];
}

const isDigitAt = (text: string, at: number): boolean => /\d/.test(text.charAt(at));

function tryEntries(entries: IndexedWord[], text: string, at: number, found: FoundConcepts): void {
  for (const { form, concept } of entries) {
    const end = at + form.text.length;
    if (end > text.length || text.charCodeAt(end - 1) !== form.text.charCodeAt(form.text.length - 1)) continue;
    if (!text.startsWith(form.text, at) || (form.isAlone && (at > 0 || end < text.length))) continue;
    if (form.notAfter && scriptAt(text, at - 1) === form.notAfter) continue;
    if (form.notBefore && scriptAt(text, end) === form.notBefore) continue;
    // The room M301 has no m3 in it.
    if (form.notBefore && !scriptAt(text, end - 1) && isDigitAt(text, end - 1) && isDigitAt(text, end)) continue;
    found.within.push(concept);
    const endsText = end === text.length || (end === text.length - 1 && text[end] === '.');
    if (at === 0 && endsText) found.alone.push(concept);
  }
}

function tryTable(table: WordIndex, length: number, text: string, at: number, found: FoundConcepts): void {
  let key = 0;
  for (let next = at; next < at + length && next < text.length; next++) {
    key = extended(key, text.charCodeAt(next));
    const entries = table[key];
    if (entries) tryEntries(entries, text, at, found);
  }
}

/** Expects a text in plain letters. The cost follows the text's length, not the number of words. */
export function lookUpConcepts(text: string): FoundConcepts {
  tables ??= buildTables();
  const found: FoundConcepts = { within: [], alone: [] };
  for (let at = 0; at < text.length; at++) {
    if (text[at] === ' ') continue;
    const script = scriptAt(text, at);
    if (!script || script !== scriptAt(text, at - 1)) tryTable(tables.atStart, START_KEY, text, at, found);
    tryTable(tables.anywhere, ANYWHERE_KEY, text, at, found);
  }
  return found;
}
