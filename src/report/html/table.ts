import { formatNumber } from '../../support/text.ts';
import { type Content, type Html, html } from './html.ts';

export interface HtmlColumn {
  title: string;
  numeric?: boolean;
}

/** A longer name is cut, so that one cell of prose cannot stretch a table. */
export const LONGEST_NAME = 200;

/** A box that scrolls by itself, also by keyboard, so that the page never grows wider than the screen. */
export const scrolling = (label: string, content: Content): Html =>
  html`<div class="scroll" role="region" aria-label="${label}" tabindex="0">${content}</div>`;

export function table(label: string, columns: HtmlColumn[], rows: Content[][]): Html {
  const align = (index: number): Content => columns[index]?.numeric && html` class="number"`;
  const head = columns.map(({ title }, index) => html`<th scope="col"${align(index)}>${title}</th>`);
  const body = rows.map((row) => html`<tr>${row.map((cell, index) => html`<td${align(index)}>${cell}</td>`)}</tr>\n`);
  return scrolling(label, html`<table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>`);
}

/** Says so if a list was cut, and which file has the rest. */
export function capNote(shown: number, count: number, things: string, file?: string): Content {
  const text = `${formatNumber(shown)} of ${formatNumber(count)} ${things} are shown.`;
  return shown < count && html`<p class="quiet">${text}${file && ` The rest are in ${file}.`}</p>`;
}
