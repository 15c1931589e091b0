import * as z from 'zod';
import { check } from '../check.ts';
import { type Compliance, uncheckable } from '../compare/check.ts';
import { errorsAmong, type Finding, finding } from '../findings/findings.ts';
import { LIMITS, limitFinding } from '../findings/limits.ts';
import { COMPLIANCE_FILES, writeCompliance } from '../report/write-compliance.ts';
import { sha256 } from '../support/hash.ts';
import { checksOf, isSafeKey, resultsOf } from './keys.ts';
import type { Services } from './pipeline.ts';
import { Results } from './results.ts';
import { jsonIn, type Listed, type Store } from './store.ts';
import { tellOnce } from './tell.ts';
import { untilSettled } from './until-settled.ts';

interface DesignKey {
  key: string;
  firm: string;
  path: string;
}

/** Checks a design as it now is against its program as it now is. */
export async function settleDesign(
  { store, bundled, notifyCheck }: Services,
  { key, firm, path }: DesignKey,
  failure?: Finding,
): Promise<void> {
  const programPath = path.slice(0, path.lastIndexOf('/'));
  const results = new Results(store, resultsOf(firm, programPath));
  const folder = checksOf(firm, programPath, path.slice(programPath.length + 1));
  const look = async () => {
    const [head, report] = [isSafeKey(key) ? await store.head(key) : undefined, await results.reportIn('latest')];
    return { head, report, state: `${head?.version} ${report?.upload?.revision}` };
  };

  const assess = async (head: Listed | undefined, revision: string | undefined): Promise<Compliance | undefined> => {
    if (!head) return isSafeKey(key) ? undefined : uncheckable([finding('key-unsafe', {}, { key })]);
    if (head.size > LIMITS.designBytes.most) return uncheckable([limitFinding('designBytes')]);
    const program = revision && (await store.get(`${results.prefix}revisions/${revision}/program.ufpor.json`));
    if (!program) return uncheckable([finding('program-missing', {}, { key: `inbox/${firm}/${programPath}` })]);
    if (failure) return uncheckable([failure]);
    const design = await store.get(key);
    return design && check({ name: programPath, ...program }, design.bytes, {}, bundled);
  };

  await untilSettled(look, async ({ head, report, state }) => {
    if (await holds(store, folder, state)) return;
    const compliance = await assess(head, report?.upload?.revision);
    if (!compliance) return;
    if (compliance.status !== 'rejected') compliance.findings = errorsAmong(report?.findings ?? []);
    // A failure has no basis, so that asking again checks again.
    const files = writeCompliance(compliance, path, failure ? undefined : state);
    await store.delete(folder + COMPLIANCE_FILES[1]);
    for (const { name, bytes } of files) await store.put(folder + name, bytes);
  });
  const stored = await store.get(folder + COMPLIANCE_FILES[1]);
  const compliance = complianceSchema.safeParse(jsonIn(stored)).data;
  if (stored && compliance)
    await tellOnce(store, folder, stored.version, () => notifyCheck({ key, firm, results: folder, compliance }));
}

/** A check that someone has damaged is not told of. */
const toldParts = z.object({
  status: z.string(),
  counts: z.record(z.string(), z.number()),
  results: z.array(z.unknown()),
  findings: z.array(z.unknown()),
});
const complianceSchema = z.custom<Compliance>((data) => toldParts.safeParse(data).success);

const storedSchema = z.object({ basis: z.string(), files: z.array(z.object({ sha256: z.string() })) });

async function holds(store: Store, folder: string, basis: string): Promise<boolean> {
  const [page, json] = await Promise.all(COMPLIANCE_FILES.map((name) => store.get(folder + name)));
  const stored = storedSchema.safeParse(jsonIn(json)).data;
  return !!page && stored?.basis === basis && stored.files[0]?.sha256 === sha256(page.bytes);
}
