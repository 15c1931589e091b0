import type { Question, Review } from '../../audit/review.ts';
import { formatNumber } from '../../support/text.ts';
import { answerFlag, areaIn, differences, waitingNote } from '../choices.ts';
import type { Anchors } from './anchors.ts';
import { type Content, html } from './html.ts';
import type { Section } from './page.ts';
import { table } from './table.ts';

const COLUMNS = [
  { title: 'Choice' },
  ...['Rooms', 'Net area', 'Difference'].map((title) => ({ title, numeric: true })),
];

const ON_THE_COMMAND_LINE = html`<p>To answer, run the same <code>ufpor</code> command again, and add the
<code class="flag">--answer</code> that stands under your choice. On a terminal, <code>ufpor convert</code> also offers to
ask you. The answers are written to <code>mapping.yaml</code> among the results. Use that mapping from then on, and they
are not asked again.</p>`;

const IN_A_BUCKET = html`<p>To answer, run <code>ufpor submit</code> on this file, and add the
<code class="flag">--answer</code> that stands under your choice. That puts a mapping for this file alone in
<code>mappings/&lt;firm&gt;/</code>, and the file is converted again.</p>
<p>Or answer in the workbench or with <code>ufpor convert</code>. Add a line <code>file:</code> with this file's name to
the <code>mapping.yaml</code> that you get, and put it in that folder under a name of its own.</p>`;

export function questionsSection(
  { questions, questionsWaiting }: Pick<Review, 'questions' | 'questionsWaiting'>,
  anchors: Anchors,
  isInBucket: boolean,
): Section | undefined {
  if (questions.length === 0) return undefined;
  const body = [
    questions.map(
      (question, index) => html`<div class="question" id="${anchors.ofQuestion(question.id)}" tabindex="-1">
<h3>${index + 1}. ${question.text}</h3>${(question.sheet ?? question.cell) && html`<p>See ${anchors.link(question)}</p>`}
${table(`Choices of question ${index + 1}`, COLUMNS, choiceRows(question))}</div>\n`,
    ),
    questionsWaiting > 0 && html`<p>${waitingNote(questionsWaiting)}</p>`,
    html`<h3>How to answer</h3>${isInBucket ? IN_A_BUCKET : ON_THE_COMMAND_LINE}`,
  ];
  return { id: 'questions', title: 'Questions', body };
}

function choiceRows(question: Question): Content[][] {
  const [taken] = question.choices;
  if (!taken) return [];
  return question.choices.map((choice) => {
    const changes = differences(taken.totals, choice.totals).map((change) => html`<div>${change}</div>`);
    const difference = changes.length > 0 ? changes : 'Same totals';
    return [
      html`${choice.text}<br><code class="flag">${answerFlag(question, choice)}</code>`,
      formatNumber(choice.totals.rooms),
      areaIn(choice.totals),
      choice === taken ? html`<span class="tag is-line">Taken</span>` : difference,
    ];
  });
}
