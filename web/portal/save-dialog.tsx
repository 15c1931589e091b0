import { type FormEvent, type ReactNode, useState } from 'react';
import { messageOf } from '../../src/support/text.ts';
import type { View } from '../engine/view.ts';
import { Modal } from '../page/modal.tsx';
import { DRAFT_NAMES, LONGEST_MAPPING_NAME } from '../page/panels/saved-mappings.tsx';
import { workbench } from '../page/state/hooks.ts';
import { baseNameOf, withoutExtension } from '../page/state/names.ts';
import { catchUp, save } from './state/bucket-work.ts';
import { Conflict } from './state/client.ts';
import type { Firm } from './state/firm.ts';
import { goTo } from './state/route.ts';

interface Props {
  firm: Firm;
  path: string;
  view: View;
  onClose(): void;
}

export function SaveDialog({ firm, path, view, onClose }: Props): ReactNode {
  const [isForTemplate, setForTemplate] = useState(false);
  const [isBusy, setBusy] = useState(false);
  const [failure, setFailure] = useState<unknown>();
  const used = view.mapping?.name ?? '';

  const attempt = async (work: () => Promise<unknown>): Promise<void> => {
    setBusy(true);
    setFailure(undefined);
    await work().catch(setFailure);
    setBusy(false);
  };
  const onSave = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const name = isForTemplate ? String(new FormData(event.currentTarget).get('name')).trim() : undefined;
    attempt(async () => (await save(firm, path, name)) && goTo({ firm: firm.name, file: path }));
  };
  const onCatchUp = (): Promise<void> =>
    attempt(async () => {
      const { work } = workbench.state;
      if (work) await catchUp(firm, work);
      onClose();
    });
  const scope = (isTemplate: boolean, title: string, effect: string): ReactNode => (
    <label className="choice">
      <input
        type="radio"
        name="scope"
        checked={isForTemplate === isTemplate}
        onChange={() => setForTemplate(isTemplate)}
      />
      <span>
        {title} <small>{effect}</small>
      </span>
    </label>
  );
  return (
    <Modal title="Save the mapping" onClose={onClose}>
      <form className="saving" onSubmit={onSave}>
        {scope(false, 'For this file', 'It and its later revisions are read this way. No other file changes.')}
        {scope(
          true,
          'For all files on this template',
          "The firm's files that it fits are converted again, and later ones are read this way.",
        )}
        {isForTemplate && (
          <label className="line">
            Name of the mapping
            <input
              name="name"
              className="grows"
              required
              maxLength={LONGEST_MAPPING_NAME}
              pattern=".*\S.*"
              defaultValue={
                DRAFT_NAMES.includes(used) ? withoutExtension(baseNameOf(path)).slice(0, LONGEST_MAPPING_NAME) : used
              }
            />
          </label>
        )}
        {view.status !== 'converted' && (
          <p className="quiet">Not all is settled, so the file will still need review.</p>
        )}
        {failure instanceof Conflict ? (
          <div role="alert" className="card">
            <p>
              A colleague has changed the mapping {failure.message} since you opened this file. It was not overwritten,
              and your corrections are still here.
            </p>
            <p>Look at their reading first. If yours is the right one, undo that step and save again.</p>
            <button type="button" disabled={isBusy} onClick={onCatchUp}>
              Show their reading
            </button>
          </div>
        ) : (
          !!failure && (
            <p role="alert" className="card">
              {messageOf(failure)}
            </p>
          )
        )}
        <div className="actions">
          <button type="button" onClick={onClose}>
            Cancel
          </button>
          <button type="submit" className="primary" disabled={isBusy}>
            Save
          </button>
        </div>
      </form>
    </Modal>
  );
}
