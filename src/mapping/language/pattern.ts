import { RE2JS } from 're2js';
import { listOf } from '../../support/collections.ts';
import { keepingRecent } from '../../support/memo.ts';
import { fold, foldKeepingColon, messageOf, squeeze } from '../../support/text.ts';

export type Matcher = (text: string) => boolean;

const expressionIn = (pattern: string): string | undefined => /^\/(.+)\/$/s.exec(pattern)?.[1];

// RE2 never backtracks, so no pattern in a mapping can stall a conversion.
const compile = keepingRecent((expression): RE2JS => RE2JS.compile(expression, RE2JS.CASE_INSENSITIVE));

export function patternProblem(pattern: string): string | undefined {
  const expression = expressionIn(pattern);
  try {
    if (expression !== undefined) compile(expression);
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

/** Text with `*` for anything, or a `/regular expression/`. A colon at the end counts only if the pattern has one. */
export function matcher(patterns: string | string[]): Matcher {
  const each = listOf(patterns).map((pattern): Matcher => {
    const expression = expressionIn(pattern);
    if (expression !== undefined) {
      const compiled = compile(expression);
      return (text) => compiled.matcher(squeeze(text)).find();
    }
    const prepare = pattern.includes('*') && /:\s*$/.test(pattern) ? foldKeepingColon : fold;
    const matches = wildcardMatcher(prepare(pattern));
    return (text) => matches(prepare(text));
  });
  return (text) => each.some((matches) => matches(text));
}

/** The pattern that matches this text and no other. */
export function literalPattern(text: string): string {
  const plain = squeeze(text);
  return plain.includes('*') || expressionIn(plain) !== undefined ? `/^${RE2JS.quote(plain)}$/` : plain;
}

function wildcardMatcher(pattern: string): Matcher {
  const [first = '', ...middle] = pattern.split('*');
  const last = middle.pop();
  if (last === undefined) return (text) => text === first;
  return (text) => {
    if (!text.startsWith(first)) return false;
    let at = first.length;
    for (const piece of middle) {
      at = text.indexOf(piece, at);
      if (at < 0) return false;
      at += piece.length;
    }
    return text.length - last.length >= at && text.endsWith(last);
  };
}

/** A longer text is no header, and is not worth comparing. */
const LONGEST_HEADER = 500;

/** Headers also match whatever their spacing: `Room\nNFA1`, `RoomNFA1` and `Room NFA 1` are one. */
export function headerMatcher(pattern: string): Matcher {
  if (expressionIn(pattern) !== undefined) return matcher(pattern);
  const matches = wildcardMatcher(tight(pattern));
  return (text) => text.length < LONGEST_HEADER && matches(tight(text));
}

/** Matches a text that is any of these headers. */
export function anyHeader(patterns: string[]): Matcher {
  const matchers = patterns.map(headerMatcher);
  return (text) => matchers.some((matches) => matches(text));
}

const tight = keepingRecent((text) => fold(text).replace(/[ _]|\.$/g, ''));

/** The part of a text that `{}` stands for in the pattern, or the first group of a regular expression. */
export function extractor(pattern: string): (text: string) => string | undefined {
  const literal = (text: string): string =>
    text
      .split('*')
      .map((piece) => RE2JS.quote(piece))
      .join('.*?');
  const compiled = compile(expressionIn(pattern) ?? `^${squeeze(pattern).split('{}').map(literal).join('(.+?)')}$`);
  return (text) => {
    const match = compiled.matcher(squeeze(text));
    return (match.find() && match.group(Math.min(1, match.groupCount()))?.trim()) || undefined;
  };
}
