import { type Remote, releaseProxy } from 'comlink';
import { messageOf } from '../../../src/support/text.ts';
import type { Session } from '../../engine/session.ts';
import type { Engine } from '../../engine/worker.ts';
import { Cancelled, Connection } from './connection.ts';

/** What the owner of the tasks is told, and asked to do. */
interface Owner {
  showTask(task: string | undefined): void;
  alert(text: string): void;
  /** After a cancel or a crash, has the new worker read the file again as it was shown. */
  reopen(): Promise<void>;
}

export type SessionWork<T> = (session: Remote<Session>) => Promise<T>;

/** The engine's work for one page. Tasks run one after another, each on the result of the last. */
export class Tasks {
  readonly #owner: Owner;
  #connection = new Connection();
  #session: Remote<Session> | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(owner: Owner) {
    this.#owner = owner;
  }

  /** The result is absent if the task failed or was cancelled. */
  run<T>(task: string, work: () => Promise<T>): Promise<T | undefined> {
    const result = this.#queue.then(async () => {
      this.#owner.showTask(task);
      const value = await this.#revive().then(work).catch(this.#report);
      await this.#revive().catch(this.#report);
      this.#owner.showTask(undefined);
      return value;
    });
    this.#queue = result;
    return result;
  }

  /** Asks about the open file. */
  async ask<T>(work: SessionWork<T>): Promise<T> {
    const session = this.#session;
    if (!session) throw new Cancelled();
    return this.#connection.ask(() => work(session));
  }

  /** For work that needs no open file. */
  askEngine<T>(work: (engine: Remote<Engine>) => Promise<T>): Promise<T> {
    return this.#connection.ask(work);
  }

  /** Work that shows its progress and can be cancelled, but changes nothing. */
  compute<T>(task: string, work: SessionWork<T>): Promise<T | undefined> {
    return this.run(task, () => this.ask(work));
  }

  /** The same for a caller that shows a failure itself. It comes after the tasks that are under way. */
  async query<T>(work: SessionWork<T>): Promise<T> {
    await this.#queue;
    return this.ask(work);
  }

  /** A quick look at the reading as it is. Absent where the engine was stopped meanwhile. */
  peek<T>(work: SessionWork<T>): Promise<T | undefined> {
    return this.ask(work).catch(this.#report);
  }

  readonly cancel = (): void => this.#connection.end();

  /** Lets go of the file that was open. */
  replaceSession(session: Remote<Session> | undefined): void {
    this.#session?.[releaseProxy]();
    this.#session = session;
  }

  readonly #report = (error: unknown): undefined => {
    if (!(error instanceof Cancelled)) this.#owner.alert(messageOf(error));
  };

  async #revive(): Promise<void> {
    if (!this.#connection.hasEnded) return;
    this.#connection = new Connection();
    await this.#owner.reopen();
  }
}
