import type { ReactNode } from 'react';
import useSWRImmutable from 'swr/immutable';
import type { Compliance } from '../../src/compare/check.ts';
import { basisOf } from '../../src/pipeline/basis.ts';
import type { DesignModel, FileDetails } from '../../src/portal/contract.ts';
import { CHECK_VERDICTS, OUTCOME_TITLES } from '../../src/report/legend.ts';
import { keysOf } from '../../src/support/collections.ts';
import { formatNumber } from '../../src/support/text.ts';
import { FileButton, Loading, RemoveButton, Time } from './parts.tsx';
import type { Firm } from './state/firm.ts';
import { goTo } from './state/route.ts';

interface Props {
  firm: Firm;
  file: FileDetails;
}

const TONES = {
  satisfied: 'is-good',
  violated: 'is-error',
  doubtful: 'is-warning',
  unchecked: 'is-warning',
  rejected: 'is-error',
};

export const Designs = ({ firm, file, onChoose }: Props & { onChoose(): void }): ReactNode => (
  <section aria-label="Design models">
    <h2>Design models</h2>
    {file.designs.length === 0 && (
      <p className="quiet">An IFC model that you upload here is checked against this program.</p>
    )}
    {file.designs.map((model) => (
      <Design key={model.key} firm={firm} file={file} model={model} />
    ))}
    <p className="buttons">
      <button type="button" onClick={onChoose}>
        Upload a model…
      </button>
    </p>
  </section>
);

/** A check as the bucket has it. Its basis names the versions of the model and the program. */
type StoredCheck = Pick<Compliance, 'status' | 'counts' | 'findings'> & { basis?: string; hasDoubts: boolean };

function Design({ firm, file, model }: Props & { model: DesignModel }): ReactNode {
  const stored = model.check.find(({ key }) => key.endsWith('.json'));
  const check = useSWRImmutable(stored && [stored.key, stored.version], async ([key = '']): Promise<StoredCheck> => {
    const {
      status,
      counts,
      findings,
      basis,
      rooms = [],
    }: StoredCheck & Compliance = await (await firm.client.read(key)).json();
    return { status, counts, findings, basis, hasDoubts: rooms.some(({ doubt }) => doubt) };
  });
  // A check that failed has no basis.
  const isCurrent = check.data?.basis
    ? check.data.basis === basisOf(model.version, file.latest?.revision, file.matches?.version)
    : !!stored && stored.arrived >= model.arrived;
  return (
    <div className="design">
      <div className="line">
        <span className="grows">
          <b>{model.name}</b>{' '}
          <span className="quiet">
            <Time iso={model.arrived} />
          </span>
        </span>
        <RemoveButton firm={firm} of={model} effect="The model is deleted, and is checked no more." />
      </div>
      {check.error && <Loading of={check} />}
      {check.data && isCurrent ? (
        <>
          <CheckVerdict check={check.data} />
          <p className="buttons">
            <button
              type="button"
              className={check.data.hasDoubts ? 'primary' : undefined}
              onClick={() => goTo({ firm: firm.name, file: file.path, view: 'workbench', model: model.name })}
            >
              {check.data.hasDoubts ? 'Settle the matches' : 'Show in the workbench'}
            </button>
            {model.check
              .filter(({ key }) => !key.endsWith('.txt'))
              .map(({ key }) => (
                <FileButton key={key} firm={firm} of={key} />
              ))}
          </p>
        </>
      ) : (
        <span className="tag">Waiting</span>
      )}
    </div>
  );
}

function CheckVerdict({ check: { status, counts, findings } }: { check: StoredCheck }): ReactNode {
  const figures = keysOf(OUTCOME_TITLES).flatMap((outcome) =>
    counts[outcome] > 0 ? `${OUTCOME_TITLES[outcome]}: ${formatNumber(counts[outcome])}` : [],
  );
  const [problem] = findings;
  return (
    <p>
      <span className={`tag ${TONES[status]}`}>{CHECK_VERDICTS[status]}</span> {figures.join(' · ')}
      {problem && (
        <small>
          {status === 'rejected'
            ? `${problem.message} ${problem.remedy}`
            : 'Do not rely on that yet: the program needs review.'}
        </small>
      )}
    </p>
  );
}
