// Installs the package outside the checkout, from `npm pack` and from a git URL, and uses each install as
// its users will: in Node, from a script tag, through Vite, webpack and Next.js, in jsdom, and from TypeScript,
// JSX and Vue templates.
// The git install is of HEAD, so commit first.

import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { startDevServer } from '@web/dev-server';
import { launch } from 'puppeteer-core';
import { build, createServer } from 'vite';
import { launchOptions } from './browsers/launch-options.mjs';
import { freePort } from './free-port.mjs';

const FRAMEWORKS = [
  'next@15.5.31',
  'react@19',
  'react-dom@19',
  'typescript@5',
  '@types/react@19',
  '@types/node@20',
  'webpack@5',
  'jsdom@26',
];

const checkout = process.cwd();
const scratch = mkdtempSync(join(tmpdir(), 'enable-elements-'));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
const tool = (cwd, name, ...args) =>
  execFileSync(join(checkout, 'node_modules/.bin', name), args, { cwd, stdio: 'inherit' });

function install(name, ...sources) {
  const folder = join(scratch, name);
  cpSync('test/package', folder, { recursive: true });
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...sources);
  return folder;
}

/** `exercise.js` uses the three tags and every chunk that loads on first use, and gives what it saw. */
async function expectPageWorks(browser, url) {
  const page = await browser.newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  await page.goto(url);
  const result = await page.waitForFunction('globalThis.result');
  assert.deepEqual(
    [await result.jsonValue(), problems],
    [{ gradient: '255,0,0,255', desk: 40, cell: 'Hall', pdf: '%PDF-', svg: '<svg ', dialog: 'ok' }, []],
    url,
  );
  await page.close();
}

async function checkInBrowser(browser, folder) {
  for (const page of ['vite', 'vite-with-classes']) {
    await build({
      root: folder,
      logLevel: 'error',
      base: './',
      build: { outDir: 'built', emptyOutDir: false, rollupOptions: { input: join(folder, `${page}.html`) } },
    });
  }
  // With no plugin and no resolving of names, this only serves files.
  const port = await freePort();
  const files = await startDevServer({
    config: { rootDir: folder, port, hostname: 'localhost' },
    readCliArgs: false,
    readFileConfig: false,
    logStartMessage: false,
  });
  const vite = await (
    await createServer({ root: folder, logLevel: 'error', server: { port: await freePort() } })
  ).listen();
  try {
    await expectPageWorks(browser, `http://localhost:${port}/script-tag.html`);
    await expectPageWorks(browser, `http://localhost:${port}/built/vite.html`);
    await expectPageWorks(browser, `http://localhost:${port}/built/vite-with-classes.html`);
    await expectPageWorks(browser, `${vite.resolvedUrls.local[0]}vite-with-classes.html`);
  } finally {
    await Promise.all([files.stop(), vite.close()]);
  }
}

function checkTypes(folder) {
  // First with no framework and no Node types installed, which a user need not have.
  tool(folder, 'tsc', '-p', 'types/tsconfig.json');
  for (const name of ['react', '@types/react', 'vue']) {
    mkdirSync(dirname(join(folder, 'node_modules', name)), { recursive: true });
    symlinkSync(join(checkout, 'node_modules', name), join(folder, 'node_modules', name));
  }
  tool(folder, 'vue-tsc', '-p', 'types/tsconfig.frameworks.json');
}

/** Next.js builds with a webpack of its own, so the plain one is tried as well. */
async function checkWithFrameworks(browser, tarball) {
  const folder = install('frameworks', tarball, ...FRAMEWORKS);
  cpSync('test/frameworks/in-fake-dom.mjs', join(folder, 'in-fake-dom.mjs'));
  run(folder, 'node', 'in-fake-dom.mjs', 'jsdom');
  run(folder, 'node', 'with-webpack.mjs');

  const [app, port] = [join(folder, 'next-app'), await freePort()];
  const next = [join(folder, 'node_modules/next/dist/bin/next')];
  const options = { cwd: app, env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1' } };
  cpSync(join(folder, 'built'), join(app, 'public/built'), { recursive: true });
  execFileSync('node', [...next, 'build'], { ...options, stdio: ['ignore', 'ignore', 'inherit'] });
  const server = spawn('node', [...next, 'start', '--hostname', 'localhost', '--port', String(port)], options);
  try {
    await new Promise((resolve, reject) => {
      server.stdout.on('data', (text) => String(text).includes('Ready') && resolve());
      server.on('exit', () => reject(new Error('Next.js did not start.')));
    });
    await expectPageWorks(browser, `http://localhost:${port}/built/webpack.html`);
    const [page, problems] = [await browser.newPage(), []];
    page.on('pageerror', (error) => problems.push(error.message));
    await page.goto(`http://localhost:${port}/`);
    await page.locator('data-view >>> [role=gridcell]').click();
    await page.keyboard.type('Attic\n');
    await page.waitForFunction(`document.querySelector('output').value === 'Attic'`);
    assert.deepEqual([await page.$eval('enable-box', ({ component }) => component.x), problems], [40, []]);
    await page.close();
  } finally {
    server.kill();
  }
  console.log('It works in jsdom, through webpack and in Next.js.');
}

const browser = await launch(launchOptions());
try {
  const [{ filename }] = JSON.parse(
    run(checkout, 'npm', 'pack', '--json', '--ignore-scripts', '--pack-destination', scratch),
  );
  const tarball = join(scratch, filename);
  tool(checkout, 'publint', 'run', tarball, '--strict');
  tool(checkout, 'attw', tarball, '--profile', 'esm-only', '--format', 'ascii', '--no-color', '--no-summary');

  for (const [name, source] of Object.entries({ packed: tarball, git: `git+${pathToFileURL(checkout)}` })) {
    const folder = install(name, source);
    run(folder, 'node', 'in-node.mjs');
    assert.ok(
      JSON.parse(readFileSync(join(folder, 'node_modules/enable-elements/custom-elements.json'))).modules.length > 0,
    );
    await checkInBrowser(browser, folder);
    if (name === 'packed') checkTypes(folder);
    console.log(`The ${name} install works.`);
  }
  await checkWithFrameworks(browser, tarball);
} finally {
  await browser.close();
  rmSync(scratch, { recursive: true, force: true });
}
