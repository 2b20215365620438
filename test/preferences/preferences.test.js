import { expect } from 'chai';
import { reactive } from 'vue/dist/vue.esm-browser.prod.js';
import { Preferences, PreferencesError, PreferencesParseError, ScopedPreferences } from 'enable-elements/preferences';
import { recordUncaught } from '../support/dom.js';
import { fc, forAll } from '../support/property.js';
import { loaded, valuesOf } from './values.js';

const scoped = () => new ScopedPreferences({ scopes: ['user', 'default'].map((name) => new Preferences({ name })) });
const plain = (source) => Object.fromEntries(valuesOf(loaded(source)));

describe('Preferences', () => {
  it('tells listeners of load, remove and clear, and goes on after one throws', () => {
    const uncaught = recordUncaught();
    const preferences = reactive(new Preferences());
    const heard = [];
    preferences.addPreferencesListener(() => expect.fail('Broken'), 'a');
    const stop = preferences.addPreferencesListener((_, ...change) => heard.push(change.join()), 'a');
    preferences.load('[a]\nx = 1\ny = 2');
    preferences.remove('a.x');
    preferences.clear('a');
    stop();
    preferences.set('a.x', 3);
    expect(heard).to.eql(['x,,1', 'y,,2', 'x,1,', 'y,2,']);
    expect(uncaught).to.have.length(5);
  });

  it('refuses a value with no text, and a path with a gap or too many parts', () => {
    const preferences = new Preferences();
    for (const value of [null, undefined, {}, Object.create(null), () => 1]) {
      expect(() => preferences.set('a.b', value)).to.throw(PreferencesError, /"a.b" cannot be set/);
    }
    expect(() => preferences.set('a..b', 1)).to.throw(PreferencesError, /empty part/);
    expect(() => preferences.set(`${'a.'.repeat(100)}b`, 1)).to.throw(PreferencesError, /more than 100/);
    expect(preferences.nodeNames()).to.eql([]);
  });

  it('treats __proto__ as any other name', () => {
    const preferences = loaded(loaded('[__proto__]\n__proto__ = 1\npolluted = 2').toIni());
    expect([preferences.get('__proto__.__proto__'), {}.polluted]).to.eql(['1', undefined]);
  });

  it('outlines itself', () => {
    expect(loaded('k = 1\n[a]\nb = 2').dump()).to.equal('[]\n  k = "1"\n  [a]\n    b = "2"\n');
  });
});

describe('ScopedPreferences', () => {
  it('lists the union of its scopes, and copies nothing on reading', () => {
    const preferences = scoped();
    preferences.set('default/plot.ink', 'black');
    preferences.set('default/net.host', 'h');
    preferences.set('plot.size', 3);
    expect(preferences.get('plot.axis.ink', { inherit: true })).to.equal('black');
    expect([preferences.keys('plot'), preferences.nodeNames()]).to.eql([
      ['size', 'ink'],
      ['plot', 'net'],
    ]);
    expect(preferences.toIni()).to.equal('[plot]\nsize = 3\n');
    expect(preferences.nodeNames('user/plot')).to.eql([]);
  });

  it('names the scopes when given one that it lacks, and refuses two of one name', () => {
    expect(() => scoped().get('site/a')).to.throw(PreferencesError, 'no scope "site". The scopes are: user, default');
    const scopes = [new Preferences({ name: 'a' }), new Preferences({ name: 'a' })];
    expect(() => new ScopedPreferences({ scopes })).to.throw(PreferencesError, /Two scopes/);
    expect(() => new ScopedPreferences({ scopes: [] })).to.throw(PreferencesError, /one or more/);
  });
});

describe('INI text', () => {
  const awkward = fc.constantFrom(
    ...`ab ='"#;,[]\\\n\r\t\0\x1a\uFEFF\u2028\u00a0é/`,
    "'''",
    '"""',
    '\ud800',
    '\ud800\uff21',
    '🙂',
  );
  const text = (minLength) => fc.string({ unit: awkward, minLength, maxLength: 6 });
  const path = fc.array(text(1), { minLength: 1, maxLength: 3 }).map((names) => names.join('.'));

  it('carries any key and value through UTF-8', () => {
    forAll(
      fc.array(fc.tuple(path, text(0))),
      (entries) => {
        const preferences = new Preferences();
        for (const entry of entries) preferences.set(...entry);
        expect(valuesOf(loaded(new TextEncoder().encode(preferences.toIni())))).to.eql(new Map(entries));
      },
      { numRuns: 1000 },
    );
  });

  it('answers any text with values or a parse error', () => {
    forAll(
      fc.string({ unit: awkward, maxLength: 20 }),
      (source) => {
        try {
          loaded(source);
        } catch (error) {
          expect(error).to.be.instanceOf(PreferencesParseError);
        }
      },
      { numRuns: 2000 },
    );
  });

  it('reads root keys, semicolon comments, colours, old line ends and nested sections', () => {
    expect(
      plain('top = 1\r; note\r[a] ; why\rink = #f00 # red\rnone = # nothing\r[[b]]\rk = %(x)s $y\r[c]\rk='),
    ).to.eql({
      top: '1',
      'a.ink': '#f00',
      'a.none': '',
      'a.b.k': '%(x)s $y',
      'c.k': '',
    });
  });

  it('keeps a list of colours whole, and warns of any other value that a # may have cut', () => {
    const [preferences, warnings] = [new Preferences(), []];
    const text =
      'inks = #ff0000, #00ff00 # two\nmix = [#f00,#0f0]\nedge = 1px #ccc\nlanguage = C#\nn = 1 # one\nq = "a"#b';
    preferences.load(text, { onWarning: (message) => warnings.push(message) });
    expect(['inks', 'mix', 'edge', 'language'].map((key) => preferences.get(key))).to.eql([
      '#ff0000, #00ff00',
      '[#f00,#0f0]',
      '1px',
      'C',
    ]);
    expect(warnings).to.have.length(2);
    expect(warnings.join()).to.match(/line 3, "#ccc" was read as a comment.*line 4, "#"/);
  });

  it('names the line at fault, and changes nothing', () => {
    const preferences = loaded('a = 1');
    expect(() => preferences.load('a = 2\n\nb: 3')).to.throw(PreferencesParseError, 'Line 3: "b: 3" is neither');
    expect(preferences.get('a')).to.equal('1');
  });

  it('reads a value of ten million characters', () => {
    const long = 'a \\'.repeat(3_333_334);
    for (const value of [long, `${long}\n`, `${long}\r`]) {
      const preferences = new Preferences();
      preferences.set('k', value);
      expect(loaded(preferences.toIni()).get('k') === value).to.equal(true);
    }
  });
});
