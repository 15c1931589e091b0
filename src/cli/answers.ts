import { type Command, InvalidArgumentError } from 'commander';
import type { Answers } from '../audit/review.ts';
import type { Finding } from '../findings/findings.ts';

export const withAnswerFlag = (command: Command): Command =>
  command.option('--answer <question=choice>', 'answer a question of an earlier run; give it once for each', addAnswer);

function addAnswer(text: string, earlier: Answers = {}): Answers {
  const [, question, choice] = /^([^=\s]+)=([^=\s]+)$/.exec(text) ?? [];
  if (!question || !choice) {
    throw new InvalidArgumentError('Write it as QUESTION=CHOICE, as the report shows it: --answer unit=m2.');
  }
  if (Object.hasOwn(earlier, question) && earlier[question] !== choice) {
    throw new InvalidArgumentError(`"${question}" is already answered with "${earlier[question]}". Give one choice.`);
  }
  return { ...earlier, [question]: choice };
}

/** A mistyped answer is wrong usage, and no reason to replace good results with a rejection. */
export const unknownAnswers = (findings: Finding[]): Finding[] =>
  findings.filter(({ code }) => code === 'answer-unknown');
