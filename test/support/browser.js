// Real input, and other things that only the browser's driver can do.

import { executeServerCommand, resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import { boxOf, stage } from './dom.js';

export const isFirefox = navigator.userAgent.includes('Firefox');
export const isChromium = navigator.userAgent.includes('Chrome');
export const isWebKit = !isFirefox && !isChromium;

/** `it`, for a test that needs the DevTools protocol, media emulation or `gc`, which the other drivers lack. */
export const itInChromium = isChromium ? it : it.skip;

/** `it`, unless this is WebKit and `cannot` holds. Say at each use what it lacks. */
export const itUnlessWebKit = (cannot = true) => (isWebKit && cannot ? it.skip : it);

export async function devtools(method, params) {
  return (await executeServerCommand('devtools', { method, params })).result;
}

/** A target is an element, meaning its centre, or `[clientX, clientY]`. */
function pointOf(target) {
  if (Array.isArray(target)) return target.map(Math.round);
  const { x, y, width, height } = boxOf(target);
  return pointOf([x + width / 2, y + height / 2]);
}

export const moveMouse = (target) => sendMouse({ type: 'move', position: pointOf(target) });
export const mouseDown = (button = 'left') => sendMouse({ type: 'down', button });
export const mouseUp = (button = 'left') => sendMouse({ type: 'up', button });

export function click(target, options = {}) {
  const [x, y] = pointOf(target);
  return executeServerCommand('click', { x, y, options });
}

export const doubleClick = (target) => click(target, { count: 2 });

/** Presses at the first target, moves through the rest, and releases at the last. */
export async function drag(from, ...through) {
  await moveMouse(from);
  await mouseDown();
  for (const target of through) await moveMouse(target);
  await mouseUp();
}

export async function wheel(target, deltas) {
  await moveMouse(target);
  await executeServerCommand('wheel', deltas);
}

/** Runs `action` with keys held down. */
export async function holding(keys, action) {
  for (const key of keys) await sendKeys({ down: key });
  try {
    await action();
  } finally {
    for (const key of [...keys].reverse()) await sendKeys({ up: key });
  }
}

/** Presses each chord in turn: `press('Control+z', 'Shift+Tab', 'Enter')`. */
export async function press(...chords) {
  for (const chord of chords) {
    const keys = chord.split(/\+(?!$)/);
    const key = keys.pop();
    await holding(keys, () => sendKeys({ press: key }));
  }
}

export const type = (text) => sendKeys({ type: text });

/** Turns input, and waiting for frames, to a window that the page has opened, or back to the page. */
export async function lookAt(view) {
  await executeServerCommand('aim', { atPopup: view !== window });
  (stage.view = view).focus();
}

/** Opens a blank window, and looks at it. */
export async function popOut() {
  // Only a press may open one.
  const opened = new Promise((resolve) =>
    addEventListener('click', () => resolve(open('', '', 'popup,width=800,height=600')), { once: true }),
  );
  await click([700, 400]);
  const popup = await opened;
  popup.document.write('<!doctype html><body>');
  popup.document.close();
  await lookAt(popup);
  return popup;
}

/** Looks at the page again, and closes a window. */
export async function closePopup(popup) {
  await lookAt(window);
  popup.close();
}

/** Collects garbage until `isDone()` holds, and tells whether it came to. */
export async function collectGarbage(isDone) {
  for (let attempt = 0; attempt < 20; attempt++) {
    // A WeakRef keeps its target until the end of the task that read it, and the renderer until a frame.
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    await globalThis.gc({ type: 'major', execution: 'async' });
    if (isDone()) return true;
  }
  return false;
}

/** The page of an earlier test file shares this heap, and takes several collections to go. */
async function steadyHeapSize() {
  const sizes = [];
  await collectGarbage(() => sizes.push(performance.memory.usedJSHeapSize) > 4 && sizes.at(-4) - sizes.at(-1) < 50_000);
  return sizes.at(-1);
}

/** How much the heap grows, for each of `count` items, while what `create` gives is kept. */
export async function bytesEach(create, count) {
  const before = await steadyHeapSize();
  const kept = [await create()];
  const growth = (await steadyHeapSize()) - before;
  // A heap that has shrunk has lost something else meanwhile, and tells nothing.
  return growth < -1e6 ? bytesEach(create, count) : growth / (count * kept.length);
}

after(() => resetMouse());
