import type ExcelJS from 'exceljs';
import WorkbookWriter from 'exceljs/lib/stream/xlsx/workbook-writer.js';
import { ZipWriter } from './zip-writer.ts';

export type Book = ExcelJS.stream.xlsx.WorkbookWriter;

/** exceljs writes text, and buffers of its own that it reuses. */
type Written = string | { toBuffer(): Uint8Array };

/**
 * Streams a workbook into bytes that depend on nothing but its contents and the timestamp. exceljs has no option for
 * another zip writer than Node's, so the three members by which it reaches that are replaced. `fill` commits each sheet,
 * and has run by the time that this returns its promise.
 */
export async function buildWorkbook(timestamp: Date, fill: (book: Book) => void): Promise<Buffer> {
  const zip = new ZipWriter();
  const archive = { pipe(): void {}, append: (xml: string, { name }: { name: string }): void => zip.add(name, xml) };
  class PortableBook extends WorkbookWriter {
    get zip(): typeof archive {
      return archive;
    }
    set zip(_: unknown) {}
    _openStream(path: string): object {
      const { write, end } = zip.open(path);
      return { write: (data: Written) => write(typeof data === 'string' ? data : data.toBuffer()), end, pause() {} };
    }
    _finalize(): void {}
  }
  const book = new PortableBook({ useStyles: true, useSharedStrings: true });
  Object.assign(book, { creator: 'ufpor', lastModifiedBy: 'ufpor', created: timestamp, modified: timestamp });
  fill(book);
  await book.commit();
  return zip.finish();
}
