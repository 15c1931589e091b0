import type { ConversionNotice, MappingNotice, Services } from '../../src/pipeline/jobs.ts';
import { runJob } from '../../src/pipeline/pipeline.ts';
import type { Store } from '../../src/pipeline/store.ts';
import { mapping } from './convert.ts';

export const using = (column: string) =>
  mapping(`tables: [{ holds: spaces, fields: { name: Room, unitArea: ${column} } }]`).text;

export const csv = (area: number, header = 'Area') => `Room,${header}\nLab,${area}\n`;

/** The pipeline with no queue: each job that it asks for is done at once. */
export function pipelineOver(store: Store) {
  const [outcomes, rejected, queued]: [ConversionNotice[], MappingNotice[], string[]] = [[], [], []];
  const services: Services = {
    store,
    bundled: [],
    notify: async (outcome) => void outcomes.push(outcome),
    notifyCheck: async () => {},
    notifyMapping: async (notice) => void rejected.push(notice),
    scheduleSweep: (job) => runJob(services, job),
    async enqueue(keys) {
      queued.push(...keys);
      for (const key of keys) await runJob(services, { key, askedAt: new Date() });
    },
  };
  return {
    outcomes,
    rejected,
    queued,
    services,
    async put(key: string, text: string | undefined) {
      await (text === undefined ? store.delete(key) : store.put(key, Buffer.from(text)));
      await runJob(services, { key });
    },
    json: async (key: string) => JSON.parse(Buffer.from((await store.get(key))?.bytes ?? 'null').toString()),
    names: async (prefix: string) => (await store.list(prefix)).map(({ key }) => key.slice(prefix.length)),
  };
}
