import type { Point } from '../../kiva/index.js';
import { isInput, isTextBox } from '../dom/state.js';
import { elementAt, isTag, lineageOf, originOf, viewOf, type View } from '../dom/tree.js';
import type { MouseButton } from '../driver.js';
import { isCanvas } from '../targets/kinds.js';
import { announce, chooseOption, slideTo } from './controls.js';
import { focusByPress } from './focus.js';
import { lightPopovers, type Keyboard } from './keyboard.js';
import { caretToPoint } from './text-editing.js';

const BUTTONS = { left: { button: 0, bit: 1 }, middle: { button: 1, bit: 4 }, right: { button: 2, bit: 2 } };
const POINTER = { pointerId: 1, pointerType: 'mouse', isPrimary: true };

interface Press {
  readonly target: HTMLElement;
  readonly count: number;
  /** Cancelling `pointerdown` stops the mouse events until the release. */
  hasMouseEvents: boolean;
  captor: HTMLElement | null;
  slider: { readonly input: HTMLInputElement; readonly before: string } | null;
  readonly restore: () => void;
}

/** The browser captures only a pointer that is really down, so during a press these methods are the mouse's own. */
function lendCapture({ Element }: View, holder: () => { captor: Element | null }): () => void {
  const methods = {
    setPointerCapture(this: Element) {
      holder().captor = this;
    },
    releasePointerCapture(this: Element) {
      if (holder().captor === this) holder().captor = null;
    },
    hasPointerCapture(this: Element) {
      return holder().captor === this;
    },
  };
  const originals = Object.keys(methods).map((name) => [name, Reflect.get(Element.prototype, name)] as const);
  Object.assign(Element.prototype, methods);
  return () => Object.assign(Element.prototype, Object.fromEntries(originals));
}

/** Sends pointer and mouse events to what is at a point, and does what the browser would after them. */
export class Mouse {
  #point: Point = [0, 0];
  #buttons = 0;
  /** Weak, so that the last thing that a test touched can be collected. */
  #hovered: WeakRef<HTMLElement> | null = null;
  #press: Press | null = null;

  constructor(private readonly keyboard: Keyboard) {}

  move(point: Point): void {
    this.#point = point;
    const target = this.#hover();
    this.#sendBoth(target, 'move');
    const slider = this.#press?.slider?.input;
    if (slider) slideTo(slider, ...this.#pointIn(slider));
  }

  down(name: MouseButton, count = 1): void {
    const { button, bit } = BUTTONS[name];
    const target = this.#hover();
    const lineage = lineageOf(target);
    this.#buttons |= bit;
    this.#press?.restore();
    const restore = lendCapture(viewOf(target), () => press);
    // A canvas captures only a real pointer.
    const press: Press = {
      target,
      count,
      hasMouseEvents: true,
      captor: lineage.find(isCanvas) ?? null,
      slider: null,
      restore,
    };
    this.#press = press;
    for (const popover of lightPopovers(target.ownerDocument)) {
      const isOwn = (each: HTMLElement) =>
        each === popover || (isTag(each, 'button') && each.popoverTargetElement === popover);
      if (!lineage.some(isOwn)) popover.togglePopover(false);
    }
    press.hasMouseEvents = this.#send(target, 'pointerdown', { button });
    if (!press.hasMouseEvents || this.#send(target, 'mousedown', { button, detail: count })) {
      focusByPress(target);
      if (name === 'left') this.#pressControl(press);
    }
    if (press.captor) this.#send(press.captor, 'gotpointercapture');
    if (name === 'right') this.#send(target, 'contextmenu', { button });
  }

  up(name: MouseButton): void {
    const { button, bit } = BUTTONS[name];
    const press = this.#press;
    this.#buttons &= ~bit;
    if (!press) return;
    const target = this.#hover();
    const init = { button, detail: press.count };
    // Firefox's slider follows scripted events, and fires `change` itself.
    const settled = () => (press.slider = null);
    target.addEventListener('change', settled);
    this.#sendBoth(target, 'up', init);
    target.removeEventListener('change', settled);
    press.restore();
    this.#press = null;
    if (press.captor) this.#send(press.captor, 'lostpointercapture');
    if (press.slider && press.slider.input.value !== press.slider.before) announce(press.slider.input, 'change');
    const pressed = lineageOf(press.target);
    const common = lineageOf(target).find((each) => pressed.includes(each));
    if (!common || lineageOf(common).some((each) => each.matches('button:disabled, input:disabled'))) return;
    this.#send(common, name === 'left' ? 'click' : 'auxclick', init);
    if (name === 'left' && press.count === 2) this.#send(common, 'dblclick', init);
  }

  #pressControl(press: Press): void {
    const { target } = press;
    const { ctrlKey, metaKey } = this.keyboard.modifiers;
    if (isTextBox(target)) caretToPoint(target, ...this.#pointIn(target), press.count);
    else if (isTag(target, 'option')) chooseOption(target, ctrlKey || metaKey);
    else if (isInput(target, 'range')) {
      press.slider = { input: target, before: target.value };
      slideTo(target, ...this.#pointIn(target));
    }
  }

  /** Finds what gets the pointer's events now, and tells the elements that it has left and entered. */
  #hover(): HTMLElement {
    const captor = this.#press?.captor;
    const target = captor?.isConnected ? captor : (elementAt(this.#point) ?? document.documentElement);
    const last = this.#hovered?.deref();
    const previous = last?.isConnected && last.ownerDocument.defaultView ? last : null;
    if (target === previous) return target;
    this.#hovered = new WeakRef(target);
    const [left, entered] = [lineageOf(previous), lineageOf(target)];
    const alone = { bubbles: false, composed: false, cancelable: false };
    if (previous) this.#sendBoth(previous, 'out', { relatedTarget: target });
    for (const each of left) if (!entered.includes(each)) this.#sendBoth(each, 'leave', alone);
    this.#sendBoth(target, 'over', { relatedTarget: previous });
    for (const each of entered.reverse()) if (!left.includes(each)) this.#sendBoth(each, 'enter', alone);
    return target;
  }

  #pointIn(element: Element): Point {
    const [left, top] = originOf(viewOf(element));
    return [this.#point[0] - left, this.#point[1] - top];
  }

  #sendBoth(target: HTMLElement, suffix: string, init: MouseEventInit = {}): void {
    this.#send(target, `pointer${suffix}`, { button: -1, ...init, detail: 0 });
    if (this.#press?.hasMouseEvents ?? true) this.#send(target, `mouse${suffix}`, init);
  }

  #send(target: HTMLElement, type: string, extra: MouseEventInit = {}): boolean {
    const view = viewOf(target);
    const [clientX, clientY] = this.#pointIn(target);
    const flags = { bubbles: true, cancelable: true, composed: true, ...this.keyboard.modifiers };
    const init = { ...POINTER, ...flags, view, clientX, clientY, buttons: this.#buttons, ...extra };
    return target.dispatchEvent(new (/^(mouse|dbl)/.test(type) ? view.MouseEvent : view.PointerEvent)(type, init));
  }
}
