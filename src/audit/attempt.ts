import type { Findings } from '../findings/findings.ts';
import type { Applied } from '../mapping/apply.ts';
import type { MappingFile } from '../mapping/language/parse-mapping.ts';
import type { Fit } from '../mapping/select.ts';
import type { Model } from '../program/model.ts';
import type { FindTables } from './evidence/found-table.ts';
import type { Finalist } from './reading.ts';

/** One mapping as applied to the workbook. */
export interface Attempt extends Fit, Applied {
  model: Model;
  findings: Findings;
}

/** What the audit is given to work with. It knows neither where a mapping came from nor how one is drafted. */
export interface Bench {
  /** Reads the same input with another mapping. It refuses one that is not valid or does not fit. */
  attempt(mapping: MappingFile): Promise<Attempt>;
  findTables: FindTables;
  /** If the mapping was inferred: its draft, and the rivals that no other question offers. */
  finalists?: Finalist[];
  /** The mappings that every installation has, and that an amended copy may go on extending. */
  bundled: MappingFile[];
}
