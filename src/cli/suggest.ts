import type { Command } from 'commander';
import { refuse } from '../findings/refusal.ts';
import { readWorkbook } from '../workbook/read-workbook.ts';
import { readInput } from './inputs.ts';

export function addSuggest(program: Command): void {
  program
    .command('suggest')
    .summary('print a draft mapping for a file')
    .description('Infers a mapping from the sheet and prints it, with a comment wherever something was assumed.')
    .argument('<file>')
    .action(async (path: string) => {
      const { bytes, name } = await readInput(path);
      const { inferMapping } = await import('../infer/infer-mapping.ts');
      const inference = inferMapping(await readWorkbook(bytes, name)) ?? refuse('mapping-missing', { closest: '' });
      process.stdout.write(inference.text);
    });
}
