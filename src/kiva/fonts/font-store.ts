/** What lies behind each font entry, and which entries the back ends may use. */

import { Font } from '../../traits/index.js';
import { ownFamilies } from './canvas-font.js';
import { covers, type Coverage } from './coverage.js';
import type { Face } from './face.js';
import type { Bytes } from './font-container.js';
import type { FontEntry } from './font-entry.js';
import { perFont } from './font-events.js';
import { byScore, facesOfFamilies, wantedOf } from './font-match.js';

interface Backing {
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

export const isRegistered = (entry: FontEntry) => backingOf(entry).packed !== undefined;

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

export function candidatesAmong(entries: readonly FontEntry[], font: Font): Candidates {
  const wanted = wantedOf(font);
  // Sorting is stable, so of two equal faces the registered one wins.
  const [registered, scanned] = [entries.filter(isRegistered), entries.filter((entry) => !isRegistered(entry))];
  return {
    named: facesOfFamilies([...registered, ...scanned], wanted),
    others: [...byScore(registered, wanted), ...byScore(scanned, wanted)],
  };
}

/** The candidates of the back ends. */
export const candidatesFor = perFont((font) => candidatesAmong([...usableFonts], font));

/** A family's name as CSS writes it. */
export const cssName = (family: string) => new Font({ family }).cssFamily().join();

/**
 * A CSS family list that leads a browser to the faces of `candidatesFor`. `nameOf` gives the name by which a face
 * is reached, where the font asks for `family`.
 */
export function familyList(font: Font, nameOf: (entry: FontEntry, family: string) => string): string {
  const asked = font.family.flatMap((family) => {
    const { named } = candidatesFor(Object.assign(font.copy(), { family }));
    return [...named.map((entry) => cssName(nameOf(entry, family))), cssName(family)];
  });
  const others = candidatesFor(font)
    .others.filter(isRegistered)
    .map((entry) => cssName(nameOf(entry, '')));
  return [...new Set([...asked, ...ownFamilies(font), ...others])].join(', ');
}

/** The name by which a browser reaches a face, for a font that asks for `families`. */
export function reachedAs(entry: FontEntry, ...families: string[]): string {
  const isAskedFor = families.some((family) => family.toLowerCase() === entry.family.toLowerCase());
  return isAskedFor ? entry.family : entry.preferredFamily;
}

/** The characters of a text as a reader counts them, each with its accents. */
export function graphemesOf(text: string): string[] {
  return /^[ -~]*$/.test(text)
    ? Array.from(text)
    : Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
}
