import { html, nothing, type TemplateResult } from 'lit';
import { canvasLabels, componentName, type Component, type EnableWindow } from '../../enable/index.js';

/** Only this many named components are in the DOM: those around the one that has the focus. */
const MOST_OPTIONS = 100;

const rounded = (value: number) => Math.round(value * 10) / 10;

/** What a screen reader is told of a scene: its named components, and each change as it is made. */
export class SpokenScene {
  #rendered: readonly unknown[] = [];
  #message = '';

  constructor(private readonly window: EnableWindow) {}

  /** Whether `render` would give something else than it last did. */
  get isStale(): boolean {
    return this.#state().some((part, index) => part !== this.#rendered[index]);
  }

  /** The id of the option that has the focus. It differs for each, since a reader speaks when it changes. */
  get activeId(): string | undefined {
    const index = this.#activeIndex();
    return index < 0 ? undefined : `component-${index}`;
  }

  announceEdits(components: readonly Component[]): void {
    const [only] = components;
    if (!only || components.length > 1 || !only.window) this.#message = canvasLabels.changed(components.length);
    else
      this.#message = canvasLabels.placed(
        componentName(only),
        rounded(only.x),
        rounded(only.y),
        rounded(only.width),
        rounded(only.height),
      );
  }

  /** A single selection is told by its option. */
  announceSelection(): void {
    const { length } = this.window.selection;
    if (length > 1) this.#message = canvasLabels.selected(length);
  }

  renderOptions(): TemplateResult | typeof nothing {
    const { window } = this;
    const named = window.namedComponents;
    this.#rendered = this.#state();
    if (named.length === 0) return nothing;
    // Whole pages, so that the options do not all change with each step.
    const first = Math.floor(Math.max(0, this.#activeIndex()) / MOST_OPTIONS) * MOST_OPTIONS;
    const options = named
      .slice(first, first + MOST_OPTIONS)
      .map(
        (component, offset) => html`
          <div
            role="option"
            id="component-${first + offset}"
            aria-selected=${window.selectionModel.has(component)}
            aria-posinset=${first + offset + 1}
            aria-setsize=${named.length}
            @click=${() => this.#choose(component)}
          >
            ${component.name}
          </div>
        `,
      );
    const isMultiple = window.selectionMode === 'extended';
    return html`<div
      class="spoken"
      role="listbox"
      aria-label=${canvasLabels.components}
      aria-multiselectable=${isMultiple}
    >
      ${options}
    </div>`;
  }

  renderStatus(): TemplateResult {
    return html`<div class="spoken" role="status" aria-live="polite">${this.#message}</div>`;
  }

  #choose(component: Component): void {
    this.window.focusOwner = component;
    if (this.window.selectionModel.isSelectable(component)) this.window.selectionModel.choose([component]);
  }

  #activeIndex(): number {
    const { focusOwner, namedComponents } = this.window;
    return focusOwner ? namedComponents.indexOf(focusOwner) : -1;
  }

  #state(): readonly unknown[] {
    const { namedComponents, selection, focusOwner } = this.window;
    return [namedComponents, selection, focusOwner, this.#message];
  }
}
