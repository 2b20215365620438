import type { GraphicsContext } from '../../../kiva/index.js';
import { PAINTS_ONCE } from '../../scene/keys.js';
import { hasOneInk, pixelInset, Shape } from './shape.js';

/** The ellipse that fills its bounds, outline included. */
export class Ellipse extends Shape {
  static override readonly className: string = 'Ellipse';

  /** @internal */
  get [PAINTS_ONCE](): boolean {
    return this.constructor === Ellipse && hasOneInk(this);
  }

  /** @internal */
  override drawMainlayer(gc: GraphicsContext): void {
    const { width, height } = this;
    const inset = this.strokeScales ? this.inset : pixelInset(this, gc);
    // The path keeps the stretch and the pen does not, so the outline is even all round.
    gc.withState(() => {
      gc.translateCtm(this.x + width / 2, this.y + height / 2);
      gc.scaleCtm(width / 2 - inset, height / 2 - inset);
      gc.arc(0, 0, 1, 0, 2 * Math.PI);
      gc.closePath();
    });
    this.applyStyle(gc);
    gc.setLineJoin('round');
    gc.drawPath();
  }

  /** @internal */
  override isIn(x: number, y: number): boolean {
    return Math.hypot((2 * (x - this.x)) / this.width - 1, (2 * (y - this.y)) / this.height - 1) <= 1;
  }
}
