// Stryker takes a range of source, and makes every mutant within it: a whole function's, if its body was drawn. This
// plugin turns away those that were not drawn, so that no time is spent on them.
import { type Checker, type CheckResult, CheckStatus } from '@stryker-mutator/api/check';
import type { StrykerOptions } from '@stryker-mutator/api/core';
import { commonTokens, declareFactoryPlugin, PluginKind, tokens } from '@stryker-mutator/api/plugin';
import { keyOf } from './sample.ts';

const DRAWN: CheckResult = { status: CheckStatus.Passed };
const NOT_DRAWN: CheckResult = { status: CheckStatus.CompileError, reason: 'Not in the sample' };

function onlySample(options: StrykerOptions): Checker {
  const sample = new Set(options.sample as string[]);
  return {
    init: async () => {},
    check: async (mutants) =>
      Object.fromEntries(mutants.map((mutant) => [mutant.id, sample.has(keyOf(mutant)) ? DRAWN : NOT_DRAWN])),
  };
}
onlySample.inject = tokens(commonTokens.options);

export const strykerPlugins = [declareFactoryPlugin(PluginKind.Checker, 'only-sample', onlySample)];
