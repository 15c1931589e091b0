export const IFC_SCHEMAS = ['IFC4', 'IFC4X3', 'IFC2X3'] as const;
export type IfcSchema = (typeof IFC_SCHEMAS)[number];

/** The names and the views that buildingSMART's validation service accepts in a header. */
export const HEADERS: Record<IfcSchema, { name: string; view: string }> = {
  IFC4: { name: 'IFC4', view: 'ReferenceView_V1.2' },
  IFC4X3: { name: 'IFC4X3_ADD2', view: 'ReferenceView' },
  IFC2X3: { name: 'IFC2X3', view: 'CoordinationView_V2.0' },
};

export const isIfc = (bytes: Uint8Array): boolean =>
  /^(\xef\xbb\xbf)?\s*(\/\*.*\*\/\s*)?ISO-10303-21/s.test(Buffer.from(bytes.subarray(0, 1024)).toString('latin1'));
