import { html, type TemplateResult } from 'lit';
import { invertMatrix, transformPoint, type Point } from '../../kiva/index.js';

/** What is stacked inside the stage, from the bottom: the grid, the scene, and the selection's marks. */
export const stageLayers = (): TemplateResult => html`
  <svg aria-hidden="true"><path part="grid" /></svg>
  <canvas part="canvas" aria-hidden="true"></canvas>
  <svg aria-hidden="true">
    <path part="selection" />
    <path part="trace" />
    <path part="focus" />
    <path part="handles" />
    <path part="band" />
  </svg>
  <i class="corner"></i><i class="corner right"></i><i class="corner top"></i>
  <div class="probes" aria-hidden="true"></div>
`;

/** The rendered box that a canvas draws in. */
export class Stage {
  readonly canvas: HTMLCanvasElement;
  /** Holds invisible elements through which the browser tells of a new colour or font. */
  readonly probes: HTMLElement;
  readonly #style: CSSStyleDeclaration;
  readonly #corners: readonly Element[];

  constructor(readonly element: HTMLElement) {
    this.canvas = element.querySelector('canvas') as HTMLCanvasElement;
    this.probes = element.querySelector('.probes') as HTMLElement;
    this.#style = getComputedStyle(element);
    this.#corners = [...element.querySelectorAll('.corner')];
  }

  /** In CSS pixels, before any transform. It is 0 by 0 when not rendered. */
  get size(): Point {
    return [parseFloat(this.#style.width) || 0, parseFloat(this.#style.height) || 0];
  }

  get textColor(): string {
    return this.#style.color;
  }

  setPath(part: string, data: string): void {
    const path = this.element.querySelector(`[part=${part}]`);
    if (path?.getAttribute('d') !== data) path?.setAttribute('d', data);
  }

  /**
   * A point of the viewport, in CSS pixels from the bottom left of the stage. Where three of its corners
   * have come to be gives the joint effect of every ancestor's scrolling, zoom and 2D transform.
   */
  fromClient(clientX: number, clientY: number): Point | null {
    const [origin, right, top] = this.#corners.map((corner) => corner.getBoundingClientRect());
    const [width, height] = this.size;
    if (!origin || !right || !top || width * height === 0) return null;
    const unit = (to: DOMRect, length: number) =>
      [level((to.x - origin.x) / length, length), level((to.y - origin.y) / length, length)] as const;
    const matrix = invertMatrix([...unit(right, width), ...unit(top, height), origin.x, origin.y]);
    return matrix && transformPoint(matrix, [clientX, clientY]);
  }
}

/** Layout rounds to fractions of a pixel. With no transform, that must not make a drag of 30 into 29.999. */
function level(factor: number, length: number): number {
  return Math.abs(factor - Math.round(factor)) * length < 0.05 ? Math.round(factor) : factor;
}
