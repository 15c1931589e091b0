import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import ExcelJS from 'exceljs';
import { onTestFinished } from 'vitest';
import { type Conversion, type ConvertOptions, convert, type Report } from '../../src/index.ts';
import { Model } from '../../src/program/model.ts';

export const MODIFIED = new Date('2026-01-31T09:00:00Z');

export type Rows = ExcelJS.CellValue[][];

/** Rows typed as lines with bars between the cells. A cell that looks like a number is one. */
export const rows = (text: string): Rows =>
  text
    .replace(/^\n|\n\s*$/g, '')
    .split('\n')
    .map((line) =>
      line.split('|').map((raw) => {
        const cell = raw.trim();
        const [, formula, result] = /^=(.*) is (.*)$/.exec(cell) ?? [];
        if (formula) return { formula, result: Number(result) };
        return cell === '' ? null : /^-?(0|[1-9]\d*)(\.\d*[1-9])?$/.test(cell) ? Number(cell) : cell;
      }),
    );

export async function xlsx(
  sheets: string | Record<string, string | Rows>,
  style?: (sheet: ExcelJS.Worksheet, book: ExcelJS.Workbook) => void,
) {
  const book = new ExcelJS.Workbook();
  for (const [name, cells] of Object.entries(typeof sheets === 'string' ? { Rooms: sheets } : sheets)) {
    book.addWorksheet(name).addRows(typeof cells === 'string' ? rows(cells) : cells);
  }
  style?.(book.worksheets[0], book);
  return Buffer.from(await book.xlsx.writeBuffer());
}

/** A mapping in square metres for a named project, from the rest of its text. */
export function mapping(body: string) {
  const indent = /^\n?( *)/.exec(body)?.[1] ?? '';
  const text = body.replaceAll(`\n${indent}`, '\n').trim();
  const head = [!/^units:/m.test(text) && 'units: { area: m2 }', !/^project:/m.test(text) && 'project: { name: Test }'];
  return { name: 'test.yaml', text: ['version: 1', 'name: test', text, ...head.filter(Boolean)].join('\n') };
}

export const convertBytes = (bytes: Uint8Array | string, options: ConvertOptions = {}, name = 'rooms.xlsx') =>
  convert({ name, bytes: typeof bytes === 'string' ? Buffer.from(bytes) : bytes, modified: MODIFIED }, options);

export const convertFile = (path: string, options: ConvertOptions = {}) =>
  convertBytes(readFileSync(path), options, basename(path));

/** Every finding as `cell code`, so that one too many fails a test too. */
export const flags = ({ findings }: Report): string[] =>
  findings.map(({ sheet, cell, code }) =>
    [cell && (sheet === 'Rooms' || sheet === 'rooms' ? cell : `${sheet}!${cell}`), code].filter(Boolean).join(' '),
  );

/** Reads sheets through a mapping, without writing the outputs. */
export async function read(
  sheets: Parameters<typeof xlsx>[0] | Uint8Array,
  body: string,
  options: ConvertOptions = {},
) {
  const bytes = sheets instanceof Uint8Array ? sheets : await xlsx(sheets);
  const { report, program } = await convertBytes(bytes, { mapping: mapping(body), only: [], ...options });
  const model = program && new Model(program);
  /** Each line as `department/name quantity×area`. */
  const lines = model?.lines().map((line) => {
    const { quantity, unitArea } = line.figures?.find(({ scenario }) => scenario === program?.scenario) ?? {};
    return `${model.pathOf(line).join('/')} ${quantity?.value ?? '?'}×${unitArea?.value ?? '?'}`;
  });
  return {
    report,
    totals: report.totals,
    program: program as NonNullable<typeof program>,
    model: model as Model,
    lines,
    flags: flags(report),
  };
}

export function fileOf({ files }: Conversion, name: string): Buffer {
  const file = files.find((each) => each.name === name);
  if (!file) throw new Error(`${name} was not written`);
  return Buffer.from(file.bytes);
}

export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'ufpor-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const yamlOf = (conversion: Conversion) => ({
  name: 'saved.yaml',
  text: String(fileOf(conversion, 'mapping.yaml')),
});

/** The mapping that a user saves after agreeing with every first choice. */
export async function confirmedDraft(bytes: Uint8Array) {
  const { questions } = (await convertBytes(bytes, { infer: true, only: [] })).report;
  const answers = Object.fromEntries(questions.map(({ id, choices }) => [id, choices[0].id]));
  return yamlOf(await convertBytes(bytes, { infer: true, only: ['mapping.yaml'], answers }));
}
