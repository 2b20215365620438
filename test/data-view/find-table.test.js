import { expect } from 'chai';
import { fc, forAll } from '../support/property.js';
import { awkward, itReads, lines, read } from './reading.js';

const times = (count, line) => Array.from({ length: count }, (_, index) => line(index));
const TV = { t: [1, 3], v: [2, 4] };
const RECORDS = ['t,v', '1,2', '3,4'];

describe('readTable, on finding the table', () => {
  itReads([
    [
      'notes that hide the delimiter',
      awkward('one-column.csv'),
      { site: ['North', 'South'], mm: [12, 14] },
      /Row 2, "Spring 2024"[^]*2 notes among the rows, from row 6 on.*"Source: our gauges"/,
    ],
    ['notes with another delimiter', awkward('skip-rows.csv'), TV, /Row 4, "Mode;fast;-"/],
    ['notes with another delimiter, when told to skip them', awkward('skip-rows.csv'), TV, null, { skipRows: 4 }],
    [
      'a comment as wide as the table',
      awkward('comment-as-titles.csv'),
      { t: [1, 3], v: [2.5, 4.5] },
      /Row 1, "# Station 4/,
    ],
    [
      'more comments than are sampled',
      lines(...times(5000, (index) => `# note ${index}, of many`), ...RECORDS),
      TV,
      /Row 5000,/,
    ],
    [
      'more rows to skip than are sampled',
      lines(...times(30_000, () => 'a;b;c'), ...RECORDS),
      TV,
      null,
      { skipRows: 30_000 },
    ],
    [
      'settings as wide as the table',
      lines('Model,MSO', 'Gain,20', 'Mode,fast', 'Rate,50', 'Label,', ...RECORDS),
      TV,
      /Row 5, "Label"/,
    ],
    [
      'a small table of facts above the table',
      lines('Source,Place,Latitude', 'NSRDB,145809,39.73', 'Year,Hour,GHI', '2017,0,5', '2017,1,6', '2017,2,7'),
      { Year: [2017, 2017, 2017], Hour: [0, 1, 2], GHI: [5, 6, 7] },
      /Row 1, "Source[^]*Row 2, "NSRDB/,
    ],
    [
      'comments and titles among the rows',
      lines('t,v', '1,2', '# again, later', 't,v', '3,4'),
      TV,
      /2 notes among the rows/,
    ],
    [
      'a footer as a row, when told of the header',
      lines(...RECORDS, 'End'),
      { t: ['1', '3', 'End'], v: [2, 4, null] },
      /Row 4 has more or fewer/,
      { header: true },
    ],
    [
      'a short record at the end',
      lines('name,n', 'Ann,1', 'Bo,2', 'Cy Li'),
      { name: ['Ann', 'Bo', 'Cy Li'], n: [1, 2, null] },
      /Row 4 has more or fewer/,
    ],
    [
      'a list with a semicolon in its last line',
      lines('c0', 'v0', 'a;b'),
      { c0: ['v0', 'a;b'] },
      /semicolons could divide it/,
    ],
    ['a list of surnames and names', lines('Name', ...times(9, () => 'Li, Bo')), { Name: times(9, () => 'Li, Bo') }],
    [
      'one column of names and sizes',
      awkward('split-at-spaces.csv'),
      { 'Part name': ['Bolt 2.5', 'Bolt 3.5', 'Nut 4.5'] },
      /spaces could divide it/,
    ],
  ]);

  itReads([
    [
      'a first record whose number is like a year',
      awkward('row-as-titles-numbers.csv'),
      { 'Column 1': ['Pump', 'Fan', 'Mixer'], 'Column 2': [1950, 1720, 2310] },
      /header option/,
    ],
    [
      'a first record with a timestamp',
      awkward('row-as-titles-times.csv'),
      {
        'Column 1': ['00', '05', '07'].map((minute) => `2024-03-01T10:${minute}:00Z`),
        'Column 2': ['start', 'stop', 'start'],
      },
      /header option/,
    ],
    [
      'a first record with an amount',
      lines('Tea,$2.50', 'Bun,$1.25'),
      { 'Column 1': ['Tea', 'Bun'], 'Column 2': ['$2.50', '$1.25'] },
      /header option/,
    ],
    [
      'a first row that could be a record',
      lines('Ann,red', 'Bo,blue', 'Cy,red'),
      { Ann: ['Bo', 'Cy'], red: ['blue', 'red'] },
      /could be data/,
    ],
    [
      'wavelengths as titles',
      lines('id,400,410,420', 'a,1,5,2', 'b,3,1,4'),
      { id: ['a', 'b'], 400: [1, 3], 410: [5, 1], 420: [2, 4] },
      /could be data/,
    ],
    ['dates as titles', lines('Land,1/22/20,1/23/20', 'Fiji,0,1'), { Land: ['Fiji'], '1/22/20': [0], '1/23/20': [1] }],
    ['a first title that is #', lines('#,v', '1,2'), { '#': [1], v: [2] }],
    [
      'titles that lack the first, as R writes them',
      lines('"t","v"', '"a",1,2', '"b",3,4'),
      { 'Column 1': ['a', 'b'], ...TV },
      /one title too few/,
    ],
    [
      'titles as data, when told',
      lines(...RECORDS),
      { 'Column 1': ['t', '1', '3'], 'Column 2': ['v', '2', '4'] },
      /holds numbers/,
      { header: false },
    ],
  ]);

  itReads([
    [
      "a logger's four lines",
      awkward('logger-header.dat'),
      {
        'TIMESTAMP (TS)': ['00', '01', '02'].map((hour) => `2024-03-01 ${hour}:00:00`),
        'RECORD (RN)': [0, 1, 2],
        'BattV (Volts, Min)': [12.5, 12.25, 12],
        'AirT (Deg C, Avg)': [-0.5, -1.5, -2.5],
      },
      /Row 1, "TOA5[^]*Row 3 was read as units[^]*Row 4 was read as units/,
    ],
    [
      'units over timestamps',
      awkward('units-time.csv'),
      {
        'time (UTC)': ['00', '01', '02'].map((hour) => `2024-03-01T${hour}:00:00Z`),
        'temp (degC)': [-0.5, -1.5, -2.5],
        'rh (%)': [50, 51, 52],
      },
      /units/,
    ],
    [
      'values below a limit as data',
      awkward('data-as-units.csv'),
      { lead: ['<0.5', '1.5', '1.7'], zinc: ['<0.1', '2.5', '2.5'] },
      /holds numbers/,
    ],
    [
      'values not detected as data',
      lines('a,b', 'ND,ND', '1,2', '3,4'),
      { a: ['ND', '1', '3'], b: ['ND', '2', '4'] },
      /holds numbers/,
    ],
    [
      'a first record with words for its numbers',
      lines('name,a,b', 'Ann,absent,absent', 'Bo,1,2', 'Cy,3,4'),
      { name: ['Ann', 'Bo', 'Cy'], a: ['absent', '1', '3'], b: ['absent', '2', '4'] },
      /holds numbers/,
    ],
  ]);

  it('keeps the first rows of a table that grows wider, or whose words turn to numbers', async () => {
    for (const early of [(index) => `${index},x`, (index) => `${index},x,absent`]) {
      const { table } = await read(lines('a,b', ...times(100, early), ...times(3000, (index) => `${index},x,1`)));
      expect(table.a).to.have.length(3100);
    }
  });

  const note = fc.constantFrom(
    'Rainfall',
    'Spring 2024',
    '# made by the rig, twice',
    'Gain: 20',
    'Mode;fast;-',
    '',
    'By A, B and C',
  );
  const record = fc.tuple(fc.constantFrom('North', 'Big Reef', 'x1'), fc.integer({ min: -99, max: 999 }), fc.nat(99));

  it('finds a table under any notes, and names each that it skips', async () => {
    const parts = [
      fc.array(note, { maxLength: 8 }),
      fc.array(record, { minLength: 4 }),
      fc.constantFrom(',', '\t', '|'),
    ];
    await forAll(...parts, async (notes, records, delimiter) => {
      const text = lines(...notes, ...[['site', 'depth', 'count'], ...records].map((row) => row.join(delimiter)));
      const [site, depth, count] = [0, 1, 2].map((index) => records.map((row) => row[index]));
      const { table, warnings } = await read(text);
      expect(table).to.eql({ site, depth, count });
      expect(warnings.filter((each) => /was skipped/.test(each))).to.have.length(notes.filter(Boolean).length);
      expect(await read(text, { skipRows: notes.length })).to.eql({ table, warnings: [] });
    });
  });

  it('loses no line of any text without a word', async () => {
    const line = fc.array(fc.constantFrom('a', 'kg', '1', '2.5', '2020', '# b', ',', ';', '\t', ' '), {
      minLength: 1,
      maxLength: 6,
    });
    const texts = fc.array(
      line.map((each) => `${each.join('')}9`),
      { minLength: 1, maxLength: 8 },
    );
    await forAll(
      texts,
      async (all) => {
        const { table, warnings } = await read(lines(...all));
        const count = (pattern) => warnings.filter((each) => pattern.test(each)).length;
        const among = Number(/^(\d+) notes among/m.exec(warnings.join('\n'))?.[1] ?? 0);
        const titles = 1 - count(/read as data and not as titles/);
        const rows = Object.values(table)[0].length;
        expect(rows + titles + count(/was skipped|read as units, and/) + among).to.equal(all.length);
      },
      { numRuns: 500 },
    );
  });
});
