import type { GraphicsContext } from '../../../kiva/index.js';
import { numberTrait } from '../../../traits/index.js';
import { extentOf } from '../../geometry/extent.js';
import type { Caption } from '../../scene/captions.js';
import { CAPTION, DRAW_SPECKS, IS_PLAIN, PAINTS_ONCE, PEEK, SPECK_BITS } from '../../scene/keys.js';
import { IS_SPECK } from '../../scene/layers.js';
import { captionIn, paintWithText, TextShape } from './shape-text.js';
import { hasOneInk, insideOutline, pixelInset } from './shape.js';
import { drawSpecks } from './draw-specks.js';

const Base = TextShape.with({
  /** It is at most half of the shorter side. */
  cornerRadius: numberTrait(0, { minimum: 0 }),
});

/** A subclass's own field of that name rounds nothing. */
const radiusOf = (box: Box) =>
  box.cornerRadius > 0 ? Math.min(box[PEEK]('cornerRadius'), box.width / 2, box.height / 2) : 0;

/** A rectangle. Its outline lies inside its bounds, as a CSS border does. */
export class Box extends Base {
  static override readonly className: string = 'Box';

  /** @internal */
  get [PAINTS_ONCE](): boolean {
    return this.constructor === Box && hasOneInk(this) && this.text === '';
  }

  /** @internal */
  get [CAPTION](): Caption | null {
    return captionIn(this, extentOf(this.rect));
  }

  /** @internal */
  get [SPECK_BITS](): number {
    return this.text === '' && this.cornerRadius === 0 && this[IS_PLAIN](Box.prototype) ? IS_SPECK : 0;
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

  override isIn(x: number, y: number, scale?: number): boolean {
    const radius = radiusOf(this);
    const past = (at: number, low: number, high: number) => Math.max(0, low + radius - at, at - high + radius);
    const isCutOff = radius > 0 && Math.hypot(past(x, this.x, this.x2), past(y, this.y, this.y2)) > radius;
    return !isCutOff && super.isIn(x, y, scale);
  }

  #paint(gc: GraphicsContext): void {
    const inset = this.strokeScales ? this.inset : pixelInset(this, gc);
    const [x, y, width, height] = [
      this.x + inset,
      this.y + inset,
      insideOutline(this.width, inset),
      insideOutline(this.height, inset),
    ];
    const radius = radiusOf(this) - inset;
    this.applyStyle(gc);
    if (radius <= 0) {
      gc.drawRect([x, y, width, height]);
      return;
    }
    const quarter = Math.PI / 2;
    gc.arc(x + width - radius, y + height - radius, radius, 0, quarter);
    gc.arc(x + radius, y + height - radius, radius, quarter, 2 * quarter);
    gc.arc(x + radius, y + radius, radius, 2 * quarter, 3 * quarter);
    gc.arc(x + width - radius, y + radius, radius, 3 * quarter, 4 * quarter);
    gc.closePath();
    gc.drawPath();
  }
}
