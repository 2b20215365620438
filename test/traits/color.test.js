import { expect } from 'chai';
import { Color, ColorParseError, colorTrait, HasTraits, nullable, TraitError } from 'enable-elements/traits';
import { loadFixture } from '../support/dom.js';
import { fc, forAll } from '../support/property.js';

const { cases } = await loadFixture('reference/color.json');

function expectNear(actual, expected, tolerance, message) {
  expect(actual, message).to.have.length(expected.length);
  expected.forEach((value, index) => expect(actual[index], message).to.be.closeTo(value, tolerance));
}

const channel = fc.integer({ min: 0, max: 1000 }).map((n) => n / 1000);
const rgba = fc.tuple(channel, channel, channel, channel);

describe('Color', () => {
  for (const kind of ['name', 'hex', 'invalid', 'convert']) {
    it(`gives Pyface's results for the "${kind}" cases`, () => {
      const selected = cases.filter((each) => each.kind === kind);
      expect(selected).not.to.be.empty;
      for (const { text, set, expect: expected } of selected) {
        const label = JSON.stringify(text ?? set);
        const make = () =>
          set?.reduce((color, [name, value]) => Object.assign(color, { [name]: value }), new Color()) ??
          Color.fromStr(text);
        if (expected.error) {
          expect(make, label).to.throw(set ? TraitError : ColorParseError);
          continue;
        }
        const color = make();
        for (const name of ['rgba', 'hsva', 'hlsa'].filter((each) => each in expected)) {
          expectNear(color[name], expected[name], kind === 'name' ? 1e-3 : 1e-6, label);
        }
        expect([color.hex(), color.isDark], label).to.deep.equal([expected.hex, expected.isDark]);
      }
    });
  }

  it('reads CSS functions as the browser does', () => {
    const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
    const texts = [
      'rgb(10, 200, 30)',
      'RGB(10% 50% 100%)',
      'rgb(300 -5 1e2)',
      'rgb(none 20 30)',
      'hsl(120, 50%, 40%)',
      'hsl(-0.25turn 80 60)',
      'hsla(2rad, 100%, 50%, 1)',
      'hsl(100grad 30% 70%)',
      'hwb(200 10% 30%)',
      'hwb(20deg 80% 60%)',
      'oklch(0.7 0.1 140)',
      'oklch(55% 30% 20deg)',
      'oklab(0.6 -0.05 25%)',
      'color(srgb 0.2 0.4 1)',
    ];
    for (const text of texts) {
      context.fillStyle = text;
      context.fillRect(0, 0, 1, 1);
      const painted = [...context.getImageData(0, 0, 1, 1).data].map((byte) => byte / 255);
      expectNear(Color.fromStr(text).rgba, painted, 1.01 / 255, text);
    }
    expect(['rgba(0, 0, 0, .25)', 'hsl(0 0% 0% / 25%)'].map((text) => Color.fromStr(text).alpha)).to.eql([0.25, 0.25]);
  });

  it('reads the hls and hsv forms, whose channels run from 0 to 1', () => {
    expectNear(Color.fromStr('hls(0.2, 0.5, 0.8)').hlsa, [0.2, 0.5, 0.8, 1], 1e-9);
    expectNear(Color.fromStr('hsva(0.502, 0.502, 0.4, 0.8)').hsva, [0.502, 0.502, 0.4, 0.8], 1e-9);
  });

  it('names the text that it refuses', () => {
    for (const text of ['hsv(120, 1, 1)', 'rgb(1, 2)', 'rgb(1 2 3 4 5)', 'rgb(1deg 2 3)', 'hsl(5% 5% 5%)', 'lab()']) {
      expect(() => Color.fromStr(text)).to.throw(ColorParseError, text);
    }
    expect(() => Color.fromStr(null)).to.throw(ColorParseError, 'null');
    expect(() => Color.from([255, 0, 0])).to.throw(TraitError, '[255, 0, 0]');
  });

  it('comes back from CSS, JSON, HSV and HLS', () => {
    forAll(rgba, (channels) => {
      const color = new Color({ rgba: channels });
      expect(CSS.supports('color', color.toCss())).to.equal(true);
      expectNear(Color.fromStr(color.toCss()).rgba, channels, 0.51 / 255);
      expect(Color.from(JSON.parse(JSON.stringify(color))).equals(color)).to.equal(true);
      expectNear(new Color({ hsva: color.hsva }).rgba, channels, 1e-9);
      expectNear(new Color({ hlsa: color.hlsa }).rgba, channels, 1e-9);
    });
  });

  it('tells the observers of each view of it that changed, and gives the new CSS', () => {
    const color = new Color({ red: 0, green: 0, blue: 1 });
    const heard = [];
    for (const name of ['rgba', 'red', 'blue', 'hsv', 'isDark']) color.observe(name, () => heard.push(name));
    expect(color.toCss()).to.equal('#0000ff');
    color.red = 0.2;
    expect(heard).to.have.members(['rgba', 'red', 'hsv']);
    expect(color.toCss()).to.equal('#3300ff');
  });
});

describe('colorTrait', () => {
  class Style extends HasTraits.with({ color: colorTrait('red'), edge: nullable(colorTrait()) }) {
    changes = 0;
    traitChanged() {
      this.changes++;
    }
  }

  it('takes strings, channels, a Color and, when nullable, null', () => {
    const style = new Style({ color: [0, 1, 0] });
    expect([style.color.hex(), style.edge]).to.deep.equal(['#00FF00FF', null]);
    style.edge = 'navy';
    expect(style.edge.hex()).to.equal('#000080FF');
    style.edge = null;
    expect(() => (style.color = 'reddish')).to.throw(TraitError, /Style\.color.*"reddish" is not a colour/);
    expect(() => (style.color = null)).to.throw(TraitError);
  });

  it('gives each holder of one string, or of the default, a colour of its own', () => {
    const [a, b, c, d] = [new Style(), new Style(), new Style({ color: 'blue' }), new Style({ color: 'blue' })];
    a.color.green = 1;
    c.color.green = 1;
    expect([a, b, c, d].map(({ color }) => color.toCss())).to.eql(['#ffff00', '#ff0000', '#00ffff', '#0000ff']);
    expect([a.changes, b.changes]).to.deep.equal([1, 0]);
  });

  it('sees no change in the same string again, read in between or not', () => {
    const style = new Style({ color: 'blue' });
    style.color = 'blue';
    const { color } = style;
    style.color = '#00f';
    expect(style.changes).to.equal(0);
    expect(style.color).to.equal(color);
  });

  it('follows an assigned Color until a string replaces it, even an equal one', () => {
    const shared = Color.fromStr('red');
    const style = new Style();
    style.color = shared;
    const heard = [];
    style.observe('color.rgba', (change) => heard.push(change.name));
    shared.blue = 1;
    style.color = 'fuchsia';
    shared.red = 0;
    expect(heard).to.deep.equal(['rgba', 'color']);
    expect(style.color.toCss()).to.equal('#ff00ff');
  });
});
