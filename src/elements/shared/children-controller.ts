import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { windowOf } from './place.js';

/** Renders the host again when its children change, for an element that reads them as data. */
export class ChildrenController implements ReactiveController {
  #observer: MutationObserver | undefined;

  constructor(
    private readonly host: ReactiveControllerHost & Element,
    private readonly options: MutationObserverInit = {},
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.#observer = new (windowOf(this.host).MutationObserver)(() => this.host.requestUpdate());
    this.#observer.observe(this.host, { childList: true, ...this.options });
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }
}
