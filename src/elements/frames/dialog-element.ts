import { html, nothing, type PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { boxOf, scaleOf } from '../shared/boxes.js';
import { flatTree, focusedElement, focusFirst } from '../shared/focus.js';
import { clamp, followDrag } from '../shared/follow-drag.js';
import { escapeInside, isTaken, stopHeldKey } from '../shared/keys.js';
import { isTag, sizeObserver, windowOf } from '../shared/place.js';
import { inheritedStack } from '../shared/stack-context.js';
import { theme } from '../shared/theme.js';
import { closeDialog, showPopover } from '../shared/top-layer.js';
import { handleUndoKeys } from '../shared/undo-keys.js';
import { FrameElement } from './frame-element.js';
import { frameStyles } from './frame-styles.js';
import { CANCEL, OK, YES, type ReturnCode } from './return-codes.js';
import { clickedCode, defaultButton, pressOnEnter, submittedCode } from './dialog-buttons.js';
import { dialogStyles } from './dialog-styles.js';
import { lockScrolling } from './scroll-lock.js';

type Control = HTMLElement & { checkValidity?(): boolean; reportValidity?(): boolean; commitEdit?(): boolean };

/** A form may have its problem on a tab that is behind. */
const isRefused = (control: Control) =>
  (control.localName === 'pyface-form' ? control.checkValidity?.() : control.commitEdit?.()) === false;

/** The dialogs that are showing, the latest last. */
const showing: DialogElement[] = [];

/**
 * A dialog, modal unless `modeless` is set. A button in the `buttons` slot closes it with its `value`,
 * and so does the submit button of a `<form method="dialog">`. Escape closes it with `CANCEL`, as
 * does hiding or removing it.
 *
 * @tag pyface-dialog
 * @slot - The content.
 * @slot buttons - The buttons. Enter presses the one marked `data-default`, else the one valued `ok` or `yes`.
 * @csspart frame - The `<dialog>`.
 * @csspart header - The title bar, by which the dialog is dragged.
 * @csspart heading - The text of the title bar.
 * @csspart close-button - The button in the title bar.
 * @csspart body - The scrolling box around the content.
 * @csspart buttons - The row of buttons.
 * @cssprop --pyface-dialog-width - The width. By default it fits the content.
 * @cssprop --pyface-backdrop - The colour laid over the page behind a modal dialog.
 * @cssprop --pyface-shadow - The shadow of dialogs, windows and menus.
 * @fires opening - Before it opens. Cancel it to keep the dialog closed.
 * @fires opened - After it opens.
 * @fires closing - Before it closes, with `detail.returnCode`. Cancel it to keep the dialog open.
 * @fires closed - After it closes, with `detail.returnCode`.
 */
export class DialogElement extends FrameElement {
  static override styles = [theme, frameStyles, dialogStyles];

  /** Whether the page stays usable while the dialog is open. */
  @property({ type: Boolean, reflect: true }) modeless = false;

  /** Makes it an `alertdialog`, whose content is read out on opening. For short messages. */
  @property({ type: Boolean }) alert = false;

  /** Undoes what `present` did. */
  #cleanups: (() => void)[] = [];

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.#onKeyDown(event));
    this.addEventListener('click', (event) => this.#answer(clickedCode(event, this.#buttons())));
    this.addEventListener('submit', (event) => {
      const code = submittedCode(event);
      if (code) this.close(code);
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (showing.includes(this)) this.close(CANCEL, { force: true });
  }

  /** @internal */
  protected override present(): void {
    const frame = this.frame();
    showing.push(this);
    frame.style.translate = '';
    frame.popover = 'manual';
    showPopover(frame);
    frame.open = true;
    // A modal that cannot be seen would freeze the page, so it blocks only once it has a box.
    let wasSeen = this.#enter();
    let firstFocus = focusedElement(this);
    const observer = sizeObserver(this, () => {
      if (wasSeen && !frame.offsetWidth) this.close(CANCEL, { force: true });
      else if (!wasSeen) wasSeen = this.#enter();
      // Content that was made just before opening has rendered by now.
      else if (firstFocus === focusedElement(this)) this.#focusInside();
      firstFocus = null;
    });
    observer?.observe(frame);
    // Where it was dragged to may be outside a smaller window.
    const [view, onResize] = [windowOf(this), () => frame.style.translate && this.#grab()(0, 0)];
    view.addEventListener('resize', onResize);
    this.#cleanups.push(() => {
      observer?.disconnect();
      view.removeEventListener('resize', onResize);
    });
  }

  /** @internal */
  protected override dismiss(): void {
    const frame = this.frame();
    showing.splice(showing.indexOf(this), 1);
    const inside = flatTree(frame);
    for (const dialog of showing.filter((other) => inside.includes(other)).reverse()) {
      dialog.close(CANCEL, { force: true });
    }
    for (const cleanup of this.#cleanups.splice(0)) cleanup();
    closeDialog(frame);
    frame.popover = null;
  }

  /** Takes the focus, and blocks the page if modal. False if the dialog is not rendered. */
  #enter(): boolean {
    const frame = this.frame();
    if (!frame.offsetWidth) return false;
    if (!this.modeless) {
      frame.open = false;
      frame.popover = null;
      this.#cleanups.push(lockScrolling(this.ownerDocument));
      frame.showModal();
      // Focus falls to the body when the control that had it is removed or disabled.
      const onStrayKey = (event: KeyboardEvent) => {
        const top = showing.findLast((each) => !each.modeless && each.ownerDocument === this.ownerDocument);
        if (event.target === this.ownerDocument.body && top === this) this.#onKeyDown(event);
      };
      const view = windowOf(this);
      view.addEventListener('keydown', onStrayKey);
      this.#cleanups.push(() => view.removeEventListener('keydown', onStrayKey));
    }
    this.#focusInside();
    return true;
  }

  #focusInside(): void {
    const buttons = this.#buttons();
    const preferred = defaultButton(buttons);
    this.focusContent(...(preferred ? [preferred] : []), ...buttons, ...this.frame().querySelectorAll('button'));
  }

  #buttons(): HTMLElement[] {
    const slot = this.renderRoot.querySelector('.buttons slot');
    return slot ? flatTree(slot).filter((element) => element.matches('button,[value]')) : [];
  }

  /** Accepting needs every control to be valid, and a data view to take the edit that it has open. */
  #answer(code: ReturnCode | undefined): void {
    const controls = code === OK || code === YES ? (flatTree(this.frame()) as Control[]) : [];
    const invalid = controls.find(
      (each) => (each.matches(':invalid:not(form,fieldset)') || isRefused(each)) && each.checkVisibility(),
    );
    if (invalid) invalid.reportValidity?.();
    else if (code) this.close(code);
  }

  #onKeyDown(event: KeyboardEvent): void {
    // A key in a dialog nested inside this one belongs to that dialog.
    const innermost = event.composedPath().find((node) => isTag(node, 'dialog')) ?? this.frame();
    if (isTaken(event) || innermost !== this.frame() || stopHeldKey(event)) return;
    if (event.key === 'Enter') {
      pressOnEnter(event, defaultButton(this.#buttons()));
    } else if (event.key !== 'Escape') {
      if (!this.disabled) handleUndoKeys(event, () => inheritedStack(this));
    } else if (!escapeInside(this.frame(), event)) {
      // Left to itself, the browser closes dialogs in groups, and overrules a second veto.
      event.preventDefault();
      if (!event.repeat) this.close();
    }
  }

  /** A request that came without a key press, such as Android's back gesture. */
  #onCancel(event: Event): void {
    if (event.target !== this.frame()) return;
    event.preventDefault();
    this.close(CANCEL, { force: !event.cancelable });
  }

  /** Tab past either end comes round to the other. */
  #wrapFocus({ target, relatedTarget }: FocusEvent): void {
    const stops = flatTree(this.frame()).filter((element) => !element.matches('.guard'));
    const wentBack = target === this.frame().firstElementChild && stops.includes(relatedTarget as HTMLElement);
    focusFirst(wentBack ? stops.slice(1).reverse() : stops.slice(1));
  }

  /** Gives a function that moves the dialog by some of the window's pixels from where it is now. */
  #grab(): (dx: number, dy: number) => void {
    const frame = this.frame();
    const [{ left, right, top }, scale] = [boxOf(frame), scaleOf(frame)];
    const { innerWidth, innerHeight } = windowOf(this);
    const [x = 0, y = 0] = frame.style.translate.split(' ').map((length) => parseFloat(length) || 0);
    return (dx, dy) => {
      // Enough of the title bar stays in view to drag it back by.
      const [across, down] = [clamp(dx, 96 - right, innerWidth - 96 - left), clamp(dy, -top, innerHeight - 40 - top)];
      frame.style.translate = `${x + across / scale}px ${y + down / scale}px`;
    };
  }

  #onHeaderPress(event: PointerEvent): void {
    if (!(event.target as Element).closest('button')) followDrag(event, { move: this.#grab() });
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('modeless') && showing.includes(this)) {
      this.dismiss();
      this.present();
    }
    super.updated(changed);
  }

  protected override render() {
    const guard = html`<div class="guard" tabindex="0" ?hidden=${this.modeless} @focus=${this.#wrapFocus}></div>`;
    return html`
      <dialog
        part="frame"
        tabindex="-1"
        role=${this.alert ? 'alertdialog' : nothing}
        aria-label=${this.heading || (this.ariaLabel ?? nothing)}
        aria-describedby=${this.alert ? 'body' : nothing}
        @cancel=${this.#onCancel}
      >
        ${guard}
        <div class="header" part="header" @pointerdown=${this.#onHeaderPress}>${this.renderHeading()}</div>
        <div class="body" id="body" part="body" ?inert=${this.disabled}><slot></slot></div>
        <div
          class="buttons"
          part="buttons"
          ?inert=${this.disabled}
          ?hidden=${!this.querySelector(':scope>[slot=buttons]')}
        >
          <slot name="buttons" @slotchange=${() => this.requestUpdate()}></slot>
        </div>
        ${guard}
      </dialog>
    `;
  }
}
