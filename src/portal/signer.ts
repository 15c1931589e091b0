import type { Ticket } from './contract.ts';

/** An address only has to last until its transfer starts. */
export const ADDRESS_SECONDS = 300;

export interface Write {
  key: string;
  /** The exact number of bytes. */
  size: number;
  /** The version that must be there, or `null` if nothing may be. Absent, whatever is there is replaced. */
  replaces?: string | null;
}

/** Gives out addresses at which a browser reads or writes one object. They are never at the page's own origin. */
export interface Signer {
  toRead(key: string): Promise<string>;
  toWrite(write: Write): Promise<Ticket>;
}

/** Only the pages that ufpor wrote are shown. Whatever a user put in is a download, whatever it claims to be. */
export function presentationOf(key: string): { type: string; disposition: string } {
  if (/^outputs\/.*\/(report|compliance)\.html$/s.test(key))
    return { type: 'text/html; charset=utf-8', disposition: 'inline' };
  const name = encodeURIComponent(key.slice(key.lastIndexOf('/') + 1)).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  return { type: 'application/octet-stream', disposition: `attachment; filename*=UTF-8''${name}` };
}
