import { parse } from 'yaml';
import { refuse } from '../findings/refusal.ts';
import { getOrAdd, maxBy } from '../support/collections.ts';
import { quoted } from '../support/text.ts';
import type { TextOptions, Workbook } from '../workbook/workbook.ts';
import { isIdentified } from './identify.ts';
import type { Mapping, MappingFile } from './language/parse-mapping.ts';
import { patterns } from './language/source.ts';
import { type Layout, locate } from './layout/locate.ts';
import { withNamedUnits } from './named-units.ts';

/** A mapping, and where its tables are in a workbook. */
export interface Fit {
  mapping: Mapping;
  workbook: Workbook;
  layout: Layout;
}

export type WorkbookReader = (options: TextOptions) => Promise<Workbook>;

/** Text is read again for a mapping that fixes its encoding or delimiter; everything else is read once. */
export function readOnce(read: WorkbookReader): WorkbookReader {
  const known = new Map<string, Promise<Workbook>>();
  return ({ encoding, delimiter }) => getOrAdd(known, `${encoding} ${delimiter}`, () => read({ encoding, delimiter }));
}

export async function fitMapping(mapping: Mapping, read: WorkbookReader): Promise<Fit> {
  const workbook = await read(mapping);
  const layout = locate(workbook, mapping);
  const [misfit] = layout.misfits;
  if (!misfit) return { mapping: withNamedUnits(mapping, workbook), workbook, layout };
  const { file, line } = mapping.locate(misfit.path);
  return refuse('mapping-unfit', { mapping: mapping.name, problem: misfit.problem, file, line: String(line) });
}

/** Whether a mapping's `file` names this input, which may come with its folders. */
export const isTiedTo = (file: string, inputName: string): boolean =>
  inputName === file || inputName.endsWith(`/${file}`);

type MappingChoice = { fit: Fit } | { fit?: undefined; closest?: { mapping: Mapping; problem: string } };

/** The mapping that fits best, from the first tier that has one: a firm's own come before the bundled ones. */
export async function chooseMapping(tiers: Mapping[][], read: WorkbookReader): Promise<MappingChoice> {
  const tried: Fit[] = [];
  for (const tier of tiers) {
    const fits: Fit[] = [];
    for (const mapping of tier.filter(({ tables }) => tables.length > 0)) {
      const workbook = await read(mapping);
      if (!isIdentified(workbook, mapping)) continue;
      const layout = locate(workbook, mapping);
      (layout.misfits.length === 0 && layout.blocks.length > 0 ? fits : tried).push({ mapping, workbook, layout });
    }
    const fit = maxBy(fits, scoreOf);
    if (!fit) continue;
    const equal = fits.filter((each) => scoreOf(each) === scoreOf(fit)).map(({ mapping }) => mapping.name);
    if (equal.length > 1) refuse('mapping-ambiguous', { mappings: quoted(equal) });
    return { fit: { ...fit, mapping: withNamedUnits(fit.mapping, fit.workbook) } };
  }
  const best = maxBy(tried, scoreOf);
  const problem = best?.layout.misfits[0]?.problem;
  return { closest: best && problem && scoreOf(best) > 0 ? { mapping: best.mapping, problem } : undefined };
}

const scoreOf = ({ layout, mapping }: Fit): number => layout.score + (mapping.identify?.length ?? 0);

/** Parsing the bundled mappings takes longer than reading most files, so their `identify` lines are tried first. */
export async function candidatesAmong(bundled: MappingFile[], read: WorkbookReader): Promise<MappingFile[]> {
  const workbook = await read({});
  const hasTables = ({ text }: MappingFile): boolean => /^(tables|extends):/m.test(text);
  return bundled.filter(hasTables).filter(({ text }) => {
    const line = /^identify: (.+)$/m.exec(text)?.[1];
    return isIdentified(workbook, { identify: line === undefined ? undefined : patterns.parse(parse(line)) });
  });
}
