/** What the rest of Kiva knows of registered fonts, without loading the code that reads them. */

import { reportUncaught, type Font } from '../../traits/index.js';
import type { LineMetrics } from './measure.js';

export const fontHooks: {
  /** Counts the changes to the usable fonts, and to those of the page. */
  version: number;
  /** A font's families as CSS, with the usable fonts worked in. */
  families?: (font: Font) => string;
  /** The same, for a canvas that has names of its own for them. */
  canvasFamilies?: (font: Font) => string;
  /** Measures by font files, for a platform with no canvas. */
  measure?: (text: string, font: Font, spacing: number) => LineMetrics;
} = { version: 0 };

/** Remembers what `compute` gives for each frozen font, until the usable fonts change. */
export function perFont<Result>(compute: (font: Font) => Result): (font: Font) => Result {
  const results = new WeakMap<Font, { readonly result: Result; readonly version: number }>();
  return (font) => {
    let known = results.get(font);
    if (known?.version !== fontHooks.version)
      results.set(font, (known = { result: compute(font), version: fontHooks.version }));
    return known.result;
  };
}

const listeners = new Set<() => void>();

/** The fonts of the page or the worker. Node has none. */
export function platformFonts(): FontFaceSet | undefined {
  const scope = globalThis as { document?: { fonts?: FontFaceSet }; fonts?: FontFaceSet };
  return scope.document?.fonts ?? scope.fonts;
}

export function announceFonts(): void {
  fontHooks.version++;
  for (const listener of [...listeners]) {
    try {
      if (listeners.has(listener)) listener();
    } catch (error) {
      reportUncaught(error);
    }
  }
}

/**
 * Calls `listener` whenever text may have come to measure differently: after a `FontManager` registers a
 * font, and after the page or worker finishes loading one. The returned function stops it.
 */
export function onFontsChanged(listener: () => void): () => void {
  const own = () => listener();
  listeners.add(own);
  platformFonts()?.addEventListener('loadingdone', announceFonts);
  return () => {
    listeners.delete(own);
    if (listeners.size === 0) platformFonts()?.removeEventListener('loadingdone', announceFonts);
  };
}
