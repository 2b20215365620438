import { expect } from 'chai';
import {
  ArrayDataModel,
  csvFormat,
  FloatValue,
  inferDataModel,
  RowExporter,
  tableFormat,
  writeCsv,
} from 'enable-elements/data-view';
import { fc, forAll } from '../support/property.js';

describe('csvFormat and tableFormat', () => {
  it('keep formulas as text, and negative numbers as numbers', () => {
    const formulas = ['=1+1', '+A1', '-A1', '@SUM(A1)', ' =1', '-1+1', "'=1"];
    const plain = ['-5', '-1.5e-7', '-5%', '-', 'a=b', "it's", "'a"];
    expect(csvFormat.serialize([formulas, plain])).to.equal(`${formulas.map((text) => `'${text}`)}\r\n${plain}\r\n`);
    expect(tableFormat.serialize([['=1', '-1']])).to.equal("'=1\t-1\n");
  });

  it('read back any table that they wrote', () => {
    const text = fc.string({ unit: fc.constantFrom(...'a1 ,"\t\r\n=-\''), maxLength: 5 });
    forAll(
      fc.array(fc.array(text, { minLength: 1, maxLength: 4 }), { maxLength: 4 }),
      (table) => {
        for (const format of [csvFormat, tableFormat])
          expect(format.deserialize(format.serialize(table))).to.eql(table);
      },
      { numRuns: 1000 },
    );
  });
});

describe('exporting', () => {
  it('gives values as shown, or in full when asked', () => {
    const model = new ArrayDataModel({ data: [Math.PI], valueType: new FloatValue() });
    const data = (fullText) => new RowExporter({ fullText }).getData(model, [[[0], []]]);
    expect([data(false), data(true)]).to.eql([[['3.14159']], [['3.141592653589793']]]);
  });

  it('writes a whole tree with its row headers, after a byte-order mark', async () => {
    const blob = await writeCsv(inferDataModel([{ name: 'a', n: 1, children: [{ name: 'b', n: 2 }] }]));
    expect(new TextDecoder('utf-8', { ignoreBOM: true }).decode(await blob.arrayBuffer())).to.equal(
      '\ufeffName,N\r\na,1\r\nb,2\r\n',
    );
  });

  it('writes every row of a long table once', async () => {
    const data = Array.from({ length: 200_000 }, (_, index) => index);
    expect((await (await writeCsv(inferDataModel(data))).text()) === `Value\r\n${data.join('\r\n')}\r\n`).to.equal(
      true,
    );
  });
});
