import sample from 'ufpor:sample';
import { LIMITS, limitFinding } from '../../../src/findings/limits.ts';
import { isIfc } from '../../../src/ifc/schemas.ts';
import { fromBase64 } from '../../../src/support/bytes.ts';
import type { Work } from './work.ts';

export type OpenedFile = Work['input'];

/** A file that is too large is refused before it is read into memory. */
export async function inputOf(file: File): Promise<OpenedFile> {
  const limit = /\.(ifc|json)$/i.test(file.name) ? 'designBytes' : 'fileBytes';
  if (file.size > LIMITS[limit].most) {
    const { message, remedy } = limitFinding(limit);
    throw new Error(`${file.name}: ${message} ${remedy}`);
  }
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Error(`${file.name} could not be read. If it is a folder, choose a file in it.`);
  });
  return { name: file.name, bytes: new Uint8Array(bytes), modified: new Date(file.lastModified) };
}

export const isModel = ({ bytes }: OpenedFile): boolean => isIfc(bytes);

/** The file that `ufpor open` was started with. */
export async function servedInput(): Promise<OpenedFile | undefined> {
  if (!location.protocol.startsWith('http')) return undefined;
  const response = await fetch('file');
  if (response.status === 500) throw new Error(await response.text());
  const [name, modified] = ['File-Name', 'File-Modified'].map((header) => response.headers.get(header));
  if (!name || !modified) return undefined;
  return {
    name: decodeURIComponent(name),
    bytes: new Uint8Array(await response.arrayBuffer()),
    modified: new Date(modified),
  };
}

export const sampleInput = (): OpenedFile => ({
  name: 'health-centre.xlsx',
  bytes: fromBase64(sample),
  modified: new Date(),
});

export const isSameFile = (one: OpenedFile, other: OpenedFile): boolean =>
  one.name === other.name &&
  one.bytes.length === other.bytes.length &&
  one.bytes.every((byte, at) => byte === other.bytes[at]);
