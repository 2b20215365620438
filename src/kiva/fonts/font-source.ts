import { nameOf, readFile, type FileSource } from '../file-source.js';
import { withFile } from './errors.js';
import type { Bytes } from './font-container.js';

/** A URL, a path in Node, the bytes of a font file, or a `File`, `Blob` or `Response`. */
export type FontSource = FileSource;

export const UNNAMED = 'font data';

/** A copy of a source's bytes. */
export function readSource(source: FontSource): Promise<Bytes> {
  return withFile(nameOf(source) ?? UNNAMED, () => readFile(source));
}
