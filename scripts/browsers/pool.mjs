// Real input goes to the page that has focus, and a browser has one such page. So test files run side by side in
// browsers of their own, which this presents to @web/test-runner as a single launcher.

export function browserPool(size, createLauncher) {
  const launchers = Array.from({ length: size }, createLauncher);
  const idle = [...launchers];
  const busy = new Map();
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
        idle.push(launcher);
      }
    },
    startDebugSession: (id, url) => first.startDebugSession(id, url),
    isActive: (id) => busy.has(id),
    getBrowserUrl: (id) => launcherOf(id).getBrowserUrl(id),
    getPage: (id) => launcherOf(id).getPage(id),
  };
}
