import { type Finding, finding } from './findings/findings.ts';
import { Refusal } from './findings/refusal.ts';
import { type Mapping, type MappingFile, parseMapping } from './mapping/language/parse-mapping.ts';
import { candidatesAmong, chooseMapping, type Fit, fitMapping, readOnce } from './mapping/select.ts';
import { readWorkbook } from './workbook/read-workbook.ts';

export interface MappingOptions {
  /** The mapping to use, whether or not another fits. */
  mapping?: MappingFile;
  /** The mappings to choose from and to extend. One that fits beats a bundled one, which beats inference. */
  mappings?: MappingFile[];
  /** Infer a mapping without trying the known ones. */
  infer?: boolean;
}

export interface FoundMapping {
  fit: Fit;
  /** The mapping's text, if it was inferred. */
  inferred?: string;
  remarks: Finding[];
}

export async function findMapping(
  input: { name: string; bytes: Uint8Array },
  options: MappingOptions,
  bundled: MappingFile[],
): Promise<FoundMapping> {
  const { mapping, mappings = [], infer } = options;
  const read = readOnce((text) => readWorkbook(input.bytes, input.name, text));
  const known = [...mappings, ...bundled];
  if (mapping) return { fit: await fitMapping(parseMapping(mapping, known), read), remarks: [] };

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
  const tiers = infer ? [] : [mappings, await candidatesAmong(bundled, read)].map((tier) => tier.flatMap(parseValid));
  const choice = await chooseMapping(tiers, read);
  // Where none of the firm's own fits, a broken one may be the one that was meant.
  if (choice.fit) return { fit: choice.fit, remarks: tiers[0]?.includes(choice.fit.mapping) ? [] : broken };

  const { closest } = choice;
  const inference = (await import('./infer/infer-mapping.ts')).inferMapping(await read({}));
  if (!inference) {
    const hint = closest ? ` The closest is "${closest.name}". ${closest.problem}` : '';
    throw new Refusal([finding('mapping-missing', {}, { closest: hint }), ...broken]);
  }
  const { text, assumptions } = inference;
  const assumed = assumptions.map(({ assumption, place, line }) =>
    finding('reading-assumed', place, { assumption, line: String(line) }),
  );
  return {
    fit: await fitMapping(parseMapping({ name: 'mapping.yaml', text }), read),
    inferred: text,
    remarks: [...assumed, ...broken, ...(closest ? [finding('mapping-unmatched', {}, closest)] : [])],
  };
}
