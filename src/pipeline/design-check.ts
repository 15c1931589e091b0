import * as z from 'zod';
import { type Compliance, uncheckable } from '../compare/check.ts';
import { MATCHES_FILE, parseMatches } from '../compare/matching/settled.ts';
import { errorsAmong, type Finding, finding } from '../findings/findings.ts';
import { LIMITS, limitFinding } from '../findings/limits.ts';
import { orRefusalNow, Refusal } from '../findings/refusal.ts';
import { COMPLIANCE_FILES } from '../report/compliance/files.ts';
import { writeCompliance } from '../report/compliance/write-compliance.ts';
import { type Checked, checkWithMapping } from '../stages/check.ts';
import { sha256 } from '../support/hash.ts';
import { basisOf } from './basis.ts';
import type { Services } from './jobs.ts';
import { checksOf, isSafeKey, resultsOf } from './keys.ts';
import { Results } from './results.ts';
import { sourceDate } from './source-date.ts';
import { jsonIn, type Listed, type Store } from './store.ts';
import { tellOnce } from './tell.ts';
import { untilSettled } from './until-settled.ts';

interface DesignKey {
  key: string;
  firm: string;
  path: string;
}

const refused = (...findings: Finding[]): Checked => ({ compliance: uncheckable(findings) });

/** Checks a design against the latest revision of its program. If the key is a `matches.json`, it queues the designs beside it. */
export async function settleDesign(
  { store, bundled, notifyCheck, enqueue }: Services,
  { key, firm, path }: DesignKey,
  failure?: Finding,
): Promise<void> {
  const programPath = path.slice(0, path.lastIndexOf('/'));
  const designs = `designs/${firm}/${programPath}/`;
  if (key === designs + MATCHES_FILE) {
    const others = isSafeKey(key) ? (await store.list(designs)).filter((each) => each.key !== key) : [];
    return enqueue(
      others.map((each) => each.key),
      'now',
    );
  }
  const results = new Results(store, resultsOf(firm, programPath));
  const folder = checksOf(firm, programPath, path.slice(programPath.length + 1));
  const look = async () => {
    const [head, report] = [isSafeKey(key) ? await store.head(key) : undefined, await results.reportIn('latest')];
    const matches = head && (await store.head(designs + MATCHES_FILE));
    return { head, report, state: basisOf(head?.version, report?.upload?.revision, matches?.version) };
  };

  const assess = async (head: Listed | undefined, revision: string | undefined): Promise<Checked | undefined> => {
    if (!head) return isSafeKey(key) ? undefined : refused(finding('key-unsafe', {}, { key }));
    if (head.size > LIMITS.designBytes.most) return refused(limitFinding('designBytes'));
    const program = revision && (await store.get(`${results.prefix}revisions/${revision}/program.ufpor.json`));
    if (!program) return refused(finding('program-missing', {}, { key: `inbox/${firm}/${programPath}` }));
    if (failure) return refused(failure);
    const settled = await store.get(designs + MATCHES_FILE);
    const matches = settled && orRefusalNow(() => parseMatches(settled.key, new TextDecoder().decode(settled.bytes)));
    if (matches instanceof Refusal) return refused(...matches.findings);
    const design = await store.get(key);
    return design && checkWithMapping({ name: programPath, ...program }, design.bytes, { matches }, bundled);
  };

  await untilSettled(look, async ({ head, report, state }) => {
    if (await hasCheckOf(store, folder, state)) return;
    const checked = await assess(head, report?.upload?.revision);
    if (!checked) return;
    if (checked.design) checked.compliance.findings = errorsAmong(report?.findings ?? []);
    const timestamp = sourceDate() ?? head?.modified ?? new Date(0);
    // A failure has no basis, so that asking again checks again.
    const files = await writeCompliance(checked, { title: path, timestamp, basis: failure ? undefined : state });
    const { json, workbook, bcf } = COMPLIANCE_FILES;
    for (const name of checked.design ? [json] : [json, workbook, bcf]) await store.delete(folder + name);
    for (const { name, bytes } of files) await store.put(folder + name, bytes);
  });
  const stored = await store.get(folder + COMPLIANCE_FILES.json);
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

const storedSchema = z.object({
  basis: z.string(),
  files: z.array(z.object({ name: z.enum(Object.values(COMPLIANCE_FILES)), sha256: z.string() })).min(1),
});

/** Whether the folder already has the check of this basis, with all of its files undamaged. */
async function hasCheckOf(store: Store, folder: string, basis: string): Promise<boolean> {
  const stored = storedSchema.safeParse(jsonIn(await store.get(folder + COMPLIANCE_FILES.json))).data;
  if (stored?.basis !== basis) return false;
  for (const { name, sha256: hash } of stored.files) {
    const file = await store.get(folder + name);
    if (!file || sha256(file.bytes) !== hash) return false;
  }
  return true;
}
