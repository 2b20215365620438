import { checkMatrix, IDENTITY_MATRIX, type AffineMatrix, type Rect } from '../affine.js';
import { checkChoice, checkNumber } from '../errors.js';
import { LINE_CAPS, LINE_JOINS, type FillRule, type LineCap, type LineJoin } from '../graphics-state.js';
import { isInFill, isInStroke } from './hit-test.js';
import { PathBuilder } from './path-builder.js';

/** The shape of a stroke's ends and corners. */
export interface StrokeShape {
  readonly cap?: LineCap;
  readonly join?: LineJoin;
  readonly miterLimit?: number;
}

/**
 * A path that is built once, to be drawn on any graphics context and tested against points.
 *
 * @example
 * const arrow = new CompiledPath();
 * arrow.lines([[0, 0], [-8, 3], [-8, -3]]);
 * arrow.closePath();
 * gc.drawPathAtPoints(tips, arrow, 'fill');
 */
export class CompiledPath extends PathBuilder {
  get isEmpty(): boolean {
    return this.segments.isEmpty;
  }

  /** The smallest upright rectangle around the path, without any stroke. An empty path gives `null`. */
  getBounds(): Rect | null {
    return this.segments.bounds();
  }

  /** Whether filling the path would cover a point. One on the edge counts. */
  isPointInPath(x: number, y: number, fillRule: FillRule = 'nonzero'): boolean {
    return isInFill(this.segments, x, y, checkChoice('A fill rule', ['nonzero', 'evenodd'], fillRule));
  }

  /**
   * Whether a solid stroke of the path would cover a point. Ends and corners are round unless `shape` says
   * otherwise, which makes it a test for lying within half of `lineWidth` of the path.
   */
  isPointOnStroke(x: number, y: number, lineWidth = 1, shape: StrokeShape = {}): boolean {
    return isInStroke(this.segments, x, y, checkNumber('A line width', lineWidth, 0) / 2, {
      cap: checkChoice('A line cap', LINE_CAPS, shape.cap ?? 'round'),
      join: checkChoice('A line join', LINE_JOINS, shape.join ?? 'round'),
      miterLimit: shape.miterLimit ?? 10,
    });
  }

  /** A new path, with `matrix` applied to every point. */
  transformed(matrix: AffineMatrix): CompiledPath {
    const path = new CompiledPath();
    this.segments.trace(path.segments, checkMatrix(matrix));
    return path;
  }

  copy(): CompiledPath {
    return this.transformed(IDENTITY_MATRIX);
  }
}
