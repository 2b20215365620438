import { expect } from 'chai';
import { cellMeaning, readTable, SortFilterDataModel, TextValue } from 'enable-elements/data-view';
import { awkward, day, fixture, itReads, itRefuses, lines } from './reading.js';
import { workbookOf } from './workbook.js';

const convert = { convert: true };

const column = (...cells) => lines('v', ...cells);
const converts = (name, cells, values, warning, options) => [
  name,
  column(...cells),
  { v: values },
  warning,
  { delimiter: '\t', ...convert, ...options },
];

describe('readTable, with convert', () => {
  itReads([
    converts('lap times, of which some have no fraction', ['1:31', '1:30.25', '1:02:03'], [91, 90.25, 3723]),
    converts(
      'timestamps in any zone',
      [
        '2024-03-01T10:00:00.5Z',
        '2024-03-01 12:00+02:00',
        '2024-03-01T05:00:00-0500',
        '2024-03-02',
        'Fri, 1 Mar 2024 10:00:00 GMT',
        'n/a',
      ],
      [...['10:00:00.5', '10:00', '10:00', '24:00', '10:00'].map((clock) => day(`2024-03-01T${clock}Z`)), 'n/a'],
    ),
    converts(
      'timestamps whose order one cell shows',
      ['2/1/2024 12:05 AM', '1/15/2024 1:00 pm'],
      [day('2024-02-01T00:05Z'), day('2024-01-15T13:00Z')],
    ),
    converts('timestamps in either order as text', ['2/1/2024 8:00'], ['2/1/2024 8:00'], /dateOrder option/),
    converts('timestamps in the order given', ['2/1/2024 8:00'], [day('2024-01-02T08:00Z')], null, {
      dateOrder: 'dmy',
    }),
    converts('years of two digits', ['1/15/24 8:00'], [day('2024-01-15T08:00Z')], /two digits/),
    converts(
      'microseconds, with a warning',
      ['2024-03-01 10:00:00.123456'],
      [day('2024-03-01T10:00:00.123Z')],
      /cut to milliseconds/,
    ),
    converts(
      'times and durations as seconds',
      ['9:30', '36:00:01.5', '1:15 PM', '-0:10:00', '1:30.25'],
      [34_200, 129_601.5, 47_700, -600, 90.25],
    ),
    converts('percentages as exact fractions', ['12.5%', '-7 %', '1.1%'], [0.125, -0.07, 0.011]),
    converts('percentages with a decimal comma', ['12,5 %'], [0.125]),
    converts('amounts', ['$1,200.00', '-$5', '($15.50)', '$ -1'], [1200, -5, -15.5, -1]),
    converts('amounts with their sign or code after them', ['1.200,50 EUR', '3 EUR'], [1200.5, 3]),
    converts('an amount that could be two', ['1.200 €'], [1200], /could be 1200 or 1.2/),
    converts('two currencies as text', ['$5', '€6'], ['$5', '€6']),
    converts('other units as text', ['5 PCS', '6 PCS'], ['5 PCS', '6 PCS']),
    converts(
      'a column with a stray cell as text',
      ['1%', '2%', '3%', 'lots'],
      ['1%', '2%', '3%', 'lots'],
      /not converted.*"lots"/,
    ),
    converts('a column as text when told', ['1%'], ['1%'], null, { textColumns: ['v'] }),
    [
      'the order of dates from another column',
      lines('a,b', '13/02/2024,01/02/2024 10:00'),
      { a: [day('2024-02-13')], b: [day('2024-02-01T10:00Z')] },
      null,
      convert,
    ],
    ['the times of a workbook', awkward('minutes-format.xlsx'), { job: ['mix'], took: [5400] }, null, convert],
  ]);

  it('shows numbers as the file did, and takes them typed so', async () => {
    const model = await readTable(lines('p,m,t', '12.5%,"$1,200.5",9:30'), convert);
    const each = (action) =>
      [0, 1, 2].map((index) => action(model.getValueType([0], [index]), [model, [0], [index]], index));
    expect(each((type, cell) => type.getText(...cell))).to.eql(['12.5%', '$1,200.50', '09:30:00']);
    expect(model.columns.map(({ values }) => values instanceof Float64Array)).to.eql([true, true, true]);
    each((type, cell, index) => type.setText(...cell, ['7', '$3.25', '0:01'][index]));
    expect(each((_, [, ...cell]) => model.getValue(...cell))).to.eql([0.07, 3.25, 60]);
    expect(() => each((type, cell) => type.setText(...cell, 'lots'))).to.throw(/not a number/);
  });

  it("shows a workbook's percentages and amounts as it did", async () => {
    const rows = '<row><c s="1"><v>0.125</v></c><c s="2"><v>5</v></c></row>';
    const book = await workbookOf(rows, { formats: ['0.0%', '#,##0.00\\ [$€-407]'] });
    const texts = (model) => [0, 1].map((index) => model.getValueType([0], [index]).getText(model, [0], [index]));
    expect([texts(await readTable(book, convert)), texts(await readTable(book))]).to.eql([
      ['12.5%', '5.00 €'],
      ['0.125', '5'],
    ]);
  });

  itRefuses([['a wrong option', 'a', /convert option must be/, { convert: 'v' }]]);
});

describe('readTable, on text that the file marks', () => {
  const marked = lines('a,b,c,d,n', '"1.10","2024-03-01","true","9%",1');
  const text = { a: ['1.10'], b: ['2024-03-01'], c: ['true'], d: ['9%'], n: [1] };
  itReads([
    ['quotes that were not needed', marked, text],
    ['them with convert too', marked, text, /"d" stays text.*list its title/, convert],
    ['them as values where they are listed', marked, { ...text, a: [1.1], d: [0.09] }, null, { convert: ['a', 'd'] }],
    ['a listed title that is not there', marked, text, /no column "e"/, { convert: ['e'] }],
    [
      'one quoted number among others',
      lines('a,n', '1.5,1', '"1.10",2'),
      { a: ['1.5', '1.10'], n: [1, 2] },
      /row 3 holds "1.10" in quotes/,
    ],
    ['numbers in a file that quotes everything', lines('"a","b"', '"1.10","x"'), { a: [1.1], b: ['x'] }],
    ['numbers in a file that quotes every record', lines('a,b', '"1.10","x"'), { a: [1.1], b: ['x'] }, /textColumns/],
    [
      'dates in a file that quotes all but its numbers',
      lines('"a","b","c","n"', '"1.10","2024-03-01","2024-03-01T10:00Z",1'),
      { a: ['1.10'], b: [day('2024-03-01')], c: [day('2024-03-01T10:00Z')], n: [1] },
      null,
      convert,
    ],
    ['the strings of JSON', '[{"t": "2024-03-01T10:00Z"}]', { t: ['2024-03-01T10:00Z'] }, /stays text/, convert],
    [
      'them as dates where they are listed',
      '[{"t": "2024-03-01T10:00Z"}]',
      { t: [day('2024-03-01T10:00Z')] },
      null,
      { convert: ['t'] },
    ],
  ]);
});

describe('readTable, on what would otherwise pass unseen', () => {
  itReads([
    [
      'a file that lacks a title in textColumns, and names its titles',
      lines('Lot,Mass', '12,1.5'),
      { Lot: [12], Mass: [1.5] },
      /no column "lot" to keep as text.*"Lot", "Mass"/,
      { textColumns: ['lot'] },
    ],
    ['a file with fewer rows than skipRows', lines('a,b', '1,2'), {}, /No row is left after the 5/, { skipRows: 5 }],
    [
      'dates of which one is not on the calendar',
      column('2024-02-27', '2024-02-28', '2024-02-30'),
      { v: ['2024-02-27', '2024-02-28', '2024-02-30'] },
      /holds dates but was read as text, because row 4 holds "2024-02-30"/,
    ],
    [
      'days among which is a timestamp',
      column('2024-02-27', '2024-02-28', '2024-02-28 10:00'),
      { v: ['2024-02-27', '2024-02-28', '2024-02-28 10:00'] },
    ],
    [
      'columns of JSON beside their units',
      JSON.stringify({ units: { time: 's', heat: 'K' }, data: { time: [0, 1, 2], heat: [290, 291, 293] } }),
      { time: [0, 1, 2], heat: [290, 291, 293] },
      /read from "data", and \["units"\] skipped/,
    ],
  ]);
});

describe('sorting and filtering', () => {
  const orderOf = (model) => Array.from({ length: model.getRowCount([]) }, (_, row) => model.getValue([row], [1]));
  const sortKeys = [{ column: [0], direction: 'ascending' }];

  for (const [name, order] of Object.entries({
    percent: [3, 2, 1],
    currency: [3, 2, 1],
    'iso-time': [3, 2, 1],
    'local-time': [2, 1, 3],
  })) {
    it(`go by the meaning of ${name}`, async () => {
      const model = new SortFilterDataModel({ source: await readTable(await awkward(`sort-${name}.csv`)()) });
      await model.arrange({ sortKeys });
      expect(orderOf(model)).to.eql(order);
      expect(model.getValue([0], [0])).to.be.a('string');
    });
  }

  it('put other text after the values, and empty cells last', async () => {
    const source = await readTable(lines('v,n', ',1', 'n/a,2', '10:00 AM,3', '9:00 PM,4', '9:30 AM,5', '1:00 AM,6'));
    const model = new SortFilterDataModel({ source });
    await model.arrange({ sortKeys, filter: (table, row) => cellMeaning(table, row, [0]) !== 3600 });
    expect(orderOf(model)).to.eql([5, 3, 4, 2, 1]);
  });
});

describe('cellMeaning', () => {
  it('gives what text means, while the value stays text', async () => {
    const model = await readTable(lines('p,t,s,n', '12.5%,2024-03-01 10:00,x,1', 'n/a,,y,2'));
    const row = (index, give) => [0, 1, 2, 3].map((each) => give([index], [each]));
    const meaning = (...cell) => cellMeaning(model, ...cell);
    expect(row(0, meaning)).to.eql([0.125, day('2024-03-01T10:00Z'), 'x', 1]);
    expect(row(1, meaning)).to.eql(['n/a', '', 'y', 2]);
    expect(row(0, (...cell) => model.getValue(...cell))).to.eql(['12.5%', '2024-03-01 10:00', 'x', 1]);
    expect(model.getValueType([0], [0])).to.be.instanceOf(TextValue);
  });

  it('follows an edit, and finds the order of dates from any row', async () => {
    const model = await readTable(
      column(...Array(2500).fill('1/2/2024 8:00'), '1/13/2024 8:00', ...Array(2500).fill('1/2/2024 8:00')),
    );
    model.getValueType([0], [0]).setText(model, [0], [0], '3/4/2024 9:00');
    expect(cellMeaning(model, [0], [0])).to.eql(day('2024-03-04T09:00Z'));
  });

  it('knows the times of Arrow', async () => {
    expect(cellMeaning(await readTable(await fixture('columnar/types.arrow')()), [2], [7])).to.equal(-0.5);
  });
});
