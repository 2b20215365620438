/** What the rest of Kiva knows of registered fonts, without loading the code that reads them. */

import { reportUncaught, type Font } from '../../traits/index.js';
import type { LineMetrics } from './measure.js';

export const fontHooks: {
  /** The registered families as CSS, each after a comma, to be tried when a font lacks a character. */
  fallbacks: string;
  /** Measures by font files, for a platform with no canvas. */
  measure?: (text: string, font: Font, spacing: number) => LineMetrics;
  /** Passes the usable fonts on to a canvas that is not the platform's own. */
  install?: () => void;
} = { fallbacks: '' };

const listeners = new Set<() => void>();

/** The fonts of the page or the worker. Node has none. */
export function platformFonts(): FontFaceSet | undefined {
  const scope = globalThis as { document?: { fonts?: FontFaceSet }; fonts?: FontFaceSet };
  return scope.document?.fonts ?? scope.fonts;
}

export function announceFonts(): void {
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
