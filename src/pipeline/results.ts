import { refuseNewer } from '../findings/format-version.ts';
import { OUTPUT_NAMES } from '../outputs.ts';
import { parseProgram } from '../program/parse-program.ts';
import type { Program } from '../program/schema.ts';
import { type OutputFile, REPORT_FILE, type Report, reportSchema } from '../report/report.ts';
import { sha256 } from '../support/hash.ts';
import { jsonIn, type Listed, type Store, type Stored } from './store.ts';

export interface Result {
  report: Report;
  /** The report is the last. */
  files: OutputFile[];
}

/** The start of the ids of an upload's revisions: its time, so that ids sort, and its version. */
export const revisionPrefix = ({ arrived, version }: Listed): string =>
  `${arrived.toISOString().replace(/[-:.]/g, '')}-${sha256(version).slice(0, 6)}-`;

export const uploadOf = (id: string): string => id.slice(0, id.lastIndexOf('-'));

const timeOf = (id: string): string => id.slice(0, id.indexOf('-'));

const REVISION_REPORT = /^(\d{8}T\d{9}Z-\w{6}-\w+)\/report\.json$/;

/** The results of one input: every revision, and a copy of one of them in `latest/`. */
export class Results {
  readonly #store: Store;
  readonly prefix: string;

  constructor(store: Store, prefix: string) {
    this.#store = store;
    this.prefix = prefix;
  }

  async reportIn(folder: string): Promise<Report | undefined> {
    return asReport(await this.#store.get(`${this.prefix}${folder}/${REPORT_FILE}`));
  }

  /** For a reader, which cannot write a report anew as the pipeline does. */
  async refuseNewer(folder: string): Promise<void> {
    const key = `${this.prefix}${folder}/${REPORT_FILE}`;
    refuseNewer(key, jsonIn(await this.#store.get(key)), 'report');
  }

  /** A folder's files, if its report is there and every file has the hash that the report gives it. */
  async read(folder: string): Promise<Result | undefined> {
    const stored = await this.#store.get(`${this.prefix}${folder}/${REPORT_FILE}`);
    const report = asReport(stored);
    if (!stored || !report) return undefined;
    const files: OutputFile[] = [];
    for (const { name, sha256: hash } of report.files) {
      // A later ufpor may write files that this one does not know, but a name must not lead out of the folder.
      const file = /^\w[\w.-]*$/.test(name) && (await this.#store.get(`${this.prefix}${folder}/${name}`));
      if (!file || sha256(file.bytes) !== hash) return undefined;
      files.push({ name, bytes: file.bytes });
    }
    return { report, files: [...files, { name: REPORT_FILE, bytes: stored.bytes }] };
  }

  /** The finished revisions, from the oldest upload; those of one upload in the order of writing. */
  async revisions(): Promise<{ id: string; written: Date }[]> {
    const folder = `${this.prefix}revisions/`;
    const found = (await this.#store.list(folder)).flatMap(({ key, arrived }) => {
      const id = REVISION_REPORT.exec(key.slice(folder.length))?.[1];
      return id ? { id, written: arrived } : [];
    });
    return found.sort((a, b) => timeOf(a.id).localeCompare(timeOf(b.id)) || a.written.getTime() - b.written.getTime());
  }

  /**
   * The last revision before this one that was not rejected. The first answer is stored with the revision, so that
   * every worker writes the same bytes for it, whatever has arrived since.
   */
  async lastGoodBefore(id: string): Promise<string | undefined> {
    const key = `${this.prefix}revisions/${id}/previous.txt`;
    if (!(await this.#store.head(key))) {
      let good = '';
      for (const each of (await this.revisions()).reverse()) {
        if (each.id === id || timeOf(each.id) > timeOf(id)) continue;
        const status = (await this.reportIn(`revisions/${each.id}`))?.status ?? 'rejected';
        if (status === 'rejected') continue;
        good = each.id;
        break;
      }
      await this.#store.create(key, Buffer.from(good));
    }
    return Buffer.from((await this.#store.get(key))?.bytes ?? []).toString() || undefined;
  }

  async programOf(id: string | undefined): Promise<Program | undefined> {
    const data = id && jsonIn(await this.#store.get(`${this.prefix}revisions/${id}/program.ufpor.json`));
    try {
      return data ? parseProgram(data) : undefined;
    } catch {
      // An old revision that someone has damaged must not stop a new one.
      return undefined;
    }
  }

  async keep(id: string, { files }: Result): Promise<void> {
    for (const { name, bytes } of files) await this.#store.create(`${this.prefix}revisions/${id}/${name}`, bytes);
  }

  /** Whether `latest/` holds this revision, whole, and nothing else. */
  async shows(id: string): Promise<boolean> {
    if ((await this.reportIn('latest'))?.upload?.revision !== id) return false;
    const latest = await this.read('latest');
    return latest?.report.upload?.revision === id && (await this.#strays(latest)).length === 0;
  }

  /** The report goes first and comes back last, so it never describes files that are not there. */
  async publish(result: Result): Promise<void> {
    const folder = `${this.prefix}latest/`;
    await this.#store.delete(folder + REPORT_FILE);
    for (const key of await this.#strays(result)) await this.#store.delete(key);
    for (const { name, bytes } of result.files) await this.#store.put(folder + name, bytes);
  }

  async #strays({ files }: Result): Promise<string[]> {
    const folder = `${this.prefix}latest/`;
    const others = OUTPUT_NAMES.filter((name) => !files.some((file) => file.name === name)).map(
      (name) => folder + name,
    );
    return (await this.#store.list(folder)).map(({ key }) => key).filter((key) => others.includes(key));
  }
}

const asReport = (stored: Stored | undefined): Report | undefined => reportSchema.safeParse(jsonIn(stored)).data;
