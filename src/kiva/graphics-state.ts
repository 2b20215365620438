import { Color, Font } from '../traits/index.js';
import { IDENTITY_MATRIX, type AffineMatrix, type Point, type Rect } from './affine.js';
import type { Gradient } from './gradient.js';
import type { TextRun } from './painter.js';
import type { Segments } from './paths/segments.js';

export const DRAW_MODES = ['fill', 'eof-fill', 'stroke', 'fill-stroke', 'eof-fill-stroke'] as const;
export const LINE_CAPS = ['butt', 'round', 'square'] as const;
export const LINE_JOINS = ['miter', 'round', 'bevel'] as const;
export const TEXT_DRAWING_MODES = [
  'fill',
  'stroke',
  'fill-stroke',
  'invisible',
  'fill-clip',
  'stroke-clip',
  'fill-stroke-clip',
  'clip',
] as const;
/** The share of a line that lies left of its position. */
export const TEXT_LEANS = { left: 0, center: 0.5, right: 1 } as const;
export const IMAGE_INTERPOLATIONS = [
  'nearest',
  'bilinear',
  'bicubic',
  'spline16',
  'spline36',
  'sinc64',
  'sinc144',
  'sinc256',
  'blackman64',
  'blackman100',
  'blackman256',
] as const;

/** How a path is painted. `eof` fills by the even-odd rule. */
export type DrawMode = (typeof DRAW_MODES)[number];
export type FillRule = 'nonzero' | 'evenodd';
export type LineCap = (typeof LINE_CAPS)[number];
export type LineJoin = (typeof LINE_JOINS)[number];
export type TextDrawingMode = (typeof TEXT_DRAWING_MODES)[number];
export type TextAlign = keyof typeof TEXT_LEANS;
/** Which way y grows on the screen. */
export type YAxis = 'up' | 'down';
export type ImageInterpolation = (typeof IMAGE_INTERPOLATIONS)[number];

export interface LineStyle {
  readonly cap: LineCap;
  readonly join: LineJoin;
  readonly miterLimit: number;
  /** Empty, or an even number of lengths that are not all 0. */
  readonly dash: readonly number[];
  /** From 0 up to the length of the pattern. */
  readonly dashPhase: number;
}

interface TextStyle {
  readonly mode: TextDrawingMode;
  readonly matrix: AffineMatrix;
  readonly position: Point;
  readonly spacing: number;
  readonly align: TextAlign;
}

interface Quality {
  readonly antialias: boolean;
  readonly interpolation: ImageInterpolation;
}

export type ClipShape = { readonly path: Segments; readonly rule: FillRule } | { readonly text: TextRun };

/** One step of clipping, in page coordinates. It never changes, so a back end can know it by identity. */
export interface Clip {
  readonly shape: ClipShape;
  readonly parent: Clip | null;
  /** Nothing outside this is painted. */
  readonly bounds: Rect;
  readonly antialias: boolean;
}

/** The steps of a clip, outermost first. */
export function clipSteps(clip: Clip | null): Clip[] {
  const steps = [];
  for (let step = clip; step; step = step.parent) steps.push(step);
  return steps.reverse();
}

/** What `saveState` saves. Each field is replaced and never changed inside, so a shallow copy is enough. */
export class GraphicsState {
  ctm = IDENTITY_MATRIX;
  fillColor = Color.shared('black');
  /** Takes the place of `fillColor`. */
  gradient: Gradient | null = null;
  strokeColor = this.fillColor;
  alpha = 1;
  lineWidth = 1;
  /** Multiplies widths and dashes as they are set. */
  penScale = 1;
  /** That of the scene being drawn. */
  yAxis: YAxis = 'up';
  /** Whether text, images and markers are turned over, to stand upright under a matrix that turns y over. */
  isYDown = false;
  line = DEFAULT_LINE;
  font = DEFAULT_FONT;
  text = DEFAULT_TEXT;
  quality = DEFAULT_QUALITY;
  clip: Clip | null = null;

  copyFrom(other: GraphicsState): this {
    this.ctm = other.ctm;
    this.fillColor = other.fillColor;
    this.gradient = other.gradient;
    this.strokeColor = other.strokeColor;
    this.alpha = other.alpha;
    this.lineWidth = other.lineWidth;
    this.penScale = other.penScale;
    this.yAxis = other.yAxis;
    this.isYDown = other.isYDown;
    this.line = other.line;
    this.font = other.font;
    this.text = other.text;
    this.quality = other.quality;
    this.clip = other.clip;
    return this;
  }
}

const DEFAULT_FONT = Font.shared(new Font());
const DEFAULT_LINE: LineStyle = { cap: 'butt', join: 'miter', miterLimit: 10, dash: [], dashPhase: 0 };
const DEFAULT_TEXT: TextStyle = { mode: 'fill', matrix: IDENTITY_MATRIX, position: [0, 0], spacing: 0, align: 'left' };
const DEFAULT_QUALITY: Quality = { antialias: true, interpolation: 'nearest' };
