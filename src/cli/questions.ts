import type { Question, Review } from '../audit/review.ts';
import type { Finding } from '../findings/findings.ts';
import { answerFlag, areaIn, type QuestionChoice, waitingNote } from '../report/choices.ts';
import { placeText } from '../report/html/anchors.ts';
import { counted } from '../support/text.ts';

export type OpenQuestions = Pick<Review, 'questions' | 'questionsWaiting'>;

export const ADD_TO_COMMAND = 'To answer, run this command again with the --answer of your choice added.';

export const IN_A_BUCKET =
  'To answer, run ufpor convert on the file with --mappings mappings/<firm> and the --answer of your choice. Add a line "file: <its name>" to the mapping.yaml that it writes, and put that in mappings/<firm>/ under a name of its own.';

export function describeQuestion(question: Question): string {
  const place = placeText(question);
  return `${place && `${place}: `}${question.text}`;
}

export const describeChoice = ({ text, totals }: QuestionChoice, index: number): string =>
  `${text} (${index === 0 ? 'taken for now: ' : ''}${counted(totals.rooms, 'room')}, ${areaIn(totals)})`;

/** Each choice with the flag that gives it, then `howToAnswer`. */
export function describeQuestions({ questions, questionsWaiting }: OpenQuestions, howToAnswer: string): string[] {
  if (questions.length === 0) return [];
  return [
    ...questions.flatMap((question) => {
      const width = Math.max(...question.choices.map((choice) => answerFlag(question, choice).length));
      return [
        `  question ${describeQuestion(question)}`,
        ...question.choices.map(
          (choice, index) => `    ${answerFlag(question, choice).padEnd(width)}  ${describeChoice(choice, index)}`,
        ),
      ];
    }),
    ...(questionsWaiting > 0 ? [`  ${waitingNote(questionsWaiting)}`] : []),
    `  ${howToAnswer}`,
  ];
}

/** A listed question says all that its findings would. */
export const isAsked = ({ question }: Finding, { questions }: OpenQuestions): boolean =>
  questions.some(({ id }) => id === question);
