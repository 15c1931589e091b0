import * as XLSX from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel';
import { finding } from '../findings/findings.ts';
import { enforceLimit } from '../findings/limits.ts';
import { Refusal, refuse } from '../findings/refusal.ts';
import { copyBook } from './binary/copy-book.ts';
import { xlsLooks } from './binary/xls-looks.ts';
import { type PartAt, relationshipsOfPart, xlsbLooks } from './binary/xlsb-looks.ts';
import type { WorkbookBuilder } from './builder.ts';
import { countBiffCells, countXlsbCells } from './cell-count.ts';
import { decryptXls } from './encryption/decrypt-xls.ts';
import { refuseOtherOfficeDocument, unsupported } from './loading.ts';
import type { Sheet } from './workbook.ts';
import { mainPartOf, readXlsx } from './xlsx/read-xlsx.ts';
import { openZip, unpack } from './zip.ts';

XLSX.set_cptable(codePages);

/** The files in an OLE container or a zip, as SheetJS holds them. */
interface Container {
  FullPaths: string[];
  FileIndex: { content: Uint8Array }[];
}

/** SheetJS's readers of one format each, which its types leave out. Its `read` would guess the format again. */
const READERS = XLSX as unknown as {
  parse_xlscfb(stream: Uint8Array, options: XLSX.ParsingOptions): XLSX.WorkBook;
  parse_zip(parts: Container, options: XLSX.ParsingOptions): XLSX.WorkBook;
};

/** New for each file, since SheetJS writes into them. */
const options = (): XLSX.ParsingOptions => ({ type: 'buffer', dense: true, cellNF: true, cellHTML: false, UTC: true });

/** An OLE container holds an `.xls`, an encrypted workbook or some other Office file. */
export async function readCompoundFile(bytes: Buffer, builder: WorkbookBuilder): Promise<void> {
  const container: Container = XLSX.CFB.read(bytes, { type: 'buffer' });
  const stream = (name: string): Buffer | undefined => {
    const entry = XLSX.CFB.find(container, name);
    return entry ? Buffer.from(entry.content) : undefined;
  };
  const encrypted = stream('EncryptedPackage');
  if (encrypted) {
    await readEncrypted(stream('EncryptionInfo') ?? refuse('file-protected', {}), encrypted, builder);
    return refuseIfDecryptedToNothing(builder);
  }
  const book = stream('Workbook') ?? stream('Book') ?? unsupported('another kind of document')();
  enforceLimit('cells', countBiffCells(book));
  const wasEncrypted = decryptXls(book);
  const values = quietly(() => READERS.parse_xlscfb(book, options()));
  copyBook(values, xlsLooks(book), builder);
  if (wasEncrypted) refuseIfDecryptedToNothing(builder);
}

/** Someone who knows the file as protected would else wonder whether the protection hid its cells. */
function refuseIfDecryptedToNothing({ workbook }: WorkbookBuilder): void {
  if (workbook.sheets.some(({ rows }) => rows.length > 0)) return;
  const empty = finding('file-empty', {}, {});
  throw new Refusal([{ ...empty, message: `${empty.message} It was opened with Excel's built-in password.` }]);
}

async function readEncrypted(info: Uint8Array, encrypted: Uint8Array, builder: WorkbookBuilder): Promise<unknown> {
  const { decryptPackage } = await import('./encryption/decrypt-package.ts');
  const zip = await openZip(Buffer.from(decryptPackage(info, encrypted)));
  const main = await mainPartOf(zip);
  refuseOtherOfficeDocument(main);
  if (!main.endsWith('.bin')) return readXlsx(zip, main, builder);
  const parts = new Map<string, Uint8Array>();
  let cells = 0;
  for (const [path, entry] of zip) {
    const content = await unpack(entry);
    if (/worksheets\/[^/]+\.bin$/.test(path)) cells += countXlsbCells(content);
    enforceLimit('cells', cells);
    parts.set(path, content);
  }
  return readXlsb(parts, builder);
}

/** Reads an `.xlsb` whose sizes, checksums and number of cells have been checked. */
export function readWithSheetJs(bytes: Buffer, builder: WorkbookBuilder): Sheet[] {
  const { FullPaths, FileIndex }: Container = XLSX.CFB.read(bytes, { type: 'buffer' });
  const root = FullPaths[0] ?? '';
  const parts = FileIndex.map(
    ({ content }, index) => [FullPaths[index]?.slice(root.length).toLowerCase() ?? '', content] as const,
  );
  return readXlsb(new Map(parts), builder);
}

/** By other parts, SheetJS would take the file for another format. */
const XLSB_PART = /\.(bin|rels)$|^\[content_types\]\.xml$/;

function readXlsb(parts: Map<string, Uint8Array>, builder: WorkbookBuilder): Sheet[] {
  const partAt: PartAt = (path = '') => parts.get(path.toLowerCase()) ?? new Uint8Array();
  const main = relationshipsOfPart(partAt, '').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.bin';
  const looks = xlsbLooks(partAt, main);
  const container: Container = XLSX.CFB.utils.cfb_new();
  for (const [path, content] of parts) {
    if (XLSB_PART.test(path)) XLSX.CFB.utils.cfb_add(container, path, content, { unsafe: true });
  }
  return copyBook(
    quietly(() => READERS.parse_zip(container, options())),
    looks,
    builder,
  );
}

/** SheetJS remarks on number formats and records on the console. It is synchronous, so nothing else is silenced. */
function quietly(read: () => XLSX.WorkBook): XLSX.WorkBook {
  const { error, log } = console;
  Object.assign(console, { error: () => {}, log: () => {} });
  try {
    return read();
  } finally {
    Object.assign(console, { error, log });
  }
}
