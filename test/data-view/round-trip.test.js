import { expect } from 'chai';
import {
  ColorValue,
  ColumnTableDataModel,
  DateValue,
  EnumValue,
  FloatValue,
  IntValue,
  readTable,
  writeCsv,
  writeXlsx,
} from 'enable-elements/data-view';
import { fc, forAll } from '../support/property.js';
import { rejectionOf } from './async.js';
import { awkward, fixture, read } from './reading.js';

/** Each column's title, type, values and texts. */
function contentsOf(model) {
  const rows = Array.from({ length: model.getRowCount([]) }, (_, row) => [row]);
  return model.columns.map(({ title, valueType }, index) => ({
    title,
    type: valueType.constructor.name,
    values: rows.map((row) => model.getValue(row, [index])),
    texts: rows.map((row) => valueType.getFullText(model, row, [index])),
  }));
}

const inEachFormat = (check) => Promise.all([writeCsv, writeXlsx].map(check));

const expectSameAfterTrips = (model, options) =>
  inEachFormat(async (write) =>
    expect(contentsOf(await readTable(await write(model), options)), write.name).to.eql(contentsOf(model)),
  );

const modelOf = (table) =>
  new ColumnTableDataModel({ columns: Object.entries(table).map(([title, values]) => ({ title, values })) });

const word = fc.string({ unit: fc.constantFrom(...'ab ,;|"\t\r\n=-+@\'#\\<&é海\x01', '🙂', '_x0041_'), maxLength: 5 });
const lookalike = fc.constantFrom(
  ...['1.10', '007', '1,5', '-3', '1e5', 'true', 'FALSE', '2024-03-01', '2024-03-01 10:30', '13/02/2024', '12%', '$5'],
  ...[
    '10:30:00',
    'n/a',
    'NaN',
    '-inf',
    'Infinity',
    'kg',
    '(m)',
    '# note',
    'a  1.5',
    '[1]',
    '```',
    'sep=;',
    '2020',
    ' ',
  ],
);
const text = fc.oneof(word, lookalike);
const moment = (step) => fc.integer({ min: -1e5, max: 1e5 }).map((count) => new Date(count * step));
const KINDS = {
  text,
  integer: fc.oneof(fc.integer(), fc.maxSafeInteger()),
  number: fc.double({ noNaN: true }),
  long: fc.bigInt({ min: 2n ** 53n, max: 2n ** 70n }),
  boolean: fc.boolean(),
  day: moment(86_400_000),
  moment: fc.oneof(moment(60_000), moment(77_777_777), fc.date({ noInvalidDate: true })),
  mixed: fc.oneof(text, fc.integer(), fc.boolean()),
};

/** Tables whose every column has a value in its first row. */
const tablesOf = (kinds, title) =>
  fc
    .tuple(fc.array(fc.constantFrom(...kinds), { minLength: 1, maxLength: 4 }), fc.nat(5))
    .chain(([columns, length]) => {
      const column = (kind) =>
        fc.tuple(title, kind, fc.array(fc.option(kind, { freq: 4 }), { minLength: length, maxLength: length }));
      return fc.tuple(...columns.map(column));
    });

describe('a table that is written and read again', () => {
  const names = [
    ...['trip-time.xlsx', 'trip-large.csv', 'trip-infinity.csv', 'trip-one-column.json', 'trip-codes.json'],
    ...['text-retyped.xlsx', 'minutes-format.xlsx', 'logger-header.dat', 'data-as-units.csv', 'split-at-spaces.csv'],
    ...['sort-currency.csv', 'sort-percent.csv', 'sort-local-time.csv'],
  ];
  const files = [
    ...names.map((name) => [name, awkward(name)]),
    ...['types.parquet', 'types.arrow'].map((name) => [name, fixture(`columnar/${name}`)]),
  ];
  for (const [name, source] of files) {
    it(`is the same for ${name}`, async () => {
      for (const options of [{}, { convert: true }])
        await expectSameAfterTrips(await readTable(await source(), options), options);
    });
  }

  it('has the values that it was made with, of every kind', async () => {
    const title = fc.oneof(fc.constantFrom('a', 'Mass (kg)', '1', '2020', 'x, y', '=A1', '# n'), word);
    await forAll(
      tablesOf(Object.values(KINDS), title),
      fc.boolean(),
      async (table, convert) => {
        const columns = table.map(([name, first, rest], index) => {
          const values = [first, ...rest];
          return {
            title: `${name.trim()}${index || ''}` || 'A',
            values,
            valueType: first instanceof Date ? new DateValue() : undefined,
          };
        });
        fc.pre(new Set(columns.map((each) => each.title)).size === columns.length);
        const emptied = (values) => values.map((value) => (value === '' ? null : value));
        await inEachFormat(async (write) => {
          const model = await readTable(await write(new ColumnTableDataModel({ columns })), { convert });
          const actual = contentsOf(model).map(({ title: name, values }) => [name, emptied(values)]);
          expect(actual, write.name).to.eql(columns.map(({ title: name, values }) => [name, emptied(values)]));
          await expectSameAfterTrips(model, { convert });
        });
      },
      { numRuns: 300 },
    );
  });

  it('is the same for timestamps, times, percentages and amounts, converted or not', async () => {
    const decimal = fc
      .tuple(fc.integer({ min: -99_999, max: 99_999 }), fc.nat(4))
      .map(([digits, places]) => digits / 10 ** places);
    const kinds = [
      moment(77_777_777).map((date) => date.toISOString()),
      moment(1000).map((date) => date.toISOString().slice(11, 19)),
      moment(777).map((date) => date.toISOString().slice(11, 23)),
      decimal.map((value) => `${value}%`),
      decimal.map((value) => `${value.toFixed(2)} €`),
      decimal.map((value) => `$${Math.abs(value)}`),
    ];
    await forAll(tablesOf(kinds, fc.constant('')), fc.boolean(), async (table, convert) => {
      const rows = Array.from({ length: table[0][2].length + 1 }, (_, row) =>
        table.map(([, first, rest]) => [first, ...rest][row]),
      );
      const model = await readTable([table.map((_, index) => 'abcd'[index]), ...rows].join('\n'), { convert });
      expect(typeof model.getValue([0], [0]) === 'string').to.equal(!convert);
      await expectSameAfterTrips(model, { convert });
    });
  });

  it('has the text of the values that a file has no type for', async () => {
    const columns = [
      {
        title: 'size',
        values: [1, 2],
        valueType: new EnumValue({ values: [1, 2], format: (value) => ['', 'S', 'M'][value] }),
      },
      { title: 'ink', values: ['red', 'blue'], valueType: new ColorValue() },
      { title: 'n', values: Int8Array.of(1, 2), valueType: new IntValue({ format: (value) => `${value} kg` }) },
      { title: 'x', values: [Math.PI, NaN], valueType: new FloatValue({ precision: 2 }) },
      { title: 'list', values: [[1], { a: 2 }] },
    ];
    for (const write of [writeCsv, writeXlsx]) {
      const { table } = await read(await write(new ColumnTableDataModel({ columns })));
      expect(table).to.eql({
        size: ['S', 'M'],
        ink: ['#FF0000FF', '#0000FFFF'],
        n: [1, 2],
        x: [Math.PI, null],
        list: ['[1]', '{"a":2}'],
      });
    }
  });

  it('keeps half a surrogate pair in a workbook, whatever follows it', async () => {
    const table = { text: ['\ud800\uffff', '\ud800\uff21', 'a\udc00🙂'] };
    expect((await read(await writeXlsx(modelOf(table)))).table).to.eql(table);
  });

  it('is the same when what is odd comes long after the start', async () => {
    for (const last of ['1.10', null, 'Source: our gauges']) {
      const records = [...Array(20_000).fill({ a: 1, b: 'x' }), { a: last, b: '' }];
      await expectSameAfterTrips(await readTable(JSON.stringify(records)));
    }
  });
});

describe('writeCsv', () => {
  it('adds no quotes to a table that needs none', async () => {
    const long =
      "Code,Id,Mass,Note,When\r\n007,12345678901234567890,0.1234567890123,'=A1,01/02/2024\r\n8,1,-1e-7,n/a,02/01/2024\r\n";
    for (const file of [long, 'A\r\n1\r\n""\r\n2\r\n', 'At,Share\r\n2024-03-01 10:30,12%\r\n'])
      expect(await (await writeCsv(await readTable(file))).text()).to.equal(file);
  });

  it('quotes the titles, and text that looks like a value, where it does', async () => {
    const model = modelOf({ code: ['1.10', 'x'], n: [2n ** 60n, null] });
    expect(await (await writeCsv(model)).text()).to.equal('"code","n"\r\n"1.10",1152921504606846976\r\nx,\r\n');
  });

  it('tells its progress', async () => {
    const fractions = [];
    await writeCsv(modelOf({ n: Array(10_000).fill('1') }), { onProgress: (fraction) => fractions.push(fraction) });
    expect(fractions).to.have.length.above(3).and.eql(fractions.toSorted());
    expect(fractions.at(-1)).to.equal(1);
  });
});

for (const write of [writeCsv, writeXlsx]) {
  describe(`${write.name}, given the wrong thing`, () => {
    it('refuses bare numbers as columns, and records in place of a model', async () => {
      const model = await readTable('a,b\n1,2');
      expect((await rejectionOf(write(model, { columns: [0, 1] }))).message).to.match(/such as \[\[0\], \[2\]\]/);
      for (const other of [[{ a: 1 }], null])
        expect((await rejectionOf(write(other))).message).to.match(/Only a data model.*inferDataModel/);
    });
  });
}
