import { posix } from 'pathe';
import { finding } from '../findings/findings.ts';
import { enforceLimit } from '../findings/limits.ts';
import { Refusal, refuse } from '../findings/refusal.ts';
import { bufferOf } from '../support/bytes.ts';
import { unique } from '../support/collections.ts';
import { messageOf } from '../support/text.ts';
import { WorkbookBuilder } from './builder.ts';
import { countXlsbCells } from './cell-count.ts';
import { type IncomingFile, refuseOtherOfficeDocument, unsupported } from './loading.ts';
import { readText } from './read-text.ts';
import type { TextOptions, Workbook } from './workbook.ts';
import { mainPartOf, readXlsx } from './xlsx/read-xlsx.ts';
import { openZip, unpack, type Zip } from './zip.ts';

type Reader = (file: IncomingFile) => Promise<unknown>;

/** Enough for the longest of the signatures. */
const SIGNATURE_BYTES = 32;

/** Formats by their first bytes, read as Latin-1. Heavy libraries load only when a file needs them. */
const SIGNATURES: [RegExp, Reader][] = [
  [/^PK[\cC\cE][\cD\cF]/, readZip],
  [/^\xd0\xcf\cQ\xe0/, async ({ bytes, builder }) => (await import('./sheetjs.ts')).readCompoundFile(bytes, builder)],
  [
    /^.{4}Standard (Jet|ACE) DB/s,
    async ({ bytes, builder }) => (await import('./access.ts')).readAccess(bytes, builder),
  ],
  [/^%PDF-/, unsupported('a PDF')],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|RIFF)/, unsupported('an image')],
  [/^\{\\rtf/, unsupported('a text document')],
  [/^(AC10\d\d)/, unsupported('a drawing')],
  [/^(Rar!|7z\xbc\xaf|.\x8b\cH)/s, unsupported('an archive other than a zip')],
];

/** Any file as sheets of cells, recognised by its content. A file that cannot be read is refused. */
export async function readWorkbook(data: Uint8Array, name: string, options: TextOptions = {}): Promise<Workbook> {
  enforceLimit('fileBytes', data.length);
  const builder = new WorkbookBuilder();
  const bytes = bufferOf(data);
  try {
    await readAny({ bytes, stem: posix.parse(name).name, builder, options });
  } catch (error) {
    if (error instanceof Refusal || isMissingModule(error)) throw error;
    // Each library has its own errors for bad input.
    if (/password|encrypt/i.test(messageOf(error))) refuse('file-protected', {});
    refuse('file-damaged', { reason: messageOf(error).split(/\.( |$)|\n/)[0] ?? '' });
  }
  reportLinks(builder);
  if (builder.workbook.sheets.every(({ rows }) => rows.length === 0)) refuse('file-empty', {});
  return builder.workbook;
}

function reportLinks({ links, workbook }: WorkbookBuilder): void {
  if (links.length > 0 && workbook.sheets.every(({ rows }) => rows.length <= 1)) {
    refuse('tables-elsewhere', { sources: unique(links.map(({ source }) => source)).join(', ') });
  }
  for (const link of links) workbook.remarks.push(finding('table-linked', {}, link));
}

/** A reader that cannot be loaded is a fault of the installation, and not of the file. */
const isMissingModule = (error: unknown): boolean =>
  ['ERR_MODULE_NOT_FOUND', 'MODULE_NOT_FOUND', 'ERR_PACKAGE_PATH_NOT_EXPORTED'].includes(Object(error).code);

async function readAny(file: IncomingFile): Promise<unknown> {
  const start = file.bytes.toString('latin1', 0, SIGNATURE_BYTES);
  const [, read = readText] = SIGNATURES.find(([signature]) => signature.test(start)) ?? [];
  return read(file);
}

async function readZip(file: IncomingFile): Promise<unknown> {
  const { bytes, builder } = file;
  const zip = await openZip(bytes);
  const content = zip.get('content.xml');
  if (content && zip.has('meta-inf/manifest.xml')) {
    await refuseUnlessOpenSpreadsheet(zip);
    const parts = [zip.get('meta.xml'), zip.get('styles.xml'), content].flatMap((part) =>
      part?.size ? [part.chunks()] : [],
    );
    return (await import('./ods/read-ods.ts')).readOds(parts, builder);
  }
  if (!zip.has('[content_types].xml') && !zip.has('xl/workbook.xml')) return readArchive(zip, file);
  const main = await mainPartOf(zip);
  refuseOtherOfficeDocument(main);
  if (!main.endsWith('.bin')) return readXlsx(zip, main, builder);

  // Unpacking every part proves its size and checksum, which SheetJS takes on trust.
  let cells = 0;
  for (const entry of zip.values()) {
    if (/worksheets\/[^/]+\.bin$/.test(entry.name)) cells += countXlsbCells(await unpack(entry));
    else for await (const _ of entry.chunks());
    enforceLimit('cells', cells);
  }
  return (await import('./sheetjs.ts')).readWithSheetJs(bytes, builder);
}

async function refuseUnlessOpenSpreadsheet(zip: Zip): Promise<void> {
  const entry = zip.get('meta-inf/manifest.xml');
  enforceLimit('fileBytes', entry?.size ?? 0);
  const manifest = entry ? String(await unpack(entry)) : '';
  if (manifest.includes('encryption-data')) refuse('file-protected', {});
  if (!manifest.includes('opendocument.spreadsheet')) unsupported('another kind of OpenDocument')();
}

/** Exported tables, zipped together, are one workbook. What an export leaves beside its tables is passed over. */
async function readArchive(zip: Zip, file: IncomingFile): Promise<void> {
  if (zip.has('encrypted-package')) refuse('file-protected', {});
  if (file.inArchive) unsupported('a zip inside a zip')();
  if (zip.has('index/document.iwa')) unsupported('an Apple Numbers document, which has to be exported')();
  const litter = /(^|\/)(__MACOSX\/|\.|~\$|thumbs\.db$|schema\.ini$|export\.ini$)|\.(xsd|xsl|laccdb|ldb)$/i;
  const entries = [...zip.values()].filter(({ name }) => !litter.test(name));
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    enforceLimit('fileBytes', entry.size);
    const inner = { ...file, bytes: await unpack(entry), stem: posix.parse(entry.name).name, inArchive: true };
    await readAny(inner).catch((error: unknown) => {
      if (!(error instanceof Refusal)) throw error;
      throw new Refusal(error.findings.map((each) => ({ ...each, message: `${entry.name}: ${each.message}` })));
    });
  }
  // Both halves of a split database may be in the zip.
  const fileOf = (path: string): string | undefined => path.toLowerCase().split(/[\\/]/).at(-1);
  const present = new Set(entries.map(({ name }) => fileOf(name)));
  file.builder.links = file.builder.links.filter(({ source }) => !present.has(fileOf(source)));
}
