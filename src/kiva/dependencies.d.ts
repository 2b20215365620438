// Packages that ship no types. The files that use them say what they rely on.

declare module 'opentype.js/dist/opentype.mjs' {
  export function parse(buffer: ArrayBuffer, options: { lowMemory: boolean }): unknown;
}

declare module 'pdfkit' {
  export const PDFDocument: new (options: object) => unknown;
  export function registerStdFonts(...fonts: unknown[]): void;
}

declare module 'pdfkit/output' {
  export function toBytes(document: unknown): Promise<Uint8Array<ArrayBuffer>>;
}

declare module 'pdfkit/standard-fonts/*' {
  const metrics: { glyphWidths: number[]; glyphCodes?: number[] };
  export default metrics;
}

// Its own do not resolve under Node's rules.
declare module 'woff-lib/woff2/decode' {
  export function woff2Decode(bytes: Uint8Array): Promise<Uint8Array>;
}
