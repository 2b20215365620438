import type { Point } from '../kiva/index.js';

export type MouseButton = 'left' | 'middle' | 'right';

/** A mouse and a keyboard. Each method may return a promise, which settles when the page has had the input. */
export interface InputDriver {
  /** The point is in whole CSS pixels from the top left of the viewport that the test runs in. */
  moveMouse(point: Point): unknown;
  mouseDown(button: MouseButton): unknown;
  mouseUp(button: MouseButton): unknown;
  /** Moves to a point, and clicks there. With a `count` of 2, it is a double click. */
  click(point: Point, button: MouseButton, count: number): unknown;
  /** The key is named as in `KeyboardEvent.key`, and is on a US keyboard. */
  keyDown(key: string): unknown;
  keyUp(key: string): unknown;
  /** Types one character of any script. */
  type(character: string): unknown;
}
