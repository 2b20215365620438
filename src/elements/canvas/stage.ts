import { invertMatrix, type AffineMatrix, type Point } from '../../kiva/index.js';
import { boxOf } from '../shared/boxes.js';
import { create, setAttribute } from '../shared/dom.js';
import { homeDocument, styleOf } from '../shared/place.js';

const SVG = 'http://www.w3.org/2000/svg';

/** The box that a canvas draws in. From the bottom, it holds the grid, the scene, and the selection's marks. */
export class Stage {
  readonly element = create('div', 'stage', { part: 'stage', role: 'application' });
  readonly canvas = create('canvas', 'raster', { part: 'canvas', 'aria-hidden': 'true' });
  /** Holds invisible elements through which the browser tells of a new colour or font. */
  readonly probes = create('div', 'probes', { 'aria-hidden': 'true' });
  /** For screen readers: the named components, and the latest change. */
  readonly list = create('div', 'spoken', { role: 'listbox' });
  readonly status = create('div', 'spoken', { role: 'status', 'aria-live': 'polite' });
  readonly alert = create('p', 'error', { part: 'error', role: 'alert' });
  readonly #corners = ['corner', 'corner right', 'corner top'].map((name) => create('i', name));
  readonly #paths = new Map<string, Element>();

  constructor(root: ParentNode) {
    const marks = this.#layerOf(
      ...'selection trace focus guides sketch rotate-handle handles gaps points ports current band'.split(' '),
    );
    this.element.append(this.#layerOf('grid'), this.canvas, marks, ...this.#corners, this.probes);
    root.append(this.element, this.status);
  }

  /** In CSS pixels, before any transform. It is 0 by 0 when not rendered. */
  get size(): Point {
    const { width, height } = styleOf(this.element);
    return [parseFloat(width) || 0, parseFloat(height) || 0];
  }

  get textColor(): string {
    return styleOf(this.element).color;
  }

  setPath(part: string, data: string): void {
    const path = this.#paths.get(part);
    if (path) setAttribute(path, 'd', data);
  }

  /**
   * From CSS pixels, counted from the stage's bottom left or top left, to the viewport. Where three of its corners
   * have come to be gives the joint effect of every ancestor's scrolling, zoom and 2D transform.
   */
  toClient(isYDown: boolean): AffineMatrix | null {
    const [origin, right, top] = this.#corners.map(boxOf);
    const [width, height] = this.size;
    if (!origin || !right || !top || width * height === 0) return null;
    const unit = (to: DOMRect, length: number) =>
      [level((to.x - origin.x) / length, length), level((to.y - origin.y) / length, length)] as const;
    const [dx, dy] = unit(top, height);
    const down = isYDown ? ([0 - dx, 0 - dy, top.x, top.y] as const) : ([dx, dy, origin.x, origin.y] as const);
    const matrix = [...unit(right, width), ...down] as const;
    return invertMatrix(matrix) && matrix;
  }

  #layerOf(...parts: string[]): Element {
    const layer = homeDocument().createElementNS(SVG, 'svg');
    layer.ariaHidden = 'true';
    for (const part of parts) {
      const path = layer.appendChild(homeDocument().createElementNS(SVG, 'path'));
      setAttribute(path, 'part', part);
      this.#paths.set(part, path);
    }
    return layer;
  }
}

/** Layout rounds to fractions of a pixel. With no transform, that must not make a drag of 30 into 29.999. */
function level(factor: number, length: number): number {
  return Math.abs(factor - Math.round(factor)) * length < 0.05 ? Math.round(factor) : factor;
}
