import { CompiledPath, pathFromData, type GraphicsContext } from '../../../kiva/index.js';
import { checkTrait, enumTrait, stringTrait, type OptionsOf, type Trait } from '../../../traits/index.js';
import { NODE, OVERHANG } from '../../scene/keys.js';
import { HIT_TOLERANCE } from '../../scene/picking.js';
import { Shape } from './shape.js';

const PATH_DATA: Trait<string> = {
  ...stringTrait(),
  accepts: 'SVG path data',
  coerce(value) {
    if (typeof value !== 'string') return undefined;
    pathFromData(value);
    return value;
  },
};

const Base = Shape.with({
  /** The path as it was given. It is stretched from its own bounding box to the shape's bounds. */
  pathData: PATH_DATA,
  fillRule: enumTrait(['nonzero', 'evenodd']),
});

function fitted(owner: object, d: string) {
  const [x, y, width, height] = pathFromData(checkTrait(owner, 'd', PATH_DATA, d)).getBounds() ?? [];
  return x === undefined ? { pathData: d } : { pathData: d, x, y, width, height };
}

/** A shape from SVG path data. It is the same way up as in SVG, whichever way y grows. */
export class PathShape extends Base {
  static override readonly className: string = 'Path';

  #parsed = { data: '', path: new CompiledPath() };

  /** `d` sets the bounds to fit. Any of `x`, `y`, `width` and `height` that is also given then applies. */
  constructor({ d, ...options }: OptionsOf<typeof Base> & { readonly d?: string } = {}) {
    const given = Object.entries(options).filter(([, value]) => (value as unknown) !== undefined);
    super(d === undefined ? options : { ...fitted(new.target.prototype, d), ...Object.fromEntries(given) });
  }

  /** The path data. Assigning it sets the bounds to fit. */
  get d(): string {
    return this.pathData;
  }

  set d(value: string) {
    this.batch(() => Object.assign(this, fitted(this, value)));
  }

  /** @internal */
  override get [OVERHANG](): number {
    return this.lineWidth / 2;
  }

  /** @internal */
  override drawMainlayer(gc: GraphicsContext): void {
    this.applyRoundStyle(gc);
    gc.addPath(this.#placed());
    gc.drawPath(this.fillRule === 'evenodd' ? 'eof-fill-stroke' : 'fill-stroke');
  }

  /** A path that is neither filled nor closed is hit only along its length. */
  override isIn(x: number, y: number, scale = 1): boolean {
    const path = this.#placed();
    const hasInside = this.peek('fill').alpha > 0 || /z/i.test(this.pathData);
    const width = Math.max(this.lineWidth / (this.strokeScales ? 1 : scale), (2 * HIT_TOLERANCE) / scale);
    return (hasInside && path.isPointInPath(x, y, this.fillRule)) || path.isPointOnStroke(x, y, width);
  }

  #placed(): CompiledPath {
    if (this.#parsed.data !== this.pathData) this.#parsed = { data: this.pathData, path: pathFromData(this.pathData) };
    const { path } = this.#parsed;
    const [left, top, width, height] = path.getBounds() ?? [0, 0, 0, 0];
    const across = width > 0 ? this.width / width : 1;
    const down = (height > 0 ? this.height / height : 1) * (this[NODE].isYDown ? 1 : -1);
    const x = this.x + this.width / 2 - (left + width / 2) * across;
    const y = this.y + this.height / 2 - (top + height / 2) * down;
    return path.transformed([across, 0, 0, down, x, y]);
  }
}
