import { shorten } from '../support/text.ts';

const LONGEST_CELL = 32_767;

/** Text in the form in which Excel gives it back unchanged. A text cell is never a formula, whatever it starts with. */
export function cellText(text: string): string {
  return shorten(text, LONGEST_CELL).replace(/_(?=x[\da-fA-F]{4}_)|[^\t\n -~\x80-\ufffd]/g, escaped);
}

const escaped = (character: string): string =>
  `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
