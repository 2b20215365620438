import type { GraphicsContext, LineMetrics, Point } from '../../../kiva/index.js';
import {
  booleanTrait,
  colorTrait,
  enumTrait,
  fontTrait,
  nullable,
  stringTrait,
  type Color,
  type ColorLike,
  type Font,
  type FontLike,
  type OptionsOf,
  type TraitChange,
} from '../../../traits/index.js';
import { extentOf, NOWHERE, union, type Extent } from '../../geometry/extent.js';
import { extentOut } from '../../geometry/frame.js';
import { isTextCovered, layOutText, type Caption } from '../../scene/captions.js';
import { CAPTION, INK, LATE_TRAITS, NATURAL_SIZE, NODE, OVERHANG } from '../../scene/keys.js';
import { Primitive } from './shape.js';

const Base = Primitive.with({
  /** It may have several lines. */
  text: stringTrait(),
  font: fontTrait(),
  /** Whether an `editable` canvas lets a person edit the text. With `null`, it does unless this is a button or a dial. */
  textEditable: nullable(booleanTrait()),
  /** The colour of the text. With `null`, that of the canvas, which is black in an export. */
  fill: nullable(colorTrait()),
  /** Where the text lies in bounds that it does not fill. */
  hAlign: enumTrait(['left', 'center', 'right']),
  vAlign: enumTrait(['bottom', 'center', 'top'], 'center'),
  /** Whether lines break to fit a width that has been given. */
  wrap: booleanTrait(),
  /** The directions in which the bounds follow the text. Giving a width or a height ends it for that one. */
  autoSize: enumTrait(['hv', 'h', 'v', '']),
});

export interface Label {
  get font(): Font;
  set font(value: FontLike);
  get fill(): Color | null;
  set fill(value: ColorLike | null);
}

const LEAN = { left: 0, bottom: 0, center: 0.5, right: 1, top: 1 };

const directions = (across: boolean, up: boolean) => (across ? (up ? 'hv' : 'h') : up ? 'v' : '');

/** Text. Its bounds fit the text, and go on doing so when a web font arrives. */
export class Label extends Base {
  static override readonly className: string = 'Label';

  #lines: readonly { readonly text: string; readonly metrics: LineMetrics }[] = [];
  #size: Point = [0, 0];
  #isFitting = false;
  /** The lengths that fitted until they were assigned. Undoing that brings them back, and fitting with them. */
  #fitted: { width?: unknown; height?: unknown } | null = null;

  constructor(options?: OptionsOf<typeof Base>) {
    super(options);
    this.assignQuietly(() => {
      this.autoSize =
        options?.autoSize ??
        directions(this.width === 0 && this.autoSize.includes('h'), this.height === 0 && this.autoSize.includes('v'));
      this.#measure();
    });
  }

  /** The size of the text, with the padding. */
  override getPreferredSize(): Point {
    const [width, height] = this.#size;
    return this.fixedPreferredSize ?? [width + this.hpadding, height + this.vpadding];
  }

  /** @internal */
  get [NATURAL_SIZE](): Point {
    return this.getPreferredSize();
  }

  /** @internal */
  override get [LATE_TRAITS](): readonly string[] {
    return ['opacity', 'wrap'];
  }

  /** @internal */
  get [CAPTION](): Caption {
    const [text, font, color, box] = [this.text, this.peek('font'), this.peek('fill'), extentOf(this.rect)];
    return { text, font, color, box, lean: [LEAN[this.hAlign], 1 - LEAN[this.vAlign]], wraps: this.#wraps };
  }

  get #wraps(): boolean {
    return this.peek('wrap') && !this.autoSize.includes('h');
  }

  /** A window forces a layout when fonts change. */
  override performLayout(): void {
    this.#measure();
  }

  /** @internal */
  override drawMainlayer(gc: GraphicsContext): void {
    if (isTextCovered(this)) return;
    const fill = this.peek('fill');
    if (fill) gc.setFillColor(fill);
    gc.setFont(this.peek('font'));
    gc.setTextAlign(this.hAlign);
    const [x, isYDown] = [this.x + this.width * LEAN[this.hAlign], gc.getYAxis() === 'down'];
    for (const [index, { text, metrics }] of this.#lines.entries())
      gc.showTextAtPoint(text, x, this.#baseline(index, metrics, isYDown));
    // A subclass may go on to draw text of its own.
    gc.setTextAlign('left');
  }

  /** @internal */
  get [INK](): Extent {
    const { isYDown } = this[NODE];
    return this.#lines.reduce((all, { metrics }, index) => {
      const x = this.x + (this.width - metrics.width) * LEAN[this.hAlign];
      const frame = [1, 0, 0, isYDown ? -1 : 1, x, this.#baseline(index, metrics, isYDown)] as const;
      return metrics.ink[2] > 0 ? union(all, extentOut(frame, extentOf(metrics.ink))) : all;
    }, NOWHERE);
  }

  /**
   * Text is not clipped to the bounds, and glyphs may reach outside their line.
   * @internal
   */
  get [OVERHANG](): number {
    const reach = ({ ink: [x, y, width, height], ...line }: LineMetrics) =>
      Math.max(-x, x + width - line.width, -y - line.descent, y + height - line.ascent);
    const ink = this.#lines.reduce((most, { metrics }) => Math.max(most, reach(metrics)), 0);
    return Math.max(0, this.#size[0] - this.width, this.#size[1] - this.height) + ink + this.peek('font').size / 8;
  }

  protected override traitChanged(name: string, change: TraitChange): void {
    super.traitChanged(name, change);
    if (this.#isFitting) return;
    if (name === 'autoSize') this.#fitted = null;
    if (name === 'width' || name === 'height') this.#assigned(name, change);
    else if (['text', 'font', 'autoSize', 'wrap'].includes(name)) this.#measure();
    if (name === 'width' && this.wrap) this.#measure();
  }

  #baseline(line: number, { ascent }: LineMetrics, isYDown: boolean): number {
    const [, height] = this.#size;
    const depth = (this.height - height) * (1 - LEAN[this.vAlign]) + (line * height) / this.#lines.length + ascent;
    return isYDown ? this.y + depth : this.y2 - depth;
  }

  #assigned(name: 'width' | 'height', change: TraitChange): void {
    const fits = { width: this.autoSize.includes('h'), height: this.autoSize.includes('v') };
    if (fits[name]) (this.#fitted ??= {})[name] = change.old;
    fits[name] = change.new === this.#fitted?.[name];
    this.#fitting(() => (this.autoSize = directions(fits.width, fits.height)));
  }

  #measure(): void {
    const { lines, size } = layOutText(this.text, this.peek('font'), this.#wraps ? this.width : Infinity);
    const [width, height] = size;
    const isResized = width !== this.#size[0] || height !== this.#size[1];
    [this.#lines, this.#size] = [lines, [width, height]];
    this.#fitting(() => {
      if (this.autoSize.includes('h')) this.width = width;
      if (this.autoSize.includes('v')) this.height = height;
    });
    if (isResized) this[NODE].requestLayout();
  }

  #fitting(change: () => void): void {
    this.#isFitting = true;
    try {
      this.batch(change);
    } finally {
      this.#isFitting = false;
    }
  }
}
