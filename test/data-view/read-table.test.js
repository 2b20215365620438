import { expect } from 'chai';
import { listSheets, readTable } from 'enable-elements/data-view';
import { loadFixture } from '../support/dom.js';
import { fc, forAll } from '../support/property.js';
import { rejectionOf, turnsDuring } from './async.js';
import { awkward, day, itReads, itRefuses, lines, read } from './reading.js';
import { workbookOf, zipOf } from './workbook.js';

const codes = (text) => Array.from(text, (character) => character.charCodeAt(0));
const utf16 = (text, isBig) =>
  Uint8Array.from(codes(text).flatMap((code) => (isBig ? [code >> 8, code & 255] : [code & 255, code >> 8])));

const TEXT = 'Site,Depth\nHéron,12.5\nKelp,-3\n';
const TABLE = { Site: ['Héron', 'Kelp'], Depth: [12.5, -3] };
const ROOMS = {
  Room: ['Atrium', 'Library', 'Lab, wet', 'Café'],
  Floor: [0, 1, 2, 0],
  Area: [182.5, 96.25, 54, 71.8],
  Booked: [true, false, true, false],
  Inspected: ['2024-03-01', '2024-03-14', '2023-11-30', '2024-01-22'].map(day),
  Code: ['007', '012', '104', '031'],
};

describe('readTable, on columns between spaces', () => {
  const XY = { x: [0.5, 10.25], y: [-1, 200] };
  const UNTITLED = { 'Column 1': XY.x, 'Column 2': XY.y };

  itReads([
    ['columns aligned to the right', lines('      x     y', '   0.50    -1', '  10.25   200'), XY],
    ['columns aligned to the left', lines('Site   Depth', 'Héron  12.5', 'Kelp   -3'), TABLE],
    ['single spaces', lines('x y', '0.5 -1', '10.25 200'), XY],
    [
      'single spaces, with names',
      lines('Site Depth', 'Héron 12.5', 'Kelp -3'),
      TABLE,
      /split at spaces, but it could be one column/,
    ],
    ['a line indented with a tab', lines('x   y', '\t0.5   -1', '10.25   200'), XY],
    ['no titles', lines('5.0e-01 -1.0e+00', '1.025e+01 2.0e+02'), UNTITLED, /header option/],
    ['titles in a comment', lines('# x y', '0.5 -1', '10.25 200'), XY],
    ['titles in a comment with no space', lines('%x    y', '0.5   -1', '10.25 200'), XY],
    ['a comment that is not titles', lines('# made by the rig', '0.5 -1', '10.25 200'), UNTITLED, /Row 1, "# made/],
    ['a column named #', lines('#   y', '1   -1', '2  200'), { '#': [1, 2], y: XY.y }],
    ['a rule under the titles', lines('    x     y', '-----  ----', ' 0.50    -1', '10.25   200'), XY],
    ['exponents written with D', lines('x  y', '0.5000D+00 -0.1000D+01', '0.1025D+02  0.2000D+03'), XY],
    ['decimal commas', lines('x      y', '0,5    -1', '10,25  200'), XY],
    ['decimal commas in each column', lines('0,5  -1,0', '10,25  200,0'), UNTITLED, /header option/],
    [
      'quotes',
      lines('"Site" "Depth"', '"Big ""Reef""" 12.5', '"" -3'),
      { Site: ['Big "Reef"', ''], Depth: [12.5, -3] },
    ],
    ['units after the titles', lines('t (s) U [V]', '0.5 -1', '10.25 200'), { 't (s)': XY.x, 'U [V]': XY.y }],
    [
      'a row of units',
      lines('    t     U', '    s     V', ' 0.50    -1', '10.25   200'),
      { 't (s)': XY.x, 'U (V)': XY.y },
      /Row 2 was read as units/,
    ],
    [
      'spaces inside titles and cells',
      lines('Dive site    Mean depth', 'Big Reef           12.5', 'Old Kelp             -3'),
      { 'Dive site': ['Big Reef', 'Old Kelp'], 'Mean depth': [12.5, -3] },
    ],
    [
      'a date and a time as one column, or as two',
      lines('Time                  U', '2024-03-01 10:00:00   1.5', '2024-03-01 10:00:05   2.5'),
      { Time: ['2024-03-01 10:00:00', '2024-03-01 10:00:05'], U: [1.5, 2.5] },
    ],
    [
      'empty cells, by where the others stand',
      lines('Site        A     B', 'Kelp      1.5     2', 'Big Reef          3', '          2.5', 'Bay       3.5'),
      { Site: ['Kelp', 'Big Reef', '', 'Bay'], A: [1.5, null, 2.5, 3.5], B: [2, 3, null, null] },
    ],
    [
      'a first column with no title',
      lines('       x    y', '0   0.50   -1', '1  10.25  200'),
      { 'Column 1': [0, 1], ...XY },
    ],
    [
      'a number that outgrows its column',
      lines('   x    y', ' 0.5   -1', '123456.5 200', ' 1.5    3'),
      { x: [0.5, 123456.5, 1.5], y: [-1, 200, 3] },
    ],
    [
      'aligned text with no numbers',
      lines('Name          City', 'Ada Lovelace  London', 'Bo            San Jose', 'Cy            Oslo'),
      { Name: ['Ada Lovelace', 'Bo', 'Cy'], City: ['London', 'San Jose', 'Oslo'] },
    ],
    [
      'a long preamble of settings',
      lines('Scan, second try', ...Array(400).fill('Gain: 20'), 'Begin data', '', 'x  y', '0.5  -1', '10.25  200'),
      XY,
      /Row 1, "Scan, second try"[^]*Row 402, "Begin data"/,
    ],
    [
      'comments and empty lines among the rows',
      lines('x  y', '0.5  -1', '', '# block 2', '#1  2', '10.25  200'),
      XY,
      /2 notes among the rows, from row 4 on/,
    ],
    [
      'a ragged row',
      lines('x y', '0.5 -1', '10.25 200 7', '1.5 2'),
      { x: [...XY.x, 1.5], y: [...XY.y, 2], 'Column 3': [null, 7, null] },
      /Row 3 has more or fewer/,
    ],
    [
      'a given number of rows to skip',
      lines('1 2 3', '4 5 6', 'x y', '0.5 -1', '10.25 200'),
      XY,
      null,
      { skipRows: 2 },
    ],
    ['no-break spaces', lines('x      y', '0.5    -1', '10.25  200').replaceAll(' ', '\u00a0'), XY],
    ['commas in the titles', lines('x, mm  y, V', '0.5    -1', '10.25  200'), { 'x, mm': XY.x, 'y, V': XY.y }],
    ['a footer', lines('x   y', '0.5  -1', '10.25  200', 'Loop time of 0.5 s'), XY, /Row 4 is a note/],
    ['a word that ends the data', lines('x      y', '0.5    -1', '10.25  200', 'END'), XY, /Row 4 is a note/],
    ['titles that come again', lines('x y', '0.5 -1', 'x y', '10.25 200'), XY, /Row 3 is a note/],
    [
      'a row with a word where a number should be',
      lines('x     y', '0.5   -1', 'OVER  200', '1.5   3', '2.5   4'),
      { x: ['0.5', 'OVER', '1.5', '2.5'], y: [-1, 200, 3, 4] },
      /row 3 holds "OVER"/,
    ],
    ["R's names of rows", lines('"x" "y"', '"a b" 0.5 -1', '"c" 10.25 200'), { 'Column 1': ['a b', 'c'], ...XY }],
    [
      'titles and units in comments, over padded hours',
      lines('#hh WSPD', '#hr  m/s', ' 00  5.1', ' 01 10.4'),
      { 'hh (hr)': ['00', '01'], 'WSPD (m/s)': [5.1, 10.4] },
      /units/,
    ],
    [
      'a log with single spaces and no titles',
      lines('10:00:00 0.5 -1', '10:00:05 10.25 200'),
      { 'Column 1': ['10:00:00', '10:00:05'], 'Column 2': XY.x, 'Column 3': XY.y },
      /header option/,
    ],
    ['words, when told', lines('a b', 'c  d', 'e f'), { a: ['c', 'e'], b: ['d', 'f'] }, null, { delimiter: ' ' }],
  ]);

  itReads([
    ['names as one column', lines('Full name', 'Ada Lovelace', 'Bo Li'), { 'Full name': ['Ada Lovelace', 'Bo Li'] }],
    ['quoted lines as one column', lines('Note', '"a  1.5"', '"b  2.5"'), { Note: ['a  1.5', 'b  2.5'] }],
    ['addresses as one column', lines('Address', '12 Main', '7 High'), { Address: ['12 Main', '7 High'] }],
    ['grouped digits as one column', lines('Mass', '1 234', '12 345'), { Mass: [1234, 12345] }, /delimiter option/],
    ['dates as one column', lines('Day', '1 Mar 2024', '2 Mar 2024'), { Day: [day('2024-03-01'), day('2024-03-02')] }],
    [
      'what could be one column or two as one',
      lines('Room name', 'Lab 1', 'Lab 2'),
      { 'Room name': ['Lab 1', 'Lab 2'] },
      /spaces could divide it. The delimiter option/,
    ],
    ['commas, whatever spaces the cells hold', lines('A,B', 'x  1,2', 'y  3,4'), { A: ['x  1', 'y  3'], B: [2, 4] }],
    [
      'tabs with padding and an empty cell',
      lines('A \t B \t C', '1 \t \t 3', '4 \t 5 \t 6', '10 \t \t 12'),
      { A: [1, 4, 10], B: [null, 5, null], C: [3, 6, 12] },
    ],
  ]);

  it('reads any padded table of numbers with gaps in it', async () => {
    const cell = fc.option(
      fc.integer({ min: -99_999, max: 99_999 }).map((each) => each / 100),
      { freq: 6 },
    );
    const row = fc.tuple(cell, cell, cell).filter((cells) => cells.filter((each) => each !== null).length > 1);
    await forAll(fc.array(row, { maxLength: 12 }), fc.constantFrom('padStart', 'padEnd'), async (more, pad) => {
      const rows = [[1.5, 2.5, 3.5], ...more];
      const text = [['a', 'b', 'c'], ...rows].map((cells) => cells.map((each) => String(each ?? '')[pad](10)).join(''));
      const [a, b, c] = [0, 1, 2].map((index) => rows.map((cells) => cells[index]));
      expect(await read(lines(...text))).to.eql({ table: { a, b, c }, warnings: [] });
    });
  });
});

describe('readTable, on delimited text', () => {
  itReads([
    ['a response', () => loadFixture('data-view/rooms.csv'), ROOMS],
    ['a blob', new Blob([TEXT]), TABLE],
    ['an ArrayBuffer', new TextEncoder().encode(TEXT).buffer, TABLE],
    ['a byte-order mark', `\ufeff${TEXT}`, TABLE],
    ['UTF-16, little-endian', utf16(`\ufeff${TEXT}`), TABLE],
    ['UTF-16, big-endian', utf16(`\ufeff${TEXT}`, true), TABLE],
    ['UTF-16 with no mark', utf16(TEXT), TABLE],
    ['Windows-1252', Uint8Array.from(codes('A,B\né\x80,1')), { A: ['é€'], B: [1] }, /Windows-1252.*encoding option/],
    [
      'a named encoding',
      Uint8Array.from(codes('A,B\n\x8a\x43,1')),
      { A: ['海'], B: [1] },
      null,
      { encoding: 'shift_jis' },
    ],
    [
      'UTF-8 with one bad byte',
      new Blob(['A\néü\n', Uint8Array.of(0xe9), '\n']),
      { A: ['éü', '\ufffd'] },
      /1 of its characters/,
    ],
    [
      'UTF-8 that holds the replacement character',
      awkward('replacement-character.csv'),
      { place: ['North'], lat: ['12\ufffd30'] },
    ],
    ['titles that begin like a binary file', 'PAR1,ORC\n1,2', { PAR1: [1], ORC: [2] }],
    ['a zero byte in a short file', 'A,B\nx\0,1', { A: ['x\0'], B: [1] }],
    ['mixed line ends', 'Site,Depth\r\nHéron,12.5\rKelp,-3\n\x1a', TABLE],
    ['tabs', TEXT.replaceAll(',', '\t'), TABLE],
    ['bars', TEXT.replaceAll(',', '|'), TABLE],
    ['semicolons and decimal commas', 'Site;Depth\nHéron;12,5\nKelp;-3', TABLE],
    ["Excel's sep= line", 'sep=:\nSite:Depth\nHéron:12.5\nKelp:-3', TABLE],
    ['spaces after the commas', 'Site, Depth\nHéron, 12.5\n"Kelp" , "-3"', TABLE],
    ['spaces that belong to the values', 'A,B\n a , b \n c , d ', { A: [' a ', ' c '], B: [' b ', ' d '] }],
    ['spaces in quotes, among spaces that pad', 'A, B\na, " b "', { A: ['a'], B: [' b '] }],
    ['a Markdown fence', `\`\`\`csv\n${TEXT}\`\`\`\n`, TABLE],
    [
      'quotes, and delimiters and line breaks inside them',
      'A,B\n"x,""y""\r\nz",5" disk\n"Best" before,""',
      { A: ['x,"y"\r\nz', '"Best" before'], B: ['5" disk', ''] },
    ],
    [
      'quotes after backslashes',
      awkward('backslash-quote.csv'),
      { id: [1, 2], text: ['say "hi", then go', 'plain'], n: [5, 6] },
    ],
    ['a backslash and a quote before a comma', 'A,B\n"5\\", wide",1\n"x",2', { A: ['5", wide', 'x'], B: [1, 2] }],
    ['a backslash that ends a field', 'A,B\n"C:\\",1\n"D:\\",2', { A: ['C:\\', 'D:\\'], B: [1, 2] }],
    ['a quote that never closes', 'A,B\n"x,1\ny,2', { A: ['"x', 'y'], B: [1, 2] }, /quote in row 2 is never closed/],
    ['one column', 'Name\nAbe\nBo, Jr.\nCleo', { Name: ['Abe', 'Bo, Jr.', 'Cleo'] }],
    ['one column with decimal commas', 'Mass\n1,5\n2,25\n', { Mass: [1.5, 2.25] }],
    ['two delimiters that both fit', 'a,b;c\nd,e;f', { 'a,b': ['d,e'], c: ['f'] }, /delimiter option/],
    ['an empty file', '', {}],
    ['a header alone', 'A,B\n', { A: [], B: [] }],
  ]);

  itReads([
    ['a title above the header', `Survey\n\n${TEXT}`, TABLE, /Row 1, "Survey".*skipRows/],
    ['a padded title', `Survey,\n,\n${TEXT}`, TABLE, /Row 1, "Survey"/],
    ['a title with a comma, above semicolons', 'Survey, spring\nSite;Depth\nHéron;12,5\nKelp;-3', TABLE, /Row 1/],
    [
      'notes and comments above the header',
      '# by hand, in May, twice, really\nRun,7\n\nA,B,C\n1,2,3\n4,5,6',
      { A: [1, 4], B: [2, 5], C: [3, 6] },
      /Row 1.*\n.*Row 2/,
    ],
    ['a given number of rows to skip', `x,y\n${TEXT}`, TABLE, null, { skipRows: 1 }],
    ['empty rows', '\nSite,Depth\n\nHéron,12.5\n,\n \nKelp,-3\n\n', TABLE],
    [
      'ragged rows',
      'A,B\n1\n2,3,4\n5,6',
      { A: [1, 2, 5], B: [null, 3, 6], 'Column 3': [null, 4, null] },
      /2 rows, from row 2/,
    ],
    ['a delimiter that ends every line', 'Site,Depth,\nHéron,12.5,\nKelp,-3,', TABLE],
    ['repeated and empty headers', ',A,A,A (2)\n1,2,3,4', { 'Column 1': [1], A: [2], 'A (3)': [3], 'A (2)': [4] }],
    ['no header', '1,2\n3,4', { 'Column 1': [1, 3], 'Column 2': [2, 4] }, /header option/],
    ['no header, when told', 'a,b', { 'Column 1': ['a'], 'Column 2': ['b'] }, null, { header: false }],
    ['years as headers', 'Land,2019,2020\nFiji,1.5,2', { Land: ['Fiji'], 2019: [1.5], 2020: [2] }],
    [
      'a row of units',
      'Site,Depth,Mass\n,m,[kg]\na,1,2\nb,3,4',
      { Site: ['a', 'b'], 'Depth (m)': [1, 3], 'Mass [kg]': [2, 4] },
      /Row 2 was read as units/,
    ],
  ]);

  itReads([
    [
      'grouped digits',
      "A\tB\tC\tD\n1,234,567.5\t1 234\t1'234.5\t12,34,567",
      { A: [1234567.5], B: [1234], C: [1234.5], D: [1234567] },
    ],
    ['points that group, beside decimal commas', 'A;B\n1.234;1.234,5', { A: [1234], B: [1234.5] }],
    [
      '1,234 between commas as thousands',
      'A,B\n"1,234",x',
      { A: [1234], B: ['x'] },
      /"1,234" could be 1234 or 1.234. The decimal option/,
    ],
    [
      '"3,10" between commas with a warning',
      awkward('list-as-decimal.csv'),
      { id: [1, 2, 3], parts: [1.2, 3.1, 4] },
      /a number or a list/,
    ],
    [
      '"3,10" as text beside decimal points',
      'A,B\n0.5,"3,10"',
      { A: [0.5], B: ['3,10'] },
      /stays text.*a number or a list/,
    ],
    ['1,234 between tabs as text', 'A\tB\n1,234\tx', { A: ['1,234'], B: ['x'] }, /stays text.*decimal option/],
    ['1,234 as it is told to', 'A\tB\n1,234\tx', { A: [1.234], B: ['x'] }, null, { decimal: ',' }],
    [
      'other spellings of numbers',
      'A\n+5\n−2\n.5\n1E3\n 7 \n-inf\n１２．５',
      { A: [5, -2, 0.5, 1000, 7, -Infinity, 12.5] },
    ],
    ['the negatives of accounts', 'A\n1\n(4.75)\n3-', { A: [1, -4.75, -3] }, /\(4.75\) as a negative/],
    ['words for no value among numbers', 'A\nn/a\n1.5\n#DIV/0!', { A: ['n/a', 1.5, '#DIV/0!'] }],
    [
      'codes as text',
      'A,B,C,D\n12,1,+4420712345,12E345\n007,12345678901234567,+15550100,1E2',
      { A: ['12', '007'], B: ['1', '12345678901234567'], C: ['+4420712345', '+15550100'], D: ['12E345', '1E2'] },
    ],
    [
      'numbers with a word among them as text',
      'A\nabout 3\n1.50\n2',
      { A: ['about 3', '1.50', '2'] },
      /row 2 holds "about 3"/,
    ],
    ['a column as text when told', 'A,B\n1.10,1.10', { A: ['1.10'], B: [1.1] }, null, { textColumns: ['A'] }],
    [
      'dates that can be only one',
      'A,B,C\n2024/1/31,"Mar 1, 2024",01.02.2024\n2024-02-01,2-Sept-2024,13.02.2024',
      {
        A: ['2024-01-31', '2024-02-01'].map(day),
        B: ['2024-03-01', '2024-09-02'].map(day),
        C: ['2024-02-01', '2024-02-13'].map(day),
      },
    ],
    ['ambiguous dates as text', 'A\n01/02/2024', { A: ['01/02/2024'] }, /01\/02\/2024.*dateOrder option/],
    ['ambiguous dates as it is told to', 'A\n01/02/2024', { A: [day('2024-01-02')] }, null, { dateOrder: 'mdy' }],
    [
      'impossible dates, and times, as text',
      'A,B\n2023-02-30,2024-01-01T10:00+02:00',
      { A: ['2023-02-30'], B: ['2024-01-01T10:00+02:00'] },
    ],
  ]);

  itRefuses([
    ['what is no file', 5, /not 5/],
    [
      'a picture',
      Uint8Array.from(codes('\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\0\0\0\x01\0\x08\x06\0\0\0')),
      /a PNG picture/,
    ],
    ['bytes of no known kind', Uint8Array.from({ length: 999 }, (_, index) => (index * 37) % 256), /not text/],
    [
      'an array of integers, which has zeros as UTF-16 does',
      Int16Array.from({ length: 999 }, (_, index) => index % 50),
      /not text/,
    ],
    ['a database', 'SQLite format 3\0', /an SQLite database/],
    ['a NumPy array', Uint8Array.from(codes('\x93NUMPY\x01')), /NumPy array/],
    ['the first version of Feather', 'FEA1\0\0\0\0', /version 1 of Feather/],
    ['a quoted field past the limit', () => `A,B\n"${'a,b\n'.repeat(4.1e6)}end",1\n`, /Row 2 is longer than the limit/],
    ['an old workbook', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 1), /\.xls.*Save it as xlsx/],
    ['a web page', '<!DOCTYPE html><p>Not found', /web page/],
    ['an answer that failed', new Response('', { status: 404 }), /404/],
    ['an unknown encoding', new Blob([TEXT]), /no encoding "klingon"/, { encoding: 'klingon' }],
    ['a wrong option', TEXT, /decimal option must be one of/, { decimal: ';' }],
    ['a file over the limit', new Blob([TEXT]), /limit of 10 bytes.*maxBytes/, { maxBytes: 10 }],
    [
      'a declared length over the limit',
      new Response('a', { headers: { 'content-length': '600000000' } }),
      /limit of 512 MB/,
    ],
    [
      'a download without end',
      new Response(new ReadableStream({ pull: (to) => to.enqueue(new Uint8Array(999)) })),
      /limit/,
      { maxBytes: 5000 },
    ],
    ['a row without end', () => 'a,'.repeat(9e6), /Row 1 is longer than the limit/],
    [
      'one long row among many',
      `${'a,'.repeat(50_000)}a\n${'1\n'.repeat(9000)}`,
      /maxCells/,
      { delimiter: ',', skipRows: 0 },
    ],
  ]);

  const large = () =>
    `N,Text\n${Array.from({ length: 200_000 }, (_, index) => `${index}.5,"é\r\n""${index}"`).join('\r\n')}`;

  it('reads a large file whole across its pieces, with progress, and lets the page run meanwhile', async () => {
    const fractions = [];
    let model;
    const turns = await turnsDuring(
      async () => (model = await readTable(large(), { onProgress: (each) => fractions.push(each) })),
    );
    const [numbers, texts] = model.columns.map(({ values }) => values);
    expect(numbers).to.be.instanceOf(Float64Array).with.length(200_000);
    expect(texts.every((text, index) => text === `é\r\n"${index}` && numbers[index] === index + 0.5)).to.equal(true);
    expect(fractions)
      .to.have.length.above(50)
      .and.eql(fractions.toSorted((a, b) => a - b));
    expect([fractions.at(-1), turns > 3]).to.eql([1, true]);
  });

  it('lets the last row make a column text, with the first as it was written', async () => {
    const { table } = await read(`A\n${'1.50\n'.repeat(50_000)}007`);
    expect([table.A[0], table.A.at(-1)]).to.eql(['1.50', '007']);
  });

  it('does not hold the rest of a large file behind a quote that never closes', async () => {
    const { table, warnings } = await read(`A,B\n"x,1\n${`${'y'.repeat(997)},2\n`.repeat(17_000)}`);
    expect([table.A[0], table.B.length, warnings.length]).to.eql(['"x', 17_001, 1]);
  });

  it('reads a quoted field of ten million characters', async () => {
    for (const long of ['a,b\nc'.repeat(2e6), 'a b, '.repeat(2e6)]) {
      const { table, warnings } = await read(`A,B\n"${long}",1\nx,2\n`);
      expect([table.A[0] === long, table.B, warnings]).to.eql([true, [1, 2], []]);
    }
  });

  it('stops when it is aborted', async () => {
    const controller = new AbortController();
    let last;
    const onProgress = (fraction) => (last = fraction) > 0.1 && controller.abort();
    expect((await rejectionOf(readTable(large(), { signal: controller.signal, onProgress }))).name).to.equal(
      'AbortError',
    );
    expect(last).to.be.below(0.2);
  });
});

describe('readTable, on JSON', () => {
  const records = ['{"Site": "Héron", "Depth": 12.5}', '{"Site": "Kelp", "Depth": -3}'];
  itReads([
    ['records', `[\n${records.join(',\n')}\n]`, TABLE],
    ['records in UTF-16', utf16(`\ufeff[${records}]`), TABLE],
    ['lines', `${records.join('\r\n\r\n')}\n`, TABLE],
    ['lines, one of them cut short', `${records.join('\n')}\n{"Site": "No`, TABLE, /Line 3.*skipped/],
    ['rows', '[["Site", "Depth"], ["Héron", 12.5], ["Kelp", -3]]', TABLE],
    ['columns', '{"Site": ["Héron", "Kelp"], "Depth": [12.5, -3]}', TABLE],
    ['titles and rows', '{"columns": ["Site", "Depth"], "data": [["Héron", 12.5], ["Kelp", -3]]}', TABLE],
    ['records inside an answer', `{"page": 1, "items": [${records}]}`, TABLE, /"items", and \["page"\] skipped/],
    ['comments, a fence and a comma too many', `\`\`\`json\n// mine\n[${records}, ]\n\`\`\``, TABLE],
    [
      'records with different and nested fields',
      '[{"a": {"b": 1}, "l": [1]}, {"a": null, "u": "http://x,]"}]',
      { 'a.b': [1, null], l: ['[1]', null], u: [null, 'http://x,]'] },
    ],
    [
      'long integers as text',
      '[{"id": 12345678901234567890, "x": 0.12345678901234567}]',
      { id: ['12345678901234567890'], x: [0.12345678901234566] },
    ],
    ["Python's NaN and Infinity", '[{"a": NaN}, {"a": -Infinity}]', { a: [null, -Infinity] }],
    [
      'text as text, among numbers too',
      '[{"a": "12", "b": "1.10"}, {"a": "13", "b": 1}]',
      { a: ['12', '13'], b: ['1.10', 1] },
      /"b" has "1.10" as text among its numbers/,
    ],
    ['it as a number when told', '[{"b": "2,5"}, {"b": 1.125}]', { b: [2.5, 1.125] }, null, { convert: ['b'] }],
    [
      'records deep inside an answer',
      awkward('json-nested.json'),
      { a: [1, 2, 3] },
      /"result.records", and \["ok", "result.count"\]/,
    ],
    ['columns by the numbers of their rows', awkward('json-keyed.json'), { mass: [1, 2, 3], site: ['x', 'y', 'z'] }],
    [
      'columns by the names of their rows',
      '{"n": {"a": 1, "b": 2}, "s": {"a": "x", "b": "y"}}',
      { Key: ['a', 'b'], n: [1, 2], s: ['x', 'y'] },
    ],
    [
      'records by name',
      '{"a": {"n": 1, "s": "x"}, "b": {"n": 2, "s": "y"}}',
      { Key: ['a', 'b'], n: [1, 2], s: ['x', 'y'] },
    ],
    [
      'objects that could be rows or columns',
      '{"a": {"x": 1}, "b": {"x": 2}}',
      { Key: ['a', 'b'], x: [1, 2] },
      /could be a column/,
    ],
    [
      'columns inside an answer',
      '{"lat": 52, "hourly": {"t": [1, 2], "v": [3, 4]}}',
      { t: [1, 2], v: [3, 4] },
      /"hourly", and \["lat"\]/,
    ],
    [
      'rows under described columns',
      '{"fields": [{"name": "a"}, {"name": "b"}], "rows": [[1, 2]]}',
      { a: [1], b: [2] },
    ],
    ['one object as one row', '{"a": 1, "b": [1, 2]}', { a: [1], b: ['[1,2]'] }, /read as one row/],
    ['CSV that begins with a bracket', '[m],[kg]\n1,2', { '[m]': [1], '[kg]': [2] }],
  ]);

  it('keeps titles that are integers in their places', async () => {
    const model = await readTable(
      '[{"land": "Fiji", "2020": 1, "2019" : {"7": 2}, "all": [{"b": 1, "3": 2}], "s": "\\"5\\":"}]',
    );
    expect(model.columns.map(({ title }) => title)).to.eql(['land', '2020', '2019.7', 'all', 's']);
    expect([model.getValue([0], [3]), model.getValue([0], [4])]).to.eql(['[{"b":1,"3":2}]', '"5":']);
  });

  itRefuses([
    ['broken JSON', '[{"a": 1}, {"a"', /not valid JSON/],
    ['a lone value', '5', /is 5, not a table/, { format: 'json' }],
  ]);
});

describe('readTable, on xlsx', () => {
  const report = () => loadFixture('data-view/report.xlsx');
  const cell = (value, attributes = '') => `<c ${attributes}><v>${value}</v></c>`;
  const header = (...titles) =>
    `<row>${titles.map((title) => `<c t="inlineStr"><is><t>${title}</t></is></c>`).join('')}</row>`;
  const manyRows = () => header('A') + `<row>${cell(1)}</row>`.repeat(20_000);

  itReads([
    ['a workbook', () => loadFixture('data-view/rooms.xlsx'), ROOMS],
    [
      'the first sheet with a table, under its title and in from its edge',
      report,
      ROOMS,
      /"Report" was read.*\n.*"Room survey"/,
    ],
    [
      'a sheet by name, with times and padded codes',
      report,
      { When: [day('2024-03-01T14:30Z')], Share: [0.125], Part: ['007'] },
      null,
      { sheet: 'Times' },
    ],
    [
      'rich, escaped and phonetic text',
      () =>
        workbookOf(
          `${header('A', 'B')}<row>${cell(0, 't="s"')}<x:c t='inlineStr'><x:is><x:t><![CDATA[</b>&]]></x:t></x:is></x:c></row>`,
          {
            strings:
              '<si><r><t>a &amp;</t></r><r><t xml:space="preserve"> &#x6D77;_x000D_</t></r><rPh><t>umi</t></rPh></si>',
            isStored: true,
          },
        ),
      { A: ['a & 海\r'], B: ['</b>&'] },
    ],
    [
      'errors, results of formulas and long integers',
      () =>
        workbookOf(
          `${header('A', 'B', 'C')}<row>${cell('#N/A', 't="e"')}<c><f>1+1</f><v>2</v></c>${cell('12345678901234567')}</row>`,
        ),
      { A: ['#N/A'], B: [2], C: ['12345678901234567'] },
    ],
    [
      'formulas with no result',
      () => workbookOf(`${header('A', 'B')}<row>${cell(1)}<c><f>A2</f><v/></c></row>`),
      { A: [1], B: [null] },
      /row 2 on have no saved result/,
    ],
    [
      'dates from 1904, durations, and units in a format',
      () =>
        workbookOf(`${header('A', 'B', 'C')}<row>${cell(1, 's="1"')}${cell(1.5, 's="2"')}${cell(3, 's="3"')}</row>`, {
          formats: ['d/m/yy', '[h]:mm', '[Red]0 &quot;days&quot;'],
          properties: 'date1904="1"',
        }),
      { A: [day('1904-01-02')], B: ['36:00:00'], C: [3] },
    ],
  ]);

  itReads([
    ['text that is written both ways', awkward('inline-leak.xlsx'), { step: ['1.', '2.'], part: ['Valve', 'Pump'] }],
    [
      'text among numbers as text',
      awkward('text-retyped.xlsx'),
      { clause: [1, '1.1', '1.10'], name: ['Scope', 'Aims', 'Terms'] },
      /as text among its numbers/,
    ],
    [
      'a moment that shows only its clock',
      awkward('clock-format.xlsx'),
      { event: ['start'], at: [day('2024-03-01T10:30Z')] },
    ],
    [
      'the dates and times of a strict workbook',
      () => {
        const row = (date, time) => `<row>${cell(date, 't="d" s="1"')}${cell(time, 't="d" s="2"')}</row>`;
        const rows = row('2024-03-17', '13:45:30') + row('2024-03-17T13:45:29.99999999999', '1899-12-31T01:02:03');
        return workbookOf(header('A', 'B') + rows, { formats: ['yyyy-mm-dd', 'h:mm:ss'] });
      },
      { A: [day('2024-03-17'), day('2024-03-17T13:45:30Z')], B: ['13:45:30', '01:02:03'] },
    ],
    ['a duration in minutes', awkward('minutes-format.xlsx'), { job: ['mix'], took: ['01:30:00'] }],
    ['a workbook in another folder', awkward('workbook-path.xlsx'), { a: [1], b: [2] }],
    [
      'numbers with a unit that has no quotes',
      () =>
        workbookOf(`${header('A', 'B')}<row>${cell(2.5, 's="1"')}${cell(0.5 / 86_400, 's="2"')}</row>`, {
          formats: ['0.0 m', 'mm:ss.0'],
        }),
      { A: [2.5], B: ['00:00:00.500'] },
    ],
    [
      'rows out of order, and a comment in the XML',
      () =>
        workbookOf(
          `${header('A')}<row r="3">${cell(3)}</row><!-- <row r="4">${cell(4)}</row> --><row r="2">${cell(2)}</row>`,
        ),
      { A: [2, 3] },
    ],
  ]);

  it('lists the sheets, and says which it read', async () => {
    const told = [];
    await readTable(await report(), { onSheets: (...names) => told.push(names) });
    expect(told).to.eql([[['Blank', 'Report', 'Times'], 'Report']]);
    expect([await listSheets(await report()), await listSheets(TEXT)]).to.eql([['Blank', 'Report', 'Times'], []]);
  });

  itRefuses([
    ['a workbook whose checksum is wrong', awkward('checksum.xlsx'), /damaged/],
    ['a cell whose text is not there', () => workbookOf(`${header('A')}<row>${cell(5, 't="s"')}</row>`), /damaged/],
    ['an OpenDocument file', () => zipOf({ 'content.xml': '<a/>' }), /OpenDocument/],
    ['a binary workbook', () => zipOf({ 'xl/workbook.bin': '' }), /\.xlsb/],
    ['a sheet that is not there', report, /no sheet "Nope". It has \["Blank", "Report", "Times"\]/, { sheet: 'Nope' }],
    ['another kind of archive', () => zipOf({ 'a.csv': TEXT }), /not an xlsx workbook/],
    ['a workbook cut short', async () => (await workbookOf(header('A'))).slice(0, 300), /damaged/],
    [
      'a declared size over the limit',
      () => workbookOf(header('A'), { declaredSize: 1e9 }),
      /Unpacked.*limit of 128 MB/,
    ],
    [
      'a true size over the limit',
      () => workbookOf(manyRows(), { declaredSize: 10 }),
      /Unpacked.*limit/,
      { maxBytes: 100_000 },
    ],
    [
      'a sheet with a cell far to the side',
      () => workbookOf(`${manyRows()}<row>${cell(1, 'r="XFD20002"')}</row>`),
      /maxCells/,
    ],
  ]);

  it('reads a sheet that arrives in many pieces', async () => {
    expect((await read(await workbookOf(manyRows()))).table.A).to.eql(Array(20_000).fill(1));
  });
});
