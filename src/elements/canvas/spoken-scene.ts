import {
  canvasLabels,
  componentName,
  isConnector,
  spokenName,
  toolFor,
  type Component,
  type EnableWindow,
} from '../../enable/index.js';
import { create, setAttributes, setText, showIf } from '../shared/dom.js';
import type { Stage } from './stage.js';

/** Only this many named components are in the DOM: those around the one that has the focus. */
const MOST_OPTIONS = 100;

const rounded = (value: number) => Math.round(value * 10) / 10;

/** What a screen reader is told of a scene: its named components, and each change as it is made. */
export class SpokenScene {
  #rendered: readonly unknown[] = [];
  #message = '';

  constructor(private readonly window: EnableWindow) {}

  /** Whether `render` would change anything. */
  get isStale(): boolean {
    return this.#state().some((part, index) => part !== this.#rendered[index]);
  }

  announce(message: string): void {
    this.#message = message;
  }

  announceEdits(components: readonly Component[]): void {
    const [only] = components;
    if (!only || components.length > 1 || !only.window) {
      this.#message = canvasLabels.changed(components.length);
      return;
    }
    if (isConnector(only)) {
      this.#message = componentName(only);
      return;
    }
    const [x, y, width, height] = only.rect;
    const placed = canvasLabels.placed(componentName(only), rounded(x), rounded(y), rounded(width), rounded(height));
    this.#message = only.rotateAngle === 0 ? placed : canvasLabels.turned(placed, rounded(only.rotateAngle));
  }

  /** A single selection is told by its option. */
  announceSelection(): void {
    const { length } = this.window.selection;
    if (length > 1) this.#message = canvasLabels.selected(length);
  }

  /** Brings the stage's options and status up to date. */
  render({ element, list, status }: Stage): void {
    const { window } = this;
    const { focusOwner, namedComponents: named } = window;
    this.#rendered = this.#state();
    const active = focusOwner ? named.indexOf(focusOwner) : -1;
    // Whole pages, so that the options do not all change with each step.
    const first = Math.floor(Math.max(0, active) / MOST_OPTIONS) * MOST_OPTIONS;
    const page = named.slice(first, first + MOST_OPTIONS);
    while (list.children.length > page.length) list.lastChild?.remove();
    for (const [offset, component] of page.entries()) {
      const option = (list.children[offset] ??
        list.appendChild(create('div', 'option', { role: 'option' }))) as HTMLElement;
      setAttributes(option, {
        id: `component-${first + offset}`,
        'aria-selected': window.selectionModel.has(component),
        'aria-posinset': first + offset + 1,
        'aria-setsize': named.length,
      });
      setText(option, spokenName(component) || componentName(component));
      option.onclick = () => this.#choose(component);
    }
    setAttributes(list, {
      'aria-label': canvasLabels.components,
      'aria-multiselectable': window.selectionMode === 'extended',
    });
    showIf(named.length > 0, list, element);
    const kinds = window.selection.length === 1 ? window.marks.handles.map(({ kind }) => kind) : [];
    const instructions = [
      canvasLabels.instructions,
      focusOwner && toolFor(focusOwner, 'rotate') && canvasLabels.rotateInstructions,
      window.editable && canvasLabels.editInstructions,
      focusOwner &&
        (kinds.includes('port') || (isConnector(focusOwner) && kinds.length > 0)) &&
        canvasLabels.connectInstructions,
      kinds.includes('point') && canvasLabels.pointInstructions,
    ];
    setAttributes(element, {
      'aria-description': named.length > 0 ? instructions.filter(Boolean).join(' ') : null,
      // The id differs for each component, since a reader speaks when it changes.
      'aria-activedescendant': active < 0 ? null : `component-${active}`,
    });
    setText(status, this.#message);
  }

  #choose(component: Component): void {
    this.window.focusOwner = component;
    if (this.window.selectionModel.isSelectable(component)) this.window.selectionModel.choose([component]);
  }

  #state(): readonly unknown[] {
    const { namedComponents, selection, focusOwner } = this.window;
    return [namedComponents, selection, focusOwner, this.#message];
  }
}
