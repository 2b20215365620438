import type { Component } from '../components/component.js';
import { Container } from '../components/containers/container.js';
import type { EnableEvent } from '../events/events.js';
import { toolFor } from '../tools/edit-tool.js';
import type { EnableWindow } from './enable-window.js';

/** Which of a window's components are selected, and how a press changes that. */
export class SelectionModel {
  #list: readonly Component[] = Object.freeze([]);
  #set = new Set<Component>();
  /** Whether some may have been removed or hidden since they were checked. */
  #isStale = false;

  constructor(
    private readonly window: EnableWindow,
    private readonly changed: () => void,
  ) {}

  get list(): readonly Component[] {
    if (this.#isStale) {
      this.#isStale = false;
      this.#replace(this.#list.filter((component) => this.window.frameOf(component)));
    }
    return this.#list;
  }

  has(component: Component): boolean {
    return this.#set.has(component);
  }

  restructured(): void {
    this.#isStale = this.#list.length > 0;
  }

  /** Selects as a program asks, whatever the mode. */
  assign(components: readonly Component[]): void {
    if (this.#replace(components)) this.changed();
  }

  /** Selects again what was selected, as far as that is still shown. */
  restore(components: readonly Component[]): void {
    this.assign(components.filter((component) => this.window.frameOf(component)));
  }

  /** Selects as a person asks, within the mode. */
  choose(components: readonly Component[]): void {
    const { selectionMode } = this.window;
    if (selectionMode !== 'none') this.assign(selectionMode === 'single' ? components.slice(-1) : components);
  }

  toggle(component: Component): void {
    this.choose(this.has(component) ? this.list.filter((each) => each !== component) : [...this.list, component]);
  }

  isSelectable(component: Component): boolean {
    if (component.selectable !== null) return component.selectable;
    const isBackdrop = component instanceof Container || (component === this.window.component && component.fitWindow);
    return !isBackdrop || (['move', 'resize', 'rotate'] as const).some((kind) => toolFor(component, kind));
  }

  /**
   * Selects for a press, and gives what to do if it turns out to be a click. A press on something
   * selected changes nothing yet, since it may be the start of dragging the whole selection.
   */
  press(component: Component, event: EnableEvent): () => void {
    const extend = extendsSelection(event);
    if (this.has(component)) return () => (extend ? this.toggle(component) : this.choose([component]));
    if (this.isSelectable(component)) this.choose(extend ? [...this.list, component] : [component]);
    return () => undefined;
  }

  #replace(components: readonly Component[]): boolean {
    if (components.length === this.#list.length && components.every((each, index) => each === this.#list[index]))
      return false;
    this.#set = new Set(components);
    this.#list = Object.freeze([...this.#set]);
    return true;
  }
}

export const extendsSelection = ({ shiftDown, controlDown, metaDown }: EnableEvent) =>
  shiftDown || controlDown || metaDown;
