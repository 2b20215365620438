/** What clicking, dragging and typing need of a target, and those interactions for any target that has it. */

import { transformPoint, type AffineMatrix, type Point } from '../../kiva/index.js';
import type { InputDriver } from '../driver.js';
import { TargetNotReady } from '../errors.js';
import { KeyClick, KeySequence, MouseClick, MouseDClick, MouseDrag } from '../interactions.js';
import { isCharacter, keysOf, modifierKeys, parseChord } from '../keys.js';
import { IsEnabled, IsVisible } from '../queries.js';
import { rule, type Rule } from '../target-registry.js';
import type { UIWrapper } from '../ui-wrapper.js';
import { rendered } from '../waiting.js';

/** A place to press, in the viewport of the test. */
export interface Aim {
  readonly point: Point;
  /** To the viewport from the target's own coordinates. */
  readonly matrix: AffineMatrix;
}

export interface AimOptions {
  readonly at?: Point;
  /** The start of a drag, or its end, where a disabled target will do. */
  readonly purpose?: 'drag' | 'drop';
}

export interface Control {
  isVisible(): boolean;
  isEnabled(): boolean;
  /** Brings the target into view and finds a point of it that the mouse can reach, or throws `Disabled`. */
  aim(wrapper: UIWrapper, options: AimOptions): Aim | Promise<Aim>;
  /** Has keys go to the target, or throws `Disabled`. */
  focus(wrapper: UIWrapper): unknown;
}

/** Real input lands on whole pixels. */
export const wholePixel = ([x, y]: Point): Point => [Math.round(x), Math.round(y)];

/** Points spread over a box whose corner is the origin, the centre first. */
export function pointsOver(width: number, height: number): Point[] {
  const shares = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9, 0.02, 0.98];
  const distance = ([u, v]: Point) => Math.hypot(u - 0.5, v - 0.5);
  return shares
    .flatMap((u) => shares.map((v): Point => [u, v]))
    .sort((a, b) => distance(a) - distance(b))
    .map(([u, v]) => [u * width, v * height]);
}

async function holding(driver: InputDriver, [key, ...rest]: readonly string[], action?: () => unknown): Promise<void> {
  if (key === undefined) {
    await action?.();
    return;
  }
  try {
    await driver.keyDown(key);
    await holding(driver, rest, action);
  } finally {
    await driver.keyUp(key);
  }
}

export async function click(wrapper: UIWrapper, control: Control, { options }: MouseClick, count = 1): Promise<void> {
  const { driver } = wrapper;
  await wrapper.pause();
  const { point } = await control.aim(wrapper, options);
  await holding(driver, modifierKeys(options.modifiers), () => driver.click(point, options.button ?? 'left', count));
}

/** The rules of the mouse and the keyboard. `controlOf` gives the control of any target that has one. */
export function controlRules(controlOf: (target: unknown) => Control | undefined): Rule[] {
  const accepts = (target: unknown): target is unknown => controlOf(target) !== undefined;
  const control = (target: unknown) => {
    const found = controlOf(target);
    if (!found) throw new TypeError('A MouseDrag can end only on an element, a component or an item of a menu.');
    return found;
  };

  async function endOf(wrapper: UIWrapper, { point, matrix }: Aim, { options }: MouseDrag): Promise<Point> {
    const { to, by = [0, 0] } = options;
    if (!to) return transformPoint([matrix[0], matrix[1], matrix[2], matrix[3], ...point], by);
    if (!('resolve' in to)) return transformPoint(matrix, to);
    return (await control(await to.resolve()).aim(wrapper, { purpose: 'drop' })).point;
  }

  async function drag(wrapper: UIWrapper, interaction: MouseDrag): Promise<void> {
    const { driver } = wrapper;
    const { at, to, modifiers, button = 'left', steps = 4 } = interaction.options;
    try {
      // A press cannot be taken back, so a missing end should fail first.
      if (to && 'resolve' in to) control(to.target);
    } catch (error) {
      if (!(error instanceof TargetNotReady)) throw error;
    }
    const start = await control(wrapper.target).aim(wrapper, { at, purpose: 'drag' });
    const [x, y] = start.point;
    await holding(driver, modifierKeys(modifiers), async () => {
      await driver.moveMouse(start.point);
      await driver.mouseDown(button);
      try {
        // After the press, since finding the end may scroll the start away.
        const [endX, endY] = await endOf(wrapper, start, interaction);
        for (let step = 1; step <= steps; step++) {
          await wrapper.pause();
          await driver.moveMouse(wholePixel([x + ((endX - x) * step) / steps, y + ((endY - y) * step) / steps]));
        }
      } finally {
        await driver.mouseUp(button);
      }
    });
  }

  return [
    rule(accepts, MouseClick, (wrapper, interaction) => click(wrapper, control(wrapper.target), interaction)),
    rule(accepts, MouseDClick, (wrapper, interaction) => click(wrapper, control(wrapper.target), interaction, 2)),
    rule(accepts, MouseDrag, drag),
    rule(accepts, KeyClick, async (wrapper, interaction) => {
      const { key, held } = parseChord(interaction.key);
      await control(wrapper.target).focus(wrapper);
      await wrapper.pause();
      await (held.length === 0 && isCharacter(key)
        ? wrapper.driver.type(key)
        : holding(wrapper.driver, [...held, key]));
    }),
    rule(accepts, KeySequence, async (wrapper, { sequence }) => {
      await control(wrapper.target).focus(wrapper);
      for (const key of keysOf(sequence)) {
        await wrapper.pause();
        await (isCharacter(key) ? wrapper.driver.type(key) : holding(wrapper.driver, [key]));
        await rendered();
      }
    }),
    rule(accepts, IsVisible, ({ target }) => control(target).isVisible()),
    rule(accepts, IsEnabled, ({ target }) => control(target).isEnabled()),
  ];
}
