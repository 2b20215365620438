import { html, type PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { flatTree, focusedElement, focusFirst } from '../shared/focus.js';
import { WidgetElement } from '../shared/widget-element.js';
import { InvokerController } from './invoker-controller.js';
import { CANCEL, type ReturnCode } from './return-codes.js';
import { windowLabels } from './window-labels.js';

/** A window or a dialog was used in a state that does not allow it. */
export class WindowError extends Error {
  override name = 'WindowError';
}

/** The events of windows and dialogs. Those of the life cycle do not bubble. */
export interface WindowEvents {
  opening: CustomEvent<null>;
  opened: CustomEvent<null>;
  closing: CustomEvent<{ readonly returnCode: ReturnCode }>;
  closed: CustomEvent<{ readonly returnCode: ReturnCode }>;
  /** Only a `<pyface-window>` fires it. */
  'geometry-change': CustomEvent<{
    readonly position: readonly [number, number];
    readonly size: readonly [number, number];
  }>;
}

const NOTICE = { bubbles: false };
const VETOABLE = { bubbles: false, cancelable: true };

/** What windows and dialogs share: a `<dialog>` with a heading, its life cycle, and the focus. */
export abstract class FrameElement extends WidgetElement<WindowEvents> {
  /** The text of the title bar, which is also the accessible name. */
  @property() heading = '';

  /** Whether it is showing. Setting it is like calling `show()` or `close()`. */
  @property({ type: Boolean, reflect: true }) open = false;

  /** How it was last closed: `null` while it is open, and before. */
  returnCode: ReturnCode | null = null;

  /** @internal */
  protected readonly invokers = new InvokerController(this);

  #state: 'closed' | 'opening' | 'open' | 'closing' = 'closed';
  #waiting: ((code: ReturnCode) => void)[] = [];
  #opener: HTMLElement | null = null;

  /** Opens it, unless it is open, and gives the return code once it closes. */
  show(): Promise<ReturnCode> {
    return new Promise((resolve) => {
      if (!this.isConnected) throw new WindowError(`Add <${this.localName}> to the page before calling show().`);
      this.#waiting.push(resolve);
      this.open = true;
      this.performUpdate();
      this.#follow();
    });
  }

  /**
   * Closes it, unless a `closing` listener vetoes, and tells whether it is now closed.
   * With `force`, there is no `closing` event.
   */
  close(returnCode: ReturnCode = CANCEL, { force = false } = {}): boolean {
    if (this.#state === 'open' && !force) {
      this.#state = 'closing';
      const allowed = this.emit('closing', { returnCode }, VETOABLE);
      // A listener may have closed it by force, or removed it.
      if (!this.#isShown()) return true;
      this.#state = 'open';
      if (!allowed) return !(this.open = true);
    }
    if (this.#state === 'closing' && !force) return false;

    const wasShown = this.#isShown();
    const waiting = this.#waiting.splice(0);
    this.#state = 'closed';
    this.open = false;
    if (wasShown) {
      const { body } = this.ownerDocument;
      const hadFocus = [body, ...flatTree(this.frame())].includes(focusedElement(this) ?? body);
      this.dismiss();
      if (hadFocus) this.#opener?.focus({ preventScroll: true });
      this.#opener = null;
      this.returnCode = returnCode;
      this.emit('closed', { returnCode }, NOTICE);
    }
    for (const resolve of waiting) resolve(returnCode);
    return true;
  }

  /** @internal Makes the `<dialog>` show. */
  protected abstract present(): void;

  /** @internal Makes the `<dialog>` stop showing. */
  protected abstract dismiss(): void;

  /** @internal */
  protected frame(): HTMLDialogElement {
    return this.renderRoot.querySelector('dialog') as HTMLDialogElement;
  }

  /** @internal Focuses what has `autofocus`, else the first control of the content, else one of `fallbacks`. */
  protected focusContent(...fallbacks: HTMLElement[]): void {
    const all = flatTree(this.frame());
    const content = flatTree(this.frame().querySelector('.body') as Element);
    const isFocused = focusFirst([...all.filter((element) => element.autofocus), ...content, ...fallbacks]);
    if (!isFocused) this.frame().focus();
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#follow();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  /** @internal */
  protected renderHeading() {
    return html`
      <h2 part="heading" ?hidden=${!this.heading}>${this.heading}</h2>
      <button part="close-button" type="button" aria-label=${windowLabels.close} @click=${() => this.close()}>
        <svg viewBox="0 0 16 16" aria-hidden="true"><path d="m4 4 8 8m0-8-8 8" /></svg>
      </button>
    `;
  }

  #isShown(): boolean {
    return this.#state === 'open' || this.#state === 'closing';
  }

  /** Brings what shows into line with `open`. */
  #follow(): void {
    if (!this.open && this.#state === 'open') this.close();
    if (!this.open || this.#state !== 'closed' || !this.isConnected) return;
    this.#state = 'opening';
    // A listener may also have closed it.
    if (!this.emit('opening', null, VETOABLE) || (this.#state as string) !== 'opening') {
      this.close();
      return;
    }
    this.#state = 'open';
    this.returnCode = null;
    this.#opener = focusedElement(this);
    this.present();
    this.emit('opened', null, NOTICE);
  }
}
