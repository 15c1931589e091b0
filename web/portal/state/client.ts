import type {
  BucketObject,
  FileDetails,
  FirmMapping,
  ReportSummary,
  Ticket,
  Upload,
} from '../../../src/portal/contract.ts';
import type { Write } from '../../../src/portal/signer.ts';
import { signIn } from './sign-in.ts';

/** The server answered, and said no. */
export class Denied extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** What was to be replaced is no longer the version that the user saw. */
export class Conflict extends Error {}

const UNREACHABLE = 'The server cannot be reached. Check your connection, and try again.';

/** S3 says 412 for another version, 404 for one that is gone, and 409 for a write that is under way. */
const CONFLICTS = [404, 409, 412];

const reach = (address: string, request?: RequestInit): Promise<Response> =>
  fetch(address, request).catch(() => Promise.reject(new Error(UNREACHABLE)));

/** A request with a body is a POST. One whose token has expired is sent again with the next. */
async function ask<T>(path: string, body?: unknown, refused?: string): Promise<T> {
  const token = await signIn?.token(refused);
  const response = await reach(`/api/firms${path}`, {
    method: body === undefined ? 'GET' : 'POST',
    headers: { 'Content-Type': 'application/json', ...(token && { Authorization: `Bearer ${token}` }) },
    body: JSON.stringify(body),
  });
  if (response.status === 401 && token && !refused) return ask(path, body, token);
  if (response.ok) return response.json();
  const { message } = await response.json().catch(() => ({}));
  throw new Denied(response.status, message ?? `The server answered with ${response.status}. Try again in a minute.`);
}

export const ownFirms = (): Promise<string[]> => ask('');

/** One firm's part of the bucket. */
export class FirmClient {
  readonly firm: string;
  readonly #base: string;

  constructor(firm: string) {
    this.firm = firm;
    this.#base = `/${encodeURIComponent(firm)}`;
  }

  files(): Promise<Upload[]> {
    return ask(`${this.#base}/files`);
  }

  file(path: string): Promise<FileDetails> {
    return ask(`${this.#base}/file?${new URLSearchParams({ path })}`);
  }

  summaries(wanted: { path: string; revision?: string }[]): Promise<(ReportSummary | null)[]> {
    return ask(`${this.#base}/summaries`, wanted);
  }

  mappings(): Promise<FirmMapping[]> {
    return ask(`${this.#base}/mappings`);
  }

  remove({ key, version }: BucketObject): Promise<unknown> {
    return ask(`${this.#base}/removals`, { key, version });
  }

  /** It lasts for minutes only, so it is asked for when it is needed. */
  async addressOf(key: string): Promise<string> {
    const [address = ''] = await ask<string[]>(`${this.#base}/downloads`, [key]);
    return address;
  }

  async read(key: string): Promise<Response> {
    const response = await reach(await this.addressOf(key));
    if (!response.ok) throw new Error(`${key} could not be fetched. It may have just been replaced: try again.`);
    return response;
  }

  async write(target: Omit<Write, 'size'>, content: Blob, onProgress?: (share: number) => void): Promise<void> {
    const ticket = await ask<Ticket>(`${this.#base}/uploads`, { ...target, size: content.size });
    const status = await put(ticket, content, onProgress);
    if (CONFLICTS.includes(status) && target.replaces !== undefined)
      throw new Conflict('Someone has changed it meanwhile, so it was not overwritten.');
    if (status !== 200) throw new Error(`The upload failed (${status}). Try again.`);
  }
}

/** `fetch` does not tell how much has been sent. */
function put({ url, headers }: Ticket, content: Blob, onProgress?: (share: number) => void): Promise<number> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open('PUT', url);
    request.setRequestHeader('Content-Type', 'application/octet-stream');
    for (const [name, value] of Object.entries(headers)) request.setRequestHeader(name, value);
    request.upload.onprogress = ({ loaded, total }) => onProgress?.(loaded / total);
    request.onload = () => resolve(request.status);
    request.onerror = () =>
      reject(new Error('The upload broke off. Check your connection, and that this is a file and no folder.'));
    request.send(content);
  });
}
