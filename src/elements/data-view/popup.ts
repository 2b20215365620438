import type { ReactiveController } from 'lit';
import { placePopup } from '../menus/place-popup.js';
import { create, setAttributes } from '../shared/dom.js';
import { isTaken } from '../shared/keys.js';
import { listenAround } from '../shared/place.js';
import { showPopover } from '../shared/top-layer.js';
import type { Host } from './host.js';

/** What opens under a header: its menu, or the editor of its filter. It closes when the person turns elsewhere. */
export class Popup implements ReactiveController {
  readonly element = create('div', 'popup', { popover: 'manual', tabindex: '-1' });
  #open: AbortController | null = null;
  #anchor: DOMRect | null = null;

  constructor(private readonly host: Host) {
    const { element } = this;
    host.addController(this);
    element.addEventListener('keydown', (event) => {
      if (event.key !== 'Escape' || isTaken(event)) return;
      event.preventDefault();
      event.stopPropagation();
      this.close();
    });
    element.addEventListener('focusout', ({ relatedTarget }) => {
      if (relatedTarget && !element.contains(relatedTarget as Node)) this.close(false);
    });
    // To the page, no value of the view's has changed.
    element.addEventListener('input', (event) => event.stopPropagation());
  }

  get isOpen(): boolean {
    return this.#open !== null;
  }

  hostDisconnected(): void {
    this.close(false);
  }

  /** Shows something else, with the focus. The signal is aborted when that is gone again. */
  show(anchor: DOMRect, role: 'menu' | 'dialog', label: string, ...content: Node[]): AbortSignal {
    const { element, host } = this;
    this.#open?.abort();
    const { signal } = (this.#open = new AbortController());
    this.#anchor = anchor;
    setAttributes(element, { role, 'aria-label': label, part: role === 'menu' ? 'menu' : 'filter-editor' });
    if (!element.isConnected) host.shadowRoot?.append(element);
    showPopover(element);
    element.focus({ preventScroll: true });
    element.replaceChildren(...content);
    this.place();
    const onPress = (event: Event) => {
      const path = event.composedPath();
      // A menu's own button closes it, and must find it open.
      if (!path.includes(element) && !(path[0] as Partial<Element>).matches?.('.menu-button')) this.close(false);
    };
    listenAround(host, 'pointerdown', onPress, { capture: true, signal });
    return signal;
  }

  /** After its size has changed. */
  place(): void {
    if (this.#anchor) placePopup(this.element, this.#anchor, 'below');
  }

  close(returnsFocus = true): void {
    const open = this.#open;
    if (!open) return;
    this.#open = this.#anchor = null;
    open.abort();
    if (returnsFocus && this.element.matches(':focus-within')) this.host.focus();
    this.element.remove();
    this.element.replaceChildren();
  }
}
