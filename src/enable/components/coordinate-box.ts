import type { Point, Rect } from '../../kiva/index.js';
import { booleanTrait, checkTrait, coercing, numberTrait, tupleTrait } from '../../traits/index.js';
import { Interactor } from '../events/interactor.js';
import { COORDINATE, LENGTH, POINT, RECT, SIZE } from '../geometry/traits.js';
import { NODE } from '../scene/keys.js';
import type { SceneNode } from '../scene/scene-node.js';

/** One number for all sides, the sides by name, or `[left, right, top, bottom]`. */
export type PaddingLike =
  number | Partial<Record<'top' | 'right' | 'bottom' | 'left', number>> | readonly [number, number, number, number];

/** The options that are accessors rather than stored traits. */
export interface GeometryOptions {
  readonly position?: Point;
  readonly bounds?: Point;
  readonly rect?: Rect;
  readonly padding?: PaddingLike;
  readonly outerPosition?: Point;
  readonly outerBounds?: Point;
}

const SIDES = ['left', 'right', 'top', 'bottom'] as const;

const PADDING = {
  ...coercing(tupleTrait([LENGTH, LENGTH, LENGTH, LENGTH]), (value: PaddingLike) => {
    if (typeof value === 'number') return SIDES.map(() => value);
    if (Array.isArray(value) || typeof value !== 'object') return value;
    // A Margin has its sides as accessors, and so no keys.
    const isSides = Object.keys(value).every((key) => SIDES.some((side) => side === key));
    return isSides ? SIDES.map((side) => (value as Record<string, unknown>)[side] ?? 0) : undefined;
  }),
  accepts: 'a number of at least 0, { top, right, bottom, left } or [left, right, top, bottom]',
};

/**
 * The geometry of a component. Its inner box is `position` and `bounds`. Its outer box adds the padding
 * and any border that lies outside. Both are in the frame of its container, before it is turned. The top
 * is that of the screen, whichever way y grows.
 */
export class CoordinateBox extends Interactor.with({
  /** The left edge of the inner box. */
  x: COORDINATE,
  /** The bottom edge of the inner box, or with y down its top edge. */
  y: COORDINATE,
  width: LENGTH,
  height: LENGTH,
  paddingLeft: LENGTH,
  paddingRight: LENGTH,
  paddingTop: LENGTH,
  paddingBottom: LENGTH,
  /** Whether a press on the padding counts as a press on the component. */
  paddingAcceptsFocus: booleanTrait(true),
  borderVisible: booleanTrait(),
  borderWidth: numberTrait(1, { minimum: 0 }),
  /** Whether the border lies inside the inner box. If not, it lies between that and the padding. */
  insetBorder: booleanTrait(true),
}) {
  get position(): Point {
    return [this.x, this.y];
  }

  set position(value: Point) {
    const [x, y] = checkTrait(this, 'position', POINT, value);
    this.batch(() => {
      this.x = x;
      this.y = y;
    });
  }

  /** `[width, height]`. */
  get bounds(): Point {
    return [this.width, this.height];
  }

  set bounds(value: Point) {
    const [width, height] = checkTrait(this, 'bounds', SIZE, value);
    this.batch(() => {
      this.width = width;
      this.height = height;
    });
  }

  /** `[x, y, width, height]`. */
  get rect(): Rect {
    return [this.x, this.y, this.width, this.height];
  }

  set rect(value: Rect) {
    const [x, y, width, height] = checkTrait(this, 'rect', RECT, value);
    this.batch(() => Object.assign(this, { x, y, width, height }));
  }

  /** The right edge, `x + width`. Setting it moves the box. */
  get x2(): number {
    return this.x + this.width;
  }

  set x2(value: number) {
    this.x = checkTrait(this, 'x2', COORDINATE, value) - this.width;
  }

  /** The far edge, `y + height`. Setting it moves the box. */
  get y2(): number {
    return this.y + this.height;
  }

  set y2(value: number) {
    this.y = checkTrait(this, 'y2', COORDINATE, value) - this.height;
  }

  /** `[left, right, top, bottom]`. */
  get padding(): readonly [number, number, number, number] {
    return [this.paddingLeft, this.paddingRight, this.paddingTop, this.paddingBottom];
  }

  set padding(value: PaddingLike) {
    const [paddingLeft, paddingRight, paddingTop, paddingBottom] = checkTrait(this, 'padding', PADDING, value);
    this.batch(() => Object.assign(this, { paddingLeft, paddingRight, paddingTop, paddingBottom }));
  }

  /** How much wider the outer box is than the inner. */
  get hpadding(): number {
    return this.paddingLeft + this.paddingRight + 2 * outerBorder(this);
  }

  /** How much taller the outer box is than the inner. */
  get vpadding(): number {
    return this.paddingTop + this.paddingBottom + 2 * outerBorder(this);
  }

  get outerX(): number {
    return this.x - this.paddingLeft - outerBorder(this);
  }

  set outerX(value: number) {
    this.x = checkTrait(this, 'outerX', COORDINATE, value) + this.paddingLeft + outerBorder(this);
  }

  get outerY(): number {
    return this.y - nearPadding(this) - outerBorder(this);
  }

  set outerY(value: number) {
    this.y = checkTrait(this, 'outerY', COORDINATE, value) + nearPadding(this) + outerBorder(this);
  }

  get outerWidth(): number {
    return this.width + this.hpadding;
  }

  /** The inner box takes what the padding leaves, which may be nothing. */
  set outerWidth(value: number) {
    this.width = Math.max(0, checkTrait(this, 'outerWidth', LENGTH, value) - this.hpadding);
  }

  get outerHeight(): number {
    return this.height + this.vpadding;
  }

  set outerHeight(value: number) {
    this.height = Math.max(0, checkTrait(this, 'outerHeight', LENGTH, value) - this.vpadding);
  }

  get outerX2(): number {
    return this.outerX + this.outerWidth;
  }

  get outerY2(): number {
    return this.outerY + this.outerHeight;
  }

  get outerPosition(): Point {
    return [this.outerX, this.outerY];
  }

  set outerPosition(value: Point) {
    const [outerX, outerY] = checkTrait(this, 'outerPosition', POINT, value);
    this.batch(() => Object.assign(this, { outerX, outerY }));
  }

  get outerBounds(): Point {
    return [this.outerWidth, this.outerHeight];
  }

  set outerBounds(value: Point) {
    const [outerWidth, outerHeight] = checkTrait(this, 'outerBounds', SIZE, value);
    this.batch(() => Object.assign(this, { outerWidth, outerHeight }));
  }

  /** Sets `outerX` for axis 0 and `outerY` for axis 1. */
  setOuterPosition(axis: 0 | 1, value: number): void {
    this[axis === 0 ? 'outerX' : 'outerY'] = value;
  }

  /** Sets `outerWidth` for axis 0 and `outerHeight` for axis 1. */
  setOuterBounds(axis: 0 | 1, value: number): void {
    this[axis === 0 ? 'outerWidth' : 'outerHeight'] = value;
  }

  /**
   * Whether a point is on this component, in the frame that it draws in. The edges at `x` and `y` are, and
   * the far ones are not. Override it for another shape.
   *
   * @param scale CSS pixels to a unit, so that a thin shape can allow a few pixels around itself.
   */
  isIn(x: number, y: number, scale?: number): boolean;
  isIn(x: number, y: number): boolean {
    if (!this.paddingAcceptsFocus) return x >= this.x && x < this.x2 && y >= this.y && y < this.y2;
    return x >= this.outerX && x < this.outerX2 && y >= this.outerY && y < this.outerY2;
  }
}

/** The padding on the side where y is least. A component has no node while its options are assigned. */
function nearPadding(box: CoordinateBox & { readonly [NODE]?: SceneNode }): number {
  return box[NODE]?.isYDown ? box.paddingTop : box.paddingBottom;
}

function outerBorder(box: CoordinateBox): number {
  return box.borderVisible && !box.insetBorder ? box.borderWidth : 0;
}
