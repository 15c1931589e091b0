import { type ReactNode, useState } from 'react';
import useSWRImmutable from 'swr/immutable';
import type { Changes } from '../../src/compare/diff.ts';
import type { FileDetails, Revision } from '../../src/portal/contract.ts';
import { ChangeList } from '../page/change-list.tsx';
import { useFirst } from '../page/listed.tsx';
import { PURPOSES } from '../page/purposes.ts';
import { FileButton, Loading, ResultHeadings, StatusTag, Time, TotalsCells } from './parts.tsx';
import type { Firm } from './state/firm.ts';

const FIRST_SHOWN = 10;

export const Outputs = ({ firm, revision: { folder, files } }: { firm: Firm; revision: Revision }): ReactNode => (
  <p className="buttons">
    {Object.keys(PURPOSES)
      .filter((name) => files.includes(name))
      .map((name) => (
        <FileButton key={name} firm={firm} of={folder + name} />
      ))}
  </p>
);

export function Revisions({ firm, file }: { firm: Firm; file: FileDetails }): ReactNode {
  const [shown, more] = useFirst(file.revisions, FIRST_SHOWN);
  if (shown.length === 0) return null;
  return (
    <section>
      <h2>Revisions</h2>
      <table aria-label="Revisions">
        <thead>
          <tr>
            <th>Converted</th>
            <ResultHeadings />
            <th>Details</th>
          </tr>
        </thead>
        <tbody>
          {shown.map((revision) => (
            <RevisionRows key={revision.id} firm={firm} file={file} revision={revision} />
          ))}
        </tbody>
      </table>
      {more}
    </section>
  );
}

function RevisionRows({ firm, file, revision }: { firm: Firm; file: FileDetails; revision: Revision }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const { data: [summary] = [] } = useSWRImmutable(revision.folder, () =>
    firm.client.summaries([{ path: file.path, revision: revision.id }]),
  );
  const hasChanges = revision.files.includes('changes.json');
  return (
    <>
      <tr>
        <td>
          <Time iso={revision.written} /> {revision.id === file.latest?.revision && <span className="tag">Latest</span>}
        </td>
        <td>
          <StatusTag standing={summary ?? 'unknown'} />
        </td>
        <TotalsCells totals={summary?.totals} />
        <td>
          <button type="button" className="link" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
            {hasChanges ? 'Changes and outputs' : 'Outputs'}
          </button>
        </td>
      </tr>
      {isOpen && (
        <tr className="opened">
          <td colSpan={5}>
            {hasChanges && <ChangesIn firm={firm} of={`${revision.folder}changes.json`} />}
            <Outputs firm={firm} revision={revision} />
          </td>
        </tr>
      )}
    </>
  );
}

function ChangesIn({ firm, of: key }: { firm: Firm; of: string }): ReactNode {
  const changes = useSWRImmutable<Changes>(key, async () => (await firm.client.read(key)).json());
  if (!changes.data) return <Loading of={changes} />;
  return <ChangeList changes={changes.data} cellOf={(cell) => <span className="quiet">{cell}</span>} />;
}
