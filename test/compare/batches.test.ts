import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check } from '../../src/index.ts';
import { MODIFIED } from '../support/convert.ts';

// Each batch was written and labelled by a model that had not seen the product. docs/accuracy.md has the method.
const BATCHES = join(import.meta.dirname, 'batches');

describe.each(readdirSync(BATCHES))('batch %s', (batch) => {
  const read = (name: string) => readFileSync(join(BATCHES, batch, name));
  const mapping = { name: 'mapping.yaml', text: read('mapping.yaml').toString() };

  test.each(JSON.parse(read('index.json').toString()))('$id', async ({ file, design, violated, areasSatisfied }) => {
    const { results } = await check({ name: file, bytes: read(file), modified: MODIFIED }, read(design), { mapping });
    const found = results
      .filter(({ status }) => status === 'violated')
      .map(({ subject, message }) => `${subject}: ${message}`);
    const planted = violated.map((pattern) => new RegExp(pattern, 'i'));
    expect(planted.filter((pattern) => !found.some((line) => pattern.test(line)))).toEqual([]);
    expect(found.filter((line) => !planted.some((pattern) => pattern.test(line)))).toEqual([]);
    expect(
      results.filter(({ kind, status }) => kind === 'area' && status === 'satisfied').length,
    ).toBeGreaterThanOrEqual(areasSatisfied);
  });
});
