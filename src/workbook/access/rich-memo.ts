import { type DefaultTreeAdapterTypes, parseFragment } from 'parse5';
import { cellOfRuns, type Run } from '../rich-text.ts';
import type { Cell } from '../workbook.ts';

const LINES = new Set(['div', 'p', 'br', 'li', 'ul', 'ol', 'blockquote']);
const STRUCK = new Set(['s', 'strike', 'del']);

/** A rich-text memo is stored as HTML. This is the text that Access shows for it. */
export function richMemoCell(html: string): Cell {
  // Text that was typed before the field was made rich has no tags, and its line breaks count.
  const hasTags = /<[a-z][^<>]*>/i.test(html);
  const runs: Run[] = [];
  const visit = (node: DefaultTreeAdapterTypes.ChildNode, look: Omit<Run, 'text'>): void => {
    if ('value' in node) runs.push({ ...look, text: hasTags ? node.value.replace(/\s+/g, ' ') : node.value });
    if (!('childNodes' in node)) return;
    const edge = LINES.has(node.tagName) ? [{ text: '\n' }] : [];
    const inner = { struck: look.struck || STRUCK.has(node.tagName), raised: look.raised || node.tagName === 'sup' };
    runs.push(...edge);
    for (const child of node.childNodes) visit(child, inner);
    runs.push(...edge);
  };
  for (const node of parseFragment(html).childNodes) visit(node, {});
  const cell = cellOfRuns(runs);
  const lines = String(cell.value)
    .split('\n')
    .map((line) => line.trim());
  return { ...cell, value: lines.filter(Boolean).join('\n') };
}
