import type { ReactNode } from 'react';

export const Alert = ({ text, onDismiss }: { text: string; onDismiss(): void }): ReactNode => (
  <div className="notice is-alert" role="alert">
    <span>{text}</span>
    <button type="button" onClick={onDismiss}>
      Dismiss
    </button>
  </div>
);
