import { expect } from 'chai';
import {
  CanvasGraphicsContext,
  defaultFontManager,
  FontFileError,
  FontManager,
  FontNotFoundError,
  measureText,
  MissingGlyphError,
  onFontsChanged,
} from 'enable-elements/kiva';
import { Font, TraitError } from 'enable-elements/traits';
import { isWebKit, itUnlessWebKit } from '../support/browser.js';
import { afterTest, loadFixture, until } from '../support/dom.js';
import { fc, forAll } from '../support/property.js';
import { blankContext, onCanvas } from './support/back-ends.js';
import { barFont, collectionOf, dejaVu, lato, variableFont } from './support/fonts.js';
import { assertSamePicture, onWhite } from './support/scenes.js';

const { fonts, cases } = await loadFixture('reference/kiva-font.json');

const manager = new FontManager();
afterEach(() => manager.unregister(manager.entries));

const bytesAt = async (url) => new Uint8Array(await (await fetch(url)).arrayBuffer());
const rejection = (promise) =>
  promise.then(
    () => expect.fail('It did not reject.'),
    (error) => error,
  );

describe('findfont', () => {
  const table = new FontManager(fonts);

  it('answers queries as Kiva does', () => {
    for (const { query, expected, fallback = false } of cases.filter(({ kind }) => kind === 'query')) {
      expect(table.findfont(query).file, JSON.stringify(query)).to.equal(expected);
      const strictly = expect(() => table.findfont(query, { fallbackToDefault: false }));
      if (fallback) strictly.to.throw(FontNotFoundError, query.family[0]);
      else strictly.not.to.throw();
    }
  });

  it('answers fonts as Kiva does', () => {
    for (const { font, expected } of cases.filter(({ kind }) => kind === 'font')) {
      expect(table.findfont(new Font(font)).file, JSON.stringify(font)).to.equal(expected);
    }
  });

  it('takes a description, and follows a font that has changed', () => {
    const font = Font.fromStr('Liberation Mono');
    expect(table.findfont(font)).to.equal(table.findfont('12px "liberation mono"'));
    font.weight = 'bold';
    expect(table.findfont(font).file).to.equal('LiberationMono-Bold.ttf');
  });

  it('scores variant and size, and gives up on a family beyond the threshold', () => {
    const sized = new FontManager([
      { file: 'eight', family: 'Bitmap', size: 8 },
      { file: 'twenty', family: 'Bitmap', size: 20 },
      { file: 'caps', family: 'Bitmap', size: 8, variant: 'small-caps' },
      { file: 'default', family: 'Arial', weight: 'bold' },
    ]);
    const queries = [{ size: 9 }, { size: 18 }, { size: 18, variant: 'small-caps' }, { size: 2000 }];
    expect(queries.map((query) => sized.findfont({ family: 'Bitmap', ...query }).file)).to.eql([
      'eight',
      'twenty',
      'caps',
      'default',
    ]);
    expect(sized.findfont('italic 8px Bitmap', { threshold: 0.5 }).file).to.equal('default');
  });

  it('keeps to a directory and to a language, or else gives the default', () => {
    const placed = new FontManager([
      { file: '/fonts/a.ttf', family: 'Arial', scripts: ['Latn'] },
      { file: '/fonts/paper2/b.ttf', family: 'Book', scripts: ['Latn'] },
      { file: '/fonts/paper/deep/c.ttf', family: 'Book', weight: 700, scripts: ['Latn', 'Cyrl'] },
      { file: '/fonts/d.ttf', family: 'Mincho', scripts: ['Jpan'] },
    ]);
    const options = [
      {},
      { directory: '/fonts/paper' },
      { directory: '/none/' },
      { language: 'ru' },
      { language: 'Japanese' },
      { language: 'ko-KR' },
    ];
    expect(options.map((each) => placed.findfont({ family: 'Book' }, each).file.at(-5)).join('')).to.equal('bcacda');
    expect(() => placed.findfont('Book', { language: 'Elvish' })).to.throw(TraitError, '"Elvish"');
  });

  it('answers a repeated query from its cache, until the fonts change', async () => {
    await manager.register(lato());
    const { toSorted } = Array.prototype;
    let sorts = 0;
    Array.prototype.toSorted = function (compare) {
      sorts++;
      return toSorted.call(this, compare);
    };
    afterTest(() => (Array.prototype.toSorted = toSorted));
    const sortsOf = () => ((sorts = 0), manager.findfont('bold Lato'), sorts);
    expect([sortsOf() > 0, sortsOf()]).to.eql([true, 0]);
    await manager.register(lato('latin-700-normal.woff2'));
    expect(manager.findfont('bold Lato').weight).to.equal(700);
  });

  it('says what is wrong with an empty manager, an entry or a query', () => {
    expect(defaultFontManager()).to.equal(defaultFontManager());
    expect(() => defaultFontManager().findfont('Lato')).to.throw(FontNotFoundError, 'has no fonts');
    expect(() => new FontManager([{ file: 'a', family: 'A', style: 'slanted' }])).to.throw(TraitError, '"slanted"');
    expect(() => table.findfont({ weight: 'fat' })).to.throw(TraitError, '"fat"');
    expect(() => table.findfont({ families: ['A'] })).to.throw(TraitError, '"families"');
  });
});

describe('registering a font', () => {
  it('reads what a face is from its file', async () => {
    const [entry] = await manager.register(dejaVu('SansCondensed-BoldOblique'));
    expect(entry).to.deep.include({
      file: String(dejaVu('SansCondensed-BoldOblique')),
      faceIndex: 0,
      family: 'DejaVu Sans Condensed',
      preferredFamily: 'DejaVu Sans',
      style: 'oblique',
      weight: 700,
      stretch: 'semi-condensed',
    });
    expect(entry.scripts).to.include.members(['Latn', 'Grek', 'Cyrl']).and.not.include('Jpan');
    expect((await manager.register(variableFont))[0].weightRange).to.eql([300, 800]);
  });

  it('makes each kind of file, from each kind of source, usable on a canvas', async () => {
    const woff2 = await bytesAt(lato());
    const padded = new Uint8Array(woff2.length + 9);
    padded.set(woff2, 3);
    const sources = [
      String(lato('latin-400-normal.woff')),
      lato(),
      woff2.buffer,
      padded.subarray(3, -6),
      new Blob([woff2]),
      new File([woff2], 'mine.woff2'),
      await fetch(lato()),
    ];
    const fallback = measureText('Wide words', '100px Probe').width;
    for (const source of sources) {
      const entries = await manager.register(source, { family: 'Probe' });
      // WebKitGTK rounds each advance.
      expect(measureText('Wide words', '100px Probe').width)
        .to.be.closeTo(521, isWebKit ? 10 : 6)
        .and.not.equal(fallback);
      if (source instanceof File) expect(entries[0].file).to.equal('mine.woff2');
      manager.unregister(entries);
      expect(measureText('Wide words', '100px Probe').width).to.equal(fallback);
    }
  });

  it('gives every face of a collection, and the same entries for the same file again', async () => {
    const collection = collectionOf(barFont('First', 'i'), await bytesAt(dejaVu('SansMono')), barFont('Third', 'l'));
    const entries = await manager.register(collection);
    expect(entries.map(({ family, faceIndex }) => `${faceIndex} ${family}`)).to.eql([
      '0 First',
      '1 DejaVu Sans Mono',
      '2 Third',
    ]);
    expect([measureText('ii', '10px First').width, measureText('l', '10px Third').width].map(Math.round)).to.eql([
      20, 10,
    ]);
    expect(await manager.register(collection)).to.have.ordered.members(entries);
    expect(manager.entries).to.have.length(3);
  });

  it('names the file and the cause when it fails, and changes nothing', async () => {
    const [ttf, woff, woff2] = await Promise.all([dejaVu(), lato('latin-400-normal.woff'), lato()].map(bytesAt));
    const named = (bytes) => new File([bytes], 'broken.ttf');
    for (const [source, words] of [
      ['/test/fixtures/absent.ttf', 'absent.ttf": the server answered 404'],
      [named(''), 'broken.ttf": the file is empty'],
      [named('<!doctype html>'), 'not a TTF'],
      [named(ttf.subarray(0, 9000)), 'cut short'],
      [named(woff.subarray(0, 9000)), 'cut short'],
      [named(woff2.subarray(0, 9000)), 'broken.ttf'],
      [named(ttf.slice().fill(0, 400)), 'damaged'],
      [named('ttcf\0\x01\0\0\x7f\0\0\0'), '1 to 256 faces'],
      [42, 'not 42'],
    ]) {
      const error = await rejection(manager.register(source));
      expect(error).to.be.instanceOf(FontFileError);
      expect(error.message).to.include(words);
    }
    expect(manager.entries).to.eql([]);
  });

  it('either takes a damaged file or refuses it by name', async () => {
    const font = barFont('Damaged');
    await forAll(
      fc.array(fc.tuple(fc.nat(font.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 }),
      async (changes) => {
        const bytes = font.slice();
        for (const [at, byte] of changes) bytes[at] = byte;
        const outcome = await manager.register(bytes).catch((error) => error);
        expect(Array.isArray(outcome) || outcome instanceof FontFileError, String(outcome)).to.equal(true);
      },
      { numRuns: 40 },
    );
  });
});

describe('a font that arrives late', () => {
  const FONT = '30px Late, serif';
  const draw = (gc) => {
    gc.setFont(FONT);
    gc.showTextAtPoint('Late words', 5, 15);
  };

  for (const [how, arrive] of Object.entries({
    'from a FontManager': () =>
      manager.register(lato('latin-900-italic.woff2'), { family: 'Late', weight: 400, style: 'normal' }),
    'as a web font'() {
      const face = new FontFace('Late', `url(${lato('latin-900-italic.woff2')})`);
      document.fonts.add(face);
      afterTest(() => document.fonts.delete(face));
      return face.load();
    },
  })) {
    // WebKit fires no event for a web font. A canvas notices one by itself.
    itUnlessWebKit(how === 'as a web font')(
      `${how} is announced, and gives the bounds and pixels that it would have given early`,
      async () => {
        await manager.register(lato('latin-900-italic.woff2'), { family: 'Early', weight: 400, style: 'normal' });
        const gc = onWhite(new CanvasGraphicsContext(blankContext(200, 50).canvas), draw);
        const before = measureText('Late words', FONT);
        const heard = [];
        afterTest(onFontsChanged(() => heard.push(measureText('Late words', FONT))));
        await arrive();
        await until(() => heard.length > 0);
        expect(heard.at(-1)).to.eql(measureText('Late words', '30px Early')).and.not.eql(before);
        const early = onCanvas(200, 50, (other) => {
          other.setFont('30px Early');
          other.showTextAtPoint('Late words', 5, 15);
        });
        expect(onWhite(gc, draw).getImageData().data.join() === early.data.join()).to.equal(true);
      },
    );
  }

  it('is not announced to a listener that has stopped', async () => {
    let calls = 0;
    onFontsChanged(() => calls++)();
    await manager.register(lato());
    expect(calls).to.equal(0);
  });
});

describe('outlineText', () => {
  it('gives the glyphs that the canvas draws, as a path', async () => {
    await manager.register(lato());
    await manager.register(barFont('Bars'));
    await manager.register(variableFont, { family: 'Variable' });
    await manager.register(dejaVu(), { family: 'Vera' });
    for (const [text, font] of [
      ['AVo Té漢', '50px Lato'],
      ['Bog', '800 50px Variable'],
      ['éЖß', '50px Vera'],
    ]) {
      const path = await manager.outlineText(text, font);
      const filled = onCanvas(300, 80, (gc) => gc.drawPathAtPoints([[10, 20]], path, 'fill'));
      const shown = onCanvas(300, 80, (gc) => {
        gc.setFont(font);
        gc.showTextAtPoint(text, 10, 20);
      });
      assertSamePicture(filled, shown, { label: font, tolerance: 64, share: 0.02 });
    }
    const ring = await manager.outlineText('O', '100px Lato');
    const [x, y, width, height] = ring.getBounds();
    expect([ring.isPointInPath(x + 3, y + height / 2), ring.isPointInPath(x + width / 2, y + height / 2)]).to.eql([
      true,
      false,
    ]);
  });

  it('reads the file of an entry that was only listed, and names a character that no font has', async () => {
    const listed = new FontManager([{ file: String(lato()), family: 'Listed' }]);
    expect((await listed.outlineText('H', '100px Listed')).getBounds()[3]).to.be.closeTo(71.7, 0.5);
    expect(await rejection(listed.outlineText('a漢', 'Listed')))
      .to.be.instanceOf(MissingGlyphError)
      .and.deep.include({ characters: ['漢'] });
  });
});

describe('local fonts', () => {
  function stubLocalFonts(query) {
    const original = Object.getOwnPropertyDescriptor(globalThis, 'queryLocalFonts');
    Object.defineProperty(globalThis, 'queryLocalFonts', { value: query, configurable: true });
    afterTest(() =>
      original ? Object.defineProperty(globalThis, 'queryLocalFonts', original) : delete globalThis.queryLocalFonts,
    );
  }

  it('are listed by their names, and read only when used', async () => {
    let reads = 0;
    const blob = async () => (
      reads++,
      new Blob([collectionOf(barFont('Local', 'ab'), barFont('Local', 'ba', 'Heavy'))])
    );
    stubLocalFonts(async () => [
      { family: 'Local', style: 'Regular', postscriptName: 'LocalRegular', blob },
      { family: 'Local', style: 'Semi Condensed ExtraBold Italic', postscriptName: 'LocalHeavy', blob },
    ]);
    await manager.scanLocalFonts();
    await manager.scanLocalFonts();
    expect(manager.findfont('bold italic Local')).to.include({
      file: 'LocalHeavy',
      weight: 800,
      stretch: 'semi-condensed',
    });
    expect([manager.entries.length, reads]).to.eql([2, 0]);
    expect([(await manager.outlineText('a', 'bold italic 10px Local')).getBounds()[3], reads]).to.eql([6, 1]);
  });

  it('are passed over when their files cannot be read', async () => {
    stubLocalFonts(async () => [
      { family: 'Local', style: 'Regular', postscriptName: 'Odd', blob: async () => new Blob(['odd']) },
    ]);
    await manager.scanLocalFonts();
    await manager.register(barFont('Bars', 'a'));
    expect((await manager.outlineText('a', '10px Local')).getBounds()).to.eql([1, 0, 8, 5]);
  });

  it('give a named error when they are refused or unknown, as folders do here', async () => {
    expect((await rejection(manager.scan('/fonts'))).message).to.include('scanLocalFonts');
    for (const [query, words] of [
      [() => Promise.reject(new DOMException('Permission denied', 'NotAllowedError')), 'Permission denied'],
      [undefined, 'queryLocalFonts'],
    ]) {
      stubLocalFonts(query);
      const error = await rejection(manager.scanLocalFonts());
      expect([error.name, error.message.includes(words)]).to.eql(['FontFileError', true]);
    }
  });
});
