// `npm run bench [-- SUITE...]` prints the tables of docs/performance.md.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { candidates } from './candidates.ts';
import { check } from './check.ts';
import { conversion } from './conversion.ts';
import { cost } from './cost.ts';
import { growth } from './growth.ts';
import { lambda } from './lambda.ts';
import { portal } from './portal.ts';
import { simulation } from './simulation.ts';
import { workbench } from './workbench.ts';

const SUITES: Record<string, (folder: string) => Promise<void>> = {
  conversion,
  cost,
  growth,
  check,
  lambda,
  workbench,
  portal,
  candidates,
  simulation,
};

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES)) {
  if (!SUITES[name]) throw new Error(`The suites are ${Object.keys(SUITES).join(', ')}.`);
  const folder = mkdtempSync(join(tmpdir(), 'ufpor-bench-'));
  await SUITES[name](folder).finally(() => rmSync(folder, { recursive: true }));
}
