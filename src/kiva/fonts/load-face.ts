import { nodeModule } from '../node-module.js';
import { withFile } from './errors.js';
import { Face, loadFontParser } from './face.js';
import { facesIn, type Bytes } from './font-container.js';
import type { FontEntry } from './font-entry.js';
import { readSource } from './font-source.js';
import { backingOf, hasGlyphs } from './font-store.js';
import { decompressed } from './woff2.js';

/** Every face of a font file of any kind. */
export function readFaces(file: string, bytes: Bytes): Promise<Face[]> {
  return withFile(file, async () => {
    const faces = facesIn(await decompressed(bytes));
    await loadFontParser();
    return faces.map((extract) => new Face(extract()));
  });
}

export function keepFace(entry: FontEntry, face: Face): Face {
  Object.assign(backingOf(entry), { face, coverage: face.coverage });
  return face;
}

/** The face behind an entry, read from its file on first use. */
export async function loadFace(entry: FontEntry): Promise<Face> {
  const { face, read } = backingOf(entry);
  if (face) return face;
  return withFile(entry.file, async () => {
    const faces = await readFaces(entry.file, await readSource(read ? await read() : entry.file));
    // A local font is known by its PostScript name, and comes with the rest of its collection.
    const found = faces.find(({ postscriptName }) => postscriptName === entry.file) ?? faces[entry.faceIndex];
    if (!found) throw new Error(`it has no face ${entry.faceIndex}.`);
    return keepFace(entry, found);
  });
}

/** The first entry that has some text. One that was only listed is read to find out. */
export async function firstWith(text: string, entries: readonly FontEntry[]): Promise<FontEntry | undefined> {
  for (const entry of entries) {
    const backing = backingOf(entry);
    try {
      if (!backing.coverage) await loadFace(entry);
    } catch (error) {
      // A system may keep its fonts in a form of its own, which only its canvas can draw.
      if (!backing.read) throw error;
      backing.coverage = [];
    }
    if (hasGlyphs(entry, text)) return entry;
  }
  return undefined;
}

/** The face, if it is loaded or is in a file that can be read without waiting. */
export function faceAtOnce(entry: FontEntry): Face | undefined {
  const { face } = backingOf(entry);
  if (face) return face;
  try {
    const bytes = nodeModule('node:fs')?.readFileSync(entry.file);
    const extract = bytes && facesIn(new Uint8Array(bytes))[entry.faceIndex];
    return extract && keepFace(entry, new Face(extract()));
  } catch {
    // Measuring goes on with an estimate. Whatever needs the outlines calls `loadFace`, which says what is wrong.
    return undefined;
  }
}
