const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** Text as it can stand in XML or HTML. Characters that XML cannot hold become U+FFFD. */
export const escapeMarkup = (text: string): string =>
  text.replace(/[&<>"']|[^\t\n\r -\ufffd]/g, (character) => ESCAPES[character] ?? '\ufffd');
