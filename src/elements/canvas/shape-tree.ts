/**
 * Keeps a container's children in step with the shape tags inside an element. Tags report their comings
 * and goings, and the tree catches up once, later. So a tag that a framework only moves never leaves the
 * scene, and keeps its selection and any drag.
 */

import { GroupContainer, type Component, type Container } from '../../enable/index.js';

export const SHAPE_TAG = Symbol('shape tag');

/** Has a tag look up the shapes that it refers to. */
export const LINK = Symbol('link');

/** A shape tag, as a canvas sees it. The canvas imports none of their classes. */
export interface ShapeTag extends HTMLElement {
  readonly [SHAPE_TAG]: true;
  readonly component: Component;
  [LINK]?(find: (id: string) => Component | null): void;
}

/** The connected tag of each component that has one. */
export const tagsByComponent = new WeakMap<Component, ShapeTag>();

const trees = new WeakMap<Node, ShapeTree>();
const stale = new Set<ShapeTree>();
/** The canvases' trees in which tags have changed since their references were looked up. */
const unlinked = new Set<ShapeTree>();

/** More that must catch up before a scene is read, such as the text of labels. */
export const beforeSync = new Set<() => void>();

export function syncShapes(): void {
  for (const catchUp of beforeSync) catchUp();
  for (const tree of stale) tree.sync();
  for (const tree of unlinked) tree.link();
}

/** The tree that a tag belongs to. Other elements may lie between them. */
export function treeAbove(tag: Node): ShapeTree | null {
  const { parentNode } = tag;
  return parentNode && (trees.get(parentNode) ?? treeAbove(parentNode));
}

function* tagsWithin(parent: Element): Generator<ShapeTag> {
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    if (SHAPE_TAG in child) yield child as ShapeTag;
    else if (!trees.has(child)) yield* tagsWithin(child);
  }
}

export class ShapeTree {
  #synced: readonly Component[] = [];
  #syncedInto: Container | null = null;

  /** @param showError Shows a tag's error on the canvas, or with `null` takes it away. */
  constructor(
    private readonly host: Element,
    private readonly getContainer: () => Container,
    readonly showError: (source: object, error: unknown) => void,
  ) {
    trees.set(host, this);
  }

  invalidate(): void {
    if (stale.size === 0) queueMicrotask(syncShapes);
    stale.add(this);
  }

  /** Components that code has added, removed or raised stay so, unless the tags themselves are reordered. */
  sync(): void {
    stale.delete(this);
    const container = this.getContainer();
    const tags = [...tagsWithin(this.host)];
    const wanted = tags.map((tag) => tag.component);
    const [before, after] = [new Set(container === this.#syncedInto ? this.#synced : []), new Set(wanted)];
    const kept = [...before].filter((component) => after.has(component));
    const isAppended = kept.every((component, index) => component === wanted[index]);
    const gone = [...before].filter((component) => !after.has(component));
    container.remove(gone.filter((component) => component.container === container));
    // A person may have put it in a group.
    for (const component of gone)
      if (!tagsByComponent.has(component) && component.container instanceof GroupContainer)
        component.container.remove(component);
    container.add(
      wanted.filter((component) => !before.has(component) || (!isAppended && component.container === container)),
    );
    [this.#synced, this.#syncedInto] = [wanted, container];
    // Outside the document, tags do not report.
    if (!this.host.isConnected) for (const tag of tags) trees.get(tag)?.sync();
    unlinked.add(this.#outermost);
  }

  /** Ids are looked up in one canvas, so that two on a page can use the same. */
  link(): void {
    unlinked.delete(this);
    const all = (parent: Element): ShapeTag[] =>
      [...tagsWithin(parent)].flatMap((tag) => (trees.has(tag) ? [tag, ...all(tag)] : tag));
    const tags = all(this.host);
    let byId: Map<string, Component> | undefined;
    const find = (id: string) => {
      byId ??= new Map(tags.toReversed().map((tag) => [tag.id, tag.component]));
      return id === '' ? null : (byId.get(id) ?? this.getContainer().componentById(id));
    };
    for (const tag of tags) tag[LINK]?.(find);
  }

  get #outermost(): ShapeTree {
    const outer = SHAPE_TAG in this.host ? treeAbove(this.host) : null;
    return outer ? outer.#outermost : this;
  }
}
