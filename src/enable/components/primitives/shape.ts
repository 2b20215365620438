import type { GraphicsContext } from '../../../kiva/index.js';
import { Color, colorTrait, listTrait, nullable, numberTrait, type ColorLike } from '../../../traits/index.js';
import { IS_PLAIN, OVERHANG } from '../../scene/keys.js';
import { fillOf, strokeOf } from '../../scene/slots.js';
import { Component } from '../component.js';
import { FILL, GradientFill } from './gradient-fill.js';

/** The built-in components know exactly where they draw. */
export const Primitive = Component.with({ inkMargin: numberTrait(0, { minimum: 0 }) });

export interface Shape {
  get fill(): Color;
  set fill(value: ColorLike);
  get stroke(): Color | null;
  set stroke(value: ColorLike | null);
}

/** A component with an inside and an outline. */
export abstract class Shape extends Primitive.with({
  /** A colour, or a gradient such as `linear-gradient(to right, gold, tomato)`. */
  fill: FILL,
  /** With `null`, the text colour of the canvas, which is black in an export. */
  stroke: nullable(colorTrait()),
  lineWidth: numberTrait(1, { minimum: 0 }),
  /** The lengths of dashes and gaps in turn. */
  lineDash: listTrait(numberTrait(0, { minimum: 0 })),
}) {
  /** Gives the context this shape's colours and line. */
  protected applyStyle(gc: GraphicsContext): void {
    const stroke = strokeOf(this);
    const fill = fillOf(this);
    if (fill instanceof GradientFill) fill.applyTo(gc, this.rect);
    else gc.setFillColor(fill);
    if (stroke) gc.setStrokeColor(stroke);
    gc.setLineWidth(this.lineWidth);
    gc.setLineDash(this.peek('lineDash'));
  }

  /** The same, with round corners and ends. @internal */
  protected applyRoundStyle(gc: GraphicsContext): void {
    this.applyStyle(gc);
    gc.setLineJoin('round');
    // Round caps would close the gaps of a dashed line.
    if (this.peek('lineDash').length === 0) gc.setLineCap('round');
  }

  /**
   * Whether it is one colour with a solid outline, and is drawn as the built-in class `plain` draws.
   * @internal
   */
  protected [IS_PLAIN](plain: Shape): boolean {
    const isAsBuiltIn = this.drawMainlayer === plain.drawMainlayer && this.applyStyle === plain.applyStyle;
    const isSolid = this.peek('lineDash').length === 0 && isFlat(fillOf(this)) && isFlat(strokeOf(this));
    return isAsBuiltIn && isSolid && this.inset === insetOf(this);
  }

  /** How far inside the bounds the middle of the outline runs, so that all of it is inside. */
  protected get inset(): number {
    return insetOf(this);
  }

  /**
   * An outline that is thicker than the shape cannot stay inside it.
   * @internal
   */
  get [OVERHANG](): number {
    return this.lineWidth > Math.min(this.width, this.height) ? this.lineWidth / 2 : 0;
  }
}

/** A subclass may have declared a colour's trait again, as another kind. */
const isFlat = (color: unknown) => color === null || (color instanceof Color && !(color instanceof GradientFill));

const insetOf = (shape: Shape, penScale = 1) =>
  strokeOf(shape)?.alpha === 0 ? 0 : Math.min(shape.lineWidth * penScale, shape.width, shape.height) / 2;

/** The `inset` of a shape whose line has a constant width on the screen. */
export const pixelInset = (shape: Shape, gc: GraphicsContext) => insetOf(shape, gc.penScale);

/** A length, less an inset at each end. Something is left of it, since a canvas does not stroke a path of no size. */
export const insideOutline = (length: number, inset: number) => Math.max(length - 2 * inset, length / 100);

/** Whether a shape lacks either its inside or its outline. */
export const hasOneInk = (shape: Shape) =>
  fillOf(shape).alpha === 0 || strokeOf(shape)?.alpha === 0 || shape.lineWidth === 0;
