import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';

test('the gallery links to every demo page', () => {
  const demo = new URL('../../demo/', import.meta.url);
  const links = [...readFileSync(new URL('gallery.html', demo), 'utf8').matchAll(/<a href="(.+?)"/g)];
  const pages = readdirSync(demo).filter((name) => name.endsWith('.html') && name !== 'gallery.html');
  assert.deepEqual(links.map(([, href]) => href.replace('./', 'index.html')).sort(), pages.sort());
});
