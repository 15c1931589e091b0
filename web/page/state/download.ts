/** A browser needs the address, or the frame, until the download has begun. */
export const DOWNLOAD_START_MS = 60_000;

/** The type keeps a browser from showing the file, or from renaming it. */
export function download(name: string, content: Uint8Array | string): void {
  const href = URL.createObjectURL(new Blob([content as BlobPart], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_START_MS);
}
