import type { GraphicsContext } from '../../../kiva/index.js';
import type { Caption } from '../../scene/captions.js';
import { CAPTION, PAINTS_ONCE } from '../../scene/keys.js';
import { captionIn, paintWithText, TextShape } from './shape-text.js';
import { hasOneInk, pixelInset } from './shape.js';

/** The ellipse that fills its bounds, outline included. */
export class Ellipse extends TextShape {
  static override readonly className: string = 'Ellipse';

  /** @internal */
  get [PAINTS_ONCE](): boolean {
    return this.constructor === Ellipse && hasOneInk(this) && this.text === '';
  }

  /** The text keeps to the widest upright box inside. @internal */
  get [CAPTION](): Caption | null {
    const inset = (this.width * (1 - Math.SQRT1_2)) / 2;
    return captionIn(this, [this.x + inset, this.y, this.x2 - inset, this.y2]);
  }

  /** @internal */
  override drawMainlayer(gc: GraphicsContext): void {
    if (this.text === '') this.#paint(gc);
    else paintWithText(gc, this, () => this.#paint(gc));
  }

  #paint(gc: GraphicsContext): void {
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
