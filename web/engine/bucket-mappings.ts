import type { Reading } from '../../src/audit/reading.ts';
import { orRefusal, Refusal } from '../../src/findings/refusal.ts';
import { editMapping } from '../../src/mapping/edit/edit-mapping.ts';
import type { MappingFile } from '../../src/mapping/language/parse-mapping.ts';
import { isTiedTo } from '../../src/mapping/select.ts';
import { tiedMappingNameOf } from '../../src/pipeline/keys.ts';
import { headsOf } from '../../src/pipeline/mappings.ts';

export interface Saving {
  /** The key of the upload. */
  key: string;
  /** The mapping that gives the reading that is shown. */
  text: string;
  /** The same for every file on the template, if that is wanted. */
  template?: { name: string; text: string; lacksProjectFacts: boolean };
  /** The firm's mappings. */
  inForce: MappingFile[];
  bundled: MappingFile[];
  read(mappings: MappingFile[]): Promise<Reading>;
}

/** Replaces what some file system forbids in a name, and a first character that would hide the file. */
const fileNameFor = (name: string): string => `${name.replace(/^[.~]|[\\/:*?"<>|\p{Cc}]/gu, '-')}.yaml`;

/** The mappings to store so that the pipeline reads the upload as it is shown. It throws if the pipeline would not choose the template. */
export async function bucketMappings({ key, text, template, inForce, bundled, read }: Saving): Promise<MappingFile[]> {
  const heads = [...headsOf(inForce, bundled)];
  const [tiedName] = heads.find(([, { tiedTo }]) => tiedTo !== undefined && isTiedTo(tiedTo, key)) ?? [];
  const path = key.split('/').slice(2).join('/');
  const tied = { name: tiedName ?? tiedMappingNameOf(path), text: editMapping(text, [{ set: ['file'], to: key }]) };
  if (!template) return [tied];

  const [replaced] = heads.find(([, { name, tiedTo }]) => name === template.name && tiedTo === undefined) ?? [];
  const general = { name: replaced ?? fileNameFor(template.name), text: template.text };
  const others = inForce.filter(({ name }) => name !== general.name && name !== tiedName);
  const reading = await orRefusal(read([...others, general]));
  if (reading instanceof Refusal || reading.sheets?.mapping.origin.name !== general.name) {
    const rival = await orRefusal(read(others));
    const name = rival instanceof Refusal || rival.sheets?.isInferred ? undefined : rival.sheets?.mapping.name;
    throw new Error(
      name === undefined
        ? 'Nothing was saved, since the mapping would not be chosen for this file. Save it for this file only.'
        : `Nothing was saved, since the mapping "${name}" fits this template too. Save under that name to replace it, or for this file only.`,
    );
  }
  // A mapping that is tied to the file would go on winning, so it is brought up to date too.
  return tiedName || template.lacksProjectFacts ? [general, tied] : [general];
}
