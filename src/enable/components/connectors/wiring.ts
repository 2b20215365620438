/**
 * Keeps the connectors of one scene routed. Containers tell it which of their children have changed, and it catches
 * up before anything is measured or a route is read. It routes again only the connectors that end on what changed, or
 * that have looked for obstacles there. No route is stored, so undo need know nothing of them.
 */

import type { Point } from '../../../kiva/index.js';
import { finish, type Work } from '../../../traits/index.js';
import type { Extent } from '../../geometry/extent.js';
import { pointIn, pointOut } from '../../geometry/frame.js';
import { minus, plus } from '../../geometry/vectors.js';
import { Children } from '../../scene/children.js';
import { byDrawingOrder, frameAround, isHeldBy, isShown, outermost } from '../../scene/frames.js';
import { FOLLOWS, NODE, PLACE } from '../../scene/keys.js';
import type { SceneNode } from '../../scene/scene-node.js';
import type { Rider, Watcher } from '../../scene/watcher.js';
import type { Component } from '../component.js';
import type { Connector } from './connector.js';
import { isConnector } from './is-connector.js';
import { Looks, Obstacles } from './obstacles.js';
import { fixedPlan, NO_ROUTE, planFor, type Route } from './plan.js';
import { Tracks } from './tracks.js';

/** An observer of a route may move shapes. Past this many rounds of that, the rest waits for the next. */
const MOST_ROUNDS = 4;

/** The wiring of the scene that a node is in, or `null` if that is no container. */
export function wiringOf(node: SceneNode): Wiring | null {
  const { contents } = outermost(node);
  if (!(contents instanceof Children)) return null;
  const own = () =>
    contents.watcher instanceof Wiring && contents.watcher.root === contents ? contents.watcher : null;
  // The scene that it was taken out of lets go of it first.
  if (!own()) contents.watcher?.settle();
  return own() ?? new Wiring(contents);
}

/** The route that a connector with no container would take in the scene of its start. */
export function routeAlone(connector: Connector, wiring: Wiring | null): Route {
  const { from, to } = connector;
  if (!from || !to) return NO_ROUTE;
  wiring?.settle();
  const plan = planFor(connector, from, to, { lane: 0, obstaclesIn: (area) => wiring?.obstacles.within(area) ?? [] });
  return plan.finish(plan.corners);
}

export class Wiring implements Watcher {
  readonly obstacles = new Obstacles();
  readonly #tracks = new Tracks();
  /** Where connectors looked while they found their way, and while they gave way to one another, which is cheaper. */
  readonly #routingLooks = new Looks();
  readonly #spacingLooks = new Looks();
  readonly #changed = new Set<SceneNode>();
  readonly #due = new Set<Component>();
  /** The ends that each connector is filed under. */
  readonly #ends = new Map<Connector, readonly Component[]>();
  readonly #byEnd = new Map<Component, Set<Connector>>();
  #isBusy = false;
  #placing: SceneNode | null = null;

  constructor(readonly root: Children) {
    root.watcher = this;
    for (const node of root.nodes) this.#changed.add(node);
  }

  changed(node: SceneNode): void {
    if (node !== this.#placing) this.#changed.add(node);
  }

  settle(): void {
    if (this.#changed.size > 0 || this.root.node.parent) finish(this.settleInSteps());
  }

  *settleInSteps(): Work {
    if (this.#isBusy) return;
    this.#isBusy = true;
    try {
      if (this.root.node.parent) wiringOf(this.root.node)?.settle();
      else for (let round = 0; round < MOST_ROUNDS && this.#changed.size > 0; round++) yield* this.#catchUp();
    } finally {
      [this.#isBusy, this.#placing] = [false, null];
    }
  }

  attachedTo(components: readonly Component[]): Connector[] {
    const all = new Set(components.flatMap(withDescendants));
    const attached = new Set<Connector>();
    // A connector may end on another.
    for (const component of all) {
      for (const connector of this.#byEnd.get(component) ?? []) {
        if (!all.has(connector)) attached.add(connector);
        all.add(connector);
      }
    }
    return [...attached];
  }

  ridersOf(components: readonly Component[]): Rider[] {
    const moving = new Set<Component | null>(components.flatMap(withDescendants));
    const rides = ({ from, to, bends }: Connector) => bends.length > 0 && moving.has(from) && moving.has(to);
    return this.attachedTo(components).filter(rides).map(bendsRider);
  }

  *#catchUp(): Work {
    const changed = [...this.#changed];
    this.#changed.clear();
    for (const node of changed) {
      this.#visit(node, node !== this.root.node && outermost(node) === this.root.node);
      yield;
    }
    const due = [...this.#due].filter(isConnector).filter((connector) => this.#ends.has(connector));
    this.#due.clear();
    for (const connector of due) {
      this.#plan(connector);
      yield;
    }
    for (const { node, plan, corners } of yield* this.#tracks.settle()) {
      this.#placing = node;
      const hasMoved = (node.component as Connector)[PLACE](plan.finish(corners));
      for (const rider of hasMoved ? (this.#byEnd.get(node.component) ?? []) : []) this.#changed.add(rider[NODE]);
      yield;
    }
    this.#placing = null;
  }

  #visit(node: SceneNode, isInScene: boolean): void {
    const { component, contents } = node;
    for (const connector of this.#byEnd.get(component) ?? []) this.#due.add(connector);
    if (isConnector(component)) this.#file(component, isInScene);
    for (const extent of this.obstacles.update(node, isInScene)) {
      for (const connector of this.#routingLooks.at(extent)) this.#due.add(connector.component);
      for (const connector of this.#spacingLooks.at(extent)) this.#tracks.disturb(connector);
    }
    if (!(contents instanceof Children)) return;
    if (isInScene) contents.watcher = this;
    else if (contents.watcher === this) contents.watcher = null;
    for (const child of contents.nodes) this.#visit(child, isInScene);
  }

  #file(connector: Connector, isInScene: boolean): void {
    const [before, after] = [
      this.#ends.get(connector) ?? [],
      isInScene ? [connector.from, connector.to].filter((end) => end !== null) : [],
    ];
    for (const twin of this.#joining(before)) this.#due.add(twin);
    for (const end of before)
      if (this.#byEnd.get(end)?.delete(connector) && this.#byEnd.get(end)?.size === 0) this.#byEnd.delete(end);
    for (const end of after) this.#byEnd.set(end, (this.#byEnd.get(end) ?? new Set<Connector>()).add(connector));
    for (const twin of [connector, ...this.#joining(after)]) this.#due.add(twin);
    this.#tracks.delete(connector[NODE]);
    this.#forget(connector[NODE]);
    if (isInScene) this.#ends.set(connector, after);
    else if (this.#ends.delete(connector)) connector[FOLLOWS]();
  }

  /** The connectors between two components, either way. */
  #joining([a, b]: readonly Component[]): Connector[] {
    const [fewer, more] = [a, b]
      .map((end) => end && this.#byEnd.get(end))
      .sort((x, y) => (x?.size ?? 0) - (y?.size ?? 0));
    return more
      ? [...(fewer ?? [])].filter(({ from, to }) => (from === a && to === b) || (from === b && to === a))
      : [];
  }

  /** Straight and curved connectors between the same two places fan out. */
  #laneOf(connector: Connector, from: Component, to: Component): number {
    const isFree = ({ route, bends }: Connector) => route === connector.route && bends.length === 0;
    if (!isFree(connector) || (connector.route !== 'straight' && connector.route !== 'curved')) return 0;
    const portsOf = (each: Connector) =>
      String(each.from === from ? [each.fromPort, each.toPort] : [each.toPort, each.fromPort]);
    const twins = this.#joining([from, to])
      .filter((each) => isFree(each) && each.visible && portsOf(each) === portsOf(connector))
      .sort((a, b) => byDrawingOrder(a[NODE], b[NODE]));
    const index = twins.indexOf(connector);
    return from === to ? index : (index - (twins.length - 1) / 2) * (twins[0]?.from === from ? 1 : -1) + 0;
  }

  #plan(connector: Connector): void {
    const [{ from, to }, node] = [connector, connector[NODE]];
    const isThere = (end: Component | null): end is Component =>
      end !== null &&
      end !== connector &&
      end[NODE].parent !== null &&
      isHeldBy(end[NODE], this.root.node) &&
      isShown(end[NODE]);
    this.#forget(node);
    let looks = this.#routingLooks;
    const obstaclesIn = (area: Extent) => {
      looks.note(node, area);
      return this.obstacles.within(area);
    };
    const plan =
      isThere(from) && isThere(to) && connector.visible
        ? planFor(connector, from, to, {
            lane: this.#laneOf(connector, from, to),
            obstaclesIn,
          })
        : fixedPlan(NO_ROUTE);
    looks = this.#spacingLooks;
    this.#tracks.set(node, plan);
  }

  #forget(connector: SceneNode): void {
    this.#routingLooks.forget(connector);
    this.#spacingLooks.forget(connector);
  }
}

/** A component and all that it holds. */
export function withDescendants(component: Component): Component[] {
  const { contents } = component[NODE];
  return contents instanceof Children
    ? [component, ...contents.container.components.flatMap(withDescendants)]
    : [component];
}

/** When both ends of a connector are moved together, its bends keep their place between them. */
function bendsRider(connector: Connector): Rider {
  const anchor = (): Point => {
    const { from } = connector;
    return from ? pointIn(frameAround(connector[NODE]), pointOut(frameAround(from[NODE]), from.position)) : [0, 0];
  };
  const [start, before] = [anchor(), connector.bends];
  let after = before;
  return {
    name: '',
    follow: () => (connector.bends = after = before.map((bend) => plus(bend, minus(anchor(), start)))),
    do: () => (connector.bends = after),
    undo: () => void (connector.bends = before),
  };
}
