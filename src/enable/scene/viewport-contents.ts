import type { Point } from '../../kiva/index.js';
import type { Component } from '../components/component.js';
import type { Viewport } from '../components/containers/viewport.js';
import type { EventOfSuffix, EventSuffix } from '../events/handlers.js';
import { covers, extentOf, grown, intersection, isEmpty, NOWHERE, type Extent } from '../geometry/extent.js';
import { extentIn, extentOut, pointIn, type Frame } from '../geometry/frame.js';
import type { EnableWindow } from '../window/enable-window.js';
import { drawAlone, passOver, passWithin, type Pass } from './drawing.js';
import { NODE } from './keys.js';
import { HAS_NAME, LAYER_BITS, type DrawLayer } from './layers.js';
import { pick } from './picking.js';
import { Router } from './router.js';
import type { Contents, SceneNode, Viewer } from './scene-node.js';
import { reveal } from './view.js';

/** Joins a viewport to the component that it shows: it is the contents of one and a viewer of the other. */
export class ViewportContents implements Contents, Viewer {
  readonly node: SceneNode;
  readonly window = null;
  /** The viewport clips it. */
  readonly extent = NOWHERE;
  readonly layers = LAYER_BITS.mainlayer | HAS_NAME;
  shown: SceneNode | null = null;
  readonly #router: Router;

  constructor(private readonly viewport: Viewport) {
    this.node = viewport[NODE];
    this.#router = new Router(this.node, (point) => this.at(point));
  }

  get frame(): Frame {
    const { x, y, zoom, viewPosition } = this.viewport;
    return { scale: zoom, x: x - viewPosition[0] * zoom, y: y - viewPosition[1] * zoom };
  }

  get nodes(): readonly SceneNode[] {
    return this.shown ? [this.shown] : [];
  }

  show(node: SceneNode | null): void {
    if (this.shown) this.#router.forget(this.shown);
    this.shown?.removeViewer(this);
    this.shown = node;
    node?.addViewer(this);
    this.node.changed();
    this.node.invalidateLayout();
    this.node.restructured();
  }

  changed(whole: boolean): void {
    this.node.changed(whole);
  }

  damage(extent: Extent): void {
    // A hairline just outside the opening can still show inside it.
    const seen = intersection(extentOut(this.frame, extent), grown(this.opening, 1));
    if (!isEmpty(seen)) this.node.damage(seen);
  }

  overlapping(areas: readonly Extent[]): readonly SceneNode[] {
    const opening = extentIn(this.frame, this.opening);
    return areas.some((area) => !isEmpty(intersection(area, opening))) ? this.nodes : [];
  }

  refresh(): void {
    this.shown?.contents?.refresh();
  }

  layOut(force: boolean): void {
    this.shown?.component.doLayout(null, force);
  }

  draw(layer: DrawLayer, { gc, areas, mode }: Pass): void {
    const { shown } = this;
    const opening = this.opening;
    const seen = (areas ?? [opening])
      .map((area) => intersection(area, grown(opening, 1)))
      .filter((area) => !isEmpty(area));
    if (layer !== 'mainlayer' || !shown || seen.length === 0) return;
    gc.withState(() => {
      gc.clipToRect(...this.viewport.rect);
      passWithin(passOver(gc, seen, mode), this.frame, (pass) => drawAlone(shown, pass));
    });
  }

  dispatch<Suffix extends EventSuffix>(event: EventOfSuffix[Suffix], suffix: Suffix): void {
    event.within(this.frame, () => this.#router.route(event, suffix));
  }

  pick(outerPoint: Point, outerScale: number): Component | null {
    const { frame, shown } = this;
    const [point, scale] = [pointIn(frame, outerPoint), outerScale * frame.scale];
    return shown && this.at(point).length > 0 ? pick(shown, point, scale) : null;
  }

  cleanup(window: EnableWindow): void {
    this.shown?.component.cleanup(window);
  }

  reveal(extent: Extent): void {
    const { frame, viewport } = this;
    reveal(viewport, extentOut({ ...frame, x: frame.x - viewport.x, y: frame.y - viewport.y }, extent), 0);
  }

  get opening(): Extent {
    return extentOf(this.viewport.rect);
  }

  /** Like a window, a viewport gives its component every event that falls within it. */
  at(point: Point): readonly SceneNode[] {
    return covers(this.opening, extentOut(this.frame, [...point, ...point])) ? this.nodes : [];
  }
}
