import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { convertFile } from '../support/convert.ts';
import { cases } from '../support/effort.ts';

// Each batch was written and labelled by a model that had not seen the product. docs/accuracy.md has the method.
const BATCHES = join(import.meta.dirname, 'batches');

const FILES_OF_BATCH = cases({ quick: 8, all: Number.POSITIVE_INFINITY });

/** These draw a question although their sheet leaves no doubt. They too must have the right program. */
const ASKED_NEEDLESSLY = [
  '3/college-gymnase',
  '4/hotel-area-programme',
  '4/bungalow-pune',
  '5/ambulatory-pfd',
  '5/state-school-summary',
  '5/raumbedarfsplan-amt',
  '5/cafm-room-export',
  '5/romprogram-sykehjem',
  '5/reinigung-flaechen',
  '5/police-functional-program',
  '5/lighting-survey',
];

describe.each(readdirSync(BATCHES))('batch %s', (batch) => {
  const entries = JSON.parse(readFileSync(join(BATCHES, batch, 'index.json'), 'utf8'));

  test.each(entries.slice(0, FILES_OF_BATCH))(
    '$id',
    async ({ id, file, areaUnit, expect: readings, names, groups, unmistakable }) => {
      const { report, program } = await convertFile(join(BATCHES, batch, file), { only: [] });
      if (readings.length === 0) return expect(report.status).not.toBe('converted');

      const accepted = readings.map(({ rooms, netArea }) =>
        expect.objectContaining({
          ...(rooms !== undefined && { rooms }),
          ...(netArea && { netArea: expect.closeTo(netArea, 1), areaUnit }),
        }),
      );
      expect(report.totals).toBeOneOf(accepted);

      const missing = (wanted: string[], environments) =>
        wanted.filter((text) => !environments.some(({ name }) => plain(name.value).includes(plain(text))));
      expect(missing(names, program.environments)).toEqual([]);
      const groupsRead = program.environments.filter(({ kind }) => kind !== 'space');
      expect(missing(groups, groupsRead)).toEqual([]);
      if (unmistakable) expect(report.status === 'converted').toBe(!ASKED_NEEDLESSLY.includes(`${batch}/${id}`));
    },
  );
});

const plain = (text: string): string => text.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ');
