import type { ReactiveController, ReactiveElement } from 'lit';
import { isTextControl } from '../shared/keys.js';

/** A finger's click comes a little after it is lifted, and a press that slid off has none. */
const CLICK_WAIT_MS = 400;

/** `held` by a press or by typing, either of which another element could not carry on. */
export type Use = 'held' | 'focused' | null;

/** Which of the things that a cell renderer made the person is using. */
export class ControlsInUse implements ReactiveController {
  #pressed: Node | null = null;
  #listening: AbortController | null = null;

  /** @param onRelease Called when one is no longer in use. */
  constructor(
    host: ReactiveElement,
    private readonly grid: HTMLElement,
    private readonly onRelease: () => void,
  ) {
    host.addController(this);
    grid.addEventListener('pointerdown', (event) => this.#onPress(event), { capture: true });
    grid.addEventListener('focusout', ({ target }) => target === grid || onRelease());
  }

  /** The one that is pressed, or else the one that has the focus. */
  get current(): Node | null {
    return this.#pressed ?? this.#focused;
  }

  hostDisconnected(): void {
    this.#listening?.abort();
    this.#pressed = null;
  }

  useOf(element: Element): Use {
    const focused = this.#focused;
    if (element.contains(this.#pressed)) return 'held';
    if (!focused || !element.contains(focused)) return null;
    let innermost = focused;
    while (innermost.shadowRoot?.activeElement) innermost = innermost.shadowRoot.activeElement;
    return isTextControl(innermost) || innermost.matches('select') ? 'held' : 'focused';
  }

  get #focused(): Element | null {
    const active = (this.grid.getRootNode() as Partial<ShadowRoot>).activeElement ?? null;
    return active !== this.grid && this.grid.contains(active) ? active : null;
  }

  #onPress({ target }: PointerEvent): void {
    this.hostDisconnected();
    if (!(target as Element).closest('.rendered')) return;
    this.#pressed = target as Node;
    const { signal } = (this.#listening = new AbortController());
    const release = () => {
      if (signal.aborted) return;
      this.hostDisconnected();
      this.onRelease();
    };
    for (const [type, wait] of Object.entries({ click: 0, pointercancel: 0, pointerup: CLICK_WAIT_MS }))
      this.grid.ownerDocument.addEventListener(type, () => setTimeout(release, wait), { capture: true, signal });
  }
}
