// The mouse, keyboard and viewport of a Puppeteer page, over a WebDriver session of WebKitGTK.

import { execFile } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

/** WebDriver's codes for the keys that type no character, from U+E000. */
const NAMED_KEYS = {
  Backspace: 0x03,
  Tab: 0x04,
  Enter: 0x06,
  '\n': 0x06,
  Shift: 0x08,
  Control: 0x09,
  Alt: 0x0a,
  Escape: 0x0c,
  Space: 0x0d,
  PageUp: 0x0e,
  PageDown: 0x0f,
  End: 0x10,
  Home: 0x11,
  ArrowLeft: 0x12,
  ArrowUp: 0x13,
  ArrowRight: 0x14,
  ArrowDown: 0x15,
  Insert: 0x16,
  Delete: 0x17,
  Meta: 0x3d,
  ...Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`F${index + 1}`, 0x31 + index])),
};

const keyValue = (name) =>
  name in NAMED_KEYS
    ? String.fromCharCode(0xe000 + NAMED_KEYS[name])
    : (/^(?:Key|Digit)(.)$/.exec(name)?.[1].toLowerCase() ?? name);

/** The driver takes presses at one place for a double click if they are closer than this, in milliseconds. */
const DOUBLE_CLICK_TIME = 600;
const X_BUTTONS = { middle: 2, right: 3 };
const DOWN = { type: 'pointerDown', button: 0 };
const UP = { type: 'pointerUp', button: 0 };

export function webkitPage(send, env) {
  const post = (path, body) => send('POST', path, body);
  const run = (script) => post('/execute/sync', { script, args: [] });
  const act = (type, ...actions) => post('/actions', { actions: [{ type, id: type, actions }] });
  const xdotool = (...args) => promisify(execFile)('xdotool', args.map(String), { env });
  const held = new Set();
  let at = { x: 0, y: 0 };
  let turned = { deltaX: 0, deltaY: 0 };
  let lastPress;

  async function pressAnew(press) {
    if (lastPress?.x === at.x && lastPress.y === at.y) await sleep(lastPress.time + DOUBLE_CLICK_TIME - Date.now());
    await press();
    lastPress = { ...at, time: Date.now() };
  }

  /** The driver never releases the right button, and no `pointerdown` fires afterwards. So X presses the others. */
  async function throughX(verb, button) {
    const top = await run('return outerHeight - innerHeight');
    await xdotool('mousemove', at.x, at.y + top, verb, X_BUTTONS[button]);
    await sleep(200);
  }

  const mouse = {
    move(x, y) {
      at = { x: Math.round(x), y: Math.round(y) };
      return act('pointer', { type: 'pointerMove', duration: 0, ...at });
    },
    down({ button = 'left' } = {}) {
      held.add(button);
      return pressAnew(() => (button === 'left' ? act('pointer', DOWN) : throughX('mousedown', button)));
    },
    async up({ button = 'left' } = {}) {
      if (held.delete(button)) await (button === 'left' ? act('pointer', UP) : throughX('mouseup', button));
    },
    async click(x, y, { button = 'left', count = 1 } = {}) {
      await mouse.move(x, y);
      await pressAnew(async () => {
        if (button === 'left') await act('pointer', ...Array(count).fill([DOWN, UP]).flat());
        else for (let done = 0; done < count; done++) await throughX('click', button);
      });
    },
    wheel({ deltaX = 0, deltaY = 0 }) {
      // The driver turns the wheel by the difference from the last deltas that it was given.
      turned = { deltaX: turned.deltaX + deltaX, deltaY: turned.deltaY + deltaY };
      return act('wheel', { type: 'scroll', duration: 0, ...at, ...turned });
    },
    async reset() {
      for (const button of held) await mouse.up({ button });
      await mouse.move(0, 0);
    },
  };

  const key = (type, name) => ({ type, value: keyValue(name) });
  const stroke = (name) => [key('keyDown', name), key('keyUp', name)];
  const keyboard = {
    down: (name) => act('key', key('keyDown', name)),
    up: (name) => act('key', key('keyUp', name)),
    press: (name) => act('key', ...stroke(name)),
    async type(text) {
      for (const character of text) await keyboard.press(character);
    },
  };

  /** The driver sets the window's outer size. */
  async function setViewport({ width, height }) {
    const [frameWidth, frameHeight] = await run('return [outerWidth - innerWidth, outerHeight - innerHeight]');
    await post('/window/rect', { width: width + frameWidth, height: height + frameHeight });
  }

  /** With no window manager, nothing gives a window the focus. The one that was shown last is on top. */
  async function bringToFront(which = -1) {
    const { stdout } = await xdotool('search', '--sync', '--onlyvisible', '--class', 'MiniBrowser');
    const id = stdout
      .trim()
      .split('\n')
      .toSorted((a, b) => a - b)
      .at(which);
    await xdotool('windowraise', id, 'windowfocus', '--sync', id);
  }

  let home;
  /** A session has one window at a time, so the same page then stands for the other. */
  async function aim(atPopup) {
    home ??= await send('GET', '/window');
    const handle = atPopup ? (await send('GET', '/window/handles')).find((each) => each !== home) : home;
    await post('/window', { handle });
    await bringToFront(atPopup ? -1 : 0);
    return page;
  }

  const page = { mouse, keyboard, setViewport, bringToFront, aim };
  return page;
}
