import { type ReactNode, useId, useState } from 'react';
import { areaIn, differences, waitingNote } from '../../../src/report/choices.ts';
import { counted } from '../../../src/support/text.ts';
import type { View } from '../../engine/view.ts';
import { usePointing, workbench } from '../state/hooks.ts';
import { Jump } from './jump.tsx';

export function Questions({ view }: { view: View }): ReactNode {
  const { questions, assumptions, questionsWaiting } = view;
  if (questions.length + assumptions.length === 0) return null;
  return (
    <section>
      <h2>Questions</h2>
      {questions.map((question) => (
        <Question key={question.id} question={question} />
      ))}
      {assumptions.map(({ answer, text, isInMapping, place }) => {
        const [question = '', choice = ''] = answer.split('=');
        const confirm = () =>
          isInMapping
            ? workbench.correct({ kind: 'confirm', answer })
            : workbench.answer(question, choice, `Confirmed: ${text}`);
        return (
          <div key={answer} className="card">
            <p>
              {text} <Jump {...place} />
            </p>
            <p className="quiet">If that is wrong, correct it on the sheet.</p>
            <button type="button" onClick={confirm}>
              That is right
            </button>
          </div>
        );
      })}
      {questionsWaiting > 0 && <p className="quiet">{waitingNote(questionsWaiting)}</p>}
    </section>
  );
}

function Question({ question }: { question: View['questions'][number] }): ReactNode {
  const { id, text, choices, cells, sheet, cell } = question;
  const { show } = usePointing();
  const [given, setGiven] = useState<string>();
  const prefix = useId();
  const present = choices[0]?.totals;
  return (
    <div role="radiogroup" aria-labelledby={prefix} className="card">
      <p id={prefix}>{text}</p>
      {choices.map((choice, at) => {
        const effect =
          at === 0 ? 'as read now' : (present && differences(present, choice.totals).join(', ')) || 'the same totals';
        const give = async (): Promise<void> => {
          setGiven(choice.id);
          await workbench.answer(id, choice.id, `${text} ${choice.text}.`);
          setGiven(undefined);
          // The question has gone, and the keyboard goes on from the top of the panel.
          document.getElementById('details')?.focus();
        };
        return (
          <label key={choice.id} className="choice">
            {/* Each has a name of its own, since arrow keys would otherwise answer by passing over a choice. */}
            <input
              type="radio"
              name={`${prefix}${at}`}
              aria-label={choice.text}
              aria-describedby={`${prefix}${at}`}
              checked={given === choice.id}
              onChange={give}
              onFocus={() => show(cells)}
            />
            <span>
              {choice.text}
              <small id={`${prefix}${at}`}>
                {counted(choice.totals.rooms, 'room')}, {areaIn(choice.totals)} · <b>{effect}</b>
              </small>
            </span>
          </label>
        );
      })}
      {cells.length > 0 ? (
        <button type="button" className="link" onClick={() => show(cells)}>
          Show the cells
        </button>
      ) : (
        <Jump sheet={sheet} cell={cell} />
      )}
    </div>
  );
}
