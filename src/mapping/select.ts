import { refuse } from '../findings/refusal.ts';
import { getOrAdd, maxBy } from '../support/collections.ts';
import { quoted } from '../support/text.ts';
import type { TextOptions, Workbook } from '../workbook/workbook.ts';
import type { Mapping } from './language/parse-mapping.ts';
import { matcher } from './language/pattern.ts';
import { ownSpots, rowGrid, textOf } from './layout/grid.ts';
import { type Layout, locate } from './layout/locate.ts';

export interface Fit {
  mapping: Mapping;
  workbook: Workbook;
  layout: Layout;
}

export type Read = (options: TextOptions) => Promise<Workbook>;

/** Text is read again for a mapping that fixes its encoding or delimiter; everything else is read once. */
export function readOnce(read: Read): Read {
  const known = new Map<string, Promise<Workbook>>();
  return ({ encoding, delimiter }) => getOrAdd(known, `${encoding} ${delimiter}`, () => read({ encoding, delimiter }));
}

export async function fitMapping(mapping: Mapping, read: Read): Promise<Fit> {
  const workbook = await read(mapping);
  const layout = locate(workbook, mapping);
  const [misfit] = layout.misfits;
  if (!misfit) return { mapping, workbook, layout };
  const { file, line } = mapping.locate(misfit.path);
  return refuse('mapping-unfit', { mapping: mapping.name, problem: misfit.problem, file, line: String(line) });
}

export type Choice = { fit: Fit } | { fit?: undefined; closest?: { name: string; problem: string } };

/** The mapping that fits best, from the first tier that has one: a firm's own come before the bundled ones. */
export async function chooseMapping(tiers: Mapping[][], read: Read): Promise<Choice> {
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
    return equal.length === 1 ? { fit } : refuse('mapping-ambiguous', { mappings: quoted(equal) });
  }
  const best = maxBy(tried, scoreOf);
  const problem = best?.layout.misfits[0]?.problem;
  return { closest: best && problem && scoreOf(best) > 0 ? { name: best.mapping.name, problem } : undefined };
}

const scoreOf = ({ layout, mapping }: Fit): number => layout.score + (mapping.identify?.length ?? 0);

const TOP_ROWS = 30;

function isIdentified({ sheets }: Workbook, { identify }: Mapping): boolean {
  if (!identify) return true;
  const texts = sheets.flatMap((sheet) => {
    const grid = rowGrid({ ...sheet, rows: sheet.rows.slice(0, TOP_ROWS), merges: [] });
    return grid.filled.flatMap((index) => ownSpots(grid.row(index)).map(textOf));
  });
  return identify.every((pattern) => texts.some(matcher(pattern)));
}
