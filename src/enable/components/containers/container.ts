import { describeValue } from '../../../traits/index.js';
import { pointIn } from '../../geometry/frame.js';
import { componentName } from '../../messages/component-name.js';
import { ComponentError } from '../../messages/errors.js';
import { Children } from '../../scene/children.js';
import { NODE } from '../../scene/keys.js';
import { listComponents, type Components } from '../component-trait.js';
import { Component, type ComponentOptions } from '../component.js';

export type ContainerOptions = ComponentOptions & { readonly components?: readonly Component[] };

/**
 * Holds components, which are positioned from its own corner. It leaves them where they are put, and
 * does not clip them. Painting and hit tests cost by what is in the area, not by the number held.
 */
export class Container extends Component {
  static override readonly className: string = 'Container';

  readonly #children = new Children(this);
  #components: readonly Component[] | null = null;

  constructor({ components, ...options }: ContainerOptions = {}) {
    super(options);
    this[NODE].contents = this.#children;
    if (components) this.add(components);
  }

  /** The children, bottom first. The list is frozen: change it with the methods, or assign another. */
  get components(): readonly Component[] {
    return (this.#components ??= Object.freeze(this.#children.nodes.map((node) => node.component)));
  }

  set components(components: readonly Component[]) {
    const kept = new Set(this.#checkAddable('components', [components]));
    this.remove(this.components.filter((component) => !kept.has(component)));
    this.add([...kept]);
  }

  /** A child's place from the bottom, or -1. */
  indexOf(component: Component): number {
    return this.#children.indexOf(component[NODE]);
  }

  /** The first component inside it, at any depth, that has an `id`, or `null`. */
  componentById(id: string): Component | null {
    for (const child of id === '' ? [] : this.components) {
      const found = child.id === id ? child : child instanceof Container && child.componentById(id);
      if (found) return found;
    }
    return null;
  }

  /** Puts components on top, taking each from any container that it is in. */
  add(...components: Components[]): void {
    this.#insert(Infinity, this.#checkAddable('add()', components));
  }

  /** Like `add`, but the first ends up at `index`, or on top if there are too few children for that. */
  insert(index: number, ...components: Components[]): void {
    if (!Number.isInteger(index) || index < 0) {
      throw new ComponentError(`insert() takes an index of 0 or more, not ${describeValue(index)}.`);
    }
    this.#insert(index, this.#checkAddable('insert()', components));
  }

  remove(...components: Components[]): void {
    const removed = listComponents('remove()', components);
    for (const component of removed) this.#checkChild(component);
    if (removed.length === 0) return;
    this.#children.remove(removed.map((component) => component[NODE]));
    for (const window of this[NODE].windows()) for (const component of removed) component.cleanup(window);
    this.#childrenChanged();
  }

  /** Puts a child on top of the others. */
  raiseComponent(component: Component): void {
    this.#checkChild(component);
    this.#insert(Infinity, [component]);
  }

  /** Puts a child under the others. */
  lowerComponent(component: Component): void {
    this.#checkChild(component);
    this.#insert(0, [component]);
  }

  /** The visible children at a point, topmost first. The point is in the frame of this container's container. */
  componentsAt(x: number, y: number): Component[] {
    return this.#children.at(pointIn(this[NODE].innerFrame, [x, y]), 1).map((node) => node.component);
  }

  #insert(index: number, components: readonly Component[]): void {
    const children = this.#children;
    const [first] = components;
    if (!first) return;
    if (components.length === 1 && first.container === this) {
      const place = Math.min(index, children.nodes.length - 1);
      if (place === this.indexOf(first)) return;
      children.reorder(first[NODE], place);
    } else {
      this.#takeFromContainers(components);
      children.insert(
        Math.min(index, children.nodes.length),
        components.map((component) => component[NODE]),
      );
    }
    this.#childrenChanged();
  }

  #takeFromContainers(components: readonly Component[]): void {
    if (components.every((component) => !component.container)) return;
    for (const [container, held] of groupByContainer(components)) {
      // One that only changes its place here is not cleaned up.
      if (container === this) this.#children.remove(held.map((component) => component[NODE]));
      else container.remove(held);
    }
  }

  #checkAddable(who: string, given: readonly Components[]): Component[] {
    const components = listComponents(who, given);
    for (const component of components) {
      if (component[NODE].contents && this[NODE].isWithin(component[NODE])) {
        throw new ComponentError(
          `${componentName(this)} cannot hold ${componentName(component)}, which would then be inside itself.`,
        );
      }
    }
    return components;
  }

  #checkChild(component: Component): void {
    if (listComponents('A container', [component])[0]?.container === this) return;
    throw new ComponentError(`${componentName(component)} is not a child of ${componentName(this)}.`);
  }

  #childrenChanged(): void {
    this.#components = null;
    if (this.performLayout !== undefined || this.#children.awaitsLayout) this.invalidateLayout();
    this[NODE].restructured();
    this.refreshGetters();
  }
}

/** The components that are in a container, by container. */
export function groupByContainer(components: readonly Component[]): Map<Container, Component[]> {
  const groups = new Map<Container, Component[]>();
  for (const component of components) {
    const { container } = component;
    if (!container) continue;
    const group = groups.get(container);
    if (group) group.push(component);
    else groups.set(container, [component]);
  }
  return groups;
}
