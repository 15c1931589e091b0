import { startWorker } from 'ufpor:worker';
import { type Remote, wrap } from 'comlink';
import type { Engine } from '../../engine/worker.ts';

/** The work was stopped on purpose, which is no failure. */
export class Cancelled extends Error {}

/** One worker. The engine does not pause, so work is cancelled by ending the worker. */
export class Connection {
  readonly #worker = startWorker();
  readonly #engine = this.#worker.then((worker) => wrap<Engine>(worker)).then((engine) => ({ engine }));
  readonly #waiting = new Set<(reason: Error) => void>();
  #ending: Error | undefined;

  constructor() {
    this.#worker.then((worker) =>
      worker.addEventListener('error', ({ message }) =>
        this.end(new Error(message || 'The engine could not be loaded.')),
      ),
    );
  }

  get hasEnded(): boolean {
    return !!this.#ending;
  }

  /** The result, unless the worker ends first, after which it would never come. */
  ask<T>(work: (engine: Remote<Engine>) => Promise<T>): Promise<T> {
    if (this.#ending) return Promise.reject(this.#ending);
    return new Promise<T>((resolve, reject) => {
      this.#waiting.add(reject);
      this.#engine
        .then(({ engine }) => work(engine))
        .then(resolve, reject)
        .finally(() => this.#waiting.delete(reject));
    });
  }

  end(reason: Error = new Cancelled()): void {
    this.#ending = reason;
    for (const reject of this.#waiting) reject(reason);
    this.#worker.then((worker) => worker.terminate());
  }
}
