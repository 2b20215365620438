import { expect } from 'chai';
import 'enable-elements/elements/data-view.js';
import { DataViewError, inferDataModel, IntValue } from 'enable-elements/data-view';
import { click, drag, press, type } from '../../support/browser.js';
import { mount, recordEvents, settle } from '../../support/dom.js';
import { fc, forAll } from '../../support/property.js';
import {
  catches,
  cellAt,
  CountingModel,
  cursorOf,
  find,
  forest,
  gridOf,
  headingsOf,
  isEditing,
  mountView,
  paste,
  rowAt,
  scrollTo,
  tableOf,
} from './driver.js';

const boxOf = (view, row, column) => cellAt(view, row, column).getBoundingClientRect();
const wide = (count = 20) =>
  [0, 1, 2].map((row) => Object.fromEntries(Array.from({ length: count }, (_, at) => [`c${at}`, `${row}:${at}`])));

describe('declared columns', () => {
  it('come from children, follow their changes, and leave the others as they are', async () => {
    const view = await mount(`<data-view aria-label="Test" lang="de" style="width: 600px">
      <data-column key="mass" heading="Kilos" width="90" pinned format='{"minimumFractionDigits": 1}'></data-column>
      <data-column field="kind" hidden></data-column></data-view>`);
    view.data = catches();
    await settle();
    expect([headingsOf(view), tableOf(view)[1], view.getColumnWidth([2])]).to.eql([
      ['Kilos', 'Site', 'Count'],
      '2|10,0|Bay|2',
      90,
    ]);
    expect(view.dataModel.getValue([], [2])).to.equal('Mass');
    view.children[1].hidden = false;
    view.children[0].remove();
    await settle();
    expect([headingsOf(view), view.getColumnWidth([2])]).to.eql([['Site', 'Mass', 'Kind', 'Count'], 120]);
  });

  it("go by a file's titles and a model's, and by keys in a tree", async () => {
    const view = await mountView({
      columns: [
        { key: 'B', heading: 'Second', format: (value) => `${value} m` },
        { key: 'B (2)', hidden: true },
      ],
    });
    await view.load(new Blob(['[{"A": 1, "B": 2}, {"A": 3, "B": null}]']));
    expect([headingsOf(view), tableOf(view)]).to.eql([
      ['A', 'Second'],
      ['1|1|2 m', '2|3|'],
    ]);
    expect(await (await view.exportCsv()).text()).to.match(/^\W?A,Second\r?\n1,2\r?\n/);
    Object.assign(view, { columns: [{ key: 1, hidden: true }], dataModel: new CountingModel(1) });
    await settle();
    expect(tableOf(view)).to.eql(['0|0|2']);
    Object.assign(view, { columns: [{ key: 'name', format: (name) => name.toUpperCase() }], data: forest() });
    await settle();
    expect(tableOf(view)[0]).to.equal('OAK|30');
  });

  it('change one view of a model and not another', async () => {
    const dataModel = inferDataModel([{ day: new Date('2024-03-01'), share: 0.125 }]);
    const columns = [
      { key: 'Day', format: { locale: 'en-GB', dateStyle: 'long' } },
      { key: 'share', format: { locale: 'en', style: 'percent' } },
    ];
    const views = [await mountView({ dataModel, columns }), await mountView({ dataModel })];
    expect(views.map(tableOf)).to.eql([['1|1 March 2024|13%'], ['1|2024-03-01|0.125']]);
    await views[0].filterBy('march');
    expect([...views[0].shownRows()]).to.eql([[0]]);
  });

  it('keep what the person chose when a framework assigns the same again', async () => {
    const columns = (width) => [
      { key: 'count', width },
      { key: 'site', format: { style: 'percent' } },
    ];
    const view = await mountView({ data: catches(), columns: columns(70) });
    expect(headingsOf(view)).to.eql(['Count', 'Kind', 'Mass', 'Site']);
    view.setColumnWidth([3], 200);
    Object.assign(view, { columnOrder: [[1]], columns: columns(70), data: catches() });
    expect([view.getColumnWidth([3]), view.columnOrder[0]]).to.eql([200, [1]]);
    view.columns = columns(80);
    expect(view.getColumnWidth([3])).to.equal(80);
  });

  it('take edits by their own type, and none if they are read-only', async () => {
    const columns = [
      { key: 'kind', editable: false },
      { key: 'mass', format: { maximumFractionDigits: 0 } },
      { key: 'count', heading: 'Fish', valueType: new IntValue({ maximum: 9 }) },
    ];
    const view = await mountView({ data: catches(), columns, editable: true });
    const errors = recordEvents(view, 'error');
    await click(cellAt(view, 0, 1));
    await press('Enter', 'Delete');
    expect(isEditing(view)).to.equal(false);
    await paste(view, 'ray');
    await press('ArrowRight', 'F2');
    expect(find(view, 'textarea').value).to.equal('2.5');
    await press('Tab');
    await paste(view, '10');
    await type('7');
    await press('Enter');
    expect(errors.map(({ message }) => message)).to.eql([
      'Row 1, column Kind: This cell cannot be edited.',
      'Row 1, column Fish: 10 is more than the maximum, 9.',
    ]);
    expect(view.data[0]).to.eql({ ...catches()[0], count: 7 });
  });

  it("format, total and filter JSON's text as the type that is declared", async () => {
    const data = [
      { paid: '12.50', at: '2024-03-31T22:00:00Z' },
      { paid: '0.25', at: '2024-04-01T08:00:00Z' },
    ];
    const columns = [
      {
        key: 'paid',
        valueType: 'number',
        aggregate: 'sum',
        format: { locale: 'en', style: 'currency', currency: 'USD' },
      },
      { key: 'at', valueType: 'date', aggregate: 'max', format: { locale: 'en-GB', dateStyle: 'long' } },
    ];
    const view = await mountView({ data, columns, showTotals: true });
    expect(tableOf(view)).to.eql(['1|$12.50|31 March 2024', '2|$0.25|1 April 2024', 'Total|$12.75|1 April 2024']);
    view.columnFilters = [{ key: 'at', operator: '<=', value: '2024-03-31' }];
    await view.whenSettled();
    expect(view.getTotals().paid).to.equal(12.5);
  });

  it('line numbers up on their point, without changing their text', async () => {
    const view = await mountView({
      data: [5, 120.5, -0.125, 1000].map((mass) => ({ mass })),
      columns: [{ key: 'mass', align: 'decimal' }],
    });
    const endsOfUnits = [0, 1, 2, 3].map((row) => {
      const [range, text] = [new Range(), cellAt(view, row, 0).firstChild];
      range.setStart(text, 0);
      range.setEnd(text, text.data.split('.')[0].length);
      return range.getBoundingClientRect().right;
    });
    for (const end of endsOfUnits) expect(end).to.be.closeTo(endsOfUnits[0], 1);
    expect(tableOf(view)).to.eql(['1|5', '2|120.5', '3|-0.125', '4|1000']);
  });

  it('say what is wrong: an option at once, and a key once there is data', async () => {
    const view = await mountView({ columns: [{ key: 'mas' }], rowKey: 'uid' });
    expect(() => (view.columns = [{ key: 'mass', aggregate: 'avg' }])).to.throw(
      DataViewError,
      /aggregate must be one of "sum", "mean"/,
    );
    expect(() => (view.columns = [{ key: 'mass', title: 'Mass' }])).to.throw(DataViewError, /no option "title"/);
    view.data = catches();
    await settle();
    expect(find(view, '[part=notice]').textContent)
      .to.include('No column has the key "mas". There are "site", "kind"')
      .and.include('The records have no "uid"');
    const errors = recordEvents(view, 'error');
    view.innerHTML = '<data-column key="site" pinned="left"></data-column>';
    await settle();
    expect(errors.map(({ message }) => message)).to.eql([
      'Column "site": pinned must be one of true, false, "start", "end", not "left".',
    ]);
  });
});

describe('pinned columns', () => {
  const columns = [
    { key: 'c3', pinned: true },
    { key: 'c5', pinned: 'start', width: 60 },
    { key: 'c7', pinned: 'end', width: 70 },
  ];

  for (const dir of ['ltr', 'rtl']) {
    it(`stay at both sides while the rest scroll, and cover no cell that has the focus (${dir})`, async () => {
      const view = await mountView({ data: wide(), columns }, `dir="${dir}"`);
      const lefts = () => [0, 1, 19].map((column) => boxOf(view, 1, column).left);
      const before = lefts();
      await scrollTo(view, 0, dir === 'rtl' ? -1300 : 1300);
      expect(lefts()).to.eql(before);
      const indices = [...rowAt(view, 1).children].map(({ ariaColIndex }) => Number(ariaColIndex));
      expect(indices).to.eql(indices.toSorted((a, b) => a - b));
      await click(cellAt(view, 1, 19));
      expect(view.cursor).to.eql([[1], [7]]);
      for (const key of ['ArrowLeft', 'ArrowRight'].flatMap((each) => Array(6).fill(each))) {
        await press(key);
        await view.updateComplete;
        const cell = cellAt(view, ...cursorOf(view));
        const { left, right, y } = cell.getBoundingClientRect();
        for (const x of [left + 3, right - 3]) expect(view.shadowRoot.elementFromPoint(x, y + 9)).to.equal(cell);
      }
    });
  }

  it('leave every column in reach at any width, and are pinned again when there is room', async () => {
    const view = await mountView({ data: wide(8) });
    const sides = fc.array(fc.constantFrom('start', 'end', null), { minLength: 8, maxLength: 8 });
    await forAll(
      sides,
      fc.integer({ min: 300, max: 700 }),
      async (pins, width) => {
        view.style.width = `${width}px`;
        view.columns = pins.map((pinned, at) => ({ key: `c${at}`, pinned }));
        for (const [position, column] of view.columnOrder.entries()) {
          view.scrollToItem([0], column);
          await view.updateComplete;
          const { left, y } = boxOf(view, 0, position);
          expect(view.shadowRoot.elementFromPoint(left + 5, y + 9).textContent).to.equal(`0:${column[0]}`);
        }
        expect(view.viewState.columns.map(({ pinned = null }) => pinned)).to.eql(pins);
      },
      { numRuns: 15 },
    );
  });

  it('leave no gap in a table that is narrower than the view, and are dragged only among themselves', async () => {
    const view = await mountView({ data: wide(3), columns: [{ key: 'c0', pinned: 'end' }] });
    expect(boxOf(view, 0, 2).left).to.be.closeTo(boxOf(view, 0, 1).right, 0.5);
    await drag(cellAt(view, -1, 0), cellAt(view, -1, 1), cellAt(view, -1, 2));
    await settle();
    expect([headingsOf(view), gridOf(view).ariaColCount]).to.eql([['C2', 'C1', 'C0'], '4']);
  });
});
