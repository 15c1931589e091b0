import { isMap, isPair, isScalar, isSeq, parseDocument, visit } from 'yaml';
import type { Evidence } from '../../src/audit/evidence/evidence.ts';
import { writeFlow } from '../../src/mapping/edit/write-value.ts';
import { keysAt, type Path, valuesAt } from '../../src/mapping/language/explain-issue.ts';
import { literalPattern } from '../../src/mapping/language/pattern.ts';
import { ownSpots, rowGrid, textOf } from '../../src/mapping/layout/grid.ts';
import { unique } from '../../src/support/collections.ts';
import { squeeze } from '../../src/support/text.ts';
import type { Workbook } from '../../src/workbook/workbook.ts';

export interface Completion {
  label: string;
  /** What is put in, as YAML. */
  apply: string;
  detail: 'key' | 'value' | 'header' | 'sheet';
}

/** It stands in for the word at the cursor, so that the text parses and the place can be found in it. */
const MARK = 'ufporcursor';
const SHEET_KEYS = ['sheets', 'sheet', 'only', 'except', 'oneOf', 'onSheet'];
/** Where no table is read yet, a header is among these rows. */
const TOP_ROWS = 15;

/** What may stand between `from` and `to` in a mapping's text. */
export function complete(
  text: string,
  from: number,
  to: number,
  workbook?: Workbook,
  evidence?: Evidence,
): Completion[] {
  const before = text.slice(text.lastIndexOf('\n', from - 1) + 1, from);
  const isAtLineStart = /^[\s-]*$/.test(before) && !/^\s*:/.test(text.slice(to));
  const document = parseDocument(`${text.slice(0, from)}${MARK}${isAtLineStart ? ':' : ''}${text.slice(to)}`, {
    logLevel: 'silent',
  });
  let found: { path: Path; isKey: boolean } | undefined;
  visit(document, {
    Scalar(key, node, ancestors) {
      if (!String(node.value).includes(MARK)) return;
      const chain = [...ancestors, node];
      const path = chain.flatMap((each, at): Path => {
        const inner = chain[at + 1];
        if (isSeq(each)) return [each.items.indexOf(inner)];
        return isMap(each) && isPair(inner) && isScalar(inner.key) ? [String(inner.key.value)] : [];
      });
      found = key === 'key' ? { path: path.slice(0, -1), isKey: true } : { path, isKey: false };
    },
  });
  if (!found) return [];
  const { path, isKey } = found;
  const data: unknown = document.toJS({ maxAliasCount: -1 });
  const offer = (
    detail: Completion['detail'],
    labels: string[],
    write = (label: string) => writeFlow(literalPattern(label)),
  ) => unique(labels).map((label) => ({ label, detail, apply: write(label) }));
  const last = String(path.findLast((step) => typeof step === 'string'));
  if (isKey) {
    const columns =
      last === 'when' ? offer('header', headersOf(workbook, evidence), (label) => `${writeFlow(label)}: `) : [];
    return [...offer('key', keysAt(path, data), (key) => `${key}: `), ...columns];
  }
  if (SHEET_KEYS.includes(last)) return offer('sheet', workbook?.sheets.map(({ name }) => name) ?? []);
  const words = valuesAt(path, data);
  if (words.length > 0) return offer('value', words, String);
  const takesHeader = ['fields', 'scenarios', 'requires', 'blank', 'filled'].some((key) => path.includes(key, 1));
  return takesHeader ? offer('header', headersOf(workbook, evidence)) : [];
}

function headersOf(workbook: Workbook | undefined, evidence: Evidence | undefined): string[] {
  const known = evidence?.layout.blocks.flatMap(({ headers }) => ownSpots(headers[0]?.spots ?? [])) ?? [];
  const nearTop = (workbook?.sheets ?? [])
    .map((sheet) => rowGrid(sheet))
    .flatMap(({ filled, row }) => filled.slice(0, TOP_ROWS).flatMap((index) => ownSpots(row(index))));
  return (known.length > 0 ? known : nearTop)
    .map((spot) => squeeze(textOf(spot)))
    .filter((text) => /\p{L}/u.test(text));
}
