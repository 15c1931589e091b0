import { createInterface, type Interface } from 'node:readline';

export const isInteractive = (): boolean => Boolean(process.stdin.isTTY && process.stdout.isTTY);

/** Reads replies from the terminal. While it is open, Ctrl+C and Ctrl+D close it, and do not end the process. */
export class Prompt {
  readonly #terminal: Interface = createInterface({ input: process.stdin, output: process.stdout });
  // Unlike `question`, the iterator keeps what is typed while the file is being read again.
  readonly #lines: AsyncIterator<string> = this.#terminal[Symbol.asyncIterator]();
  #isClosed = false;

  constructor() {
    this.#terminal.on('SIGINT', () => this.close());
    this.#terminal.on('close', () => {
      this.#isClosed = true;
    });
  }

  get isClosed(): boolean {
    return this.#isClosed;
  }

  /** Gives `undefined` once the user has had enough. */
  async ask(text: string): Promise<string | undefined> {
    if (!this.#isClosed) {
      this.#terminal.setPrompt(text);
      this.#terminal.prompt();
    }
    const { done, value } = await this.#lines.next();
    if (done) process.stdout.write('\n');
    return done ? undefined : value.trim();
  }

  close(): void {
    this.#terminal.close();
  }
}

/** A second Ctrl+C must not lose the answers that are being written. */
export async function uninterrupted<T>(work: () => Promise<T>): Promise<T> {
  const ignore = (): void => {};
  process.on('SIGINT', ignore);
  try {
    return await work();
  } finally {
    process.off('SIGINT', ignore);
  }
}
