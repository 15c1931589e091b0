// Apart from deflate.ts, so that a run that writes no workbook does not load its library.

/** Compressed bytes. */
export type Chunk = Uint8Array<ArrayBuffer>;

/** Takes a copy of a piece that is not a file's last, or declines it by returning nothing. */
export type DeflateHelper = (piece: Uint8Array) => Promise<Chunk[]> | undefined;

export let helper: DeflateHelper | undefined;

/** For a front that has a second core to spare. Compressing is a quarter of a full conversion. */
export function shareDeflating(next: DeflateHelper | undefined): void {
  helper = next;
}
