import { createHash } from 'node:crypto';
import { globSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import type { Mutant } from '@stryker-mutator/api/core';
import type { Logger } from '@stryker-mutator/api/logging';
import { Instrumenter } from '@stryker-mutator/instrumenter';
import { WORD_TABLES } from './folders.ts';

const SILENT = { debug() {}, info() {}, warn() {}, isDebugEnabled: () => false } as unknown as Logger;

/** Every mutant that Stryker makes of a folder. */
export async function mutantsOf(folder: string): Promise<readonly Mutant[]> {
  const names = globSync(`${folder}/**/*.ts`, { exclude: WORD_TABLES });
  const files = names.map((name) => ({ name, content: readFileSync(name, 'utf8'), mutate: true }));
  const options = { plugins: null, excludedMutations: [], ignorers: [] };
  return (await new Instrumenter(SILENT).instrument(files, options)).mutants;
}

/** Where a mutant is, as Stryker's `mutate` option takes it: lines count from 1, and columns from 0. */
export function rangeOf({ fileName, location: { start, end } }: Mutant): string {
  return `${relative('.', fileName)}:${start.line + 1}:${start.column}-${end.line + 1}:${end.column}`;
}

/** Names a mutant in a way that holds from one run to the next, as Stryker's ids do not. */
export function keyOf(mutant: Mutant): string {
  return `${rangeOf(mutant)} ${mutant.mutatorName} ${mutant.replacement}`;
}

/** Shuffles by a hash of the seed and the mutant, so that each mutant is as likely to be drawn as any other. */
export function drawSample(mutants: readonly Mutant[], seed: string, size: number): Mutant[] {
  const lotOf = (mutant: Mutant) =>
    createHash('sha256')
      .update(`${seed} ${keyOf(mutant)}`)
      .digest('hex');
  return mutants
    .map((mutant) => ({ mutant, lot: lotOf(mutant) }))
    .sort((a, b) => a.lot.localeCompare(b.lot))
    .slice(0, size)
    .map(({ mutant }) => mutant);
}
