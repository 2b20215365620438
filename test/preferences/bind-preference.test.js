import { expect } from 'chai';
import { bindPreference, MemoryStore, PreferencesError, ScopedPreferences } from 'enable-elements/preferences';
import * as traits from 'enable-elements/traits';
import { fc, forAll } from '../support/property.js';

class Plot extends traits.HasTraits.with({
  title: traits.stringTrait('Plot'),
  note: traits.nullable(traits.stringTrait()),
  count: traits.intTrait(5, { minimum: 0 }),
  gain: traits.numberTrait(1),
  grid: traits.booleanTrait(),
  mode: traits.enumTrait(['fast', 2, '2']),
  margin: traits.marginTrait(1),
  palette: traits.listTrait(traits.colorTrait(), ['black']),
  ink: traits.colorTrait('black'),
  font: traits.fontTrait('12px serif'),
  files: traits.listTrait(traits.stringTrait()),
  size: traits.tupleTrait([traits.intTrait(), traits.intTrait()]),
  extra: traits.anyTrait(null),
  onDraw: traits.functionTrait(),
}) {}

function bound(name, stored, options) {
  const preferences = new ScopedPreferences({
    store: new MemoryStore(stored === undefined ? {} : { 'plot.k': stored }),
  });
  const plot = new Plot();
  return { preferences, plot, stop: bindPreference(plot, name, 'plot.k', preferences, options) };
}

describe('bindPreference', () => {
  it('follows both ways until stopped', () => {
    const { preferences, plot, stop } = bound('count', '7');
    expect(plot.count).to.equal(7);
    plot.count = 8;
    expect(preferences.get('plot.k')).to.equal('8');
    preferences.set('plot.k', '09');
    expect([plot.count, preferences.get('plot.k')]).to.eql([9, '09']);
    stop();
    plot.count = 1;
    preferences.set('plot.other', 2);
    expect([plot.count, preferences.get('plot.k')]).to.eql([1, '09']);
  });

  it("never copies a default into the user's scope, and goes back to it on removal", () => {
    const { preferences, plot } = bound('count');
    preferences.set('default/plot.k', 6);
    expect([plot.count, preferences.toIni()]).to.eql([6, '']);
    plot.count = 7;
    preferences.remove('plot.k');
    expect([plot.count, preferences.toIni()]).to.eql([6, '']);
    preferences.clear('default/plot');
    expect([plot.count, preferences.toIni()]).to.eql([5, '']);
  });

  it('stores what an observer makes of a value that came from the preferences', () => {
    const { preferences, plot } = bound('count');
    plot.observe('count', () => (plot.count = Math.min(plot.count, 10)));
    preferences.set('plot.k', 99);
    expect([plot.count, preferences.get('plot.k')]).to.eql([10, '10']);
  });

  for (const [name, text, value] of [
    ['grid', 'True', true],
    ['grid', 'yes', true],
    ['gain', '.5', 0.5],
    ['title', 'None', 'None'],
    ['note', 'None', null],
    ['files', `['a', u'it\\'s', "b, (c)", '\\xe9']`, ['a', "it's", 'b, (c)', 'é']],
    ['files', 'a, 2', ['a', '2']],
    ['size', '(3, 4,)', [3, 4]],
  ]) {
    it(`reads ${text} as ${name}`, () => expect(bound(name, text).plot[name]).to.eql(value));
  }

  it('gives every value back after a restart', () => {
    const text = fc.oneof(fc.string(), fc.constantFrom('null', 'None', '"a"', '1', 'true'));
    const channel = fc.double({ min: 0, max: 1, noNaN: true });
    const values = {
      title: text,
      note: fc.option(text),
      gain: fc.double({ noNaN: true, noDefaultInfinity: true }),
      mode: fc.constantFrom('fast', 2, '2'),
      ink: fc.oneof(fc.constant('teal'), fc.tuple(channel, channel, channel, channel)),
      font: fc.constantFrom('bold 14px "Fira Code", monospace', 'italic 9pt serif'),
      files: fc.array(text),
      extra: fc.oneof(text, fc.integer(), fc.array(fc.boolean())),
    };
    for (const [name, arbitrary] of Object.entries(values)) {
      forAll(arbitrary, (value) => {
        const { preferences, plot } = bound(name);
        plot[name] = value;
        const restarted = bound(name, preferences.get('plot.k') ?? undefined).plot;
        expect(JSON.stringify(restarted[name])).to.equal(JSON.stringify(plot[name]));
      });
    }
  });

  it('sees changes inside a list, a colour and a font', () => {
    const [files, ink, font] = ['files', 'ink', 'font'].map((name) => bound(name));
    files.plot.files.push('a');
    ink.plot.ink.red = 1;
    font.plot.font.size = 20;
    const texts = [files, ink, font].map(({ preferences }) => preferences.get('plot.k'));
    expect(texts).to.eql(['["a"]', '#ff0000', '20pt serif']);
  });

  it('keeps a change inside a margin, and inside a colour in a list', () => {
    const [margin, palette] = [bound('margin'), bound('palette')];
    margin.plot.margin.top = 3;
    palette.plot.palette[0].red = 1;
    expect(bound('margin', margin.preferences.get('plot.k')).plot.margin.top).to.equal(3);
    expect(bound('palette', palette.preferences.get('plot.k')).plot.palette[0].red).to.equal(1);
  });

  it('reports a stored value that the trait refuses, and leaves both alone', () => {
    const errors = [];
    const { preferences, plot } = bound('count', '-3', { onError: (error) => errors.push(error.message) });
    expect(errors).to.eql(['The preference "plot.k" must be an integer of at least 0, not "-3".']);
    expect([plot.count, preferences.get('plot.k')]).to.eql([5, '-3']);
  });

  it('refuses a trait that cannot be text', () => {
    for (const name of ['onDraw', 'missing']) expect(() => bound(name)).to.throw(PreferencesError, name);
  });
});
