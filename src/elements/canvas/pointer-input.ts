import { EnableMouseEvent, type MouseSuffix } from '../../enable/index.js';
import type { Point } from '../../kiva/index.js';
import { keepFromBrowser } from '../shared/follow-drag.js';
import { DoubleTaps } from './double-taps.js';
import type { EdgePan } from './edge-pan.js';
import { placeOf, type InputHost } from './input-host.js';

/** By `MouseEvent.button`, with each one's bit in `MouseEvent.buttons`. */
const BUTTONS = [
  { name: 'left', bit: 1 },
  { name: 'middle', bit: 4 },
  { name: 'right', bit: 2 },
] as const;

type Button = (typeof BUTTONS)[number];

/** A notch of the wheel, and a unit of each `deltaMode`, in CSS pixels. */
const NOTCH = 100;
const WHEEL_UNITS = [1, NOTCH / 3, NOTCH * 8];

/** Turns pointer, touch and wheel events into a window's mouse events. */
export class PointerInput {
  /** Where the pointer last was, for key events. */
  position: Point = [NaN, NaN];
  /** The pointer whose buttons are down. Others are ignored until it lets go. */
  #pressed: { readonly id: number; readonly buttons: Set<Button>; last: PointerEvent } | null = null;
  readonly #fingers = new Map<number, Point>();
  readonly #taps = new DoubleTaps();
  #isPinching = false;
  #hasStayed = false;
  /** Whether the scene took the latest press, so that the browser must not scroll or show a menu for it. */
  #isClaimed = false;

  /** @param zooming Called after each wheel or pinch event that the scene handled. */
  constructor(
    private readonly host: InputHost,
    private readonly edgePan: EdgePan,
    private readonly zooming: () => void,
  ) {
    const { element } = host;
    element.addEventListener('pointerdown', (event) => this.#down(event));
    element.addEventListener('pointermove', (event) => this.#move(event));
    element.addEventListener('pointerup', (event) => this.#up(event));
    element.addEventListener('pointercancel', (event) => this.#lose(event));
    element.addEventListener('lostpointercapture', (event) => {
      this.#catchUp(event);
      this.#lose(event);
    });
    element.addEventListener('pointerenter', (event) => this.#cross(event, true));
    element.addEventListener('pointerleave', (event) => this.#cross(event, false));
    element.addEventListener(
      'dblclick',
      (event) => this.#taps.hasJustDoubled(event) || this.#send(event, 'leftDclick'),
    );
    element.addEventListener('auxclick', (event) => this.#auxClick(event));
    element.addEventListener('wheel', (event) => this.#wheel(event), { passive: false });
    // `touch-action` cannot depend on what is under the finger. These come after `pointerdown`, which found out.
    for (const type of ['touchstart', 'touchmove', 'contextmenu', 'mousedown']) {
      const claim = (event: Event) => {
        const isPlainPress = type === 'mousedown' && (event as MouseEvent).button !== 1;
        // A context menu sends this itself for a finger that has rested, which is then no drag.
        if (type === 'contextmenu' && !event.isTrusted && this.#fingers.size === 1) this.cancel();
        if (this.#isClaimed && event.cancelable && !isPlainPress) event.preventDefault();
      };
      element.addEventListener(type, claim, { passive: false });
    }
    // The click that the browser would make of a double tap would take the focus from the text box that it opened.
    element.addEventListener(
      'touchend',
      (event) => this.#taps.hasJustDoubled(event) && event.cancelable && event.preventDefault(),
    );
    // A menu asked for by keyboard is not part of the press before it.
    element.addEventListener('keydown', () => (this.#isClaimed &&= this.#pressed !== null));
  }

  /** Abandons any gesture, which takes back a drag. */
  cancel(): void {
    this.#fingers.clear();
    this.#isPinching = this.#isClaimed = false;
    this.#abandonPress();
  }

  #send(event: MouseEvent, suffix: MouseSuffix, extra?: ConstructorParameters<typeof EnableMouseEvent>[0]): boolean {
    const place = placeOf(this.host, event);
    if (!place) return false;
    this.position = [place.x, place.y];
    const [leftDown, middleDown, rightDown] = BUTTONS.map((button) => this.#pressed?.buttons.has(button) ?? false);
    const { pointerType } = event as Partial<PointerEvent>;
    const type = pointerType === 'touch' || pointerType === 'pen' ? pointerType : 'mouse';
    return this.host.send(
      new EnableMouseEvent({ ...place, leftDown, middleDown, rightDown, pointerType: type, ...extra }),
      suffix,
    );
  }

  /** WebKit has the pointer leave and enter as its capture ends, though it has not moved. */
  #cross(event: PointerEvent, isInside: boolean): void {
    const { element } = this.host;
    const root = element.getRootNode() as Partial<Document>;
    const isFalse =
      !isInside &&
      event.isTrusted &&
      event.pointerType === 'mouse' &&
      root.elementFromPoint?.(event.clientX, event.clientY) === element &&
      element.matches(':hover');
    if (this.#pressed || isFalse || (isInside && this.#hasStayed)) this.#hasStayed = isFalse;
    else this.#send(event, isInside ? 'mouseEnter' : 'mouseLeave');
  }

  #down(event: PointerEvent): void {
    const { element } = this.host;
    const button = BUTTONS[event.button];
    if (element.disabled || !button) return;
    element.focus({ preventScroll: true, focusVisible: false });
    // The hand that holds a pen rests on the screen, before the pen comes down or after.
    if (event.pointerType === 'pen' && this.#fingers.size > 0) this.cancel();
    if (event.pointerType === 'touch' && this.#pressed && !this.#fingers.has(this.#pressed.id)) return;
    if (event.pointerType === 'touch') this.#fingers.set(event.pointerId, [event.clientX, event.clientY]);
    if (this.#fingers.size === 2 && this.#pinch(event)) {
      this.#abandonPress();
      this.#isPinching = this.#isClaimed = true;
    } else if (!this.#pressed && !this.#isPinching) {
      this.#pressed = { id: event.pointerId, buttons: new Set(), last: event };
      this.#taps.press(event);
      // A scripted event has no pointer to capture. The cursor is that of the capturer, so not the element itself.
      if (event.isTrusted) (event.composedPath()[0] as Element).setPointerCapture(event.pointerId);
      this.#press(event, button);
    }
  }

  #press(event: PointerEvent, button: Button): void {
    this.#pressed?.buttons.add(button);
    this.#isClaimed = this.#send(event, `${button.name}Down`);
    if (this.#isClaimed) keepFromBrowser(this.host.element);
  }

  #release(event: PointerEvent, button: Button): void {
    if (!this.#pressed?.buttons.delete(button)) return;
    if (this.#pressed.buttons.size === 0) this.#pressed = null;
    this.edgePan.stop();
    this.#send(event, `${button.name}Up`);
  }

  #move(event: PointerEvent): void {
    if (this.#isPinching) {
      if (this.#fingers.size === 2 && this.#fingers.has(event.pointerId)) this.#pinch(event);
      return;
    }
    if (this.#fingers.has(event.pointerId)) this.#fingers.set(event.pointerId, [event.clientX, event.clientY]);
    this.#catchUp(event);
    const pressed = this.#pressed;
    if (pressed && pressed.id !== event.pointerId) return;
    if (pressed) pressed.last = event;
    // A second button's press and release come as moves.
    for (const button of pressed && event.isTrusted ? BUTTONS : []) {
      if (!(event.buttons & button.bit)) this.#release(event, button);
      else if (!pressed?.buttons.has(button)) this.#press(event, button);
    }
    this.#send(event, 'mouseMove');
    if (this.#pressed) this.edgePan.follow(this.position, () => this.#send(event, 'mouseMove'));
  }

  #up(event: PointerEvent): void {
    this.#lift(event);
    if (this.#pressed?.id !== event.pointerId) return;
    for (const button of BUTTONS) this.#release(event, button);
    if (this.host.element.editable && this.#taps.release(event)) this.#send(event, 'leftDclick');
  }

  /** A release that was never heard ends the press where the pointer last was, as it does in `followDrag`. */
  #catchUp({ buttons, isTrusted, pointerId }: PointerEvent): void {
    if (this.#pressed?.id === pointerId && isTrusted && buttons === 0) this.#up(this.#pressed.last);
  }

  #lose(event: PointerEvent): void {
    this.#lift(event);
    if (this.#pressed?.id === event.pointerId) this.#abandonPress();
  }

  #lift(event: PointerEvent): void {
    this.#fingers.delete(event.pointerId);
    this.#isPinching &&= this.#fingers.size > 0;
  }

  #abandonPress(): void {
    if (!this.#pressed) return;
    this.#pressed = null;
    this.edgePan.stop();
    this.host.send(new EnableMouseEvent({ x: this.position[0], y: this.position[1] }), 'mouseCancel');
  }

  /** Moves one of two fingers, and tells whether the scene takes pinches. */
  #pinch(event: PointerEvent): boolean {
    const span = () => {
      const [a, b] = [...this.#fingers.values()].map((point) => this.host.locate(...point));
      return a && b
        ? { x: (a[0] + b[0]) / 2, y: (a[1] + b[1]) / 2, length: Math.hypot(a[0] - b[0], a[1] - b[1]) || 1 }
        : null;
    };
    const before = span();
    this.#fingers.set(event.pointerId, [event.clientX, event.clientY]);
    const now = span();
    if (!before || !now) return false;
    const { x, y } = now;
    const isHandled = this.#send(event, 'pinch', {
      x,
      y,
      pinchScale: now.length / before.length,
      pinchDelta: [x - before.x, y - before.y],
    });
    if (isHandled) this.zooming();
    return isHandled;
  }

  /** Only the left button has a `dblclick`. */
  #auxClick(event: MouseEvent): void {
    const button = BUTTONS[event.button];
    if (button && event.detail === 2) this.#send(event, `${button.name}Dclick`);
  }

  #wheel(event: WheelEvent): void {
    const unit = WHEEL_UNITS[event.deltaMode] ?? 1;
    const mouseWheelDelta = [event.deltaX * unit, 0 - event.deltaY * unit] as const;
    if (!this.#send(event, 'mouseWheel', { mouseWheel: mouseWheelDelta[1] / NOTCH, mouseWheelDelta })) return;
    event.preventDefault();
    this.zooming();
  }
}
