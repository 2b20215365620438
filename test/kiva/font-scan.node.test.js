import assert from 'node:assert/strict';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, relative } from 'node:path';
import { afterEach, beforeEach, describe, it } from 'node:test';
import { FontFileError, FontManager } from 'enable-elements/kiva';
import { barFont, collectionOf, dejaVu, lato } from './support/fonts.js';

const familiesOf = ({ entries }) => entries.map(({ family }) => family);

describe('scanning for fonts', () => {
  let root, fonts, cacheFile;
  const put = (name, bytes) => writeFileSync(join(fonts, name), bytes);
  const scan = () => new FontManager().scan(fonts, { cacheFile });

  beforeEach(() => {
    root = mkdtempSync(join(tmpdir(), 'fonts-'));
    [fonts, cacheFile] = [join(root, 'fonts'), join(root, 'cache', 'fonts.json')];
    mkdirSync(join(fonts, 'deep'), { recursive: true });
    put('a.otf', barFont('Alpha'));
  });
  afterEach(() => rmSync(root, { recursive: true }));

  it('finds every kind of font under a folder, and goes on past the broken ones', async () => {
    put('b.ttf', 'not a font');
    put('c.TTC', collectionOf(barFont('One'), barFont('Two')));
    put('d.woff2', readFileSync(lato()).subarray(0, 500));
    put('._a.otf', 'resource fork');
    put('notes.txt', 'not named as a font');
    for (const url of [dejaVu('SansMono'), lato(), lato('latin-700-normal.woff')])
      copyFileSync(url, join(fonts, 'deep', basename(url.pathname)));
    symlinkSync(fonts, join(fonts, 'deep', 'loop'), 'junction');

    const manager = new FontManager();
    const found = await manager.scan([relative('.', fonts), join(root, 'absent')]);
    assert.deepEqual(familiesOf(found), ['Alpha', 'One', 'Two', 'DejaVu Sans Mono', 'Lato', 'Lato']);
    assert.deepEqual(
      found.errors.map(({ file }) => basename(file)),
      ['b.ttf', 'd.woff2', 'absent'],
    );
    assert.ok(
      found.errors.every((error) => error instanceof FontFileError && error.message.includes(basename(error.file))),
    );
    assert.equal(manager.findfont('bold Lato').file, join(fonts, 'deep', 'lato-latin-700-normal.woff'));
    assert.equal(manager.findfont('Two').faceIndex, 1);
    const directory = relative('.', join(fonts, 'deep'));
    assert.equal(manager.findfont('12px Two, monospace', { directory }).family, 'DejaVu Sans Mono');
    assert.equal(manager.findfont('Lato', { language: 'ja' }).family, 'Alpha');
    assert.deepEqual((await manager.outlineText('字', '10px Two')).getBounds(), [1, 0, 8, 6]);
  });

  it('replaces what an earlier scan of the folder found', async () => {
    const manager = new FontManager();
    await manager.scan(fonts);
    rmSync(join(fonts, 'a.otf'));
    put('b.otf', barFont('Beta'));
    await manager.scan(fonts);
    assert.deepEqual(familiesOf(manager), ['Beta']);
  });

  it('answers from a cache of version 1 without opening the file, and leaves the cache alone', async () => {
    const sample = readFileSync('test/fixtures/font-cache-1.json', 'utf8');
    put('a.otf', '12345678');
    utimesSync(join(fonts, 'a.otf'), 1000, 1000);
    mkdirSync(join(root, 'cache'));
    writeFileSync(cacheFile, sample.replace('"/fonts/a.otf"', JSON.stringify(join(fonts, 'a.otf'))));
    const { ino } = statSync(cacheFile);
    assert.deepEqual([familiesOf(await scan()), statSync(cacheFile).ino], [['Cached'], ino]);
  });

  it('reads again the files that were changed, added or removed', async () => {
    put('b.otf', barFont('Beta'));
    await scan();
    put('a.otf', barFont('Omega'));
    utimesSync(join(fonts, 'a.otf'), 1000, 1000);
    rmSync(join(fonts, 'b.otf'));
    put('c.otf', barFont('Gamma'));
    assert.deepEqual(familiesOf(await scan()), ['Omega', 'Gamma']);
    assert.deepEqual(
      Object.keys(JSON.parse(readFileSync(cacheFile)).files).map((file) => basename(file)),
      ['a.otf', 'c.otf'],
    );
  });

  it('rebuilds a cache that is corrupt or of another version', async () => {
    await scan();
    const good = readFileSync(cacheFile, 'utf8');
    const renamed = good.replaceAll('Alpha', 'Wrong');
    for (const bad of [
      '',
      'null',
      good.slice(0, 50),
      '{"version":1,"files":7}',
      renamed.replace('"version":1', '"version":0'),
      renamed.replace('"style":"normal"', '"style":3'),
      renamed.replace('"coverage":[', '"coverage":["x",'),
    ]) {
      writeFileSync(cacheFile, bad);
      assert.deepEqual(familiesOf(await scan()), ['Alpha']);
      assert.equal(readFileSync(cacheFile, 'utf8'), good);
    }
  });

  it('still gives the fonts when the cache cannot be written, and says so', async () => {
    writeFileSync(join(root, 'cache'), 'a file in the way');
    const found = await scan();
    assert.deepEqual([familiesOf(found), found.errors.map(({ file }) => file)], [['Alpha'], [cacheFile]]);
  });

  it("scans the system's folders, with a cache in the user's", { skip: process.platform !== 'linux' }, async (test) => {
    const { env } = process;
    test.after(() => (process.env = env));
    process.env = {
      ...env,
      XDG_DATA_HOME: root,
      XDG_DATA_DIRS: join(root, 'absent'),
      XDG_CACHE_HOME: join(root, 'cache'),
    };
    const manager = new FontManager();
    await manager.scanSystemFonts();
    assert.equal(manager.findfont('Alpha', { fallbackToDefault: false }).file, join(fonts, 'a.otf'));
    assert.ok(existsSync(join(root, 'cache', 'enable-elements', 'fonts.json')));
  });

  it('registers from a path, and names one that is missing', async () => {
    const manager = new FontManager();
    assert.equal((await manager.register(join(fonts, 'a.otf')))[0].family, 'Alpha');
    await assert.rejects(manager.register(join(fonts, 'z.otf')), { name: 'FontFileError', message: /z\.otf.*ENOENT/ });
  });
});
