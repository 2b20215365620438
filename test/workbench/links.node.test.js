import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';

test('the workbench links to every other demo page', () => {
  const demo = new URL('../../demo/', import.meta.url);
  const links = [...readFileSync(new URL('index.html', demo), 'utf8').matchAll(/<a href="(.+?)"/g)];
  const pages = readdirSync(demo).filter((name) => name.endsWith('.html') && name !== 'index.html');
  assert.deepEqual(links.map(([, href]) => href).sort(), pages.sort());
});
