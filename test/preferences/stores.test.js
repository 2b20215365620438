import { expect } from 'chai';
import {
  LocalStorageStore,
  MemoryStore,
  Preferences,
  PreferencesStoreError,
  ScopedPreferences,
} from 'enable-elements/preferences';
import { afterTest, loadFixture, mount, until } from '../support/dom.js';

const KEY = 'enable-elements.preferences:';

function open(options) {
  const preferences = new ScopedPreferences(options);
  afterTest(() => preferences.dispose());
  return preferences;
}

/** A frame of the same origin shares the storage and is told of changes, as another tab is. */
async function otherTab() {
  const frame = await mount('<iframe></iframe>');
  return frame.contentWindow.localStorage;
}

describe('preferences in localStorage', () => {
  afterEach(() => localStorage.clear());

  it('keeps the application scope by itself, and not the default scope', async () => {
    const first = open();
    first.set('plot.ink', 'teal');
    first.set('default/plot.size', 3);
    expect(first.dirty).to.equal(true);
    await null;
    expect([first.dirty, open().get('plot.ink'), open().get('plot.size')]).to.eql([false, 'teal', null]);
  });

  it('reads and writes version 1', async () => {
    const items = await loadFixture('preferences/local-storage-v1.json');
    Object.assign(localStorage, items);
    const text = open().toIni();
    expect(open().get('title')).to.equal('Größe\n2');
    localStorage.clear();
    const copy = open();
    copy.load(text);
    copy.save();
    expect({ ...localStorage }).to.eql(items);
  });

  it('follows another tab, and drops none of its keys', async () => {
    const storage = await otherTab();
    const here = open({ autoSave: false });
    const there = open({ store: new LocalStorageStore({ storage }) });
    const heard = [];
    here.addPreferencesListener((_, key, old, value) => heard.push(`${key}=${value}`));
    here.set('mine', 1);
    there.set('theirs', 2);
    there.save();
    here.save();
    await until(() => here.get('theirs'));
    expect([heard, open().keys().sort()]).to.eql([
      ['mine=1', 'theirs=2'],
      ['mine', 'theirs'],
    ]);
    here.set('unsaved', 3);
    storage.clear();
    await until(() => here.get('mine') === null);
    expect(here.keys()).to.eql(['unsaved']);
  });

  it('keeps prefixes apart', () => {
    const [a, ab] = ['a', 'a:b'].map((prefix) => () => open({ store: new LocalStorageStore({ prefix }) }));
    const writer = ab();
    writer.set('k', 1);
    writer.save();
    expect([a().keys(), ab().keys()]).to.eql([[], ['k']]);
  });

  it('reports full storage, writes nothing by halves, and saves once there is room', async () => {
    const errors = [];
    const preferences = open({ onError: (error) => errors.push(error) });
    preferences.set('small', 1);
    preferences.set('large', 'x'.repeat(12_000_000));
    await null;
    expect(errors.join()).to.match(/^PreferencesStoreError: .*storage is full/);
    expect(() => preferences.save()).to.throw(PreferencesStoreError);
    expect([localStorage.length, preferences.dirty, preferences.get('small')]).to.eql([0, true, '1']);
    preferences.remove('large');
    await null;
    expect(open().keys()).to.eql(['small']);
  });

  it('reports blocked storage, and works from memory', () => {
    const descriptor = Object.getOwnPropertyDescriptor(window, 'localStorage');
    Object.defineProperty(window, 'localStorage', { get: () => expect.fail('Denied.'), configurable: true });
    try {
      const errors = [];
      const preferences = open({ onError: (error) => errors.push(error) });
      preferences.set('a', 1);
      expect(() => preferences.save()).to.throw(PreferencesStoreError, /blocked or missing. Denied/);
      expect([errors.length, preferences.get('a')]).to.eql([1, '1']);
    } finally {
      Object.defineProperty(window, 'localStorage', descriptor);
    }
  });

  for (const item of ['{"vers', 'null', '{"version":2,"value":"later"}']) {
    it(`reports the item ${item}, reads the rest, and copies it before writing over it`, () => {
      Object.assign(localStorage, { [`${KEY}bad`]: item, [`${KEY}good`]: '{"version":1,"value":"1"}' });
      const errors = [];
      const preferences = open({ onError: (error) => errors.push(error) });
      expect([preferences.keys(), errors.length]).to.eql([['good'], 1]);
      preferences.set('bad', 'new');
      preferences.save();
      expect(localStorage.getItem('enable-elements.preferences/unreadable-1:bad')).to.equal(item);
      expect(open().get('bad')).to.equal('new');
    });
  }
});

describe('MemoryStore', () => {
  it('keeps the preferences that share it in step, until one is disposed of', () => {
    const store = new MemoryStore({ 'a.b': '1' });
    const [one, other] = [1, 2].map(() => new Preferences({ store, autoSave: false }));
    one.node('a').set('b', 2);
    expect(other.get('a.b')).to.equal('1');
    one.node('a').save();
    expect(other.get('a.b')).to.equal('2');
    other.dispose();
    one.remove('a.b');
    one.save();
    expect([other.get('a.b'), store.read().size]).to.eql(['2', 0]);
  });
});
