import * as XLSX from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel.full.mjs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

XLSX.set_cptable(codePages);

/** A workbook saved again by SheetJS in another format. */
export const savedAs = (bytes: Uint8Array, bookType: XLSX.BookType): Buffer =>
  XLSX.write(XLSX.read(bytes, { cellNF: true }), { type: 'buffer', bookType });

/** A zip with some of its parts rewritten. */
export function edited(bytes: Uint8Array, parts: RegExp, edit: (xml: string) => string): Buffer {
  const entries = Object.entries(unzipSync(bytes)).map(([name, data]) => [
    name,
    parts.test(name) ? strToU8(edit(strFromU8(data))) : data,
  ]);
  return Buffer.from(zipSync(Object.fromEntries(entries)));
}

export const zipOf = (files: Record<string, string | Uint8Array>): Buffer =>
  Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([name, data]) => [name, Buffer.from(data)]))));

export const SHEET_PARTS = /worksheets\/sheet\d+\.xml$/;

/** As the Open XML SDK writes it. */
export const prefixed = (bytes: Uint8Array): Buffer =>
  edited(bytes, /^xl\/(worksheets\/\w+|workbook|styles|sharedStrings)\.xml$/, (xml) =>
    xml.replace(/<(\/?)(\w+)([ />])/g, '<$1x:$2$3').replace('xmlns=', 'xmlns:x='),
  );
