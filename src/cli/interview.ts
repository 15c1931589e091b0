import type { Answers, Question } from '../audit/review.ts';
import type { QuestionChoice } from '../report/choices.ts';
import type { Report } from '../report/report.ts';
import { Prompt } from './prompt.ts';
import { describeChoice, describeQuestion } from './questions.ts';
import { describeFindings } from './summaries.ts';
import { print } from './terminal.ts';

export interface Interview {
  answers: Answers;
  /** By Ctrl+C or Ctrl+D, which also speak for the other files of a batch. */
  isStopped: boolean;
}

/** Offers to ask the open questions. `readWith` follows each answer, since one may raise or settle others. */
export async function interview(report: Report, readWith: (answers: Answers) => Promise<Report>): Promise<Interview> {
  const prompt = new Prompt();
  try {
    const reply = await prompt.ask(`Answer ${report.questions.length === 1 ? 'it' : 'them'} now? [y/N] `);
    const answers = /^y(es)?$/i.test(reply ?? '') ? await askAll(prompt, report, readWith) : {};
    return { answers, isStopped: prompt.isClosed };
  } finally {
    prompt.close();
  }
}

async function askAll(
  prompt: Prompt,
  first: Report,
  readWith: (answers: Answers) => Promise<Report>,
): Promise<Answers> {
  let [report, answers]: [Report, Answers] = [first, {}];
  const asked = new Set<string>();
  while (!prompt.isClosed) {
    const question = report.questions.find(({ id }) => !asked.has(id));
    if (!question) break;
    const choice = await askOne(prompt, question);
    if (choice) {
      const tried = { ...answers, [question.id]: choice.id };
      const next = await readWith(tried);
      if (next.status === 'rejected') {
        print(['With that answer the file would be rejected:', ...describeFindings(next.findings)].join('\n'));
        continue;
      }
      [report, answers] = [next, tried];
    }
    asked.add(question.id);
  }
  return answers;
}

async function askOne(prompt: Prompt, question: Question): Promise<QuestionChoice | undefined> {
  const { choices } = question;
  const list = choices.map((choice, index) => `  ${index + 1}  ${describeChoice(choice, index)}`);
  print(['', describeQuestion(question), ...list].join('\n'));
  for (;;) {
    const reply = await prompt.ask(`Type 1 to ${choices.length}, or Enter to leave it open: `);
    if (!reply) return undefined;
    const choice = choices.find((_, index) => reply === String(index + 1)) ?? choices.find(({ id }) => id === reply);
    if (choice) return choice;
  }
}
