import type { GraphicsContext } from '../../../kiva/index.js';
import { colorTrait, listTrait, nullable, numberTrait, type Color, type ColorLike } from '../../../traits/index.js';
import { OVERHANG, PEEK } from '../../scene/keys.js';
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
    const stroke = this.peek('stroke');
    const fill = this.peek('fill');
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

  /** How far inside the bounds the middle of the outline runs, so that all of it is inside. */
  protected get inset(): number {
    return this.peek('stroke')?.alpha === 0 ? 0 : Math.min(this.lineWidth, this.width, this.height) / 2;
  }

  /**
   * An outline that is thicker than the shape cannot stay inside it.
   * @internal
   */
  get [OVERHANG](): number {
    return this.lineWidth > Math.min(this.width, this.height) ? this.lineWidth / 2 : 0;
  }
}

/** The `inset` of a shape whose line has a constant width on the screen. */
export function pixelInset(shape: Shape, gc: GraphicsContext): number {
  return shape[PEEK]('stroke')?.alpha === 0
    ? 0
    : Math.min(shape.lineWidth * gc.penScale, shape.width, shape.height) / 2;
}

/** Whether a shape lacks either its inside or its outline. */
export const hasOneInk = (shape: Shape) =>
  shape[PEEK]('fill').alpha === 0 || shape[PEEK]('stroke')?.alpha === 0 || shape.lineWidth === 0;
