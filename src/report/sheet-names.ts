/** Excel's limit. */
const LONGEST = 31;

/** Names that Excel accepts, in the same order: short, without its forbidden characters, and unique ignoring case. */
export function validSheetNames(names: string[]): string[] {
  // Excel keeps this name for itself.
  const taken = new Set(['HISTORY']);
  return names.map((name) => {
    const plain = name.replace(/[[\]:*?/\\]|[^ -~\xa0-\ufffd]|_(?=x[\da-fA-F]{4}_)/g, ' ');
    for (let count = 1; ; count++) {
      const suffix = count > 1 ? ` (${count})` : '';
      const stem = plain.slice(0, LONGEST - suffix.length).replace(/^[\s']+|[\s'\ud800-\udbff]+$/g, '');
      const valid = `${stem || 'Sheet'}${suffix}`;
      if (taken.has(valid.toUpperCase())) continue;
      taken.add(valid.toUpperCase());
      return valid;
    }
  });
}
