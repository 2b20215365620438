export {
  IDENTITY_MATRIX,
  invertMatrix,
  multiplyMatrices,
  rotationMatrix,
  scalingMatrix,
  transformPoint,
  transformRect,
  translationMatrix,
} from './affine.js';
export type { AffineMatrix, Point, Rect } from './affine.js';
export { CanvasGraphicsContext } from './backends/canvas-graphics-context.js';
export { DrawingError } from './errors.js';
export { FontFileError, FontNotFoundError, MissingGlyphError } from './fonts/errors.js';
export type { FontEntry, FontEntryOptions } from './fonts/font-entry.js';
export { defaultFontManager, FontManager } from './fonts/font-manager.js';
export type { FontQuery } from './fonts/font-match.js';
export type { FontScan } from './fonts/font-scan.js';
export type { FontSource } from './fonts/font-source.js';
export { onFontsChanged } from './fonts/font-events.js';
export { measureText } from './fonts/measure.js';
export type { LineMetrics } from './fonts/measure.js';
export type { GradientSpread, GradientStop, GradientUnits } from './gradient.js';
export { GraphicsContext } from './graphics-context.js';
export type {
  DrawMode,
  FillRule,
  ImageInterpolation,
  LineCap,
  LineJoin,
  TextAlign,
  TextDrawingMode,
  YAxis,
} from './graphics-state.js';
export { loadImage } from './images/encoded-image.js';
export type { EncodedImage, ImageSource } from './images/encoded-image.js';
export type { ImageLike, RgbaImage } from './images/picture.js';
export { CompiledPath } from './paths/compiled-path.js';
export { MARKER_NAMES } from './paths/markers.js';
export type { MarkerName } from './paths/markers.js';
export type { Points, Rects } from './paths/points.js';
export { SvgGraphicsContext } from './svg/index.js';
