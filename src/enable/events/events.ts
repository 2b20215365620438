import { scaleOf, type Point } from '../../kiva/index.js';
import type { KeyPress } from '../../traits/index.js';
import type { Component } from '../components/component.js';
import { tidy } from '../geometry/extent.js';
import { nested, pointIn, pointOut, SAME_FRAME, type Frame } from '../geometry/frame.js';
import type { EnableWindow } from '../window/enable-window.js';
import type { Interactor } from './interactor.js';

type Init<Event, Names extends keyof Event> = Partial<Pick<Event, Names>>;

export type EnableEventInit = Init<
  EnableEvent,
  'x' | 'y' | 'altDown' | 'controlDown' | 'shiftDown' | 'metaDown' | 'handled' | 'window'
>;

/** What every input event has: a place, the modifier keys, and whether it has been dealt with. */
export class EnableEvent {
  /**
   * Where the pointer is, in the frame that the receiving component is positioned in. For the handlers and the
   * overlays of a turned component, that frame is turned with it, as it is when they draw.
   */
  x: number;
  y: number;
  /** Set this to stop the event from going further, and the browser from acting on it. */
  handled: boolean;
  readonly altDown: boolean;
  readonly controlDown: boolean;
  readonly shiftDown: boolean;
  readonly metaDown: boolean;
  /** The window that sent the event, or `null` if it was given straight to a component. */
  window: EnableWindow | null;
  /**
   * How the frame of `x` and `y` lies in the window.
   * @internal
   */
  frame: Frame = SAME_FRAME;
  /**
   * Whether a window is routing it. If not, `frame` does not start from the window.
   * @internal
   */
  isRouted = false;
  /**
   * The tools that have been offered it out of their turn.
   * @internal
   */
  offeredEarly: readonly Interactor[] = [];

  constructor(init: EnableEventInit = {}) {
    this.x = init.x ?? 0;
    this.y = init.y ?? 0;
    this.handled = init.handled ?? false;
    this.altDown = init.altDown ?? false;
    this.controlDown = init.controlDown ?? false;
    this.shiftDown = init.shiftDown ?? false;
    this.metaDown = init.metaDown ?? false;
    this.window = init.window ?? null;
  }

  /** How many CSS pixels one unit of `x` and `y` covers. Divide a tolerance in pixels by it. */
  get scale(): number {
    return scaleOf(this.frame);
  }

  /** Where the pointer is in CSS pixels from the window's origin, whatever the zoom. */
  get windowPosition(): Point {
    return pointOut(this.frame, [this.x, this.y]);
  }

  /**
   * Where the pointer is from a component's own corner and along its own axes, however it and its containers are
   * placed and turned. For a container, that is where to put a child.
   */
  positionIn(component: Component): Point {
    const frame = this.isRouted && this.window?.frameOf(component, this.windowPosition);
    const point: Point = frame ? pointIn(frame, this.windowPosition) : [this.x, this.y];
    const [x, y] = component.getRelativeCoords(component.container?.getAbsoluteCoords(point) ?? point);
    return [tidy(x), tidy(y)];
  }

  /**
   * Runs `fn` with `x` and `y` in an inner frame.
   * @internal
   */
  within(inner: Frame | null, fn: () => void): void {
    const { x, y, frame } = this;
    [this.x, this.y] = pointIn(inner, [x, y]);
    this.frame = nested(frame, inner);
    try {
      fn();
    } finally {
      Object.assign(this, { x, y, frame });
    }
  }
}

export type EnableMouseEventInit = EnableEventInit &
  Init<
    EnableMouseEvent,
    | 'leftDown'
    | 'middleDown'
    | 'rightDown'
    | 'pointerType'
    | 'mouseWheel'
    | 'mouseWheelDelta'
    | 'pinchScale'
    | 'pinchDelta'
  >;

/** Input from a mouse, a pen or a finger. A pen's tip and a finger count as the left button. */
export class EnableMouseEvent extends EnableEvent {
  readonly leftDown: boolean;
  readonly middleDown: boolean;
  readonly rightDown: boolean;
  readonly pointerType: 'mouse' | 'pen' | 'touch';
  /** How far the wheel turned, in notches. Away from the user is positive. */
  readonly mouseWheel: number;
  /** The same in CSS pixels, on both axes. Right and up are positive. */
  readonly mouseWheelDelta: Point;
  /** For `pinch`: how much further apart the fingers are than at the last event, as a factor. */
  readonly pinchScale: number;
  /** For `pinch`: how far their midpoint moved since the last event, in CSS pixels along the window's axes. */
  readonly pinchDelta: Point;
  /** A handler of `mouseMove` sets this to a CSS cursor, to show until the next move. */
  pointer: string | null = null;

  constructor(init: EnableMouseEventInit = {}) {
    super(init);
    this.leftDown = init.leftDown ?? false;
    this.middleDown = init.middleDown ?? false;
    this.rightDown = init.rightDown ?? false;
    this.pointerType = init.pointerType ?? 'mouse';
    this.mouseWheel = init.mouseWheel ?? 0;
    this.mouseWheelDelta = init.mouseWheelDelta ?? [0, 0];
    this.pinchScale = init.pinchScale ?? 1;
    this.pinchDelta = init.pinchDelta ?? [0, 0];
  }
}

export type EnableKeyEventInit = EnableEventInit &
  Init<EnableKeyEvent, 'key' | 'character' | 'code' | 'repeat' | 'target'> & { readonly altGraphDown?: boolean };

/** A key going down or up, or a character typed. Match it with a `KeySpec`. */
export class EnableKeyEvent extends EnableEvent implements KeyPress {
  /** The character, or the key's name as the DOM has it. */
  readonly key: string;
  /** The physical key, such as `KeyZ`. */
  readonly code: string;
  /** Whether the key is being held. */
  readonly repeat: boolean;
  /** The component that the event is on its way to. With `null`, it goes to those under the pointer. */
  target: Component | null;
  private readonly altGraphDown: boolean;

  constructor(init: EnableKeyEventInit = {}) {
    super(init);
    this.key = init.key ?? init.character ?? '';
    this.code = init.code ?? '';
    this.repeat = init.repeat ?? false;
    this.target = init.target ?? null;
    this.altGraphDown = init.altGraphDown ?? false;
  }

  /** Enable's name for `key`. */
  get character(): string {
    return this.key;
  }

  get altKey(): boolean {
    return this.altDown;
  }

  get ctrlKey(): boolean {
    return this.controlDown;
  }

  get shiftKey(): boolean {
    return this.shiftDown;
  }

  get metaKey(): boolean {
    return this.metaDown;
  }

  getModifierState(key: string): boolean {
    const { altDown: Alt, controlDown: Control, shiftDown: Shift, metaDown: Meta, altGraphDown: AltGraph } = this;
    return Object.entries({ Alt, Control, Shift, Meta, AltGraph }).some(([name, isDown]) => isDown && name === key);
  }
}

/** Something dragged over the window from outside it, or dropped on it. */
export class EnableDragEvent extends EnableEvent {
  /** What is dragged. The browser shows its types at once, and its contents only on the drop. */
  readonly dataTransfer: DataTransfer | null;
  /** A handler of `dragOver` accepts the drop by setting this and `handled`. */
  dropEffect: DataTransfer['dropEffect'] = 'none';

  constructor(init: EnableEventInit & Init<EnableDragEvent, 'dataTransfer'> = {}) {
    super(init);
    this.dataTransfer = init.dataTransfer ?? null;
  }
}
