import { refuseNewer } from '../findings/format-version.ts';
import { parseProgram } from '../program/parse-program.ts';
import type { Program } from '../program/schema.ts';
import { type OutputFile, REPORT_FILE, type Report, reportSchema } from '../report/report.ts';
import { OUTPUT_NAMES } from '../stages/outputs.ts';
import { sha256 } from '../support/hash.ts';
import { jsonIn, type Listed, type Store, type Stored, stampOf, storedText, uploadIdOf } from './store.ts';

// A revision's id is such as `20260301T093000000Z-4f2a9c-1b7e03d5`: when the upload arrived, which upload it is, and how
// it was read.

/** What the ids of all revisions of one upload start with. */
export const revisionPrefix = (upload: Listed): string => `${stampOf(upload)}-${uploadIdOf(upload)}-`;

export const uploadOf = (id: string): string => id.slice(0, id.lastIndexOf('-'));

const timeOf = (id: string): string => id.slice(0, id.indexOf('-'));

export const READ_FILE = 'read.txt';

const REVISION_REPORT = /^revisions\/(\d{8}T\d{9}Z-\w{6}-\w+)\/report\.json$/;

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

  /** Refuses a report from a later ufpor. Only `submit` needs that: the pipeline would write its own report instead. */
  async refuseNewer(folder: string): Promise<void> {
    const key = `${this.prefix}${folder}/${REPORT_FILE}`;
    refuseNewer(key, jsonIn(await this.#store.get(key)), 'report');
  }

  /**
   * Hands on a folder's files one at a time, the report last. Returns that report, unless it is missing or a file has
   * not the hash that it gives.
   */
  async each(folder: string, take: (file: OutputFile) => unknown = () => {}): Promise<Report | undefined> {
    const stored = await this.#store.get(`${this.prefix}${folder}/${REPORT_FILE}`);
    const report = asReport(stored);
    if (!stored || !report) return undefined;
    for (const { name, sha256: hash } of report.files) {
      // A later ufpor may write files that this one does not know, but a name must not lead out of the folder.
      const file = /^\w[\w.-]*$/.test(name) && (await this.#store.get(`${this.prefix}${folder}/${name}`));
      if (!file || sha256(file.bytes) !== hash) return undefined;
      await take({ name, bytes: file.bytes });
    }
    await take({ name: REPORT_FILE, bytes: stored.bytes });
    return report;
  }

  /** The finished revisions, from the oldest upload; those of one upload in the order of writing. */
  async revisions(): Promise<{ id: string; written: Date }[]> {
    return this.revisionsAmong(await this.#store.list(`${this.prefix}revisions/`));
  }

  /** The same, from a listing that covers these results. */
  revisionsAmong(listed: Listed[]): { id: string; written: Date }[] {
    const found = listed.flatMap(({ key, arrived }) => {
      const id = REVISION_REPORT.exec(key.slice(this.prefix.length))?.[1];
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
    return storedText(await this.#store.get(key)) || undefined;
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

  /** Records which revision these mappings give. It may be an old one, so the times of revisions do not tell. */
  recordReading(id: string, mappingsState: string): Promise<void> {
    return this.#store.put(this.prefix + READ_FILE, Buffer.from(`${id} ${sha256(mappingsState)}`));
  }

  /** The revision that was recorded, if it was read with exactly these mappings. */
  async readUnder(mappingsState: string): Promise<string | undefined> {
    const [id, hash] = storedText(await this.#store.get(this.prefix + READ_FILE)).split(' ');
    return hash === sha256(mappingsState) ? id : undefined;
  }

  keep(id: string, { name, bytes }: OutputFile): Promise<void> {
    return this.#store.create(`${this.prefix}revisions/${id}/${name}`, bytes);
  }

  /** Whether `latest/` holds this revision, whole, and nothing else. */
  async shows(id: string): Promise<boolean> {
    if ((await this.reportIn('latest'))?.upload?.revision !== id) return false;
    const latest = await this.each('latest');
    return latest?.upload?.revision === id && (await this.#strays(latest.files.map(({ name }) => name))).length === 0;
  }

  /**
   * Fills `latest/` with what `write` hands on. The old report is deleted first and the new one written last, so a
   * report never describes files that are not there.
   */
  publish<T>(write: (take: (file: OutputFile) => Promise<void>) => Promise<T>): Promise<T> {
    const folder = `${this.prefix}latest/`;
    const names: string[] = [];
    return write(async ({ name, bytes }) => {
      if (names.length === 0) await this.#store.delete(folder + REPORT_FILE);
      names.push(name);
      for (const key of name === REPORT_FILE ? await this.#strays(names) : []) await this.#store.delete(key);
      await this.#store.put(folder + name, bytes);
    });
  }

  /** The keys of the outputs in `latest/` that are not among these names. */
  async #strays(names: string[]): Promise<string[]> {
    const folder = `${this.prefix}latest/`;
    const others = OUTPUT_NAMES.filter((name) => name !== REPORT_FILE && !names.includes(name)).map(
      (name) => folder + name,
    );
    return (await this.#store.list(folder)).map(({ key }) => key).filter((key) => others.includes(key));
  }
}

export const asReport = (stored: Stored | undefined): Report | undefined => reportSchema.safeParse(jsonIn(stored)).data;
