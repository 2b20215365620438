import { expect } from 'chai';
import { readTable } from 'enable-elements/data-view';
import { fc, forAll } from '../support/property.js';
import { rejectionOf, turnsDuring } from './async.js';
import { day, read } from './reading.js';

/** More rows than a table's layout and first guess of types are taken from. */
const ROWS = 3000;
const range = (length) => Array.from({ length }, (_, index) => index);

describe('readTable, on CSV whose last row is unlike the rest', () => {
  const CASES = [
    ['a word among numbers', '1.50', 'soon', ['1.50', 'soon'], /read as text, because row 3002 holds "soon"/],
    ['a code among numbers', '15', '007', ['15', '007']],
    ['a long integer', '15', '1234567890123456', ['15', '1234567890123456']],
    ['a number in quotes', '15', '"16"', ['15', '16'], /row 3002 holds "16" in quotes/],
    ['a word for no value', '1.5', 'NA', [1.5, 'NA']],
    ['a decimal comma after whole numbers', '15', '2,5', [15, 2.5]],
    ['a cell that settles the decimal mark', '1.250', '2,5', [1250, 2.5]],
    ['one that settles it the other way', '1,250', '2.5', [1250, 2.5]],
    ['a negative number of accounts', '1.5', '(2.5)', [1.5, -2.5], /as a negative number/],
    ['a day that settles the order', '01/02/2024', '13/02/2024', [day('2024-02-01'), day('2024-02-13')]],
    ['a day that is on no calendar', '2024-02-01', '2024-02-30', ['2024-02-01', '2024-02-30'], /holds dates/],
    ['a word for no value among booleans', 'true', 'n/a', ['true', 'n/a']],
    ['the first value of a column', '', '2.5', [null, 2.5]],
  ];
  for (const [name, usual, last, [first, final], warning] of CASES) {
    it(`reads ${name}`, async () => {
      const rows = range(ROWS + 1).map((index) => `${index};${index < ROWS ? usual : last};w${index}`);
      const { table, warnings } = await read(['Id;Value;Word', ...rows].join('\n'));
      expect(table.Value).to.eql([...Array(ROWS).fill(first), final]);
      expect([table.Id, table.Word]).to.eql([range(ROWS + 1), range(ROWS + 1).map((index) => `w${index}`)]);
      if (warning) expect(warnings.join()).to.match(warning);
      else expect(warnings).to.eql([]);
    });
  }

  it('gives it a column for a cell too many', async () => {
    const { table } = await read(['a,b', ...Array(ROWS).fill('1,2'), '3', '4,5,6'].join('\n'));
    expect(Object.values(table).map((values) => values.slice(-3))).to.eql([
      [1, 3, 4],
      [2, null, 5],
      [null, null, 6],
    ]);
  });

  it('reads every decimal as the nearest number', async () => {
    const digits = fc.string({ unit: fc.constantFrom(...'0123456789'), minLength: 1, maxLength: 19 });
    const decimal = fc.tuple(
      fc.constantFrom('', '-'),
      fc.oneof(fc.nat(9), fc.nat(), fc.bigInt(0n, 10n ** 15n - 1n)),
      digits,
    );
    await forAll(
      fc.array(decimal, { minLength: 1000, maxLength: 1000 }),
      fc.constantFrom('.', ','),
      async (parts, mark) => {
        const written = (point) => parts.map(([sign, whole, fraction]) => `${sign}${whole}${point}${fraction}`);
        const { table } = await read(['a\tb', ...written(mark).map((text) => `${text}\t1`)].join('\n'));
        expect(table.a).to.eql(written('.').map(Number));
      },
      { numRuns: 6, endOnFailure: true },
    );
  });
});

describe('readTable, where a long text is taken in pieces', () => {
  it('keeps the digits of a decimal that come after many zeros', async () => {
    const texts = range(ROWS).map((index) => `-0.${'0'.repeat(index % 26)}${'48314159265358979323'.slice(index % 19)}`);
    const { table } = await read(['a,b', ...texts.map((text) => `${text},1`)].join('\n'));
    expect(table.a).to.eql(texts.map(Number));
  });

  // Records of an odd length, and as many as a piece has characters, so that a piece ends at each place in one.
  const COUNT = 65_536;
  const READERS = {
    'CSV with quotes and CRLF': [(records) => `n,s\r\n${records}`, '1.5,"😀,é"\r\n', '😀,é'],
    'JSON with escapes': [(records) => `[${records.slice(0, -1)}]`, '{"n":1.5,"s":"\\ud83d\\ude00,\\\\"},', '😀,\\'],
    'JSON Lines with CRLF': [(records) => records, '{"n":1.5,"s":"😀\\""}\r\n', '😀"'],
  };
  for (const [name, [fileOf, record, text]] of Object.entries(READERS)) {
    it(`reads ${name} wherever a piece ends, as text and as bytes`, async () => {
      const oddBy = (lengthOf) => fileOf((lengthOf(record) % 2 ? record : record.replace('1.5', '1.50')).repeat(COUNT));
      for (const source of [oddBy(({ length }) => length), new Blob([oddBy((each) => new Blob([each]).size)])]) {
        const { table, warnings } = await read(source);
        expect([table.n.length, ...new Set(table.n), ...new Set(table.s), ...warnings]).to.eql([COUNT, 1.5, text]);
      }
    });
  }
});

describe('readTable, on long JSON', () => {
  const key = fc.constantFrom('a', 'b', 'c', '7', '2020', 'data', 'columns', '__proto__', 'x,]"');
  const word = fc
    .string({ unit: fc.constantFrom(...'a,[]{}"\\/*é😀\n'), maxLength: 4 })
    .map((text) => JSON.stringify(text));
  const leaf = fc.oneof(word, fc.constantFrom('1', '-2.5', 'null', 'true', 'NaN', '12345678901234567890', '[]', '{}'));
  // Each ¶ is a place for spaces. A key may come twice.
  const comma = fc.constantFrom(',¶', ',¶', '¶,', ',/* ,"] */¶', ', // ,[\n¶');
  const joined = (item) =>
    fc.tuple(fc.array(item, { minLength: 1, maxLength: 4 }), comma).map(([items, between]) => items.join(between));
  const listOf = (item) =>
    fc.tuple(joined(item), fc.constantFrom('', '', ',¶')).map(([items, end]) => `[${items}${end}]`);
  const objectOf = (item) =>
    joined(fc.tuple(key, item).map(([name, value]) => `${JSON.stringify(name)}:${value}`)).map(
      (members) => `{${members}}`,
    );
  const around = (item) => fc.oneof(listOf(item), objectOf(item));
  const table = around(around(fc.oneof({ arbitrary: leaf, weight: 4 }, around(leaf))));
  const lines = fc.array(objectOf(leaf), { minLength: 2, maxLength: 4 }).map((each) => each.join('\r\n'));
  const outcomeOf = (text) =>
    read(text, { format: 'json' }).then(
      ({ table, warnings }) => [Object.entries(table), warnings],
      ({ name }) => name,
    );

  it('gives the same table wherever the text is cut', async () => {
    await forAll(
      fc.oneof(
        table,
        table,
        objectOf(table),
        lines.filter((text) => !text.includes('//')),
      ),
      fc.infiniteStream(fc.constantFrom(0, 0, 1, 30_001, 65_536)),
      async (text, widths) => {
        const spaced = text.replaceAll('¶', () => ' '.repeat(widths.next().value));
        expect(await outcomeOf(spaced)).to.eql(await outcomeOf(text.replaceAll('¶', '')));
      },
      { numRuns: 120, endOnFailure: true },
    );
  });

  const records = range(25_000).map((id) => ({ id, note: `“${id}”, \\ "😀"` }));
  const columns = { id: records.map(({ id }) => id), note: records.map(({ note }) => note) };
  const SHAPES = {
    records: [JSON.stringify(records, null, 1), columns],
    lines: [records.map((each) => JSON.stringify(each)).join('\r\n'), columns],
    rows: [JSON.stringify([['id', 'note'], ...records.map(Object.values)]), columns],
    columns: [`\`\`\`json\n${JSON.stringify(columns)}\n\`\`\`\n`, columns],
    'columns by key': [JSON.stringify({ id: { ...columns.id }, note: { ...columns.note } }), columns],
    'records by key': [
      JSON.stringify({ result: Object.fromEntries(records.map((each) => [`k${each.id}`, each])) }),
      { Key: columns.id.map((id) => `k${id}`), ...columns },
    ],
  };
  for (const [name, [text, expected]] of Object.entries(SHAPES)) {
    it(`reads ${name} with progress, lets the page run, and stops when it is aborted`, async () => {
      const fractions = [];
      const onProgress = (fraction) => fractions.push(fraction);
      const turns = await turnsDuring(async () => expect((await read(text, { onProgress })).table).to.eql(expected));
      expect(turns).to.be.above(1);
      expect(fractions).to.eql([...new Set(fractions)].sort((a, b) => a - b));
      expect([fractions[0] < 0.2, fractions.length > 10, fractions.at(-1)]).to.eql([true, true, 1]);

      const controller = new AbortController();
      let last;
      const stop = (fraction) => (last = fraction) > 0.2 && controller.abort();
      const error = await rejectionOf(readTable(new Blob([text]), { signal: controller.signal, onProgress: stop }));
      expect([error.name, last < 0.4]).to.eql(['AbortError', true]);
    });
  }

  it('keeps the last value of a key that comes again far on', async () => {
    const members = range(12_000).map((index) => `"k${index}": {"n": ${index}, "s": "x"}`);
    const { table } = await read(`{${members}, "k5": {"n": -1}, "k11000": {"n": -2}}`);
    expect([table.Key.length, table.n[5], table.n[11_000]]).to.eql([12_000, -1, -2]);
  });

  it('says where a fault is, as the engine would of the whole text', async () => {
    for (const indent of [0, 1]) {
      const text = JSON.stringify({ records }, null, indent).replace(/20000,/, '20000 ');
      const { message } = await rejectionOf(Promise.resolve(text).then(JSON.parse));
      expect((await rejectionOf(readTable(text))).message).to.include(message);
    }
  });

  it('refuses a file that is cut short, or has two commas at a cut', async () => {
    const gap = ' '.repeat(140_000);
    for (const text of [
      JSON.stringify(records).slice(0, -1),
      `[1,,${gap}2]`,
      `[1,${gap},2]`,
      `[[1],[,${gap}2]]`,
      `[[1,${gap}2}]`,
    ])
      expect((await rejectionOf(readTable(text))).message).to.match(/not valid JSON/);
  });
});
