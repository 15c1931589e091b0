import { refuse } from '../findings/refusal.ts';
import type { WorkbookBuilder } from './builder.ts';
import type { TextOptions } from './workbook.ts';

/** One file on its way into a workbook. */
export interface IncomingFile {
  bytes: Buffer;
  /** The file's name without its extension, for formats that do not name their table. */
  stem: string;
  builder: WorkbookBuilder;
  options: TextOptions;
  inArchive?: boolean;
}

/** A reader that refuses the file as being of this kind, such as "a PDF". */
export const unsupported = (kind: string) => (): never => refuse('file-unsupported', { kind });

/** Word, PowerPoint and Visio files are zips of the same build as a workbook, with their main part in another folder. */
export function refuseOtherOfficeDocument(mainPart: string): void {
  if (/^(word|ppt|visio)\//.test(mainPart)) unsupported('another kind of Office document')();
}
