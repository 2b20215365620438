// Runs the benchmarks in one browser: `npm run bench` for all, or `npm run bench -- peers canvas` for some.
// `peers` stands for all whose names start with `peer-`.
// Each `bench/<name>.bench.js` exports a default async function that gives rows to print as a table, or
// several such tables by title. A row whose `ok` is false missed its target.

import { execSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { startDevServer } from '@web/dev-server';
import { build } from 'esbuild';
import { launch } from 'puppeteer-core';
import { launchOptions } from '../scripts/browsers/launch-options.mjs';
import { freePort } from '../scripts/free-port.mjs';
import { nodeResolve, rootDir, sourcePlugins } from '../scripts/source-plugins.mjs';

const all = readdirSync(new URL('.', import.meta.url)).flatMap((file) => /^(.+)\.bench\.js$/.exec(file)?.[1] ?? []);
const withPeers = all.filter((name) => name.startsWith('peer-'));
const asked = process.argv.slice(2).flatMap((name) => (name === 'peers' ? withPeers : name));
const names = asked.length > 0 ? asked : all;
const unknown = names.find((name) => !all.includes(name));
if (unknown) throw new Error(`There is no benchmark "${unknown}". There are: ${all.join(', ')}.`);

/** The peers have a package of their own, so that nothing else installs them. */
async function buildPeers() {
  const folder = join(rootDir, 'bench/peers');
  execSync('node ../../scripts/install.mjs', { cwd: folder, stdio: 'inherit' });
  const entryPoints = readdirSync(folder)
    .filter((file) => file.endsWith('.js'))
    .map((file) => join(folder, file));
  await build({
    entryPoints,
    bundle: true,
    minify: true,
    format: 'esm',
    loader: { '.css': 'text' },
    outdir: join(rootDir, '.cache/peers'),
  });
}

if (names.some((name) => withPeers.includes(name))) await buildPeers();

const port = await freePort();
const server = await startDevServer({
  config: { rootDir, port, hostname: 'localhost', nodeResolve, plugins: sourcePlugins() },
  readCliArgs: false,
  readFileConfig: false,
  logStartMessage: false,
});
const browser = await launch({ ...launchOptions(), protocolTimeout: 0 });

/**
 * Calls a module's export in a page of its own, with a heap of its own. Pages get this as `inNewPage`, and
 * `taskTime`, the milliseconds that their main thread has spent on script, style, layout and paint.
 */
async function inNewPage(path, name, options = {}) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  page.on('pageerror', (error) => console.error(error));
  await page.setViewport({ width: 1280, height: 800, deviceScaleFactor: options.pixelRatio ?? 1 });
  await page.exposeFunction('inNewPage', inNewPage);
  await page.exposeFunction('taskTime', async () => (await page.metrics()).TaskDuration * 1000);
  try {
    await page.goto(`http://localhost:${port}/bench/page.html`);
    return await page.evaluate(async (...call) => (await import(call[0]))[call[1]](call[2]), path, name, options);
  } finally {
    await context.close();
  }
}

try {
  console.log(`${await browser.version()}, ${cpus().length} × ${cpus()[0].model}`);
  for (const name of names) {
    const result = await inNewPage(`./${name}.bench.js`, 'default');
    for (const [title, rows] of Object.entries(Array.isArray(result) ? { [name]: result } : result)) {
      console.log(`\n${title}`);
      console.table(rows);
      if (Object.values(rows).some((row) => row.ok === false)) process.exitCode = 1;
    }
  }
} finally {
  await browser.close();
  await server.stop();
}
