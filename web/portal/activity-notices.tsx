import type { ReactNode } from 'react';
import { counted } from '../../src/support/text.ts';
import { Alert } from '../page/alert.tsx';
import { useObserved } from '../page/state/observable.ts';
import { activity } from './state/activity.ts';

/** The upload that is under way, and all that has failed. */
export function ActivityNotices(): ReactNode {
  const { transfers, alert } = useObserved(activity, (state) => state);
  const [current, ...queued] = transfers.filter(({ failure }) => !failure);
  return (
    <section className="notices is-activity" aria-label="Uploads">
      {current && (
        <div className="notice">
          <progress aria-label={`Uploading ${current.file.name}`} value={current.progress} />
          <span>
            Uploading {current.file.name}
            {queued.length > 0 && `, then ${counted(queued.length, 'more file')}`}
          </span>
        </div>
      )}
      {transfers
        .filter(({ failure }) => failure)
        .map((transfer) => (
          <div key={transfer.id} className="notice is-alert" role="alert">
            <span className="grows">
              {transfer.file.name} was not uploaded. {transfer.failure}
            </span>
            <button type="button" onClick={() => activity.tryAgain(transfer)}>
              Try again
            </button>
            <button type="button" onClick={() => activity.dismiss(transfer.id)}>
              Dismiss
            </button>
          </div>
        ))}
      {alert && <Alert text={alert} onDismiss={() => activity.alert(undefined)} />}
    </section>
  );
}
