/** Text laid out from font files alone: a glyph for each character, with kerning, and no shaping. */

import type { Font } from '../../traits/index.js';
import { CompiledPath } from '../paths/compiled-path.js';
import { INVISIBLE } from './coverage.js';
import { MissingGlyphError, withGlyphsOf } from './errors.js';
import type { Face } from './face.js';
import type { FontEntry } from './font-entry.js';
import { nearestWeight } from './font-match.js';
import { candidatesAmong, candidatesFor, hasGlyphs } from './font-store.js';
import { faceAtOnce, firstWith, loadFace } from './load-face.js';
import type { LineMetrics } from './measure.js';
import { estimateText, isInStandardFonts } from './standard-metrics.js';

const charactersOf = (text: string) => Array.from(text.normalize().replace(INVISIBLE, ''));

/** Sets each character in its entry's face. One that has none is given the room that it would take in a standard font. */
function typeset(
  characters: readonly string[],
  entries: readonly (FontEntry | undefined)[],
  font: Font,
  spacing: number,
) {
  const path = new CompiledPath();
  let width = 0;
  let previous: Face | undefined;
  for (const [index, character] of characters.entries()) {
    const entry = entries[index];
    const face = entry && faceAtOnce(entry);
    if (entry && face) {
      withGlyphsOf(entry.file, () => {
        if (face === previous) width += face.kerning(characters[index - 1] ?? '', character) * font.size;
        width += face.addGlyph(path, character, width, font.size, nearestWeight(entry, font.weightValue));
      });
    } else {
      const { width: advance, ink } = estimateText(character, font, 0);
      if (ink[2] > 0) path.rect(width, ink[1], ink[2], ink[3]);
      width += advance;
    }
    width += spacing;
    previous = face;
  }
  return { path, width };
}

/** Measures with the faces that a PDF would embed. */
export function measureWithFaces(text: string, font: Font, spacing: number): LineMetrics {
  const { named, others } = candidatesFor(font);
  const characters = charactersOf(text);
  const entries = characters.map((character) => {
    const has = (entry: FontEntry) => hasGlyphs(entry, character);
    return named.find(has) ?? (isInStandardFonts(character) ? undefined : others.find(has));
  });
  const estimate = estimateText(text, font, spacing);
  const [ascent, descent] = (named[0] && faceAtOnce(named[0]))?.line.map((ems) => ems * font.size) ?? [];
  const { path, width } = typeset(characters, entries, font, spacing);
  return {
    width,
    ascent: ascent ?? estimate.ascent,
    descent: descent ?? estimate.descent,
    ink: path.getBounds() ?? [0, 0, 0, 0],
  };
}

export async function outlineWithFaces(
  text: string,
  font: Font,
  entries: readonly FontEntry[],
  best: FontEntry,
): Promise<CompiledPath> {
  const { named, others } = candidatesAmong(entries, font);
  const faceFor = async (character: string) =>
    (await firstWith(character, [best, ...named])) ?? others.find((entry) => hasGlyphs(entry, character));
  const characters = charactersOf(text);
  const chosen: (FontEntry | undefined)[] = [];
  for (const character of characters) chosen.push(await faceFor(character));
  const missing = characters.filter((character, index) => !chosen[index] && character.trim());
  if (missing.length > 0) throw new MissingGlyphError(missing);
  for (const entry of new Set(chosen)) if (entry) await loadFace(entry);
  return typeset(characters, chosen, font, 0).path;
}
