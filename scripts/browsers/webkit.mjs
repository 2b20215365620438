// A @web/test-runner launcher for WebKitGTK, over plain WebDriver. It has no headless mode, so each launcher starts a
// display of its own. Needs Debian's webkit2gtk-driver, xvfb, xdotool and dbus-x11.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../free-port.mjs';
import { webkitPage } from './webkit-page.mjs';

async function start(command, args, options) {
  const child = spawn(command, args, { stdio: 'ignore', ...options });
  process.once('exit', () => child.kill());
  await once(child, 'spawn').catch((cause) => {
    throw new Error(`The tests in WebKit need ${command}. CONTRIBUTING.md lists the packages.`, { cause });
  });
  return child;
}

async function startDisplay() {
  const server = await start(
    'Xvfb',
    ['-displayfd', '1', '-screen', '0', '1600x1200x24', '-nolisten', 'tcp', '-noreset'],
    {
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  const [number] = await once(server.stdout, 'data');
  return { server, display: `:${String(number).trim()}` };
}

function webDriverClient(port) {
  return async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
}

export function webkitLauncher() {
  let running, session;

  async function startDriver() {
    const [{ server, display }, port] = await Promise.all([startDisplay(), freePort()]);
    const env = {
      ...process.env,
      DISPLAY: display,
      GDK_BACKEND: 'x11',
      // With no language, `navigator.language` is "C", which Intl refuses.
      LANG: 'en_US.UTF-8',
      // There is no GPU, and drawing straight to the window is far quicker than emulating one.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    };
    const driver = await start('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], { env });
    const call = webDriverClient(port);
    while (!(await call('GET', '/status').catch(() => null))) {
      if (driver.exitCode !== null) throw new Error(`WebKitWebDriver ended with code ${driver.exitCode}.`);
      await sleep(50);
    }
    return { call, env, processes: [driver, server] };
  }

  return {
    name: 'WebKit',
    // The runner's plugins hold keys down only for Puppeteer and Playwright, so the page has Puppeteer's shape.
    type: 'puppeteer',
    // A browser for each file: a key or a native menu that one leaves behind would spoil the next.
    async startSession(id, url) {
      const { call, env } = await (running ??= startDriver());
      const { sessionId } = await call('POST', '/session', {
        capabilities: { alwaysMatch: { pageLoadStrategy: 'none' } },
      });
      const send = (method, path, body) => call(method, `/session/${sessionId}${path}`, body);
      session = { send, page: webkitPage(send, env) };
      await session.page.setViewport({ width: 800, height: 600 });
      await session.page.bringToFront();
      await send('POST', '/url', { url });
    },
    async stopSession() {
      await session?.send('DELETE', '');
      session = undefined;
      return {};
    },
    getBrowserUrl: () => session.send('GET', '/url'),
    getPage: () => session.page,
    async stop() {
      await this.stopSession();
      for (const child of (await running)?.processes ?? []) child.kill();
    },
  };
}
