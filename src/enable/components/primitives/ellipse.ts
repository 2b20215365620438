import type { GraphicsContext } from '../../../kiva/index.js';
import type { Caption } from '../../scene/captions.js';
import { CAPTION, DRAW_SPECKS, IS_PLAIN, PAINTS_ONCE, PEEK, SPECK_BITS } from '../../scene/keys.js';
import { IS_ROUND, IS_SPECK } from '../../scene/layers.js';
import { captionIn, paintWithText, TextShape } from './shape-text.js';
import { hasOneInk, insideOutline, pixelInset } from './shape.js';
import { drawSpecks } from './draw-specks.js';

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
  get [SPECK_BITS](): number {
    return this.text === '' && this.width === this.height && this[IS_PLAIN](Ellipse.prototype)
      ? IS_SPECK | IS_ROUND
      : 0;
  }

  /** @internal */
  get [DRAW_SPECKS](): typeof drawSpecks {
    return drawSpecks;
  }

  /** @internal */
  override drawMainlayer(gc: GraphicsContext): void {
    if (this.text === '') this.#paint(gc);
    else paintWithText(gc, this, () => this.#paint(gc));
  }

  #paint(gc: GraphicsContext): void {
    const inset = this.strokeScales ? this.inset : pixelInset(this, gc);
    const [width, height] = [insideOutline(this.width, inset), insideOutline(this.height, inset)];
    const pen = this.lineWidth * (this.strokeScales ? 1 : gc.penScale);
    this.#trace(gc, width, height);
    this.applyStyle(gc);
    gc.setLineJoin('round');
    if (inset === 0 || pen <= Math.min(width, height) || this[PEEK]('lineDash').length > 0) {
      gc.drawPath();
      return;
    }
    // The outline covers all of the inside. As a stroke, some rasterisers leave a hole in it.
    gc.fillPath();
    this.#trace(gc, width + pen, height + pen);
    gc.setFillColor(gc.getStrokeColor());
    gc.fillPath();
  }

  /** The path keeps the stretch and the pen does not, so the outline is even all round. */
  #trace(gc: GraphicsContext, width: number, height: number): void {
    gc.withState(() => {
      gc.translateCtm(this.x + this.width / 2, this.y + this.height / 2);
      gc.scaleCtm(width / 2, height / 2);
      gc.arc(0, 0, 1, 0, 2 * Math.PI);
      gc.closePath();
    });
  }

  /** @internal */
  override isIn(x: number, y: number): boolean {
    return Math.hypot((2 * (x - this.x)) / this.width - 1, (2 * (y - this.y)) / this.height - 1) <= 1;
  }
}
