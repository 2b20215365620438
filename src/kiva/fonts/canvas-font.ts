import { Font } from '../../traits/index.js';
import type { Context2d } from '../platform.js';
import { fontHooks } from './font-events.js';

/** A canvas rounds very small and very large sizes, so those are drawn at a size between, and scaled. */
const [SMALLEST, LARGEST] = [6, 1000];

const cssByFont = new WeakMap<Font, string>();

/** The families to try in turn. A browser's last resort is a serif font, and Kiva's is sans-serif. */
export function cssFamilies(font: Font): string {
  return lastResorts(font, font.cssFamily().join(', ')) + fontHooks.fallbacks;
}

const lastResorts = (font: Font, css: string) =>
  font.cssFamily().some((family) => !family.startsWith('"')) ? css : `${css}, sans-serif`;

/** What a canvas's text must be scaled by to come out at the font's size. */
export function fontScale({ size }: Font): number {
  return size < SMALLEST || size > LARGEST ? size / 100 : 1;
}

/** The `font` of a canvas, for a frozen font. */
export function canvasFont(font: Font): string {
  let css = cssByFont.get(font);
  if (css === undefined) {
    const sized = fontScale(font) === 1 ? font : Object.assign(font.copy(), { size: 100 });
    cssByFont.set(font, (css = lastResorts(font, sized.toCss())));
  }
  return css + fontHooks.fallbacks;
}

/** Readies a context for text whose origin is the left end of its baseline, whatever the page's direction. */
export function useFont(context: Context2d, font: Font, spacing: number): void {
  context.font = canvasFont(font);
  context.letterSpacing = `${spacing / fontScale(font)}px`;
  context.textAlign = 'left';
  context.textBaseline = 'alphabetic';
  context.direction = 'ltr';
}
