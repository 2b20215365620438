import { expect } from 'chai';
import { ReadTableError, readTable } from 'enable-elements/data-view';
import { fc, forAll } from '../support/property.js';
import { rejectionOf } from './async.js';
import { day, fixture, itReads, itRefuses, read } from './reading.js';

const file = (name) => fixture(`columnar/${name}`);
const bytesOf = async (name) => new Uint8Array(await (await file(name)()).arrayBuffer());

function sites(length) {
  const column = (valueAt) => Array.from({ length }, (_, index) => valueAt(index));
  return {
    n: column((index) => index % 50),
    x: column((index) => (index % 7 === 0 ? null : (index % 8) / 4)),
    site: column((index) => `site ${index % 3}`),
  };
}

const PACKED = [
  ...['snappy', 'gzip', 'zstd', 'lz4_raw', 'brotli'].map((codec) => `${codec}.parquet`),
  ...['lz4.feather', 'zstd.arrows', 'lz4-unsized.feather', 'zstd-unsized.arrows'],
];

const ARROW_TYPES = {
  small: [1, null, -3],
  long: [9007199254740993n, 0n, -(2n ** 63n)],
  single: [Math.fround(0.1), null, Infinity],
  price: [-12.34, null, 0.05],
  day: [day('2024-03-01'), null, day('1815-12-10')],
  at: [day('2024-03-01T10:30:00.250Z'), null, day('1969-12-31T23:59:59.999Z')],
  clock: ['10:30:00', null, '09:00:00'],
  span: ['01:30:00', null, '-00:00:00.5'],
  flag: [true, null, false],
  code: ['1.10', null, ''],
  list: ['[1,2]', null, '[]'],
  record: ['{"a":1,"b":"x"}', null, '{"a":2,"b":"y"}'],
};

describe('readTable, on Parquet and Arrow', () => {
  itReads([
    ...PACKED.map((name) => [name, file(name), sites(5000)]),
    ['Parquet that is not packed', file('uncompressed.parquet'), sites(300)],
    ['a stream of Arrow from before 2019', file('legacy.arrows'), { s: ['a', 'b'] }],
    [
      'the views of text that Polars writes',
      file('views.arrows'),
      { s: ['short', null, 'a text of more than twelve'] },
    ],
    [
      "Hadoop's LZ4 and timestamps of 96 bits",
      file('hadoop.parquet'),
      { at: [day('2024-03-01T10:30Z'), null, day('1969-12-31T23:59:59.500Z')] },
    ],
    ['Parquet with no rows', file('empty.parquet'), { a: [], b: [] }],
    ["the types of Arrow's file", file('types.arrow'), ARROW_TYPES],
    ["the types of Arrow's stream", file('types.arrows'), ARROW_TYPES],
    [
      'the types of Parquet',
      file('types.parquet'),
      {
        small: ARROW_TYPES.small,
        long: [9007199254740993n, null, -(2n ** 63n)],
        unsigned: [2n ** 64n - 1n, 1n, 2n],
        count: [2 ** 32 - 1, null, 0],
        single: ARROW_TYPES.single,
        price: ARROW_TYPES.price,
        fine: [Number('12345678901234567890.123456789'), null, 1],
        day: ARROW_TYPES.day,
        at: [ARROW_TYPES.at[0], null, 'infinity'],
        nanos: [ARROW_TYPES.at[2], null, day('2024-01-01')],
        clock: ['10:30:00.000001', null, '09:00:00'],
        span: ['01:30:00', null, 'P2M0DT0S'],
        flag: ARROW_TYPES.flag,
        code: ARROW_TYPES.code,
        bytes: ['0x00ff', null, ''],
        id: ['00000000-0000-0000-0000-0000000000ab', null, null],
        list: ARROW_TYPES.list,
        record: ['{"a":1,"b":"x"}', null, '{"a":null,"b":"y"}'],
      },
      /"fine" was rounded.*\n.*"nanos" was cut to milliseconds/,
    ],
  ]);

  it('keeps every digit of a column that it is told is text', async () => {
    const { table, warnings } = await read(await file('types.parquet')(), { textColumns: ['fine', 'nanos'] });
    expect([table.fine[0], table.nanos[0], warnings]).to.eql([
      '12345678901234567890.123456789',
      '1969-12-31 23:59:59.999999999',
      [],
    ]);
  });

  it('holds numbers in typed arrays, and shows a 32-bit one without its noise', async () => {
    const model = await readTable(await file('types.arrow')());
    const kinds = model.columns.slice(0, 4).map(({ values }) => values.constructor);
    expect(kinds).to.eql([Float64Array, BigInt64Array, Float64Array, Float64Array]);
    expect(model.getValueType([0], [2]).getText(model, [0], [2])).to.equal('0.1');
  });

  it('tells its progress, and stops when it is aborted', async () => {
    for (const name of ['snappy.parquet', 'lz4.feather']) {
      const [controller, fractions] = [new AbortController(), []];
      const onProgress = (fraction) => fractions.push(fraction) && controller.abort();
      const error = await rejectionOf(readTable(await file(name)(), { signal: controller.signal, onProgress }));
      expect([error.name, fractions.length, fractions[0] < 0.5]).to.eql(['AbortError', 1, true]);
    }
  });

  itRefuses([
    ['Parquet that unpacks past the limit', file('packed.parquet'), /Unpacked.*limit of 1 MB/, { maxBytes: 1e6 }],
    ['Arrow that unpacks past the limit', file('packed.feather'), /Unpacked.*limit of 1 MB/, { maxBytes: 1e6 }],
    ['Arrow that does so without saying', file('zstd-unsized.arrows'), /Unpacked.*limit/, { maxBytes: 20_000 }],
    ['Parquet of too many cells', file('snappy.parquet'), /maxCells/, { maxCells: 10_000 }],
    ['Arrow of too many cells', file('lz4.feather'), /maxCells/, { maxCells: 10_000 }],
    ['an Arrow stream cut short', async () => (await bytesOf('types.arrows')).slice(0, 2000), /Arrow file is damaged/],
    ['a column longer than its table', async () => (await bytesOf('types.arrow')).with(836, 6), /more values than/],
    ['text that is said to be Parquet', 'a,b\n1,2\n3,4', /Parquet file/, { format: 'parquet' }],
  ]);

  it('refuses a file that is cut short anywhere', async () => {
    const files = await Promise.all(['types.parquet', 'lz4_raw.parquet', 'types.arrow', 'lz4.feather'].map(bytesOf));
    await forAll(fc.constantFrom(...files), fc.nat(), async (bytes, place) => {
      const error = await rejectionOf(readTable(bytes.subarray(0, 8 + (place % (bytes.length - 16)))));
      expect(error).to.be.instanceOf(ReadTableError);
      expect(error.message).to.match(/file is damaged/);
    });
  });
});
