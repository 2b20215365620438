import type { Font } from '../../traits/index.js';
import type { Context2d } from '../platform.js';
import { isRightToLeft } from './direction.js';
import { fontHooks, perFont } from './font-events.js';

/** A browser rounds very small and very large sizes, so those are drawn at a size between, and scaled. */
const [SMALLEST, LARGEST] = [6, 1000];

/** A font's own families, as CSS. A browser's last resort is a serif font, and Kiva's is sans-serif. */
export function ownFamilies(font: Font): string[] {
  const families = font.cssFamily();
  return families.every((family) => family.startsWith('"')) ? [...families, 'sans-serif'] : families;
}

/** The families to try in turn. */
export const cssFamilies = perFont((font) => fontHooks.families?.(font) ?? ownFamilies(font).join(', '));

/** What a browser's text must be scaled by to come out at the font's size. */
export function fontScale({ size }: Font): number {
  return size < SMALLEST || size > LARGEST ? size / 100 : 1;
}

/** The `font` of a canvas, for a frozen font. */
const canvasFont = perFont((font) => {
  const sized = Object.assign(font.copy(), { size: fontScale(font) === 1 ? font.size : 100, family: 'serif' });
  return sized.toCss().slice(0, -'serif'.length) + (fontHooks.canvasFamilies ?? cssFamilies)(font);
});

/** WebKit ignores a font that is spelt as the last one was, even if a file for it has arrived since. */
const spellings = new WeakMap<Context2d, string>();

/** Readies a context for text whose origin is the left end of its baseline. */
export function useFont(context: Context2d, font: Font, spacing: number): void {
  const css = canvasFont(font);
  const spelling = spellings.get(context) === css ? `${css} ` : css;
  spellings.set(context, (context.font = spelling));
  context.letterSpacing = `${spacing / fontScale(font)}px`;
  // Hinted advances would be whole pixels on some systems, and so differ from those of a vector file.
  context.textRendering = 'geometricPrecision';
  context.textAlign = 'left';
  context.textBaseline = 'alphabetic';
}

/** Orders a line by its own letters, and so alike in every page and file. */
export function useDirectionOf(context: Context2d, line: string): void {
  context.direction = isRightToLeft(line) ? 'rtl' : 'ltr';
}
