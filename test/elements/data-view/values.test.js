import { expect } from 'chai';
import 'enable-elements/elements/data-view.js';
import { DataViewSetError, EditCellsCommand, inferDataModel } from 'enable-elements/data-view';
import { click, moveMouse } from '../../support/browser.js';
import { until } from '../../support/dom.js';
import { cellAt, columnTexts, mountView, paste } from './driver.js';

function entered(text, first = 0.5) {
  const data = [first];
  new EditCellsCommand(inferDataModel(data), [{ row: [0], column: [0], text }]).do();
  return data[0];
}

describe('the values of <data-view>', () => {
  it('refuse a number that would be stored with other digits before its point, or as zero', () => {
    for (const text of ['12345678901234567', '-9007199254740993.5', '1e-400'])
      expect(() => entered(text)).to.throw(DataViewSetError, 'more digits than a number can keep');
    const kept = [
      '9007199254740992',
      '123456789012345680000',
      '100000000000000000000000',
      '3.14159265358979323846',
      '0.00',
    ];
    expect(kept.map((text) => entered(text))).to.eql([2 ** 53, 1.2345678901234568e20, 1e23, Math.PI, 0]);
  });

  it('take the digits of any script, and no other sign for a digit', () => {
    expect(['１２．５', 'ー３。５', '１，２３４．５', '١٢٫٥', '۲۰۲۴', '१२'].map((text) => entered(text))).to.eql([
      12.5, -3.5, 1234.5, 12.5, 2024, 12,
    ]);
    expect(entered('２０２４－１２－３１', new Date(0))).to.eql(new Date('2024-12-31'));
    for (const text of ['2²', '½']) expect(() => entered(text)).to.throw(DataViewSetError, 'is not a number');
  });

  it('match a filter whatever their case and encoding, though not without their accents', async () => {
    const data = ['Cafe\u0301', 'Café', 'Cafe', 'İzmir', 'Isparta', 'Straße', 'ΟΔΟΣΤΡΩΜΑ', 'ＡＢＣ', 'Ko\u0308ln'];
    const view = await mountView({ data });
    for (const [filter, expected] of Object.entries({
      CAFÉ: [0, 1],
      'cafe\u0301': [0, 1],
      cafe: [2],
      izmir: [3],
      ısparta: [4],
      strasse: [5],
      οδος: [6],
      abc: [7],
      köln: [8],
    })) {
      await view.filterBy(filter);
      expect([...view.shownRows()].flat(), filter).to.eql(expected);
    }
  });

  it('show a computed fraction short, and a measured one whole', async () => {
    const view = await mountView({ data: [1 / 3, 0.1 + 0.2, 1e6 / 7, -122.332071, 1234567.89, 2 ** 53 - 1, 1 / 7000] });
    expect(columnTexts(view, 0)).to.eql([
      '0.333333',
      '0.3',
      '142857.14',
      '-122.332071',
      '1234567.89',
      '9007199254740991',
      '0.000142857',
    ]);
  });

  it('have a tooltip where they are cut off or rounded, and nowhere else', async () => {
    const long = 'A remark that is too long for its column';
    const view = await mountView({
      data: [
        { [long]: long, share: 1 / 3 },
        { [long]: 'Short', share: 0.5 },
      ],
    });
    const cells = [
      [1, 0],
      [1, 1],
      [-1, 0],
      [0, 0],
      [0, 1],
    ].map((spot) => cellAt(view, ...spot));
    for (const cell of cells) await moveMouse(cell);
    await until(() => cells.at(-1).title);
    expect(cells.map(({ title }) => title)).to.eql(['', '', long, long, '0.3333333333333333']);
  });

  const table = (...rows) =>
    `<style>td{color:red}</style><table style="x:'>'">${rows.map((row) => `<tr>${row}</tr>`).join('\n')}</table>`;
  for (const [title, text, html, expected] of [
    ['ditto marks', 'a\t"\r\nb\t"\r\n', table('<td>a<td>&quot;', '<td>b<td>"'), ['a', '"', 'b', '"']],
    ['a quoted word', '"a"\tb  c\n', table('<td>"a"</td><td>b\n c</td>'), ['"a"', 'b  c', '.', '.']],
    ['a line break', '"a\nb"\tc\n', table('<td>a<br>\n b<td>c'), ['a\nb', 'c', '.', '.']],
    [
      'both, and a merged cell',
      '"\t"a\nb"\n"\t\n',
      table('<td><b>"</b><td>a<br>b', '<td colspan="2">"'),
      ['"', 'a\nb', '"', ''],
    ],
    ['HTML that is no table', '"a\tb"\n', '<p>a b</p>', ['a\tb', '.', '.', '.']],
  ]) {
    it(`are pasted as the clipboard's HTML says, for ${title}`, async () => {
      const view = await mountView({
        editable: true,
        data: [
          ['.', '.'],
          ['.', '.'],
        ],
      });
      await click(cellAt(view, 0, 0));
      await paste(view, text, html);
      expect(view.data.flat()).to.eql(expected);
    });
  }
});
