import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Report } from '../../src/index.ts';
import { confirmedDraft, convertBytes } from '../support/convert.ts';
import { cases } from '../support/effort.ts';
import { Book, HARMFUL, HARMLESS, layout, project } from './next-project.ts';

const RUNS = { numRuns: cases({ quick: 3, all: 25 }), endOnFailure: true };

function onNextProject(
  change: (book: Book) => unknown,
  judge: (read: (answers?: object) => Promise<Report>, truth: object) => Promise<void>,
) {
  return fc.assert(
    fc.asyncProperty(layout, project, project, async (given, first, next) => {
      const mappings = [await confirmedDraft(await new Book(given, first).write())];
      const book = new Book(given, next);
      const outcome = Object(change(book));
      const bytes = await book.write();
      const read = async (answers = {}) => (await convertBytes(bytes, { mappings, answers, only: [] })).report;
      await judge(read, 'netArea' in outcome ? outcome : book.totals);
    }),
    RUNS,
  );
}

test.each(Object.entries(HARMLESS))('after %s, the saved mapping asks nothing', (_, change) =>
  onNextProject(change, async (read, totals) => {
    expect(await read()).toMatchObject({ questions: [], status: 'converted', mapping: { inferred: false }, totals });
  }),
);

test.each(Object.entries(HARMFUL))('after %s, the saved mapping is right, or offers the right reading', (_, change) =>
  onNextProject(change, async (read, truth) => {
    const report = await read();
    const offered = report.status === 'converted' ? [] : report.questions.flatMap(({ choices }) => choices);
    expect([report, ...offered].map(({ totals }) => totals)).toContainEqual(expect.objectContaining(truth));
  }),
);
