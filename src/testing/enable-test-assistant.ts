import {
  Component,
  EnableDragEvent,
  EnableKeyEvent,
  EnableMouseEvent,
  EnableWindow,
  type EventOfSuffix,
  type EventSuffix,
  type Interactor,
} from '../enable/index.js';
import type { Point } from '../kiva/index.js';
import type { MouseButton } from './driver.js';
import { GuiAssertionError, throwAll } from './errors.js';
import { codeOf, isCharacter, parseChord } from './keys.js';
import { RecordingGraphicsContext } from './recording-graphics-context.js';
import { describeTarget } from './targets/kinds.js';
import { divertReported } from './uncaught.js';

const SIZE = 600;

/** A window routes an event as a canvas would. A component or a tool is handed it directly. */
export type EventReceiver = EnableWindow | Interactor;

/** What the event's constructor takes, such as `shiftDown`, and the button. */
export type MouseEventOptions = NonNullable<ConstructorParameters<typeof EnableMouseEvent>[0]> & {
  readonly button?: MouseButton;
};

type KeyEventOptions = ConstructorParameters<typeof EnableKeyEvent>[0];

/**
 * Sends events to windows, components and tools, and records drawing, with no DOM. For a window, a point is in
 * pixels from its origin. For a component or its tool, it is in the frame that the component is positioned in.
 * Each method that sends one event returns it.
 *
 * @example
 * const enable = new EnableTestAssistant();
 * enable.pressMoveRelease(enable.createMockWindow(sheet), [[50, 50], [80, 70]]);
 */
export class EnableTestAssistant {
  /** The window of the receivers that are in none, which remembers who has captured the mouse. */
  #spare: EnableWindow | undefined;

  /** A real window, 600 by 600 unless told, that needs no canvas. */
  createMockWindow(
    component: Component | null = null,
    options?: ConstructorParameters<typeof EnableWindow>[0],
  ): EnableWindow {
    return new EnableWindow({ component, width: SIZE, height: SIZE, ...options });
  }

  createMockGc(width?: number, height?: number): RecordingGraphicsContext {
    return new RecordingGraphicsContext(width, height);
  }

  /** Sends any mouse event. */
  sendMouse(
    receiver: EventReceiver,
    suffix: EventSuffix,
    x: number,
    y: number,
    options?: MouseEventOptions,
  ): EnableMouseEvent {
    return this.#send(receiver, new EnableMouseEvent({ x, y, ...options }), suffix);
  }

  mouseDown(receiver: EventReceiver, x: number, y: number, options: MouseEventOptions = {}): EnableMouseEvent {
    const { button = 'left' } = options;
    return this.sendMouse(receiver, `${button}Down`, x, y, { [`${button}Down`]: true, ...options });
  }

  /** With `button`, that button is held. */
  mouseMove(receiver: EventReceiver, x: number, y: number, options: MouseEventOptions = {}): EnableMouseEvent {
    return this.sendMouse(receiver, 'mouseMove', x, y, {
      ...(options.button && { [`${options.button}Down`]: true }),
      ...options,
    });
  }

  mouseUp(receiver: EventReceiver, x: number, y: number, options: MouseEventOptions = {}): EnableMouseEvent {
    return this.sendMouse(receiver, `${options.button ?? 'left'}Up`, x, y, options);
  }

  mouseDclick(receiver: EventReceiver, x: number, y: number, options: MouseEventOptions = {}): EnableMouseEvent {
    return this.sendMouse(receiver, `${options.button ?? 'left'}Dclick`, x, y, options);
  }

  mouseEnter(receiver: EventReceiver, x: number, y: number, options?: MouseEventOptions): EnableMouseEvent {
    return this.sendMouse(receiver, 'mouseEnter', x, y, options);
  }

  mouseLeave(receiver: EventReceiver, x: number, y: number, options?: MouseEventOptions): EnableMouseEvent {
    return this.sendMouse(receiver, 'mouseLeave', x, y, options);
  }

  /** Turns the wheel by some notches. Away from the user is positive. */
  mouseWheel(
    receiver: EventReceiver,
    x: number,
    y: number,
    notches = 1,
    options?: MouseEventOptions,
  ): EnableMouseEvent {
    return this.sendMouse(receiver, 'mouseWheel', x, y, {
      mouseWheel: notches,
      mouseWheelDelta: [0, notches * 100],
      ...options,
    });
  }

  /** Presses at the first point, moves through them all, and releases at the last. One point makes a click. */
  pressMoveRelease(
    receiver: EventReceiver,
    points: readonly Point[],
    { beforeRelease, ...options }: MouseEventOptions & { readonly beforeRelease?: () => void } = {},
  ): void {
    const [first, last] = [points[0], points.at(-1)];
    if (!first || !last) throw new TypeError('pressMoveRelease needs at least one point.');
    this.mouseDown(receiver, ...first, options);
    for (const point of points) this.mouseMove(receiver, ...point, { button: 'left', ...options });
    beforeRelease?.();
    this.mouseUp(receiver, ...last, options);
  }

  /** Sends only the press of a key, which is written as for `KeyClick`: `'Escape'`, `'Ctrl+Z'`. */
  sendKey(receiver: EventReceiver, key: string, options?: KeyEventOptions): EnableKeyEvent {
    return this.#send(receiver, this.#keyEvent(key, options), 'keyPressed');
  }

  /** Sends the press, the character if the press was not handled, and the release. Gives the press. */
  keyClick(receiver: EventReceiver, key: string, options?: KeyEventOptions): EnableKeyEvent {
    const press = this.sendKey(receiver, key, options);
    const isTyped = isCharacter(press.key) && !press.controlDown && !press.metaDown;
    if (isTyped && !press.handled) this.#send(receiver, this.#keyEvent(key, options), 'character');
    this.#send(receiver, this.#keyEvent(key, options), 'keyReleased');
    return press;
  }

  sendDragOver(receiver: EventReceiver, x: number, y: number, dataTransfer?: DataTransfer): EnableDragEvent {
    return this.#send(receiver, new EnableDragEvent({ x, y, dataTransfer }), 'dragOver');
  }

  sendDragLeave(receiver: EventReceiver, x: number, y: number): EnableDragEvent {
    return this.#send(receiver, new EnableDragEvent({ x, y }), 'dragLeave');
  }

  sendDroppedOn(receiver: EventReceiver, x: number, y: number, dataTransfer?: DataTransfer): EnableDragEvent {
    return this.#send(receiver, new EnableDragEvent({ x, y, dataTransfer }), 'droppedOn');
  }

  /** Lays out and draws on a new recording context, and gives that. An error in drawing is thrown. */
  draw(drawable: EnableWindow | Component): RecordingGraphicsContext {
    const isWindow = drawable instanceof EnableWindow;
    const errors: unknown[] = [];
    // A scene survives a component that fails: it tells its window, or with none reports the error.
    const stops = [
      divertReported((error) => errors.push(error)),
      (isWindow ? drawable : drawable.window)?.observe('failed', (change) => errors.push(change.new)),
    ];
    try {
      if (!isWindow) drawable.doLayout();
      const gc = isWindow
        ? this.createMockGc(drawable.width, drawable.height)
        : this.createMockGc(Math.max(SIZE, drawable.x2), Math.max(SIZE, drawable.y2));
      if (isWindow) drawable.draw(gc, { asOnScreen: true });
      else drawable.draw(gc);
      throwAll(errors);
      return gc;
    } finally {
      for (const stop of stops) stop?.();
    }
  }

  /** Fails unless drawing paints a path or markers. */
  assertPathsAreCreated(drawable: EnableWindow | Component): void {
    if (this.draw(drawable).drawings.some(({ type }) => type === 'path' || type === 'markers')) return;
    throw new GuiAssertionError(`Drawing ${describeTarget(drawable)} painted no path. Is each filled or stroked?`);
  }

  #keyEvent(chord: string, options: KeyEventOptions): EnableKeyEvent {
    const { key, held } = parseChord(chord);
    const modifiers = Object.fromEntries(held.map((name) => [`${name.toLowerCase()}Down`, true]));
    return new EnableKeyEvent({ key, code: codeOf(key), ...modifiers, ...options });
  }

  #send<Event extends EventOfSuffix[EventSuffix]>(receiver: EventReceiver, event: Event, suffix: EventSuffix): Event {
    if (receiver instanceof EnableWindow) receiver.dispatch(event, suffix);
    else {
      const component =
        receiver instanceof Component ? receiver : (receiver as { component?: Component | null }).component;
      event.window ??= component?.window ?? (this.#spare ??= this.createMockWindow());
      (event.window.mouseOwner ?? receiver).dispatch(event, suffix);
    }
    return event;
  }
}
