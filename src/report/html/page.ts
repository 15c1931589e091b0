import { isDefined } from '../../support/collections.ts';
import { sha256 } from '../../support/hash.ts';
import { type Content, Html, html } from './html.ts';
import { SCRIPT } from './script.ts';
import { STYLESHEET } from './stylesheet.ts';

export interface Section {
  id: string;
  title: string;
  body: Content;
}

const SCRIPT_HASH = sha256(SCRIPT, 'base64');
const POLICY = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${SCRIPT_HASH}'; base-uri 'none'; form-action 'none'`;

/** A whole page that fetches nothing. `lead` stands under the title, and a section that is `undefined` is left out. */
export function page(title: string, sections: (Section | undefined)[], lead?: Content): Buffer {
  const shown = sections.filter(isDefined);
  const links = shown.map(({ id, title }) => html`<a href="#${id}">${title}</a>`);
  const { markup } = html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${new Html(STYLESHEET)}</style>
</head>
<body>
<header><h1>${title}</h1>${lead}</header>
${shown.length > 1 && html`<nav aria-label="Sections">${links}</nav>`}
<main>
${shown.map(({ id, title, body }) => html`<section id="${id}"><h2>${title}</h2>${body}</section>\n`)}</main>
<script>${new Html(SCRIPT)}</script>
</body>
</html>
`;
  return Buffer.from(markup);
}
