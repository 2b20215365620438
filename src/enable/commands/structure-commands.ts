/** Commands that add, remove and reorder. Each undoes by putting its components back where they were. */

import { AbstractCommand } from '../../commands/index.js';
import { describeValue } from '../../traits/index.js';
import { listComponents, type Components } from '../components/component-trait.js';
import type { Component } from '../components/component.js';
import { Container, groupByContainer } from '../components/containers/container.js';
import { componentName, componentsName } from '../messages/component-name.js';
import { ComponentError } from '../messages/errors.js';
import { canvasLabels } from '../messages/labels.js';
import { NODE } from '../scene/keys.js';
import { watchersOf } from '../scene/watcher.js';
import type { EnableWindow } from '../window/enable-window.js';
import { cancelDragOf } from './dragged.js';

interface Place {
  readonly component: Component;
  readonly index: number;
}

/** Where components are in their containers, bottom first. */
function placesOf(components: readonly Component[]): [Container, Place[]][] {
  return [...groupByContainer(components)].map(([container, held]) => [
    container,
    held.map((component) => ({ component, index: container.indexOf(component) })).sort((a, b) => a.index - b.index),
  ]);
}

/** Past this many, one pass over all the children is quicker than an insertion for each. */
const MOST_INSERTED = 200;

/** Moves components from the top of their container to their places. */
function putBack(container: Container, places: readonly Place[]): void {
  if (places.length <= MOST_INSERTED) {
    for (const { component, index } of places) container.insert(index, component);
    return;
  }
  const others = container.components.slice(0, -places.length);
  container.add(
    places.flatMap(({ component, index }, count) => {
      const from = (places[count - 1]?.index ?? -1) + 1 - count;
      const after = count === places.length - 1 ? others.slice(index - count) : [];
      return [...others.slice(from, index - count), component, ...after];
    }),
  );
}

export abstract class StructureCommand extends AbstractCommand {
  readonly components: readonly Component[];
  #places: [Container, Place[]][] = [];
  #hasChanged = true;
  /** The components, and any that go with them. */
  #affected: readonly Component[] = [];
  /** The selections that the latest change took something out of. A history must not keep a window alive. */
  #selections: { readonly window: WeakRef<EnableWindow>; readonly selection: readonly Component[] }[] = [];

  constructor(components: Components, label: (name: string) => string, options?: { readonly name?: string }) {
    super(options);
    this.components = listComponents(this.constructor.name, [components]);
    this.name ||= label(componentsName(this.components));
  }

  do(): void {
    this.#affected = this.affected();
    this.#affected.forEach(cancelDragOf);
    const places = placesOf(this.#affected);
    this.#telling(() => this.change(places));
    this.#places = places;
    const stayed = places.flatMap(([container, held]) =>
      held.filter(({ component, index }) => container.indexOf(component) === index),
    );
    this.#hasChanged = stayed.length < this.#affected.length;
  }

  /**
   * A subclass that has its own `do` may have changed something else.
   * @internal
   */
  get leavesNoStep(): boolean {
    return !this.#hasChanged && this.do === StructureCommand.prototype.do;
  }

  undo(): void {
    this.#telling(() => {
      const placed = new Set(this.#places.flatMap(([, places]) => places.map((place) => place.component)));
      for (const [container, held] of groupByContainer(this.components.filter((each) => !placed.has(each))))
        container.remove(held);
      // With all of them on top of their containers first, an index counts only what is in its final place.
      for (const [container, places] of this.#places) container.add(places.map((place) => place.component));
      for (const [container, places] of this.#places) putBack(container, places);
    });
  }

  /** @internal */
  protected affected(): readonly Component[] {
    return this.components;
  }

  protected abstract change(places: readonly [Container, readonly Place[]][]): void;

  /** A removed component's windows are known only before, and an added one's only after. */
  #telling(change: () => void): void {
    const before = this.#affected.map((component) => component[NODE].windows());
    const selections = [...new Set(before.flat())].map((window) => ({ window, selection: window.selection }));
    change();
    for (const { window, selection } of this.#selections) window.deref()?.selectionModel.restore(selection);
    this.#selections = selections
      .filter(({ window, selection }) => selection.some((component) => !window.frameOf(component)))
      .map(({ window, selection }) => ({ window: new WeakRef(window), selection }));
    for (const [index, component] of this.#affected.entries()) {
      for (const window of new Set([...(before[index] ?? []), ...component[NODE].windows()]))
        window.tellEdited(component);
    }
  }
}

/** Adds components to a container, on top unless `index` is given. */
export class AddCommand extends StructureCommand {
  readonly container: Container;
  readonly #index: number | undefined;

  constructor(
    container: Container,
    components: Components,
    { index, ...options }: { readonly index?: number; readonly name?: string } = {},
  ) {
    super(components, canvasLabels.add, options);
    if (!(container instanceof Container))
      throw new ComponentError(`AddCommand takes a container first, not ${describeValue(container)}.`);
    this.container = container;
    this.#index = index;
  }

  protected change(): void {
    if (this.#index === undefined) this.container.add(this.components);
    else this.container.insert(this.#index, this.components);
  }
}

function checkHeld(components: readonly Component[]): void {
  const loose = components.find((component) => !component.container);
  if (loose) throw new ComponentError(`${componentName(loose)} is not in a container.`);
}

/** Removes components from their containers, and with them the connectors that end on them. */
export class RemoveCommand extends StructureCommand {
  constructor(components: Components, options?: { readonly name?: string }) {
    super(components, canvasLabels.remove, options);
  }

  /** @internal */
  protected override affected(): readonly Component[] {
    const { components } = this;
    const watchers = watchersOf(components.map((component) => component[NODE]));
    return [...components, ...watchers.flatMap((watcher) => watcher.attachedTo(components))];
  }

  protected change(): void {
    checkHeld(this.components);
    for (const [container, held] of groupByContainer(this.affected())) container.remove(held);
  }
}

/** Where to put components among their siblings: at an end, one place along, or from an index up. */
export type ReorderTarget = 'front' | 'back' | 'forward' | 'backward' | number;

/** Raises or lowers components, which keep their order among themselves. */
export class ReorderCommand extends StructureCommand {
  readonly to: ReorderTarget;

  constructor(components: Components, to: ReorderTarget, options?: { readonly name?: string }) {
    super(components, canvasLabels.reorder, options);
    if (
      typeof to === 'number' ? !Number.isInteger(to) || to < 0 : !['front', 'back', 'forward', 'backward'].includes(to)
    ) {
      throw new ComponentError(
        `ReorderCommand takes front, back, forward, backward or an index, not ${describeValue(to)}.`,
      );
    }
    this.to = to;
  }

  protected change(groups: readonly [Container, readonly Place[]][]): void {
    checkHeld(this.components);
    const { to } = this;
    for (const [container, places] of groups) {
      const components = places.map((place) => place.component);
      if (to === 'front') container.add(components);
      else if (to === 'forward') stepAlong(container, places.toReversed(), 1, container.components.length - 1);
      else if (to === 'backward') stepAlong(container, places, -1, 0);
      else container.insert(to === 'back' ? 0 : to, components);
    }
  }
}

/** Moves each one place towards `end`, the nearest first. Those already packed against it stay. */
function stepAlong(container: Container, places: readonly Place[], step: 1 | -1, end: number): void {
  for (const [count, { component, index }] of places.entries()) {
    if (index !== end - step * count) container.insert(index + step, component);
  }
}
