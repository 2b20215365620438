import type { Color, Font } from '../../traits/index.js';
import {
  FLIP,
  IDENTITY_MATRIX,
  invertMatrix,
  linearPart,
  multiplyMatrices,
  scaleOf,
  transformRect,
  type AffineMatrix,
} from '../affine.js';
import { nearClip, nearParts } from '../backends/near-page.js';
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
import { isRightToLeft } from '../fonts/direction.js';
import type { Gradient } from '../gradient.js';
import type { Clip } from '../graphics-state.js';
import { encodeImage, type ImageQueue } from '../images/image-queue.js';
import type { Picture } from '../images/picture.js';
import { ShownPart } from '../images/shown-part.js';
import { penSpaceOf, type Ink, type Painter, type PaintState, type TextRun } from '../painter.js';
import { rectPath } from '../paths/path-builder.js';
import type { Segments } from '../paths/segments.js';
import { element, escapeXml, lines, openTag, type Attributes } from './markup.js';
import { svgImagesOf } from './svg-images.js';

/** rsvg refuses a file with 500,000 references. Past this many, markers are set on the corners of lines. */
const MOST_USES = 100_000;
/** rsvg's time for a line grows with the square of its corners. */
const MARKERS_PER_LINE = 50;

const ANCHORS = { left: ['start', 'end'], center: ['middle', 'middle'], right: ['end', 'start'] } as const;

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
  /** What had been written when each open group began. */
  readonly #outer: { readonly clips: OpenClips; readonly body: string[] }[] = [];
  #uses = 0;

  constructor(
    readonly width: number,
    readonly height: number,
    private readonly images?: ImageQueue,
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
    for (const [near, part] of nearParts(path, ink, state, this)) {
      const { shape, space, scale } = this.#shapeOf(near, part, state, this.#toSvg);
      this.#add(state.clip, element('path', { ...shape, ...this.#styleOf(part, state, space, scale) }));
    }
  }

  stamp(path: Segments, points: Float64Array, ink: Ink, state: PaintState): void {
    const { shape, space, scale } = this.#shapeOf(path, ink, state, FLIP);
    const style = this.#styleOf(ink, state, space, scale);
    const spell = (x: number, y: number) => `${decimal(x)},${decimal(this.height - y)}`;
    const places = spellPlaces(points, state.ctm, paintedBox(path, ink, state), this, spell);
    if (places.length === 0) return;
    if (this.#uses + places.length > MOST_USES) {
      this.#stampAsMarkers(element('path', { ...shape, ...style }), places, state.clip);
      return;
    }
    this.#uses += places.length;
    const id = this.#define('path', shape);
    const uses = places.map((place) => `<use xlink:href="#${id}" x="${place.replace(',', '" y="')}"/>\n`);
    this.#add(state.clip, element('g', style, `\n${uses.join('')}`));
  }

  #stampAsMarkers(shape: string, places: readonly string[], clip: Clip | null): void {
    const marker = `url(#${this.#define('marker', { markerUnits: 'userSpaceOnUse', overflow: 'visible' }, shape)})`;
    for (let at = 0; at < places.length; at += MARKERS_PER_LINE) {
      // Only the corners between its ends are marked, so that a line may have a single one.
      const points = ['0,0', ...places.slice(at, at + MARKERS_PER_LINE), '0,0'].join(' ');
      this.#add(clip, element('polyline', { points, fill: 'none', 'marker-mid': marker }));
    }
  }

  text(run: TextRun, ink: Ink, state: PaintState): void {
    const isInvisible = !ink.fill && !ink.stroke;
    const style = (space: AffineMatrix) => this.#styleOf(ink, state, space, scaleOf(state.ctm) / scaleOf(space));
    this.#add(state.clip, this.#textOf(run, isInvisible ? () => ({ 'fill-opacity': 0 }) : style));
  }

  image(picture: Picture, square: AffineMatrix, state: PaintState): void {
    const part = ShownPart.of(picture, square, state, this);
    const isNearest = state.quality.interpolation === 'nearest';
    const files = (part && encodeImage(part, svgImagesOf, this.images)) ?? [];
    // Strips overlap, and so must fade together.
    if (files.length > 1) this.beginGroup();
    for (const { id, markup, matrix } of files) {
      if (!this.#definitions.has(id)) this.#definitions.set(id, markup);
      const attributes = {
        'xlink:href': `#${id}`,
        transform: transformOf(multiplyMatrices(this.#toSvg, matrix)),
        opacity: files.length === 1 && opacityOf(state.alpha),
        // Editors know the first and browsers the second.
        'image-rendering': isNearest ? 'optimizeSpeed' : 'optimizeQuality',
        style: isNearest && 'image-rendering:pixelated',
      };
      this.#add(state.clip, element('use', attributes));
    }
    if (files.length > 1) this.endGroup(state.alpha);
  }

  beginGroup(): void {
    this.#outer.push({ clips: this.#clips, body: this.#body });
    [this.#clips, this.#body] = [new OpenClips(), []];
  }

  endGroup(alpha: number): void {
    const [painted, outer] = [this.body, this.#outer.pop()];
    if (!outer) return;
    [this.#clips, this.#body] = [outer.clips, outer.body];
    if (painted.length > 0) this.#add(null, element('g', { opacity: opacityOf(alpha) }, `\n${lines(painted)}\n`));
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
    this.#body = [openTag('g', { mask: `url(#${id})` }), lines(painted), '</g>'];
  }

  #add(clip: Clip | null, markup: string): void {
    const { closed, opened } = this.#clips.moveTo(clip);
    for (let count = 0; count < closed; count++) this.#body.push('</g>');
    for (const { shape } of opened) {
      const content =
        'text' in shape
          ? this.#textOf(shape.text, () => ({}))
          : element('path', {
              d: pathData(nearClip(shape.path, this), this.#toSvg) || 'M0 0',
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

  #textOf({ text, font, spacing, matrix, anchor }: TextRun, styleOf: (space: AffineMatrix) => Attributes): string {
    const characters = this.charactersByFont.get(font) ?? new Set<string>();
    for (const character of text) characters.add(character);
    this.charactersByFont.set(font, characters);

    const scale = fontScale(font);
    const space = multiplyMatrices(this.#toSvg, multiplyMatrices(matrix, [scale, 0, 0, -scale, anchor?.x ?? 0, 0]));
    const isReversed = isRightToLeft(text);
    const textAnchor = ANCHORS[anchor?.align ?? 'left'][isReversed ? 1 : 0];
    const isMoved = linearPart(space).every((value, index) => value === IDENTITY_MATRIX[index]);
    const attributes = {
      ...(isMoved ? { x: decimal(space[4]), y: decimal(space[5]) } : { transform: transformOf(space) }),
      direction: isReversed && 'rtl',
      'text-anchor': textAnchor !== 'start' && textAnchor,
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
