import { Document, isCollection, isPair, isScalar, visit } from 'yaml';
import { plain } from '../../mapping/edit/edit-data.ts';
import type { Draft } from './fields.ts';

const HEAD = ` Drafted by ufpor from the sheet. Once its questions are answered, keep it for the
 next project on this template. docs/mappings.md explains every key.`;

export function writeDraft(mapping: Draft): string {
  // A value that is used twice would otherwise be written as an alias.
  const document = new Document(plain(mapping));
  document.commentBefore = HEAD;
  visit(document, (_, node, ancestors) => {
    if (isCollection(node)) node.flow = !isBlock(ancestors);
  });
  return document.toString({ lineWidth: 0 });
}

/** Each field, rule and scenario has a line of its own, and what is inside it stays on that line. */
function isBlock(ancestors: readonly unknown[]): boolean {
  const keys = ancestors
    .flatMap((step) => (isPair(step) && isScalar(step.key) ? String(step.key.value) : []))
    .join('.');
  const isList = isPair(ancestors.at(-1)) && ['tables.rows', 'scenarios'].includes(keys);
  return isList || ['', 'tables', 'tables.fields', 'tables.scenarios'].includes(keys);
}
