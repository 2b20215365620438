import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, it } from 'node:test';
import { Preferences, ScopedPreferences } from 'enable-elements/preferences';
import { IniFileStore } from 'enable-elements/preferences/node';
import { fc, forAll } from '../support/property.js';
import { loaded, valuesOf } from './values.js';

const sample = fs.readFileSync('test/fixtures/preferences/settings.ini', 'utf8');
const expected = new Map([
  ['owner', 'Zoë'],
  ['plot.ink', '#ff0000'],
  ['plot.title', 'Größe, in µm'],
  ['plot.budget', '120 €'],
  ['plot.grid.spacing', '0.5'],
  ['plot.grid.note', 'first\nsecond'],
  ['plot.grid.odd', 'a\rb'],
]);
const windows1252 = Buffer.from(sample.replace('€', '\x80'), 'latin1');
const utf32 = (text) => Buffer.from(Uint32Array.from([...text], (character) => character.codePointAt(0)).buffer);

describe('the bytes of a file', () => {
  for (const [name, bytes] of Object.entries({
    'UTF-8': Buffer.from(sample),
    'UTF-8 with a mark': Buffer.from(`\uFEFF${sample}`),
    'UTF-16 LE with a mark': Buffer.from(`\uFEFF${sample}`, 'utf16le'),
    'UTF-16 BE with a mark': Buffer.from(`\uFEFF${sample}`, 'utf16le').swap16(),
    'UTF-16 LE': Buffer.from(sample, 'utf16le'),
    'UTF-16 BE': Buffer.from(sample, 'utf16le').swap16(),
    'UTF-32 LE with a mark': utf32(`\uFEFF${sample}`),
    'UTF-32 BE with a mark': utf32(`\uFEFF${sample}`).swap32(),
  })) {
    it(`load from ${name}`, () => assert.deepEqual(valuesOf(loaded(bytes, { onWarning: assert.fail })), expected));
  }

  it('load from Windows-1252 with a warning, and from any other encoding that is named', () => {
    const warnings = [];
    assert.deepEqual(valuesOf(loaded(windows1252, { onWarning: (message) => warnings.push(message) })), expected);
    assert.match(warnings.join(), /Windows-1252/);
    assert.equal(loaded(Buffer.from('k=\xe4\xe0', 'latin1'), { encoding: 'windows-1251' }).get('k'), 'да');
  });

  it('stay UTF-8 around a line that is not', () => {
    const warnings = [];
    const bytes = Buffer.concat([Buffer.from('a = é\n'), Buffer.from('b = é', 'latin1')]);
    assert.equal(loaded(bytes, { onWarning: (message) => warnings.push(message) }).toIni(), 'a = é\nb = é\n');
    assert.match(warnings.join(), /^Line 2 is not UTF-8/);
  });

  it('are refused when they are not text', () => {
    assert.throws(() => loaded(Buffer.from('k=\0\0\0\0')), /not text/);
    assert.throws(() => loaded(Buffer.from([0xef, 0xbb, 0xbf, 0xff])), /cannot be read as utf-8/);
    assert.throws(() => loaded(new Blob([])), /text or bytes, not an instance of Blob/);
  });
});

describe('IniFileStore', () => {
  let folder, file;
  const open = (options, storeOptions) => new Preferences({ store: new IniFileStore(file, storeOptions), ...options });
  const saved = (preferences, path, value) => (preferences.set(path, value), preferences.save());
  beforeEach(() => (file = join((folder = fs.mkdtempSync(join(tmpdir(), 'preferences-'))), 'app.ini')));
  afterEach(() => fs.rmSync(folder, { recursive: true }));

  it('creates its file and folder, and keeps only the application scope', async () => {
    file = join(folder, 'new', 'app.ini');
    const preferences = new ScopedPreferences({ store: new IniFileStore(file) });
    preferences.set('default/a.b', 1);
    preferences.set('a.c', 2);
    await null;
    assert.equal(fs.readFileSync(file, 'utf8'), '[a]\nc = 2\n');
  });

  it("edits lines in place, and keeps comments and another program's keys", () => {
    fs.writeFileSync(file, sample);
    const [one, other] = [open(), open()];
    saved(other, 'plot.width', 3);
    one.remove('plot.grid.note');
    saved(one, 'plot.ink', 'teal');
    const edited = sample
      .replace('#ff0000', 'teal')
      .replace('€\n', '€\nwidth = 3\n')
      .replace(/note.*\n.*\n/, '');
    assert.equal(fs.readFileSync(file, 'utf8'), edited);
    one.reload();
    assert.equal(one.get('plot.width'), '3');
  });

  it('holds what was set, after any edits', () => {
    const paths = fc.constantFrom(...expected.keys(), 'top', 'empty', 'plot.new', 'net.host', 'plot.grid.a.b');
    const values = fc.constantFrom(null, '', 'x', '#', 'a\nb', "it's");
    const check = (edits) => {
      fs.writeFileSync(file, `empty = # nothing\n${sample}`);
      const preferences = open();
      for (const [path, value] of edits) preferences[value === null ? 'remove' : 'set'](path, value);
      preferences.save();
      assert.deepEqual(valuesOf(open()), valuesOf(preferences));
    };
    forAll(fc.array(fc.tuple(paths, values)), check);
  });

  it('replaces the file whole, through a link and with its permissions', () => {
    const target = join(folder, 'real.ini');
    fs.writeFileSync(target, 'a = 1\n', { mode: 0o600 });
    fs.symlinkSync(target, file);
    const reader = fs.openSync(target);
    saved(open(), 'a', 2);
    assert.equal(fs.readFileSync(reader, 'utf8'), 'a = 1\n');
    fs.closeSync(reader);
    assert.equal(fs.readFileSync(target, 'utf8'), 'a = 2\n');
    assert.equal(fs.statSync(target).mode & 0o777, 0o600);
    assert.deepEqual(fs.readdirSync(folder).sort(), ['app.ini', 'real.ini']);
  });

  it('reports a corrupt file, and copies it before writing over it', () => {
    fs.writeFileSync(file, 'a = 1\n[broken');
    const errors = [];
    const preferences = open({ onError: (error) => errors.push(error) });
    assert.match(errors.join(), /PreferencesStoreError: .*app.ini cannot be read. Line 2/);
    saved(preferences, 'b', 2);
    fs.writeFileSync(file, 'again');
    saved(preferences, 'c', 3);
    const texts = ['', '.1.bak', '.2.bak'].map((suffix) => fs.readFileSync(file + suffix, 'utf8'));
    assert.deepEqual(texts, ['b = 2\nc = 3\n', 'a = 1\n[broken', 'again']);
  });

  it('keeps the bytes of a file whose encoding it guessed, and can reread one whose encoding it was told', () => {
    fs.writeFileSync(file, windows1252);
    saved(open({}, { onWarning() {} }), 'a', 1);
    assert.deepEqual(fs.readFileSync(`${file}.1.bak`), windows1252);
    fs.writeFileSync(file, windows1252);
    saved(open({}, { encoding: 'windows-1252' }), 'a', 1);
    assert.equal(open({}, { encoding: 'windows-1252' }).get('owner'), 'Zoë');
  });

  it('throws when it cannot write, and saves the change once it can', () => {
    const preferences = open();
    fs.mkdirSync(file);
    assert.throws(() => saved(preferences, 'a', 1), /PreferencesStoreError: Preferences were not saved/);
    fs.rmdirSync(file);
    preferences.save();
    assert.equal(open().get('a'), '1');
  });
});
