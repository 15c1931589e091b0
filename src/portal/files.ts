import { MATCHES_FILE } from '../compare/matching/settled.ts';
import { errorsAmong } from '../findings/findings.ts';
import { checksOf, isSafeKey, resultsOf, routeOf } from '../pipeline/keys.ts';
import { mappingsState } from '../pipeline/mapping-list.ts';
import { Results, revisionPrefix } from '../pipeline/results.ts';
import type { Listed, Store } from '../pipeline/store.ts';
import type { Report } from '../report/report.ts';
import type { BucketObject, DesignModel, FileDetails, ReportSummary, Upload } from './contract.ts';

/** The report has the rest. */
const ERRORS_SHOWN = 5;

export const entryOf = ({ key, size, version, modified, arrived }: Listed): BucketObject => ({
  key,
  size,
  version,
  modified: modified.toISOString(),
  arrived: arrived.toISOString(),
});

const uploadOf = (path: string, object: Listed): Upload => ({
  path,
  arrived: object.arrived.toISOString(),
  revisionPrefix: revisionPrefix(object),
});

/** From the newest. It reads no result, so 5,000 files take five requests to S3. */
export async function uploadsOf(store: Store, firm: string): Promise<Upload[]> {
  const uploads = (await store.list(`inbox/${firm}/`)).flatMap((object) => {
    const route = routeOf(object.key);
    return route.kind === 'inbox' && isSafeKey(object.key) ? uploadOf(route.path, object) : [];
  });
  return uploads.sort((a, b) => Date.parse(b.arrived) - Date.parse(a.arrived));
}

const summarize = ({ status, totals, mapping, upload }: Report): ReportSummary => ({
  status,
  totals,
  mapping,
  revision: upload?.revision ?? '',
});

/** Of the latest result, unless a revision is named. */
export async function reportSummaryOf(
  store: Store,
  firm: string,
  path: string,
  revision?: string,
): Promise<ReportSummary | null> {
  const results = new Results(store, resultsOf(firm, path));
  const report = await results.reportIn(revision ? `revisions/${revision}` : 'latest');
  return report ? summarize(report) : null;
}

const directlyIn = (folder: string, objects: Listed[]): Listed[] =>
  objects.filter(({ key }) => key.startsWith(folder) && !key.includes('/', folder.length));

export async function detailsOf(store: Store, firm: string, path: string): Promise<FileDetails | undefined> {
  const results = new Results(store, resultsOf(firm, path));
  const [object, report, written, designs, revisionNow] = await Promise.all([
    store.head(`inbox/${firm}/${path}`),
    results.reportIn('latest'),
    store.list(results.prefix),
    store.list(`designs/${firm}/${path}/`),
    mappingsState(store, firm).then((state) => results.readUnder(state)),
  ]);
  if (!object) return undefined;

  const revisions = results.revisionsAmong(written).map(({ id, written: time }) => {
    const folder = `${results.prefix}revisions/${id}/`;
    const files = directlyIn(folder, written).map(({ key }) => key.slice(folder.length));
    return { id, written: time.toISOString(), folder, files };
  });
  const designFolder = `designs/${firm}/${path}/`;
  const inputs = directlyIn(designFolder, designs).filter(({ key }) => routeOf(key).kind === 'designs');
  const matches = inputs.find(({ key }) => key === designFolder + MATCHES_FILE);
  const modelOf = (design: Listed): DesignModel => {
    const name = design.key.slice(designFolder.length);
    return { ...entryOf(design), name, check: directlyIn(checksOf(firm, path, name), written).map(entryOf) };
  };
  return {
    ...uploadOf(path, object),
    ...entryOf(object),
    latest: report && {
      ...summarize(report),
      questions: report.questions.map(({ text }) => text),
      errors: errorsAmong(report.findings)
        .filter(({ question }) => !question)
        .slice(0, ERRORS_SHOWN),
    },
    isReadWithPresentMappings: !!revisionNow && revisionNow === report?.upload?.revision,
    revisions: revisions.reverse(),
    designs: inputs.filter((each) => each !== matches).map(modelOf),
    matches: matches && entryOf(matches),
  };
}
