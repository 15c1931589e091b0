import { inPlainLetters, type Script, scriptAt } from './letters.ts';

/** One spelling of a word, and what may stand beside it. */
export interface Form {
  text: string;
  /** Letters of this script may not come straight before it. */
  notAfter: Script | undefined;
  /** Letters of this script may not come straight after it. */
  notBefore: Script | undefined;
  /** It counts only as the whole text. */
  isAlone: boolean;
}

const CHOICE = /\(([^()]*)\)(\?)?|\[([^\]]*)\](\?)?|(.)\?|_/;

function spellingsOf(word: string): string[] {
  const choice = CHOICE.exec(word);
  if (!choice) return [word];
  const [whole, group, groupMayLack, letters, lettersMayLack, letter] = choice;
  const options = group?.split('|') ?? letters?.split('') ?? (letter ? [letter] : [' ', '-']);
  if (groupMayLack || lettersMayLack || letter || whole === '_') options.push('');
  const [before, after] = [word.slice(0, choice.index), word.slice(choice.index + whole.length)];
  return options.flatMap((option) => spellingsOf(before + option + after));
}

function addForms(forms: Form[], spelling: string): void {
  const isAlone = spelling.startsWith('^');
  const [opens, ends] = [spelling.startsWith('~'), spelling.endsWith('~')];
  const text = spelling.slice(isAlone || opens ? 1 : 0, isAlone || ends ? -1 : undefined);
  const script = scriptAt(text, text.length - 1) ?? scriptAt(text, 0) ?? (text.length > 1 ? 'alphabet' : undefined);
  const isUnspaced = script === 'han' || (script === 'hangul' && text.length > 1);
  const isFree = isUnspaced && !opens && !ends;
  forms.push({
    text,
    notAfter: isFree || opens ? undefined : script,
    notBefore: isFree || ends ? undefined : script,
    isAlone,
  });
  // A short heading is often spread over its cell, as in 합 계.
  if (isUnspaced && text.length === 2 && scriptAt(text, 0) === script)
    forms.push({ text: `${text[0]} ${text[1]}`, notAfter: script, notBefore: script, isAlone });
}

/**
 * Spells out a list of words, which white space separates. Case and accents do not count.
 * - `(a|b)` and `[ab]` are choices, and `?` follows what may be missing.
 * - `_` is a space or hyphen that may be missing.
 * - `~` lets the word be part of a compound on that side, and `^word$` must be the whole text.
 * - Without `~`, Chinese and Japanese words, Korean words of several syllables and single signs count anywhere.
 */
export function formsOf(words: string): Form[] {
  const forms: Form[] = [];
  for (const word of inPlainLetters(words).split(/\s+/)) {
    if (CHOICE.test(word)) for (const spelling of spellingsOf(word)) addForms(forms, spelling);
    else addForms(forms, word);
  }
  return forms;
}
