import { mutate } from 'swr';
import type { Write } from '../../../src/portal/signer.ts';
import { messageOf } from '../../../src/support/text.ts';
import { Observable } from '../../page/state/observable.ts';
import type { FirmClient } from './client.ts';

export interface Transfer {
  id: number;
  client: FirmClient;
  target: Omit<Write, 'size'>;
  file: File;
  /** From 0 to 1. */
  progress: number;
  /** A transfer that has failed stays, with its file, until the user tries again or gives up. */
  failure?: string;
}

interface State {
  transfers: Transfer[];
  alert?: string;
}

/** Asks again for all that is shown. */
export const refresh = (): Promise<unknown> => mutate(() => true);

/** What goes on whichever page is shown: uploads, one after another, and the last failure. */
class Activity extends Observable<State> {
  #queue: Promise<unknown> = Promise.resolve();
  #count = 0;

  upload(client: FirmClient, target: Transfer['target'], file: File): void {
    const id = ++this.#count;
    this.set({ transfers: [...this.state.transfers, { id, client, target, file, progress: 0 }] });
    this.#queue = this.#queue.then(async () => {
      try {
        await client.write(target, file, (progress) => this.#change(id, { progress }));
        this.dismiss(id);
      } catch (error) {
        this.#change(id, { failure: messageOf(error) });
      }
      refresh();
    });
  }

  tryAgain({ id, client, target, file }: Transfer): void {
    this.dismiss(id);
    this.upload(client, target, file);
  }

  dismiss(id: number): void {
    this.set({ transfers: this.state.transfers.filter((each) => each.id !== id) });
  }

  alert(alert: string | undefined): void {
    this.set({ alert });
  }

  /** Shows the failure of something that the user asked for. */
  async attempt(work: () => Promise<unknown>): Promise<void> {
    await work().catch((error: unknown) => this.alert(messageOf(error)));
  }

  #change(id: number, change: Partial<Transfer>): void {
    this.set({ transfers: this.state.transfers.map((each) => (each.id === id ? { ...each, ...change } : each)) });
  }
}

export const activity: Activity = new Activity({ transfers: [] });

addEventListener('beforeunload', (event) => {
  if (activity.state.transfers.some(({ failure }) => !failure)) event.preventDefault();
});
