import { expect } from 'chai';
import { ColumnTableDataModel, SortFilterDataModel } from 'enable-elements/data-view';
import { fc, forAll } from '../support/property.js';
import { turnsDuring } from './async.js';

const PIECES = {
  'case and accents': 'a A á Á a\u0301 à ä å e é E ë n ñ o ö ø O z Z ž i I ı İ \u0301 \u0323',
  'letters that count as one or as two': 'c h ch Ch cs dz dzs d z s ss ß ae æ a aa å oe œ ö l ll ﬁ f i ĳ lj ŀ · e',
  numbers: '0 00 1 2 9 10 007 123456789 99999999999999999999999999 ² ½ . , - a A',
  'spaces and signs': "_ - – ' ’ ! / $ € \t \n \u00a0 \u00ad \u200d \0 a b 1 \u0020",
  'Cyrillic, Greek, Arabic and Hebrew': 'а Б е ё и й и\u0306 я ґ α Ά σ ς ω ا أ ب ـ \u064e ל א \u05b8 a',
  'Chinese, Japanese and Korean': '一 丁 中 文 重 庆 𠀀 か が カ ｶ あ ぁ ー ゝ 가 각 나 \u1100 \u1161 a 1',
  'Thai, Hindi and emoji': 'ก ข เ แ า \u0e48 ๆ क ष \u094d \u093c ि 😀 🍎 👍 🏽 \ud83d \uffff a',
};
const LOCALES = 'en de-u-co-phonebk sv da cs hu es-u-co-trad tr lt fr-CA vi ru ar zh zh-u-co-stroke ja ko th'.split(
  ' ',
);

const piecesOf = (kind) => PIECES[kind].split(' ').map((piece) => piece || ' ');

async function expectCollated(texts, locale, direction = 'ascending') {
  const source = new ColumnTableDataModel({ columns: [{ title: 'Text', values: texts }] });
  const model = new SortFilterDataModel({ source, locale });
  await model.arrange({ sortKeys: [{ column: [0], direction }] });
  const { compare } = new Intl.Collator(locale, { numeric: true, sensitivity: 'accent' });
  const sign = direction === 'ascending' ? 1 : -1;
  const expected = [...texts.keys()].sort((a, b) => sign * compare(texts[a], texts[b]));
  const wrong = expected.findIndex((index, place) => model.toSourceRow([place])[0] !== index);
  expect(wrong, `${locale}: ${JSON.stringify(texts[expected[wrong]])}`).to.equal(-1);
}

describe('The order of texts', () => {
  for (const kind of Object.keys(PIECES)) {
    it(`is a collator's in every locale, with ${kind}`, async () => {
      const text = fc.string({ unit: fc.constantFrom(...piecesOf(kind)), minLength: 1, maxLength: 5 });
      await forAll(
        fc.array(fc.tuple(fc.nat(2), text), { minLength: 400, maxLength: 800 }),
        fc.array(text, { minLength: 2, maxLength: 2 }),
        fc.constantFrom('ascending', 'descending'),
        async (ends, starts, direction) => {
          const texts = ends.map(([start, end]) => (starts[start] ?? '').repeat(3) + end);
          for (const locale of LOCALES) await expectCollated(texts, locale, direction);
        },
        { numRuns: 3, endOnFailure: true },
      );
    });
  }

  // In other locales, and with digits beyond the basic plane, Chromium's collator contradicts itself on such numbers.
  it('is so with the digits of other scripts, in English', async () => {
    const text = fc.string({ unit: fc.constantFrom(...'019٠٣３a.'), minLength: 1, maxLength: 12 });
    await forAll(fc.array(text, { minLength: 400, maxLength: 800 }), async (texts) => expectCollated(texts, 'en'), {
      numRuns: 5,
      endOnFailure: true,
    });
  });

  it('goes by the value of a number that has zeros in front, in a long list as in a short one', async () => {
    const ends = ['0', '00x', '1', '02', '5', '007', '8', '08A', '09 B', '010', '11'];
    for (const count of [1, 100]) {
      const texts = Array.from({ length: count }, (_, lot) => ends.map((end) => `Lot ${lot}-${end}`)).flat();
      const source = new ColumnTableDataModel({ columns: [{ title: 'Text', values: texts.toReversed() }] });
      const model = new SortFilterDataModel({ source, locale: 'en' });
      await model.arrange({ sortKeys: [{ column: [0], direction: 'ascending' }] });
      expect(texts.map((_, index) => model.getValue([index], [0]))).to.eql(texts);
    }
  });

  it('is so among more texts than are sampled or remembered, which are sorted in slices', async () => {
    const pieces = [...piecesOf('case and accents'), 'ch', 'h', '7'];
    const texts = Array.from({ length: 70_000 }, (_, index) => {
      const letters = [1, 31, 997, 30_011].map((step) => pieces[Math.floor((index * 7919) / step) % pieces.length]);
      return `/srv/surveys/${letters.join('')}${index % 999 === 1 ? String.fromCharCode(0x430 + (index % 32)) : ''}`;
    });
    expect(await turnsDuring(() => expectCollated(texts, 'cs'))).to.be.above(1);
  });
});
