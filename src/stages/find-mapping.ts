import { type Finding, finding } from '../findings/findings.ts';
import { orRefusal, Refusal, refuse } from '../findings/refusal.ts';
import { adaptMapping } from '../infer/adapt-mapping.ts';
import { type Mapping, type MappingFile, parseMapping } from '../mapping/language/parse-mapping.ts';
import {
  candidatesAmong,
  chooseMapping,
  type Fit,
  fitMapping,
  isTiedTo,
  type WorkbookReader,
} from '../mapping/select.ts';
import { quoted } from '../support/text.ts';

export interface MappingOptions {
  /** The mapping to use, whether or not another fits. */
  mapping?: MappingFile;
  /** The mappings to choose from and to extend. One that fits beats a bundled one, which beats inference. */
  mappings?: MappingFile[];
  /** Infer a mapping without trying the known ones. */
  infer?: boolean;
}

export interface FoundMapping {
  /** Absent if none fits. */
  fit?: Fit;
  isAdapted?: boolean;
  /** The one that came closest to fitting, and what it lacked. */
  closest?: { name: string; problem: string };
  remarks: Finding[];
}

export async function findMapping(
  fileName: string,
  read: WorkbookReader,
  options: MappingOptions,
  bundled: MappingFile[],
): Promise<FoundMapping> {
  const { mapping, mappings = [], infer } = options;
  const known = [...mappings, ...bundled];
  const use = async (chosen: Mapping): Promise<FoundMapping> => {
    const { file = fileName } = chosen;
    const remarks = isTiedTo(file, fileName) ? [] : [finding('mapping-tied', {}, { file })];
    return { fit: await fitMapping(chosen, read), remarks };
  };
  if (mapping) return use(parseMapping(mapping, known));

  const broken: Finding[] = [];
  const parseValid = (file: MappingFile): Mapping[] => {
    try {
      return [parseMapping(file, known)];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      broken.push(finding('mapping-skipped', {}, { file: file.name, problem: error.findings[0]?.message ?? '' }));
      return [];
    }
  };
  const own = infer ? [] : mappings.flatMap(parseValid);
  const tied = own.filter(({ file }) => file !== undefined && isTiedTo(file, fileName));
  if (tied.length > 1) refuse('mapping-ambiguous', { mappings: quoted(tied.map(({ origin }) => origin.name)) });
  if (tied[0]) return use(tied[0]);

  const general = own.filter(({ file }) => file === undefined);
  const shipped = infer ? [] : (await candidatesAmong(bundled, read)).flatMap(parseValid);
  const choice = await chooseMapping([general, shipped], read);
  // Where none of the firm's own fits, a broken one may be the one that was meant.
  if (choice.fit) return { fit: choice.fit, remarks: own.includes(choice.fit.mapping) ? [] : broken };

  const closest = choice.closest && { name: choice.closest.mapping.name, problem: choice.closest.problem };
  const adapted =
    choice.closest && general.includes(choice.closest.mapping) && (await adapt(choice.closest.mapping, read));
  if (closest && adapted)
    return { fit: adapted, isAdapted: true, remarks: [finding('mapping-adapted', {}, closest), ...broken] };

  return { closest, remarks: broken };
}

async function adapt(mapping: Mapping, read: WorkbookReader): Promise<Fit | undefined> {
  const file = adaptMapping(mapping, await read(mapping));
  const fit = file && (await orRefusal(Promise.resolve().then(() => fitMapping(parseMapping(file), read))));
  return fit instanceof Refusal ? undefined : fit;
}
