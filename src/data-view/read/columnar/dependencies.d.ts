// The package's own entry compiles WebAssembly on import, which a strict content security policy refuses.
declare module 'hyparquet-compressors/src/brotli.js' {
  export function decompressBrotli(input: Uint8Array, outputLength: number): Uint8Array;
}
