import { describe, it } from 'node:test';
import { expect } from 'chai';
import {
  ArrayDataModel,
  ColumnTableDataModel,
  DataViewGetError,
  FloatValue,
  inferDataModel,
  listSheets,
  readTable,
  writeXlsx,
} from 'enable-elements/data-view';
import { strFromU8, unzipSync } from 'fflate';
import { readSheet } from 'read-excel-file/node';
import { rejectionOf, turnsDuring } from './async.js';

const modelOf = (table) =>
  new ColumnTableDataModel({ columns: Object.entries(table).map(([title, values]) => ({ title, values })) });
const bytesOf = async (blob) => Buffer.from(await blob.arrayBuffer());
/** By another library. */
const rowsOf = async (blob) => readSheet(await bytesOf(blob), { trim: false });
const partOf = async (blob, path) => strFromU8(unzipSync(await bytesOf(blob))[`xl/${path}.xml`]);

describe('writeXlsx', () => {
  it('writes cells of each type, as another reader finds', async () => {
    const text =
      'name,mass,ok,day,at,share,cost\n<Héron> & 海,1.5,true,2024-03-01,2024-03-01 10:30:00,12.5%,$5\n007,,false,1999-12-31,,9%,$0.25';
    const blob = await writeXlsx(await readTable(text, { convert: true }));
    expect(blob.type).to.equal('application/vnd.openxmlformats-officedocument.spreadsheetml.sheet');
    expect(await rowsOf(blob)).to.eql([
      ['name', 'mass', 'ok', 'day', 'at', 'share', 'cost'],
      ['<Héron> & 海', 1.5, true, new Date('2024-03-01'), new Date('2024-03-01T10:30Z'), 0.125, 5],
      ['007', null, false, new Date('1999-12-31'), null, 0.09, 0.25],
    ]);
    const formats = [...(await partOf(blob, 'styles')).matchAll(/formatCode="(.*?)"/g)].map(([, code]) => code);
    expect(formats).to.include.members(['yyyy-mm-dd', 'yyyy-mm-dd hh:mm', '0.0%', '[$$]#,##0.00']);
  });

  it('never writes text as a formula, nor a character that XML cannot hold', async () => {
    const texts = ['=1+1', '+A1', '@SUM(A1)', '-2', ' a\nb '];
    const blob = await writeXlsx(modelOf({ '=A': texts }));
    expect((await rowsOf(blob)).flat()).to.eql(['=A', ...texts]);
    expect(await partOf(blob, 'worksheets/sheet1')).not.to.match(/<f\b/);
    const odd = await writeXlsx(modelOf({ a: ['\x02\ud800\uffff_x0041_'] }));
    expect(await partOf(odd, 'worksheets/sheet1')).to.include('_x0002__xD800__xFFFF__x005F_x0041_');
  });

  it('writes as text what a workbook cannot hold', async () => {
    const model = await readTable('day,n\n1815-12-10,-inf');
    expect((await rowsOf(await writeXlsx(model)))[1]).to.eql(['1815-12-10', '-Infinity']);
    expect((await rowsOf(await writeXlsx(modelOf({ id: [2n ** 60n, 5n] })))).flat()).to.eql([
      'id',
      '1152921504606846976',
      5,
    ]);
  });

  it('freezes the titles, fits the columns and names the sheet', async () => {
    const blob = await writeXlsx(modelOf({ a: [1], b: ['x'.repeat(30)], c: ['x'.repeat(300)] }), { sheet: 'R&D' });
    const xml = await partOf(blob, 'worksheets/sheet1');
    expect(xml).to.match(/<pane ySplit="1"[^>]* state="frozen"/);
    expect([...xml.matchAll(/ width="(\d+)"/g)].map(([, width]) => Number(width))).to.eql([10, 32, 62]);
    expect(await listSheets(blob)).to.eql(['R&D']);
  });

  it('writes a tree with its row headers, and the columns that it is given', async () => {
    const model = inferDataModel([{ name: 'a', n: 1, children: [{ name: 'b', n: 2 }] }]);
    expect(await rowsOf(await writeXlsx(model, { columns: [[0], []] }))).to.eql([
      ['N', 'Name'],
      [1, 'a'],
      [2, 'b'],
    ]);
  });

  it('runs in slices, with progress, and stops when it is aborted', async () => {
    const model = modelOf({ n: Float64Array.from({ length: 100_000 }, (_, index) => index) });
    const [controller, fractions] = [new AbortController(), []];
    const onProgress = (fraction) => fractions.push(fraction);
    expect(await turnsDuring(() => writeXlsx(model, { onProgress }))).to.be.above(3);
    expect(fractions).to.have.length.above(20).and.eql(fractions.toSorted());
    expect(fractions.at(-1)).to.equal(1);
    const stopped = writeXlsx(model, { signal: controller.signal, onProgress: () => controller.abort() });
    expect((await rejectionOf(stopped)).name).to.equal('AbortError');
  });

  it('writes the table as it was when it was called', async () => {
    const model = modelOf({ n: Array.from({ length: 20_000 }, (_, index) => index) });
    const onProgress = () => model.setValue([19_998], [0], -2);
    const writing = writeXlsx(model, { onProgress });
    model.setValue([19_999], [0], -1);
    expect((await rowsOf(await writing)).slice(-2)).to.eql([[19_998], [19_999]]);
  });

  const array = (shape) =>
    new ArrayDataModel({ data: new Int8Array(shape[0] * shape[1]), shape, valueType: new FloatValue() });
  for (const [name, model, message, options] of [
    ['too many rows', () => array([1_048_576, 1]), /1,048,575 rows/],
    ['too many columns', () => array([1, 16_385]), /16,384 columns/],
    ['too long a text', () => modelOf({ a: ['', 'x'.repeat(32_768)] }), /Row 3, column "a".*32767/],
    ['a name that Excel would', () => modelOf({ a: [1] }), /cannot be named "a\/b"/, { sheet: 'a/b' }],
  ]) {
    it(`refuses ${name}`, async () => {
      const error = await rejectionOf(writeXlsx(model(), options));
      expect(error).to.be.instanceOf(DataViewGetError);
      expect(error.message).to.match(message);
    });
  }
});
