import { translationMatrix, type Point } from '../../kiva/index.js';
import { finish, type Work } from '../../traits/index.js';
import type { Component } from '../components/component.js';
import type { Container } from '../components/containers/container.js';
import type { EventOfSuffix, EventSuffix } from '../events/handlers.js';
import { covers, grown, isEmpty, NOWHERE, union, type Extent } from '../geometry/extent.js';
import { extentOut, pointIn, type Frame } from '../geometry/frame.js';
import type { EnableWindow } from '../window/enable-window.js';
import { drawChildren } from './draw-children.js';
import { FOLLOWS, NODE } from './keys.js';
import { INHERITED, LAYER_BITS, TURNED, type DrawLayer } from './layers.js';
import { layersOf, ownExtent, reachOf } from './measuring.js';
import { DRAWN, type Drawing, type Pace } from './pace.js';
import { passWithin, type Pass } from './pass.js';
import { HIT_TOLERANCE, isHit, pick } from './picking.js';
import { Router } from './router.js';
import { assignRuns, partsRun, type Run } from './runs.js';
import type { Contents, SceneNode } from './scene-node.js';
import { SpatialIndex } from './spatial-index.js';
import type { Watcher } from './watcher.js';
import { byOrder, ZOrder } from './z-order.js';

/** Up to this many children, their joint extent is measured anew. With more, it only grows. */
const FEW = 256;
/** This many children are sorted, or tested, in a few milliseconds. */
const STEP = 2 ** 13;

/** A container's children: in order, indexed by place, and with a record of which have changed. */
export class Children implements Contents {
  readonly node: SceneNode;
  layers = 0;
  /** It only grows, so that it still covers a child that has gone. */
  reach = 0;
  watcher: Watcher | null = null;
  readonly #order = new ZOrder<SceneNode>();
  readonly #index = new SpatialIndex<SceneNode>();
  readonly #router: Router;
  #pending: SceneNode[] = [];
  #awaitingLayout = new Set<SceneNode>();
  /** Covers every child, in their own frame. */
  #extent = NOWHERE;
  #runs: readonly Run[] = [];
  #areRunsStale = false;

  constructor(readonly container: Container) {
    this.node = container[NODE];
    this.#router = new Router(this.node, (point, scale) => this.at(point, scale));
  }

  /** Bottom first. */
  get nodes(): readonly SceneNode[] {
    return this.#order.items;
  }

  get frame(): Frame {
    return translationMatrix(this.container.x, this.container.y);
  }

  get extent(): Extent {
    return extentOut(this.frame, this.#extent);
  }

  extentOf(node: SceneNode): Extent {
    return this.#index.extentOf(node);
  }

  indexOf(node: SceneNode): number {
    return node.parent === this ? this.#order.indexOf(node) : -1;
  }

  insert(index: number, nodes: readonly SceneNode[]): void {
    this.#order.insert(index, nodes);
    this.#areRunsStale = true;
    for (const node of nodes) {
      node.adoptFields();
      node.setYDown(this.node.isYDown);
      node.parent = this;
      this.#index.add(node);
      this.childChanged(node, true);
      if (node.takesLayout) this.awaitLayout(node);
      (node.component as { [FOLLOWS]?(): void })[FOLLOWS]?.();
    }
  }

  remove(nodes: readonly SceneNode[]): void {
    this.#order.remove(nodes);
    this.#areRunsStale = true;
    this.node.changed(false);
    for (const node of nodes) {
      this.damage(this.#index.extentOf(node));
      this.#index.remove(node);
      this.#awaitingLayout.delete(node);
      this.#router.forget(node);
      node.parent = node.pending = node.run = null;
      this.watcher?.changed(node);
    }
  }

  reorder(node: SceneNode, index: number): void {
    this.#order.remove([node]);
    this.#order.insert(index, [node]);
    this.#areRunsStale = true;
    this.childChanged(node, true);
  }

  childChanged(node: SceneNode, whole: boolean): void {
    if (whole) this.watcher?.changed(node);
    const isFirst = node.pending === null && this.#pending.push(node) === 1;
    if (node.pending !== 'whole') node.pending = whole ? 'whole' : 'inside';
    if (isFirst) this.node.changed(false);
  }

  /** @param extent In the children's frame. */
  damage(extent: Extent, child?: SceneNode): void {
    if (!isEmpty(extent)) this.node.damage(extentOut(this.frame, extent), child);
  }

  /** Routes the connectors. Their watcher may hand over to another, if this container has come or gone. */
  settle(): void {
    const { watcher } = this;
    watcher?.settle();
    if (this.watcher !== watcher) this.settle();
  }

  refresh(): void {
    this.settle();
    if (this.#pending.length === 0 && !this.#areRunsStale) return;
    const pending = this.#pending;
    this.#pending = [];
    // When most children change, as on loading, one damaged area saves sending up each of theirs.
    const isWholesale = pending.length > FEW && pending.length > this.nodes.length / 2;
    for (const node of pending) if (node.parent === this && node.pending) this.#measure(node, !isWholesale);
    if (isWholesale) this.damage(this.#extent);
    if (this.nodes.length <= FEW) {
      this.#extent = this.nodes.reduce((extent, node) => union(extent, this.#index.extentOf(node)), NOWHERE);
      this.layers = this.nodes.reduce((layers, node) => layers | node.layers, 0) & INHERITED;
    }
    if (this.#areRunsStale || isWholesale) this.#regroup();
    this.#index.prepare();
  }

  *refreshInSteps(): Work {
    yield* this.watcher?.settleInSteps() ?? [];
    this.settle();
    for (let node, count = 1; (node = this.#pending.pop()); count++) {
      if (node.contents?.refreshInSteps) yield* node.contents.refreshInSteps();
      if (node.parent === this && node.pending) this.#measure(node, false);
      if (count % FEW === 0) yield;
    }
    while (this.#index.prepare(1)) yield;
    this.#areRunsStale = true;
    this.refresh();
  }

  #regroup(): void {
    let count = 0;
    const damage = (node: SceneNode) => {
      if (++count <= FEW) this.damage(this.#index.extentOf(node), node);
    };
    this.#runs = assignRuns(this.nodes, this.#runs, (node) => this.#index.areaOf(node), damage);
    this.#areRunsStale = false;
    if (count > FEW) this.damage(this.#extent);
  }

  #measure(node: SceneNode, reportsDamage: boolean): void {
    const isDamaged = reportsDamage && node.pending === 'whole';
    node.pending = null;
    node.contents?.refresh();
    const didPart = partsRun(node.layers);
    node.layers = layersOf(node);
    this.#areRunsStale ||= didPart !== partsRun(node.layers);
    const extent = node.layers & TURNED ? extentOut(node.turn, ownExtent(node)) : ownExtent(node);
    if (isDamaged) {
      this.damage(this.#index.extentOf(node), node);
      this.damage(extent, node);
    }
    this.#index.move(node, extent);
    if (!covers(this.#extent, extent)) this.#extent = union(this.#extent, extent);
    this.layers |= node.layers & INHERITED;
    this.reach = Math.max(this.reach, reachOf(node));
  }

  /** The children that may reach into any of `areas`, bottom first. */
  overlapping(areas: readonly Extent[]): readonly SceneNode[] {
    return this.#searched(areas) ?? finish(this.#walked(areas, null));
  }

  /** With `null` there are so many that one walk in order is quicker than sorting them. */
  #searched(areas: readonly Extent[]): readonly SceneNode[] | null {
    this.refresh();
    const { nodes } = this;
    if (areas.some((area) => covers(area, this.#extent))) return nodes;
    return this.#index.searchAll(areas, Math.min(nodes.length / 8, STEP) + FEW)?.sort(byOrder) ?? null;
  }

  *#walked(areas: readonly Extent[], pace: Pace | null): Work<SceneNode[]> {
    if (pace?.step(0)) yield;
    const [nodes, found] = [pace ? this.nodes.slice() : this.nodes, [] as SceneNode[]];
    const near = areas.length > 4 ? [areas.reduce(union)] : areas;
    for (let start = 0; start < nodes.length; start += STEP) {
      if (pace?.step(0)) yield;
      this.#index.pick(nodes.slice(start, start + STEP), near, found);
    }
    return found;
  }

  /** The children at a point in their own frame, topmost first. */
  at(point: Point, scale: number): SceneNode[] {
    return this.#near(point, scale).filter((node) => isHit(node, point, scale));
  }

  pick(outerPoint: Point, scale: number): Component | null {
    const point = pointIn(this.frame, outerPoint);
    for (const node of this.#near(point, scale)) {
      const found = pick(node, point, scale);
      if (found) return found;
    }
    return null;
  }

  #near(point: Point, scale: number): SceneNode[] {
    this.refresh();
    return this.overlapping([grown([...point, ...point], (HIT_TOLERANCE + this.reach) / scale)]).toReversed();
  }

  draw(layer: DrawLayer, outer: Pass): Drawing {
    if (!(this.layers & LAYER_BITS[layer])) return DRAWN;
    return passWithin(outer, this.frame, (pass) => this.#drawWithin(layer, pass));
  }

  *#drawWithin(layer: DrawLayer, pass: Pass): Drawing {
    const { areas, pace } = pass;
    const found = areas ? (this.#searched(areas) ?? (yield* this.#walked(areas, pace))) : this.nodes;
    // Children may come and go during a pause.
    yield* drawChildren(this, pace && found === this.nodes ? found.slice() : found, layer, pass);
  }

  dispatch<Suffix extends EventSuffix>(event: EventOfSuffix[Suffix], suffix: Suffix): void {
    event.within(this.frame, () => this.#router.route(event, suffix));
  }

  followAxis(): void {
    for (const node of this.nodes) node.setYDown(this.node.isYDown);
  }

  get awaitsLayout(): boolean {
    return this.#awaitingLayout.size > 0;
  }

  awaitLayout(node: SceneNode): void {
    this.#awaitingLayout.add(node);
  }

  /** One child's failure does not keep the others from their layout. The first is thrown at the end. */
  layOut(force: boolean): void {
    const due = force ? this.nodes.filter((node) => node.takesLayout) : [...this.#awaitingLayout];
    const errors: unknown[] = [];
    for (const node of due) {
      this.#awaitingLayout.delete(node);
      try {
        node.component.doLayout(null, force);
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }

  cleanup(window: EnableWindow): void {
    for (const { component } of this.nodes) component.cleanup(window);
  }
}
