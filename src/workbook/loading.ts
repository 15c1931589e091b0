import { refuse } from '../findings/refusal.ts';
import type { WorkbookBuilder } from './builder.ts';
import type { TextOptions } from './workbook.ts';

/** One file on its way into a workbook. */
export interface Loading {
  bytes: Buffer;
  /** The file's name without its extension, for formats that do not name their table. */
  stem: string;
  builder: WorkbookBuilder;
  options: TextOptions;
  inArchive?: boolean;
}

export const other = (kind: string) => (): never => refuse('file-unsupported', { kind });
