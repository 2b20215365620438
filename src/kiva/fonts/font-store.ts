/** What lies behind each font entry, and which entries the back ends may use. */

import type { Font } from '../../traits/index.js';
import { covers, type Coverage } from './coverage.js';
import type { Face } from './face.js';
import type { Bytes } from './font-container.js';
import type { FontEntry } from './font-entry.js';
import { byScore, facesOfFamilies, wantedOf } from './font-match.js';

export interface Backing {
  /** Known without loading the face, for a font that was scanned. */
  coverage?: Coverage;
  face?: Face;
  /** Set for a registered font: its smallest form as a file of one face. */
  packed?: Bytes;
  /** Gives the file, when `entry.file` is not its address. */
  read?: () => Promise<Blob>;
}

const backings = new WeakMap<FontEntry, Backing>();

export function backingOf(entry: FontEntry): Backing {
  let backing = backings.get(entry);
  if (!backing) backings.set(entry, (backing = {}));
  return backing;
}

/** What any manager has registered, and what the default manager has scanned, oldest first. */
export const usableFonts = new Set<FontEntry>();

export function hasGlyphs(entry: FontEntry, text: string): boolean {
  const { coverage } = backingOf(entry);
  return coverage !== undefined && covers(coverage, text);
}

/** The faces to try for a character, in order. */
export interface Candidates {
  /** Those of the font's own families. */
  readonly named: readonly FontEntry[];
  /** Every face, for a character that the font's families lack. */
  readonly others: readonly FontEntry[];
}

export function candidatesFor(font: Font, entries: readonly FontEntry[] = [...usableFonts]): Candidates {
  const wanted = wantedOf(font);
  const isRegistered = (entry: FontEntry) => backingOf(entry).packed !== undefined;
  // Sorting is stable, so of two equal faces the registered one wins.
  const [registered, scanned] = [entries.filter(isRegistered), entries.filter((entry) => !isRegistered(entry))];
  return {
    named: facesOfFamilies([...registered, ...scanned], wanted),
    others: [...byScore(registered, wanted), ...byScore(scanned, wanted)],
  };
}

/** The characters of a text as a reader counts them, each with its accents. */
export function graphemesOf(text: string): string[] {
  return /^[ -~]*$/.test(text)
    ? Array.from(text)
    : Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
}
