import type { Place } from '../support/address.ts';
import type { RefusalCode } from './catalogue.ts';
import { type Details, type Finding, finding } from './findings.ts';

/** Stops a conversion that cannot go on. `convert` turns it into a `rejected` report. */
export class Refusal extends Error {
  readonly findings: Finding[];

  constructor(findings: Finding[]) {
    super(findings.map(({ message, remedy }) => `${message} ${remedy}`).join('\n'));
    this.findings = findings;
  }
}

export function refuse<C extends RefusalCode>(code: C, details: Details<C>, place: Place = {}): never {
  throw new Refusal([finding(code, place, details)]);
}

/** For the places where a refusal is a result. Any other error still throws. */
export const orRefusal = <T>(work: Promise<T>): Promise<T | Refusal> =>
  work.catch((error: unknown) => (error instanceof Refusal ? error : Promise.reject(error)));

export function orRefusalNow<T>(work: () => T): T | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
