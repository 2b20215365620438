import type { Point } from '../kiva/index.js';
import { describeValue } from '../traits/index.js';
import type { MouseButton } from './driver.js';
import { parseChord, type Modifier } from './keys.js';
import type { UIWrapper } from './ui-wrapper.js';

export interface MouseOptions {
  readonly button?: MouseButton;
  /** The keys to hold meanwhile. */
  readonly modifiers?: readonly Modifier[];
  /**
   * Where to press: on an element, CSS pixels from its top left; on a component, its own units from its bottom
   * left; on a canvas, a point of the scene. The default is the uncovered point nearest to the centre.
   */
  readonly at?: Point;
}

/** Presses and releases a mouse button. */
export class MouseClick {
  constructor(readonly options: MouseOptions = {}) {}
}

/** Clicks twice in quick succession. */
export class MouseDClick {
  constructor(readonly options: MouseOptions = {}) {}
}

export interface MouseDragOptions extends MouseOptions {
  /** How far to drag, in the units of `at`. So y follows a canvas's axis, and is down elsewhere. */
  readonly by?: Point;
  /** Where to let go: on another target, or at a point measured as `at` is. */
  readonly to?: UIWrapper | Point;
  /** How many moves the way is made of. The default is 4. */
  readonly steps?: number;
}

/**
 * Presses, moves and releases.
 *
 * @example
 * await tester.findByName(canvas, 'R1').perform(new MouseDrag({ by: [30, 20] }));
 */
export class MouseDrag {
  readonly options: MouseDragOptions;

  constructor(options: MouseDragOptions) {
    const { by, to, steps = 1 } = (options as MouseDragOptions | undefined) ?? {};
    if (!by === !to) {
      throw new TypeError(`A MouseDrag takes either { by: [dx, dy] } or { to }, not ${describeValue(options)}.`);
    }
    if (!Number.isInteger(steps) || steps < 1) {
      throw new TypeError(`A MouseDrag needs a whole number of steps from 1 up, not ${describeValue(steps)}.`);
    }
    this.options = options;
  }
}

/** Presses and releases one key, such as `'Enter'`, `'a'` or `'Ctrl+Shift+Z'`. */
export class KeyClick {
  constructor(readonly key: string) {
    parseChord(key);
  }
}

/** Types text. In it, `\n` is Enter, `\t` is Tab and `\b` is Backspace. */
export class KeySequence {
  constructor(readonly sequence: string) {
    if (typeof sequence !== 'string') {
      throw new TypeError(`A KeySequence takes a string, not ${describeValue(sequence)}.`);
    }
  }
}
