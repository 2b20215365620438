// Seeded texts and files for `data.bench.js` and `peer-csv.bench.js`.

import { seededRandom } from './measure.js';

const random = seededRandom();
const below = (count) => Math.floor(random() * count);
const pick = (items) => items[below(items.length)];
const some = (count, make) => Array.from({ length: count }, make);
const capital = (word) => word[0].toUpperCase() + word.slice(1);
const wordOf = (parts) => () => some(2 + below(3), () => pick(parts)).join('');

const english = wordOf('an ber co den el for gan ha is jo ker li mar no per qu ro son ter vi wil x y ze'.split(' '));
const european = wordOf('an ál bé ch če co cz dö é el ha hů ła li ñe ø ří sch ße ss ště ta ü ži æ Mc o’'.split(' '));
const russian = wordOf('ал бо ва го де ёж же зи ий ка ло ми но ов пе ру ск ти уш фе ча щу ын юр як'.split(' '));
const hex = (count) => some(count, () => below(16).toString(16)).join('');
const surnames = some(2000, () => capital(english()));

/** For each kind of text: a locale, and a function that makes one. */
export const TEXTS = {
  'numbered labels': ['en', () => `Sample ${below(1e7)}`],
  'random letters and digits': ['en', () => random().toString(36).slice(2)],
  names: ['en', () => `${pick(surnames)}, ${capital(english())}`],
  UUIDs: ['en', () => [8, 4, 4, 4, 12].map(hex).join('-')],
  'paths with a long start': [
    'en',
    () => `/srv/archive/surveys/${2000 + below(25)}/${pick(surnames)}/IMG_${below(1e4)}.jpg`,
  ],
  'accents and “ch”, in Czech': ['cs', () => `${capital(european())} ${european()}`],
  Russian: ['ru', () => `${capital(russian())} ${russian()}`],
  Chinese: ['zh', () => String.fromCharCode(...some(2 + below(4), () => 0x4e00 + below(6000)))],
};

export function distinct(count, make) {
  const texts = new Set();
  while (texts.size < count) texts.add(make());
  return [...texts];
}

const day = () => new Date(Date.UTC(2015, 0, 1 + below(3650))).toISOString().slice(0, 10);

/** For each kind of table, a function that makes a record of five values. */
export const RECORDS = {
  'numbers and words': (id) => ({
    id,
    name: `Item ${below(1e7)}`,
    site: pick(surnames),
    price: below(1e6) / 100,
    stock: below(1000),
  }),
  'numbers in full': () => ({ a: random(), b: random() * 1e3, c: -random(), d: random() * 1e6, e: random() }),
  'dates, flags and quotes': (id) => ({
    id,
    day: day(),
    paid: random() < 0.5,
    note: `${english()}, ${english()}`,
    sum: below(1e6) / 100,
  }),
};

export function csvOf(count, make) {
  const field = (value) => (String(value).includes(',') ? `"${value}"` : value);
  const lines = some(count, (_, id) => Object.values(make(id)).map(field).join());
  return [Object.keys(make(0)).join(), ...lines, ''].join('\n');
}
