import { scaleOf, translationMatrix, type Point } from '../../kiva/index.js';
import type { Component } from '../components/component.js';
import type { Viewport } from '../components/containers/viewport.js';
import type { EventOfSuffix, EventSuffix } from '../events/handlers.js';
import {
  covers,
  extentOf,
  grown,
  intersection,
  isEmpty,
  NOWHERE,
  pressedInto,
  type Extent,
} from '../geometry/extent.js';
import { extentIn, extentOut, flipOver, nested, pointIn, type Frame } from '../geometry/frame.js';
import type { EnableWindow } from '../window/enable-window.js';
import { drawAlone } from './drawing.js';
import { NODE } from './keys.js';
import { HAS_NAME, HAS_UNEXPORTED, LAYER_BITS, type DrawLayer } from './layers.js';
import { reachOf } from './measuring.js';
import { DRAWN, type Drawing } from './pace.js';
import { inState, passOver, passWithin, type Pass } from './pass.js';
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
  readonly layers = LAYER_BITS.mainlayer | HAS_NAME | HAS_UNEXPORTED;
  shown: SceneNode | null = null;
  readonly #router: Router;

  constructor(private readonly viewport: Viewport) {
    this.node = viewport[NODE];
    this.#router = new Router(this.node, (point) => this.at(point));
  }

  /**
   * How the units of the view lie in the viewport's own frame. They start at the corner that `viewPosition` is
   * at, which is that of the scene shown: it may have another y axis than the scene around it.
   */
  get viewFrame(): Frame {
    const { x, y, height } = this.viewport;
    const isMirrored = this.shown !== null && this.shown.isYDown !== this.node.isYDown;
    return nested(translationMatrix(x, y), isMirrored ? flipOver(height) : null);
  }

  get frame(): Frame {
    return nested(this.viewFrame, this.#sceneInView);
  }

  get #sceneInView(): Frame {
    const { zoom, viewPosition } = this.viewport;
    return [zoom, 0, 0, zoom, -viewPosition[0] * zoom, -viewPosition[1] * zoom];
  }

  get reach(): number {
    return this.shown ? reachOf(this.shown) : 0;
  }

  get nodes(): readonly SceneNode[] {
    return this.shown ? [this.shown] : [];
  }

  show(node: SceneNode | null): void {
    if (this.shown) this.#router.forget(this.shown);
    this.shown?.removeViewer(this);
    this.shown = node;
    node?.addViewer(this);
    if (this.node.isYDown) this.followAxis();
    this.node.changed();
    this.node.invalidateLayout();
    this.node.restructured();
  }

  /** A component that has a container, or a window, takes its axis from there. */
  followAxis(): void {
    const { shown } = this;
    if (shown && !shown.parent && !shown.viewers.some(({ window }) => window)) shown.setYDown(this.node.isYDown);
  }

  changed(whole: boolean): void {
    this.node.changed(whole);
  }

  damage(extent: Extent): void {
    // A hairline just outside the opening can still show inside it, and a line of constant width from any distance.
    const [area, near] = [extentOut(this.frame, extent), grown(this.opening, 1)];
    const seen = this.reach > 0 ? pressedInto(area, near) : intersection(area, near);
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

  draw(layer: DrawLayer, pass: Pass): Drawing {
    const [{ shown, opening }, { gc, areas }] = [this, pass];
    if (layer !== 'mainlayer' || !shown) return DRAWN;
    const near = grown(opening, 1 + this.reach / (scaleOf(gc.getCtm()) || 1));
    const seen = (areas ?? [near]).map((area) => intersection(area, near)).filter((area) => !isEmpty(area));
    if (seen.length === 0) return DRAWN;
    return inState(gc, () => {
      gc.clipToRect(...this.viewport.rect);
      if (shown.isYDown !== this.node.isYDown) gc.setYDown(shown.isYDown);
      return passWithin(passOver(pass, seen), this.frame, (inner) => drawAlone(shown, inner));
    });
  }

  dispatch<Suffix extends EventSuffix>(event: EventOfSuffix[Suffix], suffix: Suffix): void {
    event.within(this.frame, () => this.#router.route(event, suffix));
  }

  pick(outerPoint: Point, outerScale: number): Component | null {
    const { frame, shown } = this;
    const [point, scale] = [pointIn(frame, outerPoint), outerScale * scaleOf(frame)];
    return shown && this.at(point).length > 0 ? pick(shown, point, scale) : null;
  }

  cleanup(window: EnableWindow): void {
    this.shown?.component.cleanup(window);
  }

  reveal(extent: Extent): void {
    reveal(this.viewport, extentOut(this.#sceneInView, extent), 0);
  }

  get opening(): Extent {
    return extentOf(this.viewport.rect);
  }

  /** Like a window, a viewport gives its component every event that falls within it. */
  at(point: Point): readonly SceneNode[] {
    return covers(this.opening, extentOut(this.frame, [...point, ...point])) ? this.nodes : [];
  }
}
