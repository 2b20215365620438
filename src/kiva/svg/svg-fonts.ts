import type { Font } from '../../traits/index.js';
import { signatureOf } from '../fonts/font-container.js';
import type { FontEntry } from '../fonts/font-entry.js';
import { backingOf, candidatesFor, cssName, hasGlyphs, reachedAs } from '../fonts/font-store.js';
import { isInStandardFonts } from '../fonts/standard-metrics.js';
import { dataUrl } from '../images/bytes.js';

const TYPES: Readonly<Record<string, string>> = { wOF2: 'font/woff2', wOFF: 'font/woff', OTTO: 'font/otf' };

/** The faces that draw the given characters, each with the family names that reach it. */
function facesInUse(charactersByFont: ReadonlyMap<Font, ReadonlySet<string>>): Map<FontEntry, Set<string>> {
  const uses = new Map<FontEntry, Set<string>>();
  for (const [font, characters] of charactersByFont) {
    const { named, others } = candidatesFor(font);
    for (const character of characters) {
      const has = (entry: FontEntry) => hasGlyphs(entry, character);
      const entry = named.find(has) ?? (isInStandardFonts(character) ? undefined : others.find(has));
      if (!entry) continue;
      const family = reachedAs(entry, ...font.family);
      uses.set(entry, (uses.get(entry) ?? new Set<string>()).add(family));
    }
  }
  return uses;
}

/** `@font-face` rules for the registered fonts that draw the given characters. */
export function fontFaceRules(charactersByFont: ReadonlyMap<Font, ReadonlySet<string>>): string {
  const rules = [...facesInUse(charactersByFont)].flatMap(([entry, families]) => {
    const { packed } = backingOf(entry);
    if (!packed) return [];
    const descriptors = [
      `font-style:${entry.style}`,
      `font-weight:${[...new Set(entry.weightRange)].join(' ')}`,
      `font-stretch:${entry.stretch}`,
      // An image can be painted before the second font of a line is ready. Its text must not be blank then.
      'font-display:swap',
      `src:url(${dataUrl(TYPES[signatureOf(packed)] ?? 'font/ttf', packed)})`,
    ].join(';');
    return [...families].map((family) => `@font-face{font-family:${cssName(family)};${descriptors}}`);
  });
  return rules.join('');
}
