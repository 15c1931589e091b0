import { Component, type ReactNode } from 'react';

/** A view that fails, as one does that can no longer be fetched, must not take the page with it. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    const remedy = 'This view could not be shown. If ufpor has been stopped, start it again, and reload the page.';
    return this.state.hasFailed ? <p role="alert">{remedy}</p> : this.props.children;
  }
}
