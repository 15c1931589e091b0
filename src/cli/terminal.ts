export const EXIT = { converted: 0, 'needs-review': 1, rejected: 2, failure: 3 } as const;

/** The worst outcome of a batch is its exit code. */
export function raiseExitCode(code: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), code);
}

/** Text from a cell must not steer the terminal. */
const printable = (text: string): string => text.replace(/[^\n -~\xa0-\uffff]/g, ' ');

export function print(text: string): void {
  progress('');
  console.log(printable(text));
}

export function printError(text: string): void {
  progress('');
  console.error(printable(text));
}

export function printJson(data: unknown): void {
  progress('');
  console.log(JSON.stringify(data, null, 2));
}

/** For a terminal that does not say how wide it is. */
const USUAL_COLUMNS = 80;

/** Shows what is going on in one line, which anything printed next overwrites. Without a terminal it shows nothing. */
export function progress(text: string): void {
  if (process.stderr.isTTY)
    process.stderr.write(`\r\x1b[K${printable(text).slice(0, (process.stderr.columns || USUAL_COLUMNS) - 1)}`);
}

/** The lines of a table, with each column padded to its widest text. */
export function aligned(table: string[][]): string[] {
  const widths =
    table[0]?.map((_, at) => table.reduce((widest, line) => Math.max(widest, line[at]?.length ?? 0), 0)) ?? [];
  return table.map((line) =>
    line
      .map((text, at) => text.padEnd(widths[at] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}
