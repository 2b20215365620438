import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.keys(exports)
  .filter((path) => !/\*|\.json$/.test(path))
  .map((path) => `enable-elements${path.slice(1)}`);
const tags = readdirSync('dist/elements/tags').filter((file) => file.endsWith('.js'));

describe('in Node, with no DOM', () => {
  for (const entry of entries) {
    it(`imports ${entry}`, async () => assert.notDeepEqual(Object.keys(await import(entry)), []));
  }

  for (const file of tags) {
    it(`imports the tag ${file}`, () => assert.doesNotReject(import(`enable-elements/elements/${file}`)));
  }

  it('re-exports every folder from the main entry', async () => {
    const main = await import('enable-elements');
    for (const entry of entries.filter((name) => /^enable-elements\/(?!testing|react|vue)[^/]+$/.test(name))) {
      for (const [name, value] of Object.entries(await import(entry)))
        assert.equal(main[name], value, `${entry}: ${name}`);
    }
  });
});
