import type { VectorOptions } from '../backends/vector.js';
import { checkPositive } from '../errors.js';
import { GraphicsContext } from '../graphics-context.js';
import { element, escapeXml, linesOf, openTag } from './markup.js';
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
    const painter = new SvgPainter(checkPositive('A width', width), checkPositive('A height', height), options.images);
    super(painter);
    this.#painter = painter;
    this.#options = { ...options };
  }

  /** The document as drawn so far. Drawing can go on afterwards. */
  toSvg(): string {
    return [...this.svgPieces()].join('');
  }

  /** @internal */
  *svgPieces(): Generator<string> {
    const { width, height, definitions, body, charactersByFont } = this.#painter;
    const { title, embedFonts = true } = this.#options;
    const rules = embedFonts ? fontFaceRules(charactersByFont) : '';
    const attributes = {
      xmlns: 'http://www.w3.org/2000/svg',
      'xmlns:xlink': 'http://www.w3.org/1999/xlink',
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      direction: 'ltr',
      'text-rendering': 'geometricPrecision',
    };
    yield `${openTag('svg', attributes)}\n`;
    if (title) yield `${element('title', {}, escapeXml(title))}\n`;
    if (rules) yield `${element('style', {}, escapeXml(rules))}\n`;
    if (definitions.length > 0) {
      yield '<defs>\n';
      yield* linesOf(definitions);
      yield '\n</defs>\n';
    }
    yield* linesOf(body);
    yield '\n</svg>\n';
  }
}
