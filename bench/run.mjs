// Runs the benchmarks in a browser: `npm run bench`, or `npm run bench -- canvas` for one of them.
// Each `bench/<name>.bench.js` exports a default async function that gives rows to print as a table.
// A row whose `ok` is false missed its target.

import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { startDevServer } from '@web/dev-server';
import { launch } from 'puppeteer-core';
import { launchOptions } from '../scripts/browser.mjs';
import { freePort } from '../scripts/free-port.mjs';
import { nodeResolve, rootDir, sourcePlugins } from '../scripts/source-plugins.mjs';

const all = readdirSync(new URL('.', import.meta.url)).flatMap((file) => /^(.+)\.bench\.js$/.exec(file)?.[1] ?? []);
const names = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = names.find((name) => !all.includes(name));
if (unknown) throw new Error(`There is no benchmark "${unknown}". There are: ${all.join(', ')}.`);

const port = await freePort();
const server = await startDevServer({
  config: { rootDir, port, hostname: 'localhost', nodeResolve, plugins: sourcePlugins() },
  readCliArgs: false,
  readFileConfig: false,
  logStartMessage: false,
});
const browser = await launch({ ...launchOptions(), protocolTimeout: 0, defaultViewport: { width: 1280, height: 800 } });

try {
  console.log(`${await browser.version()}, ${cpus().length} × ${cpus()[0].model}`);
  for (const name of names) {
    const page = await browser.newPage();
    page.on('pageerror', (error) => console.error(error));
    await page.goto(`http://localhost:${port}/bench/page.html`);
    const rows = await page.evaluate(async (path) => (await import(path)).default(), `./${name}.bench.js`);
    console.log(`\n${name}`);
    console.table(rows);
    if (rows.some((row) => row.ok === false)) process.exitCode = 1;
    await page.close();
  }
} finally {
  await browser.close();
  await server.stop();
}
