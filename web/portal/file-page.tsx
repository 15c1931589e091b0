import type { ReactNode } from 'react';
import type { FileDetails } from '../../src/portal/contract.ts';
import { counted } from '../../src/support/text.ts';
import { HEADLINES, KeyFigure, TotalsFigures } from '../page/figures.tsx';
import { FileDrop } from '../page/file-drop.tsx';
import { Designs } from './designs.tsx';
import { FileButton, Loading, RemoveButton, Time } from './parts.tsx';
import { Outputs, Revisions } from './revisions.tsx';
import { activity } from './state/activity.ts';
import { Denied } from './state/client.ts';
import { type Firm, isWaiting, useFile } from './state/firm.ts';
import { goTo } from './state/route.ts';

interface Props {
  firm: Firm;
  file: FileDetails;
}

/** A model is checked against the file, and anything else becomes its next revision, whatever it is called. */
function take({ firm, file }: Props, dropped: File[]): void {
  for (const each of dropped) {
    const isModel = /\.ifc$/i.test(each.name);
    const hasOtherName = file.path.split('/').at(-1) !== each.name;
    if (isModel) activity.upload(firm.client, { key: `designs/${firm.name}/${file.path}/${each.name}` }, each);
    else if (!hasOtherName || confirm(`Upload ${each.name} as a new revision of ${file.path}?`))
      activity.upload(firm.client, { key: file.key }, each);
  }
}

export function FilePage({ firm, path }: { firm: Firm; path: string }): ReactNode {
  const details = useFile(firm, path);
  const isGone = details.error instanceof Denied && details.error.status === 404;
  const file = isGone ? undefined : details.data;
  return (
    <FileDrop className="portal-page" onFiles={(dropped) => file && take({ firm, file }, dropped)}>
      {(choose) => (
        <main>
          <h2 className="title">{path}</h2>
          <Loading of={details} />
          {file && (
            <>
              <Result firm={firm} file={file} onChoose={choose} />
              <Revisions firm={firm} file={file} />
              <Designs firm={firm} file={file} onChoose={choose} />
            </>
          )}
        </main>
      )}
    </FileDrop>
  );
}

function Result({ firm, file, onChoose }: Props & { onChoose(): void }): ReactNode {
  const latest = isWaiting(firm, file) ? undefined : file.latest;
  const revision = file.revisions.find(({ id }) => id === latest?.revision);
  const open = [
    ...(latest?.questions ?? []),
    ...(latest?.errors ?? []).map(({ message, remedy }) => `${message} ${remedy}`),
  ];
  const readBy =
    latest?.mapping &&
    (latest.mapping.inferred
      ? 'No mapping fits, so the layout was worked out.'
      : `Read with the mapping "${latest.mapping.name}".`);
  return (
    <>
      <p className="quiet">
        Uploaded <Time iso={file.arrived} />. {readBy}
      </p>
      <div className={`verdict is-${latest?.status ?? 'waiting'}`}>
        <div role="status">
          {latest ? (
            <KeyFigure
              label={latest.questions.length > 0 ? counted(latest.questions.length, 'question') : 'status'}
              value={HEADLINES[latest.status]}
              className="headline"
            />
          ) : (
            <KeyFigure label="for the conversion" value="Waiting" className="headline" />
          )}
          {latest?.totals && <TotalsFigures totals={latest.totals} />}
        </div>
      </div>
      {open.length > 0 && (
        <ul className="card open-points">
          {[...new Set(open)].map((text) => (
            <li key={text}>{text}</li>
          ))}
        </ul>
      )}
      <p className="buttons">
        <button
          type="button"
          className={latest && latest.status !== 'converted' ? 'primary' : undefined}
          onClick={() => goTo({ firm: firm.name, file: file.path, view: 'workbench' })}
        >
          Open in the workbench
        </button>
        {revision?.files.includes('report.html') && (
          <FileButton firm={firm} of={`${revision.folder}report.html`}>
            Open the report
          </FileButton>
        )}
        <button type="button" onClick={onChoose}>
          Upload a new revision…
        </button>
        <FileButton firm={firm} of={file.key}>
          Download the upload
        </FileButton>
        <RemoveButton
          firm={firm}
          of={file}
          effect="The upload is deleted and leaves the list. Its results stay until an administrator erases them."
          onRemoved={() => goTo({ firm: firm.name })}
        />
      </p>
      {revision && (
        <section>
          <h2>Outputs</h2>
          <Outputs firm={firm} revision={revision} />
        </section>
      )}
    </>
  );
}
