/**
 * Real input under `@web/test-runner`: a plugin for its configuration, and a driver that calls it from the page.
 * The runner's own `sendMouse` cannot double-click. Nothing is imported, so both sides can load this file.
 */

import type { Point } from '../../kiva/index.js';
import type { InputDriver, MouseButton } from '../driver.js';

const COMMAND = 'enable-elements-input';

/** What the pages of Puppeteer and Playwright have in common. */
interface Page {
  readonly mouse: Record<'move' | 'down' | 'up' | 'click', (...args: unknown[]) => Promise<void>>;
  readonly keyboard: Record<'down' | 'up' | 'type', (text: string) => Promise<void>>;
}

interface Launcher {
  readonly type: string;
  getPage?(sessionId: string): Page;
}

type Call = { [Name in keyof InputDriver]: readonly [Name, ...Parameters<InputDriver[Name]>] }[keyof InputDriver];

/**
 * Gives a `UITester` the browser's own input. The runner needs `realInputPlugin()`, and `concurrency: 1`.
 *
 * @example
 * import { executeServerCommand } from '@web/test-runner-commands';
 * const tester = new UITester({ driver: webTestRunnerDriver(executeServerCommand) });
 */
export function webTestRunnerDriver(execute: (command: string, payload: unknown) => Promise<unknown>): InputDriver {
  const send = (...call: Call) => execute(COMMAND, call);
  return {
    moveMouse: (point) => send('moveMouse', point),
    mouseDown: (button) => send('mouseDown', button),
    mouseUp: (button) => send('mouseUp', button),
    click: (point, button, count) => send('click', point, button, count),
    keyDown: (key) => send('keyDown', key),
    keyUp: (key) => send('keyUp', key),
    type: (character) => send('type', character),
  };
}

function driverOf({ mouse, keyboard }: Page, launcherType: string): InputDriver {
  const countOption = launcherType === 'playwright' ? 'clickCount' : 'count';
  return {
    moveMouse: (point) => mouse.move(...point),
    mouseDown: (button) => mouse.down({ button }),
    mouseUp: (button) => mouse.up({ button }),
    click: (point: Point, button: MouseButton, count) => mouse.click(...point, { button, [countOption]: count }),
    keyDown: (key) => keyboard.down(key),
    keyUp: (key) => keyboard.up(key),
    type: (character) => keyboard.type(character),
  };
}

/** The runner's half of `webTestRunnerDriver`, for the `plugins` of its configuration. */
export function realInputPlugin(): { name: string; executeCommand(request: object): Promise<true | undefined> } {
  return {
    name: COMMAND,
    async executeCommand(request: { command: string; payload: Call; session: { id: string; browser: Launcher } }) {
      if (request.command !== COMMAND) return undefined;
      const { id, browser } = request.session;
      const page = browser.getPage?.(id);
      if (!page) throw new TypeError(`Real input needs a Puppeteer or Playwright launcher, not "${browser.type}".`);
      const [name, ...args] = request.payload;
      await (driverOf(page, browser.type)[name] as (...args: unknown[]) => unknown)(...args);
      return true;
    },
  };
}
