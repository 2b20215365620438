import { expect } from 'chai';
import { Font, FontParseError, fontTrait, HasTraits, simpleParser, TraitError } from 'enable-elements/traits';
import { loadFixture } from '../support/dom.js';
import { fc, forAll } from '../support/property.js';

const pyface = (await loadFixture('reference/font.json')).cases;
const kiva = (await loadFixture('reference/kiva-font.json')).cases;
const table = (name) => pyface.find((each) => each.name === name).expect;

function observed({ family, size, weight, weightValue, stretch, style, variants, decorations }) {
  const lists = { family: [...family], variants: variants.toSorted(), decorations: decorations.toSorted() };
  return { size, weight, weightValue, stretch, style, ...lists };
}

describe('Font', () => {
  it("knows Pyface's names for weights, stretches and sizes", () => {
    for (const [name, option, read] of [
      ['weights', 'weight', 'weightValue'],
      ['stretches', 'stretch', 'stretch'],
      ['sizes', 'size', 'size'],
    ]) {
      for (const [word, value] of Object.entries(table(name)))
        expect(new Font({ [option]: word })[read]).to.equal(value);
    }
  });

  it("takes none of the words of Pyface's parser for a name", () => {
    const words = pyface.filter(({ name }) => name?.startsWith('parser')).flatMap((each) => each.expect);
    expect(words).to.include('demi-bold');
    for (const word of words) expect(Font.fromStr(`${word} Lato`).faceName, word).to.equal('Lato');
  });

  it('parses as Pyface does', () => {
    for (const { text, expect: expected } of pyface.filter(({ kind }) => kind === 'parse')) {
      if (expected.error) {
        expect(() => Font.fromStr(text), text).to.throw(FontParseError);
      } else {
        const font = observed(new Font(simpleParser(text)));
        expect({ ...font, family: font.family.map((name) => name.toLowerCase()) }, text).to.deep.equal(expected);
      }
    }
  });

  it('takes options and prints as Pyface does', () => {
    for (const { options, expect: expected } of pyface.filter(({ kind }) => kind === 'font')) {
      const label = JSON.stringify(options);
      if (expected.error) expect(() => new Font(options), label).to.throw(TraitError);
      else expect({ ...observed(new Font(options)), text: String(new Font(options)) }, label).to.deep.equal(expected);
    }
  });

  // Kiva's default size is 10, it has no oblique, and it renames the generic families.
  it('parses as Kiva does', () => {
    const renamed = {
      cursive: 'script',
      fantasy: 'decorative',
      monospace: 'modern',
      'sans-serif': 'swiss',
      serif: 'roman',
      typewriter: 'teletype',
    };
    for (const { description, expected } of kiva.filter(({ kind }) => kind === 'parse')) {
      const font = Font.fromStr(description);
      const generic = font.family.find((name) => name !== font.faceName) ?? 'default';
      const actual = {
        faceName: font.faceName,
        size: font.size,
        family: renamed[generic] ?? generic,
        weight: font.weightValue,
        style: font.style.replace('oblique', 'italic'),
        underline: font.underline,
        isBold: font.isBold(),
      };
      expect(actual, description).to.deep.equal({ ...expected, size: /\d/.test(description) ? expected.size : 12 });
    }
  });

  it('reads the CSS form and the any-order form, and keeps the case of names', () => {
    const forms = {
      'italic bold 14pt Helvetica, Arial, sans-serif': 'italic bold 14pt Helvetica, Arial, sans-serif',
      '36pt "Comic Sans"': "36pt 'Comic Sans'",
      'bold italic 24 Arial, Helvetica, Sans': 'italic bold 24pt Arial, Helvetica, Sans',
      '24 pt Bold Comic Sans': "bold 24pt 'Comic Sans'",
      'Helvetica bold 12pt': 'bold 12pt Helvetica',
      '14pt Helvetica Bold': 'bold 14pt Helvetica',
      '700 12px/1.5 Univers 55': "700 12pt 'Univers 55'",
      'normal 350 condensed 16px / 20px system-ui': '400 75% 16pt system-ui',
      '600 14 pt Arial': '600 14pt Arial',
      'Arial 600 14pt': '600 14pt Arial',
      '100 Arial': '100pt Arial',
      '10 pt times new roman': "10pt 'times new roman'",
      '12px DejaVu Serif Condensed, serif': "12pt 'DejaVu Serif Condensed', serif",
      '12px PT Sans': "12pt 'PT Sans'",
      '14px Helvetica serif': '14pt Helvetica, serif',
      'Arial Black 9': "9pt 'Arial Black'",
      'bold large serif': 'bold 14pt serif',
      '9 "Bold, 12"': "9pt 'Bold, 12'",
    };
    for (const [text, expected] of Object.entries(forms)) expect(String(Font.fromStr(text)), text).to.equal(expected);
  });

  it('says why a description is not a font', () => {
    const reasons = { '2em Arial': 'not em', '12px "Arial': 'quote', '0px Arial': 'above 0', '300% 9px A': 'stretch' };
    for (const [text, reason] of Object.entries(reasons))
      expect(() => Font.fromStr(text)).to.throw(FontParseError, reason);
    expect(() => Font.fromStr('a '.repeat(5000))).to.throw(FontParseError, 'longer');
  });

  const anyFont = fc
    .record({
      family: fc.array(
        fc.oneof(
          fc.string({ minLength: 1 }),
          fc.constantFrom('serif', 'Bold', 'swiss', 'pt', 'small', 'Roman', 'black'),
        ),
        { minLength: 1, maxLength: 3 },
      ),
      size: fc.integer({ min: 1, max: 4000 }).map((n) => n / 4),
      weight: fc.constantFrom(...Object.keys(table('weights'))),
      stretch: fc.constantFrom(...Object.keys(table('stretches'))),
      style: fc.constantFrom('normal', 'italic', 'oblique'),
      variants: fc.subarray(['small-caps']),
      decorations: fc.subarray(['underline', 'strikethrough', 'overline']),
    })
    .map((options) => new Font(options));

  it('reads back what it prints', () => {
    forAll(anyFont, (font) => void expect(observed(Font.fromStr(String(font)))).to.deep.equal(observed(font)), {
      numRuns: 500,
    });
  });

  it('gives CSS that the browser accepts and that it reads back', () => {
    forAll(anyFont, (font) => {
      expect(CSS.supports('font', font.toCss()), font.toCss()).to.equal(true);
      expect(Font.fromStr(font.toCss()).toCss()).to.equal(font.toCss());
    });
    expect(Font.fromStr('Lato swiss 14 bold italic').toCss()).to.equal('italic 700 14px "Lato", sans-serif');
  });

  it('keeps the generic families when given a face name', () => {
    const font = new Font({ family: 'roman', faceName: 'Lato', weight: 600, decorations: new Set(['overline']) });
    expect(String(font)).to.equal('overline 600 12pt Lato, roman');
    font.faceName = '';
    font.underline = true;
    expect(String(font)).to.equal('underline overline 600 12pt roman');
  });

  it('copies into a font that changes alone', () => {
    const font = Font.fromStr('12px Lato');
    const copy = font.copy();
    copy.family.push('serif');
    expect([String(font), String(copy)]).to.deep.equal(['12pt Lato', '12pt Lato, serif']);
  });
});

describe('fontTrait', () => {
  const Style = HasTraits.with({ font: fontTrait('24 pt Bold Comic Sans') });

  it('takes a description, and is observed inside', () => {
    const [style, other] = [new Style(), new Style()];
    const heard = [];
    style.observe('font.*', ({ name }) => heard.push(name));
    style.font = 'bold 24px "Comic Sans"';
    style.font.weight = 'light';
    style.font = '12 italic Helvetica';
    expect(heard).to.deep.equal(['weight', 'font']);
    expect(other.font.weight).to.equal('bold');
    expect(() => (style.font = 12)).to.throw(TraitError, 'Font');
  });

  it('uses its own parser, or else the one that replaced the default', () => {
    const parser = (text) => ({ size: text.length });
    expect(new (HasTraits.with({ font: fontTrait('abc', { parser }) }))().font.size).to.equal(3);
    expect(new Style({ font: '20 A' }).font.size).to.equal(20);
    Font.parser = parser;
    try {
      expect([new Style({ font: '20 A' }).font.size, Font.fromStr('ab').size]).to.deep.equal([4, 2]);
    } finally {
      Font.parser = simpleParser;
    }
  });
});
