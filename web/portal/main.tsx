import { createRoot } from 'react-dom/client';
import { ActivityNotices } from './activity-notices.tsx';
import { PortalApp } from './portal.tsx';
import { SignedIn } from './signing-in.tsx';
import { activity } from './state/activity.ts';
import { signIn } from './state/sign-in.ts';
import '../page/styles/base.css';
import '../page/styles/frame.css';
import '../page/styles/sheet.css';
import '../page/styles/panels.css';
import './portal.css';

await activity.attempt(async () => signIn?.start());
createRoot(document.getElementById('root') as HTMLElement).render(
  <>
    {signIn ? (
      <SignedIn signIn={signIn}>
        <PortalApp />
      </SignedIn>
    ) : (
      <PortalApp />
    )}
    <ActivityNotices />
  </>,
);
