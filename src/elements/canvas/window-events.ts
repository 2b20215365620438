import type { Component, EnableWindow } from '../../enable/index.js';
import type { Point } from '../../kiva/index.js';
import { emit } from '../shared/events.js';
import { tagsByComponent } from './shape-tree.js';
import type { SpokenScene } from './spoken-scene.js';

export type ComponentChangeEvent = CustomEvent<{ readonly component: Component }>;

export interface CanvasEvents {
  'component-change': ComponentChangeEvent;
  'selection-change': CustomEvent<{ readonly selection: readonly Component[] }>;
  'view-change': CustomEvent<{ readonly zoom: number; readonly viewPosition: Point }>;
  adding: CustomEvent<{ readonly components: readonly Component[] }>;
  deleting: CustomEvent<{ readonly components: readonly Component[] }>;
  'text-paste': CustomEvent<{ readonly text: string }>;
  error: ErrorEvent;
}

/** Tells the page, and screen readers, what happens in a window. */
export class WindowEvents {
  readonly #edited = new Set<Component>();
  /** Whether a tool has said in its own words what the pending edits are. */
  #isAnnounced = false;

  constructor(
    private readonly element: HTMLElement & { requestUpdate(): void },
    window: EnableWindow,
    private readonly spoken: SpokenScene,
  ) {
    window.allows = (change, components) => emit(element, change, { components }, { cancelable: true });
    window.observe('edited', (change) => {
      // Not at once: the command is still running, and a listener may want to push another.
      if (this.#edited.size === 0) queueMicrotask(() => this.flush());
      this.#edited.add(change.new);
    });
    window.observe('announced', (change) => {
      this.#isAnnounced = this.#edited.size > 0;
      spoken.announce(change.new);
      element.requestUpdate();
    });
    let told = '';
    for (const name of ['zoom', 'viewPosition'] as const) {
      window.observe(name, () => {
        // A zoom about a point changes both at once, and is one event.
        const { zoom, viewPosition } = window;
        const view = String([zoom, viewPosition]);
        if (view === told) return;
        told = view;
        emit(element, 'view-change', { zoom, viewPosition });
      });
    }
    window.observe('selection', () => {
      spoken.announceSelection();
      emit(element, 'selection-change', { selection: window.selection });
    });
  }

  /** Fires `component-change` for the edits so far. */
  flush(): void {
    const [components, { element }] = [[...this.#edited], this];
    if (components.length === 0) return;
    this.#edited.clear();
    if (!this.#isAnnounced) this.spoken.announceEdits(components);
    this.#isAnnounced = false;
    element.requestUpdate();
    for (const component of components) {
      const tag = tagsByComponent.get(component);
      emit(tag && element.contains(tag) ? tag : element, 'component-change', { component });
    }
  }
}
