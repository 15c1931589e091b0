import { type ReactNode, useMemo, useState } from 'react';
import type { Upload } from '../../src/portal/contract.ts';
import { counted, fold, formatNumber } from '../../src/support/text.ts';
import { HEADLINES } from '../page/figures.tsx';
import { FileDrop } from '../page/file-drop.tsx';
import { useFirst } from '../page/listed.tsx';
import { Loading, ResultHeadings, StatusTag, Time, TotalsCells } from './parts.tsx';
import { activity } from './state/activity.ts';
import { type Firm, useFiles, useSummaries } from './state/firm.ts';
import { linkTo } from './state/route.ts';

const FIRST_SHOWN = 100;
const FILTERS = { '': 'Any status', ...HEADLINES, waiting: 'Waiting' };

function upload(firm: Firm, listed: Upload[], folder: string, files: File[]): void {
  const steps = folder.split(/[/\\]/).flatMap((step) => step.trim() || []);
  for (const file of files) {
    const path = [...steps, file.name].join('/');
    const isListed = listed.some((each) => each.path === path);
    if (/\.ya?ml$/i.test(file.name)) activity.alert(`${file.name} is a mapping. Drop it on the page "Mappings".`);
    else if (!isListed || confirm(`${path} is already there. Upload this as a new revision of it?`))
      activity.upload(firm.client, { key: `inbox/${firm.name}/${path}` }, file);
  }
}

export function FileList({ firm }: { firm: Firm }): ReactNode {
  const files = useFiles(firm);
  const [folder, setFolder] = useState('');
  return (
    <FileDrop className="portal-page" isMultiple onFiles={(dropped) => upload(firm, files.data ?? [], folder, dropped)}>
      {(choose) => (
        <main>
          <div className="drop-zone">
            <p>Drop spreadsheets here, as they are</p>
            <div>
              <button type="button" className="primary" onClick={choose}>
                Choose files
              </button>{' '}
              <label>
                into the folder{' '}
                <input value={folder} placeholder="none" onChange={({ target }) => setFolder(target.value)} />
              </label>
            </div>
          </div>
          <Loading of={files} />
          {files.data?.length === 0 && <p className="quiet">{firm.name} has no files yet.</p>}
          {files.data?.[0] && <FileTable firm={firm} all={files.data} />}
        </main>
      )}
    </FileDrop>
  );
}

function FileTable({ firm, all }: { firm: Firm; all: Upload[] }): ReactNode {
  const [search, setSearch] = useState('');
  const [status, setStatus] = useState('');
  const { shown: inView } = useSummaries(firm, all);
  const folded = useMemo(() => all.map(({ path }) => fold(path)), [all]);
  const words = fold(search).split(' ');
  const statusOf = (each: Upload): string => {
    const standing = firm.summaries.of(each);
    return typeof standing === 'string' ? standing : standing.status;
  };
  const found = all.filter(
    (each, at) => words.every((word) => folded[at]?.includes(word)) && (status === '' || statusOf(each) === status),
  );
  const [shown, more] = useFirst(found, FIRST_SHOWN);
  inView.current = shown;
  const unknown = all.filter((each) => statusOf(each) === 'unknown').length;
  return (
    <>
      <div className="filters">
        <input
          type="search"
          aria-label="Search"
          placeholder="Search"
          onChange={({ target }) => setSearch(target.value)}
        />
        <select aria-label="Status" onChange={({ target }) => setStatus(target.value)}>
          {Object.entries(FILTERS).map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
        <span role="status" className="quiet">
          {found.length < all.length && `${formatNumber(found.length)} of `}
          {counted(all.length, 'file')}
          {unknown > 0 && `; the status of ${formatNumber(unknown)} is still loading`}
        </span>
      </div>
      <Loading of={{ data: all, error: firm.summaries.state.failure }} />
      <table aria-label="Files">
        <thead>
          <tr>
            <th>File</th>
            <ResultHeadings />
            <th>Uploaded</th>
          </tr>
        </thead>
        <tbody>
          {shown.map((each) => {
            const standing = firm.summaries.of(each);
            return (
              <tr key={each.path}>
                <td className="name">
                  <a href={linkTo({ firm: firm.name, file: each.path })}>{each.path}</a>
                </td>
                <td>
                  <StatusTag standing={standing} />
                </td>
                <TotalsCells totals={typeof standing === 'string' ? null : standing.totals} />
                <td>
                  <Time iso={each.arrived} />
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {more}
    </>
  );
}
