import { type ReactNode, useEffect } from 'react';
import type { FirmMapping, Upload } from '../../src/portal/contract.ts';
import { append } from '../../src/support/collections.ts';
import { counted } from '../../src/support/text.ts';
import { FileDrop } from '../page/file-drop.tsx';
import { LongList, useFirst } from '../page/listed.tsx';
import { FileButton, Loading, RemoveButton, Time } from './parts.tsx';
import { activity } from './state/activity.ts';
import { type Firm, useFiles, useMappings, useSummaries } from './state/firm.ts';
import { linkTo } from './state/route.ts';

const FIRST_SHOWN = { mappings: 100, files: 3 };

const STATES = {
  waiting: { label: 'Waiting', tone: '' },
  valid: { label: 'In force', tone: 'is-good' },
  rejected: { label: 'Rejected', tone: 'is-error' },
};

function upload(firm: Firm, listed: FirmMapping[], files: File[]): void {
  for (const file of files) {
    const replaces = listed.find((each) => each.file === file.name)?.version ?? null;
    if (replaces === null || confirm(`Replace the firm's mapping ${file.name}?`))
      activity.upload(firm.client, { key: `mappings/${firm.name}/${file.name}`, replaces }, file);
  }
}

/** The paths that each mapping has read. A report names its mapping, and a tied copy has the name of its original. */
function filesByMapping(firm: Firm, mappings: FirmMapping[], uploads: Upload[]): Map<FirmMapping, string[]> {
  const inForce = mappings.filter((each) => each.inForce);
  const tied = new Map(inForce.map((each) => [each.tiedTo, each]));
  const general = new Map(inForce.filter(({ tiedTo }) => tiedTo === undefined).map((each) => [each.name, each]));
  const read = new Map<FirmMapping, string[]>();
  for (const each of uploads) {
    const standing = firm.summaries.of(each);
    const used = typeof standing === 'string' ? null : standing.mapping;
    // A mapping may be tied to `rooms.xlsx`, to `tower/rooms.xlsx` or to the whole key.
    const steps = `inbox/${firm.name}/${each.path}`.split('/');
    const own = steps.map((_, from) => tied.get(steps.slice(from).join('/'))).find(Boolean);
    const mapping = own ?? (used && !used.inferred && general.get(used.name));
    if (mapping) append(read, mapping, each.path);
  }
  return read;
}

export function MappingList({ firm }: { firm: Firm }): ReactNode {
  const mappings = useMappings(firm);
  const { data: uploads } = useFiles(firm);
  const { shown: inView } = useSummaries(firm, uploads);
  const listed = mappings.data ?? [];
  const versions = listed.map(({ version, status }) => version + status).join();
  // biome-ignore lint/correctness/useExhaustiveDependencies: any file may be read otherwise once a mapping has changed
  useEffect(() => firm.summaries.outdate(), [firm, versions]);
  inView.current = uploads?.slice(0, FIRST_SHOWN.mappings) ?? [];

  const read = filesByMapping(firm, listed, uploads ?? []);
  const isComplete = !!uploads?.every((each) => firm.summaries.of(each) !== 'unknown');
  const generalFirst = listed.toSorted((a, b) => Number(!!a.tiedTo) - Number(!!b.tiedTo));
  const [shown, more] = useFirst(generalFirst, FIRST_SHOWN.mappings);
  return (
    <FileDrop className="portal-page" isMultiple onFiles={(dropped) => upload(firm, listed, dropped)}>
      {(choose) => (
        <main>
          <h2 className="title">Mappings</h2>
          <p className="line">
            <span className="grows">
              A mapping says how a template is read. To make one, open a file in the workbench and press "Save".
            </span>
            <button type="button" onClick={choose}>
              Upload a mapping…
            </button>
          </p>
          <Loading of={mappings} />
          {mappings.data?.length === 0 && <p className="quiet">{firm.name} has no mappings yet.</p>}
          {shown.length > 0 && (
            <table aria-label="Mappings">
              <thead>
                <tr>
                  <th>Mapping</th>
                  <th>State</th>
                  <th>Reads{!isComplete && ' (still loading)'}</th>
                  <th>Actions</th>
                </tr>
              </thead>
              <tbody>
                {shown.map((mapping) => (
                  <MappingRow key={mapping.key} firm={firm} mapping={mapping} paths={read.get(mapping) ?? []} />
                ))}
              </tbody>
            </table>
          )}
          {more}
        </main>
      )}
    </FileDrop>
  );
}

function MappingRow({ firm, mapping, paths }: { firm: Firm; mapping: FirmMapping; paths: string[] }): ReactNode {
  const { file, status, tiedTo, inForce, problems, arrived } = mapping;
  const { label, tone } = STATES[status];
  const [problem] = problems;
  return (
    <tr>
      <td className="name">
        {file}
        <small>
          {tiedTo ? 'For one file' : 'For a template'}, saved <Time iso={arrived} />
        </small>
      </td>
      <td className="wraps">
        <span className={`tag ${tone}`}>{label}</span>
        {problem && (
          <small>
            {problem.message} {problem.remedy}{' '}
            {inForce ? 'Its last valid version stays in force.' : 'It reads no file.'}
          </small>
        )}
      </td>
      <td className="wraps">
        {paths.length !== 1 && counted(paths.length, 'file')}
        <LongList items={paths} first={FIRST_SHOWN.files}>
          {(path) => <a href={linkTo({ firm: firm.name, file: path })}>{path}</a>}
        </LongList>
      </td>
      <td>
        <FileButton firm={firm} of={mapping.key}>
          Download
        </FileButton>{' '}
        <RemoveButton firm={firm} of={mapping} effect="The files that it reads are converted again without it." />
      </td>
    </tr>
  );
}
