import { describe, expect, test } from 'vitest';
import { applyAnswers } from '../../src/audit/answers.ts';
import type { OpenDoubt } from '../../src/audit/audit.ts';
import { totalsOf } from '../../src/program/totals.ts';
import { audited, editText, type Given, placeText, totalsText } from './audit.ts';

interface Cases {
  /** The whole question, with the totals and the edits of each choice. */
  asks: [what: string, Given, question: string][];
  /** What each doubt is about: its subjects, or else its cell. */
  finds?: [what: string, Given, subjects: string][];
  /** The near misses. */
  spares?: [what: string, Given][];
  /** How far a fresh draft would go in taking another choice by itself. */
  presumes?: [what: string, Given, 'nothing' | 'likely' | 'sure'][];
}

/** The tests of one kind of doubt. */
export function testKind(kind: string, { asks, finds = [], spares = [], presumes = [] }: Cases): void {
  const doubtsIn = async (given: Given) => (await audited(given)).doubts.filter((doubt) => doubt.kind === kind);
  describe(kind, () => {
    for (const [what, given, question] of asks) {
      test(`asks about ${what}`, async () => {
        expect(await questionsIn(given, kind)).toEqual(question.trim().split(/\s*\n\s*/));
      });
    }
    for (const [what, given, subjects] of finds) {
      test(`finds ${what}`, async () => {
        const found = (await doubtsIn(given)).map((doubt) => doubt.subjects.join(', ') || placeText(doubt.place));
        expect(found.join('; ')).toBe(subjects);
      });
    }
    for (const [what, given] of spares) {
      test(`spares ${what}`, async () => {
        expect((await doubtsIn(given)).map(({ evidence }) => evidence)).toEqual([]);
      });
    }
    for (const [what, given, expected] of presumes) {
      test(`presumes for ${what}: ${expected}`, async () => {
        const degrees = (await doubtsIn(given)).map(({ likely }) => (likely ? degreeOf(likely) : 'nothing'));
        expect(degrees).toEqual([expected]);
      });
    }
  });
}

const degreeOf = ({ isSure }: { isSure?: boolean }) => (isSure ? 'sure' : 'likely');

function headOf({ id, place, subjects, reportedAs, isAboutProject }: OpenDoubt): string {
  const parts = [
    `${id} at ${placeText(place)}`,
    subjects.length > 0 && `about ${subjects.join(', ')}`,
    isAboutProject && '(this project only)',
    reportedAs && `(reported as ${reportedAs})`,
  ];
  return parts.filter(Boolean).join(' ');
}

/** Each choice is given as an answer, after which its question must be gone. */
async function questionsIn(given: Given, kind: string): Promise<string[]> {
  const { first, bench } = await audited(given);
  const lines: string[] = [];
  for (const doubt of first.doubts.filter((each) => each.kind === kind)) {
    const { id, evidence, question, choices, likely } = doubt;
    lines.push(headOf(doubt), `${evidence} ${question}`);
    for (const choice of choices) {
      const { audit: after } = await applyAnswers(first, { [id]: choice.id }, bench);
      expect(after.doubts.map((each) => each.id)).not.toContain(id);
      lines.push(`${choice.id}: ${choice.text} → ${totalsText(totalsOf(after.evidence.model))}`);
      lines.push(...(choice.edits ?? []).map(editText));
    }
    if (likely) lines.push(`${degreeOf(likely)} ${likely.choice}: ${likely.evidence}`);
  }
  return lines;
}
