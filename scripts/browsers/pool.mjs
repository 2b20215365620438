// Real input goes to the page that has focus, and a browser has one such page. So test files run side by side in
// browsers of their own, which this presents to @web/test-runner as a single launcher.

import { setTimeout as sleep } from 'node:timers/promises';

async function popupOf(page) {
  for (;;) {
    for (const other of await page.browserContext().pages())
      if (other !== page && (await other.evaluate('opener !== null').catch(() => false))) return other;
    await sleep(20);
  }
}

export function browserPool(size, createLauncher) {
  const launchers = Array.from({ length: size }, createLauncher);
  const idle = [...launchers];
  const busy = new Map();
  const redirected = new Map();
  const [first] = launchers;
  const launcherOf = (id) => busy.get(id) ?? first;
  const each = (method, ...args) => Promise.all(launchers.map((launcher) => launcher[method]?.(...args)));
  return {
    name: first.name,
    type: first.type,
    concurrency: size,
    initialize: (...args) => each('initialize', ...args),
    stop: () => each('stop'),
    startSession(id, url) {
      busy.set(id, idle.pop());
      return busy.get(id).startSession(id, url);
    },
    async stopSession(id) {
      const launcher = busy.get(id);
      try {
        return await launcher.stopSession(id);
      } finally {
        busy.delete(id);
        redirected.delete(id);
        idle.push(launcher);
      }
    },
    startDebugSession: (id, url) => first.startDebugSession(id, url),
    isActive: (id) => busy.has(id),
    getBrowserUrl: (id) => launcherOf(id).getBrowserUrl(id),
    getPage: (id) => redirected.get(id) ?? launcherOf(id).getPage(id),
    /** Sends a session's input to the window that its page has opened, or to the page again. */
    async aim(id, atPopup) {
      const page = launcherOf(id).getPage(id);
      redirected.set(id, page.aim ? await page.aim(atPopup) : atPopup ? await popupOf(page) : page);
    },
  };
}
