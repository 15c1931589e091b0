import type { FormEvent, ReactNode } from 'react';
import type { View } from '../../engine/view.ts';
import { download } from '../state/download.ts';
import { useWorkbench, workbench } from '../state/hooks.ts';
import { withoutExtension } from '../state/names.ts';

/** What inference and pointing call a mapping until the user names it. */
export const DRAFT_NAMES: string[] = ['inferred', 'pointed'];
export const LONGEST_MAPPING_NAME = 100;

export function BrowserMappings({ view }: { view: View }): ReactNode {
  const hasSaved = useWorkbench((state) => state.saved.length > 0);
  return (
    <>
      {view.totals && view.mapping && <SaveMapping mapping={view.mapping} />}
      {hasSaved && view.sheets.length > 0 && <SavedMappings />}
    </>
  );
}

function SaveMapping({ mapping }: { mapping: NonNullable<View['mapping']> }): ReactNode {
  const saved = useWorkbench((state) => state.saved);
  const fileName = useWorkbench((state) => state.work?.input.name ?? '');
  const isSaved = (name: string): boolean => saved.some((each) => withoutExtension(each.name) === name);
  const isDraft = DRAFT_NAMES.includes(mapping.name) && !isSaved(mapping.name);
  const save = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const name = String(new FormData(event.currentTarget).get('name')).trim();
    const replacesOther = name !== mapping.name && isSaved(name);
    if (!replacesOther || confirm(`Replace the saved mapping "${name}"?`)) workbench.saveMapping(name);
  };
  return (
    <section>
      <h2>For the next file</h2>
      <p className="quiet">
        {isDraft
          ? 'The layout was worked out from this file.'
          : `This file was read with the mapping "${mapping.name}".`}{' '}
        Save the mapping, and the next file on this template is read the same way.
      </p>
      <form className="line" onSubmit={save}>
        <input
          key={mapping.name}
          name="name"
          aria-label="Name of the mapping"
          className="grows"
          required
          maxLength={LONGEST_MAPPING_NAME}
          pattern=".*\S.*"
          defaultValue={isDraft ? withoutExtension(fileName).slice(0, LONGEST_MAPPING_NAME) : mapping.name}
        />
        <button type="submit">Save mapping</button>
      </form>
    </section>
  );
}

export function SavedMappings(): ReactNode {
  const saved = useWorkbench((state) => state.saved);
  const isOpen = useWorkbench((state) => !!state.work);
  return (
    <section>
      <h2>Saved in this browser</h2>
      <ul className="listed">
        {saved.map((mapping) => {
          const name = withoutExtension(mapping.name);
          const action = (verb: string, act: () => unknown): ReactNode => (
            <button type="button" aria-label={`${verb} ${name}`} onClick={act}>
              {verb}
            </button>
          );
          return (
            <li key={mapping.name} className="line">
              <span className="grows">{name}</span>
              {isOpen && action('Use', () => workbench.readWith(mapping))}
              {action('Export', () => download(mapping.name, mapping.text))}
              {action(
                'Remove',
                () =>
                  confirm(`Remove the mapping "${name}" from this browser?`) && workbench.removeMapping(mapping.name),
              )}
            </li>
          );
        })}
      </ul>
      {isOpen && (
        <button type="button" className="link" onClick={() => workbench.readWith(undefined)}>
          Read this file without any of them
        </button>
      )}
    </section>
  );
}
