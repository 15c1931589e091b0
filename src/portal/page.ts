import { escapeMarkup } from '../support/markup.ts';

// The HTML around the workbench and the portal. The portal's depends on where it is deployed.

const ICON = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><path fill="#0f5c5a" d="M0 0h9v16H0zM10 0h6v9h-6zM10 10h6v6h-6z"/></svg>',
)}`;

/** Where a page may take each kind of thing from. */
export interface ContentSources {
  script: string;
  style: string;
  worker: string;
  connect: string[];
  frame?: string;
}

export const OWN_SOURCES: ContentSources = { script: "'self'", style: "'self'", worker: "'self'", connect: ["'self'"] };

/** `blob:` is for what a page makes from its own bytes: the worker and the wasm. */
const policyOf = ({ script, style, worker, connect, frame = "'none'" }: ContentSources): string =>
  [
    "default-src 'none'",
    `script-src ${script} 'wasm-unsafe-eval'`,
    `style-src ${style}`,
    `worker-src ${worker}`,
    `connect-src ${[...connect, 'blob:'].join(' ')}`,
    `frame-src ${frame}`,
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');

export const webPage = (title: string, sources: ContentSources, head: string, body = ''): string => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policyOf(sources)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="${ICON}">
${head}
</head>
<body>
<div id="root"></div>
<noscript>This page needs JavaScript. If this is the preview of a mail, save the file and open it in a browser.</noscript>
${body}
</body>
</html>
`;

export const entryTags = (name: string): string =>
  `<link rel="stylesheet" href="${name}.css">\n<script type="module" src="${name}.js"></script>`;

export interface SignInSettings {
  issuer: string;
  clientId: string;
  /** The origin of Cognito's own pages. */
  site: string;
}

/** `bucket` is the origin of the signed addresses. Over a folder nobody signs in. */
export function portalPage(bucket: string, signIn?: SignInSettings): string {
  const settings = Object.entries(signIn ?? {}).map(
    ([name, value]) => `<meta name="ufpor-${name}" content="${escapeMarkup(value)}">\n`,
  );
  const connect = ["'self'", bucket, ...(signIn ? [signIn.site] : [])];
  return webPage('ufpor', { ...OWN_SOURCES, connect, frame: bucket }, settings.join('') + entryTags('portal'));
}

/** Sent with every file of the portal. It adds what a page cannot say of itself, and is all that a worker gets. */
export const PORTAL_POLICY = "script-src 'self' 'wasm-unsafe-eval'; object-src 'none'; frame-ancestors 'none'";
