import { type ReactNode, useState } from 'react';
import { messageOf } from '../../src/support/text.ts';
import { Modal } from '../page/modal.tsx';
import { useObserved } from '../page/state/observable.ts';
import { keep, recall } from '../page/state/storage.ts';
import { mayLose } from '../page/state/work.ts';
import { activity } from './state/activity.ts';
import type { SignIn } from './state/sign-in.ts';

/** Shows its children to someone who is signed in. They stay when the sign-in ends, so that no work is lost. */
export function SignedIn({ signIn, children }: { signIn: SignIn; children: ReactNode }): ReactNode {
  const { user, hasEnded } = useObserved(signIn, (state) => state);
  if (user !== undefined)
    return (
      <>
        {children}
        {hasEnded && <SignInAgain signIn={signIn} />}
      </>
    );
  return (
    <div className="app">
      <main className="welcome">
        <h1>ufpor</h1>
        <h2>Your firm's room programs, as IFC and COBie</h2>
        <p className="lead">
          Drop a spreadsheet as it is, and take the results. Sign in with the address that was invited.
        </p>
        <p className="buttons">
          <button type="button" className="primary" onClick={() => activity.attempt(() => signIn.begin())}>
            Sign in
          </button>
          <button type="button" onClick={() => activity.attempt(() => signIn.resetPassword())}>
            I have forgotten my password
          </button>
        </p>
      </main>
    </div>
  );
}

function SignInAgain({ signIn }: { signIn: SignIn }): ReactNode {
  const [failure, setFailure] = useState<string>();
  // Nothing works until it is answered, so it comes back when it is closed.
  const [closings, setClosings] = useState(0);
  return (
    <Modal key={closings} title="Your sign-in has ended" onClose={() => setClosings(closings + 1)}>
      <p>Nothing is lost. Sign in again, and your uploads and corrections go on from where they were.</p>
      {failure && <p role="alert">That did not work: {failure}</p>}
      <div className="actions">
        <button
          type="button"
          className="primary"
          onClick={() => signIn.beginAgain().catch((error) => setFailure(messageOf(error)))}
        >
          Sign in again
        </button>
      </div>
    </Modal>
  );
}

export function SignOut({ signIn }: { signIn: SignIn }): ReactNode {
  // The workbench keeps the open file in the browser, where the next person must not find it.
  const signOut = async (): Promise<void> => {
    if (!mayLose((await recall('works'))?.work)) return;
    await keep('works', {});
    await signIn.end();
  };
  return (
    <>
      <span className="quiet">{signIn.state.user}</span>
      <button type="button" onClick={() => activity.attempt(signOut)}>
        Sign out
      </button>
    </>
  );
}
