import type { VectorOptions } from '../backends/vector.js';
import { checkPositive } from '../errors.js';
import { GraphicsContext } from '../graphics-context.js';
import { element, escapeXml, lines } from './markup.js';
import { fontFaceRules } from './svg-fonts.js';
import { SvgPainter } from './svg-painter.js';

/** The options of an `SvgGraphicsContext`. */
export interface SvgOptions extends VectorOptions {
  /** Whether each registered font that the text needs goes into the file, whole. The default is `true`. */
  readonly embedFonts?: boolean;
}

/**
 * Draws an SVG document, in a browser or in Node. Text stays text, and a repeated marker or image is written once.
 *
 * @example
 * const gc = new SvgGraphicsContext(600, 300);
 * draw(gc);
 * const file = new Blob([gc.toSvg()], { type: 'image/svg+xml' });
 */
export class SvgGraphicsContext extends GraphicsContext {
  readonly #painter: SvgPainter;
  readonly #options: SvgOptions;

  constructor(width: number, height: number, options: SvgOptions = {}) {
    const painter = new SvgPainter(checkPositive('A width', width), checkPositive('A height', height));
    super(painter);
    this.#painter = painter;
    this.#options = { ...options };
  }

  /** The document as drawn so far. Drawing can go on afterwards. */
  toSvg(): string {
    const { width, height, definitions, body, charactersByFont } = this.#painter;
    const { title, embedFonts = true } = this.#options;
    const rules = embedFonts ? fontFaceRules(charactersByFont) : '';
    const parts = [
      title ? element('title', {}, escapeXml(title)) : '',
      rules && element('style', {}, escapeXml(rules)),
      definitions.length > 0 ? element('defs', {}, `\n${lines(definitions)}\n`) : '',
      lines(body),
    ];
    const attributes = {
      xmlns: 'http://www.w3.org/2000/svg',
      'xmlns:xlink': 'http://www.w3.org/1999/xlink',
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      direction: 'ltr',
      'text-rendering': 'geometricPrecision',
    };
    return `${element('svg', attributes, `\n${parts.filter(Boolean).join('\n')}\n`)}\n`;
  }
}
