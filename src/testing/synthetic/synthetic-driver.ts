import type { Point } from '../../kiva/index.js';
import type { InputDriver, MouseButton } from '../driver.js';
import { Keyboard } from './keyboard.js';
import { Mouse } from './mouse.js';

/** Input made of scripted events, with the effects that real ones have. */
class SyntheticDriver implements InputDriver {
  readonly #keyboard = new Keyboard();
  readonly #mouse = new Mouse(this.#keyboard);

  moveMouse(point: Point): void {
    this.#mouse.move(point);
  }

  mouseDown(button: MouseButton): void {
    this.#mouse.down(button);
  }

  mouseUp(button: MouseButton): void {
    this.#mouse.up(button);
  }

  async click(point: Point, button: MouseButton, count: number): Promise<void> {
    this.#mouse.move(point);
    for (let click = 1; click <= count; click++) {
      // Each await lets what the event before it changed be rendered, as the end of a real event does.
      await Promise.resolve();
      this.#mouse.down(button, click);
      await Promise.resolve();
      this.#mouse.up(button);
    }
  }

  keyDown(key: string): Promise<void> {
    return this.#keyboard.down(key);
  }

  keyUp(key: string): void {
    this.#keyboard.up(key);
  }

  async type(character: string): Promise<void> {
    try {
      await this.keyDown(character);
    } finally {
      this.keyUp(character);
    }
  }
}

let shared: InputDriver | undefined;

/** A page has one mouse, so every tester shares one driver. */
export const syntheticDriver = (): InputDriver => (shared ??= new SyntheticDriver());
