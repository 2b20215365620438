import { CompiledPath, type GraphicsContext, type Point, type Points } from '../../../kiva/index.js';
import {
  checkTrait,
  type OptionsOf,
  type Color,
  type ColorLike,
  type Font,
  type FontLike,
} from '../../../traits/index.js';
import { extentOf, extentOfPoints, grown, rectOf, type Extent } from '../../geometry/extent.js';
import { roomInside } from '../../geometry/polygon.js';
import { POINTS } from '../../geometry/traits.js';
import { SPOKEN } from '../../messages/component-name.js';
import type { Caption } from '../../scene/captions.js';
import { CAPTION, INK, LATE_TRAITS, NODE, OVERHANG, PAINTS_ONCE, TRACE } from '../../scene/keys.js';
import { HIT_TOLERANCE } from '../../scene/picking.js';
import { arrowheadTrait, arrowReach, drawArrowheads } from './arrowheads.js';
import { captionIn, LATE_TEXT_TRAITS, paintWithText, shownText, textOverhang, textTraits } from './shape-text.js';
import { hasOneInk, Shape } from './shape.js';

const Base = Shape.with({
  /** The points as they were given. They are stretched from their own bounding box to the shape's bounds. */
  outline: POINTS,
});

/** `points` sets the bounds to fit. Any of `x`, `y`, `width` and `height` that is also given then applies. */
export type PointShapeOptions = OptionsOf<typeof Base> & { readonly points?: Points };

function fitted(owner: object, given: Points) {
  const outline = checkTrait(owner, 'points', POINTS, given);
  const [x, y, width, height] = outline.length > 0 ? rectOf(extentOfPoints(outline)) : [];
  return outline.length > 0 ? { outline, x, y, width, height } : { outline };
}

/** A shape through points. Moving and resizing it moves and stretches them. */
export abstract class PointShape extends Base {
  #cache: { readonly key: readonly unknown[]; readonly points: readonly Point[] } | null = null;

  constructor({ points, ...options }: PointShapeOptions = {}) {
    const given = Object.entries(options).filter(([, value]) => (value as unknown) !== undefined);
    super(points ? { ...fitted(new.target.prototype, points), ...Object.fromEntries(given) } : options);
  }

  /** Where the points are now, in the frame of the container and before any turn. Assigning them sets the bounds to fit. */
  get points(): readonly Point[] {
    const key = [this.outline, this[NODE].isYDown, ...this.rect];
    if (!this.#cache?.key.every((part, index) => part === key[index]))
      this.#cache = { key, points: Object.freeze(this.#place()) };
    return this.#cache.points;
  }

  set points(value: Points) {
    this.batch(() => Object.assign(this, fitted(this, value)));
  }

  /** @internal */
  override get [OVERHANG](): number {
    return this.lineWidth / 2;
  }

  /** @internal */
  get [INK](): Extent {
    return grown(extentOf(this.rect), this.peek('stroke')?.alpha === 0 ? 0 : this[OVERHANG]);
  }

  /** Adds the shape to a path. */
  protected abstract trace(path: CompiledPath | GraphicsContext): void;

  /** The points of a shape that was given none, in a square from 0 to 1 with y up. */
  protected abstract get defaultOutline(): readonly Point[];

  protected paint(gc: GraphicsContext, mode: 'stroke' | 'fill-stroke'): void {
    this.applyRoundStyle(gc);
    this.trace(gc);
    gc.drawPath(mode);
  }

  protected isNear(x: number, y: number, scale: number, isFilled: boolean): boolean {
    const path = new CompiledPath();
    this.trace(path);
    const width = Math.max(
      this.lineWidth / (this.strokeScales ? 1 : scale),
      isFilled ? 0 : (2 * HIT_TOLERANCE) / scale,
    );
    return (isFilled && path.isPointInPath(x, y)) || path.isPointOnStroke(x, y, width);
  }

  #place(): Point[] {
    const upright = ([x, y]: Point): Point => [x, this[NODE].isYDown ? 1 - y : y];
    const outline = this.outline.length > 0 ? this.outline : this.defaultOutline.map(upright);
    const [left, bottom, width, height] = rectOf(extentOfPoints(outline));
    const along = (value: number, from: number, fromLength: number, to: number, toLength: number) => {
      if (fromLength === toLength) return value + (to - from);
      return to + (fromLength === 0 ? 0.5 : (value - from) / fromLength) * toLength;
    };
    return outline.map(([x, y]) => [
      along(x, left, width, this.x, this.width),
      along(y, bottom, height, this.y, this.height),
    ]);
  }
}

/** A line through points. With none, the rising diagonal of its bounds. It is hit only along its length. */
export class Line extends PointShape.with({ startArrow: arrowheadTrait('none'), endArrow: arrowheadTrait('none') }) {
  static override readonly className: string = 'Line';

  /** @internal */
  override get [LATE_TRAITS](): readonly string[] {
    return ['opacity', 'startArrow', 'endArrow'];
  }

  /** @internal */
  override get [OVERHANG](): number {
    return super[OVERHANG] + arrowReach(this);
  }

  /** @internal */
  get [TRACE](): readonly Point[] {
    return this.points;
  }

  /** @internal */
  get [PAINTS_ONCE](): boolean {
    return this.constructor === Line && arrowReach(this) === 0;
  }

  /** @internal */
  override drawMainlayer(gc: GraphicsContext): void {
    if (arrowReach(this) === 0) {
      this.paint(gc, 'stroke');
      return;
    }
    this.applyRoundStyle(gc);
    gc.lines(drawArrowheads(gc, this, this.points));
    gc.strokePath();
  }

  override isIn(x: number, y: number, scale = 1): boolean {
    return this.isNear(x, y, scale, false);
  }

  protected get defaultOutline(): readonly Point[] {
    return [
      [0, 0],
      [1, 1],
    ];
  }

  protected trace(path: CompiledPath | GraphicsContext): void {
    path.lines(this.points);
  }
}

export interface Polygon {
  get font(): Font;
  set font(value: FontLike);
  get textColor(): Color | null;
  set textColor(value: ColorLike | null);
}

/** A closed shape through points. With none, a triangle on the bottom of its bounds. */
export class Polygon extends PointShape.with(textTraits) {
  static override readonly className: string = 'Polygon';

  /** @internal */
  override get [LATE_TRAITS](): readonly string[] {
    return LATE_TEXT_TRAITS;
  }

  /** @internal */
  get [SPOKEN](): string {
    return this.name || shownText(this);
  }

  /** @internal */
  override get [OVERHANG](): number {
    return Math.max(super[OVERHANG], textOverhang(this));
  }

  /** @internal */
  override get [INK](): Extent {
    return grown(super[INK], this.peek('stroke')?.alpha === 0 ? textOverhang(this) : 0);
  }

  /** @internal */
  get [CAPTION](): Caption | null {
    return captionIn(this, roomInside(this.points, extentOf(this.rect)));
  }

  /** @internal */
  get [PAINTS_ONCE](): boolean {
    return this.constructor === Polygon && hasOneInk(this) && this.text === '';
  }

  /** @internal */
  override drawMainlayer(gc: GraphicsContext): void {
    paintWithText(gc, this, () => this.paint(gc, 'fill-stroke'));
  }

  override isIn(x: number, y: number, scale = 1): boolean {
    return this.isNear(x, y, scale, true);
  }

  protected get defaultOutline(): readonly Point[] {
    return [
      [0, 0],
      [1, 0],
      [0.5, 1],
    ];
  }

  protected trace(path: CompiledPath | GraphicsContext): void {
    path.lines(this.points);
    path.closePath();
  }
}
