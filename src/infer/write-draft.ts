import {
  Document,
  isCollection,
  isMap,
  isPair,
  isScalar,
  LineCounter,
  type Node,
  parseDocument,
  type Scalar,
  visit,
} from 'yaml';
import type { Place } from '../support/address.ts';
import { squeeze } from '../support/text.ts';
import type { Doubt } from './doubts.ts';
import type { Draft } from './draft-table.ts';
import type { Table } from './table.ts';

export interface Inference {
  /** An ordinary mapping. */
  text: string;
  /** What was assumed, and the line of the mapping that changes it. */
  assumptions: { assumption: string; place: Place; line: number }[];
}

const HEAD = ` Drafted by ufpor from the sheet. Check the lines marked "Assumed", then keep it for the
 next project on this template. docs/mappings.md explains every key.`;

type Path = (string | number)[];

/** Writes the mapping with each doubt as a comment above the line that it is about. */
export function writeDraft(mapping: Draft, doubts: Doubt[], indexOf: (table: Table) => number): Inference {
  // JSON drops what is undefined, and the sharing that would be written as aliases.
  const document = new Document(JSON.parse(JSON.stringify(mapping)));
  document.commentBefore = HEAD;
  visit(document, (_, node, ancestors) => {
    if (isCollection(node)) node.flow = !isBlock(ancestors);
  });

  const pathOf = ({ key, table }: Doubt): Path => {
    const tablePath = ['tables', indexOf(table)];
    return [[key], [...tablePath, key], [...tablePath, 'fields']].find((path) => document.hasIn(path)) ?? tablePath;
  };
  for (const doubt of doubts) {
    const key = keyAt(document, pathOf(doubt));
    const comment = ` Assumed: ${squeeze(doubt.assumption).replace(/\p{C}/gu, ' ')}`;
    if (key) key.commentBefore = key.commentBefore ? `${key.commentBefore}\n${comment}` : comment;
  }

  const text = document.toString({ lineWidth: 0 });
  const lines = new LineCounter();
  const written = parseDocument(text, { lineCounter: lines });
  const lineOf = (doubt: Doubt): number => lines.linePos(keyAt(written, pathOf(doubt))?.range?.[0] ?? 0).line;
  return {
    text,
    assumptions: doubts.map((doubt) => ({ assumption: doubt.assumption, place: doubt.place, line: lineOf(doubt) })),
  };
}

/** Each field, rule and scenario has a line of its own, and what is inside it stays on that line. */
function isBlock(ancestors: readonly unknown[]): boolean {
  const keys = ancestors
    .flatMap((step) => (isPair(step) && isScalar(step.key) ? String(step.key.value) : []))
    .join('.');
  const isList = isPair(ancestors.at(-1)) && ['tables.rows', 'scenarios'].includes(keys);
  return isList || ['', 'tables', 'tables.fields', 'tables.scenarios'].includes(keys);
}

function keyAt(document: Document<Node>, path: Path): Scalar | undefined {
  const parent = document.getIn(path.slice(0, -1), true);
  const keys = isMap(parent) ? parent.items.map(({ key }) => key) : [];
  return keys.filter(isScalar).find(({ value }) => value === path.at(-1));
}
