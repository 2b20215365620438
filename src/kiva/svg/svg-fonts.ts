import { Font } from '../../traits/index.js';
import { signatureOf } from '../fonts/font-container.js';
import type { FontEntry } from '../fonts/font-entry.js';
import { backingOf, candidatesFor, hasGlyphs } from '../fonts/font-store.js';
import { isInStandardFonts } from '../fonts/standard-metrics.js';
import { dataUrl } from './markup.js';

const TYPES: Readonly<Record<string, string>> = { wOF2: 'font/woff2', wOFF: 'font/woff', OTTO: 'font/otf' };

/** `@font-face` rules for the registered fonts that draw the given characters. */
export function fontFaceRules(charactersByFont: ReadonlyMap<Font, ReadonlySet<string>>): string {
  const namesByEntry = new Map<FontEntry, Set<string>>();
  for (const [font, characters] of charactersByFont) {
    const { named, others } = candidatesFor(font);
    const isAskedFor = (name: string) => font.family.some((family) => family.toLowerCase() === name.toLowerCase());
    // A viewer has its own idea of the generic families, as a canvas has.
    const asked = named.filter(({ family, preferredFamily }) => isAskedFor(family) || isAskedFor(preferredFamily));
    for (const character of characters) {
      const has = (entry: FontEntry) => hasGlyphs(entry, character);
      const entry = asked.find(has) ?? (isInStandardFonts(character) ? undefined : others.find(has));
      if (!entry) continue;
      const name = isAskedFor(entry.family) ? entry.family : entry.preferredFamily;
      namesByEntry.set(entry, (namesByEntry.get(entry) ?? new Set<string>()).add(name));
    }
  }
  const rules = [...namesByEntry].flatMap(([entry, names]) => {
    const { packed } = backingOf(entry);
    if (!packed) return [];
    const source = dataUrl(TYPES[signatureOf(packed)] ?? 'font/ttf', packed);
    const style = `font-style:${entry.style};font-weight:${[...new Set(entry.weightRange)].join(' ')};font-stretch:${entry.stretch}`;
    return [...names].map(
      (family) => `@font-face{font-family:${new Font({ family }).cssFamily().join()};${style};src:url(${source})}`,
    );
  });
  return rules.join('');
}
