import * as WebIfc from 'web-ifc';
import { refuse } from '../findings/refusal.ts';

/** An entity as web-ifc gives it. Attributes are wrapped values, references or lists of them. */
export type IfcEntity = { expressID: number; type: number } & Record<string, unknown>;

export interface OpenModel {
  api: WebIfc.IfcAPI;
  id: number;
  /** Every entity of a type or its subtypes, in the order of the file. */
  all(type: number): IfcEntity[];
  /** The entities that an attribute refers to. */
  follow(attribute: unknown): IfcEntity[];
}

export function unwrap(attribute: unknown): string | number | boolean | undefined {
  const value: unknown = typeof attribute === 'object' ? Object(attribute).value : attribute;
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean' ? value : undefined;
}

export const attributeText = (attribute: unknown): string | undefined => unwrap(attribute)?.toString();

/** The numbers that an attribute refers to. A list may be wrapped, as a set of property sets is. */
export function idsOf(attribute: unknown): number[] {
  if (Array.isArray(attribute)) return attribute.flatMap(idsOf);
  if (typeof attribute === 'number') return [attribute];
  return attribute && typeof attribute === 'object' && 'value' in attribute ? idsOf(attribute.value) : [];
}

/** The class of an entity, as in `IfcDoor`. */
export const classOf = ({ api }: OpenModel, { type }: IfcEntity): string => api.GetNameFromTypeCode(type);

let started: Promise<WebIfc.IfcAPI> | undefined;

async function start(): Promise<WebIfc.IfcAPI> {
  const api = new WebIfc.IfcAPI();
  await api.Init(undefined, true);
  api.SetLogLevel(WebIfc.LogLevel.LOG_LEVEL_OFF);
  return api;
}

/** Opens a model for as long as `use` runs. web-ifc reads a cut-off file without a word, so the end is checked here. */
export async function withModel<T>(
  bytes: Uint8Array,
  use: (model: OpenModel) => T,
  settings?: WebIfc.LoaderSettings,
): Promise<T> {
  if (!/END-ISO-10303-21;/.test(Buffer.from(bytes.subarray(-1024)).toString('latin1'))) {
    refuse('file-damaged', { reason: 'the IFC model has no end' });
  }
  started ??= start();
  const api = await started;
  let id = -1;
  try {
    id = api.OpenModel(bytes, settings);
  } catch {
    // A failure inside the wasm may leave it unusable.
    started = undefined;
  }
  if (id < 0) refuse('file-damaged', { reason: 'it is not a model of IFC2X3, IFC4 or IFC4X3' });
  const line = (expressId: number): IfcEntity[] => [api.GetLine(id, expressId) ?? []].flat();
  const all = (type: number): IfcEntity[] =>
    [...api.GetLineIDsWithType(id, type, true)].sort((a, b) => a - b).flatMap(line);
  try {
    return use({ api, id, all, follow: (attribute) => idsOf(attribute).flatMap(line) });
  } finally {
    api.CloseModel(id);
  }
}
