import type { Color, Font } from '../../traits/index.js';
import {
  IDENTITY_MATRIX,
  invertMatrix,
  linearPart,
  multiplyMatrices,
  scaleOf,
  transformRect,
  type AffineMatrix,
} from '../affine.js';
import {
  decimal,
  decimalsIn,
  fingerprint,
  numbers,
  OpenClips,
  paintedBox,
  precise,
  spellPath,
  spellPlaces,
} from '../backends/vector.js';
import { cssFamilies, fontScale } from '../fonts/canvas-font.js';
import type { Gradient } from '../gradient.js';
import type { Clip } from '../graphics-state.js';
import { bytesOf, type Picture } from '../images.js';
import { penSpaceOf, type Ink, type Painter, type PaintState, type TextRun } from '../painter.js';
import { rectPath } from '../paths/path-builder.js';
import type { Segments } from '../paths/segments.js';
import { dataUrl, element, escapeXml, openTag, type Attributes } from './markup.js';
import { encodePng } from './png.js';

const FLIP: AffineMatrix = [1, 0, 0, -1, 0, 0];

const transformOf = (matrix: AffineMatrix) => `matrix(${numbers(matrix)})`;
const hexOf = (color: Color) => color.hex().slice(0, 7).toLowerCase();
const opacityOf = (alpha: number) => alpha < 1 && decimal(alpha, 4);
const pathData = (path: Segments, matrix: AffineMatrix, decimals = 3) =>
  spellPath(path, matrix, decimals, (verb, values) => (verb === 'h' ? 'Z' : verb.toUpperCase() + values));

/** Writes SVG in its own coordinates, with y down and no transform around it all, so that it is easy to edit. */
export class SvgPainter implements Painter {
  readonly format = 'svg';
  readonly charactersByFont = new Map<Font, Set<string>>();
  /** By id. An id is made from the content, so several of these files can share one HTML page. */
  readonly #definitions = new Map<string, string>();
  readonly #toSvg: AffineMatrix;
  #clips = new OpenClips();
  #body: string[] = [];

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.#toSvg = [1, 0, 0, -1, 0, height];
  }

  get definitions(): string[] {
    return [...this.#definitions.values()];
  }

  get body(): string[] {
    return [...this.#body, ...Array<string>(this.#clips.depth).fill('</g>')];
  }

  path(path: Segments, ink: Ink, state: PaintState): void {
    const { shape, space, scale } = this.#shapeOf(path, ink, state, this.#toSvg);
    this.#add(state.clip, element('path', { ...shape, ...this.#styleOf(ink, state, space, scale) }));
  }

  stamp(path: Segments, points: Float64Array, ink: Ink, state: PaintState): void {
    const { shape, space, scale } = this.#shapeOf(path, ink, state, FLIP);
    const id = this.#define('path', shape);
    const spell = (x: number, y: number) =>
      `<use xlink:href="#${id}" x="${decimal(x)}" y="${decimal(this.height - y)}"/>\n`;
    const uses = spellPlaces(points, state.ctm, paintedBox(path, ink, state), this, spell);
    if (uses) this.#add(state.clip, element('g', this.#styleOf(ink, state, space, scale), `\n${uses}`));
  }

  text(run: TextRun, ink: Ink, state: PaintState): void {
    const isInvisible = !ink.fill && !ink.stroke;
    const style = (space: AffineMatrix) => this.#styleOf(ink, state, space, scaleOf(state.ctm) / scaleOf(space));
    this.#add(state.clip, this.#textOf(run, isInvisible ? () => ({ 'fill-opacity': 0 }) : style));
  }

  image(picture: Picture, matrix: AffineMatrix, state: PaintState): void {
    const { width, height } = picture;
    const bytes = bytesOf(picture);
    const id = `image-${width}-${fingerprint(bytes)}`;
    if (!this.#definitions.has(id)) {
      const source = dataUrl('image/png', encodePng(width, height, bytes));
      this.#definitions.set(id, element('image', { id, width, height, 'xlink:href': source }));
    }
    const isNearest = state.quality.interpolation === 'nearest';
    const attributes = {
      'xlink:href': `#${id}`,
      transform: transformOf(
        multiplyMatrices(this.#toSvg, multiplyMatrices(matrix, [1 / width, 0, 0, 1 / height, 0, 0])),
      ),
      opacity: opacityOf(state.alpha),
      // Editors know the first and browsers the second.
      'image-rendering': isNearest ? 'optimizeSpeed' : 'optimizeQuality',
      style: isNearest && 'image-rendering:pixelated',
    };
    this.#add(state.clip, element('use', attributes));
  }

  /** SVG cannot erase, so what is there already is masked. */
  clear(matrix: AffineMatrix, { clip }: PaintState): void {
    const [painted, { width, height }] = [this.body, this];
    this.#clips = new OpenClips();
    this.#body = [];
    const inverse = invertMatrix(matrix);
    const [x, y, across, down] = inverse ? transformRect(inverse, [0, 0, width, height]) : [-1, -1, 0, 0];
    if (painted.length === 0 || (!clip && Math.min(x, y) > -1e-9 && Math.max(x + across, y + down) < 1 + 1e-9)) return;

    this.#add(clip, element('path', { d: pathData(rectPath(matrix, [0, 0, 1, 1]), this.#toSvg) }));
    const region = { x: 0, y: 0, width, height };
    const content = element('rect', { ...region, fill: '#fff' }) + this.body.join('');
    const id = this.#define('mask', { maskUnits: 'userSpaceOnUse', ...region }, content);
    this.#clips = new OpenClips();
    this.#body = [openTag('g', { mask: `url(#${id})` }), painted.join('\n'), '</g>'];
  }

  #add(clip: Clip | null, markup: string): void {
    const { closed, opened } = this.#clips.moveTo(clip);
    for (let count = 0; count < closed; count++) this.#body.push('</g>');
    for (const { shape } of opened) {
      const content =
        'text' in shape
          ? this.#textOf(shape.text, () => ({}))
          : element('path', {
              d: pathData(shape.path, this.#toSvg) || 'M0 0',
              'clip-rule': shape.rule === 'evenodd' && shape.rule,
            });
      this.#body.push(openTag('g', { 'clip-path': `url(#${this.#define('clipPath', {}, content)})` }));
    }
    this.#body.push(markup);
  }

  #define(name: string, attributes: Attributes, content = ''): string {
    const id = `${name}-${fingerprint(element(name, attributes, content))}`;
    if (!this.#definitions.has(id)) this.#definitions.set(id, element(name, { id, ...attributes }, content));
    return id;
  }

  /** A path's own attributes, and the matrix from its coordinates to the file's. */
  #shapeOf(path: Segments, ink: Ink, state: PaintState, toSvg: AffineMatrix) {
    const pen = penSpaceOf(ink.stroke ? state.ctm : IDENTITY_MATRIX);
    const { scale } = pen;
    if (pen.toPage === IDENTITY_MATRIX) return { shape: { d: pathData(path, toSvg) }, space: IDENTITY_MATRIX, scale };
    const space = multiplyMatrices(toSvg, pen.toPage);
    return { shape: { d: pathData(path, pen.fromPage, decimalsIn(pen)), transform: transformOf(space) }, space, scale };
  }

  #textOf({ text, font, spacing, matrix }: TextRun, styleOf: (space: AffineMatrix) => Attributes): string {
    const characters = this.charactersByFont.get(font) ?? new Set<string>();
    for (const character of text) characters.add(character);
    this.charactersByFont.set(font, characters);

    const scale = fontScale(font);
    const space = multiplyMatrices(this.#toSvg, multiplyMatrices(matrix, [scale, 0, 0, -scale, 0, 0]));
    const isMoved = linearPart(space).every((value, index) => value === IDENTITY_MATRIX[index]);
    const attributes = {
      ...(isMoved ? { x: decimal(space[4]), y: decimal(space[5]) } : { transform: transformOf(space) }),
      // Single quotes need no entities.
      'font-family': cssFamilies(font).replace(/"([^"'\\]*)"(?=,|$)/g, "'$1'"),
      'font-size': precise(font.size / scale),
      'font-style': font.style !== 'normal' && font.style,
      'font-weight': font.weightValue !== 400 && font.weightValue,
      'font-stretch': font.stretch !== 100 && font.cssStretch(),
      'font-variant': font.variants[0],
      'letter-spacing': spacing !== 0 && precise(spacing / scale),
      ...styleOf(isMoved ? IDENTITY_MATRIX : space),
      'xml:space': 'preserve',
    };
    return element('text', attributes, escapeXml(text));
  }

  /** `space` is the element's transform, and `scale` multiplies the stroke's lengths. */
  #styleOf(ink: Ink, state: PaintState, space: AffineMatrix, scale: number): Attributes {
    const { gradient, fillColor, strokeColor, alpha, line } = state;
    const fill = ink.fill && {
      fill: gradient ? `url(#${this.#defineGradient(gradient, space)})` : hexOf(fillColor),
      'fill-opacity': opacityOf(alpha * (gradient ? 1 : fillColor.alpha)),
      'fill-rule': ink.fill === 'evenodd' && ink.fill,
    };
    const stroke = ink.stroke && {
      stroke: hexOf(strokeColor),
      'stroke-opacity': opacityOf(alpha * strokeColor.alpha),
      'stroke-width': precise(state.lineWidth * scale),
      'stroke-linecap': line.cap !== 'butt' && line.cap,
      'stroke-linejoin': line.join !== 'miter' && line.join,
      'stroke-miterlimit': line.join === 'miter' && precise(line.miterLimit),
      'stroke-dasharray': line.dash.length > 0 && numbers(line.dash.map((length) => length * scale)),
      'stroke-dashoffset': line.dashPhase > 0 && precise(line.dashPhase * scale),
    };
    return { fill: 'none', ...fill, ...stroke, 'shape-rendering': !state.quality.antialias && 'crispEdges' };
  }

  #defineGradient({ start, end, radius, stops, spread, matrix }: Gradient, space: AffineMatrix): string {
    const [x1, y1, x2, y2, r] = [...start, ...end, radius ?? 0].map(precise);
    const attributes = {
      ...(radius === null ? { x1, y1, x2, y2 } : { fx: x1, fy: y1, cx: x2, cy: y2, r }),
      gradientUnits: 'userSpaceOnUse',
      gradientTransform: transformOf(
        multiplyMatrices(invertMatrix(space) ?? space, multiplyMatrices(this.#toSvg, matrix)),
      ),
      spreadMethod: spread !== 'pad' && spread,
    };
    const content = stops.map(({ offset, color }) =>
      element('stop', { offset: precise(offset), 'stop-color': hexOf(color), 'stop-opacity': opacityOf(color.alpha) }),
    );
    return this.#define(radius === null ? 'linearGradient' : 'radialGradient', attributes, content.join(''));
  }
}
