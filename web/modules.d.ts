// What scripts/build-web.ts provides.

declare module 'ufpor:mappings' {
  const mappings: { name: string; text: string }[];
  export default mappings;
}

declare module 'ufpor:worker' {
  export function startWorker(): Promise<Worker>;
}

declare module '*.wasm' {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}

declare module 'ufpor:sample' {
  const base64: string;
  export default base64;
}

declare module '*.css' {}
